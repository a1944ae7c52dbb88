import { float64s, int32s } from "./arrays";

/** A binary heap of nodes by distance. A node that comes nearer is pushed again; the caller skips the stale entry. */
export class Heap {
  size = 0;
  private keys = float64s(32);
  private nodes = int32s(32);

  /** Only while the heap holds something. */
  get leastKey(): number {
    return this.keys[0];
  }

  push(key: number, node: number): void {
    if (this.size === this.keys.length) this.grow();
    const { keys, nodes } = this;
    let at = this.size++;
    while (at > 0) {
      const parent = (at - 1) >> 1;
      if (keys[parent] <= key) break;
      keys[at] = keys[parent];
      nodes[at] = nodes[parent];
      at = parent;
    }
    keys[at] = key;
    nodes[at] = node;
  }

  pop(): number {
    const { keys, nodes } = this;
    const least = nodes[0];
    const size = --this.size;
    const key = keys[size];
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      // The last entry still stands at `size`, so the right child can always be read.
      child += Number(keys[child + 1] < keys[child]);
      if (keys[child] >= key) break;
      keys[at] = keys[child];
      nodes[at] = nodes[child];
      at = child;
    }
    keys[at] = key;
    nodes[at] = nodes[size];
    return least;
  }

  private grow(): void {
    const { keys, nodes } = this;
    this.keys = float64s(keys.length * 4);
    this.nodes = int32s(keys.length * 4);
    this.keys.set(keys);
    this.nodes.set(nodes);
  }
}
