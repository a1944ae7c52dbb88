export type ErrorCode = "#VALUE!" | "#N/A" | "#NUM!";

/** The cell at fault: which argument, and where in it, all counted from 0. */
export interface CellPlace {
  readonly argument: number;
  readonly row: number;
  readonly column: number;
}

/** What a formula throws for input it cannot answer. The message says what is wrong and what to do. */
export class FormulaError extends Error {
  override readonly name = "FormulaError";

  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly place?: CellPlace,
  ) {
    super(message);
  }
}
