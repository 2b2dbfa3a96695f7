import type { Measure } from "../../data/dataset";
import { columnOf } from "../../data/samples";
import type { EngineContext } from "../../engine/context";
import { medianOf } from "../../engine/procedures/describe";
import type { NamedEstimate } from "../analysis";
import { namesOf, type TestData, type RankTest, type Result } from "../rank-test";
import { isPinnedByTies } from "../report/agreement";

/** Skewed data span this factor, and reach this many times as far above their median as below it. */
const [LEAST_SPAN, LEAST_LEAN] = [4, 2];

function isPositiveAndSkewed({ samples }: TestData): boolean {
  const all = new Float64Array(samples[0].values.length + samples[1].values.length);
  all.set(samples[0].values);
  all.set(samples[1].values, samples[0].values.length);
  const [least, median, greatest] = [all.sort()[0], medianOf(all), all[all.length - 1]];
  return least > 0 && greatest >= LEAST_SPAN * least && greatest - median >= LEAST_LEAN * (median - least);
}

/** For two samples of positive, skewed data, where a factor says more than a difference: the shift of their logarithms. */
export async function ratioEstimates(
  test: RankTest,
  { data, options }: Result,
  { isRating, levels, standIns }: Measure,
  context: EngineContext,
): Promise<NamedEstimate[]> {
  if (!test.shift || data.samples.length !== 2 || isRating || levels || standIns || !isPositiveAndSkewed(data))
    return [];
  const logs = test.input.from(data.samples.map(({ name, values }) => columnOf(name, values.map(Math.log))));
  // Only the estimate is wanted, so the cheapest p will do.
  const shift = await test.shift(await test.run(logs, { ...options, method: "normal" }, context), context);
  if (isPinnedByTies(shift)) return [];
  const { estimate, interval } = shift;
  const [lower, upper] = [interval!.lower, interval!.upper].map((limit) => (limit === null ? null : Math.exp(limit)));
  return [
    {
      name: "Hodges–Lehmann ratio",
      kind: "ratio",
      subject: namesOf(data).join(" / "),
      estimate: Math.exp(estimate),
      interval: { ...interval!, lower, upper },
    },
  ];
}
