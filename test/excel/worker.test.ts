import type { Browser, Page } from "playwright-core";
import { describeInBrowser, launchBrowser, type Server, serveSite } from "../support/browser";
import { openAddin } from "../support/office-page";
import { bestTotal, type BigCall, callWithTables, eventsOf, type ProbeWindow, watchWorkers } from "./probe";
import { refusal } from "./workbook";

const total = (size: number): BigCall => ({ id: "HUNGARIAN.TOTAL", size });
const LONG_JOB: BigCall = { id: "HUNGARIAN.ALTERNATIVES", size: 1000, rest: ["min", 1000] };

describeInBrowser("the add-in in a browser, under office.js", () => {
  let browser: Browser;
  let server: Server;
  beforeAll(async () => {
    [browser, server] = await Promise.all([launchBrowser(), serveSite()]);
  });
  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  const open = (prepare?: (page: Page) => Promise<unknown>) =>
    openAddin(browser, server.url, {
      beforeLoad: async (page) => {
        await page.addInitScript(watchWorkers);
        await prepare?.(page);
      },
    });
  const replaceWorker = (script: (original: string) => string) => (page: Page) =>
    page.context().route("**/worker.js*", async (route) => {
      const body = script(await (await route.fetch()).text());
      await route.fulfill({ body, contentType: "text/javascript" });
    });
  const withoutTicks = async (page: Page) => (await eventsOf(page)).filter((event) => !/tick|rows/.test(event));

  test("2,000 × 2,000 goes to the worker and back in small pieces, and the page gets turns throughout", async () => {
    const { page, faults } = await open();
    expect(await callWithTables(page, [{ id: "HUNGARIAN", size: 2000 }])).toEqual([[["Total", bestTotal(2000)]]]);

    const events = (await eventsOf(page)).join();
    expect(events).not.toContain("sent rows,sent rows,sent rows");
    expect(events).toMatch(/sent rows,.*sent run,tick,received rows,.*received done,.*finished 1/);
    expect(await page.evaluate(() => (window as unknown as ProbeWindow).largestMessage)).toBeLessThanOrEqual(50_000);
    expect(faults).toEqual([]);
  });

  test("a burst of 200 small calls is solved in place, with a turn for the page between any two", async () => {
    const { page } = await open();
    const sizes = Array.from({ length: 200 }, (_, call) => 20 + (call % 60));
    expect(await callWithTables(page, sizes.map(total))).toEqual(sizes.map((size) => [[bestTotal(size)]]));

    const events = await eventsOf(page);
    expect(events.filter((event) => event.startsWith("finished"))).toHaveLength(200);
    expect(events.join()).not.toMatch(/finished \d+,finished/);
    expect(events).not.toContain("worker started");
  });

  test("big calls share one worker, and a small one does not wait behind them", async () => {
    const { page } = await open();
    const sizes = [700, 600, 5];
    expect(await callWithTables(page, sizes.map(total))).toEqual(sizes.map((size) => [[bestTotal(size)]]));
    const events = await withoutTicks(page);
    expect(events.filter((event) => event === "worker started")).toHaveLength(1);
    expect(events.find((event) => event.startsWith("finished"))).toBe("finished 3");
  });

  test("a cancel in mid-solve ends the worker, and the call behind it gets a new one", async () => {
    const { page } = await open();
    const firstWorkerGone = page
      .waitForEvent("worker")
      .then((worker) => new Promise((done) => worker.on("close", done)));
    await page.evaluate(() => {
      const probe = window as unknown as ProbeWindow;
      probe.onEvent = (event) => {
        if (event !== "sent run") return;
        probe.onEvent = undefined;
        setTimeout(() => (probe.note("cancel"), probe.excelHost.cancel(1)), 100);
      };
    });
    const [cancelled, next] = await callWithTables(page, [LONG_JOB, total(1100)]);

    expect(cancelled).toMatchObject({ error: "#N/A" });
    expect(next).toEqual([[bestTotal(1100)]]);
    const firstAndSecondWorker = (await withoutTicks(page)).filter((event) => !event.startsWith("finished"));
    expect(firstAndSecondWorker).toEqual([
      ...["worker started", "received ready", "sent run", "cancel", "worker ended"],
      ...["worker started", "received ready", "sent run", "received done"],
    ]);
    await firstWorkerGone;
  });

  test.each(["HUNGARIAN.WHATIF", "HUNGARIAN.MARGINS", "HUNGARIAN.WITHOUT", "HUNGARIAN.EXPLAIN"])(
    "a long %s runs in the worker, and a cancel ends it",
    async (id) => {
      const { page } = await open();
      await page.evaluate(() => {
        const probe = window as unknown as ProbeWindow;
        probe.onEvent = (event) => event === "sent run" && probe.excelHost.cancel(1);
      });
      expect(await callWithTables(page, [{ id, size: 600 }])).toEqual([expect.objectContaining({ error: "#N/A" })]);
      expect((await withoutTicks(page)).slice(-3)).toEqual(["sent run", "worker ended", "finished 1"]);
    },
  );

  test("a call cancelled while it waits is never run, and leaves the running one alone", async () => {
    const { page } = await open();
    await page.evaluate(() => {
      const probe = window as unknown as ProbeWindow;
      probe.onEvent = (event) => event === "sent run" && probe.excelHost.cancel(2);
    });
    const [running, cancelled] = await callWithTables(page, [total(500), total(600)]);
    expect([running, cancelled]).toEqual([[[bestTotal(500)]], expect.objectContaining({ error: "#N/A" })]);
    expect((await withoutTicks(page)).filter((event) => /run|ended/.test(event))).toEqual(["sent run"]);
  });

  test("an error keeps its message on the way back from the worker", async () => {
    const { page } = await open();
    expect(await callWithTables(page, [{ ...total(300), lastCell: "soon" }])).toEqual([refusal(/300.*soon/)]);
    expect(await eventsOf(page)).toContain("received refused");
  });

  test("an idle worker is ended, and nothing keeps a finished call's cells", async () => {
    const { page } = await open((blank) => blank.clock.install());
    await callWithTables(page, [total(400), total(20)]);
    expect(await eventsOf(page)).not.toContain("worker ended");
    await page.clock.fastForward("00:11");
    expect(await eventsOf(page)).toContain("worker ended");
    await page.requestGC();
    const kept = await page.evaluate(() => (window as unknown as ProbeWindow).tables.map((table) => !!table.deref()));
    expect(kept).toEqual([false, false]);
  });

  test.each([
    ["is forbidden", (page: Page) => page.addInitScript("Worker = function () { throw new Error('forbidden'); }")],
    ["is missing from the site", (page: Page) => page.context().route("**/worker.js*", (route) => route.abort())],
    ["throws as it starts", replaceWorker(() => "throw new Error('broken')")],
    ["throws in mid-job", replaceWorker((script) => `${script};onmessage = () => { throw new Error("broken"); }`)],
    ["dies without a word", replaceWorker((script) => `${script};onmessage = () => close()`)],
  ])(
    "when the worker %s, a middling table is solved in place and a huge one gets an error",
    async (_name, sabotage) => {
      const { page } = await open(sabotage);
      const results = await callWithTables(page, [total(300), total(1300)]);
      expect(results).toEqual([[[bestTotal(300)]], refusal(/worker failed.*Enter the formula again/)]);
    },
  );

  test.each([
    ["never starts", () => "", "worker started", "00:16", /did not start/],
    ["never answers", (script: string) => `${script};onmessage = () => {}`, "sent run", "10:01", /after 10 minutes/],
  ])("a worker that %s is given up on", async (_name, script, stuckAt, wait, message) => {
    const { page } = await open(async (blank) => Promise.all([blank.clock.install(), replaceWorker(script)(blank)]));
    const results = callWithTables(page, [total(1300)]);
    await page.waitForFunction((event) => (window as unknown as ProbeWindow).events.includes(event), stuckAt);
    await page.clock.fastForward(wait);
    expect(await results).toEqual([refusal(message)]);
    expect(await eventsOf(page)).toContain("worker ended");
  });
});
