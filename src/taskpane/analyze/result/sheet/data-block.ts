import type { LiveFormula } from "../../../../analyses/analysis";
import { designOf } from "../../../../analyses/designs";
import type { Dataset } from "../../../../data/dataset";
import { rangeName, type Rect } from "../../../../data/sheet/rect";
import type { Recipe } from "../../../../data/live/expression";
import { literal, referenceTo } from "../../../../excel/workbook/notation";
import { type FormulaCell, put, type SheetPlan } from "../../../../excel/workbook/sheet-plan";
import { type CellsOf, inRows, type Run, sideBySide, stacked, valuesOf } from "./block-layouts";
import { expressionText } from "./expression-text";

/** A dataset, and how it comes from its sheet. */
export interface ReadData {
  dataset: Dataset;
  recipe: Recipe;
}

export interface DataBlock {
  /** The range arguments of a formula on the same sheet. */
  rangesFor: (takes: LiveFormula["takes"]) => string[];
  columnCount: number;
  /** For a live block: a warning while it misses rows of the source, and otherwise "". */
  missedRows?: FormulaCell;
  /** Where each name's data come from, in words. */
  sources: string[];
}

const MISSED_ROWS = "There are rows after the data that this report leaves out. To take them in, make a new report.";
const NOT_LIVE = "These outcomes are too many to follow their sheet, so the data here are fixed values.";
/** More outcomes than this, as values, stand in rows. */
const MOST_IN_COLUMNS = 1000;

function missedRowsOf({ recipe }: ReadData, ...signs: string[]): FormulaCell {
  const count = (sheet: string, at: Rect): string => `COUNTA(${referenceTo({ sheet, ...at })})`;
  const added = recipe.tails.map(
    ({ sheet, at, lastDatum, filled }) => `${count(sheet, at)}-${count(sheet, lastDatum)}>${filled}`,
  );
  return { formula: `IF(OR(${[...added, ...signs].join(",")}),${literal(MISSED_ROWS)},"")` };
}

/**
 * Lays out the data as analysed, from `corner` down and to the right: a heading over each column, and below it a
 * formula that spills or else values. Nothing else may stand below it.
 */
export function putDataBlock(
  plan: SheetPlan,
  data: ReadData,
  corner: { row: number; column: number },
  isLive: boolean,
): DataBlock {
  const { dataset, recipe } = data;
  const { names, outcomes } = dataset;
  const { sources, whole } = recipe;
  const local = (at: Rect): string =>
    rangeName({ ...at, row: corner.row + at.row, column: corner.column + at.column }, "$");
  const putHeadings = (column: number, headings: string[]): void =>
    put(plan, corner.row, corner.column + column, [headings], { style: "header", align: "Right" });
  function putRun({ row, column, cells, room, numberFormat }: Run): void {
    const at = { row: corner.row + row, column: corner.column + column };
    if (cells.length > 0)
      put(
        plan,
        at.row,
        at.column,
        cells.map((cell) => [cell]),
      );
    plan.formats.push({ ...at, rowCount: room, columnCount: 1, align: "Right", numberFormat });
  }

  if (isLive && whole) {
    const ranges = [whole.values, whole.labels].map(({ sheet, at }) => referenceTo({ sheet, ...at }));
    return { rangesFor: () => ranges, columnCount: 1, missedRows: missedRowsOf(data), sources };
  }

  const hasFormulas = isLive && recipe.columns.length > 0;
  const longest = outcomes.reduce((most, { columns }) => Math.max(most, ...columns.map(({ length }) => length)), 1);
  // A group may grow, as when a label or a count is edited.
  const room = hasFormulas ? Math.max(longest, Math.min(recipe.mostRows, 2 * longest + 20)) : longest;
  const isStacked = outcomes.length > 1 && designOf(dataset).matched !== "pairs";
  const width = isStacked ? 1 + outcomes.length : names.length * outcomes.length;
  const cellsOf: CellsOf = (outcome, group) =>
    hasFormulas ? [{ formula: expressionText(recipe.columns[outcome][group]) }] : valuesOf(dataset, outcome, group);
  const isInRows = isStacked && !hasFormulas && outcomes.length > Math.max(MOST_IN_COLUMNS, names.length * room);
  const { headings, runs, ranges, rowCount } = isInRows
    ? inRows(dataset, room)
    : (isStacked ? stacked : sideBySide)(dataset, cellsOf, room);
  putHeadings(0, headings);
  runs.forEach(putRun);

  const overflow = `COUNTA(${local({ row: rowCount, column: 0, rowCount: 1, columnCount: width })})>0`;
  return {
    rangesFor: (takes) =>
      (takes === "table" ? [{ row: 0, column: 0, rowCount, columnCount: width }] : ranges).map(local),
    columnCount: headings.length,
    missedRows: hasFormulas ? missedRowsOf(data, overflow) : isLive ? { formula: literal(NOT_LIVE) } : undefined,
    sources,
  };
}
