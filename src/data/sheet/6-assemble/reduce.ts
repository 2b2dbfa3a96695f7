import { meanOf, sum } from "../../../engine/math/sums";
import { medianOf } from "../../../engine/procedures/describe";
import { columnLetters } from "../../cells/columns";
import { inOrder } from "../3-unpivot/naming";
import { NO_LABEL, type Variable } from "../3-unpivot/variable";
import { levelNamed } from "../5-decide/given";
import type { Plan } from "./plan";

/** One value, with the first of the records that it came from and their number. */
export interface Reading {
  record: number;
  value: number;
  count: number;
}

/** The values of some records, without the missing ones. */
export function readingsOf(recordIds: number[], values: Float64Array): Reading[] {
  const readings: Reading[] = [];
  for (const record of recordIds)
    if (!Number.isNaN(values[record])) readings.push({ record, value: values[record], count: 1 });
  return readings;
}

/** Each record's subject. One without an ID is a subject of its own. */
export function unitsOf({ records, unit }: Plan): Int32Array {
  const { codes: units, count } = records.partition(unit);
  const ids = unit.map((variable) => records.codesOf(variable));
  const lines = records.lines[unit.find(({ origin }) => origin !== "place")?.side ?? "row"];
  for (let record = 0; record < units.length; record++) {
    if (unit.length === 0) units[record] = record;
    else if (ids.some((codes) => codes[record] === NO_LABEL)) units[record] = count + lines[record];
  }
  return units;
}

/** The levels of a summed or averaged variable that score the other way. */
export function reversedLevels(
  { records, choices }: Plan,
  variable: Variable,
  names = choices.reversed ?? [],
): number[] {
  const byLetter = (name: string): number =>
    variable.side === "column"
      ? (variable.codes[records.columns.findIndex(({ place }) => columnLetters(place) === name)] ?? -1)
      : -1;
  return names
    .map((name) => (levelNamed(variable, name) >= 0 ? levelNamed(variable, name) : byLetter(name)))
    .filter((level) => level >= 0);
}

/** Scores reversed items from the other end of the scale that all the items share, and gives that scale's ends. */
export function reverseItems(plan: Plan, values: Float64Array, scale?: string[]): [number, number] | undefined {
  const items = plan
    .withUse("sum", "average")
    .map((variable) => ({ codes: plan.records.codesOf(variable), levels: reversedLevels(plan, variable) }));
  if (items.every(({ levels }) => levels.length === 0)) return undefined;
  const numbers = values.filter(Number.isFinite);
  const low = scale ? 1 : numbers.reduce((a, b) => Math.min(a, b), 1);
  const high = scale?.length ?? numbers.reduce((a, b) => Math.max(a, b), low);
  for (const record of values.keys())
    if (items.some(({ codes, levels }) => levels.includes(codes[record]))) values[record] = low + high - values[record];
  return [low, high];
}

/** The first level of a change, and the last. */
export function endsOf({ records }: Plan, variable: Variable): [number, number] {
  const levels = inOrder(variable, records.usedLevels(variable));
  return [levels[0], levels[levels.length - 1]];
}

function collapse(
  readings: Reading[],
  keys: (record: number) => number,
  combine: (inCell: Reading[]) => number,
): Reading[] {
  const cells = new Map<number, Reading[]>();
  for (const reading of readings) {
    const key = keys(reading.record);
    if (cells.has(key)) cells.get(key)!.push(reading);
    else cells.set(key, [reading]);
  }
  return [...cells.values()].map((inCell) => ({
    record: inCell[0].record,
    value: combine(inCell),
    count: inCell.length === 1 ? inCell[0].count : sum(inCell.map(({ count }) => count)),
  }));
}

/** Gives the function that leaves one value for each subject in each cell of the design: readings are averaged, items summed, and the change taken, in that order. */
export function reducerOf(plan: Plan, units: Int32Array): (readings: Reading[]) => Reading[] {
  const { records, compared, choices, unit, withUse } = plan;
  if (unit.length === 0) return (readings) => readings;
  const [summed, averaged, changed] = [withUse("sum"), withUse("average"), withUse("change")];
  const design = [...(compared ? [compared] : []), ...withUse("strata", "factor")];
  const keysWith = (...kept: Variable[]): ((record: number) => number) => {
    const { codes, count } = records.partition([...design, ...kept]);
    return (record) => units[record] * count + codes[record];
  };
  const average = (inCell: Reading[]): number =>
    inCell.length === 1
      ? inCell[0].value
      : (choices.combine === "median" ? medianOf : meanOf)(Float64Array.from(inCell, ({ value }) => value).sort());
  const steps: [(record: number) => number, (inCell: Reading[]) => number][] = [
    [keysWith(...summed, ...averaged, ...changed), average],
  ];
  // A sum that lacks an item would be too low.
  const itemCount = records.count(...summed);
  if (summed.length > 0)
    steps.push([
      keysWith(...averaged, ...changed),
      (items) => (items.length === itemCount ? sum(items.map(({ value }) => value)) : NaN),
    ]);
  if (averaged.length > 0) steps.push([keysWith(...changed), average]);
  for (const variable of changed) {
    const [codes, ends] = [records.codesOf(variable), endsOf(plan, variable)];
    const valueAt = (inCell: Reading[], level: number): number =>
      inCell.find(({ record }) => codes[record] === level)?.value ?? NaN;
    steps.push([
      keysWith(...changed.slice(changed.indexOf(variable) + 1)),
      (inCell) => valueAt(inCell, ends[1]) - valueAt(inCell, ends[0]),
    ]);
  }
  return (readings) =>
    steps.reduce(
      (soFar, [keys, combine]) => collapse(soFar, keys, combine).filter(({ value }) => !Number.isNaN(value)),
      readings,
    );
}
