import type { Cell } from "../cell";
import type { Frame } from "../sheet/2-frame/frame";
import { facesOf, isBare, type Variable } from "../sheet/3-unpivot/variable";
import { pickedLevel } from "../sheet/5-decide/given";
import type { Assembled } from "../sheet/6-assemble";
import type { Coding } from "../sheet/6-assemble/coding";
import type { ReadOutcome } from "../sheet/6-assemble/outcomes";
import type { Plan } from "../sheet/6-assemble/plan";
import { endsOf } from "../sheet/6-assemble/reduce";
import { distinct } from "../sheet/lists";
import { countsUp } from "../sheet/patterns";
import { between } from "../sheet/rect";
import { isFilled, kindOf } from "../sheet/sheet";
import type { Expression, Source } from "./expression";

// Rows are told apart by their labels, never by their places, so that sorting the sheet changes nothing.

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

/** The last row of a block's data, or of one column that ends in a summary of its own. */
export function lastDataRow({ dataRows, columns, sheet }: Frame, place?: number): number {
  let last = dataRows.length - 1;
  while (last > 0 && !columns.some(({ cells }) => isFilled(cells[last]))) last--;
  const atPlace = columns.find((column) => column.place === place);
  if (!atPlace) return dataRows[last];
  let end = last;
  while (end > 0 && !isFilled(atPlace.cells[end])) end--;
  const summary = dataRows.slice(end + 1, last + 1).find((row) => sheet.isFilledAt(row, atPlace.place));
  return summary === undefined ? dataRows[last] : summary - 1;
}

const sourceOf = ({ sheet, dataRows }: Frame, left: number, right: number, last: number, isAcross = false): Source => ({
  kind: "source",
  sheet: sheet.name,
  at: between(dataRows[0], left, last, right),
  isAcross,
});

/** The column in which a variable's labels stand, one beside each value. */
export const labelPlace = (variable: Variable, frame: Frame): number | undefined =>
  facesOf(variable)
    .find(({ origin, isHeld }) => origin === "column" && !isHeld)
    ?.column?.parts.get(frame)?.place;

const spellingsOf = (variable: Variable, level: number): Cell[] => {
  const face = facesOf(variable).find(({ origin }) => origin === "column")!;
  return face.spellings[face.codes[variable.codes.indexOf(level)]];
};

/** One group of one outcome; undefined where no formula would give it. */
function expressionOf(
  plan: Plan,
  { coding }: ReadOutcome,
  recordIds: number[],
  isMatched: boolean,
): Expression | undefined {
  const { records, compared, unit, uses, withUse, choices, table, whole } = plan;
  const { frame } = records.columnAt(recordIds[0]);
  const places = distinct(recordIds.map((record) => records.columnAt(record).place)).sort((a, b) => a - b);
  if (recordIds.some((record) => records.columnAt(record).frame !== frame)) return undefined;
  const [counted] = withUse("counts");
  const [changed] = withUse("change");
  const isByLabel =
    compared?.side === "row" && labelPlace(compared, frame) !== undefined && records.count(compared) > 1;
  const last = lastDataRow(frame, places.length === 1 && !isByLabel && !isMatched ? places[0] : undefined);
  const columnAt = (place: number | undefined): Source | undefined =>
    place === undefined ? undefined : sourceOf(frame, place, place, last);

  const picks = [...uses].filter(
    ([variable, use]) =>
      variable.side === "row" && (use === "each" || use!.startsWith("=")) && frame.dataRows.length > 1,
  );
  const tests = picks.map(([variable, use]): Expression | undefined => {
    const level = use === "each" ? records.codesOf(variable)[recordIds[0]] : pickedLevel(table, whole, variable, use!);
    const of = columnAt(labelPlace(variable, frame));
    return of && { kind: "equals", of, spellings: spellingsOf(variable, level) };
  });
  if (!tests.every((test) => test !== undefined) || (compared?.side === "row" && !isByLabel)) return undefined;
  if (changed?.side === "row" || (counted && (counted.side !== "row" || places.length > 1))) return undefined;
  if (frame.dataRows.length === 1)
    return countsUp(places)
      ? recoded(sourceOf(frame, places[0], places[places.length - 1], last, true), coding)
      : undefined;
  if (!changed && !countsUp(places)) return undefined;

  const block = !changed && places.length > 1 ? sourceOf(frame, places[0], places[places.length - 1], last) : undefined;
  const spread = (of?: Expression): Expression | undefined => (block && of ? { kind: "spread", of, over: block } : of);
  const keep = spread(tests.length > 1 ? { kind: "all", of: tests } : tests[0]);
  const first = block ?? columnAt(places[0])!;
  const [id, ...otherIds] = unit.filter((variable) => variable !== compared && variable.side === "row");
  const design = [...(compared ? [compared] : []), ...withUse("each")];
  const isAveraged = id !== undefined && !changed && records.count(id, ...design) < records.size;
  const idRecurs = id !== undefined && !records.determine([id], plan.unpivoted.places.row);
  const needsIds = id !== undefined && (isAveraged || (isMatched && (isByLabel || idRecurs)));
  const idColumn = needsIds && idRecurs ? columnAt(labelPlace(id, frame)) : undefined;
  const lacksIds = needsIds && !idColumn && !isBare(id) && !block;
  const averagesDownColumns =
    unit.some(({ side }) => side === "column") && records.count(...unit, ...design) < records.size;
  if (otherIds.length > 0 || lacksIds || averagesDownColumns) return undefined;
  const ids = needsIds ? spread(idColumn ?? { kind: "line numbers", of: columnAt(places[0])! }) : undefined;
  const combine = isAveraged ? constant(choices.combine ?? "mean") : undefined;
  const label = constant(isByLabel ? spellingsOf(compared, records.codesOf(compared)[recordIds[0]])[0] : "all");
  const labels = isByLabel
    ? spread(columnAt(labelPlace(compared, frame)))
    : ({ kind: "spread", of: label, over: first } as const);
  const pick = (cells: Expression): Expression =>
    isByLabel || block || ids ? call("MWU.GROUP", cells, labels, label, ids, combine, keep) : kept(cells, keep);
  const valuesIn = (cells: Expression): Expression =>
    coding.recoded.size > 0 ? recoded(kept(cells, keep), coding) : cells;

  if (counted) {
    const scale = columnAt(labelPlace(counted, frame));
    const areNumbers = counted.levels.every((level) => kindOf(level) === "number");
    return scale && call("RANKS.REPEAT", pick(areNumbers ? scale : valuesIn(scale)), pick(first));
  }
  if (!changed) return pick(valuesIn(first));
  const [from, to] = endsOf(plan, changed).map((level) =>
    columnAt(
      records.columnAt(recordIds.find((record) => records.codesOf(changed)[record] === level) ?? recordIds[0]).place,
    )!,
  );
  return pick({ kind: "change", from: valuesIn(from), to: valuesIn(to) });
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
      list.length > 0 ? expressionOf(plan, outcome, list, isMatched) : undefined,
    );
    if (!expressions.every((one) => one !== undefined)) return undefined;
    columns.push(expressions);
  }
  return columns;
}
