import { percent, whole } from "../../data/wording";
import type { Comparison, FollowUp, GroupSummary, ManyAnalyses, OutcomeRow, SingleAnalysis } from "../analysis";
import { designById } from "../designs";
import { valuesOf } from "./estimates";
import { groupNotations, quartilesOf, shareText } from "./groups";
import { lettersOf } from "./letters";
import { differenceNotationOf, type Notation, notationOf } from "./notation";
import { shiftValues } from "./pairs";
import { measureOfShifts, reportedPairs } from "./reported";
import { html, rich } from "./rich-text";
import { coefficient, pEntry, pSymbol, type Style } from "./style";

/** A table as a paper prints it. The first row holds the headings. */
export type TextTable = string[][];

export const labelWithUnit = (label: string, unit?: string): string => (unit ? `${label} (${unit})` : label);

const medianAndRange = ({ median, q1, q3 }: GroupSummary, show: (value: number) => string): string =>
  `${show(median)} [${show(q1)}, ${show(q3)}]`;

export const groupNoun = ({ design, factor }: SingleAnalysis): string => factor ?? designById(design).noun;

export const countHeading = (event: string): string => `“${event}”, n (%)`;

export const countAndShare = ({ events = 0, n }: GroupSummary): string => `${whole(events)} (${shareText(events, n)})`;

/** Medians, or for a yes-or-no outcome counts. After a follow-up of all pairs, the last column has their letters. */
export function groupsTable(analysis: SingleAnalysis): TextTable {
  const { groups, event } = analysis;
  const notations = groupNotations(analysis);
  const isShared = notations.every(({ unit }) => unit === notations[0].unit);
  const letters = lettersOf(analysis)?.letters;
  const summary = event
    ? countHeading(event)
    : `Median [IQR]${isShared && notations[0].unit ? `, ${notations[0].unit}` : ""}`;
  return [
    [groupNoun(analysis), "n", summary, ...(letters ? ["Letters"] : [])],
    ...groups.map((group, i) => [
      labelWithUnit(group.name, isShared ? undefined : notations[i].unit),
      whole(group.n),
      event ? countAndShare(group) : medianAndRange(group, notations[i].show),
      ...(letters ? [letters[i]] : []),
    ]),
  ];
}

export const pHeadings = (style: Style, adjustment?: string): string[] => [
  pSymbol(style),
  ...(adjustment ? [`Adjusted ${pSymbol(style)}`] : []),
];

const pEntries = (style: Style, alpha: number, adjustment: string | undefined, p: number[]): string[] =>
  p.slice(0, adjustment ? 2 : 1).map((value) => pEntry(style, value, alpha));

/** Each pair's interval reaches a level of its own. */
export function shiftHeading(comparisons: Comparison[], unit?: string): string {
  const levels = [...new Set(comparisons.flatMap(({ shift }) => shift?.interval?.level ?? []))];
  const level = levels.length === 0 ? "" : `${levels.length > 1 ? "≥" : ""}${percent(Math.min(...levels))} `;
  const what = comparisons.some(({ shift }) => shift?.kind === "proportion") ? "Difference" : "Shift";
  return `${what} [${level}CI]${unit ? `, ${unit}` : ""}`;
}

export function pairsTable(style: Style, analysis: SingleAnalysis, followUp: FollowUp): TextTable {
  const { groups, alpha, event } = analysis;
  const [comparisons, { adjustment }] = [reportedPairs(analysis, followUp), followUp];
  const hasShifts = comparisons.some(({ shift }) => shift);
  const { show, unit } = differenceNotationOf(measureOfShifts(analysis), shiftValues(comparisons));
  const rows = comparisons.map(({ first, second, p, adjustedP, rankBiserial, shift }) => {
    const [estimate, ...limits] = shift ? valuesOf(shift).map(show) : [""];
    return [
      `${groups[first].name} − ${groups[second].name}`,
      ...pEntries(style, alpha, adjustment, [p, adjustedP]),
      ...(event ? [] : [coefficient(style, rankBiserial)]),
      ...(hasShifts ? [limits.length > 0 ? `${estimate} [${limits.join(", ")}]` : estimate] : []),
    ];
  });
  const shift = hasShifts ? [shiftHeading(comparisons, unit)] : [];
  return [["Pair", ...pHeadings(style, adjustment), ...(event ? [] : ["Rank-biserial r"]), ...shift], ...rows];
}

/** An outcome has no summary of a group in which it has no values. */
export const byName = (names: string[], groups: GroupSummary[]): (GroupSummary | undefined)[] =>
  names.map((name) => groups.find((group) => group.name === name));

export const sizesText = (names: string[], groups: GroupSummary[]): string =>
  groups.length === 0
    ? ""
    : byName(names, groups)
        .map((group) => whole(group?.n ?? 0))
        .join("; ");

/** For one group of one outcome. The groups share it, unless each measures something else. */
export function cellNotation(
  { measure: shared }: ManyAnalyses,
  { measure, columnMeasures, groups }: OutcomeRow,
  group: number,
): Notation {
  if (columnMeasures) return notationOf(columnMeasures[group], quartilesOf(groups.slice(group, group + 1)));
  return notationOf(shared ?? measure, quartilesOf(groups));
}

/** The unit of an outcome stands by its name, and that of one measure at many levels in the headings. */
export const outcomeLabel = (analysis: ManyAnalyses, row: OutcomeRow): string =>
  labelWithUnit(
    row.measure.name ?? "",
    row.event ?? (analysis.measure || row.columnMeasures ? undefined : cellNotation(analysis, row, 0).unit),
  );

export function summaryHeading(analysis: ManyAnalyses, group: number): string {
  const { names, outcomes, measure } = analysis;
  if (outcomes.some(({ event }) => event)) return `${names[group]}, n (%)`;
  const unit = measure && cellNotation(analysis, outcomes[0], group).unit;
  return `${names[group]}, median [IQR]${unit ? `, ${unit}` : ""}`;
}

export const outcomeHeadings = (style: Style, analysis: ManyAnalyses): string[] => [
  analysis.levelsOf ?? "Outcome",
  ...analysis.names.map((_, group) => summaryHeading(analysis, group)),
  "n",
  ...pHeadings(style, analysis.adjustment),
];

export function outcomeEntries(style: Style, analysis: ManyAnalyses, row: OutcomeRow): string[] {
  const { names, alpha, adjustment } = analysis;
  const { groups, result, event } = row;
  const summaryOf = (group: GroupSummary, i: number): string =>
    event ? countAndShare(group) : medianAndRange(group, cellNotation(analysis, row, i).show);
  return [
    outcomeLabel(analysis, row),
    ...byName(names, groups).map((group, i) => (group ? summaryOf(group, i) : "")),
    sizesText(names, groups),
    ...(result
      ? pEntries(style, alpha, adjustment, [result.p, result.adjustedP])
      : pHeadings(style, adjustment).map((_, i) => (i === 0 ? "not tested" : ""))),
  ];
}

/** A spreadsheet would take a pasted name that starts like a formula for one. */
const asText = (entry: string): string => entry.replace(/\s+/g, " ").replace(/^(?=\s*[=+\-@"])/, "'");

export const tableText = (table: TextTable): string => table.map((row) => row.map(asText).join("\t")).join("\n");

export function tableHtml(table: TextTable): string {
  const line = (row: string[], tag: string): string =>
    `<tr>${row.map((entry) => `<${tag} style='mso-number-format:"\\@"'>${html(rich`${entry}`)}</${tag}>`).join("")}</tr>`;
  return `<table>${table.map((row, i) => line(row, i === 0 ? "th" : "td")).join("")}</table>`;
}
