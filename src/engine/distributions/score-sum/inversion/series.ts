import { sum } from "../../../math/sums";

/** The series alternate in sign, and magnify rounding by at most about exp(Σ odds²). */
const MOST_SQUARED_ODDS = 6;
const HIGHEST_ODDS = 0.5;

/** Turns the power sums Pₕ = Σ(x·e^(iφ))ʰ of items with odds x into the integrand's mean over ψ. */
export interface Series {
  /** The value at the last point taken. */
  readonly re: number;
  readonly im: number;
  /** Each group's odds in the power sums, and the total odds of the items that are kept out of them. */
  readonly odds: Float64Array;
  readonly oddsApart: number;
  /** At index h, about how many terms it takes with h power sums. */
  readonly lastTerms: number[];
  /** How many power sums are needed where P₁ of all the items has this squared length; 0 where it is negligible. */
  ordersAt(squaredLength: number): number;
  /** Takes the value at one point of a block, whose sums P₁, −P₂, P₃ … begin at index 1. */
  take(blockSums: Float64Array[], point: number, orders: number): void;
}

/** Σ size·oddsʰ at index h, as far as they count; undefined where the odds are too high for a series. */
export function greatestSums(sizes: Float64Array, odds: Float64Array, draws: number): number[] | undefined {
  // The odds fall with the score, but for one group that may be kept out.
  const highest = Math.max(odds[0], odds[1]);
  if (highest > HIGHEST_ODDS) return undefined;
  const [sums, terms] = [[0], sizes.slice()];
  for (let h = 1; h <= draws; h++) {
    for (let k = 0; k < terms.length; k++) terms[k] *= odds[k];
    sums.push(sum(terms));
    if (h === 2 && sums[h] > MOST_SQUARED_ODDS) return undefined;
    if (sums[h] * highest < 1e-15) break;
  }
  return sums;
}
