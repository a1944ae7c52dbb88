import { SHOWS } from "./shows";

const SHOW_OF = new Map<string, string>(Object.entries(SHOWS).map(([show, id]) => [id, show]));

/** `--worker-limit` for `worker_limit`. */
export function optionFor(parameter: string): string {
  return `--${parameter.replace("_", "-")}`;
}

/** A formula's message, with the command's options in place of arguments and formulas. Quoted cells stay as they are. */
export function inCommandTerms(message: string): string {
  return message
    .split(/("[^"]*")/)
    .map((part, index) => (index % 2 === 1 ? part : translate(part)))
    .join("");
}

function translate(text: string): string {
  return text
    .replace(/^Row \d+, column \d of pins/, "--pins")
    .replace(/\bthe (\w+) argument\b/gi, (_, parameter: string) => optionFor(parameter))
    .replace(/\b(worker|task)_limit\b|(?<=\bset )(labels|count)\b|(?<=\d of )pins\b/gi, optionFor)
    .replace(/\bHUNGARIAN(\.[A-Z]+)?/g, (id) => (SHOW_OF.has(id) ? `--show ${SHOW_OF.get(id)}` : id))
    .replace("Enter it as a number instead of text", "Settle it with --decimal point or --decimal comma")
    .replace(/out of the range\b/, "out with --range")
    .replace(/\bStart the range\b/, "Start --range");
}
