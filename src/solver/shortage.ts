/**
 * Why a plan has no more pairs, and what would give it one more.
 *
 * Spare room can be passed along a chain: a worker with room takes a task, whose holder is freed and takes another.
 * The plan has the most pairs, so no such chain joins a worker with room to a task with room. What the chains reach
 * from either end are the two halves of König's cover, and one more pair fits exactly when a change joins them.
 * Costs play no part, so a fair goal is explained by the table as it was given.
 */
import type { Pair, Problem } from "./problem";

/** Workers who compete for too few tasks or, seen from the other side, tasks that compete for too few workers. */
export interface Group {
  readonly members: readonly number[];
  /** Those on the other side that the members compete for. All are at their limit. */
  readonly partners: readonly number[];
  /** Others that a member would be allowed, but whose limit is 0. */
  readonly absent: readonly number[];
  /** Others that a member is paired with already. No more of the members can join them. */
  readonly held: readonly number[];
  /** The sum of the members' limits. */
  readonly wanted: number;
  /** The places that the partners have for the members. */
  readonly room: number;
  /** The partners' places that are pinned to someone outside the group. */
  readonly pinnedAway: number;
  /** How many of the wanted pairs the members go without, in any plan. */
  readonly short: number;
}

export interface SideShortage {
  /** The pairs that this side's limits have room for. */
  readonly wanted: number;
  readonly groups: readonly Group[];
  /** Raising the limit of any one of these by one places one more. */
  readonly raisable: readonly number[];
}

/** Filling any blank where one of `workers` meets one of `tasks` places one more. */
export interface Blanks {
  readonly count: number;
  readonly first: Pair;
  readonly workers: readonly number[];
  readonly tasks: readonly number[];
}

export interface Shortage {
  readonly workers: SideShortage;
  readonly tasks: SideShortage;
  readonly blanks: Blanks | null;
  /** Dropping any one of these pins places one more. */
  readonly pins: readonly Pair[];
}

const BLANK = 0;
const OPEN = 1;
const CHOSEN = 2;
const PINNED = 3;

/** One side of the table. The cell of `a` on one side and `b` on the other is `a * stride + b * other.stride`. */
interface Side {
  readonly stride: number;
  /** Capped at the number present on the other side, since a pair is used once at most. */
  readonly limits: Int32Array;
  readonly loads: Int32Array;
}

/** Flags for those that the chains from one side's spare room reach, on that side and on the other. */
interface Reach {
  readonly own: Uint8Array;
  readonly other: Uint8Array;
}

/** `pairs` must be a plan with the most pairs. Takes time in proportion to the cells, and a byte for each. */
export function findShortage(problem: Problem, pairs: Int32Array): Shortage {
  const width = problem.costs.tasks;
  const cells = cellStates(problem, pairs);
  const workers = side(width, problem.workerLimits, problem.taskLimits);
  const tasks = side(1, problem.taskLimits, problem.workerLimits);
  for (const pair of pairs) {
    workers.loads[Math.floor(pair / width)]++;
    tasks.loads[pair % width]++;
  }

  const fromWorkers = reach(cells, workers, tasks);
  const fromTasks = reach(cells, tasks, workers);
  return {
    workers: {
      wanted: sum(workers.limits),
      groups: groups(cells, workers, tasks, fromWorkers),
      raisable: flagged(fromTasks.other),
    },
    tasks: {
      wanted: sum(tasks.limits),
      groups: groups(cells, tasks, workers, fromTasks),
      raisable: flagged(fromWorkers.other),
    },
    blanks: blanksBetween(cells, fromWorkers.own, fromTasks.own),
    pins: problem.pins.filter((pin) => fromWorkers.other[pin % width] && fromTasks.other[Math.floor(pin / width)]),
  };
}

function cellStates({ costs, pins }: Problem, pairs: Int32Array): Uint8Array {
  const { workers, tasks } = costs;
  const cells = new Uint8Array(workers * tasks);
  const row = new Float64Array(tasks);
  for (let worker = 0; worker < workers; worker++) {
    costs.readRow(worker, row, 0);
    for (let task = 0; task < tasks; task++) cells[worker * tasks + task] = row[task] === Infinity ? BLANK : OPEN;
  }
  for (const pair of pairs) cells[pair] = CHOSEN;
  for (const pin of pins) cells[pin] = PINNED;
  return cells;
}

function side(stride: number, limits: Int32Array, otherLimits: Int32Array): Side {
  const present = otherLimits.reduce((count, limit) => count + Math.sign(limit), 0);
  return { stride, limits: limits.map((limit) => Math.min(limit, present)), loads: new Int32Array(limits.length) };
}

function reach(cells: Uint8Array, ownSide: Side, otherSide: Side): Reach {
  const own = Uint8Array.from(ownSide.limits.map((limit, member) => Number(ownSide.loads[member] < limit)));
  const other = new Uint8Array(otherSide.limits.length);
  const queue = flagged(own);
  for (const member of queue) {
    for (let partner = 0; partner < other.length; partner++) {
      if (other[partner] || cells[member * ownSide.stride + partner * otherSide.stride] !== OPEN) continue;
      other[partner] = 1;
      for (let holder = 0; holder < own.length; holder++) {
        if (own[holder] || cells[holder * ownSide.stride + partner * otherSide.stride] !== CHOSEN) continue;
        own[holder] = 1;
        queue.push(holder);
      }
    }
  }
  return { own, other };
}

/** Splits what was reached into its connected parts. Pins and the absent pass nothing on, so they connect nothing. */
function groups(cells: Uint8Array, ownSide: Side, otherSide: Side, reached: Reach): Group[] {
  const ownLeft = reached.own.slice();
  const otherLeft = reached.other.map((flag, partner) => (otherSide.limits[partner] > 0 ? flag : 0));
  const connected = (member: number, partner: number): boolean => {
    const state = cells[member * ownSide.stride + partner * otherSide.stride];
    return state === OPEN || state === CHOSEN;
  };

  const found: Group[] = [];
  for (let first = 0; first < ownLeft.length; first++) {
    if (!ownLeft[first]) continue;
    ownLeft[first] = 0;
    const members = [first];
    const partners: number[] = [];
    for (const member of members) {
      for (let partner = 0; partner < otherLeft.length; partner++) {
        if (!otherLeft[partner] || !connected(member, partner)) continue;
        otherLeft[partner] = 0;
        partners.push(partner);
        for (let rival = first; rival < ownLeft.length; rival++) {
          if (!ownLeft[rival] || !connected(rival, partner)) continue;
          ownLeft[rival] = 0;
          members.push(rival);
        }
      }
    }
    found.push(describeGroup(cells, ownSide, otherSide, members.sort(ascending), partners.sort(ascending)));
  }
  return found;
}

function describeGroup(cells: Uint8Array, own: Side, other: Side, members: number[], partners: number[]): Group {
  const absent: number[] = [];
  const held: number[] = [];
  let room = 0;
  let places = 0;
  for (let index = 0, next = 0; index < other.limits.length; index++) {
    let allowed = 0;
    let paired = 0;
    for (const member of members) {
      const state = cells[member * own.stride + index * other.stride];
      if (state !== BLANK) allowed++;
      if (state >= CHOSEN) paired++;
    }
    if (next < partners.length && partners[next] === index) {
      next++;
      room += paired;
      places += other.loads[index];
    } else if (allowed > 0) (paired > 0 ? held : absent).push(index);
  }
  const wanted = sum(members.map((member) => own.limits[member]));
  const short = wanted - sum(members.map((member) => own.loads[member]));
  return { members, partners, absent, held, wanted, room, pinnedAway: places - room, short };
}

function blanksBetween(cells: Uint8Array, workerFlags: Uint8Array, taskFlags: Uint8Array): Blanks | null {
  const candidates = flagged(taskFlags);
  const workers: number[] = [];
  const hasBlank = new Uint8Array(taskFlags.length);
  let count = 0;
  let first = 0;
  for (const worker of flagged(workerFlags)) {
    const before = count;
    for (const task of candidates) {
      const pair = worker * taskFlags.length + task;
      if (cells[pair] !== BLANK) continue;
      if (count++ === 0) first = pair;
      hasBlank[task] = 1;
    }
    if (count > before) workers.push(worker);
  }
  return count === 0 ? null : { count, first, workers, tasks: flagged(hasBlank) };
}

function flagged(flags: Uint8Array): number[] {
  const indexes: number[] = [];
  for (let index = 0; index < flags.length; index++) if (flags[index]) indexes.push(index);
  return indexes;
}

function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

function ascending(a: number, b: number): number {
  return a - b;
}
