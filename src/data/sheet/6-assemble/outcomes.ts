import type { Outcome } from "../../dataset";
import { isNonAnswer, scaleOf } from "../../vocabulary";
import type { OpenRole } from "../choices";
import { distinct } from "../patterns";
import { inOrder, levelNames } from "../3-unpivot/naming";
import { hasOrigin, type Variable } from "../3-unpivot/variable";
import { traitsOf } from "../4-weigh/traits";
import { code, type Coding, type CodingRules, textsIn } from "./coding";
import { codeCounted, countsQuestion, repeated } from "./counts";
import { measureOf, measureOfColumn } from "./measure";
import type { Plan } from "./plan";
import { type Reading, reducerOf, reversedLevels, unitsOf } from "./reduce";

/** Among more outcomes than the first, one that cannot be read is left out with a note. Past the second, 999 is not looked for. */
const [MOST_ASKED_ABOUT, MOST_SEARCHED] = [50, 200];

export interface ReadOutcome {
  outcome: Outcome;
  coding: Coding;
  /** Its records, and one value for each subject in each cell of the design. */
  own: number[];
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

/** The combinations of some variables' levels, in the order of those levels, each with its records and its name. */
function combinations({ records }: Plan, variables: Variable[]): { own: number[]; name: string }[] {
  const { codes, count } = records.partition(variables);
  const lists = Array.from({ length: count }, (): number[] => []);
  codes.forEach((own, record) => lists[own].push(record));
  const axes = variables.map((variable) => {
    const levels = inOrder(variable, records.usedLevels(variable));
    const places = new Map(levels.map((level, i) => [level, i]));
    const own = records.codesOf(variable);
    return { names: levelNames(variable, levels), placeOf: (record: number): number => places.get(own[record])! };
  });
  const differ = (a: number[], b: number[]): number =>
    axes.map(({ placeOf }) => placeOf(a[0]) - placeOf(b[0])).find(Boolean) ?? 0;
  return lists
    .sort(differ)
    .map((own) => ({ own, name: axes.map(({ names, placeOf }) => names[placeOf(own[0])]).join(", ") }));
}

/** Does any subject occur with two of these codes, within one outcome? */
function recursAcross(units: Int32Array, codes: Int32Array, outcomes: { own: number[] }[]): boolean {
  return outcomes.some(({ own }) => {
    const first = new Map<number, number>();
    return own.some(
      (record) =>
        (first.get(units[record]) ?? first.set(units[record], codes[record]).get(units[record])) !== codes[record],
    );
  });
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
    .map((own) => ({ codes: plan.records.codesOf(own), levels: reversedLevels(plan, own) }));
  if (items.every(({ levels }) => levels.length === 0)) return undefined;
  const numbers = values.filter(Number.isFinite);
  const { levels } = codings[0];
  const [low, high] = levels
    ? [1, levels.length]
    : [numbers.reduce((a, b) => Math.min(a, b), 1), numbers.reduce((a, b) => Math.max(a, b))];
  values.forEach(
    (value, record) =>
      items.some(({ codes, levels: own }) => own.includes(codes[record])) && (values[record] = low + high - value),
  );
  return [low, high];
}

export function outcomesOf(plan: Plan): Outcomes {
  const { records, compared, comparison, choices, withUse, unpivoted } = plan;
  // Measures come before the levels at which each is tested.
  const namesMeasure = (own: Variable): boolean =>
    own.side === "column" &&
    (own.part?.says === "rest" ||
      (hasOrigin(own, "place") && !/^(?:times|occasions)$/.test(traitsOf(unpivoted, own).family ?? "")));
  const each = withUse("each").sort((a, b) => Number(namesMeasure(b)) - Number(namesMeasure(a)));
  const outcomes = combinations(plan, each);
  const units = unitsOf(plan);
  const seconds = withUse("strata", "factor");
  const strata = seconds.length > 0 ? combinations(plan, seconds) : undefined;
  const secondCodes = new Int32Array(strata ? records.size : 0);
  strata?.forEach(({ own }, level) => own.forEach((record) => (secondCodes[record] = level)));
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
  const sidesOf = (own: number[]): number[][] =>
    comparison === "association"
      ? plan.groups.map((level) => own.filter((record) => records.codesOf(compared!)[record] === level))
      : [own];
  const codings = outcomes.map(({ own }) => sidesOf(own).map((side) => code(records, side, values, rules)));
  const [counted] = withUse("counts");
  const scale = counted && codeCounted(plan, counted);
  const questions = outcomes.length > MOST_ASKED_ABOUT ? [] : codings.flat().map(({ question }) => question);
  const question = [...questions, scale?.question, counted && countsQuestion(plan, values)].find(Boolean);
  if (question) return { ...structure, read: [], question };

  const scaleEnds = reverseItems(plan, values, codings[0]);
  const reduce = reducerOf(plan, units);
  const read = outcomes.map(({ own, name }, i): ReadOutcome => {
    const [coding, other] = codings[i];
    const found = own
      .map((record) => ({ record, value: values[record], count: 1 }))
      .filter(({ value }) => !Number.isNaN(value));
    const readings = scale ? repeated(plan, counted, scale, found) : reduce(found);
    const problem = (coding.question ?? other?.question)?.question;
    const arrays = problem ? { columns: [], problem } : laidOut(plan, readings, structure);
    const level = each.length > 0 ? { name, namesMeasure: namesMeasure(each[0]) } : undefined;
    const measure = measureOf(plan, own, scale || coding, arrays.columns, level);
    const columnMeasures =
      other &&
      !problem &&
      sidesOf(own).map((side, j) => ({
        ...(side.length > 0 && measureOf(plan, side, codings[i][j], [arrays.columns[j]])),
        ...(side.length > 0 && measureOfColumn(records.columnAt(side[0]).column, compared!.levels[plan.groups[j]])),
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
      own,
      readings,
    };
  });
  return { ...structure, read, scaleEnds };
}
