import { productResidue } from "../../../math/integers";
import type { Circle, Window } from "./circle";
import type { Condensed } from "./condense";
import { Grid, gridSizeFor } from "./grid";
import type { Resultant } from "./resultant";
import { ofOdds, ofRuns, ofVariances, withoutDominant } from "./resultants";

/** With no more groups than this, stepping round the circle is quicker than an FFT. */
const FEW_GROUPS = 12;

/** Finds the few angles θ at which the integrand counts, without visiting the others. */
export class Screen {
  /** The smallest that would serve; the walk decides whether it is worth its FFT. */
  readonly grid: Grid | undefined;
  /** The work of the checks so far, and the most that one can take. */
  work = 0;
  readonly checkWork: number;
  private readonly variances: Resultant;
  private readonly condensedVariances: Resultant | undefined;
  /** Whichever of those two found the last point that counts. */
  private found: Resultant;
  /** The cheapest first. */
  private readonly resultants: Resultant[];

  constructor(
    private readonly circle: Circle,
    private readonly condensed: Condensed | undefined,
  ) {
    const { problem, tilt, period, cut } = circle;
    const variances = (this.found = this.variances = ofVariances(circle));
    this.condensedVariances = condensed && ofVariances(condensed.circle);
    const runs = ofRuns(circle, variances);
    const odds = problem.draws !== null && tilt.countVariance < 20 * cut ? ofOdds(circle) : undefined;
    const isOddsStronger = odds && odds.threshold / odds.total > Math.max(0, variances.threshold / variances.total);
    this.resultants = [...runs, ...(isOddsStronger ? [odds] : []), variances];
    this.checkWork = this.resultants.reduce((total, { work }) => total + work, 0);
    if (problem.scores.length <= FEW_GROUPS) return;
    const shortest = this.resultants.slice(0, 3);
    const candidates = [
      ...shortest,
      ...shortest.filter((one) => one !== odds).map((one) => withoutDominant(circle, one)),
    ];
    const sizes = candidates.map((candidate) => gridSizeFor(candidate, period));
    const least = Math.min(...sizes);
    if (least < Infinity) this.grid = new Grid(candidates[sizes.indexOf(least)], period);
  }

  /** How many points from `index` on are negligible; 0 if this one counts. */
  skipFrom(index: number): number {
    const { resultants, condensedVariances } = this;
    // A stand-in can show cheaply that a point counts, but not how far the others are negligible.
    if (condensedVariances && this.condensed?.isNear(index) && !condensedVariances.reachFrom(index)) {
      this.found = condensedVariances;
      return 0;
    }
    this.found = this.variances;
    for (let i = 0; i < resultants.length; i++) {
      this.work += resultants[i].work;
      const reach = resultants[i].reachFrom(index);
      if (reach > 0) return Math.ceil(reach);
    }
    return 0;
  }

  /** For a point that `skipFrom` has just found to count. */
  windowAt(index: number): Window {
    const { problem, period } = this.circle;
    if (problem.draws === null) return { peak: 0, halfWidth: 0 };
    const { re, im, centre, threshold } = this.found;
    const length = Math.sqrt(re * re + im * im);
    return {
      peak: Math.atan2(im, re) / (2 * Math.PI) + productResidue(index, centre, period) / period,
      halfWidth: threshold > -length ? Math.acos(Math.min(1, threshold / length)) / (2 * Math.PI) : 0.5,
    };
  }
}
