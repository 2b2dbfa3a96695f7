import FFT from "fft.js";
import { nextPowerOfTwo } from "../../../math/integers";
import type { Resultant } from "./resultant";

const POINT_WORK = 40;
const LARGEST_GRID = 2 ** 22;
/** An FFT's table of sines takes longer than a transform, so those up to this size are kept. */
const LARGEST_KEPT = 2 ** 15;

const kept = new Map<number, FFT>();

export function fftOf(size: number): FFT {
  const fft = kept.get(size) ?? new FFT(size);
  if (size <= LARGEST_KEPT) kept.set(size, fft);
  return fft;
}

/** Between grid points the length may rise by half a spacing's slope, which should keep it under the threshold. */
export function gridSizeFor({ weights, threshold, slope }: Resultant, period: number): number {
  if (!(threshold > 0)) return Infinity;
  let [squares, largest] = [0, 0];
  for (let k = 0; k < weights.length; k++) {
    squares += weights[k] ** 2;
    largest = Math.max(largest, weights[k]);
  }
  const usualLength = largest + 1.5 * Math.sqrt(Math.max(0, squares - largest ** 2));
  return (0.6 * slope * period) / Math.max(threshold - usualLength, threshold / 16);
}

/** A resultant at evenly spaced angles, from one FFT, which rules out most of the circle at once. */
export class Grid {
  readonly work: number;
  private readonly size: number;
  private values: Float64Array | undefined;

  constructor(
    private readonly resultant: Resultant,
    private readonly period: number,
  ) {
    this.size = Math.min(LARGEST_GRID, nextPowerOfTwo(Math.max(16, gridSizeFor(resultant, period))));
    this.work = this.size * POINT_WORK * (this.size > LARGEST_KEPT ? 2 : 1);
  }

  /** Whether the grid would rule this point out, found without the FFT. */
  wouldSkip(index: number): boolean {
    const { resultant } = this;
    resultant.reachFrom(index);
    const room = resultant.threshold - resultant.lengthOf(resultant.re, resultant.im);
    return room > (resultant.slope * this.period) / this.size / 2;
  }

  /** How many points from `index` on are ruled out. */
  skipFrom(index: number): number {
    const { resultant } = this;
    const values = (this.values ??= this.transform());
    const spacing = this.period / this.size;
    const cell = Math.round(index / spacing);
    const reach = (resultant.threshold - resultant.lengthOf(values[2 * cell], values[2 * cell + 1])) / resultant.slope;
    const distance = index - cell * spacing;
    return Math.abs(distance) < reach ? Math.ceil(reach - distance) : 0;
  }

  private transform(): Float64Array {
    const { size } = this;
    const { scores, weights } = this.resultant;
    const folded = new Float64Array(size);
    for (let k = 0; k < scores.length; k++) folded[scores[k] & (size - 1)] += weights[k];
    const values = new Float64Array(2 * size);
    fftOf(size).realTransform(values, folded);
    return values;
  }
}
