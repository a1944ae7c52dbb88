import { NONE, sumOf } from "./holders";
import type { Assignment } from "./hungarian";
import { LANES, ROUGH_LANES } from "./kernels/kernels";
import { type Matrix, padded } from "./matrix";

const FIRST_STEP_SHARE = 1 / 8;
const LAST_STEP_SHARE = 1e-6;
const STEP_DIVISOR = 5;
/** A round ends with this share of its bidders still waiting: the last few take the most bids and teach little. */
const WAITING_SHARE = 0.01;
const MOST_BIDS_PER_SEAT = 64;
/** Potentials further apart than this would leave the exact phase no room. */
const HIGHEST_PRICE = 2 ** 49;

/** Every spare seat needs a bidder of its own, so a table with far more seats than pairs is better left plain. */
export function suitsAuction({ rowLimits, columnLimits }: Assignment): boolean {
  return sumOf(columnLimits) <= 4 * sumOf(rowLimits);
}

/**
 * Column potentials close to the final ones, from Bertsekas's auction with a shrinking step, in 32-bit numbers.
 * They only save time: the exact phase reaches the same plan from any.
 */
export function auctionPotentials(assignment: Assignment): Float64Array {
  const auction = new Auction(assignment);
  // Costs are whole numbers, so a step well below 1 has nothing left to find.
  const lastStep = Math.max(auction.spread * LAST_STEP_SHARE, 0.05);
  for (let step = auction.spread * FIRST_STEP_SHARE; step >= lastStep; step /= STEP_DIVISOR) auction.round(step);
  return potentialsFrom(auction.prices, assignment);
}

/** A column has a seat for each pair it may take, and its price is that of its cheapest seat. */
class Auction {
  readonly prices: Float32Array;
  readonly spread: number;
  private readonly matrix: Matrix;
  private readonly rowLimits: Int32Array;
  private readonly stride: number;
  private readonly costs: Float32Array;
  /** The costs of an idle bidder, who fills a spare seat and likes them all alike. */
  private readonly idleCosts: Float32Array;
  private readonly sums: Float32Array;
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
    this.sums = workspace.float32(4);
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
    this.spread = this.ordinarySpread();
  }

  round(step: number): void {
    const { waiting, seatBidder, firstSeat } = this;
    const seats = waiting.length;
    seatBidder.fill(NONE);
    for (let bidder = 0; bidder < seats; bidder++) waiting[bidder] = bidder;
    const fewEnough = Math.floor(seats * WAITING_SHARE);
    let [head, tail, count] = [0, 0, seats];
    for (let bids = seats * MOST_BIDS_PER_SEAT; count > fewEnough && bids > 0; bids--) {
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
  }

  /** The bidder takes its best column's cheapest seat, at the price where its second best is as good, plus the step. */
  private bid(bidder: number, step: number): number {
    const { sums, prices, stride, costs } = this;
    const row = this.bidderRow[bidder];
    const costsAt = row === NONE ? this.idleCosts.byteOffset : costs.byteOffset + row * stride * 4;
    const column = this.matrix.workspace.kernels.bestTwo(costsAt, prices.byteOffset, stride, sums.byteOffset);
    if (sums[0] === Infinity) return NONE;
    const outbid = this.seatBidder[this.firstSeat[column]];
    this.seat(bidder, column, prices[column] + Math.min(sums[1] - sums[0], this.spread) + step);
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
    const { kernels } = matrix.workspace;
    for (let row = 0; row < matrix.rows; row++) {
      const least = kernels.leastAbove(matrix.address(row), matrix.stride, -Infinity);
      kernels.roughen(matrix.address(row), matrix.stride, least, costs.byteOffset + row * stride * 4);
      if (matrix.stride < stride) costs.fill(Infinity, (row + 1) * stride - LANES, (row + 1) * stride);
    }
  }

  /** The range of the costs, from a sample, leaving out stand-ins: those beyond a wide gap in its upper part. */
  private ordinarySpread(): number {
    const { costs } = this;
    const sample: number[] = [];
    for (let draw = 1; draw <= 20_000 && sample.length < 200; draw++) {
      const cost = costs[Math.floor(((draw * Math.SQRT2) % 1) * costs.length)];
      if (cost > 0 && cost < Infinity) sample.push(cost);
    }
    const sorted = Float32Array.from(sample).sort();
    const gap = sorted.findIndex((cost, index) => index > 4 && cost > 100 * sorted[index - 1]);
    return sorted[(gap === NONE ? sorted.length : gap) - 1] ?? 1;
  }
}

/** The dearest columns, as many as the rows can fill, get a negative potential; the others start level with the hub. */
function potentialsFrom(prices: Float32Array, { rowLimits, columnLimits }: Assignment): Float64Array {
  const byPrice = Array.from(columnLimits.keys()).filter((column) => columnLimits[column] > 0);
  byPrice.sort((one, other) => prices[other] - prices[one]);
  let unfilled = sumOf(rowLimits);
  const marginal = byPrice.find((column) => (unfilled -= columnLimits[column]) <= 0) ?? 0;
  return Float64Array.from(
    columnLimits,
    (_, column) => -Math.round(Math.min(Math.max(prices[column] - prices[marginal], 0), HIGHEST_PRICE)),
  );
}
