import type { SideSummary } from "../../formulas";

const exact = new Intl.NumberFormat(undefined, { maximumSignificantDigits: 15 });
const brief = new Intl.NumberFormat(undefined, { maximumFractionDigits: 2 });
const scientific = new Intl.NumberFormat(undefined, { notation: "scientific", maximumSignificantDigits: 6 });

export function figure(value: number): string {
  const magnitude = Math.abs(value);
  return (magnitude >= 1e15 || (magnitude > 0 && magnitude < 1e-6) ? scientific : exact).format(value);
}

/** A cost as short as a narrow cell needs it. */
export function briefFigure(value: number): string {
  const magnitude = Math.abs(value);
  if (magnitude >= 1e9) return scientific.format(value);
  return magnitude < 1 ? figure(Number(value.toPrecision(3))) : brief.format(value);
}

export function counted(count: number, noun: string): string {
  return `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function nameOf(side: SideSummary, index: number): string {
  return String(side.names[index]);
}
