// What each part was last built from, and what that wrote. Contents are compared, since a checkout changes file times.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./root";

const STAMPS = join(ROOT, "dist/.stamps");

interface Stamp {
  readonly inputs: string;
  readonly outputs: readonly string[];
  readonly outputsHash: string;
}

/** `paths` are files and folders, from the project's root. */
export function hashInputs(paths: readonly string[]): string {
  const names = paths.flatMap((path) =>
    statSync(join(ROOT, path)).isDirectory()
      ? readdirSync(join(ROOT, path), { recursive: true, encoding: "utf8" }).map((name) => join(path, name))
      : path,
  );
  return hashFiles(names.sort());
}

export function isUpToDate(part: string, inputs: string): boolean {
  const stamp = readStamp(part);
  return stamp?.inputs === inputs && stamp.outputsHash === hashFiles(stamp.outputs);
}

/** Also removes what only the build before wrote, so that it is neither published nor packed. */
export function recordBuild(part: string, inputs: string, outputs: readonly string[]): void {
  const leftovers = readStamp(part)?.outputs.filter((name) => !outputs.includes(name)) ?? [];
  for (const name of leftovers) rmSync(join(ROOT, name), { force: true });
  mkdirSync(STAMPS, { recursive: true });
  const stamp: Stamp = { inputs, outputs, outputsHash: hashFiles(outputs) };
  writeFileSync(join(STAMPS, `${part}.json`), JSON.stringify(stamp));
}

function readStamp(part: string): Stamp | undefined {
  const file = join(STAMPS, `${part}.json`);
  return existsSync(file) ? (JSON.parse(readFileSync(file, "utf8")) as Stamp) : undefined;
}

function hashFiles(names: readonly string[]): string {
  const hash = createHash("sha256");
  for (const name of names) {
    const file = join(ROOT, name);
    if (statSync(file, { throwIfNoEntry: false })?.isFile()) hash.update(`${name}\0`).update(readFileSync(file));
  }
  return hash.digest("hex");
}
