export interface Target {
  readonly what: string;
  readonly measured: number;
  readonly bound: readonly ["at least" | "at most", number];
}

export interface Section {
  readonly title: string;
  /** The first row is the headings. */
  readonly rows: readonly (readonly (string | number)[])[];
  readonly targets: readonly Target[];
}

/** Progress goes to standard error, so that the report alone can be saved. */
export function progress(text: string): void {
  console.error(`  ${text}`);
}

export function figure(value: number): string {
  return value.toLocaleString("en", { maximumSignificantDigits: value < 10 ? 2 : 3 });
}

export function printTable(title: string, [headings, ...body]: Section["rows"]): void {
  const rows = [headings, ...body].map((row) => row.map((cell) => (typeof cell === "number" ? figure(cell) : cell)));
  const widths = headings.map((_, column) => Math.max(3, ...rows.map((row) => row[column].length)));
  rows.splice(
    1,
    0,
    widths.map((width) => "-".repeat(width)),
  );
  const lines = rows.map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`);
  console.log(`\n### ${title}\n\n${lines.join("\n")}`);
}

export function printTargets(targets: readonly Target[]): void {
  const rows = targets.map(({ what, measured, bound: [kind, bound] }) => {
    const isMet = kind === "at least" ? measured >= bound : measured <= bound;
    return [what, `${kind} ${bound}`, measured, isMet ? "met" : "MISSED"];
  });
  printTable("Targets", [["What", "Target", "Measured", "Verdict"], ...rows]);
}
