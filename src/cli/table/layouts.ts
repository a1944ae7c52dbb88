// Common ways to lay figures out that are not a table of costs with its names in front.
import { FileError } from "../../files";
import { headingIn } from "../../formulas";
import { findBody } from "./body";
import type { Grid } from "./grid";

/** `table` goes row by row. */
export function refuseOtherLayout(table: Grid): void {
  refuseList(table);
  refuseLaterNames(table);
  refuseSizeLine(table);
}

function refuseList(table: Grid): void {
  const [heading] = table.lines;
  if (table.crosses.length !== 3 || table.crosses.some((column) => !headingIn(table.at(heading, column)))) return;
  const rows = table.lines.slice(1);
  // In a list a worker comes back for each task, where a table has one row for each.
  if (new Set(rows.map((row) => table.at(row, table.crosses[0]))).size === rows.length) return;
  throw new FileError(
    `${table.range()} seems to be a list of worker, task and cost. Make a table of it with HUNGARIAN.FROMLIST, ` +
      `in Excel or the playground, or use --range ${table.range()} if it is one.`,
  );
}

/** Such as names after staff numbers, or a surname after a first name. */
function refuseLaterNames(table: Grid): void {
  const rows = findBody(table).lines;
  const isWords = (column: number): boolean => rows.every((row) => table.isWord(row, column));
  const column = table.crosses.slice(1).filter(isWords).at(-1);
  if (column === undefined || rows.length < 2) return;
  const at = table.crosses.indexOf(column);
  const rangeOf = (columns: readonly number[]): string => table.turned().only(columns).range();
  const remedy =
    at < table.crosses.length - 1
      ? `use --range ${rangeOf(table.crosses.slice(at))}. If not, enter costs or leave the cells blank`
      : `move them to the first column. If they are notes, use --range ${rangeOf(table.crosses.slice(0, at))}`;
  const words = `${table.address(rows[0], column)}:${table.address(rows[rows.length - 1], column)}`;
  throw new FileError(`${words} holds words instead of costs. If they are the workers' names, ${remedy}.`);
}

/** Programs often write the number of rows and columns before a table. */
function refuseSizeLine(table: Grid): void {
  const [first, ...rows] = table.lines;
  const numbers = table.filled(first).map((column) => table.at(first, column));
  const size = [rows.length, table.crosses.length];
  const isAtStart = table.filled(first).every((column, index) => column === table.crosses[index]);
  if (!isAtStart || numbers.length >= size[1] || numbers.some((number, index) => number !== size[index])) return;
  // A row that is mostly blank is no surprise among others of its kind.
  if (rows.length < 2 || table.filledShare(rows, table.crosses) < 1) return;
  throw new FileError(
    `Row ${first + 1} seems to give the table's size. ` +
      `Leave it out with --range ${table.only(rows).range()}, or keep it with --range ${table.range()}.`,
  );
}
