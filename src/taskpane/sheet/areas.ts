import { type Area, formatAddress, SHEET_COLUMNS, SHEET_ROWS } from "../../formulas";
import { PIECE_CELLS, type SheetArea } from "../workbook";

/** The first row below the area. */
export function bottom(area: Area): number {
  return area.row + area.rows;
}

/** The first column to the right of the area. */
export function right(area: Area): number {
  return area.column + area.columns;
}

export function size(area: Area): number {
  return area.rows * area.columns;
}

/** One cell of the area, counted from its first. */
export function cellOf(area: SheetArea, row = 0, column = 0): SheetArea {
  return { sheet: area.sheet, row: area.row + row, column: area.column + column, rows: 1, columns: 1 };
}

export function intersection(a: SheetArea, b: SheetArea | undefined): SheetArea | undefined {
  if (a.sheet !== b?.sheet) return undefined;
  const row = Math.max(a.row, b.row);
  const column = Math.max(a.column, b.column);
  const rows = Math.min(bottom(a), bottom(b)) - row;
  const columns = Math.min(right(a), right(b)) - column;
  return rows > 0 && columns > 0 ? { sheet: a.sheet, row, column, rows, columns } : undefined;
}

export function overlaps(a: SheetArea, b: SheetArea | undefined): boolean {
  return intersection(a, b) !== undefined;
}

export function contains(outer: SheetArea | undefined, inner: SheetArea): boolean {
  const shared = intersection(inner, outer);
  return shared !== undefined && size(shared) === size(inner);
}

export function sameArea(a: SheetArea | undefined, b: SheetArea): boolean {
  return a !== undefined && contains(a, b) && contains(b, a);
}

/** The smallest area that holds both. */
export function span(a: SheetArea, b: SheetArea): SheetArea {
  const row = Math.min(a.row, b.row);
  const column = Math.min(a.column, b.column);
  const rows = Math.max(bottom(a), bottom(b)) - row;
  return { sheet: a.sheet, row, column, rows, columns: Math.max(right(a), right(b)) - column };
}

/** The area with a margin on every side, as far as the sheet goes. */
export function widen(area: SheetArea, margin: number): SheetArea {
  const row = Math.max(0, area.row - margin);
  const column = Math.max(0, area.column - margin);
  const rows = Math.min(SHEET_ROWS, bottom(area) + margin) - row;
  return { sheet: area.sheet, row, column, rows, columns: Math.min(SHEET_COLUMNS, right(area) + margin) - column };
}

/** Whether the area is whole columns or whole rows. */
export function isEndless(area: Area): boolean {
  return area.rows === SHEET_ROWS || area.columns === SHEET_COLUMNS;
}

/** The area in bands of whole rows, each small enough for one request. */
export function* pieces(area: SheetArea): Generator<SheetArea> {
  const height = Math.max(1, Math.floor(PIECE_CELLS / area.columns));
  for (let row = area.row; row < bottom(area); row += height) {
    yield { ...area, row, rows: Math.min(height, bottom(area) - row) };
  }
}

/** The address as a formula on that sheet would write it: it names the area's sheet only if that is another. */
export function addressFrom(sheet: string, area: SheetArea, { absolute = false } = {}): string {
  return formatAddress(area.sheet === sheet ? { ...area, sheet: undefined } : area, { absolute });
}

export function localAddress(area: SheetArea): string {
  return addressFrom(area.sheet, area);
}
