// Lines that hold numbers but no costs. Solved as a worker or a task, they would give a wrong plan.
import { FileError } from "../../files";
import { isTotalWord, type Cell } from "../../formulas";
import { quote } from "../text";
import { findBody, nameOf, type Body } from "./body";
import type { Grid } from "./grid";

const LIMIT_WORD =
  /^((worker|task)[ _])?(limits?|capacity|needed|required|supply|demand|places|seats|slots|max\.? (tasks|jobs|workers|people))$/i;
const SUMMARY_WORD = /^(sub-?)?totals?\b|^(average|avg|mean|median|count|minimum|maximum)$/i;

export function refuseOtherFigures(grid: Grid): void {
  const body = findBody(grid);
  if (body.lines.length < 2) return;
  const last = body.lines[body.lines.length - 1];
  for (const line of body.lines) {
    // The first row may be the headings, under a corner such as "Total cost" or an empty one.
    const mayBeHeadings = line === grid.lines[0];
    const label = labelOf(grid, body, line);
    const labelled = (): string => `${grid.address(line, grid.crosses[0])} reads ${quote(label)}, so its ${grid.noun}`;
    if (isSummary(label) && !(mayBeHeadings && label.includes(" "))) {
      refuse(grid, line, `${labelled()} seems to sum up the others`);
    }
    if (line === last && LIMIT_WORD.test(label)) {
      const option = grid.noun === "row" ? "--task-limit" : "--worker-limit";
      refuse(grid, line, `${labelled()} seems to hold limits`, ` and name it in ${option}`);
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

function refuse(grid: Grid, line: number, problem: string, more = ""): never {
  const isLast = line === grid.lines[grid.lines.length - 1];
  // A row of totals often comes with a column of them.
  const turned = grid.only(grid.lines.slice(0, -1)).turned();
  const hasBoth = isLast && isSummary(labelOf(turned, findBody(turned), turned.lines[turned.lines.length - 1]));
  const rest = hasBoth && turned.lines.length > 1 ? turned.only(turned.lines.slice(0, -1)) : turned;
  const remedy = isLast ? `Leave it out with --range ${rest.range()}` : "Take it out of the file";
  throw new FileError(`${problem}. ${remedy}${more}, or keep it with --range ${grid.range()}.`);
}

function isSummary(label: string): boolean {
  return isTotalWord(label) || SUMMARY_WORD.test(label);
}

/** Under names that are numbers, the one word is still the line's label. */
function labelOf(grid: Grid, body: Body, line: number): string {
  const cell = grid.at(line, body.names ?? grid.crosses[0]);
  return typeof cell === "string" ? cell : "";
}

/** Catches totals under any label or none. Two lines add up to a third by chance too often to count. */
function isSumOfOthers(grid: Grid, body: Body): boolean {
  const others = body.lines.slice(0, -1);
  const last = body.lines[others.length];
  if (others.length < 3 || body.costs.length < 2) return false;
  let realSums = 0;
  for (const cross of body.costs) {
    const terms = others.map((line) => numberIn(grid.at(line, cross))).filter((term) => term !== 0);
    const sum = terms.reduce((total, term) => total + term, 0);
    if (Math.abs(sum - numberIn(grid.at(last, cross))) > 1e-9 * Math.abs(sum)) return false;
    if (terms.length > 1) realSums++;
  }
  return realSums > 1;
}

function numberIn(cell: Cell): number {
  return typeof cell === "number" ? cell : 0;
}
