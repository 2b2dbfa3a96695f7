import type { LiveFormula } from "../../../../analyses/analysis";
import { designOf } from "../../../../analyses/designs";
import type { Dataset } from "../../../../data/dataset";
import type { Recipe } from "../../../../data/live/expression";
import { rangeName, type Rect } from "../../../../data/sheet/rect";
import { referenceTo } from "../../../../excel/workbook/notation";
import { put, type SheetPlan } from "../../../../excel/workbook/sheet-plan";
import { mapGivingWay } from "../../../../runtime/give-way";
import { type BlockLayout, type CellsOf, inLongForm, inRows, sideBySide, stacked, valuesOf } from "./block-layouts";
import { expressionText } from "./expression-text";
import type { Part } from "./fingerprint";

/** A dataset, and how it comes from its sheets. */
export interface ReadData {
  dataset: Dataset;
  recipe: Recipe;
}

export interface DataBlock {
  /** The range arguments of a formula on the same sheet. */
  rangesFor: (takes: LiveFormula["takes"]) => string[];
  /** Of its columns. There are none where a formula reads the source as it stands. */
  headings: string[];
  /** Where the groups of a single outcome spill, and what they hold at first. */
  groups: Part[];
  /** Formulas that are TRUE while no group has outgrown the rows that are kept for it. */
  hasRoom: string[];
}

/** More outcomes than this, as values, stand in rows. */
const MOST_IN_COLUMNS = 1000;

async function layoutOf({ dataset, recipe }: ReadData, isLive: boolean): Promise<BlockLayout> {
  const { names, outcomes, second } = dataset;
  if (second) return inLongForm(dataset);
  const longest = outcomes.reduce((most, { columns }) => Math.max(most, ...columns.map(({ length }) => length)), 1);
  // A group may grow, as when a label or a count is edited.
  const room = isLive ? Math.max(longest, Math.min(recipe.mostRows, 2 * longest + 20)) : longest;
  const cellsOf: CellsOf = (outcome, group) =>
    isLive ? [{ formula: expressionText(recipe.columns[outcome][group]) }] : valuesOf(dataset, outcome, group);
  if (outcomes.length === 1 || designOf(dataset).matched === "pairs") return sideBySide(dataset, cellsOf, room);
  return !isLive && outcomes.length > Math.max(MOST_IN_COLUMNS, names.length * room)
    ? inRows(dataset, room)
    : stacked(dataset, cellsOf, room);
}

/**
 * Lays out the data as analysed, from `corner` down and to the right: a heading over each column, and below it a
 * formula that spills or else values. Nothing else may stand below it.
 */
export async function putDataBlock(
  plan: SheetPlan,
  data: ReadData,
  corner: { row: number; column: number },
  isLive: boolean,
): Promise<DataBlock> {
  const { dataset, recipe } = data;
  if (isLive && recipe.whole) {
    const ranges = [recipe.whole.values, recipe.whole.labels].map(({ sheet, at }) => referenceTo({ sheet, ...at }));
    return { rangesFor: () => ranges, headings: [], groups: [], hasRoom: [] };
  }

  const placed = (at: Rect): Rect => ({ ...at, row: corner.row + at.row, column: corner.column + at.column });
  const local = (at: Rect): string => rangeName(placed(at), "$");
  const { headings, runs, ranges, rowCount } = await layoutOf(data, isLive);
  put(plan, corner.row, corner.column, [headings], { style: "header", align: "Right" });
  const rooms = runs.map(({ row, column, room }) => ({ row, column, rowCount: room, columnCount: 1 }));
  await mapGivingWay(runs, ({ cells, numberFormat }, i) => {
    const at = placed(rooms[i]);
    if (cells.length > 0) plan.blocks.push({ row: at.row, column: at.column, cells: cells.map((cell) => [cell]) });
    plan.formats.push({ ...at, align: "Right", numberFormat });
  });

  function groupAt(at: Rect, group: number): Part {
    const values = valuesOf(dataset, 0, group);
    return { range: local(at), columns: [Array.from({ length: at.rowCount }, (_, row) => values[row])] };
  }
  const all = { row: 0, column: 0, rowCount, columnCount: headings.length };
  return {
    rangesFor: (takes) => (takes === "table" ? [all] : ranges).map(local),
    headings,
    groups: isLive && dataset.outcomes.length === 1 ? rooms.map(groupAt) : [],
    hasRoom: [`COUNTA(${local({ ...all, row: rowCount, rowCount: 1 })})=0`],
  };
}
