import type { FWorksheet } from "@univerjs/preset-sheets-core";
import { CommandType } from "@univerjs/presets";
import { byId } from "../elements";
import type { Spreadsheet } from "../spreadsheet";

interface MutationTarget {
  readonly subUnitId?: string;
  readonly sheet?: { readonly id: string };
  readonly from?: MutationTarget;
  readonly to?: MutationTarget;
}

/** Knows which sheets were edited since they were opened or saved, and warns before those edits are lost. */
export class UnsavedEdits {
  private readonly edited = new Set<string | undefined>();

  constructor(private readonly spreadsheet: Spreadsheet) {
    const { api } = spreadsheet;
    api.addEvent(api.Event.CommandExecuted, ({ id, type, params, options }) => {
      // What Univer works out by itself, such as a formula's result, is marked as local.
      if (type !== CommandType.MUTATION || !id.startsWith("sheet.") || options?.onlyLocal) return;
      const target = params as MutationTarget;
      for (const sheet of [target, target.from, target.to]) this.edited.add(sheet?.subUnitId ?? sheet?.sheet?.id);
    });
    addEventListener("beforeunload", (event) => {
      if (this.sheets().length > 0 || spreadsheet.workbook.isCellEditing()) event.preventDefault();
    });
  }

  saved(sheet: FWorksheet): void {
    this.edited.delete(sheet.getSheetId());
  }

  /** Asks only when there is something to lose. */
  async mayDiscard(fileName: string): Promise<boolean> {
    const names = this.sheets().map((sheet) => `“${sheet.getSheetName()}”`);
    if (names.length === 0) return true;
    const dialog = byId("discard") as HTMLDialogElement;
    byId("discard-text").textContent =
      `Opening ${fileName} replaces every sheet here, and your edits to ` +
      `${new Intl.ListFormat("en-GB").format(names)} are not saved. To keep a sheet, save it as CSV first.`;
    dialog.returnValue = "";
    dialog.showModal();
    await new Promise((resolve) => dialog.addEventListener("close", resolve, { once: true }));
    return dialog.returnValue === "discard";
  }

  private sheets(): FWorksheet[] {
    return this.spreadsheet.workbook.getSheets().filter((sheet) => this.edited.has(sheet.getSheetId()));
  }
}
