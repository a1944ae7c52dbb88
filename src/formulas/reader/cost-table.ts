import type { CostTable } from "../../solver";
import type { Range } from "../cells";
import type { CostCells } from "./cost-cells";
import type { Side } from "./side";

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
    for (let task = 0, tasks = this.tasks; task < tasks; task++) {
      const column = lines === undefined ? first + task : lines[task];
      const cell = cells[column];
      // The difference is NaN for NaN and for both infinities.
      if (typeof cell === "number" && cell - cell === 0) into[start + task] = cell;
      else if (cell === null || cell === "") into[start + task] = Infinity;
      else into[start + task] = this.unusual.cost(row, column);
    }
  }

  at(worker: number, task: number): number {
    const row = this.workerSide.line(worker);
    const column = this.taskSide.line(task);
    const cell = this.cells[row][column];
    return typeof cell === "number" && cell - cell === 0 ? cell : this.unusual.cost(row, column);
  }
}
