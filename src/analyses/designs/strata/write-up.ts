import { percent, whole } from "../../../data/wording";
import type { Analysis, SingleAnalysis, StratumEffect } from "../../analysis";
import type { WriteUp } from "../../write-up/paragraphs";
import type { ColumnHeading, DesignTable } from "../../write-up/design-table";
import { methodsParagraph } from "../../write-up/methods";
import { measureOfShifts, reportedNames } from "../../write-up/reported";
import { singleResults } from "../../write-up/results";
import { joined } from "../../write-up/rich-text";
import type { Style } from "../../write-up/style";
import { countAndShare, countHeading } from "../../write-up/tables";
import { reportedEffect } from "./summary";

export function strataWriteUp(style: Style, given: Analysis): WriteUp {
  const analysis = given as SingleAnalysis;
  const { name, count, rows, warnings } = analysis.strata!;
  const [first, ...rest] = singleResults(style, analysis);
  const table =
    rows.length > 0
      ? `The ${analysis.event ? "counts" : "medians"} are of all strata together; the table gives each level of ${name}.`
      : "";
  const ranking = analysis.event
    ? `there were ${whole(count)} strata (${name})`
    : `values were ranked within each of ${whole(count)} strata (${name}), and each rank was divided by its stratum's size plus one`;
  return {
    results: [joined([first, ...warnings, table], " "), ...rest],
    methods: methodsParagraph(style, { ...analysis, rules: [ranking, ...analysis.rules] }),
  };
}

export function strataTables(_style: Style, given: Analysis): DesignTable[] {
  const analysis = given as SingleAnalysis;
  const { groups, alpha, event } = analysis;
  const { name, rows, confidence } = analysis.strata!;
  if (rows.length === 0) return [];
  const isOfTwo = groups.length === 2;
  function effectOf(effect: StratumEffect): number | number[] {
    const { estimate, lower, upper } = reportedEffect(effect, analysis);
    return isOfTwo ? [estimate, lower, upper] : effect.estimate;
  }
  const [names, interval] = [reportedNames(analysis), `[${percent(confidence)} CI]`];
  const ofTwo: ColumnHeading = event
    ? [`${names.join(" − ")} ${interval}`, "difference"]
    : [`P(${names.join(" > ")}) ${interval}`, "chance"];
  const table: DesignTable = {
    subject: "strata",
    columns: [
      [name, "text"],
      isOfTwo ? ofTwo : ["ε²", "coefficient"],
      ...groups.map((group): ColumnHeading =>
        event ? [`${group.name}, ${countHeading(event)}`, "text"] : [`${group.name}, median [IQR]`, "location"],
      ),
      ["n", "text"],
    ],
    rows: rows.map((row) => [
      row.name,
      row.effect && effectOf(row.effect),
      ...row.groups.map((group) => group && (event ? countAndShare(group) : [group.median, group.q1, group.q3])),
      row.groups.map((group) => whole(group?.n ?? 0)).join("; "),
    ]),
    measure: measureOfShifts(analysis),
    alpha,
  };
  return [table];
}
