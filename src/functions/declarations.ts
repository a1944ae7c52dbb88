import type { FormulaId } from "../formulas";

export interface ParameterDeclaration {
  readonly name: string;
  readonly description: string;
  readonly optional: boolean;
  /** Whether it takes a range, and not only one value. */
  readonly range: boolean;
  /** The entries of its drop-down; empty where it has none. */
  readonly choices: readonly { readonly value: string; readonly description: string }[];
}

export interface Declaration {
  readonly id: FormulaId;
  readonly description: string;
  /** The formula's section of the manual, from the site's root: `manual/formulas.html#hungarianpairs`. */
  readonly helpPath: string;
  readonly parameters: readonly ParameterDeclaration[];
}

/** Filled in by the build from the JSDoc in functions.ts, so it exists only in a bundle. */
declare const BUILT_DECLARATIONS: readonly Declaration[];

/** Every formula's name, arguments and help, for the hosts that cannot read Excel's functions.json. */
export const DECLARATIONS = BUILT_DECLARATIONS;
