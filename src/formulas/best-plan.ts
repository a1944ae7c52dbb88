import { type CostTable, type Plan, type Problem, type Solution, solve } from "../solver";
import type { Reading } from "./reader/reading";
import { noNumberError } from "./reader/table";
import { figure } from "./layout";

/** Solves, and refuses a table without a number or a total too large for one. */
export function bestPlan({ problem }: Reading): Solution {
  const solution = solve(problem);
  if (solution.pairs.length === 0 && !hasNumber(problem.costs)) throw noNumberError();
  figure(solution.total);
  return solution;
}

/** How many pairs the limits leave room for. A plan with fewer is partial. */
export function pairsWanted({ workerLimits, taskLimits }: Problem): number {
  return Math.min(room(workerLimits, present(taskLimits)), room(taskLimits, present(workerLimits)));
}

export function totalLabel(problem: Problem, plan: Plan): string {
  const wanted = pairsWanted(problem);
  return plan.pairs.length < wanted ? `Partial total (${plan.pairs.length} of ${wanted} placed)` : "Total";
}

function present(limits: Int32Array): number {
  return room(limits, 1);
}

function room(limits: Int32Array, most: number): number {
  let sum = 0;
  for (let index = 0; index < limits.length; index++) sum += Math.min(limits[index], most);
  return sum;
}

function hasNumber(costs: CostTable): boolean {
  const row = new Float64Array(costs.tasks);
  for (let worker = 0; worker < costs.workers; worker++) {
    costs.readRow(worker, row, 0);
    if (row.some(Number.isFinite)) return true;
  }
  return false;
}
