import { bestPlan, pairsWanted } from "./best-plan";
import type { Call } from "./call";
import { FormulaError } from "./errors";
import { figure } from "./layout";
import { readArguments } from "./reader/reading";

export function total(call: Call): [[number]] {
  const reading = readArguments(call);
  const plan = bestPlan(reading);
  const wanted = pairsWanted(reading.problem);
  // A total that fell because work was left undone must not pass for a saving.
  if (plan.pairs.length < wanted) {
    throw new FormulaError(
      "#N/A",
      `The plan is partial, with ${plan.pairs.length} of ${wanted} placed, so it has no full total. ` +
        "HUNGARIAN.EXPLAIN says why and what would mend it; HUNGARIAN.PAIRS shows the partial plan.",
    );
  }
  return [[figure(plan.total)]];
}
