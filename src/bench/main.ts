import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { Argument, program } from "commander";
import { speedChart } from "./chart";
import { scipyVersion } from "./contestants";
import { memory } from "./memory";
import { peerSections, timePeers } from "./peers";
import { printTable, printTargets, type Section, type Target } from "./report";
import { fairGoals, limits } from "./rules";
import { awkward, growth } from "./scaling";
import { scriptSize } from "./script-size";
import { slowCases } from "./slow-cases";
import { whatIf } from "./what-if";

const PARTS: Record<string, (options: { chart?: string }) => Section | Promise<Section[]>> = {
  async peers({ chart }) {
    const bySize = await timePeers();
    const times = bySize.get(1000);
    if (chart && times) writeFileSync(chart, speedChart("Milliseconds to solve a million cells", times));
    return peerSections(bySize);
  },
  growth,
  awkward,
  memory,
  limits,
  fair: fairGoals,
  "what-if": whatIf,
  slow: slowCases,
  size: scriptSize,
};

async function bench(parts: string[], options: { chart?: string }): Promise<void> {
  console.log(`${cpus()[0]?.model}, Node ${process.versions.node}, SciPy ${scipyVersion() ?? "not found"}`);
  const targets: Target[] = [];
  for (const part of parts.length > 0 ? parts : Object.keys(PARTS)) {
    for (const section of [await PARTS[part](options)].flat()) {
      printTable(section.title, section.rows);
      targets.push(...section.targets);
    }
  }
  printTargets(targets);
}

void program
  .name("npm run bench --")
  .description("Times the built library beside other solvers, and prints the report as Markdown.")
  .addArgument(new Argument("[parts...]", "the parts to run; all of them by default").choices(Object.keys(PARTS)))
  .option("--chart <file>", "also draw the peers' times at n = 1000 as SVG")
  .action(bench)
  .parseAsync();
