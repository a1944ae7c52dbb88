import type { CostTable } from "../../solver";
import type { Cell, Range } from "../cells";
import type { CostCells } from "./cost-cells";
import type { Side } from "./side";

// V8 stores whole numbers, fractions and mixed cells in three kinds of array. An index expression that has met several
// kinds converts the caller's arrays to the widest, which is free for whole numbers but takes 16 bytes and 70 ns for
// each fraction. So each kind of row gets a loop of its own. `.at` is slower, but converts nothing.

/** Below this, finding out what a row holds takes longer than reading it. */
const LONG_ROW = 8;

/** The solver's view of a range. A cell is checked as it is read, so that the costs are passed over once. */
export class RangeCosts implements CostTable {
  readonly workers: number;
  readonly tasks: number;

  constructor(
    private readonly cells: Range,
    private readonly workerSide: Side,
    private readonly taskSide: Side,
    private readonly unusual: CostCells,
  ) {
    this.workers = workerSide.count;
    this.tasks = taskSide.count;
  }

  readRow(worker: number, into: Float64Array, start: number): void {
    const row = this.workerSide.line(worker);
    const cells = this.cells[row];
    const { first, lines } = this.taskSide;
    const { tasks } = this;
    const copy = tasks < LONG_ROW || lines !== undefined ? undefined : copierFor(cells);
    for (let task = copy?.(cells, first, tasks, into, start) ?? 0; task < tasks; task++) {
      const column = lines === undefined ? first + task : lines[task];
      const cell = cells.at(column);
      // The difference is NaN for NaN and for both infinities.
      if (typeof cell === "number" && cell - cell === 0) into[start + task] = cell;
      else if (cell === null || cell === "" || cell === Infinity) into[start + task] = Infinity;
      else into[start + task] = this.unusual.cost(row, column);
    }
  }

  at(worker: number, task: number): number {
    const row = this.workerSide.line(worker);
    const column = this.taskSide.line(task);
    const cell = this.cells[row].at(column);
    return typeof cell === "number" && Number.isFinite(cell) ? cell : this.unusual.cost(row, column);
  }
}

/** Goes by what the row seems to hold. V8 searches an array of fractions in no time, but not one of whole numbers. */
function copierFor(cells: readonly Cell[]): typeof copyMixed {
  if (typeof cells.at(0) !== "number") return copyMixed;
  const looksWhole = Number.isInteger(cells.at(0)) && Number.isInteger(cells.at(1)) && Number.isInteger(cells.at(-1));
  if (looksWhole) return copyWholeNumbers;
  return cells.includes(null) || cells.includes("") ? copyMixed : copyFractions;
}

function copyWholeNumbers(
  cells: readonly Cell[],
  first: number,
  count: number,
  into: Float64Array,
  start: number,
): number {
  for (let index = 0; index < count; index++) {
    const cell = cells[first + index];
    if (typeof cell !== "number" || cell - cell !== 0) return index;
    into[start + index] = cell;
  }
  return count;
}

/** Copies numbers and blanks up to the first cell that is neither, and returns how many. */
function copyMixed(cells: readonly Cell[], first: number, count: number, into: Float64Array, start: number): number {
  for (let index = 0; index < count; index++) {
    const cell = cells[first + index];
    if (cell === null) into[start + index] = Infinity;
    else if (typeof cell === "number" && cell - cell === 0) into[start + index] = cell;
    else if (cell === "") into[start + index] = Infinity;
    else return index;
  }
  return count;
}

/** Copies a row of finite numbers, else returns 0. Four a turn is a third faster; the last turn may overlap. */
function copyFractions(
  cells: readonly Cell[],
  first: number,
  count: number,
  into: Float64Array,
  start: number,
): number {
  let sum = 0;
  for (let next = 0; next < count; next += 4) {
    const index = Math.min(next, count - 4);
    const a = cells[first + index];
    const b = cells[first + index + 1];
    const c = cells[first + index + 2];
    const d = cells[first + index + 3];
    if (typeof a !== "number" || typeof b !== "number" || typeof c !== "number" || typeof d !== "number") return 0;
    into[start + index] = a;
    into[start + index + 1] = b;
    into[start + index + 2] = c;
    into[start + index + 3] = d;
    sum += a + b + (c + d);
  }
  return Number.isFinite(sum) ? count : 0;
}
