import { CommandType } from "@univerjs/presets";
import type { Change } from "../taskpane/workbook";
import type { Spreadsheet } from "./spreadsheet";

const LAYOUT = /^sheet\.mutation\.((insert|remove|move)-(row|col|sheet|range)|set-worksheet-name)/;
const SELECTION = /^sheet\.operation\.set-(selections|worksheet-active)$/;

/** Tells of every change to what the spreadsheet shows. */
export function watchChanges(spreadsheet: Spreadsheet, listener: (change: Change) => void): void {
  const { api } = spreadsheet;
  api.addEvent(api.Event.CommandExecuted, ({ id, type }) => {
    if (SELECTION.test(id)) listener("selection");
    else if (LAYOUT.test(id)) listener("layout");
    else if (type === CommandType.MUTATION && id.startsWith("sheet.")) listener("cells");
  });
  spreadsheet.onResults(() => listener("cells"));
  // The new workbook is not yet the current one while Univer announces it.
  api.addEvent(api.Event.WorkbookCreated, () => queueMicrotask(() => listener("layout")));
}
