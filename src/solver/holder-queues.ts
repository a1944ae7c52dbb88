import { Heap } from "./heap";

/** A column that takes no more pairs than this is quicker to look through in full. */
const FEW_HOLDERS = 8;

/**
 * Where columns take many pairs: each one's slots, the cheapest to move first, so that a search meets only those at the
 * margin. A key is the row's potential minus the cell's cost. Row potentials only rise, so an old key is a lower bound.
 */
export class HolderQueues {
  /** The slots that the present search has taken out. */
  readonly taken: number[] = [];
  private readonly queues: Heap[];
  private added = 0;

  private constructor(columns: number) {
    this.queues = Array.from({ length: columns }, () => new Heap());
  }

  /** Undefined where the columns would hold too few to need queues. */
  static for(columnLimits: Int32Array, pairs: number): HolderQueues | undefined {
    const isCrowded = pairs > columnLimits.length && columnLimits.some((limit) => limit > FEW_HOLDERS);
    return isCrowded ? new HolderQueues(columnLimits.length) : undefined;
  }

  add(column: number, key: number, slot: number): void {
    // Keys are whole, so a rising fraction sends a slot behind its equals. Else every search would meet the same ones.
    this.queues[column].push(key + (this.added++ % 2 ** 31) / 2 ** 32, slot);
  }

  leastKey(column: number): number {
    const queue = this.queues[column];
    return queue.size > 0 ? Math.floor(queue.leastKey) : Infinity;
  }

  /** Only while `leastKey` is finite. */
  take(column: number): number {
    const slot = this.queues[column].pop();
    this.taken.push(slot);
    return slot;
  }
}
