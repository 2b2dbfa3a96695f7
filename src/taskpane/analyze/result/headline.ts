import type { Analysis, Check } from "../../../analyses/analysis";
import { pText } from "../../../analyses/p-value";
import { SMALLEST_IN_HEADLINE } from "../../../analyses/report/hypotheses";
import type { Cell, Grid } from "../../../data/cell";

// What the pane and the inserted sheet both say.

/** A p that is not exact says so wherever it leads. */
function kindOfP(analysis: Analysis): string | undefined {
  if (analysis.kind === "many" || analysis.method === "exact") return undefined;
  return analysis.method === "simulation" ? "by simulation" : "approximate";
}

/** Such as "Mann–Whitney U test, two-sided, at α = 0.05". */
export const testLine = (analysis: Analysis): string =>
  [analysis.title, analysis.sides, kindOfP(analysis), `at α = ${analysis.alpha}`].filter(Boolean).join(", ");

/** A sentence with the p that the conclusion gives only as below a round figure. */
export const pInFull = (analysis: Analysis): string =>
  analysis.kind === "single" && analysis.p < SMALLEST_IN_HEADLINE ? ` In full, p = ${pText(analysis.logP)}.` : "";

export const cautionsOf = ({ checks }: Analysis): Check[] => checks.filter(({ verdict }) => verdict === "Caution");

/** The report with the groups' names in its labels, where a formula says x and y. */
export function namedReport(analysis: Analysis): Grid {
  if (analysis.kind !== "single" || analysis.formula.takes !== "columns") return analysis.grid;
  const [x, y] = analysis.groups.map(({ name }) => name);
  const named = (label: Cell): string =>
    String(label).replace(/\b[xy]\b/g, (letter) => (letter === "x" ? x : (y ?? letter)));
  return analysis.grid.map(([label, value], row) => [
    analysis.rowKinds?.[row] === "name" ? label : named(label),
    value,
  ]);
}
