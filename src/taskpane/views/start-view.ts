import { type Example, EXAMPLES, insertExample } from "../examples";
import { messageOf } from "../plan/answer";
import type { Workbook } from "../workbook";
import { button, element, fill } from "./dom";

const STEPS = [
  "Click any cell of your table: workers in rows, tasks in columns, a cost or score where they meet. Leave a cell empty if that pair is not allowed.",
  "Choose the lowest or the highest total.",
  "Choose Insert formula. The plan follows your edits.",
];

/** What a first run shows: what this is, and examples to try. */
export function startView(workbook: Workbook, onInserted: () => void): HTMLElement {
  const problem = element("div", { role: "alert" });
  let inserting = false;

  async function insert(example: Example): Promise<void> {
    if (inserting) return;
    inserting = true;
    fill(problem);
    try {
      await insertExample(workbook, example);
      onInserted();
    } catch (error) {
      fill(problem, element("p", { class: "message error" }, messageOf(error)));
    }
    inserting = false;
  }

  const cards = EXAMPLES.map((example) => {
    const card = button("", () => void insert(example), { class: "card" });
    fill(card, element("strong", {}, example.title), " ", element("span", {}, example.description));
    return card;
  });
  return element(
    "div",
    { class: "body start" },
    element("h2", { class: "lead" }, "Who should do what?"),
    element("p", {}, "Get the best way to match people to tasks, crews to jobs or students to classes."),
    element("ol", { class: "steps" }, ...STEPS.map((step) => element("li", {}, step))),
    element("h2", {}, "Try an example"),
    element("p", { class: "hint" }, "Each one opens on a new sheet."),
    ...cards,
    problem,
    element("p", { class: "hint" }, "The plan is worked out on this computer. Your cells are not sent anywhere."),
  );
}
