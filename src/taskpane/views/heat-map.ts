import type { Summary } from "../../formulas";
import { element } from "./dom";
import { drawHeatPicture } from "./heat-picture";
import { heatScale } from "./heat-scale";
import { briefFigure, counted, figure, nameOf } from "./words";

/** Beyond this the map is a picture: the numbers would not be read, and the page would be slow to build. */
const MOST_WORKERS = 30;
const MOST_TASKS = 8;
const MOST_LISTED = 50;

export function heatMap(summary: Summary): HTMLElement {
  const small = summary.workers.names.length <= MOST_WORKERS && summary.tasks.names.length <= MOST_TASKS;
  const maximizes = summary.goal.startsWith("max");
  const key = (kind: string, text: string, sign = ""): HTMLElement =>
    element("li", {}, element("span", { class: `key ${kind}`, "aria-hidden": "true" }, sign), text);
  const legend = element(
    "ul",
    { class: "legend", "aria-label": "Key to the heat map" },
    key("chosen", "Chosen", small ? "✓" : ""),
    key("scale", maximizes ? "Low to high" : "High to low"),
    summary.notAllowed > 0 && key("forbidden", "Not allowed", small ? "–" : ""),
  );
  const map = small ? heatTable(summary) : drawHeatPicture(summary);
  return element("div", { class: "heat-map" }, map, legend, !small && pairList(summary));
}

function heatTable(summary: Summary): HTMLElement {
  const { workers, tasks, costs } = summary;
  const heatOf = heatScale(summary);
  const chosen = new Set(summary.chosen.map(({ worker, task }) => worker * tasks.names.length + task));
  const spoken = (text: string): HTMLElement => element("span", { class: "spoken" }, text);
  const sign = (text: string): HTMLElement => element("span", { "aria-hidden": "true" }, text);
  const cell = (pair: number): HTMLElement => {
    const cost = costs[pair];
    if (cost === Infinity) return element("td", { class: "forbidden" }, sign("–"), spoken("not allowed"));
    const title = figure(cost);
    if (chosen.has(pair)) {
      return element("td", { class: "chosen", title }, sign("✓ "), briefFigure(cost), spoken(", chosen"));
    }
    const shaded = element("td", { class: "shaded", title }, briefFigure(cost));
    shaded.style.setProperty("--heat", heatOf(cost).toFixed(2));
    return shaded;
  };
  const heading = (scope: string, name: string): HTMLElement =>
    element("th", { scope, title: name }, element("span", {}, name));
  const headings = tasks.names.map((_, task) => heading("col", nameOf(tasks, task)));
  const rows = workers.names.map((_, worker) =>
    element(
      "tr",
      {},
      heading("row", nameOf(workers, worker)),
      ...tasks.names.map((_name, task) => cell(worker * tasks.names.length + task)),
    ),
  );
  const head = element("thead", {}, element("tr", {}, element("td"), ...headings));
  const table = element("table", {}, head, element("tbody", {}, ...rows));
  return element("div", { class: "scroller", tabindex: "0", role: "group", "aria-label": "Heat map" }, table);
}

/** What the picture shows, in words. */
function pairList({ chosen, workers, tasks, costs }: Summary): HTMLElement {
  const items = chosen.slice(0, MOST_LISTED).map(({ worker, task }) => {
    const cost = figure(costs[worker * tasks.names.length + task]);
    return element("li", {}, `${nameOf(workers, worker)} → ${nameOf(tasks, task)} (${cost})`);
  });
  const more = chosen.length - items.length;
  return element(
    "details",
    {},
    element("summary", {}, "Who does what"),
    element("ul", { class: "pairs" }, ...items),
    more > 0 && element("p", { class: "hint" }, `And ${counted(more, "more pair")}. Insert the list to see them all.`),
  );
}
