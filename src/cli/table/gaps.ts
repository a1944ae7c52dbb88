// Empty rows and columns. Beside names they are spacers, which the formulas know. Without names, an empty row is
// either layout or a worker who can do nothing, and only the rest of the table tells which.
import { FileError, type Sheet } from "../../files";
import { formatAddress } from "../../formulas";
import type { Note } from "./find";
import { sequence, type Grid } from "./grid";
import { filledShare } from "./second-table";

/** With fewer cells filled than this, a whole line may well be empty by chance. */
const SPARSE = 0.75;

/** Empty lines, counted from the table's first. */
export interface Gaps {
  readonly rows: ReadonlySet<number>;
  readonly columns: ReadonlySet<number>;
}

export interface Named {
  readonly workers: boolean;
  readonly tasks: boolean;
}

export interface SortedGaps {
  /** Left out before solving. */
  readonly layout: Gaps;
  /** Left in for the sake of the addresses, and taken out of the result. */
  readonly spacers: Gaps;
}

export function sortGaps(sheet: Sheet, table: Grid, named: Named, note: Note): SortedGaps {
  const costRows = table.lines.slice(Number(named.tasks));
  const costColumns = table.crosses.slice(Number(named.workers));
  const isSparse = !(named.workers && named.tasks) && filledShare(table, costRows, costColumns) < SPARSE;
  if (isSparse) checkEdges(sheet, table, named, costRows.length === costColumns.length, note);

  // A line of text with no separator in it was never a row of cells.
  const isUnwritten = (row: number): boolean => sheet.text !== undefined && (sheet.rows[row]?.length ?? 0) < 2;
  const top = table.lines[0];
  const [rows, columns] = [emptyLines(table), emptyLines(table.turned())];
  const layout = {
    rows: new Set(named.workers ? [] : rows.filter((row) => !isSparse || isUnwritten(top + row))),
    columns: new Set(named.tasks || isSparse ? [] : columns),
  };
  if ([...layout.rows].some((row) => !isUnwritten(top + row)) || layout.columns.size > 0) {
    note(`Skipped the empty lines inside ${table.range()}, also in the numbering. With --range they count.`);
  }
  if ((!named.workers && rows.length > layout.rows.size) || (!named.tasks && columns.length > layout.columns.size)) {
    note(`The empty lines inside ${table.range()} count as workers or tasks with no pair allowed.`);
  }
  return {
    layout,
    spacers: { rows: new Set(named.workers ? rows : []), columns: new Set(named.tasks ? columns : []) },
  };
}

/** The lines between the first and the last that are no part of the table, counted from the first. */
export function emptyLines({ lines }: Grid): number[] {
  const filled = new Set(lines);
  return sequence(0, lines[lines.length - 1] - lines[0]).filter((offset) => !filled.has(lines[0] + offset));
}

/** An empty edge moves the numbers that stand for names, and decides whether a plan is partial. */
function checkEdges(sheet: Sheet, table: Grid, named: Named, isSquare: boolean, note: Note): void {
  const found = table.area();
  let { row, column, rows, columns } = found;
  const isEmpty = (at: number): boolean => {
    const cells = sheet.rows[at] ?? [];
    return cells.length > 1 && cells.every((cell) => cell === null);
  };
  if (sheet.text && !named.workers) {
    while (!named.tasks && isEmpty(row - 1)) [row, rows] = [row - 1, rows + 1];
    while (isEmpty(row + rows)) rows++;
  }
  if (sheet.text && !named.tasks) {
    const isEmptyColumn = (at: number): boolean => table.lines.every((line) => sheet.rows[line]?.[at] === null);
    while (!named.workers && isEmptyColumn(column - 1)) [column, columns] = [column - 1, columns + 1];
    while (isEmptyColumn(column + columns)) columns++;
  }
  const hasEmptyEdge = rows > found.rows || columns > found.columns;
  if (hasEmptyEdge && !isSquare) {
    throw new FileError(
      "The table has many blanks and no names, so the empty rows or columns at its edge may be part of it. " +
        `Use --range ${formatAddress({ row, column, rows, columns })} if they are, or --range ${table.range()} if not.`,
    );
  }
  if (hasEmptyEdge || found.row > 0 || found.column > 0) {
    note(`Read the table at ${table.range()}. If empty rows or columns around it belong to it, use --range.`);
  }
}

export function withoutGaps<T>(rows: readonly (readonly T[])[], gaps: Gaps): T[][] {
  return rows.filter((_, row) => !gaps.rows.has(row)).map((cells) => cells.filter((_, at) => !gaps.columns.has(at)));
}
