import type { Cell } from "../cell";
import { badInput } from "../errors";
import type { Coding } from "./coding";
import type { Column } from "./column";
import { RowTerms, sourceOf } from "./row-terms";
import { combinesRows, type Study, type StudyOutcome } from "./study";
import { stripPlace } from "./table/strip";
import type { Source, Expression } from "../live/expression";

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
const averageOf = ({ layout }: Study): Expression => constant(layout.combine === "median" ? "median" : "mean");

function recoded(cells: Expression, { from, to }: Coding): Expression {
  if (from.length === 0) return cells;
  // Words in their order need no numbers beside them.
  const isInOrder = from.every((cell, i) => typeof cell === "string" && to[i] === i + 1);
  return call("RANKS.RECODE", cells, constant(from), isInOrder ? undefined : constant(to));
}

/** Adjacent columns as one block. */
export function blockOf(columns: Column[], length: number): Source | undefined {
  const first = sourceOf(columns[0], length);
  if (!columns.every(({ source }, i) => stripPlace(source) === stripPlace(first) + i)) return undefined;
  return { ...first, at: { ...first.at, [first.isAcross ? "rowCount" : "columnCount"]: columns.length } };
}

/** A group that has a column of its own. */
function sideTerm(study: Study, rows: RowTerms, column: Column, coding: Coding): Expression {
  const { counted, idsOf } = study;
  const { length } = column.cells;
  const [source, keep] = [sourceOf(column, length), column.isBlock ? undefined : rows.keep(column, length)];
  if (counted)
    return call("RANKS.REPEAT", recoded(kept(rows.cells(counted, length), keep), coding), kept(source, keep));
  const values = recoded(kept(source, keep), coding);
  // With one label for all, MWU.GROUP makes a column of a block, or averages by ID.
  const label = constant("all");
  const pickAll = (...rest: (Expression | undefined)[]): Expression =>
    call("MWU.GROUP", values, { kind: "spread", of: label, over: source }, label, ...rest);
  if (column.isBlock) return pickAll();
  return combinesRows(study) ? pickAll(rows.cells(idsOf(column)!, length), averageOf(study), keep) : values;
}

/** The groups that a column of labels names. */
function longTerms(study: Study, rows: RowTerms, groups: Column, { columns, coding }: StudyOutcome): Expression[] {
  const { layout, subjects, counted } = study;
  const length = Math.min(groups.cells.length, ...columns.map(({ cells }) => cells.length));
  const isChange = columns.length > 1 && layout.several === "change";
  const isBlock = columns.length > 1 && !isChange && !counted;
  const block = isBlock ? blockOf(columns, length) : undefined;
  if (isBlock && !block)
    throw badInput(
      "Columns that are averaged or pooled must stand next to each other. Choose others, or move them together.",
    );

  const spread = (of: Expression | undefined): Expression | undefined =>
    block && of ? { kind: "spread", of, over: block } : of;
  const [first, last] = [columns[0], columns[columns.length - 1]].map((column) => sourceOf(column, length));
  const averagesRow = isBlock && layout.several === "mean";
  const isBySubject = subjects !== undefined && (combinesRows(study) || layout.pairing === "matched");
  const lineNumbers: Expression | undefined = averagesRow ? { kind: "line numbers", of: first } : undefined;
  const [labels, ids, keep] = [
    rows.cells(groups, length),
    isBySubject ? rows.cells(subjects, length) : lineNumbers,
    rows.keep(columns[0], length),
  ].map(spread);
  const average = averagesRow || combinesRows(study) ? averageOf(study) : undefined;
  const pick = (cells: Expression, label: Cell): Expression =>
    call("MWU.GROUP", cells, labels, constant(label), ids, average, keep);
  const valuesIn = (cells: Expression): Expression =>
    coding.from.length > 0 ? recoded(kept(cells, keep), coding) : cells;

  if (counted)
    return layout.labels.map((label) =>
      call("RANKS.REPEAT", pick(valuesIn(rows.cells(counted, length)), label), pick(first, label)),
    );
  const values: Expression = isChange
    ? { kind: "change", from: valuesIn(first), to: valuesIn(last) }
    : valuesIn(block ?? first);
  return layout.labels.map((label) => pick(values, label));
}

/** For each outcome, a term for each group. */
export function termsOf(study: Study): Expression[][] {
  const rows = new RowTerms(study);
  const { groups, outcomes } = study;
  return outcomes.map((outcome) =>
    groups
      ? longTerms(study, rows, groups, outcome)
      : outcome.columns.map((column) => sideTerm(study, rows, column, outcome.coding)),
  );
}
