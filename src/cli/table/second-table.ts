import { FileError } from "../../files";
import { findBody, isHeading, nameOf, type Body } from "./body";
import type { Grid } from "./grid";

/** An empty line may be a gap in one table or the space between two. Refuses on any sign of the second. */
export function refuseSecondTable(grid: Grid): void {
  const body = findBody(grid);
  const bands = splitAtGaps(grid.lines).filter((band) => band[band.length - 1] >= body.lines[0]);
  if (bands.length < 2) return;
  const second = withOwnHeadings(grid, body, bands) ?? ofOtherWidth(grid, body, bands) ?? ofOwnSize(grid, body, bands);
  if (!second) return;
  // The odd one out may be the first.
  const split = second === bands[0] ? bands[1] : second;
  const [before, after] = [grid.lines.filter((line) => line < split[0]), split].map((lines) =>
    grid.only(lines).range(),
  );
  throw new FileError(
    `There seem to be two tables, at ${before} and ${after}. ` +
      `Choose one with --range, or use --range ${grid.range()} if they are one.`,
  );
}

type Band = readonly number[];

function splitAtGaps(lines: readonly number[]): Band[] {
  const bands: number[][] = [];
  lines.forEach((line, index) =>
    lines[index - 1] === line - 1 ? bands[bands.length - 1].push(line) : bands.push([line]),
  );
  return bands;
}

/** A title or words over its costs, numbers over them with no name, or a name that an earlier band has. */
function withOwnHeadings(grid: Grid, body: Body, bands: readonly Band[]): Band | undefined {
  const name = (line: number): string => nameOf(grid, body, line).toLowerCase();
  const seen = new Set<string>();
  return bands.find((band, index) => {
    const isRepeat = band.some((line) => name(line) !== "" && seen.has(name(line)));
    band.forEach((line) => seen.add(name(line)));
    if (index === 0) return false;
    const isNameless = body.names !== undefined && name(band[0]) === "";
    const part = grid.only(band);
    const own = findBody(part);
    const hasNames = own.lines.length > 0 && own.names !== undefined;
    const hasHeading = own.lines.length > 0 && band.some((line) => line < own.lines[0] && isHeading(part, own, line));
    const hasTitle = own.lines.length > 0 && band[0] < own.lines[0] && !isHeading(grid, body, grid.lines[0]);
    return isRepeat || isNameless || hasHeading || hasTitle || (hasNames && own.names !== body.names);
  });
}

/** Costs where no other band has any, or a few costs beside a band that is full. */
function ofOtherWidth(grid: Grid, body: Body, bands: readonly Band[]): Band | undefined {
  const used = bands.map((band) => body.costs.filter((cross) => band.some((line) => grid.isFilled(line, cross))));
  const users = new Map<number, number>();
  for (const cross of used.flat()) users.set(cross, (users.get(cross) ?? 0) + 1);
  const isFull = (band: Band, index: number): boolean => band.length > 1 && grid.filledShare(band, used[index]) > 0.8;
  const hasFullBand = bands.some(isFull);
  // Headings over everything tie the bands together, however few costs each has.
  const mayStandAlone =
    !isHeading(grid, body, grid.lines[0]) &&
    bands.some((band) => band.length > 1) &&
    used.filter((crosses) => crosses.length > 0).length > 1;
  return bands.find((band, index) => {
    const crosses = used[index];
    if (crosses.length === 0) return false;
    if (mayStandAlone && crosses.every((cross) => users.get(cross) === 1)) return true;
    return (
      hasFullBand && (band.length > 1 ? crosses.length < body.costs.length : crosses.length * 2 < body.costs.length)
    );
  });
}

/** With no names to go by, two blocks are one table only if together they are square. */
function ofOwnSize(grid: Grid, body: Body, bands: readonly Band[]): Band | undefined {
  const hasNames = body.names !== undefined || grid.lines[0] < body.lines[0];
  if (hasNames || body.lines.length === body.costs.length) return undefined;
  return bands.filter((band) => band.length > 1)[1];
}
