import { byId } from "./elements";

/** The bar above the sheet, for what the page has to say about a file. */
export function showNotice(lines: readonly string[], kind: "note" | "error" = "note"): void {
  const bar = byId("notice");
  bar.hidden = lines.length === 0;
  bar.classList.toggle("is-error", kind === "error");
  byId("notice-close").onclick = () => showNotice([]);
  byId("notice-text").replaceChildren(
    ...lines.map((line) => Object.assign(document.createElement("p"), { textContent: line })),
  );
}
