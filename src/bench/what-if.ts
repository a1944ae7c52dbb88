import { progress, type Section } from "./report";
import { FAMILY_NAMES, makeTable, type Table } from "./tables";
import { bestTimes, loadLibrary } from "./timing";

export function whatIf(): Section {
  const library = loadLibrary();
  const formulas: { name: string; call: (table: Table) => unknown; most: number }[] = [
    { name: "WHATIF", call: library.whatIf, most: 50 },
    { name: "MARGINS", call: library.margins, most: 50 },
    { name: "WITHOUT", call: library.without, most: 10 },
    { name: "EXPLAIN", call: library.explain, most: 10 },
    { name: "100 ALTERNATIVES", call: (table) => library.alternatives(table, "min", 100), most: 100 },
  ];
  const results = FAMILY_NAMES.map((family) => {
    progress(`what-ifs on ${family}`);
    const table = makeTable(family, 500);
    const calls = [library.hungarian, ...formulas.map(({ call }) => call)];
    const [once, ...times] = bestTimes(calls.map((call) => () => call(table)));
    return { family, once, multiples: times.map((time) => time / once) };
  });
  return {
    title: "What-ifs at n = 500, as multiples of one HUNGARIAN",
    rows: [
      ["Table", "HUNGARIAN, ms", ...formulas.map(({ name }) => name)],
      ...results.map(({ family, once, multiples }) => [family, once, ...multiples]),
    ],
    targets: formulas.map(({ name, most }, at) => ({
      what: `${name} over HUNGARIAN, worst family`,
      measured: Math.max(...results.map(({ multiples }) => multiples[at])),
      bound: ["at most", most],
    })),
  };
}
