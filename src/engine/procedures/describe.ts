import { difference, midpoint, roundAt } from "../math/decimal";
import { meanOf, sum } from "../math/sums";

/** The quantile by linear interpolation, as Excel's QUARTILE.INC and R's default. */
export function quantileOf(sortedValues: ArrayLike<number>, share: number): number {
  const position = (sortedValues.length - 1) * share;
  const [below, above] = [sortedValues[Math.floor(position)], sortedValues[Math.ceil(position)]];
  const weight = position % 1;
  return weight === 0.5 ? midpoint(below, above) : below + weight * difference(above, below);
}

export const medianOf = (sortedValues: Float64Array): number => quantileOf(sortedValues, 0.5);

/** The mean as on paper: that of 0.1, 0.2 and −0.3 is zero. */
export function roundedMeanOf(values: Float64Array): number {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return roundAt(meanOf(values), largest);
}

/** The unbiased variance; null for a single value. */
export function varianceOf(values: Float64Array): number | null {
  const mean = meanOf(values);
  return values.length < 2 ? null : sum(values.map((value) => (value - mean) ** 2)) / (values.length - 1);
}
