/**
 * A whole number of the scale's units, or Infinity. Within one network all finite amounts are numbers, which is
 * quick, or all are bigints, which is exact at any size.
 */
export type Amount = number | bigint;

export interface Amounts {
  [index: number]: Amount;
  readonly length: number;
  fill(amount: Amount): this;
  slice(): Amounts;
}

// JavaScript's operators take two numbers or two bigints alike, but TypeScript cannot say so.
export function plus(one: Amount, other: Amount): Amount {
  return (one as number) + (other as number);
}

export function minus(one: Amount, other: Amount): Amount {
  return (one as number) - (other as number);
}

/** Thrown when numbers cannot hold an amount exactly, so that the work is done again with bigints. */
export class TooLargeForNumbers extends Error {}

export function exactly<Result>(work: (useBigints: boolean) => Result): Result {
  try {
    return work(false);
  } catch (error) {
    if (error instanceof TooLargeForNumbers) return work(true);
    throw error;
  }
}
