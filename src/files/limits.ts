import { FileError } from "./errors";

const MEGABYTE = 1_000_000;

export const MAX_FILE_BYTES = 100 * MEGABYTE;
const MAX_UNPACKED_BYTES = 250 * MEGABYTE;
/** Twice the largest table, which leaves room for what stands around it. */
const MAX_FILE_CELLS = 10_000_000;

const REMEDY = "Save the table in a file of its own.";

export function checkFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) {
    throw new FileError(`The file is larger than the limit of ${MAX_FILE_BYTES / MEGABYTE} MB. ${REMEDY}`);
  }
}

export function checkUnpackedSize(bytes: number): void {
  if (bytes > MAX_UNPACKED_BYTES) {
    throw new FileError(
      `The workbook unpacks to more than the limit of ${MAX_UNPACKED_BYTES / MEGABYTE} MB. ${REMEDY}`,
    );
  }
}

export function checkCellCount(cells: number): void {
  if (cells > MAX_FILE_CELLS) {
    throw new FileError(
      `The file has more than the limit of ${MAX_FILE_CELLS.toLocaleString("en-US")} cells. ${REMEDY}`,
    );
  }
}
