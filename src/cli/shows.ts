import type { FormulaId } from "../formulas";

/** The formula behind each value of `--show`. */
export const SHOWS = {
  matrix: "HUNGARIAN",
  pairs: "HUNGARIAN.PAIRS",
  total: "HUNGARIAN.TOTAL",
  alternatives: "HUNGARIAN.ALTERNATIVES",
  whatif: "HUNGARIAN.WHATIF",
  margins: "HUNGARIAN.MARGINS",
  without: "HUNGARIAN.WITHOUT",
  explain: "HUNGARIAN.EXPLAIN",
  steps: "HUNGARIAN.STEPS",
} as const satisfies Record<string, FormulaId>;

export type Show = keyof typeof SHOWS;
