/** Control characters, and those that break a line or turn its direction: a terminal would act on them. */
export const CONTROLS = /[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069]/gu;

/** Text from a file, on one line and safe to print. */
export function printable(text: string): string {
  return text.replace(/\r\n|[\t\n\r]/g, " ").replace(CONTROLS, "\uFFFD");
}

export function quote(text: string): string {
  const characters = [...text.slice(0, 100)];
  return `"${characters.length > 40 ? `${characters.slice(0, 39).join("")}…` : text}"`;
}

/** `A, B and C`, cut short with a count when there are many. */
export function list(items: readonly string[], most = 8): string {
  const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return new Intl.ListFormat("en-GB").format(shown);
}
