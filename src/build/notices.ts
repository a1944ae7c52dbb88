import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Compilation } from "webpack";

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
const NOTICE_FILE = /^(licen[cs]e|copying|notice)([.-]|$)/i;

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
}

/** Lists every package that has code in a bundle, with the licence text that it asks to be passed on. */
export function writeNotices(compilation: Compilation, file: string): void {
  const notices = [...new Set([...bundledFolders(compilation)].map(notice))].sort();
  const heading = "excel-hungarian is under the MIT licence. This part of it includes the software below.";
  writeFileSync(file, `${[heading, ...notices].join(`\n\n${"=".repeat(80)}\n`)}\n`);
}

function bundledFolders(compilation: Compilation): Set<string> {
  const folders = new Set<string>();
  for (const module of compilation.modules) {
    const folder = PACKAGE_FOLDER.exec(module.nameForCondition() ?? "")?.[0];
    if (folder && existsSync(join(folder, "package.json"))) folders.add(folder);
  }
  return folders;
}

function notice(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Manifest;
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && NOTICE_FILE.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), "utf8").trim());
  return [`${name} ${version}${license ? ` (${license})` : ""}`, ...texts].join("\n\n");
}
