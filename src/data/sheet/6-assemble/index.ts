import { sum } from "../../../engine/math/sums";
import type { Dataset, Outcome } from "../../dataset";
import { MOST_GROUPS } from "../../limits";
import { nameAndUnit, splitOccasion } from "../../vocabulary";
import { whole } from "../../wording";
import { controlAmong, isOrdered, labelOf, levelNames, titleOf } from "../3-unpivot/naming";
import { cellQuestion, isListed, type OpenRole } from "../choices";
import { distinct } from "../lists";
import { cautionsOf } from "./cautions";
import { hiddenQuestion, misspeltQuestion } from "./cell-questions";
import { handlingOf } from "./handling";
import { type Outcomes, outcomesOf } from "./outcomes";
import type { Plan } from "./plan";

export interface Assembled extends Outcomes {
  dataset: Dataset;
}

/** The same letters, but for one or two. */
function looksMisspelt(a: string, b: string): boolean {
  const [letters, other] = [a, b].map((text) => [...text.toLowerCase()]);
  const onlyInFirst: string[] = [];
  for (const letter of letters) {
    if (other.includes(letter)) other.splice(other.indexOf(letter), 1);
    else onlyInFirst.push(letter);
  }
  return Math.min(a.length, b.length) > 3 && !/\d/.test(a + b) && onlyInFirst.length <= 1 && other.length <= 1;
}

/** What stands between filled roles and a test. */
function obstacle({ records, compared, groups, choices, withUse }: Plan): OpenRole | undefined {
  const hidden = records.rows.filter(({ frame, row }) => frame.sheet.marks.hiddenRows.has(row)).length;
  if (hidden > 0 && !choices.hidden) return hiddenQuestion(hidden);
  if (records.size === 0) return cellQuestion("No values are left. Select other cells, or change what is used.", []);
  if (compared && (groups.length < 2 || groups.length > MOST_GROUPS))
    return cellQuestion(
      `${labelOf(compared)} has ${groups.length < 2 ? "only one level with values" : `${whole(groups.length)} levels`}, and a test compares 2 to ${MOST_GROUPS}. Change what is compared.`,
      [],
    );
  const seconds = withUse("strata", "factor");
  const hasThirdVariable = withUse("each", "counts").length > 0 || (seconds.length > 1 && withUse("factor").length > 0);
  if (seconds.length > 0 && (!compared || hasThirdVariable))
    return cellQuestion(
      "A second factor, or strata, can go with one outcome and one comparison of groups. Of any third variable, pick one level, average it or ignore it.",
      [],
    );
  if (compared?.origin !== "column") return undefined;
  const codes = records.codesOf(compared);
  const labels = groups.map((level) => compared.levels[level]);
  const lone = groups
    .filter((level) => codes.indexOf(level) === codes.lastIndexOf(level))
    .map((level) => compared.levels[level]);
  const like = (label: string): string | undefined =>
    labels.find((other) => !lone.includes(other) && looksMisspelt(label, other));
  const misspelt = lone.find((label) => !isListed(choices.real, label) && like(label));
  return misspelt === undefined ? undefined : misspeltQuestion(misspelt, like(misspelt)!, choices);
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
  const question = obstacle(plan);
  if (question) return question;
  const outcomes = outcomesOf(plan);
  if ("question" in outcomes) return outcomes;
  const { compared, comparison, withUse, uses } = plan;
  const { read, isMatched, second } = outcomes;
  const names = namesOfGroups(plan, outcomes);
  const empty = read.length === 1 ? read[0].outcome.columns.findIndex((column) => column.every(Number.isNaN)) : -1;
  if (empty >= 0)
    return cellQuestion(`No values are left of ${names[empty]}. Select other cells, or change what is used.`, []);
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
    cautions: cautionsOf(plan, outcomes, names),
  };
  return { ...outcomes, dataset };
}
