import type { Cell } from "../cell";
import type { Assembled } from "../sheet/6-assemble";
import type { Coding } from "../sheet/6-assemble/coding";
import type { Plan } from "../sheet/6-assemble/plan";
import { endsOf } from "../sheet/6-assemble/reduce";
import { countsUp } from "../sheet/patterns";
import { kindOf } from "../sheet/sheet";
import type { Expression } from "./expression";
import { groupCellsOf, subjectsOf } from "./group-cells";

// The formulas that give each group's values from the user's own ranges.

const constant = (value: Cell | Cell[]): Expression => ({ kind: "constant", value });
const call = (
  name: "MWU.GROUP" | "RANKS.RECODE" | "RANKS.REPEAT",
  ...args: (Expression | undefined)[]
): Expression => ({
  kind: "call",
  name,
  args: args.map((given) => given ?? null),
});
const kept = (of: Expression, keep?: Expression): Expression => (keep ? { kind: "kept", of, keep } : of);

function recoded(cells: Expression, { recoded: codes }: Coding): Expression {
  const to = [...codes.values()].map((value) => (Number.isNaN(value) ? "" : value));
  return codes.size === 0 ? cells : call("RANKS.RECODE", cells, constant([...codes.keys()]), constant(to));
}

/** A formula repeats one column of counts by the labels beside it, and takes a change only between two columns. */
function fitsFormulas({ withUse }: Plan, places: number[]): boolean {
  const [[counted], [changed]] = [withUse("counts"), withUse("change")];
  return changed?.side !== "row" && (!counted || (counted.side === "row" && places.length === 1));
}

/** One group of one outcome; undefined where no formula would give it. */
function expressionOf(plan: Plan, coding: Coding, recordIds: number[], isMatched: boolean): Expression | undefined {
  const cells = groupCellsOf(plan, recordIds, isMatched);
  if (!cells || !fitsFormulas(plan, cells.places)) return undefined;
  const { places, range, byLabel, conditions } = cells;
  const [[counted], [changed]] = [plan.withUse("counts"), plan.withUse("change")];
  const span = range(places[0], places[places.length - 1]);
  if (span.isAcross) return countsUp(places) ? recoded(span, coding) : undefined;
  if (!changed && !countsUp(places)) return undefined;

  // Replicates side by side are one block, and whatever describes their rows is spread to its width.
  const isBlock = !changed && places.length > 1;
  const subjects = subjectsOf(plan, cells, { isMatched, isBlock });
  if (!subjects) return undefined;
  const values = isBlock ? span : range(places[0]);
  const spread = (of?: Expression): Expression | undefined => (isBlock && of ? { kind: "spread", of, over: span } : of);
  const keep = spread(conditions.length > 1 ? { kind: "all", of: conditions } : conditions[0]);
  const asNumbers = (given: Expression): Expression =>
    coding.recoded.size > 0 ? recoded(kept(given, keep), coding) : given;
  function ofGroup(given: Expression): Expression {
    const { ids, combine } = subjects!;
    if (!byLabel && !isBlock && !ids) return kept(given, keep);
    // MWU.GROUP also flattens a block and matches subjects. Without labels, every row gets the same one.
    const label = constant(byLabel ? byLabel.label : "all");
    const labels: Expression | undefined = byLabel
      ? spread(byLabel.labels)
      : { kind: "spread", of: label, over: values };
    return call("MWU.GROUP", given, labels, label, spread(ids), combine, keep);
  }

  if (counted) {
    const scale = cells.labelsOf(counted);
    const areNumbers = counted.levels.every((level) => kindOf(level) === "number");
    return scale && call("RANKS.REPEAT", ofGroup(areNumbers ? scale : asNumbers(scale)), ofGroup(values));
  }
  if (!changed) return ofGroup(asNumbers(values));
  const [from, to] = endsOf(plan, changed).map((level) => {
    const record = recordIds.find((id) => plan.records.codesOf(changed)[id] === level) ?? recordIds[0];
    return asNumbers(range(plan.records.columnAt(record).place));
  });
  return ofGroup({ kind: "change", from, to });
}

/** For each outcome, an expression for each group; undefined where some group has none. */
export function columnExpressions(plan: Plan, { read, isMatched }: Assembled): Expression[][] | undefined {
  const { records, compared, groups } = plan;
  const codes = compared && records.codesOf(compared);
  const columns: Expression[][] = [];
  for (const outcome of read) {
    const lists = groups.map((level) =>
      codes ? outcome.recordIds.filter((record) => codes[record] === level) : outcome.recordIds,
    );
    const expressions = lists.map((list) =>
      list.length > 0 ? expressionOf(plan, outcome.coding, list, isMatched) : undefined,
    );
    if (!expressions.every((one) => one !== undefined)) return undefined;
    columns.push(expressions);
  }
  return columns;
}
