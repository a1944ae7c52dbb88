import { type Area, formatAddress } from "../../formulas";
import { ask } from "./questions";

export interface Size {
  readonly rows: number;
  readonly columns: number;
}

/** The area's values, `""` for an empty cell. Shared between callers, so not to be changed. */
export function readValues(area: Area): Promise<unknown> {
  return ask({
    key: `values ${formatAddress(area)}`,
    cells: area.rows * area.columns,
    queue(context) {
      const range = rangeAt(context, area).load("values");
      return () => range.values;
    },
  });
}

/** How far the area's filled cells reach, counted from its first cell. */
export function readUsedSize(area: Area): Promise<Size> {
  return ask({
    key: `used ${formatAddress(area)}`,
    cells: 1,
    queue(context) {
      const used = rangeAt(context, area).getUsedRangeOrNullObject(true);
      used.load(["rowIndex", "columnIndex", "rowCount", "columnCount"]);
      return () => {
        if (used.isNullObject) return { rows: 0, columns: 0 };
        return {
          rows: used.rowIndex + used.rowCount - area.row,
          columns: used.columnIndex + used.columnCount - area.column,
        };
      };
    },
  });
}

function rangeAt(context: Excel.RequestContext, { sheet = "", ...cells }: Area): Excel.Range {
  return context.workbook.worksheets.getItem(sheet).getRange(formatAddress(cells));
}
