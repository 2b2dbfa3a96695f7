import type { Measure } from "../../../data/dataset";
import type { Limits } from "../../../engine/procedures/interval";
import { proportionDifference } from "../../../engine/procedures/proportions";
import type { StrataSummary, StratumEffect } from "../../analysis";
import { summarize } from "../../report/describe";
import type { StratifiedTest } from "../../stratified/statistic";
import { areSubjects, effectIn, warningsOf } from "../../stratified/findings";
import { proportionsByStratum } from "../../yes-or-no/difference";

const MOST_IN_TABLE = 1000;

/** `yes` is the value that is counted, where the outcome is yes or no. */
export function summaryOf(result: StratifiedTest, measure: Measure, yes?: number): StrataSummary {
  const { data } = result;
  const [{ confidence }, { strata }, { name, names }] = [result.options, result.stratified, data.strata];
  const listed = areSubjects(strata) || names.length > MOST_IN_TABLE ? [] : names;
  const proportions = yes === undefined ? [] : data.samples.map((_, group) => proportionsByStratum(data, group, yes));
  const rows = listed.map((stratumName, place) => {
    const groups = data.samples.map((sample, group) => {
      const values = sample.values.filter((_, i) => sample.strata[i] === place);
      if (values.length === 0) return undefined;
      return { ...summarize({ ...sample, values, sorted: undefined }, measure), ...proportions[group]?.[place] };
    });
    const effect =
      proportions.length === 2 && groups.every(Boolean)
        ? proportionDifference(proportions[0][place], proportions[1][place], confidence)
        : effectIn(strata[place], confidence);
    return { name: stratumName, groups, effect };
  });
  return { name, count: names.length, rows, confidence, warnings: warningsOf(result) };
}

/** The effect of two groups with its limits, turned round as the write-up's estimate is. */
export function reportedEffect(
  { estimate, lower = estimate, upper = estimate }: StratumEffect,
  { isSecondFirst, event }: { isSecondFirst?: boolean; event?: string },
): Limits & { estimate: number } {
  const sum = event ? 0 : 1;
  return isSecondFirst
    ? { estimate: sum - estimate, lower: sum - upper, upper: sum - lower }
    : { estimate, lower, upper };
}
