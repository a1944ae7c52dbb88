// Lines that hold numbers but no costs. Solved as a worker or a task, they would give a wrong plan.
import { FileError } from "../../files";
import { endsWithSums, headingIn, isChoiceHeading, namesLimits, namesSummary } from "../../formulas";
import { quote } from "../text";
import { findBody, nameOf, type Body } from "./body";
import type { Grid } from "./grid";

/** Max and Min are names too, so the figures have to bear these out. */
const EXTREME_WORD = /\b(min|max|best|worst|lowest|highest|cheapest)\b/i;

export function refuseOtherFigures(grid: Grid): void {
  const body = findBody(grid);
  if (body.lines.length < 2) return;
  const [first, last] = [body.lines[0], body.lines[body.lines.length - 1]];
  for (const line of body.lines) {
    // The first row may be the headings, under a corner such as "Total cost" or an empty one.
    const mayBeHeadings = line === grid.lines[0];
    const label = labelOf(grid, body, line);
    const labelled = (): string => `${grid.address(line, grid.crosses[0])} reads ${quote(label)}, so its ${grid.noun}`;
    if ((namesSummary(label) && !(mayBeHeadings && label.includes(" "))) || isExtremeOfOthers(grid, body, line)) {
      refuse(grid, line, `${labelled()} seems to sum up the others`);
    }
    if ((line === first || line === last) && namesLimits(label)) refuseLimits(grid, line, labelled());
    if (!mayBeHeadings && (headingIn(label) === "certain" || (isChoiceHeading(label) && label.includes(" ")))) {
      refuse(grid, line, `${labelled()} seems to be no ${grid.noun === "row" ? "worker" : "task"}`);
    }
    if (body.names !== undefined && !mayBeHeadings && nameOf(grid, body, line) === "") {
      const hint = grid.noun === "column" ? " (a number such as 1,200 may have been split at its comma)" : "";
      refuse(grid, line, `The ${grid.noun} at ${grid.only([line]).range()} has no name${hint}`);
    }
  }
  if (isSumOfOthers(grid, body)) {
    refuse(grid, last, `The last ${grid.noun}, ${grid.only([last]).range()}, is the sum of the others`);
  }
}

function refuseLimits(grid: Grid, line: number, subject: string): never {
  const option = grid.noun === "row" ? "--task-limit" : "--worker-limit";
  const [from, to] = [grid.crosses[0] + 1, grid.crosses[grid.crosses.length - 1]];
  const limits = `${grid.address(line, from)}:${grid.address(line, to)}`;
  throw new FileError(
    `${subject} seems to hold limits. Use ${option} ${limits} if it does, or --range ${grid.range()} if not.`,
  );
}

function refuse(grid: Grid, line: number, problem: string): never {
  const isLast = line === grid.lines[grid.lines.length - 1];
  // A row of totals often comes with a column of them.
  const turned = grid.only(grid.lines.slice(0, -1)).turned();
  const hasBoth = isLast && namesSummary(labelOf(turned, findBody(turned), turned.lines[turned.lines.length - 1]));
  const rest = hasBoth && turned.lines.length > 1 ? turned.only(turned.lines.slice(0, -1)) : turned;
  const remedy = isLast ? `Leave it out with --range ${rest.range()}` : "Take it out of the file";
  throw new FileError(`${problem}. ${remedy}, or keep it with --range ${grid.range()}.`);
}

/** Under names that are numbers, the one word is still the line's label. */
function labelOf(grid: Grid, body: Body, line: number): string {
  const cell = grid.at(line, body.names ?? grid.crosses[0]);
  return typeof cell === "string" ? cell : "";
}

function isSumOfOthers(grid: Grid, { lines, costs }: Body): boolean {
  return endsWithSums(lines.length, costs.length, (line, place) => {
    const cell = grid.at(lines[line], costs[place]);
    return typeof cell === "number" ? cell : 0;
  });
}

function isExtremeOfOthers(grid: Grid, body: Body, line: number): boolean {
  if (!EXTREME_WORD.test(labelOf(grid, body, line)) || body.lines.length < 3 || body.costs.length < 2) return false;
  const others = body.lines.filter((other) => other !== line);
  return [Math.min, Math.max].some((pick) =>
    body.costs.every((cross) => {
      const numbers = others.map((other) => grid.at(other, cross)).filter((cell) => typeof cell === "number");
      return numbers.length === 0 || numbers.reduce((best, next) => pick(best, next)) === grid.at(line, cross);
    }),
  );
}
