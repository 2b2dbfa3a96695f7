import { gcd } from "../../../engine/math/integers";
import { couldBeTyped, isFaint } from "../../../engine/ties/noise";

// How likely it is that one more datum would equal a summary of those above it by coincidence.

/** Digits that none of the data have are never taken to be rarer than this. */
const RAREST_DIGITS = 1e-3;
/** As a share of the data's range: gaps below this are the noise of arithmetic. */
const NOISE = 1e-6;
const ROUNDEST = 1e15;
/** Rounding a summary moves it by no more than this share of its size, or of a quarter of the data's range. */
const MOST_ROUNDING = 0.12;
/** How many times rarer a summary is that was rounded to one digit, and again one rounded to a small whole number. */
const COARSE_ODDS = 5;
/** Half a unit of the last digit, with room for the noise of arithmetic. */
const HALF = 0.5000001;
/** Skewed data are up to this many times denser at one end than on average. */
const SKEW = 2;

/** How many decimals a number has on paper; Infinity for a long computed one. */
export function decimalsOf(value: number): number {
  if (Number.isInteger(value) || isFaint(value)) return 0;
  // Past 11 digits, or within the noise of a short number, a double can no longer tell typed from computed.
  for (let decimals = 0, scaled = Math.abs(value); scaled < 1e11 && decimals < 20; decimals++, scaled *= 10) {
    if (Math.abs(scaled - Math.round(scaled)) <= (scaled < 1e3 ? 1e-8 : 4e-15) * scaled) return decimals;
  }
  return Infinity;
}

/** The largest round step that typed numbers are all multiples of, such as 0.1, 0.5 or 10; 0 where one is computed. */
function typedStep(values: ArrayLike<number>): number {
  let decimals = 0;
  for (let i = 0; i < values.length && decimals < Infinity; i++) decimals = Math.max(decimals, decimalsOf(values[i]));
  if (decimals === Infinity) return 0;
  let units = ROUNDEST;
  for (let i = 0; i < values.length && units !== 1; i++)
    units = gcd(units, Math.round(values[i] * 10 ** decimals) % ROUNDEST || 0);
  return (units === ROUNDEST ? 1 : units) / 10 ** decimals;
}

/** The same for the gaps between computed numbers, such as thirds or minutes, by Euclid's method with a tolerance. */
function computedStep(values: Float64Array, range: number): number {
  let step = range;
  for (let i = 1; i < values.length && step > NOISE * range; i++) {
    let rest = Math.abs(values[i] - values[0]);
    while (rest > 100 * NOISE * range) [step, rest] = [rest, Math.abs(step - rest * Math.round(step / rest))];
  }
  return step > 1000 * NOISE * range ? step : 0;
}

/**
 * 1 where `value` is the summary in full, Infinity where it is not the summary, and else how many times rarer such a
 * rounding is: people seldom round a mean to a whole number, or any summary to one digit.
 */
export function roundingOdds(value: number, decimals: number, summary: number, range: number): number {
  const [miss, size] = [Math.abs(value - summary), Math.abs(summary)];
  if (miss <= 1e-13 * Math.abs(value) + 1e-9 * range) return 1;
  if (!(miss <= MOST_ROUNDING * Math.max(size, range / 4) && miss <= HALF)) return Infinity;
  const lastDigit = 10 ** -decimals;
  if (miss > HALF * lastDigit) return Infinity;
  // A zero at the end, as in 0.70, is lost, so a close value may have been rounded one digit further on.
  const step = miss <= lastDigit / 20 ? lastDigit / 10 : lastDigit;
  return (size < 10 * step ? COARSE_ODDS : 1) * (step === 1 && size < 100 ? COARSE_ODDS : 1);
}

/** What the numbers above a supposed summary are like. */
export class DataModel {
  private readonly typedStep: number;
  private readonly step: number;

  /** `recent` is the data, or the last of many. */
  constructor(
    private readonly recent: Float64Array,
    private readonly least: number,
    private readonly greatest: number,
  ) {
    this.typedStep = typedStep(recent);
    const isConstant = greatest - least <= 1e-12 * Math.abs(least);
    this.step = this.typedStep || (isConstant ? Math.abs(least) : computedStep(recent, greatest - least));
  }

  /** The chance that the next datum would be just `value`. */
  chanceOf(value: number): number {
    const { recent, least, greatest } = this;
    const count = recent.length;
    const spread = greatest - least + this.step;
    const isSame = (other: number): boolean => Math.abs(other - value) <= NOISE * spread + 1e-13 * Math.abs(value);
    let repeats = 0;
    for (let i = 0; i < count; i++) if (isSame(recent[i])) repeats++;
    const asNew = this.densityAt(value, spread) * this.windowFor(value, spread);
    const chance = Math.max(asNew, (repeats - 0.9) / count);
    if (!isSame(least) && !isSame(greatest)) return chance > 0 ? Math.min(1, chance) * this.chanceOfNoise(value) : 1;

    // Data pile up at a floor or a ceiling, and sorted data end at one.
    if (isSame(recent[count - 1]) && (repeats > 1 || this.isSorted(isSame(least) ? -1 : 1))) return 1;
    return Math.min(repeats / (count + 1), repeats > 1 || value === 0 ? 1 : SKEW * chance);
  }

  /** Arithmetic leaves its mark even on a short result, such as 19.099999999999998, which is rare among typed data. */
  private chanceOfNoise(value: number): number {
    const isMarked = !couldBeTyped(value) && decimalsOf(value) < Infinity && this.recent.every(couldBeTyped);
    return isMarked ? Math.max(RAREST_DIGITS, 0.4 ** this.recent.length) : 1;
  }

  private isSorted(direction: number): boolean {
    return this.recent.every((value, i) => i === 0 || direction * (value - this.recent[i - 1]) >= 0);
  }

  /** Flat over the data's range. One datum in n + 1 falls beyond each end, in a heavy tail; in sorted data, all do. */
  private densityAt(value: number, spread: number): number {
    const { recent, least, greatest } = this;
    const beyond = Math.max(0, least - value, value - greatest);
    if (beyond === 0) return 1 / spread;
    const tail = (scale: number): number => (2 * (scale / (scale + beyond)) ** 2) / (scale + beyond);
    const isSorted = this.isSorted(value > greatest ? 1 : -1);
    const widestGap = isSorted
      ? recent.reduce((most, other, i) => Math.max(most, Math.abs(other - recent[i - 1]) || 0), 0)
      : 0;
    return Math.max(tail(spread) / (recent.length + 1), widestGap > 0 ? tail(widestGap) : 0);
  }

  /** The width that a datum must land in, lessened by the chance of its having digits that all the others lack. */
  private windowFor(value: number, spread: number): number {
    const { step, recent } = this;
    const isOnStep = Math.abs(value / step - Math.round(value / step)) < 100 * NOISE;
    if (isOnStep || !this.typedStep) {
      // Data may mix round numbers with long ones.
      const decimals = decimalsOf(value);
      let asRound = 0;
      for (let i = 0; i < recent.length; i++) if (decimalsOf(recent[i]) <= decimals) asRound++;
      return Math.max(step || NOISE * spread, 10 ** -decimals * Math.max(RAREST_DIGITS, asRound / recent.length));
    }
    const finer = typedStep([step, value]);
    // Small counts repeat, and may well all be even.
    const witnesses = finer >= 1 ? new Set(recent).size : recent.length;
    return (finer || NOISE * spread) * Math.max(RAREST_DIGITS, (finer / step) ** witnesses);
  }
}
