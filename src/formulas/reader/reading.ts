import type { Problem } from "../../solver";
import { type Call, type Signature, SOLVING_PARAMETERS } from "../call";
import { FormulaError } from "../errors";
import { Grid } from "./grid";
import { readLimits } from "./limits";
import { type Goal, readGoal, readLabels } from "./options";
import { readPins } from "./pins";
import { Table } from "./table";

/** A formula's arguments, checked. The cost cells alone are checked later, as they are read. */
export interface Reading {
  readonly table: Table;
  readonly goal: Goal;
  readonly problem: Problem;
}

/** A parameter that is not in the signature takes its default. */
export function readArguments(call: Call, signature: Signature = SOLVING_PARAMETERS): Reading {
  const goal = readGoal(new Grid(call, signature, "goal"));
  const table = new Table(new Grid(call, signature, "costs"), readLabels(new Grid(call, signature, "labels")));
  const { workers, tasks, costs } = table;
  const workerLimits = readLimits(new Grid(call, signature, "worker_limit"), workers, tasks.count);
  const taskLimits = readLimits(new Grid(call, signature, "task_limit"), tasks, workers.count);
  const pins = readPins(new Grid(call, signature, "pins"), table, workerLimits, taskLimits);
  const maximize = goal === "max" || goal === "maximin";
  const fair = goal === "minimax" || goal === "maximin";
  return { table, goal, problem: { costs, maximize, fair, workerLimits, taskLimits, pins } };
}

/** For the formulas whose figures are about the total alone. */
export function requireTotalGoal({ goal, problem }: Reading, formula: string): void {
  if (!problem.fair) return;
  throw new FormulaError(
    "#VALUE!",
    `${formula} is about the total, so it does not take the goal "${goal}". Use "min" or "max".`,
    { argument: SOLVING_PARAMETERS.indexOf("goal"), row: 0, column: 0 },
  );
}
