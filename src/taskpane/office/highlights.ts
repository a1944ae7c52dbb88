import { HIGHLIGHT_MARK, HIGHLIGHT_STYLE, type SheetArea } from "../workbook";
import { atOnce, rangeAt, whenReady } from "./requests";

interface Highlight {
  readonly format: Excel.ConditionalFormat;
  readonly formula: string;
}

export function addHighlight(area: SheetArea, formula: string): Promise<void> {
  return atOnce((context) => {
    const { custom } = rangeAt(context, area).conditionalFormats.add(Excel.ConditionalFormatType.custom);
    custom.rule.formula = formula;
    custom.format.fill.color = HIGHLIGHT_STYLE.fill;
    custom.format.font.color = HIGHLIGHT_STYLE.text;
  });
}

export function highlightRules(area: SheetArea): Promise<string[]> {
  return whenReady(async (context) => (await highlightsOn(context, area)).map(({ formula }) => formula));
}

export function removeHighlight(area: SheetArea): Promise<void> {
  return atOnce(async (context) => {
    // A format's id is its place in the list, so each deletion could renumber the others onto one of the user's.
    for (let left = Infinity; ;) {
      const ours = await highlightsOn(context, area);
      if (ours.length === 0) return;
      if (ours.length >= left) throw new Error("Excel kept the highlight. Remove it under Conditional Formatting.");
      left = ours.length;
      ours[0].format.delete();
      // eslint-disable-next-line office-addins/no-context-sync-in-loop -- the list is read afresh after each deletion
      await context.sync();
    }
  });
}

async function highlightsOn(context: Excel.RequestContext, area: SheetArea): Promise<Highlight[]> {
  const formats = rangeAt(context, area).conditionalFormats.load("items/id,items/type");
  await context.sync();
  const custom = formats.items.filter((format) => format.type === "Custom");
  if (custom.length === 0) return [];
  const rules = custom.map((format) => format.custom.rule.load("formula"));
  await context.sync();
  return custom
    .map((format, index) => ({ format, formula: rules[index].formula }))
    .filter(({ formula }) => formula.includes(HIGHLIGHT_MARK));
}
