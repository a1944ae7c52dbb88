import type { Progress } from "../plan/latest";
import { button, element, setText } from "./dom";
import type { View } from "./tabs";

/** Milliseconds. Quicker work than this shows no bar, which would only flicker. */
const PATIENCE = 400;

export function progressView(current: () => Progress | undefined, stop: () => void): View {
  const label = element("span", { id: "hungarian-activity" });
  const bar = element("progress", { "aria-labelledby": label.id });
  const row = element("div", { class: "row" }, label, button("Stop", stop));
  const root = element("div", { class: "progress", hidden: "" }, row, bar);
  let timer: ReturnType<typeof setTimeout> | undefined;
  return {
    root,
    update(): void {
      const progress = current();
      if (!progress) {
        clearTimeout(timer);
        timer = undefined;
        root.hidden = true;
        return;
      }
      timer ??= setTimeout(() => (root.hidden = false), PATIENCE);
      setText(label, `${progress.activity}…`);
      if (progress.done) bar.value = progress.done;
      else bar.removeAttribute("value");
    },
  };
}
