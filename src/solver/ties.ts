import { BitMatrix, lowestBit } from "./bit-matrix";
import { Holders, NONE } from "./holders";

/** All that separates one best plan from the others: the moves that cost nothing. */
export interface FreeMoves {
  /** Workers by tasks: cells with a reduced cost of 0, which may enter or leave the plan. */
  readonly cells: BitMatrix;
  /** The most pairs of each worker and task whose number of pairs may change; 0 for the others. */
  readonly workerLimits: Int32Array;
  readonly taskLimits: Int32Array;
}

/** The best plan whose 0/1 matrix has the earliest 1, given any best plan. */
export function earliestPlan(moves: FreeMoves, pairs: ArrayLike<number>): Int32Array {
  const ties = new Ties(moves, pairs);
  for (let worker = 0; worker < moves.cells.rows; worker++) ties.moveLeft(worker);
  const earliest = new Int32Array(pairs.length);
  let count = 0;
  ties.chosen.forEach((worker, task) => (earliest[count++] = worker * moves.cells.columns + task));
  return earliest;
}

export function hasOtherPlan(moves: FreeMoves, pairs: ArrayLike<number>): boolean {
  const ties = new Ties(moves, pairs);
  for (let worker = 0; worker < moves.cells.rows; worker++) if (ties.canMove(worker)) return true;
  return false;
}

/**
 * Searches for cycles of free moves, one worker at a time.
 * Nodes are the tasks, the workers, the bench (through which one worker gives a pair up to another) and the hub
 * (the same for tasks). What a failed search reaches can share no cycle with the rest, so it becomes a group of its
 * own and later searches stay within their group.
 */
class Ties {
  readonly chosen: BitMatrix;
  private readonly cells: BitMatrix;
  /** The chosen cells that may leave the plan. */
  private readonly holders: Holders;
  private readonly workerLoad: Int32Array;
  private readonly taskLoad: Int32Array;
  private readonly firstWorker: number;
  private readonly bench: number;
  private readonly hub: number;
  private readonly group: Int32Array;
  private groups = 0;
  /** The workers before this one keep what they have. */
  private firstUnsettled = 0;

  // One search.
  private readonly cameFrom: Int32Array;
  private readonly slotOfWorker: Int32Array;
  private readonly seen: Int32Array;
  private readonly queue: Int32Array;
  private queued = 0;
  private worker = 0;
  /** The worker may give up only tasks after this one. */
  private lastKept = NONE;

  constructor(
    private readonly moves: FreeMoves,
    pairs: ArrayLike<number>,
  ) {
    const { rows: workers, columns: tasks } = (this.cells = moves.cells);
    this.firstWorker = this.cells.wordsPerRow * 32;
    this.bench = this.firstWorker + workers;
    this.hub = this.bench + 1;
    this.chosen = new BitMatrix(workers, tasks);
    this.holders = new Holders(tasks, pairs.length + 2);
    this.workerLoad = new Int32Array(workers);
    this.taskLoad = new Int32Array(tasks);
    this.slotOfWorker = new Int32Array(workers);
    this.group = new Int32Array(this.hub + 1);
    this.cameFrom = new Int32Array(this.hub + 1);
    this.queue = new Int32Array(this.hub + 1);
    this.seen = new Int32Array((this.hub >> 5) + 1);
    // Last first, so that a task's list starts with its earliest workers, which are dropped once they are settled.
    for (let index = pairs.length - 1; index >= 0; index--) {
      this.choose(Math.floor(pairs[index] / tasks), pairs[index] % tasks);
    }
  }

  /** Gives the worker, from left to right, each task that some best plan still can. */
  moveLeft(worker: number): void {
    const { wordsPerRow, words } = this.cells;
    const chosen = this.chosen.words;
    const mayGain = this.moves.workerLimits[worker];
    let kept = 0;
    this.firstUnsettled = worker;
    for (let word = 0, at = worker * wordsPerRow; word < wordsPerRow; word++, at++) {
      for (let bits = words[at] | chosen[at]; bits !== 0; bits &= bits - 1) {
        if (kept >= Math.max(mayGain, this.workerLoad[worker])) return;
        const task = word * 32 + lowestBit(bits);
        if (this.chosen.has(worker, task)) kept++;
        else if (this.findCycle(worker, task, task)) {
          this.swapAlongCycle(task);
          kept++;
        }
      }
    }
  }

  canMove(worker: number): boolean {
    const { wordsPerRow, words } = this.cells;
    for (let word = 0, at = worker * wordsPerRow; word < wordsPerRow; word++, at++) {
      for (let bits = words[at] & ~this.chosen.words[at]; bits !== 0; bits &= bits - 1) {
        if (this.findCycle(worker, word * 32 + lowestBit(bits), NONE)) return true;
      }
    }
    return false;
  }

  /** Looks for a way from the task back to the worker. */
  private findCycle(worker: number, task: number, lastKept: number): boolean {
    const { group, queue, seen } = this;
    const home = group[this.firstWorker + worker];
    if (group[task] !== home) return false;
    this.worker = worker;
    this.lastKept = lastKept;
    this.queued = 0;
    this.reach(task, NONE);
    let found = false;
    for (let head = 0; head < this.queued && !found; head++) {
      const node = queue[head];
      if (group[node] !== home) continue;
      if (node < this.firstWorker) found = this.leaveTask(node, home);
      else if (node === this.bench) found = this.leaveBench(home);
      else if (node === this.hub) this.leaveHub();
    }
    if (!found) this.groups++;
    for (let index = 0; index < this.queued; index++) {
      const node = queue[index];
      seen[node >> 5] = 0;
      if (!found && group[node] === home) group[node] = this.groups;
    }
    return found;
  }

  private isSeen(node: number): boolean {
    return (this.seen[node >> 5] & (1 << node)) !== 0;
  }

  private reach(node: number, from: number): void {
    this.seen[node >> 5] |= 1 << node;
    this.cameFrom[node] = from;
    this.queue[this.queued++] = node;
  }

  private leaveTask(task: number, home: number): boolean {
    const { holders } = this;
    for (let slot = holders.first[task], next = NONE; slot !== NONE; slot = next) {
      next = holders.next[slot];
      const worker = holders.row[slot];
      if (worker < this.firstUnsettled || (worker === this.worker && task <= this.lastKept)) holders.remove(slot);
      else if (this.enterWorker(worker, task, slot, home)) return true;
    }
    if (this.taskLoad[task] < this.moves.taskLimits[task] && !this.isSeen(this.hub)) this.reach(this.hub, task);
    return false;
  }

  private leaveBench(home: number): boolean {
    const { workerLimits } = this.moves;
    for (let worker = this.firstUnsettled; worker < workerLimits.length; worker++) {
      if (this.workerLoad[worker] < workerLimits[worker] && this.enterWorker(worker, this.bench, NONE, home))
        return true;
    }
    return false;
  }

  private leaveHub(): void {
    const { taskLimits } = this.moves;
    for (let task = 0; task < taskLimits.length; task++) {
      if (taskLimits[task] > 0 && this.holders.load[task] > 0 && !this.isSeen(task)) this.reach(task, this.hub);
    }
  }

  /** Returns whether this closes the cycle; if not, queues the tasks that the worker could take. */
  private enterWorker(worker: number, from: number, slot: number, home: number): boolean {
    const node = this.firstWorker + worker;
    if (this.isSeen(node) || this.group[node] !== home) return false;
    this.reach(node, from);
    this.slotOfWorker[worker] = slot;
    if (worker === this.worker) return true;
    const { seen, chosen } = this;
    const { wordsPerRow, words } = this.cells;
    if (this.moves.workerLimits[worker] > 0 && !this.isSeen(this.bench)) this.reach(this.bench, node);
    for (let word = 0, at = worker * wordsPerRow; word < wordsPerRow; word++, at++) {
      for (let bits = words[at] & ~chosen.words[at] & ~seen[word]; bits !== 0; bits &= bits - 1) {
        this.reach(word * 32 + lowestBit(bits), node);
      }
    }
    return false;
  }

  private swapAlongCycle(task: number): void {
    const { firstWorker, cameFrom, holders } = this;
    for (let node = firstWorker + this.worker; node !== task; node = cameFrom[node]) {
      const from = cameFrom[node];
      if (node >= this.bench || from >= this.bench) continue;
      if (node < firstWorker) this.choose(from - firstWorker, node);
      else {
        const worker = node - firstWorker;
        holders.remove(this.slotOfWorker[worker]);
        this.chosen.clear(worker, from);
        this.workerLoad[worker]--;
        this.taskLoad[from]--;
      }
    }
    this.choose(this.worker, task);
  }

  private choose(worker: number, task: number): void {
    this.chosen.set(worker, task);
    this.workerLoad[worker]++;
    this.taskLoad[task]++;
    if (this.cells.has(worker, task)) this.holders.add(worker, task);
  }
}
