import { BitMatrix, lowestBit } from "./bit-matrix";
import { chooseScale, finerScale } from "./choose-scale";
import { bestWorstCost, withDust } from "./fair";
import { claimWorkspace } from "./kernels/workspace";
import { Matrix } from "./matrix";
import { MostPairs } from "./most-pairs";
import { hidePins, pairAt, type Part, readPart, splitAtCover, wholeTable } from "./part";
import type { CostTable, Pair, Plan, Problem } from "./problem";
import type { Scale } from "./scale";
import { type Potentials, type SolvedPart, solvePart } from "./solve-part";
import { earliestPlan, type FreeMoves, hasOtherPlan } from "./ties";

/** The best plan, with the proof that it is. */
export interface Solution extends Plan {
  readonly problem: Problem;
  readonly scale: Scale;
  /** A fair goal allows no cost above this, once negated for maximising. */
  readonly cutoff: number;
  /** Between them, every worker and task once. */
  readonly parts: readonly (Part & Potentials)[];
  readonly freeMoves: FreeMoves;
}

/** What is settled before costs are compared: which cells are allowed, and the parts that can be solved apart. */
interface Layout {
  readonly cutoff: number;
  readonly parts: readonly Part[];
  /** Pairs that are in every plan and in no part. */
  readonly fixed: readonly Pair[];
}

/** The plan with the most pairs, then under a fair goal the best worst cell, then the best total, then the earliest. */
export function solve(problem: Problem): Solution {
  const whole = wholeTable(problem);
  const read = (part: Part): Matrix =>
    readPart(claimWorkspace(Matrix.bytesToSolve(part.rows.length, part.columns.length)), part, problem);

  let unspoilt: Matrix | undefined = read(whole);
  let scale = chooseScale(unspoilt);
  hidePins(unspoilt, whole, problem);
  const layout = layOut(problem, whole, unspoilt, scale);

  // Solving overwrites the matrix, so only the first solve of an unsplit table can use the one at hand.
  const costsOf = (part: Part): Matrix => {
    const matrix = part === whole && unspoilt ? unspoilt : read(part);
    unspoilt = undefined;
    hidePins(matrix, part, problem);
    return matrix;
  };
  for (;;) {
    const { pairs, parts, freeMoves } = solveParts(problem, layout, scale, costsOf);
    const chosenCosts = costsAt(problem.costs, pairs);
    const finer = finerScale(scale, chosenCosts, problem.costs);
    if (!finer)
      return { problem, scale, cutoff: layout.cutoff, parts, freeMoves, pairs, total: scale.sum(chosenCosts) };
    scale = finer;
  }
}

/** Whether another plan is just as good. */
export function hasTie({ freeMoves, pairs }: Solution): boolean {
  return hasOtherPlan(freeMoves, pairs);
}

export function costsAt(costs: CostTable, pairs: ArrayLike<Pair>): Float64Array {
  const values = new Float64Array(pairs.length);
  for (let index = 0; index < pairs.length; index++) {
    values[index] = costs.at(Math.floor(pairs[index] / costs.tasks), pairs[index] % costs.tasks);
  }
  return values;
}

function layOut(problem: Problem, whole: Part, matrix: Matrix, scale: Scale): Layout {
  const { costs, pins, maximize } = problem;
  const flow = new MostPairs(matrix, whole.rowLimits, whole.columnLimits);
  let cutoff = Number.MAX_VALUE;
  flow.place(cutoff);
  if (problem.fair) {
    const worstPin = costsAt(costs, pins).reduce((worst, cost) => Math.max(worst, maximize ? -cost : cost), -Infinity);
    cutoff = withDust(Math.max(worstPin, bestWorstCost(matrix, flow)), scale);
    flow.place(cutoff);
  }
  if (flow.placed === flow.wanted) return { cutoff, parts: [whole], fixed: pins };
  const { parts, between } = splitAtCover(whole, flow, costs.tasks);
  return { cutoff, parts, fixed: between.concat(pins) };
}

function solveParts(
  { costs, workerLimits, taskLimits }: Problem,
  layout: Layout,
  scale: Scale,
  costsOf: (part: Part) => Matrix,
): Pick<Solution, "pairs" | "parts" | "freeMoves"> {
  const freeMoves: FreeMoves = {
    cells: new BitMatrix(costs.workers, costs.tasks),
    workerLimits: new Int32Array(costs.workers),
    taskLimits: new Int32Array(costs.tasks),
  };
  const pairs = layout.fixed.slice();
  const parts = layout.parts.map((part) => {
    const solved = solvePart(part, () => costsOf(part), scale, layout.cutoff);
    solved.solver.holders.forEach((row, column) => pairs.push(pairAt(part, row, column, costs.tasks)));
    markFreeCells(freeMoves.cells, part, solved);
    const [free, limits] = part.rowsAreWorkers
      ? [freeMoves.taskLimits, taskLimits]
      : [freeMoves.workerLimits, workerLimits];
    for (let column = 0; column < part.columns.length; column++) {
      if (solved.solver.columnPotential[column] === 0) free[part.columns[column]] = limits[part.columns[column]];
    }
    return { ...part, ...solved.potentials };
  });
  return { pairs: earliestPlan(freeMoves, pairs), parts, freeMoves };
}

/** Marks the part's cells whose reduced cost is 0. */
function markFreeCells(cells: BitMatrix, part: Part, { matrix, solver }: SolvedPart): void {
  const { workspace, values, stride } = matrix;
  const { rowPotential, columnPotential } = solver;
  const mark = (row: number, column: number, isFree: boolean): void => {
    const worker = part.rowsAreWorkers ? part.rows[row] : part.columns[column];
    const task = part.rowsAreWorkers ? part.columns[column] : part.rows[row];
    if (isFree) cells.set(worker, task);
    else cells.clear(worker, task);
  };
  const bits = workspace.int32(Math.ceil(stride / 32)).fill(0);
  const isSameShape = part.rowsAreWorkers && matrix.columns === cells.columns;
  for (let row = 0; row < matrix.rows; row++) {
    workspace.kernels.markAtMost(
      matrix.address(row),
      columnPotential.byteOffset,
      stride,
      rowPotential[row],
      bits.byteOffset,
    );
    for (let word = 0; word < bits.length; word++) {
      if (isSameShape) cells.words[part.rows[row] * cells.wordsPerRow + word] = bits[word];
      else for (let rest = bits[word]; rest !== 0; rest &= rest - 1) mark(row, word * 32 + lowestBit(rest), true);
    }
  }
  // Only a chosen cell can be below 0, and then it must stay.
  solver.holders.forEach((row, column) => {
    if (values[row * stride + column] - columnPotential[column] < rowPotential[row]) mark(row, column, false);
  });
}
