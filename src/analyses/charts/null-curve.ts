import type { EngineContext } from "../../engine/context";
import type { Distribution } from "../../engine/distributions/distribution";
import {
  approximateNull,
  exactNull,
  normalNull,
  tailEdge,
  type NullDistribution,
} from "../../engine/distributions/null-distribution";
import { type Alternative, cautiousValue, type Statistic } from "../../engine/procedures/significance";

export interface Bar {
  from: number;
  to: number;
  probability: number;
}

export interface NullCurve {
  bars: Bar[];
  observed: number;
  /** The bars, or their parts, that lie in the observed tail. */
  shaded: Bar[];
  /** False where the bars follow the normal curve, because the exact ones would take too long to draw. */
  isExact: boolean;
}

const MOST_BARS = 48;
/** In standard deviations: how far the bars reach, and how far they stretch to take in the observed value. */
const REACH = 4;
const STRETCH = 7;
/** Up to this range of the statistic, some fifty exact tails with ties take about a second at most. */
const WIDEST_TIED = 10_000;

function distributionToDraw(
  distribution: Distribution,
  context: EngineContext,
): { nullDistribution: NullDistribution; isExact: boolean } {
  const { countAll, saddlepointTails, min, max, step } = distribution;
  if (countAll)
    return { nullDistribution: exactNull({ ...distribution, isTableCostly: false }, context), isExact: true };
  if (saddlepointTails && max - min > WIDEST_TIED)
    return { nullDistribution: normalNull(distribution, step / 2), isExact: false };
  // Not through the cache, which would keep an entry for each bar.
  return { nullDistribution: approximateNull(distribution, distribution.exactTails(context.announce)), isExact: true };
}

function shade(bars: Bar[], { mean, step }: Distribution, observed: number, alternative: Alternative): Bar[] {
  const distance = Math.abs(observed - mean);

  const below = (value: number): Bar[] => clip(bars, -Infinity, tailEdge("lower", value, step) + step / 2);
  const above = (value: number): Bar[] => clip(bars, tailEdge("upper", value, step) - step / 2, Infinity);
  if (alternative === "two-sided-distance")
    return distance === 0 ? bars : [...below(mean - distance), ...above(mean + distance)];
  return alternative === "less" || (alternative === "two-sided" && observed <= mean)
    ? below(observed)
    : above(observed);
}

const clip = (bars: Bar[], low: number, high: number): Bar[] =>
  bars
    .map((bar) => ({ ...bar, from: Math.max(bar.from, low), to: Math.min(bar.to, high) }))
    .filter(({ from, to }) => from < to);

/** The statistic's distribution when chance alone is at work, in bars of whole width. */
export async function nullCurve(
  statistic: Statistic,
  alternative: Alternative,
  context: EngineContext,
): Promise<NullCurve> {
  const { distribution } = statistic;
  const { mean, variance, min, max, step } = distribution;
  const observed = cautiousValue(statistic, alternative);
  const sd = Math.sqrt(variance);
  const reach = Math.max(REACH * sd, Math.min(Math.abs(observed - mean) + sd / 2, STRETCH * sd));
  const [first, last] = [Math.floor(Math.max(min, mean - reach)), Math.ceil(Math.min(max, mean + reach))];
  const width = Math.ceil((last - first + 1) / MOST_BARS);

  const { nullDistribution, isExact } = distributionToDraw(distribution, context);
  const atMost = async (value: number): Promise<number> => Math.exp(await nullDistribution.logTail("lower", value));
  const bars: Bar[] = [];
  let before = await atMost(first - step);
  for (let start = first; start <= last; start += width) {
    const through = Math.max(before, await atMost(start + width - step));

    bars.push({ from: start - step / 2, to: start + width - step / 2, probability: through - before });
    before = through;
  }
  return { bars, observed, shaded: shade(bars, distribution, observed, alternative), isExact };
}
