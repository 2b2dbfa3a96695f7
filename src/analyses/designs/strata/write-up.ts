import { percent, whole } from "../../../data/wording";
import type { Analysis, SingleAnalysis } from "../../analysis";
import type { WriteUp } from "../../write-up";
import type { DesignTable } from "../../write-up/design-table";
import { methodsParagraph } from "../../write-up/methods";
import { reportedNames } from "../../write-up/reported";
import { singleResults } from "../../write-up/results";
import { joined } from "../../write-up/rich-text";
import type { Style } from "../../write-up/style";

export function strataWriteUp(style: Style, given: Analysis): WriteUp {
  const analysis = given as SingleAnalysis;
  const { name, count, rows, warnings } = analysis.strata!;
  const [first, ...rest] = singleResults(style, analysis);
  const table = rows.length > 0 ? `The medians are of all strata together; the table gives each level of ${name}.` : "";
  const ranking = `values were ranked within each of ${whole(count)} strata (${name}), and each rank was divided by its stratum's size plus one`;
  return {
    results: [joined([first, ...warnings, table], " "), ...rest],
    methods: methodsParagraph(style, { ...analysis, rules: [ranking, ...analysis.rules] }),
  };
}

export function strataTables(_style: Style, given: Analysis): DesignTable[] {
  const analysis = given as SingleAnalysis;
  const { groups, measure, alpha, isSecondFirst } = analysis;
  const { name, rows, confidence } = analysis.strata!;
  if (rows.length === 0) return [];
  const isOfTwo = groups.length === 2;
  const effectOf = ({
    estimate,
    lower = 0,
    upper = 0,
  }: NonNullable<(typeof rows)[number]["effect"]>): number | number[] =>
    !isOfTwo ? estimate : isSecondFirst ? [1 - estimate, 1 - upper, 1 - lower] : [estimate, lower, upper];
  const table: DesignTable = {
    subject: "strata",
    columns: [
      [name, "text"],
      isOfTwo
        ? [`P(${reportedNames(analysis).join(" > ")}) [${percent(confidence)} CI]`, "chance"]
        : ["ε²", "coefficient"],
      ...groups.map((group): DesignTable["columns"][number] => [`${group.name}, median [IQR]`, "location"]),
      ["n", "text"],
    ],
    rows: rows.map((row) => [
      row.name,
      row.effect && effectOf(row.effect),
      ...row.groups.map((group) => group && [group.median, group.q1, group.q3]),
      row.groups.map((group) => whole(group?.n ?? 0)).join("; "),
    ]),
    measure,
    alpha,
  };
  return [table];
}
