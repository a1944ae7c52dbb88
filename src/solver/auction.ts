import { NONE, sumOf } from "./holders";
import { type Assignment, LOWEST_START } from "./hungarian";
import { type Address, LANES, ROUGH_LANES } from "./kernels/kernels";
import { type Matrix, padded } from "./matrix";

const FIRST_STEP_SHARE = 0.3;
/** A first round that takes more bids than this has too small a step, and is tried again with a larger one. */
const FIRST_BIDS_PER_SEAT = 12;
const STEP_GROWTH = 64;
const MOST_FIRST_ROUNDS = 8;

const STEP_DIVISOR = 5;
const MOST_BIDS_PER_SEAT = 64;
/** A round ends with this share of its bidders still waiting: the last few take the most bids and teach little. */
const WAITING_SHARE = 0.005;

/** The auction ends once no more columns than this lie within a step of a row's best. */
const FEW_RIVALS = 2;
/** It also ends where whole costs leave nothing to find. */
const LEAST_STEP = 0.08;
/** Once the step has shrunk by this much, 32-bit prices have no digits left for it. */
const MOST_SHRINKING = 1e6;

const SAMPLED_ROWS = 16;

/**
 * Column potentials close to the final ones, from Bertsekas's auction with a shrinking step, in 32-bit numbers.
 * They only save time: the exact phase reaches the same plan from any. `likelyRange` is a guess at their range.
 */
export function auctionPotentials(assignment: Assignment, likelyRange: number): Float64Array {
  const auction = new Auction(assignment);
  let step = likelyRange * FIRST_STEP_SHARE;
  for (let tries = 1; !auction.round(step, FIRST_BIDS_PER_SEAT) && tries < MOST_FIRST_ROUNDS; tries++) {
    step *= STEP_GROWTH;
  }
  for (let largestStep = step; step / STEP_DIVISOR >= LEAST_STEP && auction.rivalsWithin(step) > FEW_RIVALS;) {
    step /= STEP_DIVISOR;
    if (largestStep / step > MOST_SHRINKING) {
      auction.bankPrices();
      largestStep = step;
    }
    auction.round(step, MOST_BIDS_PER_SEAT);
  }
  return levelled(auction.potentials(), assignment);
}

/** A column has a seat for each pair it may take, and its price is that of its cheapest seat. */
class Auction {
  private readonly prices: Float32Array;
  /** Earlier prices, negated. They have been added to the costs. */
  private readonly banked: Float64Array;
  /** A bidder with no second choice would otherwise bid Infinity. */
  private mostRaise = 0;
  private readonly matrix: Matrix;
  private readonly rowLimits: Int32Array;
  private readonly stride: number;
  private readonly costs: Float32Array;
  /** The costs of an idle bidder, who fills a spare seat and likes them all alike. */
  private readonly idleCosts: Float32Array;
  private readonly sums: Float32Array;
  private readonly costsAt: Address;
  private readonly pricesAt: Address;
  private readonly sumsAt: Address;
  /** Each column's seats are a heap by price, from `firstSeat[column]` on. */
  private readonly firstSeat: Int32Array;
  private readonly seatPrice: Float32Array;
  private readonly seatBidder: Int32Array;
  /** A row has a bidder for each pair it needs. The idle ones come last. */
  private readonly bidderRow: Int32Array;
  /** A bidder's cost is hidden while it has a seat, so that no row takes a column twice. */
  private readonly hiddenCost: Float32Array;
  private readonly waiting: Int32Array;

  constructor({ matrix, rowLimits, columnLimits }: Assignment) {
    const { workspace, rows, columns } = matrix;
    const seats = sumOf(columnLimits);
    this.matrix = matrix;
    this.rowLimits = rowLimits;
    this.stride = padded(columns, ROUGH_LANES);
    this.costs = workspace.float32(rows * this.stride);
    this.idleCosts = workspace.float32(this.stride).fill(0);
    this.prices = workspace.float32(this.stride).fill(Infinity);
    this.banked = workspace.float64(matrix.stride).fill(0);
    this.sums = workspace.float32(4);
    this.costsAt = this.costs.byteOffset;
    this.pricesAt = this.prices.byteOffset;
    this.sumsAt = this.sums.byteOffset;
    this.firstSeat = new Int32Array(columns + 1);
    this.seatPrice = new Float32Array(seats);
    this.seatBidder = new Int32Array(seats);
    this.bidderRow = new Int32Array(seats).fill(NONE);
    this.hiddenCost = new Float32Array(seats);
    this.waiting = new Int32Array(seats);
    columnLimits.forEach((limit, column) => {
      this.firstSeat[column + 1] = this.firstSeat[column] + limit;
      if (limit > 0) this.prices[column] = 0;
    });
    for (let row = 0, bidder = 0; row < rows; bidder += rowLimits[row++]) {
      this.bidderRow.fill(row, bidder, bidder + rowLimits[row]);
    }
    this.copyCosts();
  }

  /** Seats the bidders afresh, from the prices so far. Returns false if it ran out of bids. */
  round(step: number, bidsPerSeat: number): boolean {
    this.mostRaise = Math.max(this.mostRaise, step * 8);
    const { waiting, seatBidder, firstSeat } = this;
    const seats = waiting.length;
    seatBidder.fill(NONE);
    for (let bidder = 0; bidder < seats; bidder++) waiting[bidder] = bidder;
    const fewEnough = Math.floor(seats * WAITING_SHARE);
    let [head, tail, count] = [0, 0, seats];
    for (let bids = seats * bidsPerSeat; count > fewEnough && bids > 0; bids--) {
      const outbid = this.bid(waiting[head], step);
      if (++head === seats) head = 0;
      if (outbid === NONE) count--;
      else {
        waiting[tail] = outbid;
        if (++tail === seats) tail = 0;
      }
    }
    for (let column = 0; column < this.matrix.columns; column++) {
      for (let seat = firstSeat[column]; seat < firstSeat[column + 1]; seat++) this.reveal(seatBidder[seat], column);
    }
    return count <= fewEnough;
  }

  potentials(): Float64Array {
    return this.banked.slice(0, this.matrix.columns).map((banked, column) => banked - this.prices[column]);
  }

  /** Moves the prices into the costs, which frees their digits for smaller steps. */
  bankPrices(): void {
    const { prices, banked, firstSeat } = this;
    let highest = -Infinity;
    for (let column = 0; column < this.matrix.columns; column++) {
      if (prices[column] === Infinity) continue;
      for (let seat = firstSeat[column]; seat < firstSeat[column + 1]; seat++) this.seatPrice[seat] -= prices[column];
      highest = Math.max(highest, (banked[column] -= prices[column]));
      prices[column] = 0;
    }
    banked.forEach((potential, column) => (this.idleCosts[column] = highest - potential));
    this.mostRaise = 0;
    this.copyCosts();
  }

  /** The bidder takes its best column's cheapest seat, at the price where its second best is as good, plus the step. */
  private bid(bidder: number, step: number): number {
    const { sums, prices, stride, costs } = this;
    const row = this.bidderRow[bidder];
    const costsAt = row === NONE ? this.idleCosts.byteOffset : this.costsAt + row * stride * 4;
    const column = this.matrix.workspace.kernels.bestTwo(costsAt, this.pricesAt, stride, this.sumsAt);
    if (sums[0] === Infinity) return NONE;
    const outbid = this.seatBidder[this.firstSeat[column]];
    this.seat(bidder, column, prices[column] + Math.min(sums[1] - sums[0], this.mostRaise) + step);
    this.reveal(outbid, column);
    if (row !== NONE && this.rowLimits[row] > 1) {
      this.hiddenCost[bidder] = costs[row * stride + column];
      costs[row * stride + column] = Infinity;
    }
    return outbid;
  }

  private reveal(bidder: number, column: number): void {
    const row = bidder === NONE ? NONE : this.bidderRow[bidder];
    if (row !== NONE && this.rowLimits[row] > 1) this.costs[row * this.stride + column] = this.hiddenCost[bidder];
  }

  /** Replaces the top of the column's heap. */
  private seat(bidder: number, column: number, price: number): void {
    const { seatPrice, seatBidder } = this;
    const top = this.firstSeat[column];
    const end = this.firstSeat[column + 1];
    let at = top;
    for (let child = top + 1; child < end; child = 2 * at - top + 1) {
      if (child + 1 < end && seatPrice[child + 1] < seatPrice[child]) child++;
      if (seatPrice[child] >= price) break;
      seatPrice[at] = seatPrice[child];
      seatBidder[at] = seatBidder[child];
      at = child;
    }
    seatPrice[at] = price;
    seatBidder[at] = bidder;
    this.prices[column] = seatPrice[top];
  }

  /** Each row is taken relative to its least cost, which keeps the digits that matter. */
  private copyCosts(): void {
    const { matrix, costs, stride } = this;
    const bankedAt = this.banked.byteOffset;
    const { kernels } = matrix.workspace;
    for (let row = 0; row < matrix.rows; row++) {
      const least = kernels.leastNet(matrix.address(row), bankedAt, matrix.stride, this.sumsAt);
      const offset = least === Infinity ? 0 : least;
      kernels.roughen(matrix.address(row), bankedAt, matrix.stride, offset, this.costsAt + row * stride * 4);
      if (matrix.stride < stride) costs.fill(Infinity, (row + 1) * stride - LANES, (row + 1) * stride);
    }
  }

  /** How many columns lie within `step` of a row's best, on average over a sample of rows. */
  rivalsWithin(step: number): number {
    const { matrix, costs, prices, sums, stride } = this;
    let near = 0;
    for (let draw = 0; draw < SAMPLED_ROWS; draw++) {
      const start = Math.floor((draw * matrix.rows) / SAMPLED_ROWS) * stride;
      matrix.workspace.kernels.bestTwo(this.costsAt + start * 4, this.pricesAt, stride, this.sumsAt);
      const limit = sums[0] + step;
      for (let column = 0; column < stride; column++) if (costs[start + column] + prices[column] < limit) near++;
    }
    return near / SAMPLED_ROWS;
  }
}

/** The dearest columns, as many as the rows can fill, get a negative potential; the others start level with the hub. */
function levelled(potentials: Float64Array, { rowLimits, columnLimits }: Assignment): Float64Array {
  const bySeat = new Float64Array(sumOf(columnLimits));
  for (let column = 0, seat = 0; column < columnLimits.length; column++) {
    for (const end = seat + columnLimits[column]; seat < end; seat++) bySeat[seat] = potentials[column];
  }
  const marginal = bySeat.sort()[sumOf(rowLimits) - 1];
  return potentials.map((potential) => Math.round(Math.max(Math.min(potential - marginal, 0), LOWEST_START)));
}
