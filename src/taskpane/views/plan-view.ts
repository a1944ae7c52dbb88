import type { Goal } from "../../formulas";
import { type Answer, messageOf } from "../plan/answer";
import type { Session } from "../plan/session";
import { ActionBar } from "./action-bar";
import { type AnswerHandlers, headline, showOutcome, showPlan, showReading } from "./answer-view";
import { element, field, select, setText } from "./dom";
import { progressView } from "./progress-view";
import { rulesForm } from "./rules-form";
import type { View } from "./tabs";

const GOAL_TITLES: Record<Goal, string> = {
  min: "Lowest total (costs, hours)",
  max: "Highest total (scores, profit)",
  minimax: "Fair: keep the highest cost low",
  maximin: "Fair: keep the lowest score high",
};

const OTHER_HIGHLIGHT = "The highlight on the sheet does not follow this plan. Remove it, then highlight again.";

export function planView(session: Session): View {
  const actions = new ActionBar(session, update);
  const progress = progressView(
    () => session.progress ?? actions.work.progress,
    () => {
      actions.work.stop();
      session.stop();
      update();
    },
  );
  const handlers: AnswerHandlers = {
    select(area) {
      session.workbook.select(area).catch((error: unknown) => actions.say("error", messageOf(error)));
    },
    apply(remedy) {
      if ("source" in remedy) session.use(remedy.source);
      else if ("settings" in remedy) session.change(remedy.settings);
      else actions.buildTable(remedy.builder, remedy.from);
    },
  };

  const empty = element(
    "div",
    { class: "empty" },
    element("h2", {}, "Select a table"),
    element(
      "p",
      {},
      "Click any cell of a table with workers in its rows, tasks in its columns and a cost in each cell.",
    ),
  );
  const notice = element("p", { class: "message warning" });
  const spoken = element("p", { class: "spoken", role: "status" });
  const [reading, outcome, details] = ["reading", "outcome", "details"].map((name) => element("div", { class: name }));
  const goal = select("hungarian-goal", GOAL_TITLES, (value) => session.change({ goal: value }));
  const goalField = field("Goal", goal);
  const rules = rulesForm(session);
  const notices = element("div", { role: "status" }, notice);
  const body = element("div", { class: "body" }, notices, empty, reading, goalField, outcome, rules.root, details);
  const root = element("div", { class: "plan" }, body, spoken, progress.root, actions.root);
  let shown: Answer | undefined;

  function show(answer: Answer | undefined): void {
    const hadFocus = body.contains(document.activeElement);
    showReading(reading, answer, handlers);
    showOutcome(outcome, answer, handlers);
    showPlan(details, answer);
    setText(spoken, headline(answer));
    // The button that was pressed may have gone with the old answer.
    if (hadFocus && document.hasFocus() && !body.contains(document.activeElement)) goal.focus({ preventScroll: true });
    shown = answer;
  }

  function update(): void {
    const { answer } = session;
    if (answer !== shown) show(answer);
    empty.hidden = answer !== undefined;
    goalField.hidden = rules.root.hidden = !answer?.table;
    goal.value = session.settings.goal;
    setText(notice, session.notice || (session.highlight === "other" ? OTHER_HIGHLIGHT : ""));
    notices.hidden = notice.textContent === "";
    root.setAttribute("data-busy", String((session.progress ?? actions.work.progress) !== undefined));
    for (const view of [rules, progress, actions]) view.update();
  }

  // What was inserted with other settings is no longer what the pane shows.
  body.addEventListener("input", () => actions.clear());
  return { root, update };
}
