import { Uint8ArrayReader, ZipReader, type FileEntry } from "@zip.js/zip.js/index-native.js";
import sax from "sax";
import { damagedWorkbook, FileError } from "../errors";
import { checkUnpackedSize } from "../limits";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Told of each element by its name without a prefix. `close` gets the text since the last tag. */
export interface XmlVisitor {
  open?(name: string, attributes: Attributes): void;
  close?(name: string, text: string): void;
}

/** The parts of a workbook's zip file, each read as a stream, so that no sheet is ever held as XML. */
export class Archive {
  private unpacked = 0;

  private constructor(private readonly entries: ReadonlyMap<string, FileEntry>) {}

  static async open(bytes: Uint8Array): Promise<Archive> {
    const reader = new ZipReader(new Uint8ArrayReader(bytes), { useWebWorkers: false, checkCrc32: true });
    const entries = await reader.getEntries().catch(rethrow);
    return new Archive(new Map(entries.flatMap((entry) => (entry.directory ? [] : [[key(entry.filename), entry]]))));
  }

  has(path: string): boolean {
    return this.entries.has(key(path));
  }

  /** Counts parts towards the limit by the size that they state. A part that runs past its size is damaged. */
  reserve(paths: readonly string[]): void {
    for (const path of paths) this.unpacked += this.entry(path).uncompressedSize;
    checkUnpackedSize(this.unpacked);
  }

  async read(path: string, visitor: XmlVisitor): Promise<void> {
    const entry = this.entry(path);
    if (entry.uncompressedSize === 0) throw damagedWorkbook();
    checkUnpackedSize(entry.uncompressedSize);
    const parser = createParser(visitor);
    const decoder = new TextDecoder("utf-8", { fatal: true });
    let left = entry.uncompressedSize;
    const sink = new WritableStream<Uint8Array>({
      write(chunk): void {
        left -= chunk.length;
        if (left < 0) throw damagedWorkbook();
        parser.write(decoder.decode(chunk, { stream: true }));
      },
      close: () => void parser.close(),
    });
    await entry.getData(sink).catch(rethrow);
  }

  private entry(path: string): FileEntry {
    const entry = this.entries.get(key(path));
    if (!entry) throw damagedWorkbook();
    return entry;
  }
}

/** Part names ignore case, and some writers on Windows use backslashes. */
function key(path: string): string {
  return path.replaceAll("\\", "/").toLowerCase();
}

function rethrow(error: unknown): never {
  throw error instanceof FileError ? error : damagedWorkbook();
}

function createParser(visitor: XmlVisitor): sax.SAXParser {
  const parser = sax.parser(true);
  const local = (name: string): string => name.slice(name.indexOf(":") + 1);
  let text = "";
  parser.onerror = rethrow;
  parser.ontext = parser.oncdata = (more): void => void (text += more);
  parser.onopentag = ({ name, attributes }): void => {
    text = "";
    visitor.open?.(local(name), attributes as Attributes);
  };
  parser.onclosetag = (name): void => visitor.close?.(local(name), text);
  return parser;
}

export function isTrue(attribute: string | undefined): boolean {
  return attribute === "1" || attribute === "true";
}
