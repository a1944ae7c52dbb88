// Builds the parts named as arguments, or all of them. A part whose inputs have not changed is left as it is.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative } from "node:path";
import type { Configuration, Stats } from "webpack";
import { writeNotices } from "./notices";
import { ROOT } from "./root";
import { hashInputs, isUpToDate, recordBuild } from "./stamps";

const load = createRequire(join(ROOT, "package.json"));

/** Every other part needs the kernels. */
const PARTS = ["kernels", "library", "cli", "addin", "playground"];

/** Where the parts that bundle other people's code list its licences. */
const NOTICES: Readonly<Record<string, string>> = {
  cli: "dist/cli/licenses.txt",
  addin: "dist/site/licenses.txt",
  playground: "dist/site/playground/licenses.txt",
};

function compileKernels(): void {
  const script = join(ROOT, "src/build/compile-kernels.ts");
  const { status } = spawnSync(process.execPath, [load.resolve("tsx/cli"), script], { cwd: ROOT, stdio: [0, 2, 2] });
  if (status !== 0) throw new Error("The solver's kernels did not compile.");
}

async function bundle(part: string): Promise<Stats> {
  const webpack = load("webpack") as typeof import("webpack");
  const configs = await (load("./webpack.config.js") as (env: object) => Promise<Configuration[]>)({});
  const compiler = webpack(configs.find(({ name }) => name === part) ?? {});
  const stats = await new Promise<Stats>((resolve, reject) => {
    compiler.run((error, result) =>
      compiler.close(() => (result ? resolve(result) : reject(error ?? new Error("webpack stopped.")))),
    );
  });
  if (stats.hasErrors() || stats.hasWarnings()) console.error(stats.toString("errors-warnings"));
  if (stats.hasErrors()) throw new Error(`The ${part} did not build.`);
  return stats;
}

async function buildPart(part: string, inputs: string): Promise<void> {
  // Progress goes to standard error, because `npm pack --json` runs this too.
  console.error(`Building ${part}...`);
  const { compilation } = await bundle(part);
  const folder = relative(ROOT, compilation.outputOptions.path);
  const outputs = Object.keys(compilation.assets).map((name) => join(folder, name.split("?")[0]));
  if (part in NOTICES) {
    writeNotices(compilation, join(ROOT, NOTICES[part]));
    outputs.push(NOTICES[part]);
  }
  recordBuild(part, inputs, outputs);
}

async function build(parts: readonly string[]): Promise<void> {
  const unknown = parts.find((part) => !PARTS.includes(part));
  if (unknown) throw new Error(`There is no part named ${unknown}. The parts are ${PARTS.join(", ")}.`);
  const inputs = hashInputs();
  if (!isUpToDate("kernels", inputs)) {
    compileKernels();
    recordBuild("kernels", inputs, generatedKernels());
  }
  for (const part of parts) if (!isUpToDate(part, inputs)) await buildPart(part, inputs);
}

function generatedKernels(): string[] {
  const folder = "src/solver/kernels";
  return readdirSync(join(ROOT, folder))
    .filter((name) => name.includes(".generated."))
    .map((name) => join(folder, name));
}

const named = process.argv.slice(2);
build(named.length > 0 ? named : PARTS).catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
