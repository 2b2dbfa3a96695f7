import { midQuantiles } from "./mid-quantiles";

/**
 * `clear`: large enough to matter, and beyond chance. `possible`: large, but within chance. `none`: small. `unknown`:
 * too few values to say.
 */
export type Departure = "none" | "possible" | "clear" | "unknown";

/** With fewer values, the outer quantiles are the extremes themselves. */
const FEWEST_VALUES = 8;
const SKEWNESS_THAT_MATTERS = 0.2;
/** Over √n, this is 2.6 standard errors of the skewness for normal data, and about two for heavy tails. */
const CHANCE_SKEWNESS = 2.8;

/** From −1 to 1, positive for a long upper tail: 0 for symmetric data, and 0.43 for exponential. */
function octileSkewness(sorted: Float64Array): number {
  const [lower, median, upper] = midQuantiles(sorted, [0.125, 0.5, 0.875]);
  return upper === lower ? 0 : (upper - median - (median - lower)) / (upper - lower);
}

export function checkSymmetry(sorted: Float64Array): { skewness: number; departure: Departure } {
  const skewness = octileSkewness(sorted);
  if (sorted.length < FEWEST_VALUES) return { skewness, departure: "unknown" };
  if (Math.abs(skewness) < SKEWNESS_THAT_MATTERS) return { skewness, departure: "none" };
  return {
    skewness,
    departure: Math.abs(skewness) * Math.sqrt(sorted.length) > CHANCE_SKEWNESS ? "clear" : "possible",
  };
}
