import type { Outcome } from "../../dataset";
import { isNonAnswer, scaleOf } from "../../vocabulary";
import { hasOrigin, type Variable } from "../3-unpivot/variable";
import { traitsOf } from "../4-weigh/traits";
import type { OpenRole } from "../choices";
import { distinct, isAmong } from "../lists";
import { type Arrangement, arrangementOf, inColumns } from "./arrange";
import { codeValues, type Coding, type CodingRules } from "./coding";
import { type Combination, combinations } from "./combinations";
import { codeCounted, countsQuestion, repeated } from "./counts";
import { measureOf, measureOfColumn, type OutcomeName } from "./measure";
import type { Plan } from "./plan";
import { type Reading, readingsOf, reducerOf, reverseItems } from "./reduce";
import { textsIn } from "./texts";

/** Among more outcomes than the first, one that cannot be read is left out with a note. Past the second, 999 is not looked for. */
const [MOST_ASKED_ABOUT, MOST_SEARCHED] = [50, 200];

/** The records of one measure, and how their cells became numbers. An outcome has one, and a correlation two. */
interface Coded {
  /** Places among the plan's records. */
  recordIds: number[];
  coding: Coding;
}

export interface ReadOutcome extends Coded {
  outcome: Outcome;
  /** One value for each subject in each cell of the design. */
  readings: Reading[];
}

export interface Outcomes extends Arrangement {
  read: ReadOutcome[];
  /** The ends of the scale on which items were reversed. */
  scaleEnds?: [number, number];
}

function namesMeasures({ unpivoted }: Plan, variable: Variable): boolean {
  const arePlainColumns =
    hasOrigin(variable, "place") && !isAmong(traitsOf(unpivoted, variable).family, "times", "occasions");
  return variable.side === "column" && (variable.part?.says === "rest" || arePlainColumns);
}

function codingRules({ records, comparison, choices }: Plan, outcomes: Combination[]): CodingRules {
  const mayShareScale =
    outcomes.length > 1 && comparison !== "association" && records.columns.some(({ isNumeric }) => !isNumeric);
  const texts = mayShareScale ? outcomes.flatMap(({ recordIds }) => textsIn(records, recordIds)) : [];
  const words = distinct(texts.map(({ text }) => text)).filter((word, _, all) => !isNonAnswer(word, all));
  return {
    choices,
    isScreen: outcomes.length > MOST_SEARCHED,
    isSequence: comparison === "order",
    sharedWords: scaleOf(words) ? words : [],
  };
}

/** For each outcome, its measures. It fills `values`. */
function codeOutcomes(plan: Plan, outcomes: Combination[], values: Float64Array): Coded[][] {
  const { records, comparison, compared, groups } = plan;
  const rules = codingRules(plan, outcomes);
  const sides = comparison === "association" ? records.codesOf(compared!) : undefined;
  return outcomes.map(({ recordIds: all }) =>
    (sides ? groups.map((side) => all.filter((record) => sides[record] === side)) : [all]).map((recordIds) => ({
      recordIds,
      coding: codeValues(records, recordIds, values, rules),
    })),
  );
}

/** The two measures of a correlation each have a name and a coding to themselves. */
function correlated(
  plan: Plan,
  sides: Coded[],
  data: Omit<Outcome, "measure">,
  name?: OutcomeName,
): Pick<ReadOutcome, "outcome" | "coding"> {
  const { records, compared, groups } = plan;
  const outcome: Outcome = { measure: { name: name?.text }, ...data };
  if (!data.problem)
    outcome.columnMeasures = sides.map(({ recordIds, coding }, i) =>
      recordIds.length === 0
        ? {}
        : {
            ...measureOf(plan, recordIds, coding, [data.columns[i]]),
            ...measureOfColumn(records.columnAt(recordIds[0]), compared!.levels[groups[i]]),
          },
    );
  const [x, y] = sides.map(({ coding }) => coding);
  const coding = { ...x, recoded: new Map([...x.recoded, ...y.recoded]), handling: [...x.handling, ...y.handling] };
  return { outcome, coding };
}

/** The values of each test, or a question about a cell. */
export function outcomesOf(plan: Plan): Outcomes | OpenRole {
  const { records, withUse } = plan;
  // Measures come before the levels at which each is tested.
  const each = withUse("each").sort((a, b) => Number(namesMeasures(plan, b)) - Number(namesMeasures(plan, a)));
  const outcomes = combinations(plan, each);
  const values = new Float64Array(records.size).fill(NaN);
  const coded = codeOutcomes(plan, outcomes, values);
  const [counted] = withUse("counts") as (Variable | undefined)[];
  const scale = counted && codeCounted(plan, counted);
  const questionIn = (measures: Coded[]): OpenRole | undefined =>
    measures.find(({ coding }) => coding.question)?.coding.question;
  const question =
    (outcomes.length <= MOST_ASKED_ABOUT && questionIn(coded.flat())) ||
    scale?.question ||
    (counted && countsQuestion(plan, values));
  if (question) return question;

  const arrangement = arrangementOf(plan, outcomes);
  const scaleEnds = reverseItems(plan, values, coded[0][0].coding.levels);
  const reduce = reducerOf(plan, arrangement.units);
  const read = outcomes.map(({ recordIds, name: text }, i): ReadOutcome => {
    const found = readingsOf(recordIds, values);
    const readings = scale ? repeated(plan, counted, scale, found) : reduce(found);
    const problem = questionIn(coded[i])?.question;
    const data = problem ? { columns: [], problem } : inColumns(plan, arrangement, readings);
    const name = each.length > 0 ? { text, isOfMeasure: namesMeasures(plan, each[0]) } : undefined;
    if (coded[i].length > 1) return { ...correlated(plan, coded[i], data, name), recordIds, readings };
    const coding = scale ?? coded[i][0].coding;
    const measure = measureOf(plan, recordIds, coding, data.columns, name);
    return { outcome: { measure, ...data }, coding, recordIds, readings };
  });
  return { ...arrangement, read, scaleEnds };
}
