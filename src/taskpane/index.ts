import { Session } from "./plan/session";
import { followTheme, type ThemeName } from "./theme";
import { checkView, type HostCheck } from "./views/check-view";
import { element } from "./views/dom";
import { planView } from "./views/plan-view";
import { startView } from "./views/start-view";
import { Tabs } from "./views/tabs";
import type { Workbook } from "./workbook";
import "./styles/controls.css";
import "./styles/layout.css";
import "./styles/heat-map.css";

export interface PaneOptions {
  /** The manual's address, relative to the page. */
  readonly helpUrl?: string;
  /** The host's theme, or a way to ask for it. Without one the pane follows the system's. */
  readonly theme?: ThemeName | (() => ThemeName | undefined);
  /** Adds "Check this Excel". */
  readonly check?: HostCheck;
}

/** Fills the element, which needs a height, with the task pane. A page holds one pane. */
export function mountPane(parent: HTMLElement, workbook: Workbook, options: PaneOptions = {}): void {
  const { helpUrl, theme, check } = options;
  let hadAnswer = false;
  const session = new Session(workbook, () => {
    plan.update();
    // The first table found ends the first-run view. After that the tabs are the user's.
    if (session.answer && !hadAnswer && !start.hidden) tabs.show(plan.root);
    hadAnswer ||= session.answer !== undefined;
  });
  const plan = planView(session);
  const start = startView(workbook, () => tabs.show(plan.root));
  const panels = [
    { title: "Start", panel: start },
    { title: "Plan", panel: plan.root },
    ...(check ? [{ title: "Check this Excel", panel: checkView(check) }] : []),
  ];
  const tabs = new Tabs(panels);

  const help = helpUrl !== undefined && element("a", { href: helpUrl, target: "_blank", rel: "noopener" }, "Help");
  // Excel prints the name above the pane already.
  const top = element("div", { class: "top" }, element("h1", { class: "spoken" }, "Hungarian"), tabs.list, help);
  const root = element("div", { class: "hungarian-pane" }, top, ...panels.map(({ panel }) => panel));
  followTheme(root, typeof theme === "function" ? theme : (): ThemeName | undefined => theme);
  parent.replaceChildren(root);
  session.start();
}
