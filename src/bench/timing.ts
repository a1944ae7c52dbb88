import { createRequire } from "node:module";
import type * as Library from "../index";

/** The built package, as its users load it. */
export function loadLibrary(): typeof Library {
  return createRequire(__filename)("../../dist/library/index.cjs") as typeof Library;
}

/** SciPy's timer in scipy_peer.py follows the same rule. */
export const TIMING = { leastRuns: 3, budgetMs: 600, batchMs: 2 };

/** The best time of one call in milliseconds. Quick calls are timed in batches, to stay clear of the clock's grain. */
export function bestTime(call: () => unknown): number {
  const deadline = performance.now() + TIMING.budgetMs;
  let best = Infinity;
  for (let runs = 0, batch = 1; runs < TIMING.leastRuns || performance.now() < deadline; runs++) {
    const start = performance.now();
    for (let done = 0; done < batch; done++) call();
    best = Math.min(best, (performance.now() - start) / batch);
    if (best > TIMING.budgetMs * 3) break;
    batch = Math.ceil(TIMING.batchMs / best);
  }
  return best;
}

/** The calls take turns, so that a busy spell of the machine slows them all alike. */
export function bestTimes(calls: readonly (() => unknown)[]): number[] {
  const rounds = [1, 2, 3].map(() => calls.map(bestTime));
  return calls.map((_, call) => Math.min(...rounds.map((round) => round[call])));
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}
