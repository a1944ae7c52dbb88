import type { FormulaError } from "../formulas";

type Listener = (error: FormulaError) => void;

const listeners = new Set<Listener>();

/** Hears each error that a formula hands to Excel, whose API cannot read an error's message back. Returns the way to stop. */
export function watchErrors(listener: Listener): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

export function announceError(error: FormulaError): void {
  for (const listener of listeners) listener(error);
}
