// Numbers that are no costs. Read as a worker or a task, they give a plan that looks right and is wrong.
import type { SideSummary, Summary } from "../../formulas";
import { localAddress } from "../sheet/areas";
import type { SheetArea } from "../workbook";
import type { Note } from "./notes";
import type { Question } from "./question";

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
  const doubts = sides.flatMap(doubtsAboutLines);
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

/** Only the last line can be cut off by a click. Of the others, the first stands for all. */
function doubtsAboutLines({ side, noun, rule, last, rest }: Lines): Note[] {
  const lastIndex = side.names.length - 1;
  const shown = side.suspects.filter(({ index }, place) => place === 0 || index === lastIndex);
  return shown.map(({ index, holds }) => {
    const text =
      holds === "sums"
        ? `${localAddress(last)} is read as a ${noun}, but it is the sum of the others.`
        : `“${String(side.names[index]).trim()}” is read as a ${noun}.`;
    if (index < lastIndex) return { text, doubt: true };
    const action =
      holds === "limits"
        ? { label: "Use it as limits", remedy: { settings: { [rule]: localAddress(last) } } }
        : { label: "Leave it out", remedy: { source: { area: rest, exact: true } } };
    return { text, doubt: true, action };
  });
}

/** Years or staff numbers: whole numbers that rise from an empty corner, which no empty diagonal explains. */
function startsWithHeadings(lines: Lines): boolean {
  const { side, length } = lines;
  if (side.named || length < 3 || side.names.length < 3) return false;
  if (lines.cost(0, 0) !== Infinity || lines.cost(1, 1) === Infinity) return false;
  const edge = Array.from({ length: length - 1 }, (_, place) => lines.cost(0, place + 1));
  return edge.every((value, place) => Number.isInteger(value) && (place === 0 || value > edge[place - 1]));
}
