import { isNearlyWhole, LANES, nearest } from "./kernels/kernels";
import type { Matrix } from "./matrix";
import type { CostTable } from "./problem";
import { powerOfTen, Scale } from "./scale";

/** A whole number of this size may be a stand-in for "not allowed", so it never makes the unit coarser. */
const STAND_IN_SIZE = 1e6;

/** The largest ordinary cost starts at up to this many units, which leaves room for sums. */
const FIRST_UNITS = 2 ** 48;

/** How far the total may miss the best, as a share of the chosen cells' summed size. */
const TOLERANCE = 1e-12;

/** The unit that holds every typed cost exactly or, if some cost is not typed, a first fine one. */
export function chooseScale({ workspace: { kernels }, values }: Matrix): Scale {
  let decimals = 0;
  for (let at = 0; ; at += LANES) {
    at += kernels.findUntyped(values.byteOffset + at * 8, values.length - at, powerOfTen(decimals));
    if (at === values.length) return new Scale(decimals, true);
    for (let lane = 0; lane < LANES; lane++) decimals = Math.max(decimals, typedDecimals(values[at + lane]));
    if (decimals === Infinity) break;
  }
  const largest = kernels.largestOrdinary(values.byteOffset, values.length, STAND_IN_SIZE);
  return new Scale(Math.max(0, Math.floor(Math.log10(FIRST_UNITS) - Math.log10(largest))), false);
}

/**
 * A finer scale if rounding to this one could have hidden a better plan beyond the tolerance.
 * Rounding moves each of two plans by at most half a unit a pair.
 */
export function finerScale(scale: Scale, chosenCosts: Float64Array, costs: CostTable): Scale | undefined {
  if (scale.typed || chosenCosts.length === 0) return undefined;
  const size = chosenCosts.reduce((sum, cost) => sum + ordinarySize(cost), 0);
  const sizePerPair = size > 0 ? size / chosenCosts.length : leastNonzeroSize(costs);
  const decimals = Math.ceil(-Math.log10(TOLERANCE) - Math.log10(sizePerPair));
  return decimals > scale.decimals ? new Scale(decimals, false) : undefined;
}

function ordinarySize(cost: number): number {
  return Number.isInteger(cost) && Math.abs(cost) >= STAND_IN_SIZE ? 0 : Math.abs(cost);
}

function leastNonzeroSize(costs: CostTable): number {
  const row = new Float64Array(costs.tasks);
  let least = Infinity;
  for (let worker = 0; worker < costs.workers; worker++) {
    costs.readRow(worker, row, 0);
    for (const cost of row) if (cost !== 0) least = Math.min(least, Math.abs(cost));
  }
  return least;
}

/** How many decimals the cost was typed with; Infinity if it has more than 12 digits. */
function typedDecimals(cost: number): number {
  if (cost === Math.floor(cost)) return 0;
  for (let decimals = 0; Math.abs(cost) * powerOfTen(decimals) < 1e12; decimals++) {
    const factor = powerOfTen(decimals);
    if (isNearlyWhole(cost * factor) || isDustyDifference(cost, factor)) return decimals;
  }
  return Infinity;
}

/**
 * A difference such as 1234.56 - 1234.5 keeps the dust of its operands, which is large beside the result.
 * It shows in the result's binary digits, which stop where the dust begins.
 */
function isDustyDifference(cost: number, factor: number): boolean {
  const dust = Math.abs(cost - nearest(cost * factor) / factor);
  if (dust > Math.min(1e-8 / factor, 2e-10) || dust < 1e-18) return false;
  return cost % 2 ** Math.ceil(Math.log2(dust / 2)) === 0;
}
