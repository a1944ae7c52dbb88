// Numbers that are no costs. Read as a worker or a task, they give a plan that looks right and is wrong.
import { isTotalWord, type SideSummary, type Summary } from "../../formulas";
import { localAddress } from "../sheet/areas";
import type { SheetArea } from "../workbook";
import type { Note } from "./notes";
import type { Question } from "./question";

const LIMIT_HEADING = /^(max(imum)?\b.*|limits?|capacity|places|seats|slots|needed|required|demand|supply)$/i;
const OTHER_FIGURES = /^(average|avg|mean|median|count|minimum)$|(^|\s)(id|no\.|nr\.?|number|code|#)$/i;

/** The workers or the tasks, so that each doubt is written once for rows and columns. */
interface Lines {
  readonly side: SideSummary;
  readonly noun: "worker" | "task";
  /** The setting that a line of limits on this side would give. */
  readonly rule: "taskLimit" | "workerLimit";
  /** How many costs a line has. */
  readonly length: number;
  cost(line: number, place: number): number;
  /** The last line's costs on the sheet, and the table without that line. */
  readonly last: SheetArea;
  readonly rest: SheetArea;
}

export function doubtsAbout(summary: Summary, { table, labels }: Pick<Question, "table" | "labels">): Note[] {
  const sides = sidesOf(summary, table);
  const doubts = sides.flatMap((lines) => (lines.side.names.length > 1 ? doubtsAboutLines(lines) : []));
  if (labels !== "auto" || !sides.every(startsWithHeadings)) return doubts;
  const text = "The numbers in the first row and the first column are read as costs.";
  return [{ text, doubt: true, action: { label: "They are names", remedy: { settings: { labels: "both" } } } }];
}

function sidesOf({ workers, tasks, costs }: Summary, table: SheetArea): Lines[] {
  const [height, width] = [workers.names.length, tasks.names.length];
  const [top, left] = [Number(tasks.named), Number(workers.named)];
  const [rows, columns] = [workers.lines[height - 1], tasks.lines[width - 1]];
  return [
    {
      side: tasks,
      noun: "task",
      rule: "workerLimit",
      length: height,
      cost: (task, worker) => costs[worker * width + task],
      last: { ...table, row: table.row + top, rows: table.rows - top, column: table.column + columns, columns: 1 },
      rest: { ...table, columns },
    },
    {
      side: workers,
      noun: "worker",
      rule: "taskLimit",
      length: width,
      cost: (worker, task) => costs[worker * width + task],
      last: { ...table, row: table.row + rows, rows: 1, column: table.column + left, columns: table.columns - left },
      rest: { ...table, rows },
    },
  ];
}

function doubtsAboutLines(lines: Lines): Note[] {
  const { side, noun, rule, last, rest } = lines;
  const names = side.names.map((name) => (typeof name === "string" ? name.trim() : ""));
  const isSuspect = (name: string): boolean => isTotalWord(name) || OTHER_FIGURES.test(name);
  const readAs = (name: string): Note => ({ text: `“${name}” is read as a ${noun}.`, doubt: true });
  const lastName = names[names.length - 1];
  const inner = names.slice(0, -1).find(isSuspect);
  const doubts = inner === undefined ? [] : [readAs(inner)];

  const leaveOut = { label: "Leave it out", remedy: { source: { area: rest, exact: true } } };
  if (isSuspect(lastName)) {
    doubts.push({ ...readAs(lastName), action: leaveOut });
  } else if (endsWithSums(lines)) {
    const text = `${localAddress(last)} is read as a ${noun}, but it is the sum of the others.`;
    doubts.push({ text, doubt: true, action: leaveOut });
  } else if (LIMIT_HEADING.test(lastName)) {
    const remedy = { settings: { [rule]: localAddress(last) } };
    doubts.push({ ...readAs(lastName), action: { label: "Use it as limits", remedy } });
  }
  return doubts;
}

/** Two lines add up to a third by chance too often to count. */
function endsWithSums(lines: Lines): boolean {
  const { side, length } = lines;
  const last = side.names.length - 1;
  if (length < 2 || last < 3) return false;
  const amount = (line: number, place: number): number => {
    const cost = lines.cost(line, place);
    return cost === Infinity ? 0 : cost;
  };
  let realSums = 0;
  for (let place = 0; place < length; place++) {
    const terms = Array.from({ length: last }, (_, line) => amount(line, place)).filter((term) => term !== 0);
    const sum = terms.reduce((total, term) => total + term, 0);
    if (Math.abs(sum - amount(last, place)) > 1e-9 * Math.abs(sum)) return false;
    if (terms.length > 1) realSums++;
  }
  return realSums > 1;
}

/** Years or staff numbers: whole numbers that rise from an empty corner, which no empty diagonal explains. */
function startsWithHeadings(lines: Lines): boolean {
  const { side, length } = lines;
  if (side.named || length < 3 || side.names.length < 3) return false;
  if (lines.cost(0, 0) !== Infinity || lines.cost(1, 1) === Infinity) return false;
  const edge = Array.from({ length: length - 1 }, (_, place) => lines.cost(0, place + 1));
  return edge.every((value, place) => Number.isInteger(value) && (place === 0 || value > edge[place - 1]));
}
