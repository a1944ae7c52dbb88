import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { checkFileSize, FileError } from "../files";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "you are not allowed to read it",
  EBUSY: "another program has locked it. Close it there first",
};

/** The bytes of a file, or of standard input for `-`. It stops at the size limit, since a pipe may never end. */
export async function readInput(file: string): Promise<Uint8Array> {
  try {
    if (file !== "-") checkFileSize((await stat(file)).size);
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of (file === "-" ? process.stdin : createReadStream(file)) as AsyncIterable<Buffer>) {
      checkFileSize((size += chunk.length));
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code ? new FileError(`Cannot read ${file}: ${REASONS[code] ?? message}.`) : error;
  }
}
