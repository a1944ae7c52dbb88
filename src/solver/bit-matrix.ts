/** The place of the lowest set bit. */
export function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}

/** One bit for each cell. Every row starts on a new 32-bit word. */
export class BitMatrix {
  readonly wordsPerRow: number;
  readonly words: Int32Array;

  constructor(
    readonly rows: number,
    readonly columns: number,
  ) {
    this.wordsPerRow = Math.ceil(columns / 32);
    this.words = new Int32Array(rows * this.wordsPerRow);
  }

  has(row: number, column: number): boolean {
    return (this.words[row * this.wordsPerRow + (column >> 5)] & (1 << column)) !== 0;
  }

  set(row: number, column: number): void {
    this.words[row * this.wordsPerRow + (column >> 5)] |= 1 << column;
  }

  clear(row: number, column: number): void {
    this.words[row * this.wordsPerRow + (column >> 5)] &= ~(1 << column);
  }

  /** Visits the set cells in reading order. */
  forEach(visit: (row: number, column: number) => void): void {
    const { words, wordsPerRow } = this;
    for (let row = 0, at = 0; row < this.rows; row++) {
      for (let word = 0; word < wordsPerRow; word++, at++) {
        for (let bits = words[at]; bits !== 0; bits &= bits - 1) visit(row, word * 32 + lowestBit(bits));
      }
    }
  }
}
