import {
  type FUniver,
  type ICellData,
  type IObjectMatrixPrimitiveType,
  type IRange,
  ObjectMatrix,
} from "@univerjs/presets";

interface Insertion {
  readonly subUnitId: string;
  readonly range: IRange;
  readonly cellValue?: IObjectMatrixPrimitiveType<ICellData>;
}

const INSERT_LINES = /^sheet\.command\.insert-(row|col)-by-range$/;

/**
 * Univer gives a new row or column the look of the one before it, with the colours of conditional formats fixed in.
 * A pair would then look chosen for ever, so only the cells' own formats are passed on.
 */
export function keepHighlightsOutOfNewLines(api: FUniver): void {
  api.addEvent(api.Event.BeforeCommandExecute, ({ id, params }) => {
    const line = INSERT_LINES.exec(id)?.[1];
    if (!line) return;
    const { subUnitId, range, cellValue } = params as Insertion;
    const sheet = api.getActiveWorkbook()?.getSheetBySheetId(subUnitId)?.getSheet();
    new ObjectMatrix(cellValue).forValue((row, column, cell) => {
      const [fromRow, fromColumn] = line === "row" ? [range.startRow - 1, column] : [row, range.startColumn - 1];
      cell.s = sheet?.getCellRaw(fromRow, fromColumn)?.s;
    });
  });
}
