import type { CostTable } from "../../solver";
import type { Cell, Range } from "../cells";
import type { CostCells } from "./cost-cells";
import type { Side } from "./side";

// V8 stores whole numbers, fractions and mixed cells in three kinds of array. An index expression that has met several
// kinds converts the caller's arrays to the widest: 16 bytes and 70 ns for each fraction. So rows of numbers get an
// index expression for each kind, and all others go through `.at`, which is slower but converts nothing.

/** Below this, finding out what a row holds takes longer than reading it. */
const LONG_ROW = 16;

/** The solver's view of a range. A cell is checked as it is read, so that the costs are passed over once. */
export class RangeCosts implements CostTable {
  readonly workers: number;
  readonly tasks: number;
  private expectNumbersOnly: boolean;

  constructor(
    private readonly cells: Range,
    private readonly workerSide: Side,
    private readonly taskSide: Side,
    private readonly unusual: CostCells,
  ) {
    this.workers = workerSide.count;
    this.tasks = taskSide.count;
    this.expectNumbersOnly = this.tasks >= LONG_ROW && this.tasks === cells[0].length;
  }

  readRow(worker: number, into: Float64Array, start: number): void {
    const row = this.workerSide.line(worker);
    const cells = this.cells[row];
    this.expectNumbersOnly &&= copyNumbers(cells, into, start);
    if (this.expectNumbersOnly) return;
    const { first, lines } = this.taskSide;
    for (let task = 0, tasks = this.tasks; task < tasks; task++) {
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

/** Copies a row of finite numbers, or gives up and returns false. */
function copyNumbers(cells: readonly Cell[], into: Float64Array, start: number): boolean {
  if (cells.includes(null) || cells.includes("")) return false;
  const whole = Number.isInteger(cells.at(0)) && Number.isInteger(cells.at(1)) && Number.isInteger(cells.at(-1));
  return whole ? copyWholeNumbers(cells, into, start) : copyFractions(cells, into, start);
}

function copyWholeNumbers(cells: readonly Cell[], into: Float64Array, start: number): boolean {
  for (let column = 0; column < cells.length; column++) {
    const cell = cells[column];
    if (typeof cell !== "number" || cell - cell !== 0) return false;
    into[start + column] = cell;
  }
  return true;
}

/** The same as `copyWholeNumbers`, on purpose: see the top of the file. */
function copyFractions(cells: readonly Cell[], into: Float64Array, start: number): boolean {
  for (let column = 0; column < cells.length; column++) {
    const cell = cells[column];
    if (typeof cell !== "number" || cell - cell !== 0) return false;
    into[start + column] = cell;
  }
  return true;
}
