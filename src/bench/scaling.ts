import { progress, type Section } from "./report";
import { AWKWARD, FAMILY_NAMES, makeTable, type TableName } from "./tables";
import { bestTime, loadLibrary } from "./timing";

function timeTotal(name: TableName, size: number): number {
  const { total, FormulaError } = loadLibrary();
  const table = makeTable(name, size);
  progress(`${name} at ${size}`);
  return bestTime(() => {
    try {
      total(table);
    } catch (error) {
      // A partial plan has no total, which is known only once it is solved.
      if (!(error instanceof FormulaError && error.code === "#N/A")) throw error;
    }
  });
}

export function growth(): Section {
  const times = FAMILY_NAMES.map((name) => [timeTotal(name, 700), timeTotal(name, 2200)]);
  const ratios = times.map(([small, large]) => large / small);
  return {
    title: "Ten times the cells",
    rows: [
      ["Table", "n = 700, ms", "n = 2200, ms", "Ratio"],
      ...FAMILY_NAMES.map((name, at) => [name, ...times[at], ratios[at]]),
    ],
    targets: [
      { what: "n = 700 to 2200: growth in time, worst family", measured: Math.max(...ratios), bound: ["at most", 20] },
    ],
  };
}

export function awkward(): Section {
  const slowest = Math.max(...FAMILY_NAMES.map((name) => timeTotal(name, 1000)));
  const names = Object.keys(AWKWARD) as TableName[];
  const times = names.map((name) => timeTotal(name, 1000));
  return {
    title: "Awkward tables of a million cells",
    rows: [
      ["Table", "ms", "Over the slowest family"],
      ...names.map((name, at) => [name, times[at], times[at] / slowest]),
    ],
    targets: [
      {
        what: "Awkward tables over the slowest family, worst",
        measured: Math.max(...times) / slowest,
        bound: ["at most", 5],
      },
    ],
  };
}
