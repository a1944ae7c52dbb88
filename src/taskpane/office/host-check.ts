import { messageOf } from "../plan/answer";
import type { CheckResult, HostCheck } from "../views/check-view";
import type { Workbook } from "../workbook";
import { CHECKS } from "./checks";
import { supports, whenReady } from "./requests";
import { ScratchSheet } from "./scratch-sheet";

const NEWEST_KNOWN_API = 30;

export function hostCheck(workbook: Workbook): HostCheck {
  let calculation = "not read";
  return {
    describe(): string[] {
      const { diagnostics, displayLanguage } = Office.context;
      const versions = Array.from({ length: NEWEST_KNOWN_API }, (_, minor) => `1.${minor + 1}`);
      return [
        `Platform: ${String(diagnostics.platform)}`,
        `Build: ${diagnostics.version}`,
        `Language: ${displayLanguage}`,
        `ExcelApi: ${versions.filter(supports).at(-1) ?? "none"}`,
        `Calculation: ${calculation}`,
        `Browser: ${navigator.userAgent}`,
      ];
    },

    async run(onResult): Promise<void> {
      calculation = await calculationMode();
      const sheet = new ScratchSheet(workbook);
      await sheet.create();
      try {
        for (const check of CHECKS) onResult(await attempt(check.title, () => check.run(sheet)));
      } finally {
        onResult(await attempt("The scratch sheet is removed", () => remove(sheet)));
      }
    },
  };
}

/** Under manual calculation nothing recalculates, which whoever reads the report needs to know. */
function calculationMode(): Promise<string> {
  return whenReady(async (context) => {
    const application = context.application.load("calculationMode");
    await context.sync();
    return application.calculationMode;
  });
}

async function attempt(title: string, run: () => Promise<string>): Promise<CheckResult> {
  try {
    return { title, passed: true, detail: await run() };
  } catch (error) {
    return { title, passed: false, detail: messageOf(error) };
  }
}

async function remove(sheet: ScratchSheet): Promise<string> {
  const failure = await sheet.remove().then(() => "", messageOf);
  if (!(await sheet.workbook.sheetNames()).includes(sheet.name)) return "The workbook has the sheets it had before.";
  throw new Error(`Please delete the sheet “${sheet.name}” yourself. ${failure}`.trim());
}
