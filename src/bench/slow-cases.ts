import type { Range } from "../index";
import { progress, type Section } from "./report";
import { grid, makeTable, rankings, seededRandom } from "./tables";
import { bestTime, loadLibrary } from "./timing";

/** The slowest kinds of problem that are known. They have no target. */
export function slowCases(): Section {
  const { total, without } = loadLibrary();
  const random = seededRandom(1);
  const prices = makeTable("prices", 1000);
  const cases: [what: string, table: () => Range, call: (table: Range) => unknown][] = [
    [
      "200,000 people into 5 tasks of 45,000",
      () => rankings(200_000, 5, random),
      (table) => total(table, "min", 1, 45_000),
    ],
    [
      "20,000 people into 10 tasks of 1,500",
      () => rankings(20_000, 10, random),
      (table) => total(table, "min", 1, 1500),
    ],
    ["wages, 1,000 × 1,000, both limits 50", () => makeTable("wages", 1000), (table) => total(table, "min", 50, 50)],
    [
      "prices, 1,000 × 1,000, a row of 1e20",
      () => grid(1000, 1000, (row, column) => (row === 0 ? 1e20 : prices[row][column])),
      total,
    ],
    [
      "prices, 1,000 × 1,000, as text such as $12.50",
      () => prices.map((row) => row.map((price) => `$${price?.toFixed(2)}`)),
      total,
    ],
    ["WITHOUT on prices, 1,000 × 1,000, both limits 2", () => prices, (table) => without(table, "min", 2, 2)],
  ];
  const rows = cases.map(([what, makeInput, call]) => {
    progress(what);
    const table = makeInput();
    return [what, bestTime(() => call(table))];
  });
  return { title: "Slow cases", rows: [["Problem", "ms"], ...rows], targets: [] };
}
