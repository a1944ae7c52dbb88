import { int32s } from "./arrays";

export const NONE = -1;

/** The chosen pairs, as a linked list of rows for each column. A pair lives in a slot. */
export class Holders {
  /** By column: its first slot, and how many it has. */
  readonly first: Int32Array;
  readonly load: Int32Array;
  /** By slot. */
  readonly row: Int32Array;
  readonly column: Int32Array;
  readonly next: Int32Array;
  private readonly previous: Int32Array;
  private freeSlot = NONE;
  private slotsUsed = 0;

  constructor(columns: number, mostPairs: number) {
    this.first = int32s(columns).fill(NONE);
    this.load = int32s(columns);
    this.row = int32s(mostPairs);
    this.column = int32s(mostPairs);
    this.next = int32s(mostPairs);
    this.previous = int32s(mostPairs);
  }

  /** Reuses the slot that was removed last. */
  add(row: number, column: number): number {
    let slot = this.freeSlot;
    if (slot === NONE) slot = this.slotsUsed++;
    else this.freeSlot = this.next[slot];
    const head = this.first[column];
    this.row[slot] = row;
    this.column[slot] = column;
    this.next[slot] = head;
    this.previous[slot] = NONE;
    if (head !== NONE) this.previous[head] = slot;
    this.first[column] = slot;
    this.load[column]++;
    return slot;
  }

  remove(slot: number): void {
    const column = this.column[slot];
    const before = this.previous[slot];
    const after = this.next[slot];
    if (before === NONE) this.first[column] = after;
    else this.next[before] = after;
    if (after !== NONE) this.previous[after] = before;
    this.load[column]--;
    this.next[slot] = this.freeSlot;
    this.freeSlot = slot;
  }

  forEach(visit: (row: number, column: number, slot: number) => void): void {
    for (let column = 0; column < this.first.length; column++) {
      for (let slot = this.first[column]; slot !== NONE; slot = this.next[slot]) visit(this.row[slot], column, slot);
    }
  }
}

export function sumOf(counts: Int32Array): number {
  let sum = 0;
  for (let index = 0; index < counts.length; index++) sum += counts[index];
  return sum;
}
