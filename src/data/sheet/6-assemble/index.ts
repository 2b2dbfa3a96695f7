import { sum } from "../../../engine/math/sums";
import type { Dataset, Outcome } from "../../dataset";
import { nameAndUnit, splitOccasion } from "../../vocabulary";
import { controlAmong, isOrdered, levelNames, titleOf } from "../3-unpivot/naming";
import { cellQuestion, type OpenRole } from "../choices";
import { distinct } from "../lists";
import { cautionsOf } from "./cautions";
import { handlingOf, notesOf } from "./handling";
import { obstacleTo } from "./obstacles";
import { type Outcomes, outcomesOf } from "./outcomes";
import type { Plan } from "./plan";

export interface Assembled extends Outcomes {
  dataset: Dataset;
}

/** The same outcomes, lighter to send from a worker: their columns share one buffer, and nothing is undefined. */
function compacted(outcomes: Outcome[]): Outcome[] {
  const all = new Float64Array(sum(outcomes.flatMap(({ columns }) => columns.map(({ length }) => length))));
  let end = 0;
  const moved = (column: Float64Array): Float64Array => {
    all.set(column, end);
    return all.subarray(end, (end += column.length));
  };
  const defined = <T extends object>(fields: T): T =>
    Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;
  return outcomes.map((outcome) => ({
    ...outcome,
    measure: defined(outcome.measure),
    columns: outcome.columns.map(moved),
  }));
}

function namesOfGroups({ compared, groups, comparison, withUse }: Plan, { read }: Outcomes): string[] {
  if (!compared) return [read.length === 1 ? (read[0].outcome.measure.name ?? "the values") : "the values"];
  const names = levelNames(compared, groups, { areCounts: withUse("counts").length > 0 });
  if (comparison === "association")
    return distinct(names.map((name) => nameAndUnit(name).name)).length === 2
      ? names.map((name) => nameAndUnit(name).name ?? name)
      : names;
  // "Pain before" and "Pain after" are Before and After, of a measure named Pain.
  const splits = names.map(splitOccasion);
  const sharesMeasure = splits.every(
    (split) => split?.rest && split.rest === splits[0]!.rest && split.rest === read[0].outcome.measure.name,
  );
  return sharesMeasure && distinct(splits.map((split) => split!.occasion)).length === names.length
    ? splits.map((split) => split!.occasion)
    : names;
}

/** Stage 6: the data set that filled roles give, or a question about its cells. */
export function assemble(plan: Plan): Assembled | OpenRole {
  const question = obstacleTo(plan);
  if (question) return question;
  const outcomes = outcomesOf(plan);
  if ("question" in outcomes) return outcomes;
  const { compared, comparison, withUse, uses } = plan;
  const { read, isMatched, second } = outcomes;
  const names = namesOfGroups(plan, outcomes);
  const empty = read.length === 1 ? read[0].outcome.columns.findIndex((column) => column.every(Number.isNaN)) : -1;
  if (empty >= 0)
    return cellQuestion(`No values are left of ${names[empty]}. Select other cells, or change what is used.`, []);
  if (
    comparison === "levels" &&
    read.every(({ outcome }) => !outcome.problem && outcome.columns.every(({ length }) => length < 2))
  )
    return cellQuestion(
      "No group has more than one value, so there is nothing to test. Change what is compared, or what is averaged.",
      [],
    );
  const seconds = withUse("strata", "factor");
  const dataset: Dataset = {
    compare: comparison!,
    isMatched,
    second: second && {
      use: uses.get(seconds[0]) as "strata" | "factor",
      name:
        seconds
          .map((variable) => nameAndUnit(titleOf(variable)).name)
          .filter(Boolean)
          .join(" and ") || undefined,
      names: second.names,
      isOrdered: seconds.length === 1 && isOrdered(seconds[0], second.names),
      isWithin: second.isWithin,
    },
    names,
    factor: compared && comparison === "levels" ? nameAndUnit(titleOf(compared)).name : undefined,
    isOrdered: !!compared && isOrdered(compared, names),
    control: controlAmong(names),
    outcomes: compacted(read.map(({ outcome }) => outcome)),
    handling: handlingOf(plan, outcomes),
    notes: notesOf(plan, outcomes),
    cautions: cautionsOf(plan, outcomes, names),
  };
  return { ...outcomes, dataset };
}
