import { byId } from "../elements";
import { showNotice } from "../notice";
import { filledArea, readCells, select } from "../sheet";
import type { Spreadsheet } from "../spreadsheet";
import { UnsavedEdits } from "./unsaved-edits";

/** Without it, Excel reads a UTF-8 file in the system's code page. */
const BYTE_ORDER_MARK = "\uFEFF";
/** Every empty cell before the last filled one costs a comma. */
const MAX_SAVED_CELLS = 20_000_000;

/** Opening, by the button or by dropping a file on the page, and saving. The file code is fetched on first use. */
export function mountFileButtons(spreadsheet: Spreadsheet): void {
  const edits = new UnsavedEdits(spreadsheet);
  const picker = byId("file") as HTMLInputElement;
  let opening = Promise.resolve();
  const open = (file: File | undefined): void => {
    if (!file) return;
    opening = opening.then(() => openFile(spreadsheet, edits, file)).catch(report(`${file.name} was not opened.`));
  };

  byId("open").addEventListener("click", () => picker.click());
  picker.addEventListener("change", () => {
    open(picker.files?.[0]);
    // Otherwise choosing the same file again is no change.
    picker.value = "";
  });
  for (const type of ["dragover", "drop"] as const) {
    const take = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (type === "drop") open(event.dataTransfer.files[0]);
    };
    addEventListener(type, take, { capture: true });
  }
  byId("save").addEventListener("click", () => {
    saveSheet(spreadsheet, edits).catch(report("The sheet was not saved."));
  });
}

async function openFile(spreadsheet: Spreadsheet, edits: UnsavedEdits, file: File): Promise<void> {
  await spreadsheet.finishEditing();
  showNotice([`Opening ${file.name}…`]);
  const { importSheets } = await import(/* webpackChunkName: "files" */ "./import-sheets");
  // Read first: nobody should give up edits for a file that is then refused.
  const { sheets, notes, start } = await importSheets(file);
  showNotice([]);
  if (!(await edits.mayDiscard(file.name))) return;
  await spreadsheet.calculated();
  spreadsheet.replaceWorkbook(sheets);
  await select(spreadsheet.api, spreadsheet.workbook.getActiveSheet(), start);
  spreadsheet.focus();
  showNotice([`Opened ${file.name}. The file itself is never changed.`, ...notes]);
}

async function saveSheet(spreadsheet: Spreadsheet, edits: UnsavedEdits): Promise<void> {
  const { toCsv } = await import(/* webpackChunkName: "files" */ "../../files");
  await spreadsheet.finishEditing();
  await spreadsheet.calculated();
  const sheet = spreadsheet.workbook.getActiveSheet();
  const area = filledArea(sheet);
  if (!area) throw new Error("It is empty.");
  if (area.rows * area.columns > MAX_SAVED_CELLS) {
    throw new Error(
      `From A1 to its last filled row and column it has more than ${MAX_SAVED_CELLS.toLocaleString("en-US")} cells. ` +
        "Copy what you need to a new sheet, and save that.",
    );
  }
  download(`${sheet.getSheetName()}.csv`, BYTE_ORDER_MARK + toCsv(readCells(sheet, area)));
  edits.saved(sheet);
}

function download(name: string, csv: string): void {
  const href = URL.createObjectURL(new Blob([csv], { type: "text/csv;charset=utf-8" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  // Some browsers read the blob only after asking where to save it.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function report(outcome: string): (error: unknown) => void {
  return (error) => showNotice([`${outcome} ${error instanceof Error ? error.message : String(error)}`], "error");
}
