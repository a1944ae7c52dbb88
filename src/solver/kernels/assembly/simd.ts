// AssemblyScript. ../kernels.ts says what each function does; ../plain.ts is the twin.
// Most loops take a group of 8 costs, 64 bytes, at a time.

function net(row: usize, potentials: usize, at: usize): v128 {
  return f64x2.sub(v128.load(row + at), v128.load(potentials + at));
}

function leastLane(pair: v128): f64 {
  return f64x2.extract_lane(f64x2.pmin(pair, v128.shuffle<f64>(pair, pair, 1, 0)), 0);
}

/** One bit for each of eight comparisons. */
function groupBits(a: v128, b: v128, c: v128, d: v128): i32 {
  const halves = i16x8.narrow_i32x4_s(i16x8.narrow_i32x4_s(a, b), i16x8.narrow_i32x4_s(c, d));
  return i16x8.bitmask(halves);
}

/** Appends the columns of a group's set bits, and returns the list's new end. */
function appendColumns(end: usize, bits: i32, firstColumn: i32): usize {
  for (; bits; bits &= bits - 1, end += 4) store<i32>(end, firstColumn + ctz(bits));
  return end;
}

export function negate(costs: usize, count: i32): void {
  const blank = f64x2.splat(Infinity);
  for (let at = costs, end = costs + count * 8; at < end; at += 16) {
    const cost = v128.load(at);
    v128.store(at, v128.bitselect(blank, f64x2.neg(cost), f64x2.eq(cost, blank)));
  }
}

function isWhole(at: usize): v128 {
  const cost = v128.load(at);
  return f64x2.eq(cost, f64x2.nearest(cost));
}

function isTyped(at: usize, factor: v128, dust: v128, mostDust: v128, mostSize: v128): v128 {
  const size = f64x2.abs(f64x2.mul(v128.load(at), factor));
  const off = f64x2.abs(f64x2.sub(size, f64x2.nearest(size)));
  const near = f64x2.le(off, f64x2.pmin(mostDust, f64x2.mul(size, dust)));
  return v128.or(isWhole(at), v128.and(near, f64x2.lt(size, mostSize)));
}

export function findUntyped(costs: usize, count: i32, factor: f64): i32 {
  let at = costs;
  const end = costs + count * 8;
  for (; at < end; at += 64) {
    const whole = v128.and(v128.and(isWhole(at), isWhole(at + 16)), v128.and(isWhole(at + 32), isWhole(at + 48)));
    if (!i64x2.all_true(whole)) break;
  }
  const by = f64x2.splat(factor);
  const dust = f64x2.splat(4e-13);
  const mostDust = f64x2.splat(1e-3);
  const mostSize = f64x2.splat(1e12);
  for (; at < end; at += 64) {
    const low = v128.and(isTyped(at, by, dust, mostDust, mostSize), isTyped(at + 16, by, dust, mostDust, mostSize));
    const high = v128.and(
      isTyped(at + 32, by, dust, mostDust, mostSize),
      isTyped(at + 48, by, dust, mostDust, mostSize),
    );
    if (!i64x2.all_true(v128.and(low, high))) break;
  }
  return i32((at - costs) >> 3);
}

function ordinarySize(at: usize, standInSize: v128): v128 {
  const size = f64x2.abs(v128.load(at));
  return v128.andnot(size, v128.and(isWhole(at), f64x2.ge(size, standInSize)));
}

export function largestOrdinary(costs: usize, count: i32, standInSize: f64): f64 {
  const standIn = f64x2.splat(standInSize);
  let largest = f64x2.splat(0);
  for (let at = costs, end = costs + count * 8; at < end; at += 32) {
    largest = f64x2.pmax(largest, f64x2.pmax(ordinarySize(at, standIn), ordinarySize(at + 16, standIn)));
  }
  return -leastLane(f64x2.neg(largest));
}

function quantizePair(at: usize, factor: v128, cutoff: v128, ceiling: v128, blank: v128): v128 {
  const cost = v128.load(at);
  const whole = f64x2.pmin(ceiling, f64x2.nearest(f64x2.mul(cost, factor)));
  const units = v128.bitselect(blank, whole, f64x2.gt(cost, cutoff));
  v128.store(at, units);
  return units;
}

export function quantize(costs: usize, count: i32, factor: f64, cutoff: f64, ceiling: f64): f64 {
  const by = f64x2.splat(factor);
  const cut = f64x2.splat(cutoff);
  const top = f64x2.splat(ceiling);
  const blank = f64x2.splat(Infinity);
  let least = blank;
  for (let at = costs, end = costs + count * 8; at < end; at += 64) {
    const low = f64x2.pmin(quantizePair(at, by, cut, top, blank), quantizePair(at + 16, by, cut, top, blank));
    const high = f64x2.pmin(quantizePair(at + 32, by, cut, top, blank), quantizePair(at + 48, by, cut, top, blank));
    least = f64x2.pmin(least, f64x2.pmin(low, high));
  }
  return leastLane(least);
}

export function markAtMost(row: usize, potentials: usize, count: i32, limit: f64, bits: usize): void {
  const most = f64x2.splat(limit);
  for (let at: usize = 0, end: usize = count * 8; at < end; at += 64) {
    const a = f64x2.le(net(row, potentials, at), most);
    const b = f64x2.le(net(row, potentials, at + 16), most);
    const c = f64x2.le(net(row, potentials, at + 32), most);
    const d = f64x2.le(net(row, potentials, at + 48), most);
    store<u8>(bits + (at >> 6), groupBits(a, b, c, d));
  }
}

function above(at: usize, limit: v128, blank: v128): v128 {
  const cost = v128.load(at);
  return v128.bitselect(cost, blank, f64x2.gt(cost, limit));
}

export function leastAbove(costs: usize, count: i32, limit: f64): f64 {
  const floor = f64x2.splat(limit);
  const blank = f64x2.splat(Infinity);
  let least = blank;
  for (let at = costs, end = costs + count * 8; at < end; at += 64) {
    const low = f64x2.pmin(above(at, floor, blank), above(at + 16, floor, blank));
    const high = f64x2.pmin(above(at + 32, floor, blank), above(at + 48, floor, blank));
    least = f64x2.pmin(least, f64x2.pmin(low, high));
  }
  return leastLane(least);
}

export function leastNet(row: usize, potentials: usize, count: i32, bound: usize): f64 {
  let a = f64x2.splat(Infinity);
  let b = a;
  let c = a;
  let d = a;
  for (let at: usize = 0, end: usize = count * 8; at < end; at += 64) {
    a = f64x2.pmin(a, net(row, potentials, at));
    b = f64x2.pmin(b, net(row, potentials, at + 16));
    c = f64x2.pmin(c, net(row, potentials, at + 32));
    d = f64x2.pmin(d, net(row, potentials, at + 48));
  }
  store<f64>(bound, leastLane(f64x2.pmax(f64x2.pmax(a, b), f64x2.pmax(c, d))));
  return leastLane(f64x2.pmin(f64x2.pmin(a, b), f64x2.pmin(c, d)));
}

export function listBelow(row: usize, potentials: usize, count: i32, limit: f64, columns: usize): i32 {
  const under = f64x2.splat(limit);
  let listEnd = columns;
  for (let at: usize = 0, end: usize = count * 8; at < end; at += 64) {
    const a = f64x2.lt(net(row, potentials, at), under);
    const b = f64x2.lt(net(row, potentials, at + 16), under);
    const c = f64x2.lt(net(row, potentials, at + 32), under);
    const d = f64x2.lt(net(row, potentials, at + 48), under);
    listEnd = appendColumns(listEnd, groupBits(a, b, c, d), i32(at >> 3));
  }
  return i32((listEnd - columns) >> 2);
}

function isNearer(row: usize, potentials: usize, distances: usize, at: usize, base: v128, limit: v128): v128 {
  return f64x2.lt(f64x2.add(base, net(row, potentials, at)), f64x2.pmin(limit, v128.load(distances + at)));
}

export function listNearer(
  row: usize,
  potentials: usize,
  count: i32,
  base: f64,
  limit: f64,
  distances: usize,
  columns: usize,
): i32 {
  const from = f64x2.splat(base);
  const under = f64x2.splat(limit);
  let listEnd = columns;
  for (let at: usize = 0, end: usize = count * 8; at < end; at += 64) {
    const a = isNearer(row, potentials, distances, at, from, under);
    const b = isNearer(row, potentials, distances, at + 16, from, under);
    const c = isNearer(row, potentials, distances, at + 32, from, under);
    const d = isNearer(row, potentials, distances, at + 48, from, under);
    listEnd = appendColumns(listEnd, groupBits(a, b, c, d), i32(at >> 3));
  }
  return i32((listEnd - columns) >> 2);
}

export function roughen(row: usize, potentials: usize, count: i32, offset: f64, rough: usize): void {
  const less = f64x2.splat(offset);
  for (let at: usize = 0, end: usize = count * 8; at < end; at += 32) {
    const low = f32x4.demote_f64x2_zero(f64x2.sub(net(row, potentials, at), less));
    const high = f32x4.demote_f64x2_zero(f64x2.sub(net(row, potentials, at + 16), less));
    v128.store(rough + (at >> 1), v128.shuffle<f64>(low, high, 0, 2));
  }
}

function priced(row: usize, prices: usize, at: usize): v128 {
  return f32x4.add(v128.load(row + at), v128.load(prices + at));
}

function leastInEveryLane(four: v128): v128 {
  const two = f32x4.pmin(four, v128.shuffle<f32>(four, four, 2, 3, 0, 1));
  return f32x4.pmin(two, v128.shuffle<f32>(two, two, 1, 0, 3, 2));
}

export function bestTwo(row: usize, prices: usize, count: i32, sums: usize): i32 {
  // Each lane keeps its two best groups of 16 columns; only the winning group is then looked into.
  const none = f32x4.splat(Infinity);
  const step = i32x4.splat(64);
  let best = none;
  let second = none;
  let bestAt = i32x4.splat(0);
  let here = bestAt;
  for (let at: usize = 0, end: usize = count * 4; at < end; at += 64) {
    const low = f32x4.pmin(priced(row, prices, at), priced(row, prices, at + 16));
    const high = f32x4.pmin(priced(row, prices, at + 32), priced(row, prices, at + 48));
    const least = f32x4.pmin(low, high);
    bestAt = i32x4.max_s(bestAt, v128.and(here, f32x4.lt(least, best)));
    second = f32x4.pmin(second, f32x4.pmax(best, least));
    best = f32x4.pmin(best, least);
    here = i32x4.add(here, step);
  }
  const winner = leastInEveryLane(best);
  const lane = ctz(i32x4.bitmask(f32x4.eq(best, winner)));
  const inLane = i32x4.eq(i32x4(0, 1, 2, 3), i32x4.splat(lane));
  v128.store(sums, bestAt);
  const group = load<usize>(sums + lane * 4) + lane * 4;

  let members = f32x4.splat(load<f32>(row + group) + load<f32>(prices + group));
  members = f32x4.replace_lane(members, 1, load<f32>(row + group, 16) + load<f32>(prices + group, 16));
  members = f32x4.replace_lane(members, 2, load<f32>(row + group, 32) + load<f32>(prices + group, 32));
  members = f32x4.replace_lane(members, 3, load<f32>(row + group, 48) + load<f32>(prices + group, 48));
  const member = ctz(i32x4.bitmask(f32x4.eq(members, winner)));
  const others = v128.bitselect(none, members, i32x4.eq(i32x4(0, 1, 2, 3), i32x4.splat(member)));
  const runnerUp = leastInEveryLane(f32x4.pmin(others, v128.bitselect(second, best, inLane)));

  store<f32>(sums, f32x4.extract_lane(winner, 0));
  store<f32>(sums + 4, f32x4.extract_lane(runnerUp, 0));
  return i32(group >> 2) + member * 4;
}

function shortenPair(distances: usize, onward: usize, at: usize, detour: v128): void {
  v128.store(distances + at, f64x2.pmin(v128.load(distances + at), f64x2.add(detour, v128.load(onward + at))));
}

export function shorten(distances: usize, onward: usize, count: i32, detour: f64): void {
  const by = f64x2.splat(detour);
  for (let at: usize = 0, end: usize = count * 8; at < end; at += 64) {
    shortenPair(distances, onward, at, by);
    shortenPair(distances, onward, at + 16, by);
    shortenPair(distances, onward, at + 32, by);
    shortenPair(distances, onward, at + 48, by);
  }
}
