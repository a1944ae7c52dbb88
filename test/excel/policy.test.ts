import type { Browser } from "playwright-core";
import { describeInBrowser, launchBrowser, type Server, serveSite } from "../support/browser";
import type { HostWindow } from "../support/office-host";
import { newOfflinePage, openAddin } from "../support/office-page";
import { bestTotal, callWithTables, eventsOf, watchWorkers } from "./probe";
import { decode, ref, Workbook } from "./workbook";

/** Notes each WebAssembly instance that the page makes. Under a policy that forbade them there would be none. */
const WATCH_WEBASSEMBLY = `WebAssembly.Instance = class extends WebAssembly.Instance {
  constructor(...args) { super(...args); note("WebAssembly"); }
}`;

describeInBrowser("under the add-in page's content security policy", () => {
  let browser: Browser;
  let server: Server;
  beforeAll(async () => {
    [browser, server] = await Promise.all([launchBrowser(), serveSite()]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  test.each([false, true])(
    "office.js (logging: %s), WebAssembly and the worker run with no violation",
    async (logging) => {
      const workbook = new Workbook(
        [
          [0, null],
          [1, 7],
        ],
        0,
      );
      const { page, faults } = await openAddin(browser, server.url, {
        logging,
        answerBatch: workbook.answer,
        beforeLoad: (blank) => Promise.all([blank.addInitScript(watchWorkers), blank.addInitScript(WATCH_WEBASSEMBLY)]),
      });
      const results = await callWithTables(
        page,
        [190, 400].map((size) => ({ id: "HUNGARIAN.TOTAL", size })),
      );
      const call = workbook.invocation("HUNGARIAN.TOTAL", [ref("A1:B2")]);
      const blanks = await page.evaluate((one) => (window as unknown as HostWindow).excelHost.call([one])[0], call);

      expect([...results, decode(blanks)]).toEqual([[[bestTotal(190)]], [[bestTotal(400)]], [[7]]]);
      expect(await eventsOf(page)).toEqual(expect.arrayContaining(["WebAssembly", "received done"]));
      expect(faults).toEqual([]);
    },
  );

  test.each([
    ["Web", "excel-web-16.00.js"],
    ["Mac", "excel-mac-16.00.js"],
  ])(
    "office.js's part for %s loads with no violation, and asks for nothing from another host",
    async (platform, file) => {
      const { page, faults } = await newOfflinePage(browser, server.url);
      const loaded = page.waitForResponse((response) => response.url().endsWith(file));
      await page.goto(`${server.url}taskpane.html?_host_Info=Excel$${platform}$16.00$en-US`, {
        waitUntil: "networkidle",
      });
      expect((await loaded).ok()).toBe(true);
      // With no host of that kind to talk to, office.js goes on to throw.
      expect(faults.filter((fault) => !fault.startsWith("uncaught"))).toEqual([]);
    },
  );

  test("the page cannot reach another origin or run text as code", async () => {
    const other = await serveSite();
    const { page, faults } = await openAddin(browser, server.url);
    await page.evaluate(async (url) => {
      await fetch(url).catch(() => {});
      await new Promise((done) => Object.assign(new Image(), { onerror: done, src: url }));
      document.head.append(Object.assign(document.createElement("script"), { text: "window.ran = true" }));
    }, other.url);
    await other.close();

    expect(await page.evaluate("window.ran")).toBeUndefined();
    expect(faults.sort()).toEqual([
      `policy: connect-src ${other.url}`,
      `policy: img-src ${other.url}`,
      "policy: script-src-elem inline",
    ]);
  });
});
