import type { Cell } from "../cell";
import type { Frame } from "../sheet/2-frame";
import { facesOf, isBare, type Variable } from "../sheet/3-unpivot/variable";
import { pickedLevel } from "../sheet/5-decide/given";
import type { Assembled } from "../sheet/6-assemble";
import type { Coding } from "../sheet/6-assemble/coding";
import type { ReadOutcome } from "../sheet/6-assemble/outcomes";
import type { Plan } from "../sheet/6-assemble/plan";
import { endsOf } from "../sheet/6-assemble/reduce";
import { counts, distinct } from "../sheet/patterns";
import { between } from "../sheet/rect";
import { isFilled, kindOf } from "../sheet/sheet";
import type { Expression, Recipe, Source } from "./expression";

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
  const own = columns.find((column) => column.place === place);
  if (!own) return dataRows[last];
  let end = last;
  while (end > 0 && !isFilled(own.cells[end])) end--;
  const summary = dataRows.slice(end + 1, last + 1).find((row) => sheet.isFilledAt(row, own.place));
  return summary === undefined ? dataRows[last] : summary - 1;
}

const sourceOf = ({ sheet, dataRows }: Frame, left: number, right: number, last: number, isAcross = false): Source => ({
  kind: "source",
  sheet: sheet.name,
  at: between(dataRows[0], left, last, right),
  isAcross,
});

/** The column in which a variable's labels stand, one beside each value. */
const labelPlace = (variable: Variable, frame: Frame): number | undefined =>
  facesOf(variable)
    .find(({ origin, isHeld }) => origin === "column" && !isHeld)
    ?.column?.parts.get(frame)?.place;

const spellingsOf = (variable: Variable, level: number): Cell[] => {
  const face = facesOf(variable).find(({ origin }) => origin === "column")!;
  return face.spellings[face.codes[variable.codes.indexOf(level)]];
};

/** One group of one outcome; undefined where no formula would give it. */
function expressionOf(plan: Plan, { coding }: ReadOutcome, own: number[], isMatched: boolean): Expression | undefined {
  const { records, compared, unit, uses, withUse, choices, table, whole } = plan;
  const { frame } = records.columnAt(own[0]);
  const places = distinct(own.map((record) => records.columnAt(record).column.place)).sort((a, b) => a - b);
  if (own.some((record) => records.columnAt(record).frame !== frame)) return undefined;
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
    const level = use === "each" ? records.codesOf(variable)[own[0]] : pickedLevel(table, whole, variable, use!);
    const of = columnAt(labelPlace(variable, frame));
    return of && { kind: "equals", of, spellings: spellingsOf(variable, level) };
  });
  if (!tests.every((test) => test !== undefined) || (compared?.side === "row" && !isByLabel)) return undefined;
  if (changed?.side === "row" || (counted && (counted.side !== "row" || places.length > 1))) return undefined;
  if (frame.dataRows.length === 1)
    return counts(places)
      ? recoded(sourceOf(frame, places[0], places[places.length - 1], last, true), coding)
      : undefined;
  if (!changed && !counts(places)) return undefined;

  const block = !changed && places.length > 1 ? sourceOf(frame, places[0], places[places.length - 1], last) : undefined;
  const spread = (of?: Expression): Expression | undefined => (block && of ? { kind: "spread", of, over: block } : of);
  const keep = spread(tests.length > 1 ? { kind: "all", of: tests } : tests[0]);
  const first = block ?? columnAt(places[0])!;
  const [id, ...otherIds] = unit.filter((variable) => variable !== compared && variable.side === "row");
  const isAveraged =
    id !== undefined &&
    !changed &&
    records.count(id, ...(compared ? [compared] : []), ...withUse("each")) < records.size;
  const needsIds =
    id !== undefined &&
    (isAveraged || (isMatched && (isByLabel || !records.determine([id], plan.unpivoted.places.row))));
  const idColumn =
    needsIds && !records.determine([id], plan.unpivoted.places.row) ? columnAt(labelPlace(id, frame)) : undefined;
  if (
    otherIds.length > 0 ||
    (needsIds && !idColumn && !isBare(id) && !block) ||
    (unit.some(({ side }) => side === "column") &&
      records.count(...unit, ...(compared ? [compared] : []), ...withUse("each")) < records.size)
  )
    return undefined;
  const ids = needsIds ? spread(idColumn ?? { kind: "line numbers", of: columnAt(places[0])! }) : undefined;
  const combine = isAveraged ? constant(choices.combine ?? "mean") : undefined;
  const label = constant(isByLabel ? spellingsOf(compared, records.codesOf(compared)[own[0]])[0] : "all");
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
      records.columnAt(own.find((record) => records.codesOf(changed)[record] === level) ?? own[0]).column.place,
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
      codes ? outcome.own.filter((record) => codes[record] === level) : outcome.own,
    );
    const own = lists.map((list) => (list.length > 0 ? expressionOf(plan, outcome, list, isMatched) : undefined));
    if (!own.every((one) => one !== undefined)) return undefined;
    columns.push(own);
  }
  return columns;
}

/** A plain table of outcomes with its headings, and its labels, as an .EACH formula takes them. */
export function wholeTable(
  { records, compared, groups, table, uses, withUse, unpivoted }: Plan,
  { read, isMatched }: Assembled,
): Recipe["whole"] {
  const [frame] = table.frames;
  const places = records.columns.map(({ column }) => column.place);
  const [each, ...others] = withUse("each");
  const isPlain =
    read.every(({ coding, own, readings }) => coding.recoded.size === 0 && readings.length === own.length) &&
    [...uses.values()].every((use) => use === "each" || use === "ignore");
  if (
    !compared ||
    !isPlain ||
    isMatched ||
    others.length > 0 ||
    table.frames.length > 1 ||
    frame.headingRows.length !== 1 ||
    !counts(places)
  )
    return undefined;
  const isAcross = compared.side === "column";
  const isInOrder = groups.every((level, i) => level === i) && groups.length === compared.levels.length;
  const labels = labelPlace(isAcross ? each : compared, frame);
  if (
    !isInOrder ||
    labels === undefined ||
    each !== unpivoted.places[isAcross ? "row" : "column"] ||
    (isAcross && (compared.origin !== "heading" || compared.isHeld || labels !== places[0] - 1))
  )
    return undefined;
  const [top, last, right] = [frame.headingRows[0], lastDataRow(frame), places[places.length - 1]];
  const source = (...corners: Parameters<typeof between>): Source => ({
    kind: "source",
    sheet: frame.sheet.name,
    at: between(...corners),
    isAcross,
  });
  return isAcross
    ? { values: source(frame.dataRows[0], labels, last, right), labels: source(top, labels, top, right) }
    : { values: source(top, places[0], last, right), labels: source(top, labels, last, labels) };
}
