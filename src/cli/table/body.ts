import type { Grid } from "./grid";

/** The lines that hold costs, and how they are built. */
export interface Body {
  readonly lines: readonly number[];
  /** The cross where most of them have a word for a name. */
  readonly names?: number;
  /** The crosses where any of them has a cost. */
  readonly costs: readonly number[];
}

export function findBody(grid: Grid): Body {
  const lines = grid.lines.filter((line) => grid.holdsCosts(line));
  const costs: number[] = [];
  let names: number | undefined;
  for (const cross of grid.crosses) {
    // Names stand before the costs. Half is enough, since a line of numbers as headings has no name.
    if (costs.length === 0 && lines.filter((line) => grid.isWord(line, cross)).length * 2 >= lines.length) {
      names ??= cross;
    } else if (lines.some((line) => grid.isFilled(line, cross) && !grid.isWord(line, cross))) {
      costs.push(cross);
    }
  }
  return { lines, names, costs };
}

/** How many of the crosses with costs this line fills. */
export function coverage(grid: Grid, body: Body, line: number): number {
  return body.costs.filter((cross) => grid.isFilled(line, cross)).length;
}

/** A line of words over most of the costs. */
export function isHeading(grid: Grid, body: Body, line: number): boolean {
  return !grid.holdsCosts(line) && coverage(grid, body, line) * 2 > body.costs.length;
}

export function nameOf(grid: Grid, body: Body, line: number): string {
  const cell = body.names === undefined ? null : grid.at(line, body.names);
  return typeof cell === "string" || typeof cell === "number" ? String(cell).trim() : "";
}
