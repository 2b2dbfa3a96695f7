import type { Assembled } from "../sheet/6-assemble";
import type { Plan } from "../sheet/6-assemble/plan";
import { columnExpressions, lastDataRow } from "./columns";
import type { Recipe } from "./expression";
import { sourcesOf, tailsOf, watchedOf } from "./watched";
import { wholeTable } from "./whole-table";

/** Past the first, a live report takes a table as it stands if it can. Past the second, it holds values. */
const [FEW_FORMULAS, MOST_FORMULAS] = [40, 2000];
const MANY_ROWS = 10_000;

export const NO_FORMULA = "No formula can read these cells as the pane did.";

function whyNotLive(
  { table, choices, compared, unit, withUse, records }: Plan,
  { scaleEnds, second }: Assembled,
): string | undefined {
  const labels = [...(compared ? [compared] : []), ...unit, ...withUse("each")];
  if (
    choices.hidden === "skip" &&
    table.frames.some(({ sheet, dataRows }) => dataRows.some((row) => sheet.marks.hiddenRows.has(row)))
  )
    return "No formula can tell which rows are hidden.";
  if (table.frames.some(({ keepsFooter }) => keepsFooter))
    return "A formula would refuse a last value that looks like a summary.";
  if (labels.some(({ side, isHeld, part }) => side === "row" && (isHeld || part)) && records.rows.length > 1)
    return "The labels come from merged cells or from parts of names, which no formula reads.";
  return second || scaleEnds || withUse("sum").length > 0 ? NO_FORMULA : undefined;
}

/** How formulas could give the same data from the user's own ranges, or why they cannot. */
export function recipeOf(plan: Plan, assembled: Assembled): Recipe {
  const { records, groups, withUse } = plan;
  const formulaCount = assembled.read.length * groups.length;
  const reason = whyNotLive(plan, assembled);
  const isLarge = assembled.read.length > 1 && (formulaCount > FEW_FORMULAS || records.rows.length > MANY_ROWS);
  const whole = isLarge && !reason ? wholeTable(plan, assembled) : undefined;
  const columns = reason || whole || formulaCount > MOST_FORMULAS ? undefined : columnExpressions(plan, assembled);
  const longest = Math.max(...plan.table.frames.map((frame) => lastDataRow(frame) - frame.dataRows[0] + 1));
  const isPooled = assembled.read[0].readings.length > groups.length * longest || plan.compared?.side === "row";
  return {
    columns: columns ?? [],
    whole,
    notLive:
      whole || columns
        ? undefined
        : (reason ??
          (formulaCount > MOST_FORMULAS ? "These outcomes are too many to follow their sheet." : NO_FORMULA)),
    mostRows:
      withUse("counts").length > 0
        ? Infinity
        : longest *
          (isPooled || records.rows.length === 1 ? Math.ceil(records.columns.length / assembled.read.length) : 1),
    tails: tailsOf(plan),
    watched: watchedOf(plan),
    sources: sourcesOf(plan, assembled),
  };
}
