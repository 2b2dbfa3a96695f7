import { placementSpread } from "../../distributions/placements";
import { normalQuantile } from "../../math/normal";
import { sum } from "../../math/sums";
import { centredRanks } from "../../math/labels";
import { medianOf } from "../describe";
import { rank, type Ranking } from "../ranking";
import { midQuantiles } from "./mid-quantiles";
import type { Departure } from "./symmetry";

// Unequal spread distorts a rank test's p only through the variances of the placements: a value's placement is the
// share of the other sample that lies below it. Ranks ignore the scale, so skewed data raise no more alarms than
// normal.

/** With fewer values, a spread cannot be judged. */
const FEWEST_VALUES = 5;
/** The ratio of placement variances that matters. Normal data have it where the SDs differ by half. */
const WIDE_RATIO = 2.5;
/** The share of samples from one population that may be called clearly unequal. */
const FALSE_ALARMS = 0.05;
/** Of more groups, only the widest and the narrowest are compared. */
const MOST_COMPARED = 6;
const MOST_FOR_SHIFT = 50;

function placementVariances({ x, y, sizes, xCounts }: Ranking): [ofX: number, ofY: number] {
  const [n, m] = [x.length, y.length];
  const yCounts = sizes.map((size, i) => size - xCounts[i]);
  return [placementSpread(xCounts, sizes) / (4 * n * m * m), placementSpread(yCounts, sizes) / (4 * m * n * n)];
}

/**
 * The excess of x's placement variance over y's, in standard errors; 0 where it is too small to matter. To first order
 * it is a difference of mean scores. With heavy ties, part of it merely follows from which sample is higher, and that
 * part does not count.
 */
function excessZ(x: Float64Array, y: Float64Array): number {
  const ranking = rank(x, y);
  const [{ sizes, xCounts }, [ofX, ofY]] = [ranking, placementVariances(ranking)];
  if (sizes.length <= 2 || ofX <= WIDE_RATIO * ofY) return 0;
  const [n, m, total] = [x.length, y.length, x.length + y.length];
  const mean = (term: (level: number) => number): number => sum(sizes.map((size, i) => size * term(i))) / total;
  const ranks = centredRanks(sizes).map((doubled) => doubled / (2 * total));
  let below = 0;
  const scores = ranks.map((centred, i) => centred * centred + below + (below += (sizes[i] * centred) / total));
  const [centre, slope] = [mean((i) => scores[i]), mean((i) => scores[i] * ranks[i]) / mean((i) => ranks[i] ** 2)];
  const error = Math.sqrt(mean((i) => (scores[i] - centre - slope * ranks[i]) ** 2) * (1 / n + 1 / m));
  const byLevel = slope * sum(ranks.map((centred, i) => centred * xCounts[i])) * (1 / n + 1 / m);
  return (ofX - ofY - Math.max(0, byLevel)) / error;
}

/** About the Hodges–Lehmann shift, from a few evenly spaced values of each sample. */
function roughShift(x: Float64Array, y: Float64Array): number {
  const [xs, ys] = [x, y].map((sorted) => {
    const length = Math.min(MOST_FOR_SHIFT, sorted.length);
    return Array.from({ length }, (_, i) => sorted[Math.floor(((i + 0.5) * sorted.length) / length)]);
  });
  return medianOf(Float64Array.from(xs.flatMap((xValue) => ys.map((other) => xValue - other))).sort());
}

/** With the first moved so that neither tends to be higher. */
function aligned(x: Float64Array, y: Float64Array): [Float64Array, Float64Array] {
  const shift = roughShift(x, y);
  return [x.map((value) => value - shift), y];
}

export function interquartileRange(sorted: Float64Array): number {
  const [lower, upper] = midQuantiles(sorted, [0.25, 0.75]);
  return upper - lower;
}

/** `clear` distorts p. `possible` is a wide difference in spread that is within chance, or that leaves p alone. */
export interface UnequalSpread {
  departure: Extract<Departure, "possible" | "clear">;
  /** Places among the samples. */
  wide: number;
  narrow: number;
}

export const canJudgeSpread = ({ length }: Float64Array): boolean => length >= FEWEST_VALUES;

/** The pair of sorted samples that differ most surely in spread; undefined where all that can be judged are alike. */
export function findUnequalSpread(samples: Float64Array[]): UnequalSpread | undefined {
  const ranges = samples.map(interquartileRange);
  const judged = [...samples.keys()].filter((i) => canJudgeSpread(samples[i])).sort((a, b) => ranges[a] - ranges[b]);
  const places = judged.filter((_, i) => Math.min(i, judged.length - 1 - i) < MOST_COMPARED / 2);
  let found: { wide: number; narrow: number; z: number } | undefined;
  places.forEach((one, i) => {
    for (const other of places.slice(i + 1)) {
      const [ofOne, ofOther] = placementVariances(rank(...aligned(samples[one], samples[other])));
      if (Math.max(ofOne, ofOther) <= WIDE_RATIO * Math.min(ofOne, ofOther)) continue;
      const [wide, narrow] = ofOne > ofOther ? [one, other] : [other, one];
      // A mere shift of skewed data changes the placements too, so the samples must also differ once aligned.
      const z = Math.min(excessZ(samples[wide], samples[narrow]), excessZ(...aligned(samples[wide], samples[narrow])));
      if (!found || z > found.z) found = { wide, narrow, z };
    }
  });
  const clearZ = -normalQuantile(FALSE_ALARMS / (judged.length * (judged.length - 1)));
  return found && { wide: found.wide, narrow: found.narrow, departure: found.z > clearZ ? "clear" : "possible" };
}
