import type { Change } from "../workbook";
import { supports, whenReady } from "./requests";

/** The kinds of change that leave every cell where it was. The others insert or delete rows, columns or cells. */
const EDITS: readonly string[] = ["RangeEdited", "Unknown"];

export function watchChanges(listener: (change: Change) => void): Promise<void> {
  const tell = (change: Change): Promise<void> => Promise.resolve(listener(change));
  return whenReady(async (context) => {
    const sheets = context.workbook.worksheets;
    sheets.onSelectionChanged.add(() => tell("selection"));
    sheets.onActivated.add(() => tell("selection"));
    sheets.onChanged.add(({ changeType }) => tell(EDITS.includes(changeType) ? "cells" : "layout"));
    sheets.onCalculated.add(() => tell("cells"));
    sheets.onRowSorted.add(() => tell("cells"));
    sheets.onColumnSorted.add(() => tell("cells"));
    // A sheet that is gone is noticed when it is read, and the scratch sheet's going should disturb nothing.
    sheets.onDeleted.add(() => tell("cells"));
    if (supports("1.17")) sheets.onNameChanged.add(() => tell("layout"));
    await context.sync();
  });
}
