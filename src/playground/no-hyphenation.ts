// The build puts this module in the place of each of Univer's hyphenation patterns, so that no word is ever broken.

/** Univer awaits the import, and wants a pattern from it: a table of levels and a tree of letters, here both empty. */
export function then(resolve: (pattern: readonly string[]) => void): void {
  resolve(["", "{}"]);
}
