import { type Cell, cellAddress, SHEET_COLUMNS, SHEET_ROWS, parseAddress, parseTextNumber } from "../../formulas";
import { checkFileSize, FileError, readSheets, type Sheet, UNSAVED } from "../../files";
import { toCellData } from "../cell-data";
import { MAX_SHOWN_CELLS, type SheetData, sheetData, styleArea } from "../sheet-data";

export interface Imported {
  readonly sheets: SheetData[];
  /** What the sheets alone would not tell the user. */
  readonly notes: string[];
}

/** Throws a `FileError` for a file that the page cannot show. */
export async function importSheets(file: File): Promise<Imported> {
  checkFileSize(file.size);
  const read = await readSheets(new Uint8Array(await file.arrayBuffer()));
  const sheets = read.map((sheet) => (sheet.text ? { ...sheet, name: nameAfterFile(file.name) } : sheet));
  checkSize(sheets);
  // The page opens on the first sheet, which should be one that its author saw.
  sheets.sort((a, b) => Number(a.hidden) - Number(b.hidden));
  return { sheets: sheets.map(toSheetData), notes: sheets.flatMap((sheet) => notesOn(sheet, sheets.length > 1)) };
}

/** As Excel names the sheet of a CSV file. */
function nameAfterFile(fileName: string): string {
  const name = fileName.replace(/\.[^.]*$/, "").replace(/[\\/?*[\]:]/g, "_");
  return name.slice(0, 31).replace(/^['\s]+|['\s]+$/g, "") || "Sheet1";
}

function checkSize(sheets: readonly Sheet[]): void {
  let cells = 0;
  for (const sheet of sheets) {
    forEachCell(sheet, (_, row, column) => {
      cells++;
      if (cells <= MAX_SHOWN_CELLS && row < SHEET_ROWS && column < SHEET_COLUMNS) return;
      throw new FileError(
        `The playground opens at most ${MAX_SHOWN_CELLS.toLocaleString("en-US")} filled cells, within the edges of ` +
          'an Excel sheet. Use Excel or the command "hungarian solve" for this file.',
      );
    });
  }
  if (cells === 0) throw new FileError("The file has no filled cell.");
}

function toSheetData({ name, rows, merges, times }: Sheet): SheetData {
  const sheet = sheetData(name, rows, toCellData);
  for (const address of times.keys()) {
    const area = parseAddress(address);
    if (area) styleArea(sheet, area, { n: { pattern: "[h]:mm:ss" } });
  }
  const mergeData = merges.map(({ row, column, rows, columns }) => ({
    startRow: row,
    startColumn: column,
    endRow: Math.min(row + rows, sheet.rowCount) - 1,
    endColumn: Math.min(column + columns, sheet.columnCount) - 1,
  }));
  return {
    ...sheet,
    mergeData: mergeData.filter((merge) => merge.startRow <= merge.endRow && merge.startColumn <= merge.endColumn),
  };
}

function notesOn(sheet: Sheet, named: boolean): string[] {
  const unsaved: string[] = [];
  const open: string[] = [];
  forEachCell(sheet, (cell, row, column) => {
    if (cell === UNSAVED) unsaved.push(cellAddress(row, column));
    else if (isOpenNumber(cell)) open.push(`${cellAddress(row, column)} (${cell})`);
  });
  const notes = [
    unsaved.length > 0 &&
      `A formula was saved without its value in ${some(unsaved)}, and shows as #N/A. Save the file from Excel again, or type the number.`,
    open.length > 0 &&
      `The file does not say whether the sign in ${some(open)} marks decimals or thousands. If a formula cannot tell either, retype the number.`,
    sheet.hiddenRows.size + sheet.hiddenColumns.size > 0 &&
      "Rows or columns that the file hides are shown here, because the formulas count them.",
    sheet.hidden && "The file hides this sheet.",
  ];
  return notes.filter((note) => note !== false).map((note) => (named ? `${sheet.name}: ${note}` : note));
}

function isOpenNumber(cell: Cell): cell is string {
  const number = typeof cell === "string" ? parseTextNumber(cell) : undefined;
  return number?.point !== undefined && number.comma !== undefined && number.point !== number.comma;
}

function some(cells: readonly string[]): string {
  const others = cells.length - 1;
  return others === 0 ? cells[0] : `${cells[0]} and ${others.toLocaleString("en-US")} more`;
}

function forEachCell({ rows }: Sheet, visit: (cell: Cell, row: number, column: number) => void): void {
  rows.forEach((line, row) =>
    line?.forEach((cell, column) => {
      if (cell !== null && cell !== undefined && cell !== "") visit(cell, row, column);
    }),
  );
}
