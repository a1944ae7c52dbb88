import { byId } from "./elements";
import { mountErrorBar } from "./error-bar";
import { exampleSheet, FIRST_COST, highlightExamplePlan } from "./example";
import { mountFileButtons } from "./files/file-buttons";
import { showNotice } from "./notice";
import { select } from "./sheet";
import { mountSidePane, placePane } from "./side-pane";
import { Spreadsheet } from "./spreadsheet";

import "./page.css";

declare global {
  interface Window {
    /** Set once the page is ready. The grid is a canvas, so tests and screenshot scripts go through this. */
    playground?: Spreadsheet;
  }
}

async function start(): Promise<void> {
  placePane();
  const container = byId("sheet");
  container.replaceChildren();
  const spreadsheet = new Spreadsheet(container, [exampleSheet()]);
  mountErrorBar(spreadsheet);
  await spreadsheet.ready();

  const sheet = spreadsheet.workbook.getActiveSheet();
  highlightExamplePlan(sheet);
  await select(spreadsheet.api, sheet, FIRST_COST);
  await spreadsheet.calculated();

  mountSidePane(spreadsheet);
  mountFileButtons(spreadsheet);
  for (const button of document.querySelectorAll("header button")) button.removeAttribute("disabled");
  spreadsheet.focus();
  window.playground = spreadsheet;
}

start().catch((error: unknown) => {
  console.error(error);
  showNotice([`The spreadsheet could not start in this browser: ${String(error)}`], "error");
});
