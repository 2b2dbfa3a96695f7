import type { Outcome } from "../../dataset";
import { isNonAnswer, scaleOf } from "../../vocabulary";
import { hasOrigin, type Variable } from "../3-unpivot/variable";
import { traitsOf } from "../4-weigh/traits";
import type { OpenRole } from "../choices";
import { distinct, isAmong } from "../lists";
import { code, type Coding, type CodingRules, textsIn } from "./coding";
import { combinations, recursAcross } from "./combinations";
import { codeCounted, countsQuestion, repeated } from "./counts";
import { measureOf, measureOfColumn } from "./measure";
import type { Plan } from "./plan";
import { type Reading, reducerOf, reversedLevels, unitsOf } from "./reduce";

/** Among more outcomes than the first, one that cannot be read is left out with a note. Past the second, 999 is not looked for. */
const [MOST_ASKED_ABOUT, MOST_SEARCHED] = [50, 200];

export interface ReadOutcome {
  outcome: Outcome;
  coding: Coding;
  /** Its places among the plan's records. */
  recordIds: number[];
  /** One value for each subject in each cell of the design. */
  readings: Reading[];
}

export interface Outcomes {
  read: ReadOutcome[];
  units: Int32Array;
  isMatched: boolean;
  /** For each record, its place among the second variable's levels; and those levels' names. */
  second?: { codes: Int32Array; names: string[]; isWithin: boolean };
  /** The ends of the scale on which items were reversed. */
  scaleEnds?: [number, number];
  question?: OpenRole;
}

function laidOut(
  plan: Plan,
  readings: Reading[],
  { units, isMatched, second }: Omit<Outcomes, "read">,
): Omit<Outcome, "measure"> {
  const { records, compared, groups } = plan;
  const codes = compared && records.codesOf(compared);
  const lists = groups.map((): Reading[] => []);
  for (const reading of readings) lists[codes ? groups.indexOf(codes[reading.record]) : 0].push(reading);
  if (isMatched && !second) {
    const places = new Map(distinct(readings.map(({ record }) => units[record])).map((unit, i) => [unit, i]));
    const columns = lists.map(() => new Float64Array(places.size).fill(NaN));
    lists.forEach((list, i) => list.forEach(({ record, value }) => (columns[i][places.get(units[record])!] = value)));
    return { columns };
  }
  const columns = lists.map((list) => Float64Array.from(list, ({ value }) => value));
  const codesIn = (all: Int32Array): Int32Array[] =>
    lists.map((list) => Int32Array.from(list, ({ record }) => all[record]));
  return second
    ? { columns, levels: codesIn(second.codes), ...((isMatched || second.isWithin) && { subjects: codesIn(units) }) }
    : { columns };
}

/** Scores reversed items from the other end of the scale that all the items share. */
function reverseItems(plan: Plan, values: Float64Array, codings: Coding[]): Outcomes["scaleEnds"] {
  const items = plan
    .withUse("sum", "average")
    .map((variable) => ({ codes: plan.records.codesOf(variable), levels: reversedLevels(plan, variable) }));
  if (items.every(({ levels }) => levels.length === 0)) return undefined;
  const numbers = values.filter(Number.isFinite);
  const { levels } = codings[0];
  const [low, high] = levels
    ? [1, levels.length]
    : [numbers.reduce((a, b) => Math.min(a, b), 1), numbers.reduce((a, b) => Math.max(a, b))];
  values.forEach(
    (value, record) =>
      items.some(({ codes, levels: reversed }) => reversed.includes(codes[record])) &&
      (values[record] = low + high - value),
  );
  return [low, high];
}

export function outcomesOf(plan: Plan): Outcomes {
  const { records, compared, comparison, choices, withUse, unpivoted } = plan;
  // Measures come before the levels at which each is tested.
  const namesMeasure = (variable: Variable): boolean =>
    variable.side === "column" &&
    (variable.part?.says === "rest" ||
      (hasOrigin(variable, "place") && !isAmong(traitsOf(unpivoted, variable).family, "times", "occasions")));
  const each = withUse("each").sort((a, b) => Number(namesMeasure(b)) - Number(namesMeasure(a)));
  const outcomes = combinations(plan, each);
  const units = unitsOf(plan);
  const seconds = withUse("strata", "factor");
  const strata = seconds.length > 0 ? combinations(plan, seconds) : undefined;
  const secondCodes = new Int32Array(strata ? records.size : 0);
  strata?.forEach(({ recordIds }, level) => recordIds.forEach((record) => (secondCodes[record] = level)));
  const hasUnit = plan.unit.length > 0;
  const structure = {
    units,
    isMatched:
      comparison === "association" ||
      (hasUnit && !!compared && recursAcross(units, records.codesOf(compared), outcomes)),
    second: strata && {
      codes: secondCodes,
      names: strata.map(({ name }) => name),
      isWithin: hasUnit && recursAcross(units, secondCodes, outcomes),
    },
  };

  const allWords = distinct(textsIn(records, records.lines.row.keys()).map(({ text }) => text)).filter(
    (word, _, words) => !isNonAnswer(word, words),
  );
  const sharedWords = outcomes.length > 1 && comparison !== "association" && scaleOf(allWords) ? allWords : [];
  const rules: CodingRules = {
    choices,
    isScreen: outcomes.length > MOST_SEARCHED,
    isSequence: comparison === "order",
    sharedWords,
  };
  const values = new Float64Array(records.size).fill(NaN);
  const sidesOf = (recordIds: number[]): number[][] =>
    comparison === "association"
      ? plan.groups.map((level) => recordIds.filter((record) => records.codesOf(compared!)[record] === level))
      : [recordIds];
  const codings = outcomes.map(({ recordIds }) => sidesOf(recordIds).map((side) => code(records, side, values, rules)));
  const [counted] = withUse("counts");
  const scale = counted && codeCounted(plan, counted);
  const questions = outcomes.length > MOST_ASKED_ABOUT ? [] : codings.flat().map(({ question }) => question);
  const question = [...questions, scale?.question, counted && countsQuestion(plan, values)].find(Boolean);
  if (question) return { ...structure, read: [], question };

  const scaleEnds = reverseItems(plan, values, codings[0]);
  const reduce = reducerOf(plan, units);
  const read = outcomes.map(({ recordIds, name }, i): ReadOutcome => {
    // A correlation has a second side, with a coding to itself.
    const [coding, other] = codings[i];
    const found = recordIds
      .map((record) => ({ record, value: values[record], count: 1 }))
      .filter(({ value }) => !Number.isNaN(value));
    const readings = scale ? repeated(plan, counted, scale, found) : reduce(found);
    const problem = (coding.question ?? other?.question)?.question;
    const arrays = problem ? { columns: [], problem } : laidOut(plan, readings, structure);
    const level = each.length > 0 ? { name, namesMeasure: namesMeasure(each[0]) } : undefined;
    const measure = measureOf(plan, recordIds, scale || coding, arrays.columns, level);
    const columnMeasures =
      other &&
      !problem &&
      sidesOf(recordIds).map((side, j) => ({
        ...(side.length > 0 && measureOf(plan, side, codings[i][j], [arrays.columns[j]])),
        ...(side.length > 0 && measureOfColumn(records.columnAt(side[0]), compared!.levels[plan.groups[j]])),
      }));
    const both = other
      ? {
          ...coding,
          recoded: new Map([...coding.recoded, ...other.recoded]),
          handling: [...coding.handling, ...other.handling],
        }
      : coding;
    return {
      outcome: {
        measure: other ? { name: level?.name } : measure,
        ...arrays,
        ...(columnMeasures && { columnMeasures }),
      },
      coding: scale || both,
      recordIds,
      readings,
    };
  });
  return { ...structure, read, scaleEnds };
}
