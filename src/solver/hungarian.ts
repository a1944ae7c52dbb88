import { float64s, int32s } from "./arrays";
import { Heap } from "./heap";
import { HolderQueues } from "./holder-queues";
import { Holders, NONE, sumOf } from "./holders";
import type { Matrix } from "./matrix";
import { Shortlists } from "./shortlists";

/** Up to here, any sum of a cost, a distance and two potentials is exact. */
const EXACT_POTENTIAL = 2 ** 51;

/** A lower starting potential would leave the searches too little room to stay exact. */
export const LOWEST_START = -(2 ** 49);

/** A row with nowhere else to go has its potential raised no further than this. */
const HIGHEST_RAISE = 2 ** 49;

/** Stands for a row in `reachedFrom`, when a column was reached through the hub. */
const FROM_HUB = -2;

/** A heap entry is `index * KINDS + kind`. */
const [COLUMN, ROW, REST_OF_ROW, NEXT_HOLDER, HUB, KINDS] = [0, 1, 2, 3, 4, 8];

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
  readonly shortlists: Shortlists;
  readonly rowPotential: Float64Array;
  readonly columnPotential: Float64Array;
  /** Roughly, how many cells were looked at in searches that better starting potentials could have shortened. */
  effort = 0;
  /** False once a number has grown too large to be exact. */
  isExact = true;

  private readonly matrix: Matrix;
  private readonly columnLimits: Int32Array;
  private readonly queues: HolderQueues | undefined;
  private readonly chosenCost: Float64Array;
  private readonly quota: Int32Array;
  private unpromised: number;
  private hubPotential = 0;
  private firstWithRoom = 0;

  // One search.
  private readonly heap = new Heap();
  /** Columns with more holders at the present distance. They take turns, so that a dead end holds up no other. */
  private readonly turns: number[] = [];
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
    this.queues = HolderQueues.for(columnLimits, this.unpromised);
    this.chosenCost = float64s(this.unpromised);
    this.rowPotential = float64s(rows);
    this.columnPotential = workspace.float64(stride).fill(0);
    this.shortlists = new Shortlists(matrix, this.columnPotential);
    this.quota = int32s(columns);
    this.columnDistance = workspace.float64(stride).fill(Infinity);
    this.rowDistance = float64s(rows).fill(Infinity);
    this.reachedFrom = int32s(columns);
    this.reachedThrough = int32s(rows);
    this.refreshed = new Uint8Array(rows);
    this.reachedColumns = int32s(columns);
    this.reachedRows = int32s(rows);
    for (let column = 0; startingPotentials && column < columns; column++) {
      this.columnPotential[column] = startingPotentials[column];
      if (startingPotentials[column] < 0) this.unpromised -= this.quota[column] = columnLimits[column];
    }
  }

  /** Must come before the row's first `place`. */
  admit(row: number, limit: number): void {
    const least = this.shortlists.refresh(row);
    this.rowPotential[row] = limit > 0 ? least : Math.min(least, 0);
  }

  /** Gives the row one more pair, by the cheapest chain of moves. */
  place(row: number): void {
    this.reachRow(row, 0, NONE);
    this.findNearestRoom(row);
    if (this.endDistance > 0) {
      const { effort } = this;
      this.scanShortlist(row, 0);
      this.search();
      if (this.endDistance === 0) this.effort = effort;
    }
    // With no end in reach, which only inexact numbers can cause, the distance is Infinity.
    if (this.endDistance <= EXACT_POTENTIAL) {
      if (this.endDistance > 0) this.movePotentials();
      const added = this.swapAlongPath();
      if (this.queues) this.requeue(this.queues, added);
    } else this.isExact = false;
    this.forgetSearch();
  }

  /** Puts the chosen costs back in the matrix, and the hub's potential at 0. */
  finish(): void {
    const { matrix, columnPotential, rowPotential, hubPotential } = this;
    // Potentials that were raised for the queues go back down, since large ones would cost later sums their exactness.
    if (this.queues) this.holders.forEach((row) => (rowPotential[row] = -Infinity));
    this.holders.forEach((row, column, slot) => {
      matrix.values[row * matrix.stride + column] = this.chosenCost[slot];
      if (this.queues) rowPotential[row] = Math.max(rowPotential[row], this.chosenCost[slot] - columnPotential[column]);
    });
    for (let row = 0; row < matrix.rows; row++) {
      this.checkExact((rowPotential[row] += hubPotential));
      this.shortlists.bound[row] += hubPotential;
    }
    for (let column = 0; column < matrix.columns; column++) {
      columnPotential[column] = Math.min(columnPotential[column] - hubPotential, 0);
    }
  }

  private hasRoom(column: number): boolean {
    const quota = this.quota[column];
    return this.holders.load[column] < quota || (this.unpromised > 0 && quota < this.columnLimits[column]);
  }

  /**
   * The row's nearest column with room limits the search, and often makes it needless. Among equals, the leftmost is
   * what the tie rule will want.
   */
  private findNearestRoom(row: number): void {
    const { matrix, columnPotential, shortlists } = this;
    const least = this.rowPotential[row];
    let nearest = NONE;
    let nearestNet = Infinity;
    for (let entry = row * shortlists.width, end = entry + shortlists.length[row]; entry < end; entry++) {
      const column = shortlists.column[entry];
      const net = shortlists.cost[entry] - columnPotential[column];
      if (net >= nearestNet || !this.hasRoom(column)) continue;
      nearest = column;
      nearestNet = net;
    }
    if (nearest !== NONE) this.reachColumn(nearest, nearestNet - least, row);
    if (nearestNet === least || shortlists.bound[row] > least) return;
    // More cells tie than the shortlist holds.
    while (this.firstWithRoom < matrix.columns && !this.hasRoom(this.firstWithRoom)) this.firstWithRoom++;
    for (let column = this.firstWithRoom; column < matrix.columns; column++) {
      if (matrix.values[row * matrix.stride + column] - columnPotential[column] === least && this.hasRoom(column)) {
        return this.reachColumn(column, 0, row);
      }
    }
  }

  /** Dijkstra's search, until nothing is nearer than the nearest column with room. */
  private search(): void {
    const { heap, turns } = this;
    for (let distance = 0, turn = 0; distance < this.endDistance; this.effort += 64) {
      const next = heap.size > 0 ? heap.leastKey : Infinity;
      if (next > distance && turn < turns.length) {
        this.leaveByNextHolder(turns[turn++], distance);
        continue;
      }
      if ((distance = next) >= this.endDistance) break;
      const entry = heap.pop();
      const kind = entry & (KINDS - 1);
      const index = (entry / KINDS) | 0;
      if (kind === COLUMN) {
        if (distance === this.columnDistance[index]) this.leaveColumn(index, distance);
      } else if (kind === ROW) {
        if (distance === this.rowDistance[index]) this.scanShortlist(index, distance);
      } else if (kind === REST_OF_ROW) this.scanRestOfRow(index);
      else if (kind === NEXT_HOLDER) turns.push(index);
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
    const { holders } = this;
    const base = distance + this.columnPotential[column];
    if (this.queues) this.awaitNextHolder(this.queues, column, base, distance);
    else {
      for (let slot = holders.first[column]; slot !== NONE && distance < this.endDistance; slot = holders.next[slot]) {
        this.leaveBy(slot, base, distance);
      }
    }
    if (this.quota[column] < this.columnLimits[column] && base - this.hubPotential < this.hubDistance) {
      this.hubDistance = base - this.hubPotential;
      this.hubReachedFrom = column;
      this.heap.push(this.hubDistance, HUB);
    }
  }

  private leaveBy(slot: number, base: number, distance: number): void {
    const row = this.holders.row[slot];
    const onward = base + this.rowPotential[row] - this.chosenCost[slot];
    if (onward >= this.rowDistance[row] || onward >= this.endDistance) return;
    this.reachRow(row, onward, slot);
    if (onward === distance) this.scanShortlist(row, onward);
    else this.heap.push(onward, row * KINDS + ROW);
  }

  private awaitNextHolder(queues: HolderQueues, column: number, base: number, distance: number): void {
    const next = base + queues.leastKey(column);
    if (next <= distance) this.turns.push(column);
    else if (next < this.endDistance) this.heap.push(next, column * KINDS + NEXT_HOLDER);
  }

  private leaveByNextHolder(column: number, distance: number): void {
    const queues = this.queues as HolderQueues;
    const base = this.columnDistance[column] + this.columnPotential[column];
    this.leaveBy(queues.take(column), base, distance);
    this.awaitNextHolder(queues, column, base, distance);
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
    const rest = base + shortlists.bound[row];
    if (rest < this.endDistance) this.heap.push(rest > rowDistance ? rest : rowDistance, row * KINDS + REST_OF_ROW);
  }

  /** The search has passed the row's bound. A fresh shortlist usually serves; if not, the whole row is scanned. */
  private scanRestOfRow(row: number): void {
    const { matrix, shortlists, columnPotential } = this;
    const { stride } = matrix;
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
    this.reachFound(row, base, count);
  }

  /** Columns with room go first: the nearest of them keeps most of the others off the heap. */
  private reachFound(row: number, base: number, count: number): void {
    const { columnPotential } = this;
    const { values, stride } = this.matrix;
    const { found } = this.shortlists;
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
      const lead = endDistance - this.columnDistance[column];
      if (lead > 0) this.checkExact((this.columnPotential[column] -= lead));
    }
    for (let index = 0; index < this.rowsReached; index++) {
      const row = this.reachedRows[index];
      const lead = endDistance - this.rowDistance[row];
      if (lead > 0) this.checkExact((this.rowPotential[row] += lead));
    }
    if (endDistance > this.hubDistance) this.checkExact((this.hubPotential -= endDistance - this.hubDistance));
  }

  private checkExact(potential: number): void {
    if (Math.abs(potential) > EXACT_POTENTIAL) this.isExact = false;
  }

  /** Returns the one new slot. Each of the others moves with its row. */
  private swapAlongPath(): number {
    const { holders, quota, shortlists, chosenCost } = this;
    const { values, stride } = this.matrix;
    let column = this.end;
    if (holders.load[column] === quota[column]) {
      quota[column]++;
      this.unpromised--;
    }
    for (;;) {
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
      const added = holders.add(row, column);
      chosenCost[added] = values[row * stride + column];
      values[row * stride + column] = Infinity;
      if (left === NONE) return added;
      column = left;
    }
  }

  /** Each row's potential is first raised as far as its open cells allow, which sinks it in the queue. */
  private requeue(queues: HolderQueues, added: number): void {
    const { holders, rowPotential } = this;
    for (let slot: number | undefined = added; slot !== undefined; slot = queues.taken.pop()) {
      const row = holders.row[slot];
      rowPotential[row] = Math.max(rowPotential[row], Math.min(this.shortlists.least(row), HIGHEST_RAISE));
      queues.add(holders.column[slot], rowPotential[row] - this.chosenCost[slot], slot);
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
    if (this.queues) this.turns.length = 0;
    this.hubDistance = this.endDistance = Infinity;
    this.end = NONE;
  }
}
