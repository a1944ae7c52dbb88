import { float64s } from "./arrays";
import { assign } from "./assign";
import type { Hungarian } from "./hungarian";
import type { Matrix } from "./matrix";
import type { Part } from "./part";
import { divideRounded, EXACT_UNITS, type Scale } from "./scale";

/** In the scale's units, with the hub's at 0. */
export interface Potentials {
  readonly ofRows: Float64Array | readonly bigint[];
  readonly ofColumns: Float64Array | readonly bigint[];
}

/** The matrix holds the costs that the solver saw last, whose ties are exactly the part's. */
export interface SolvedPart {
  readonly matrix: Matrix;
  readonly solver: Hungarian;
  readonly potentials: Potentials;
}

/** `read` gives the part's costs afresh. Those above `cutoff` are not allowed. */
export function solvePart(part: Part, read: () => Matrix, scale: Scale, cutoff: number): SolvedPart {
  return solveAtOnce(part, read(), scale, cutoff) ?? solveByDigits(part, read, scale, cutoff);
}

/** Costs too large to be exact are lowered to a ceiling. A plan that avoids them even so is the best. */
function solveAtOnce(part: Part, matrix: Matrix, scale: Scale, cutoff: number): SolvedPart | undefined {
  const { values, stride } = matrix;
  if (scale.factor === Infinity) return undefined;
  const least = matrix.leastUnits ?? matrix.round(0, matrix.rows, scale.factor, cutoff);
  if (least <= -EXACT_UNITS) return undefined;
  const solver = assign({ matrix, rowLimits: part.rowLimits, columnLimits: part.columnLimits });
  if (!solver) return undefined;

  // A lowered cell that merely ties with the plan would be picked up by the tie rule, so potentials must stay clear.
  const { rowPotential, columnPotential } = solver;
  let isClear = true;
  for (let row = 0; row < matrix.rows; row++) isClear &&= rowPotential[row] < EXACT_UNITS;
  solver.holders.forEach((row, column) => (isClear &&= values[row * stride + column] < EXACT_UNITS));
  if (!isClear) return undefined;
  const ofColumns = float64s(matrix.columns);
  for (let column = 0; column < matrix.columns; column++) ofColumns[column] = columnPotential[column];
  return { matrix, solver, potentials: { ofRows: rowPotential, ofColumns } };
}

/**
 * For costs of any size: solves on their leading digits, takes the potentials off exactly, and goes on to the next
 * digits of what is left. After a round whose rounding was at most `error` a cell, no best plan differs from that
 * round's in a cell whose reduced cost is beyond `error` times the longest cycle. Such costs are cut down to that
 * `reach`, which is what makes room for more digits.
 */
function solveByDigits(part: Part, read: () => Matrix, scale: Scale, cutoff: number): SolvedPart {
  const longestCycle = 2 * (Math.min(part.rows.length, part.columns.length) + 1);
  const mostSteps = BigInt(Math.floor(2 ** 46 / longestCycle));
  const ofRows = new Array<bigint>(part.rows.length).fill(0n);
  const ofColumns = new Array<bigint>(part.columns.length).fill(0n);
  let matrix = read();
  let reach = scale.units(
    matrix.values.reduce((most, cost) => (cost > cutoff ? most : Math.max(most, cost, -cost)), 0),
  );
  for (;;) {
    let step = 1n;
    while (reach / step > mostSteps) step *= 10n;
    const steps = reach / step + 1n;

    // The solver starts level with the hub, so the part of a column's potential within reach stays in its costs.
    const kept = ofColumns.map((potential) => Math.max(Number(potential / step), -Number(steps)));
    const error = keepNextDigits(matrix, scale, cutoff, { ofRows, ofColumns, kept, step, reach: steps * step });
    const solver = assign({ matrix, rowLimits: part.rowLimits, columnLimits: part.columnLimits });
    if (!solver) throw new Error("The solver's numbers outgrew the range that they were cut to.");
    ofRows.forEach((_, row) => (ofRows[row] += BigInt(solver.rowPotential[row]) * step));
    kept.forEach((start, column) => (ofColumns[column] += BigInt(solver.columnPotential[column] - start) * step));
    if (step === 1n) return { matrix, solver, potentials: { ofRows, ofColumns } };
    reach = 2n * BigInt(longestCycle) * error;
    matrix = read();
  }
}

interface Digits {
  readonly ofRows: readonly bigint[];
  readonly ofColumns: readonly bigint[];
  readonly kept: readonly number[];
  readonly step: bigint;
  readonly reach: bigint;
}

/** Replaces each cost by its reduced cost in whole steps. Returns the greatest rounding error. */
function keepNextDigits(matrix: Matrix, scale: Scale, cutoff: number, digits: Digits): bigint {
  const { ofRows, ofColumns, kept, step, reach } = digits;
  const { values, stride } = matrix;
  const [steps, lowestReach] = [Number(reach / step), -reach];
  let [lowestError, highestError] = [0n, 0n];
  for (let row = 0; row < matrix.rows; row++) {
    for (let column = 0, at = row * stride; column < matrix.columns; column++, at++) {
      if (values[at] > cutoff) {
        values[at] = Infinity;
        continue;
      }
      const reduced = scale.units(values[at]) - ofRows[row] - ofColumns[column];
      if (reduced > reach) values[at] = kept[column] + steps;
      else if (reduced < lowestReach) values[at] = kept[column] - steps;
      else {
        const rounded = divideRounded(reduced, step);
        const error = reduced - rounded * step;
        if (error < lowestError) lowestError = error;
        if (error > highestError) highestError = error;
        values[at] = kept[column] + Number(rounded);
      }
    }
  }
  return highestError > -lowestError ? highestError : -lowestError;
}
