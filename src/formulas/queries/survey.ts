import { readColumns } from "../../data/cells/read-samples";
import { toRange } from "../../data/cells/range";
import type { Dataset } from "../../data/dataset";
import { FormulaError } from "../../data/errors";
import { lastResult } from "../../data/last-result";
import { NO_FORMULA } from "../../data/live/recipe";
import { type TableData, type SheetReading, readSheet } from "../../data/sheet";
import type { Choices } from "../../data/sheet/choices";
import { columnHeading } from "../../data/sheet/column-heading";
import type { AreaMarks, ReadArea, Selection } from "../../data/sheet/selected";
import { numberIn } from "../../data/sheet/sheet";
import type { EngineContext } from "../../engine/context";
import { expressionEvaluator, type Rows } from "./evaluate-expression";

export interface SurveyRequest extends Pick<Selection, "selected"> {
  /** Their cells travel apart, as the ranges of a formula do. */
  areas: AreaMarks[];
  choices: Choices;
}

/** Columns as lists that do not depend on the order of the subjects. */
function inStandardOrder(columns: ArrayLike<number>[], { isMatched, compare }: Dataset): number[][] {
  const lists = columns.map((column) => Array.from(column));
  if (!isMatched)
    return lists.map((list) => list.filter(Number.isFinite).sort((a, b) => (compare === "order" ? 0 : a - b)));
  const subjects = lists[0]
    .map((_, i) => lists.map((list) => list[i]))
    .filter((values) => values.every(Number.isFinite));
  return subjects.sort((a, b) => a.map((value, i) => value - b[i]).find(Boolean) ?? 0);
}

/** One outcome's columns as a report's formula would read them, each under its name. */
function asFormulaReads(grids: Rows[], { names, outcomes, compare }: Dataset): ArrayLike<number>[] {
  if (outcomes.length > 1) return grids.map((rows) => rows.map(([cell]) => numberIn(cell)));
  const height = Math.max(...grids.map(({ length }) => length));
  const ranges = grids.map((rows, i) =>
    toRange(names[i], [[columnHeading(names[i])], ...rows, ...Array<null[]>(height - rows.length).fill([null])]),
  );
  return readColumns(ranges, { areVariables: compare === "association" }).columns.map(({ cells }) => cells);
}

/** A report is live only where its formulas, worked out here, give the very data that the pane has. */
async function isReproduced(
  { dataset, recipe }: TableData,
  areas: readonly ReadArea[],
  context: EngineContext,
): Promise<boolean> {
  const evaluate = expressionEvaluator(areas, context);
  const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-12 * Math.abs(b);
  try {
    for (const [i, expressions] of recipe.columns.entries()) {
      const live = inStandardOrder(asFormulaReads(await Promise.all(expressions.map(evaluate)), dataset), dataset);
      const read = inStandardOrder(dataset.outcomes[i].columns, dataset);
      const isSame = (list: number[], j: number): boolean =>
        list.length === read[j].length && list.every((value, k) => isNear(value, read[j][k]));
      if (live.length !== read.length || !live.every(isSame)) return false;
    }
    return true;
  } catch (error) {
    if (error instanceof FormulaError) return false;
    throw error;
  }
}

const lastSelection = lastResult<Selection>();

/** Reads the selection, given the cells of each of its areas. */
export async function survey(
  { selected, areas: marks, choices }: SurveyRequest,
  ranges: readonly Rows[],
  context: EngineContext,
): Promise<SheetReading> {
  const selection = lastSelection(ranges, [JSON.stringify([selected, marks])], () => ({
    selected,
    areas: marks.map((area, i) => ({ ...area, cells: ranges[i] })),
  }));
  const reading = readSheet(selection, choices);
  const { found } = reading;
  if (!found || (await isReproduced(found, selection.areas, context))) return reading;
  return { ...reading, found: { ...found, recipe: { ...found.recipe, columns: [], notLive: NO_FORMULA } } };
}
