import type { FormulaId } from "../../formulas";
import type { References } from "./question";
import { isArea, type RuleValue } from "./settings";

/** The formulas that build a table. */
export type Builder = "HUNGARIAN.FROMLIST" | "HUNGARIAN.FROMCHOICES";

/** The kinds of result that a table can be asked for. */
export type Kind = Exclude<FormulaId, Builder>;

export const KIND_TITLES: Record<Kind, string> = {
  "HUNGARIAN.PAIRS": "List of who does what",
  HUNGARIAN: "Grid of 1s and 0s",
  "HUNGARIAN.TOTAL": "The total alone",
  "HUNGARIAN.ALTERNATIVES": "The five best plans",
  "HUNGARIAN.WHATIF": "What if I insist on a pair?",
  "HUNGARIAN.MARGINS": "How far can each cost move?",
  "HUNGARIAN.WITHOUT": "What if someone is away?",
  "HUNGARIAN.EXPLAIN": "The explanation",
  "HUNGARIAN.STEPS": "The method, step by step",
};

export function isKind(id: string): id is Kind {
  return Object.hasOwn(KIND_TITLES, id);
}

export interface Extent {
  readonly rows: number;
  readonly columns: number;
}

const DEFAULT_ALTERNATIVES = 5;
const MOST_SENTENCES = 60;
/** A sentence shows only while the cells to its right are empty. */
const SENTENCE_COLUMNS = 12;

/**
 * The most that a result can grow to while its formula stays the same: any cell of the table may be filled in or
 * cleared, names included, and limits that lie on the sheet may take any value.
 */
export function largestExtent(
  kind: Kind,
  { table, workerLimit, taskLimit }: Pick<References, "table" | "workerLimit" | "taskLimit">,
): Extent {
  const { rows, columns } = table;
  const most = (limit: RuleValue): number => (isArea(limit) ? Infinity : (limit ?? 1));
  const pairs = Math.min(rows * columns, rows * most(workerLimit), columns * most(taskLimit));
  switch (kind) {
    case "HUNGARIAN":
      return { rows: rows + 1, columns: Math.max(2, columns) };
    case "HUNGARIAN.PAIRS":
      // Each pair saves the "(none)" lines of at most one worker and one task, and one pair saves both.
      return { rows: 2 + Math.max(rows + columns, pairs + rows + columns - 2), columns: 3 };
    case "HUNGARIAN.TOTAL":
      return { rows: 1, columns: 1 };
    case "HUNGARIAN.ALTERNATIVES":
      return { rows: 1 + DEFAULT_ALTERNATIVES, columns: 3 + rows };
    case "HUNGARIAN.WHATIF":
      return { rows, columns };
    case "HUNGARIAN.MARGINS":
      return { rows: 1 + pairs, columns: 4 };
    case "HUNGARIAN.WITHOUT":
      return { rows: 1 + rows + columns, columns: 5 };
    case "HUNGARIAN.EXPLAIN":
      return { rows: MOST_SENTENCES, columns: SENTENCE_COLUMNS };
    case "HUNGARIAN.STEPS": {
      // Each of n pairs takes at most n adjustments, and each of those two grids with their captions.
      const side = Math.max(rows, columns);
      return { rows: 2 * (side + 2) ** 2 * (side + 6), columns: Math.max(SENTENCE_COLUMNS, side + 3) };
    }
  }
}
