/** A file that cannot be read, or not without guessing. The message says what is wrong and what to do. */
export class FileError extends Error {
  override readonly name = "FileError";
}

export function damagedWorkbook(): FileError {
  return new FileError("The workbook is cut off or damaged. Get a new copy, or open it in Excel and save it again.");
}

export function otherFormat(format: string): FileError {
  return new FileError(`This is ${format}, which cannot be read. Save the table as .xlsx or .csv.`);
}
