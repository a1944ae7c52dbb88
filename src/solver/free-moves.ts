import { int32s } from "./arrays";
import { BitMatrix, lowestBit } from "./bit-matrix";
import { NONE } from "./holders";
import type { Part } from "./part";
import type { Problem } from "./problem";
import type { SolvedPart } from "./solve-part";

/** All that separates one best plan from the others: the moves that cost nothing. */
export interface FreeMoves {
  /** Workers by tasks: cells with a reduced cost of 0, which may enter or leave the plan. */
  readonly cells: BitMatrix;
  /** The most pairs of each worker and task whose number of pairs may change; 0 for the others. */
  readonly workerLimits: Int32Array;
  readonly taskLimits: Int32Array;
}

export function noFreeMoves({ costs: { workers, tasks } }: Problem): FreeMoves {
  return { cells: new BitMatrix(workers, tasks), workerLimits: int32s(workers), taskLimits: int32s(tasks) };
}

export function addFreeMoves(moves: FreeMoves, problem: Problem, part: Part, solved: SolvedPart): void {
  markOpenCells(moves.cells, part, solved);
  const { values, stride } = solved.matrix;
  const { holders, rowPotential, columnPotential } = solved.solver;
  const mayChange = part.rowsAreWorkers ? moves.taskLimits : moves.workerLimits;
  const limits = part.rowsAreWorkers ? problem.taskLimits : problem.workerLimits;
  for (let column = 0; column < part.columns.length; column++) {
    if (columnPotential[column] === 0) mayChange[part.columns[column]] = limits[part.columns[column]];
    // A chosen cell whose reduced cost is below 0 must stay.
    for (let slot = holders.first[column]; slot !== NONE; slot = holders.next[slot]) {
      const row = holders.row[slot];
      const isFree = values[row * stride + column] - columnPotential[column] === rowPotential[row];
      mark(moves.cells, part, row, column, isFree);
    }
  }
}

/** Marks the open cells whose reduced cost is 0, and perhaps chosen ones. */
function markOpenCells(cells: BitMatrix, part: Part, { matrix, solver }: SolvedPart): void {
  const { workspace, stride } = matrix;
  const { shortlists, rowPotential, columnPotential } = solver;
  const isSameShape = part.rowsAreWorkers && matrix.columns === cells.columns;
  let bits: Int32Array | undefined;
  for (let row = 0; row < matrix.rows; row++) {
    const tight = rowPotential[row];
    if (shortlists.bound[row] > tight) {
      for (let entry = row * shortlists.width, end = entry + shortlists.length[row]; entry < end; entry++) {
        const column = shortlists.column[entry];
        if (shortlists.cost[entry] - columnPotential[column] === tight) mark(cells, part, row, column, true);
      }
      continue;
    }
    bits ??= workspace.int32(Math.ceil(stride / 32)).fill(0);
    workspace.kernels.markAtMost(matrix.address(row), columnPotential.byteOffset, stride, tight, bits.byteOffset);
    if (isSameShape) cells.words.set(bits, part.rows[row] * cells.wordsPerRow);
    for (let word = 0; word < bits.length && !isSameShape; word++) {
      for (let rest = bits[word]; rest !== 0; rest &= rest - 1)
        mark(cells, part, row, word * 32 + lowestBit(rest), true);
    }
  }
}

function mark(cells: BitMatrix, part: Part, row: number, column: number, isFree: boolean): void {
  const worker = part.rowsAreWorkers ? part.rows[row] : part.columns[column];
  const task = part.rowsAreWorkers ? part.columns[column] : part.rows[row];
  if (isFree) cells.set(worker, task);
  else cells.clear(worker, task);
}
