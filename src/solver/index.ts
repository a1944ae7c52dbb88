export type { CostTable, Pair, Plan, Problem } from "./problem";
export type { Scale } from "./scale";
export { hasTie, type Solution, solve } from "./solve";
