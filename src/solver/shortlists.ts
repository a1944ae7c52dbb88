import { type Address, LANES } from "./kernels/kernels";
import type { Matrix } from "./matrix";

const MOST_ENTRIES = 16;

/** Listing what is below the sixth of the eight lane minima gives about nine entries. */
const BOUNDING_LANE = 5;

/**
 * Each row's few cheapest open cells, with a bound: no other cell of the row has a lower net cost.
 * Column potentials only fall, so net costs only rise and a bound stays true until the row is looked at again.
 */
export class Shortlists {
  readonly width: number;
  /** By row. */
  readonly length: Int32Array;
  readonly bound: Float64Array;
  /** By `row * width + entry`. */
  readonly column: Int32Array;
  readonly cost: Float64Array;
  /** Where kernels list columns. */
  readonly found: Int32Array;
  private readonly minima: Float64Array;
  private readonly potentialsAt: Address;
  private readonly minimaAt: Address;
  private readonly foundAt: Address;

  constructor(
    private readonly matrix: Matrix,
    private readonly potentials: Float64Array,
  ) {
    this.width = Math.min(MOST_ENTRIES, matrix.columns);
    this.length = new Int32Array(matrix.rows);
    this.bound = new Float64Array(matrix.rows);
    this.column = new Int32Array(matrix.rows * this.width);
    this.cost = new Float64Array(matrix.rows * this.width);
    this.found = matrix.workspace.int32(matrix.stride);
    this.minima = matrix.workspace.float64(LANES);
    this.potentialsAt = potentials.byteOffset;
    this.minimaAt = this.minima.byteOffset;
    this.foundAt = this.found.byteOffset;
  }

  /** Lists the row afresh, and returns its least net cost. */
  refresh(row: number): number {
    const { matrix, minima, found, width } = this;
    const { kernels } = matrix.workspace;
    const { values, stride } = matrix;
    kernels.laneMinima(matrix.address(row), this.potentialsAt, stride, this.minimaAt);
    const bound = matrix.columns <= width ? Infinity : minima[BOUNDING_LANE];
    const count =
      bound > minima[0] ? kernels.listBelow(matrix.address(row), this.potentialsAt, stride, bound, this.foundAt) : 0;
    this.bound[row] = bound;
    this.length[row] = 0;
    for (let index = 0; index < count; index++) this.add(row, found[index], values[row * stride + found[index]]);
    return minima[0];
  }

  /** Takes in a cell that has become open. A full list leaves out its dearest cell and lowers the bound to it. */
  add(row: number, column: number, cost: number): void {
    const { potentials, width } = this;
    let dearest = cost - potentials[column];
    if (dearest >= this.bound[row]) return;
    let place = row * width + this.length[row];
    if (this.length[row] < width) {
      this.length[row]++;
    } else {
      const end = place;
      for (let entry = row * width; entry < end; entry++) {
        const net = this.cost[entry] - potentials[this.column[entry]];
        if (net <= dearest) continue;
        dearest = net;
        place = entry;
      }
      this.bound[row] = Math.min(this.bound[row], dearest);
      if (place === end) return;
    }
    this.column[place] = column;
    this.cost[place] = cost;
  }

  /** Drops a cell that has been chosen. */
  remove(row: number, column: number): void {
    const last = row * this.width + this.length[row] - 1;
    for (let entry = row * this.width; entry <= last; entry++) {
      if (this.column[entry] !== column) continue;
      this.column[entry] = this.column[last];
      this.cost[entry] = this.cost[last];
      this.length[row]--;
      return;
    }
  }
}
