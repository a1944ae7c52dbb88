import type { Summary } from "../../formulas";

const SAMPLE = 2_000;
/** Stepping by the golden ratio spreads a sample over rows and columns alike, whatever the table's width. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/**
 * Gives each cost a heat from 0, the worst, to 1, the best. It goes by rank, so that one stand-in cost of 9999 does
 * not make all the others look alike.
 */
export function heatScale({ costs, goal }: Pick<Summary, "costs" | "goal">): (cost: number) => number {
  const sample =
    costs.length <= SAMPLE
      ? [...costs]
      : Array.from({ length: SAMPLE }, (_, index) => costs[Math.floor(((index * GOLDEN) % 1) * costs.length)]);
  const levels = Float64Array.from(new Set(sample.filter(Number.isFinite))).sort();
  return (cost) => {
    if (levels.length < 2) return 0.5;
    let [low, high] = [0, levels.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (levels[middle] < cost) low = middle + 1;
      else high = middle;
    }
    const rank = low / (levels.length - 1);
    return goal.startsWith("max") ? rank : 1 - rank;
  };
}
