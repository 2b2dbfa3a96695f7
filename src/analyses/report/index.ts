import type { Cell, Grid } from "../../data/cell";
import { capitalized, counted } from "../../data/wording";
import { probabilityOf, type Alternative } from "../../engine/procedures/significance";
import { permutationMethod } from "../arguments/shared";
import { USUAL_ALPHA } from "../p-value";
import type { Findings, RankTest, Result, ReportRow } from "../rank-test";
import { disagreements } from "./agreement";
import { askedHypothesis, sidesOf, summary } from "./hypotheses";
import { methodText, ONLY_VERY_SMALL } from "./method-names";
import { noteIf } from "./rows";

export const TWO_SIDED_RULES: Partial<Record<Alternative, string>> = {
  "two-sided": "p is twice the smaller tail",
  "two-sided-distance": "p counts all results as far from the null mean",
};

export const joinedNotes = (joined: number): string[] =>
  noteIf(
    joined > 0,
    `Tied as they would be on paper: ${counted(joined, "value")} that only rounding in arithmetic had set apart.`,
  );

function alternativeText(test: RankTest, result: Result, findings: Findings): string {
  const { alternative } = result;
  const usual = alternative && TWO_SIDED_RULES[alternative];
  const rule = usual && (findings.twoSidedRule ?? usual);
  return `${alternative ? `${alternative}: ` : ""}${askedHypothesis(test, result)}${rule ? ` (${rule})` : ""}`;
}

function standardError({ method, logP, relativeError }: Result): Cell {
  return method === "exact" ? 0 : relativeError === undefined ? "" : relativeError * probabilityOf(logP);
}

/** Lays out every test's report: two columns, with the same rows whatever the data. */
export function layOutReport(test: RankTest, result: Result, findings: Findings): ReportRow[] {
  const { logP, method, data } = result;
  const maySimulate = test.options.method === permutationMethod;
  const errorRows: ReportRow[] = maySimulate ? [["Standard error of p", standardError(result)]] : [];
  const notes = [
    ...data.notes,
    ...joinedNotes(result.joined),
    ...findings.notes,
    ...disagreements(findings.estimates, {
      p: probabilityOf(logP),
      alpha: USUAL_ALPHA,
      isOneSided: sidesOf(result.alternative) === "one-sided",
      tested: findings.reference,
      hasTies: findings.hasTies,
    }),
    ...noteIf(
      probabilityOf(logP) === 0,
      "The p-value is too small for a cell and shows as 0; the log10 p row holds it.",
    ),
    ...noteIf(method !== "exact" && result.options.method === "auto", "The p-value is approximate."),
    ...noteIf(result.isOnlyVerySmall === true, ONLY_VERY_SMALL),
  ];
  return [
    ["Test", capitalized(findings.title)],
    ["Alternative", alternativeText(test, result, findings)],
    ["Method", methodText(method, findings.condition)],
    ["p-value", probabilityOf(logP), "p"],
    ["log10 p", logP / Math.LN10],
    ...errorRows,
    ...findings.rows,
    ["Notes", notes.join(" ") || "None."],
    ["Summary", summary(test, result, findings)],
  ];
}

export const gridOf = (rows: ReportRow[]): Grid => rows.map(([label, value]) => [label, value]);
