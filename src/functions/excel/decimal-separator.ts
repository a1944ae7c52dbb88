import type { Context } from "../../formulas";
import { ask } from "./questions";

/** The decimal sign that this Excel uses. Without it, a formula that needs one says that the number is ambiguous. */
export async function readDecimalSeparator(): Promise<Context["decimalSeparator"]> {
  if (!Office.context.requirements.isSetSupported("ExcelApi", "1.11")) return undefined;
  const sign = await ask({
    key: "decimal separator",
    cells: 1,
    queue(context) {
      const application = context.application.load("decimalSeparator");
      return () => application.decimalSeparator;
    },
  }).catch(() => undefined);
  return sign === "." || sign === "," ? sign : undefined;
}
