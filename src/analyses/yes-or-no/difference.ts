import type { StratifiedGroups } from "../../data/factors";
import { sum } from "../../engine/math/sums";
import { commonDifference, proportionDifference, type Proportion } from "../../engine/procedures/proportions";
import type { NamedEstimate } from "../analysis";
import type { TestData } from "../rank-test";

export const proportionIn = (values: Float64Array, yes: number): Proportion => ({
  events: sum(values.map((value) => Number(value === yes))),
  n: values.length,
});

export const hasStrata = (data: TestData): data is StratifiedGroups => "strata" in data;

/** Of one group, in each stratum. */
export function proportionsByStratum({ samples, strata }: StratifiedGroups, group: number, yes: number): Proportion[] {
  const proportions = strata.names.map(() => ({ events: 0, n: 0 }));
  samples[group].strata.forEach((stratum, i) => {
    proportions[stratum].events += Number(samples[group].values[i] === yes);
    proportions[stratum].n++;
  });
  return proportions;
}

/** The share of the answer `yes` in the first of two groups less that in the second, allowing for pairs or strata. */
export function differenceOf(data: TestData, pair: [number, number], yes: number, level: number): NamedEstimate {
  const [x, y] = pair.map((group) => data.samples[group]);
  const about = { name: "difference in proportions", kind: "proportion", subject: `${x.name} − ${y.name}` } as const;
  if (hasStrata(data)) {
    const [ofX, ofY] = pair.map((group) => proportionsByStratum(data, group, yes));
    const { estimate, limits } = commonDifference(
      ofX.map((proportion, i) => [proportion, ofY[i]]),
      level,
    );
    return { ...about, name: "Mantel–Haenszel difference", estimate, interval: limits && { ...limits, level } };
  }
  const inBoth =
    "incomplete" in data ? x.values.filter((value, i) => value === yes && y.values[i] === yes).length : undefined;
  const { estimate, ...limits } = proportionDifference(
    proportionIn(x.values, yes),
    proportionIn(y.values, yes),
    level,
    inBoth,
  );
  return { ...about, estimate, interval: { ...limits, level } };
}
