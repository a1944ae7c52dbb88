import { readFileSync } from "node:fs";
import path from "node:path";
import { readDeclarations } from "../../src/build/function-metadata";
import { contentSecurityPolicy } from "../../src/site/policy";
import { describeInBrowser, eventually, launchBrowser, serveSite, SITE } from "../support/browser";
import { Playground, SUGGESTION, usePlayground } from "./support";
import { CREWS, CREWS_PLAN } from "./tables";

const GREEN = "#C6EFCE";

describeInBrowser("the playground's page", () => {
  const open = usePlayground();
  let sheet: Playground;
  beforeAll(async () => {
    sheet = await open();
  });

  async function press(...keys: string[]) {
    for (const key of keys) await sheet.page.keyboard.press(key, { delay: 50 });
    await sheet.calculated();
  }

  /** Univer works out conditional formats a moment after the cells. */
  function expectFills(wiring?: string, plumbing?: string) {
    return eventually(async () =>
      expect([await sheet.fill("B13"), await sheet.fill("C13")]).toEqual([wiring, plumbing]),
    );
  }

  describe("with its example", () => {
    test("opens solved, in the sheet and in the pane", async () => {
      expect(await sheet.spill("A12")).toEqual([
        ["Crew", "Wiring", "Plumbing", "Painting", "Roofing"],
        ["Crew A", 0, 1, 0, 0],
        ["Crew B", 1, 0, 0, 0],
        ["Crew C", 0, 0, 1, 0],
        ["Crew D", 0, 0, 0, 1],
        ["Total", 13, "", "", ""],
      ]);
      expect(await sheet.value("A11")).toBe('=HUNGARIAN(A4:E8, "min")');
      expect(await sheet.read("G13:I13")).toEqual([["Crew A", "Plumbing", 2]]);
      await expectFills(undefined, GREEN);
      await sheet.page.locator("#pane").getByText("Crews!A4:E8").waitFor();
    });

    test("takes a cost from the keyboard at once, and Undo stops at the example", async () => {
      await press("0", "Enter");
      expect(await sheet.value("B17")).toBe(9);
      await expectFills(GREEN, undefined);
      await press("ControlOrMeta+z", "ControlOrMeta+z");
      expect(await sheet.value("B17")).toBe(13);
      await expectFills(undefined, GREEN);
    });

    test("F6 moves to the pane, whose keys leave the cells alone, and back", async () => {
      await sheet.click("C5");
      await press("F6", "Delete", "Tab");
      expect(await sheet.page.locator("#pane :focus").count()).toBe(1);
      expect(await sheet.value("C5")).toBe(2);
      await press("F6", "ArrowDown");
      expect(await sheet.selection()).toBe("Crews!C6");
    });
  });

  describe("at the keyboard", () => {
    beforeEach(async () => {
      await sheet.newSheet();
      await sheet.set("A1", CREWS);
    });

    test("a formula completes, shows its arguments and spills", async () => {
      const { page } = sheet;
      const [{ description, parameters }] = readDeclarations();
      await sheet.click("F1");
      await page.keyboard.type("=HUNG", { delay: 50 });
      const offer = page.locator(SUGGESTION).first();
      const [name, , summary] = (await offer.innerText()).split(/(\n+)/);
      expect(name).toBe("HUNGARIAN");
      expect(description).toContain(summary);

      await press("Tab");
      const signature = parameters.map(({ name, optional }) => (optional ? `[${name}]` : name));
      await page.getByText(`HUNGARIAN(${signature.join(",")})`).waitFor();
      await page.keyboard.type('A1:D4, "min")', { delay: 20 });
      await press("Enter");
      expect(await sheet.formula("F1")).toBe('=HUNGARIAN(A1:D4, "min")');
      expect(await sheet.spill("F1")).toEqual(CREWS_PLAN);
    });

    test("a name with a dot completes too", async () => {
      await sheet.click("F1");
      await sheet.page.keyboard.type("=HUNGARIAN.TO", { delay: 50 });
      await sheet.page.locator(SUGGESTION, { hasText: "HUNGARIAN.TOTAL" }).waitFor();
      await press("Tab");
      await sheet.page.keyboard.type("A1:D4,,2)", { delay: 20 });
      await press("Enter");
      expect([await sheet.formula("F1"), await sheet.value("F1")]).toEqual(["=HUNGARIAN.TOTAL(A1:D4,,2)", 8]);
    });

    test.each([
      ["Delete", ["Delete"]],
      ["Backspace", ["Backspace", "Enter"]],
      ["the cell editor", ["F2", "Backspace", "Enter"]],
      ["a space", ["Space", "Enter"]],
    ])("a zero cleared with %s forbids the pair", async (_, keys) => {
      await sheet.set("F1", "=HUNGARIAN(A1:D4)");
      await sheet.type("D3", "0");
      expect(await sheet.value("G5")).toBe(7);
      await sheet.click("D3");
      await press(...keys);
      expect(await sheet.spill("F1")).toEqual(CREWS_PLAN);
    });

    test.each([
      ["$1.50", 9.5],
      ["50%", 8.5],
      ["'3", 11],
      ["-", 16],
    ])("a cost typed as %s gives the total %p", async (typed, total) => {
      await sheet.set("F1", "=HUNGARIAN.TOTAL(A1:D4)");
      await sheet.type("D4", typed);
      expect(await sheet.value("F1")).toBe(total);
    });
  });

  test("carries the site's policy, which names no other origin", () => {
    const html = readFileSync(path.join(SITE, "playground/index.html"), "utf8");
    const policy = /http-equiv="Content-Security-Policy" content="([^"]+)"/.exec(html)?.[1];
    expect(policy).toBe(contentSecurityPolicy("playground"));
    expect(policy).not.toMatch(/https?:|\*|'unsafe-eval'/);
  });

  test("links to the manual", async () => {
    const [manual] = await Promise.all([
      sheet.page.waitForEvent("popup"),
      sheet.page.getByRole("link", { name: "Manual", exact: true }).click(),
    ]);
    expect(await manual.locator("h1").count()).toBe(1);
    expect(manual.url()).toMatch(/\/manual\/index\.html$/);
    await manual.close();
  });

  test("works under a sub-path and on a phone's width, where the pane starts closed", async () => {
    const [browser, server] = await Promise.all([launchBrowser(), serveSite(path.dirname(SITE))]);
    try {
      const phone = await Playground.open(browser, `${server.url}site/`, { viewport: { width: 320, height: 640 } });
      expect(await phone.value("B17")).toBe(13);
      expect(await phone.page.isVisible("#pane")).toBe(false);
      await phone.page.getByRole("button", { name: "Show pane" }).click();
      await phone.page.locator("#pane").getByText("Crews!A4:E8").waitFor();
      expect(await phone.page.evaluate(() => document.body.scrollWidth)).toBe(320);

      await phone.page.setInputFiles("#file", { name: "a.csv", mimeType: "text/csv", buffer: Buffer.from("1,2\n") });
      await phone.page.getByText("Opened a.csv").waitFor();
      expect(phone.problems).toEqual([]);
    } finally {
      await Promise.all([browser.close(), server.close()]);
    }
  });
});
