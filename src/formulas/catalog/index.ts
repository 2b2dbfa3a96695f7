import { TESTS } from "../../analyses";
import type { Formula } from "../../analyses/arguments/formula";
import { formulasOfTest } from "../../analyses/formulas-of-test";
import { twoWayFormula } from "../../analyses/two-way/formula";
import { planningFormulas } from "./planning";
import { shapingFormulas } from "./shaping";
import { tableFormulas } from "./tables";

/** Every formula, described once. Excel's metadata, the pane's list and the reference page all come from here. */
export const catalog: readonly Formula[] = [
  ...TESTS.flatMap(formulasOfTest),
  twoWayFormula,
  ...shapingFormulas,
  ...tableFormulas,
  ...planningFormulas,
];
