import { readFileSync } from "node:fs";
import path from "node:path";
import { parseTree } from "custom-functions-metadata";
import type { FormulaId } from "../formulas";
import type { Declaration } from "../functions/declarations";
import { DEFAULT_ADDRESS } from "../site/address";
import { ROOT } from "./root";

export const FUNCTIONS_SOURCE = path.join(ROOT, "src/functions/functions.ts");

/** The formulas as the JSDoc declares them, read by the same parser that writes Excel's functions.json. */
export function readDeclarations(): Declaration[] {
  const { functions, enums, extras } = parseTree(readFileSync(FUNCTIONS_SOURCE, "utf8"), FUNCTIONS_SOURCE);
  const errors = extras.flatMap((extra) => extra.errors);
  if (errors.length > 0) throw new Error(`${FUNCTIONS_SOURCE}:\n${errors.join("\n")}`);

  return functions.map((formula) => ({
    id: formula.id as FormulaId,
    description: oneLine(formula.description),
    helpPath: (formula.helpUrl ?? "").replace(DEFAULT_ADDRESS, ""),
    parameters: formula.parameters.map((parameter) => ({
      name: parameter.name,
      description: oneLine(parameter.description),
      optional: parameter.optional ?? false,
      range: parameter.dimensionality === "matrix",
      choices: (enums.find(({ id }) => id === parameter.customEnumId)?.values ?? []).map((choice) => ({
        value: choice.stringValue ?? choice.name,
        description: oneLine(choice.tooltip),
      })),
    })),
  }));
}

/** Adds to functions.json what the metadata plugin has no tag for. */
export function finishMetadata(json: string): string {
  const unwrap = (key: string, value: string): string => (key === "description" ? oneLine(value) : value);
  const metadata = JSON.parse(json, unwrap) as object;
  // Without this flag Excel keeps error cells from the function, which then could not name the cell at fault.
  return JSON.stringify({ allowErrorForDataTypeAny: true, ...metadata }, null, 2);
}

function oneLine(text = ""): string {
  return text.replace(/\s+/g, " ").trim();
}
