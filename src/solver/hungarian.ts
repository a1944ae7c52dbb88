import { Heap } from "./heap";
import { Holders, NONE, sumOf } from "./holders";
import type { Matrix } from "./matrix";
import { Shortlists } from "./shortlists";

/** Up to here, any sum of a cost, a distance and two potentials is exact. */
const EXACT_POTENTIAL = 2 ** 51;

/** Stands for a row in `reachedFrom`, when a column was reached through the hub. */
const FROM_HUB = -2;

/** A heap entry is `index * KINDS + kind`. */
const [COLUMN, ROW, REST_OF_ROW, HUB, KINDS] = [0, 1, 2, 3, 4];

/** Every row must get its limit in full, and can; a column takes at most its own. Costs are whole numbers. */
export interface Assignment {
  readonly matrix: Matrix;
  readonly rowLimits: Int32Array;
  readonly columnLimits: Int32Array;
}

/**
 * Kuhn's method by shortest augmenting paths, as a flow with one unit for each cell.
 *
 * A cell's reduced cost is its cost minus its row's and its column's potential. Throughout:
 * - an open cell's reduced cost is at least 0, and a chosen cell's at most 0;
 * - each column has promised a quota of pairs to the hub, where all flow ends. A column whose potential is below the
 *   hub's has promised its whole limit, and one whose potential is above it nothing.
 *
 * So when every row is placed the plan is the best, and the potentials prove it. Any starting potentials will do.
 * While a cell is chosen the matrix holds Infinity there, which keeps it out of the kernels' scans.
 */
export class Hungarian {
  readonly holders: Holders;
  readonly rowPotential: Float64Array;
  readonly columnPotential: Float64Array;
  /** Roughly, how many cells have been looked at. */
  effort = 0;
  /** False once a number has grown too large to be exact. */
  isExact = true;

  private readonly matrix: Matrix;
  private readonly columnLimits: Int32Array;
  private readonly shortlists: Shortlists;
  private readonly chosenCost: Float64Array;
  private readonly quota: Int32Array;
  private unpromised: number;
  private hubPotential = 0;
  private firstWithRoom = 0;

  // One search.
  private readonly heap = new Heap();
  private readonly columnDistance: Float64Array;
  private readonly rowDistance: Float64Array;
  private readonly reachedFrom: Int32Array;
  private readonly reachedThrough: Int32Array;
  private readonly refreshed: Uint8Array;
  private readonly reachedColumns: Int32Array;
  private readonly reachedRows: Int32Array;
  private columnsReached = 0;
  private rowsReached = 0;
  private hubDistance = Infinity;
  private hubReachedFrom = NONE;
  private end = NONE;
  private endDistance = Infinity;

  /** The columns with a negative starting potential must have no more room between them than the rows need. */
  constructor({ matrix, rowLimits, columnLimits }: Assignment, startingPotentials?: Float64Array) {
    const { workspace, rows, columns, stride } = matrix;
    this.matrix = matrix;
    this.columnLimits = columnLimits;
    this.unpromised = sumOf(rowLimits);
    this.holders = new Holders(columns, this.unpromised);
    this.chosenCost = new Float64Array(this.unpromised);
    this.rowPotential = new Float64Array(rows);
    this.columnPotential = workspace.float64(stride).fill(0);
    this.shortlists = new Shortlists(matrix, this.columnPotential);
    this.quota = new Int32Array(columns);
    this.columnDistance = workspace.float64(stride).fill(Infinity);
    this.rowDistance = new Float64Array(rows).fill(Infinity);
    this.reachedFrom = new Int32Array(columns);
    this.reachedThrough = new Int32Array(rows);
    this.refreshed = new Uint8Array(rows);
    this.reachedColumns = new Int32Array(columns);
    this.reachedRows = new Int32Array(rows);
    startingPotentials?.forEach((potential, column) => {
      this.columnPotential[column] = potential;
      if (potential < 0) this.unpromised -= this.quota[column] = columnLimits[column];
    });
  }

  /** Must come before the row's first `place`. */
  admit(row: number, limit: number): void {
    const least = this.shortlists.refresh(row);
    this.rowPotential[row] = limit > 0 ? least : Math.min(least, 0);
  }

  /** Gives the row one more pair, by the cheapest chain of moves. */
  place(row: number): void {
    this.reachRow(row, 0, NONE);
    this.findTiedRoom(row);
    if (this.end === NONE) this.scanShortlist(row, 0);
    this.search();
    // With no end in reach, which only inexact numbers can cause, the distance is Infinity.
    if (this.endDistance <= EXACT_POTENTIAL) {
      this.movePotentials();
      this.swapAlongPath();
    } else this.isExact = false;
    this.forgetSearch();
  }

  /** Puts the chosen costs back in the matrix, and the hub's potential at 0. */
  finish(): void {
    const { matrix, columnPotential, rowPotential, hubPotential } = this;
    this.holders.forEach((row, column, slot) => (matrix.values[row * matrix.stride + column] = this.chosenCost[slot]));
    for (let row = 0; row < matrix.rows; row++) this.checkExact((rowPotential[row] += hubPotential));
    for (let column = 0; column < matrix.columns; column++) {
      columnPotential[column] = Math.min(columnPotential[column] - hubPotential, 0);
    }
  }

  private hasRoom(column: number): boolean {
    const quota = this.quota[column];
    return this.holders.load[column] < quota || (this.unpromised > 0 && quota < this.columnLimits[column]);
  }

  /** When more cells tie than a shortlist holds, the leftmost with room is both quick and what the tie rule wants. */
  private findTiedRoom(row: number): void {
    const { matrix, columnPotential } = this;
    const least = this.rowPotential[row];
    if (this.shortlists.bound[row] > least) return;
    while (this.firstWithRoom < matrix.columns && !this.hasRoom(this.firstWithRoom)) this.firstWithRoom++;
    for (let column = this.firstWithRoom; column < matrix.columns; column++) {
      if (matrix.values[row * matrix.stride + column] - columnPotential[column] === least && this.hasRoom(column)) {
        return this.reachColumn(column, 0, row);
      }
    }
  }

  /** Dijkstra's search, until nothing is nearer than the nearest column with room. */
  private search(): void {
    const { heap } = this;
    while (heap.size > 0 && heap.leastKey < this.endDistance) {
      const distance = heap.leastKey;
      const entry = heap.pop();
      const kind = entry & (KINDS - 1);
      const index = (entry / KINDS) | 0;
      this.effort += 64;
      if (kind === COLUMN) {
        if (distance === this.columnDistance[index]) this.leaveColumn(index, distance);
      } else if (kind === ROW) {
        if (distance === this.rowDistance[index]) this.scanShortlist(index, distance);
      } else if (kind === REST_OF_ROW) this.scanRestOfRow(index);
      else if (distance === this.hubDistance) this.leaveHub();
    }
  }

  private reachColumn(column: number, distance: number, from: number): void {
    if (this.columnDistance[column] === Infinity) this.reachedColumns[this.columnsReached++] = column;
    this.columnDistance[column] = distance;
    this.reachedFrom[column] = from;
    if (this.hasRoom(column)) {
      this.end = column;
      this.endDistance = distance;
    } else this.heap.push(distance, column * KINDS + COLUMN);
  }

  private reachRow(row: number, distance: number, slot: number): void {
    if (this.rowDistance[row] === Infinity) this.reachedRows[this.rowsReached++] = row;
    this.rowDistance[row] = distance;
    this.reachedThrough[row] = slot;
  }

  private leaveColumn(column: number, distance: number): void {
    const { holders, rowPotential, rowDistance, chosenCost } = this;
    const base = distance + this.columnPotential[column];
    for (let slot = holders.first[column]; slot !== NONE && distance < this.endDistance; slot = holders.next[slot]) {
      const row = holders.row[slot];
      const onward = base + rowPotential[row] - chosenCost[slot];
      if (onward >= rowDistance[row] || onward >= this.endDistance) continue;
      this.reachRow(row, onward, slot);
      if (onward === distance) this.scanShortlist(row, onward);
      else this.heap.push(onward, row * KINDS + ROW);
    }
    if (this.quota[column] < this.columnLimits[column] && base - this.hubPotential < this.hubDistance) {
      this.hubDistance = base - this.hubPotential;
      this.hubReachedFrom = column;
      this.heap.push(this.hubDistance, HUB);
    }
  }

  /** One column takes over a promise from another. */
  private leaveHub(): void {
    const { columnPotential, columnDistance, quota } = this;
    for (let column = 0; column < quota.length; column++) {
      const distance = this.hubDistance + this.hubPotential - columnPotential[column];
      if (quota[column] > 0 && distance < columnDistance[column] && distance < this.endDistance) {
        this.reachColumn(column, distance, FROM_HUB);
      }
    }
  }

  private scanShortlist(row: number, rowDistance: number): void {
    const { shortlists, columnPotential, columnDistance } = this;
    const base = rowDistance - this.rowPotential[row];
    for (let entry = row * shortlists.width, end = entry + shortlists.length[row]; entry < end; entry++) {
      const column = shortlists.column[entry];
      const distance = base + shortlists.cost[entry] - columnPotential[column];
      if (distance < columnDistance[column] && distance < this.endDistance) this.reachColumn(column, distance, row);
    }
    const rest = Math.max(base + shortlists.bound[row], rowDistance);
    if (rest < this.endDistance) this.heap.push(rest, row * KINDS + REST_OF_ROW);
  }

  /** The search has passed the row's bound. A fresh shortlist usually serves; if not, the whole row is scanned. */
  private scanRestOfRow(row: number): void {
    const { matrix, shortlists, columnPotential } = this;
    const { values, stride } = matrix;
    this.effort += stride;
    if (!this.refreshed[row]) {
      this.refreshed[row] = 1;
      shortlists.refresh(row);
      return this.scanShortlist(row, this.rowDistance[row]);
    }
    const { found } = shortlists;
    const base = this.rowDistance[row] - this.rowPotential[row];
    const count = matrix.workspace.kernels.listNearer(
      matrix.address(row),
      columnPotential.byteOffset,
      stride,
      base,
      this.endDistance,
      this.columnDistance.byteOffset,
      found.byteOffset,
    );
    this.effort += count * 16;
    // Columns with room go first: the nearest of them keeps most of the others off the heap.
    for (let pass = 0; pass < 2; pass++) {
      for (let index = 0; index < count; index++) {
        const column = found[index];
        const distance = base + values[row * stride + column] - columnPotential[column];
        if (distance < this.endDistance && (pass > 0 || this.hasRoom(column))) this.reachColumn(column, distance, row);
      }
    }
  }

  private movePotentials(): void {
    const { endDistance } = this;
    for (let index = 0; index < this.columnsReached; index++) {
      const column = this.reachedColumns[index];
      this.checkExact((this.columnPotential[column] -= Math.max(endDistance - this.columnDistance[column], 0)));
    }
    for (let index = 0; index < this.rowsReached; index++) {
      const row = this.reachedRows[index];
      this.checkExact((this.rowPotential[row] += Math.max(endDistance - this.rowDistance[row], 0)));
    }
    this.checkExact((this.hubPotential -= Math.max(endDistance - this.hubDistance, 0)));
  }

  private checkExact(potential: number): void {
    if (Math.abs(potential) > EXACT_POTENTIAL) this.isExact = false;
  }

  private swapAlongPath(): void {
    const { holders, quota, shortlists, chosenCost } = this;
    const { values, stride } = this.matrix;
    let column = this.end;
    if (holders.load[column] === quota[column]) {
      quota[column]++;
      this.unpromised--;
    }
    while (column !== NONE) {
      const row = this.reachedFrom[column];
      if (row === FROM_HUB) {
        quota[column]--;
        quota[(column = this.hubReachedFrom)]++;
        continue;
      }
      shortlists.remove(row, column);
      const slot = this.reachedThrough[row];
      const left = slot === NONE ? NONE : holders.column[slot];
      if (slot !== NONE) {
        values[row * stride + left] = chosenCost[slot];
        shortlists.add(row, left, chosenCost[slot]);
        holders.remove(slot);
      }
      chosenCost[holders.add(row, column)] = values[row * stride + column];
      values[row * stride + column] = Infinity;
      column = left;
    }
  }

  private forgetSearch(): void {
    while (this.columnsReached > 0) this.columnDistance[this.reachedColumns[--this.columnsReached]] = Infinity;
    while (this.rowsReached > 0) {
      const row = this.reachedRows[--this.rowsReached];
      this.rowDistance[row] = Infinity;
      this.refreshed[row] = 0;
    }
    this.heap.size = 0;
    this.hubDistance = this.endDistance = Infinity;
    this.end = NONE;
  }
}
