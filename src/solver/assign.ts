import { auctionPotentials, suitsAuction } from "./auction";
import { sumOf } from "./holders";
import { type Assignment, Hungarian } from "./hungarian";

/** In scans of a whole row: what the plain method may spend for each pair placed, and for each still to place. */
const SCANS_PER_PLACED = 8;
const SCANS_PER_UNPLACED = 0.5;

/** Below this effort, an auction could not pay for its own set-up. */
const LEAST_EFFORT = 100_000;

/**
 * Solves an assignment, or gives undefined if its numbers grow too large to be exact. It starts plain, which is
 * quickest while augmenting paths are short, and starts again from an auction's prices once they grow long.
 */
export function assign(assignment: Assignment): Hungarian | undefined {
  const { workspace } = assignment.matrix;
  const mark = workspace.used;
  let solver = new Hungarian(assignment);
  if (!placeAll(solver, assignment, suitsAuction(assignment))) {
    workspace.used = mark;
    const potentials = auctionPotentials(assignment);
    workspace.used = mark;
    solver = new Hungarian(assignment, potentials);
    placeAll(solver, assignment, false);
  }
  return solver.isExact ? solver : undefined;
}

/** Returns false if it gave up for being slow. */
function placeAll(solver: Hungarian, { matrix, rowLimits }: Assignment, mayGiveUp: boolean): boolean {
  const scan = Math.max(matrix.stride, 256);
  let allowance = mayGiveUp ? LEAST_EFFORT + sumOf(rowLimits) * SCANS_PER_UNPLACED * scan : Infinity;
  const goesOn = (): boolean => solver.isExact && solver.effort <= allowance;
  let row = 0;
  for (; row < matrix.rows && goesOn(); row++) {
    solver.admit(row, rowLimits[row]);
    for (let pair = 0; pair < rowLimits[row] && solver.isExact; pair++) solver.place(row);
    allowance += rowLimits[row] * SCANS_PER_PLACED * scan;
  }
  solver.finish();
  return row === matrix.rows || !solver.isExact;
}
