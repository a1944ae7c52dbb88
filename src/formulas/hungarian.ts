import type { Plan } from "../solver";
import { bestPlan, totalLabel } from "./best-plan";
import type { Call } from "./call";
import type { Result } from "./cells";
import { figure, rectangle, splitPair, tableShape } from "./layout";
import { readArguments, type Reading } from "./reader/reading";

export function hungarian(call: Call): Result {
  const reading = readArguments(call);
  return planMatrix(reading, bestPlan(reading));
}

/** The table's shape with 1 for each of the plan's pairs, then the total row. */
export function planMatrix({ table, problem }: Reading, plan: Plan): Result {
  const result = tableShape(table, 0);
  for (const pair of plan.pairs) {
    const { worker, task } = splitPair(table, pair);
    result[table.workers.line(worker)][table.tasks.line(task)] = 1;
  }
  result.push([totalLabel(problem, plan), figure(plan.total)]);
  return rectangle(result);
}
