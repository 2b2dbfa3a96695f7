import type { Analysis, FollowUp, GroupSummary, ManyAnalyses, SingleAnalysis } from "../../../../analyses/analysis";
import { designById } from "../../../../analyses/designs";
import { designTables } from "../../../../analyses/write-up";
import { cellFormatOf } from "../../../../analyses/write-up/cell-format";
import {
  type ColumnKind,
  columnNotation,
  type DesignTable,
  withUnitOf,
} from "../../../../analyses/write-up/design-table";
import { valuesOf } from "../../../../analyses/write-up/estimates";
import { groupNotations, quartilesOf } from "../../../../analyses/write-up/groups";
import { lettersOf } from "../../../../analyses/write-up/letters";
import {
  differenceNotationOf,
  type Notation,
  notationOf,
  SECONDS_A_DAY,
  standInText,
} from "../../../../analyses/write-up/notation";
import { measureOfShifts, reportedPairs } from "../../../../analyses/write-up/reported";
import type { Style } from "../../../../analyses/write-up/style";
import {
  byName,
  cellNotation,
  countHeading,
  groupNoun,
  labelWithUnit,
  outcomeLabel,
  pHeadings,
  shiftHeading,
  sizesText,
  summaryHeading,
} from "../../../../analyses/write-up/tables";
import type { Measure } from "../../../../data/dataset";
import { mapGivingWay } from "../../../../runtime/give-way";
import { COEFFICIENT, formatOf, pFormat } from "./number-formats";
import { CHARACTER_WIDTH, NUMBER_WIDTH } from "./page";
import { type Entry, type SheetTable, text } from "./table";

const MOST_TRIED = 200;
const BRACKETS = [
  ["", ""],
  ["[", ","],
  ["", "]"],
];

/** Three cells that read as "12.3 [10.1, 14.0]", then any `letters`, and are still numbers. */
const withLimits = (values: number[], notation: Notation, measure: Measure = {}, letters = ""): Entry[] =>
  BRACKETS.map(([before, bracket], i) => {
    const after = i === 2 && letters ? `${bracket} ${letters}` : bracket;
    const standIn = standInText(measure, values[i]);
    if (standIn !== undefined) return text(before + standIn + after);
    return i < values.length ? [values[i], formatOf(notation, values[i], before, after)] : text("");
  });

/** The median and its quartiles or, for a yes-or-no outcome, "12 (40%)". */
function summaryEntries(group: GroupSummary | undefined, notation: Notation, measure: Measure, letters = ""): Entry[] {
  if (group?.events === undefined)
    return withLimits(group ? [group.median, group.q1, group.q3] : [], notation, measure, letters);
  return [[group.events, "#,##0"], [group.events / group.n, `"("0${group.n < 100 ? "" : ".0"}%")"`], text(letters)];
}

/** Excel shows ### for a number that does not fit. Of very many outcomes, the largest and the smallest are tried. */
export function numberWidth(analysis: Analysis): number {
  function shown(): string[] {
    if (analysis.kind === "single")
      return groupNotations(analysis).flatMap(({ show }, i) => quartilesOf([analysis.groups[i]]).map(show));
    const bySize = analysis.outcomes
      .filter(({ groups }) => groups.length > 0)
      .map(({ measure, groups }) => ({ measure, values: quartilesOf(groups) }))
      .sort((a, b) => Math.abs(a.values[0]) - Math.abs(b.values[0]));
    const tried = [...bySize.slice(0, MOST_TRIED), ...bySize.slice(-MOST_TRIED)];
    return tried.flatMap(({ measure, values }) => values.map(notationOf(measure, values).show));
  }
  const letters = (analysis.kind === "single" && lettersOf(analysis)?.letters) || [];
  const beside = 3 + Math.max(0, ...letters.map(({ length }) => length + 1));
  return shown().reduce((width, { length }) => Math.max(width, (length + beside) * CHARACTER_WIDTH), NUMBER_WIDTH);
}

export function groupsTable(analysis: SingleAnalysis): SheetTable {
  const { groups, measure, columnMeasures, design, event } = analysis;
  const { letters, note } = lettersOf(analysis) ?? {};
  const notations = groupNotations(analysis);
  const isShared = !designById(design).hasOwnMeasures;
  const unit = isShared && notations[0].unit ? `, ${notations[0].unit}` : "";
  const rows = groups.map((group, i): Entry[] => [
    text(labelWithUnit(group.name, isShared ? undefined : notations[i].unit)),
    [group.n, "#,##0"],
    ...summaryEntries(group, notations[i], isShared ? measure : (columnMeasures?.[i] ?? measure), letters?.[i]),
  ]);
  const headings = [groupNoun(analysis), "n", event ? countHeading(event) : `Median [IQR]${unit}`, "", ""];
  return { title: measure.name ?? "The data in brief", headings, rows, note };
}

const pEntries = (values: number[], alpha: number, adjustment?: string): Entry[] =>
  values.slice(0, adjustment ? 2 : 1).map((p) => [p, pFormat(p, alpha)]);

/** Excel cannot show a negative time, so shifts of times are given in minutes or seconds. */
function shiftScale(measure: Measure): [factor: number, measure: Measure] {
  const cell = cellFormatOf(measure);
  if (cell.kind !== "time") return [1, measure];
  return cell.hasHours ? [SECONDS_A_DAY / 60, { unit: "min" }] : [SECONDS_A_DAY, { unit: "s" }];
}

function pairsTable(style: Style, analysis: SingleAnalysis, followUp: FollowUp): SheetTable {
  const { groups, alpha, event } = analysis;
  const [comparisons, { adjustment }] = [reportedPairs(analysis, followUp), followUp];
  const [factor, scaled] = shiftScale(measureOfShifts(analysis));
  const shifts = comparisons.map(({ shift }) => (shift ? valuesOf(shift).map((value) => factor * value) : []));
  const notation = differenceNotationOf(scaled, shifts.flat());
  const hasShifts = shifts.some(({ length }) => length > 0);
  const rows = comparisons.map(({ first, second, p, adjustedP, rankBiserial }, i): Entry[] => [
    text(`${groups[first].name} − ${groups[second].name}`),
    ...pEntries([p, adjustedP], alpha, adjustment),
    ...(event ? [] : [[rankBiserial, COEFFICIENT] as Entry]),
    ...(hasShifts ? withLimits(shifts[i], notation) : []),
  ]);
  const shift = hasShifts ? [shiftHeading(comparisons, notation.unit), "", ""] : [];
  return {
    title: "The pairs",
    headings: ["Pair", ...pHeadings(style, adjustment), ...(event ? [] : ["Rank-biserial r"]), ...shift],
    rows,
  };
}

async function outcomesTable(style: Style, analysis: ManyAnalyses): Promise<SheetTable> {
  const { names, outcomes, adjustment, alpha, levelsOf } = analysis;
  const headings = pHeadings(style, adjustment);
  const rows = await mapGivingWay(outcomes, (row): Entry[] => {
    const { measure, columnMeasures, groups, result, note } = row;
    return [
      text(outcomeLabel(analysis, row)),
      ...byName(names, groups).flatMap((group, i) =>
        summaryEntries(group, cellNotation(analysis, row, i), columnMeasures?.[i] ?? measure),
      ),
      ...(result ? pEntries([result.p, result.adjustedP], alpha, adjustment) : headings.map(() => text(""))),
      text(sizesText(names, groups)),
      text(note),
    ];
  });
  const columns = [
    levelsOf ?? "Outcome",
    ...names.flatMap((_, i) => [summaryHeading(analysis, i), "", ""]),
    ...headings,
    "n",
    "Note",
  ];
  return { title: `The ${levelsOf ? "levels" : "outcomes"}`, headings: columns, rows, endsInNote: true };
}

const PLAIN_FORMATS: Partial<Record<ColumnKind, string>> = { statistic: "#,##0.00", coefficient: COEFFICIENT };
const CHANCE: Notation = { show: String, numberFormat: () => COEFFICIENT };

function designTable(table: DesignTable): SheetTable {
  const { subject, columns, rows, measure, alpha, note } = table;
  const notations = columns.map(([, kind], i) => (kind === "chance" ? CHANCE : columnNotation(table, i)));
  function entriesOf(entry: DesignTable["rows"][number][number], i: number): Entry[] {
    const [[, kind], notation] = [columns[i], notations[i]];
    if (notation) return withLimits((entry ?? []) as number[], notation, kind === "location" ? measure : {});
    return [
      typeof entry === "number" ? [entry, PLAIN_FORMATS[kind] ?? pFormat(entry, alpha)] : text(String(entry ?? "")),
    ];
  }
  const headings = columns.flatMap(([heading], i) => [
    withUnitOf(heading, notations[i]),
    ...(notations[i] ? ["", ""] : []),
  ]);
  return { title: `The ${subject}`, headings, rows: rows.map((row) => row.flatMap(entriesOf)), note };
}

/** The tables that follow the write-up and the figure, and may be wider than both. */
export async function wideTables(style: Style, analysis: Analysis): Promise<SheetTable[]> {
  const ofDesign = designTables(style, analysis).map(designTable);
  if (analysis.kind === "many") return [...ofDesign, await outcomesTable(style, analysis)];
  return analysis.followUp ? [...ofDesign, pairsTable(style, analysis, analysis.followUp)] : ofDesign;
}
