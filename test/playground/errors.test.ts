import { describeInBrowser } from "../support/browser";
import { type Playground, usePlayground } from "./support";
import { CREWS, CREWS_PLAN } from "./tables";

describeInBrowser("the message behind an error", () => {
  const open = usePlayground();
  let sheet: Playground;
  beforeAll(async () => {
    sheet = await open();
    await sheet.page.click("#toggle-pane");
    await sheet.newSheet("Trial");
  });
  beforeEach(async () => {
    await sheet.clear();
    await sheet.set("A1", CREWS);
  });

  test("names the bad cell, leads to it, and goes once the cell is mended", async () => {
    await sheet.set("F1", "=HUNGARIAN(A1:D4)");
    await sheet.set("C3", "ask Jo");
    expect(await sheet.read("F1:F2")).toEqual([["#VALUE!"], [null]]);
    expect(await sheet.errorMessage()).toMatch(/C3.*ask Jo/);
    expect(await sheet.page.innerText("#error-heading")).toBe("#VALUE! in F1");

    await sheet.page.click("#error-go");
    expect(await sheet.selection()).toMatch(/!C3$/);
    await sheet.page.keyboard.type("4\n", { delay: 50 });
    expect(await sheet.spill("F1")).toEqual(CREWS_PLAN);
    expect(await sheet.errorMessage()).toBeUndefined();
  });

  test("leads to a bad cell on another sheet", async () => {
    await sheet.newSheet("Far away");
    await sheet.set("C7", [
      [1, 2],
      [3, true],
    ]);
    await sheet.newSheet();
    await sheet.set("A1", "=HUNGARIAN('Far away'!C7:D8)");
    expect(await sheet.errorMessage()).toMatch(/D8/);
    await sheet.page.click("#error-go");
    expect(await sheet.selection()).toBe("Far away!D8");
  });

  test("is the selected cell's where there are several", async () => {
    await sheet.set("F1", [['=HUNGARIAN(A1:D4,"cheapest")'], ["=HUNGARIAN(A1:D4,,-1)"]]);
    expect(await sheet.errorMessage()).toMatch(/cheapest/);
    await sheet.select("F2");
    expect(await sheet.errorMessage()).toMatch(/-1/);
    expect(await sheet.page.innerText("#error-others")).toMatch(/^2 cells/);
  });

  test("is the inner formula's where formulas are nested", async () => {
    await sheet.set("A7", [
      ["Ann", "Art"],
      ["Ann", "Music"],
    ]);
    await sheet.set("F1", "=HUNGARIAN.PAIRS(HUNGARIAN.FROMCHOICES(A7:B8))");
    expect(await sheet.errorMessage()).toMatch(/Ann/);
  });

  test.each([
    ["=HUNGARIAN.TOTAL({1,FALSE;2,FALSE})", "#N/A", /1 of 2/],
    ["=HUNGARIAN.TOTAL({1E+308,FALSE;FALSE,1E+308})", "#NUM!", /large/],
    ["=HUNGARIAN()", "#VALUE!", /number|table|costs/],
    ["=HUNGARIAN(A1:D4,,,,,,7)", "#VALUE!", /too many arguments/],
    ["=HUNGARIAN(A10:ZZ99999)", "#VALUE!", /5,000,000/],
    ["=HUNGARIAN(Nowhere!A1:D4)", "#VALUE!", /sheet that was not found/],
    ["=HUNGARIAN(Crews:Trial!B2:C3)", "#VALUE!", /one rectangle/],
    ["=HUNGARIAN({1,2;3})", "#N/A", /row 2, column 2/i],
  ])("%s is %s, with its reason", async (formula, code, reason) => {
    await sheet.set("F1", formula);
    expect(await sheet.value("F1")).toBe(code);
    expect(await sheet.errorMessage()).toMatch(reason);
  });

  test("shows a cell's markup as text", async () => {
    await sheet.set("C3", "<img src=x>");
    await sheet.set("F1", "=HUNGARIAN(A1:D4)");
    expect(await sheet.errorMessage()).toContain("<img src=x>");
  });

  test("does not outlive its formula", async () => {
    await sheet.set("F1", '=HUNGARIAN(A1:D4,"cheapest")');
    await sheet.set("F1", '="a"+1');
    expect(await sheet.value("F1")).toBe("#VALUE!");
    expect(await sheet.errorMessage()).toBeUndefined();
  });

  test("follows its cell when a row is inserted", async () => {
    await sheet.set("C3", "ask Jo");
    await sheet.set("F1", "=HUNGARIAN(A1:D4)");
    await sheet.page.evaluate(() => void window.playground!.workbook.getActiveSheet().insertRowBefore(0));
    expect(await sheet.errorMessage()).toMatch(/C4/);
    expect(await sheet.page.innerText("#error")).toMatch(/^#VALUE! in F2/);
  });

  test("says what a blocked result needs, and the user's cell is left alone", async () => {
    await sheet.set("G3", "mine");
    await sheet.set("F1", "=HUNGARIAN(A1:D4)");
    expect([await sheet.value("F1"), await sheet.value("G3")]).toEqual(["#SPILL!", "mine"]);
    expect(await sheet.errorMessage()).toMatch(/needs F1:I5/);
    await sheet.set("G3", null);
    expect(await sheet.spill("F1")).toEqual(CREWS_PLAN);
    expect(await sheet.errorMessage()).toBeUndefined();
  });

  test("warns of a formula inside its own range, until it is gone", async () => {
    await sheet.set("F1", "=HUNGARIAN.TOTAL(A:F)");
    expect(await sheet.errorMessage()).toMatch(/depends on its own cell/);
    await sheet.set("F1", null);
    expect(await sheet.errorMessage()).toBeUndefined();
  });

  test("says so where a result would run off an Excel sheet", async () => {
    await sheet.set("F1", "=HUNGARIAN(A10:XFC10&1)");
    expect(await sheet.value("F1")).toBe("#SPILL!");
    expect(await sheet.errorMessage()).toMatch(/16,383 columns.*HUNGARIAN\.PAIRS/);
  });
});
