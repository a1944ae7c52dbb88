import { NONE } from "../holders";
import type { Amounts } from "./amounts";

/** A binary heap of nodes, ordered by distances that the caller holds and may lower. */
export class NodeQueue {
  size = 0;
  private readonly nodes: Int32Array;
  private readonly placeOf: Int32Array;

  constructor(private readonly distance: Amounts) {
    this.nodes = new Int32Array(distance.length);
    this.placeOf = new Int32Array(distance.length).fill(NONE);
  }

  /** Adds the node, or moves it up after its distance has fallen. */
  raise(node: number): void {
    const { nodes, distance } = this;
    let at = this.placeOf[node] === NONE ? this.size++ : this.placeOf[node];
    for (; at > 0 && distance[nodes[(at - 1) >> 1]] > distance[node]; at = (at - 1) >> 1) {
      this.put(nodes[(at - 1) >> 1], at);
    }
    this.put(node, at);
  }

  pop(): number {
    const { nodes, distance } = this;
    const nearest = nodes[0];
    const last = nodes[--this.size];
    let at = 0;
    for (let child = 1; child < this.size; at = child, child = 2 * at + 1) {
      if (distance[nodes[child + 1]] < distance[nodes[child]]) child++;
      if (distance[nodes[child]] >= distance[last]) break;
      this.put(nodes[child], at);
    }
    this.put(last, at);
    this.placeOf[nearest] = NONE;
    return nearest;
  }

  clear(): void {
    while (this.size > 0) this.placeOf[this.nodes[--this.size]] = NONE;
  }

  private put(node: number, at: number): void {
    this.nodes[at] = node;
    this.placeOf[node] = at;
  }
}
