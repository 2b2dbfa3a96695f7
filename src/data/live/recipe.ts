import type { Assembled } from "../sheet/6-assemble";
import type { Plan } from "../sheet/6-assemble/plan";
import { columnExpressions } from "./columns";
import type { Recipe } from "./expression";
import { lastDataRow, leavesOutHidden } from "./ranges";
import { sourcesOf, tailsOf, watchedOf } from "./watched";
import { wholeTable } from "./whole-table";

/** Past so many columns of data, or so many rows, a live report takes a table as it stands if it can, and copies nothing. */
const [FEW_FORMULAS, MANY_ROWS] = [40, 10_000];
/** Past this many, it holds values. */
const MOST_FORMULAS = 2000;
/** Each formula reads every row, so with outcomes down a column the work grows as the square of the table. */
const MOST_CELLS_READ = 1_000_000;

export const NO_FORMULA = "No formula can read these cells as the pane did.";

function whyNotLive(
  { table, choices, compared, unit, withUse, records }: Plan,
  { scaleEnds, second }: Assembled,
): string | undefined {
  const labels = [...(compared ? [compared] : []), ...unit, ...withUse("each")];
  if (table.frames.some((frame) => leavesOutHidden(frame, choices)))
    return "No formula can tell which rows are hidden.";
  if (table.frames.some(({ keepsFooter }) => keepsFooter))
    return "A formula would refuse a last value that looks like a summary.";
  if (labels.some(({ side, isHeld, part }) => side === "row" && (isHeld || part)) && records.rows.length > 1)
    return "The labels come from merged cells or from parts of names, which no formula reads.";
  return second || scaleEnds || withUse("sum").length > 0 ? NO_FORMULA : undefined;
}

/** The most values that a group could have while the ranges stay as they are. */
function mostRowsOf({ records, groups, compared, table, withUse }: Plan, { read }: Assembled): number {
  if (withUse("counts").length > 0) return Infinity;
  const longest = Math.max(...table.frames.map((frame) => lastDataRow(frame) - frame.dataRows[0] + 1));
  const poolsColumns =
    read[0].readings.length > groups.length * longest || compared?.side === "row" || records.rows.length === 1;
  return longest * (poolsColumns ? Math.ceil(records.columns.length / read.length) : 1);
}

function formulasOf(plan: Plan, assembled: Assembled): Partial<Pick<Recipe, "columns" | "whole" | "notLive">> {
  const notLive = whyNotLive(plan, assembled);
  if (notLive) return { notLive };
  const count = assembled.read.length * plan.groups.length;
  const isLarge = assembled.read.length > 1 && (count > FEW_FORMULAS || plan.records.rows.length > MANY_ROWS);
  const whole = isLarge && wholeTable(plan, assembled);
  if (whole) return { whole };
  const readsTooMuch = isLarge && count > FEW_FORMULAS && count * plan.records.rows.length > MOST_CELLS_READ;
  if (count > MOST_FORMULAS || readsTooMuch) return { notLive: "These outcomes are too many to follow their sheet." };
  const columns = columnExpressions(plan, assembled);
  return columns ? { columns } : { notLive: NO_FORMULA };
}

/** How formulas could give the same data from the user's own ranges, or why they cannot. */
export const recipeOf = (plan: Plan, assembled: Assembled): Recipe => ({
  columns: [],
  ...formulasOf(plan, assembled),
  mostRows: mostRowsOf(plan, assembled),
  tails: tailsOf(plan),
  watched: watchedOf(plan),
  sources: sourcesOf(plan),
});
