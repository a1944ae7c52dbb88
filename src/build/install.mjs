// Installs the dependencies unless they are there. Plain JavaScript, because it runs before tsx exists.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));

function readJson(...path) {
  return JSON.parse(readFileSync(join(root, ...path), "utf8"));
}

function isInstalled() {
  return Object.entries(readJson("package-lock.json").packages).every(
    ([folder, { version, optional, devOptional }]) =>
      folder === "" ||
      optional ||
      devOptional ||
      (existsSync(join(root, folder, "package.json")) && readJson(folder, "package.json").version === version),
  );
}

function install() {
  const npm = process.env.npm_execpath;
  if (!npm) throw new Error("Run this through npm, for example with `npm start`.");
  console.error("Installing the dependencies. This takes a few minutes, the first time only.");
  // Without scripts, `prepare` does not start this again. The other flags undo what an outer npm command passes down.
  const flags = ["--ignore-scripts", "--include=dev", "--global=false", "--dry-run=false", "--no-audit", "--no-fund"];
  // Through node, since npm is a .cmd file on Windows. Standard output is left to the outer command.
  const { status } = spawnSync(process.execPath, [npm, "ci", "--prefix", root, ...flags], { stdio: ["ignore", 2, 2] });
  process.exitCode = status ?? 1;
}

if (!isInstalled()) install();
