import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Section } from "./report";

const SITE = join(__dirname, "../../dist/site");

/** The add-in's scripts are those at the top of the site; the playground has a folder of its own. */
export function scriptSize(): Section {
  const scripts = readdirSync(SITE).filter((file) => file.endsWith(".js"));
  if (scripts.length === 0) throw new Error("The add-in is not built. Run npm run build.");
  const sizes = scripts.map((file) => gzipSync(readFileSync(join(SITE, file))).length / 1000);
  const measured = sizes.reduce((sum, size) => sum + size);
  return {
    title: "The add-in's scripts, without office.js",
    rows: [["File", "KB gzipped"], ...scripts.map((file, at) => [file, sizes[at]])],
    targets: [{ what: "The add-in's scripts, KB gzipped", measured, bound: ["at most", 150] }],
  };
}
