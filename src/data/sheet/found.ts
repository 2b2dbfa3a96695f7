import { sum } from "../../engine/math/sums";
import type { Dataset, Outcome } from "../dataset";
import { countIn } from "../samples";
import { completeRows, designsOf } from "./designs";
import { cautionsOf, handlingOf } from "./handling";
import { measureOf, measureOfColumn } from "./measure";
import { namingOf } from "./naming";
import type { Reading } from "./reading";
import { rangeName } from "./rect";
import { isHeld } from "./row-terms";
import { levelOf } from "./rows";
import type { Wording } from "./sentence";
import type { Study } from "./study";
import type { Expression, Recipe, Watched } from "../live/expression";
import { wholeTableOf } from "./whole-table";
import { subjectNoun } from "./words/headings";
import { someOf } from "./words/lists";

/** Past the first, a live report takes a table as it stands if it can. Past the second, it holds values. */
const [FEW_FORMULAS, MOST_FORMULAS] = [40, 2000];
const MOST_WATCHED = 12;

/** One outcome as the reader of the formulas gave it. */
export interface ColumnsRead extends Pick<Outcome, "columns" | "problem"> {
  notes: string[];
  /** The two categories of a sequence. */
  levels?: string[];
}

/** The data of a selection, and how they came from it. */
export interface Found {
  dataset: Dataset;
  recipe: Recipe;
  wording: Wording;
  /** For each name: what tells its data from the others' whatever their order, and what the first outcome holds. */
  groups: { key: string; count: number; low: number; high: number }[];
}

function sourcesOf({ layout, groups, counted, outcomes }: Study, sheet: string): string[] {
  const rangesOf = (side?: number): string => {
    const columns = outcomes
      .slice(0, 100)
      .flatMap((outcome) => (side === undefined ? outcome.columns : [outcome.columns[side]]));
    const ranges =
      outcomes.length > 100
        ? `${rangeName(columns[0].source.at)} and the like`
        : someOf(
            columns.map(({ source }) => rangeName(source.at)),
            3,
          );
    return `${sheet}!${ranges}${counted ? `, the counts of ${rangeName(counted.source.at)}` : ""}`;
  };
  if (!groups) return outcomes[0].columns.map((_, side) => rangesOf(side));
  return layout.labels.map(
    (label) =>
      `${rangesOf()}, where ${groups.made === "from names" ? "the name starts with" : `${groups.heading || "the label"} is`} “${levelOf(groups, label)!.text}”`,
  );
}

function watchedOf({ columns, layout }: Study, sheet: string): Watched {
  const parts = columns.flatMap(({ source, headingAt }) => [source.at, headingAt ?? source.at]);
  const least = (of: number[]): number => of.reduce((a, b) => Math.min(a, b));
  const [row, column] = [least(parts.map((at) => at.row)), least(parts.map((at) => at.column))];
  const { source, hiddenLines, skippedLines } = columns[0];
  return {
    sheet,
    row,
    column,
    rowCount: -least(parts.map((at) => -at.row - at.rowCount)) - row,
    columnCount: -least(parts.map((at) => -at.column - at.columnCount)) - column,
    headingRows: source.isAcross ? 1 : source.at.row - row,
    dependsOnOrder:
      (layout.shape === "columns" && layout.values.length === 1) ||
      (layout.shape === "long" && layout.pairing === "matched" && layout.subjects === null) ||
      skippedLines.length > 0 ||
      columns.some(({ made }) => made === "filled in"),
    leavesOutHidden: layout.hidden === "left out" && hiddenLines.length > 0,
  };
}

/** The same outcomes, lighter to send from a worker: their columns share one buffer, and nothing is undefined. */
function compacted(outcomes: Outcome[]): Outcome[] {
  const all = new Float64Array(sum(outcomes.flatMap(({ columns }) => columns.map(({ length }) => length))));
  let end = 0;
  const moved = (column: Float64Array): Float64Array => {
    all.set(column, end);
    return all.subarray(end, (end += column.length));
  };
  const defined = <T extends object>(fields: T): T =>
    Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;
  return outcomes.map((outcome) =>
    defined({ ...outcome, measure: defined(outcome.measure), columns: outcome.columns.map(moved) }),
  );
}

/** Puts the dataset together. */
export function foundIn(
  { study, table, unused, cautions }: Reading,
  read: ColumnsRead[],
  terms: Expression[][],
  sheet: string,
): Found {
  const { layout, groups, subjects } = study;
  const naming = namingOf(study, table);
  const { names } = naming;
  const outcomes = read.map(({ columns, problem, levels }, i): Outcome => {
    const measure = measureOf(study, table, study.outcomes[i], columns);
    const own = study.outcomes[i].columns;
    const columnMeasures =
      !groups && own.length === 2 && read.length === 1 && layout.shape === "columns"
        ? own.map((column) => ({ ...measure, ...measureOfColumn(column) }))
        : undefined;
    return { measure: levels ? { ...measure, levels, isRating: false } : measure, columnMeasures, columns, problem };
  });
  const { columns = [] } = outcomes.find(({ problem }) => !problem) ?? {};
  const sizes = columns.map(countIn);
  const dataset: Dataset = {
    ...naming,
    designs: designsOf(study, columns, names.length),
    outcomes: compacted(outcomes),
    handling: [...handlingOf(study, table, unused), ...read[0].notes],
    cautions: [...cautions, ...cautionsOf(study, names, sizes)],
  };

  const formulaCount = terms.length * names.length;
  const longest = study.outcomes[0].columns.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const whole =
    outcomes.length > 1 && (formulaCount > FEW_FORMULAS || longest > 10_000) ? wholeTableOf(study) : undefined;
  const notLive =
    !whole && formulaCount > MOST_FORMULAS
      ? "These outcomes are too many to follow their sheet."
      : !whole && isHeld(terms[0])
        ? "No formula can tell which rows are used, or whose they are."
        : undefined;
  const onSheet = <T>(parts: T): T =>
    parts && JSON.parse(JSON.stringify(parts), (key, value) => (key === "sheet" ? sheet : value));
  const recipe: Recipe = {
    columns: whole || notLive ? [] : onSheet(terms),
    whole: onSheet(whole),
    notLive,
    watched: [watchedOf(study, sheet)],
    mostRows: layout.shape === "counts" ? Infinity : longest * (layout.several === "pooled" ? layout.values.length : 1),
    tails: layout.values.slice(0, MOST_WATCHED).map((index) => ({ ...study.columns[index].tail, sheet })),
    sources: sourcesOf(study, /^\w+$/.test(sheet) ? sheet : `'${sheet.replaceAll("'", "''")}'`),
  };
  const extreme = (own: Float64Array | undefined, pick: typeof Math.min): number =>
    (own ?? new Float64Array()).reduce(
      (best, value) => (Number.isNaN(best) || pick(best, value) === value ? value : best),
      NaN,
    );
  return {
    dataset,
    recipe,
    wording: {
      noun: subjectNoun(subjects?.heading),
      matchedBy: subjects?.name ?? (groups ? "order" : table.frame.isAcross ? "column" : "row"),
      complete: completeRows(columns),
      total: sizes.reduce((sum, size) => sum + size, 0),
      isCounted: layout.shape === "counts",
    },
    groups: names.map((_, i) => ({
      key: groups
        ? `${groups.index} ${String(layout.labels[i]).toLowerCase()}`
        : String(study.outcomes[0].columns[i].index),
      count: sizes[i] ?? 0,
      low: extreme(columns[i], Math.min),
      high: extreme(columns[i], Math.max),
    })),
  };
}
