export {
  type Area,
  cellAddress,
  columnLetters,
  formatAddress,
  parseAddress,
  quoteSheet,
  SHEET_COLUMNS,
  SHEET_ROWS,
} from "./address";
export type { Parameter } from "./call";
export {
  type Argument,
  type Cell,
  type Context,
  type ErrorCell,
  errorCell,
  type Range,
  type Result,
  type ResultCell,
  type TypedCell,
} from "./cells";
export { type CellPlace, type ErrorCode, FormulaError } from "./errors";
export { evaluate, FORMULA_IDS, type FormulaId, PARAMETERS } from "./evaluate";
export { endsWithSums, namesLimits, namesSummary } from "./other-figures";
export { type CellKind, kindOf, plainValue } from "./reader/cell-kind";
export { headingIn, isChoiceHeading, isTotalWord } from "./reader/headings";
export { type Goal, GOALS, LABELS, type Labels } from "./reader/options";
export type { Side } from "./reader/side";
export { readTable, type Table } from "./reader/table";
export { parseTextNumber, type TextNumber } from "./reader/text-number";
export { MAX_CELLS } from "./size-limits";
export { summarize } from "./summarize";
export type { SideSummary, Summary } from "./summary";
