import type { Page } from "playwright-core";
import type { HostWindow } from "../support/office-host";
import { decode } from "./workbook";

export interface ProbeWindow extends HostWindow {
  /** What happened, in order. A "tick" is a turn that the page got for work of its own. */
  events: string[];
  /** The most cells in any one message to or from a worker. */
  largestMessage: number;
  /** The first argument of each call, as long as anything holds it. */
  tables: WeakRef<object>[];
  /** Called with each event. */
  onEvent?(event: string): void;
  note(event: string): void;
}

/** An init script that records what passes between the page and its workers. */
export function watchWorkers(): void {
  const probe = window as unknown as ProbeWindow;
  Object.assign(probe, { events: [], largestMessage: 0, tables: [] });
  probe.note = (event) => {
    if (event !== "tick" || probe.events.at(-1) !== "tick") probe.events.push(event);
    probe.onEvent?.(event);
  };
  const record = (direction: string, { kind, rows = [] }: { kind: string; rows?: unknown[][] }) => {
    probe.largestMessage = Math.max(probe.largestMessage, rows.length * (rows[0]?.length ?? 0));
    probe.note(`${direction} ${kind}`);
  };
  window.Worker = class extends Worker {
    constructor(url: URL) {
      super(url);
      probe.note("worker started");
      this.addEventListener("message", ({ data }) => record("received", data));
    }
    override postMessage(message: { kind: string }) {
      super.postMessage(message);
      record("sent", message);
    }
    override terminate() {
      super.terminate();
      probe.note("worker ended");
    }
  };
}

export interface BigCall {
  id: string;
  size: number;
  /** The arguments after the table. */
  rest?: unknown[];
  /** Text to put in the table's last cell. */
  lastCell?: string;
}

/** The best total of the table that `callWithTables` makes: each row's own number, once. */
export const bestTotal = (size: number) => (size * (size + 1)) / 2;

/**
 * Calls formulas together on tables made in the page, where each row is cheapest in a column of its own.
 * Each result comes back as its last row, and each call's end is noted as "finished" and its number from 1.
 */
export async function callWithTables(page: Page, calls: BigCall[]) {
  const results = await page.evaluate(async (wanted) => {
    const probe = window as unknown as ProbeWindow;
    type Formula = (table: object, ...rest: unknown[]) => Promise<unknown>;
    const registry = CustomFunctions as unknown as { _association: { mappings: Record<string, Formula> } };
    const originals = { ...registry._association.mappings };
    let started = 0;
    for (const { id } of wanted) {
      CustomFunctions.associate(id, (table: object, ...rest: unknown[]) => {
        const number = ++started;
        probe.tables.push(new WeakRef(table));
        return originals[id](table, ...rest).finally(() => probe.note(`finished ${number}`));
      });
    }

    const ticker = new MessageChannel();
    ticker.port1.onmessage = () => {
      probe.note("tick");
      ticker.port2.postMessage(null);
    };
    ticker.port2.postMessage(null);

    const invocations = wanted.map(({ id, size, rest = [], lastCell }, index) => {
      const line = Array.from({ length: size }, (_, position) => position + 1);
      const table: unknown[][] = line.map((row) => line.map((column) => row + ((row + column) % size)));
      if (lastCell) table[size - 1][size - 1] = lastCell;
      const omitted = Array(originals[id].length - 2 - rest.length).fill(null);
      return [index + 1, id, [table, ...rest, ...omitted], "Sheet1!A1", 13, []];
    });
    const raw = await Promise.all(probe.excelHost.call(invocations));
    ticker.port1.close();
    for (const { id } of wanted) CustomFunctions.associate(id, originals[id]);
    for (const result of raw) if (Array.isArray(result[2])) result[2] = [result[2].at(-1).slice(0, 2)];
    return raw;
  }, calls);
  return results.map(decode);
}

export const eventsOf = (page: Page) => page.evaluate(() => (window as unknown as ProbeWindow).events);
