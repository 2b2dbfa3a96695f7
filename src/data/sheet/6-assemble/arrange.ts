import type { Outcome } from "../../dataset";
import { distinct } from "../lists";
import { type Combination, combinations } from "./combinations";
import type { Plan } from "./plan";
import { type Reading, unitsOf } from "./reduce";

/** How the records fall into subjects, and into the levels of a second variable. */
export interface Arrangement {
  /** Each record's subject. */
  units: Int32Array;
  isMatched: boolean;
  /** For each record, its place among the second variable's levels; and those levels' names. */
  second?: { codes: Int32Array; names: string[]; isWithin: boolean };
}

export function arrangementOf(plan: Plan, outcomes: Combination[]): Arrangement {
  const { records, compared, comparison, unit, withUse } = plan;
  const units = unitsOf(plan);
  /** Does any subject occur with two of these codes, within one outcome? */
  const recurAcross = (codes: Int32Array): boolean =>
    unit.length > 0 &&
    outcomes.some(({ recordIds }) => {
      const firstCodes = new Map<number, number>();
      return recordIds.some((record) => {
        if (!firstCodes.has(units[record])) firstCodes.set(units[record], codes[record]);
        return firstCodes.get(units[record]) !== codes[record];
      });
    });
  const isMatched = comparison === "association" || (!!compared && recurAcross(records.codesOf(compared)));
  const seconds = withUse("strata", "factor");
  if (seconds.length === 0) return { units, isMatched };
  const levels = combinations(plan, seconds);
  const codes = new Int32Array(records.size);
  levels.forEach(({ recordIds }, level) => recordIds.forEach((record) => (codes[record] = level)));
  return { units, isMatched, second: { codes, names: levels.map(({ name }) => name), isWithin: recurAcross(codes) } };
}

/** One outcome's readings, as a column for each compared level. */
export function inColumns(
  { records, compared, groups }: Plan,
  { units, isMatched, second }: Arrangement,
  readings: Reading[],
): Omit<Outcome, "measure"> {
  const codes = compared && records.codesOf(compared);
  const lists = groups.map((): Reading[] => []);
  for (const reading of readings) lists[codes ? groups.indexOf(codes[reading.record]) : 0].push(reading);
  if (isMatched && !second) {
    const places = new Map(distinct(readings.map(({ record }) => units[record])).map((unit, i) => [unit, i]));
    const columns = lists.map(() => new Float64Array(places.size).fill(NaN));
    lists.forEach((list, i) => list.forEach(({ record, value }) => (columns[i][places.get(units[record])!] = value)));
    return { columns };
  }
  const columns = lists.map(({ length }) => new Float64Array(length));
  lists.forEach((list, i) => list.forEach(({ value }, place) => (columns[i][place] = value)));
  if (!second) return { columns };
  const codesIn = (all: Int32Array): Int32Array[] =>
    lists.map((list) => new Int32Array(list.map(({ record }) => all[record])));
  return {
    columns,
    levels: codesIn(second.codes),
    ...((isMatched || second.isWithin) && { subjects: codesIn(units) }),
  };
}
