import { centredResidue, productResidue } from "../../../math/integers";
import { CompensatedSum } from "../../../math/sums";
import type { Circle, Window } from "./circle";

// Near θ = 0, the log of an item's factor is log(1 + eʷ) less a linear part, where w = log odds + iφ changes slowly
// with the score. So a polynomial through a few scores gives it for a whole band of groups, which amounts to moving
// their items onto those scores, in fractions. The same holds near θ = π for scores of one parity.

const NODES = 16;
/**
 * Across a band w stays within this of its middle, and it keeps 2 from the poles at ±iπ. Cauchy's estimate at a radius
 * of 1.5 then puts the error of interpolation at Chebyshev's points below 1e-20 for each item.
 */
const HALF_BAND = 1 / 8;
const POLE_DISTANCE = 2;
/** A band with fewer groups is left as it is. */
const FEWEST_GROUPS = 400;
/** The angles served, in units of the inverse of the tilted deviation. The central peak ends at about 9. */
const WIDEST_ANGLE = 12;

export interface Condensed {
  /** The circle, with fewer groups in its problem. */
  circle: Circle;
  /** Whether it stands for their variances at this θ, and for their factors throughout a window of ψ there. */
  isNear(index: number): boolean;
  serves(index: number, window: Window): boolean;
}

/** Scores near Chebyshev's points, `step` apart or a multiple of it, and each one's share of the band's items. */
function condenseBand(band: number[], { scores, sizes }: Circle["problem"], step: number): [number, number][] {
  const [low, high] = [scores[band[0]], scores[band[band.length - 1]]];
  const nodes = new Float64Array(NODES).map(
    (_, j) => low + step * Math.round(((high - low) / step) * Math.sin((Math.PI * (j + 0.5)) / (2 * NODES)) ** 2),
  );
  // Lagrange's polynomials, in barycentric form.
  const weights = nodes.map((node) => 1 / nodes.reduce((product, other) => product * (node - other || 1), 1));
  const terms = new Float64Array(NODES);
  const shares = Array.from(nodes, () => new CompensatedSum());
  for (const k of band) {
    let total = 0;
    // At a node itself, the tiny distance leaves all the weight to it.
    for (let j = 0; j < NODES; j++) total += terms[j] = weights[j] / (scores[k] - nodes[j] || 1e-100);
    const scale = sizes[k] / total;
    for (let j = 0; j < NODES; j++) shares[j].add(scale * terms[j]);
  }
  return shares.map((share, j) => [nodes[j], share.value]);
}

/** A stand-in for very many groups at the angles where the integrand peaks; undefined where it would save little. */
export function condense(circle: Circle): Condensed | undefined {
  const { problem, tilt, period } = circle;
  const { scores, sizes } = problem;
  if (scores.length < 2 * FEWEST_GROUPS) return undefined;
  let odd = 0;
  for (let k = 0; k < scores.length; k++) odd += scores[k] & 1;
  const step = Math.min(odd, scores.length - odd) < FEWEST_GROUPS ? 2 : 1;
  const parity = Number(2 * odd > scores.length);
  const widest = WIDEST_ANGLE / tilt.deviation;
  const bandWidth = (2 * HALF_BAND) / Math.hypot(tilt.rate, widest);
  const logOdds = (score: number): number => tilt.intercept - tilt.rate * score;

  const groups: [score: number, size: number][] = [];
  const nodes: number[] = [];
  for (let k = 0; k < scores.length;) {
    const [band, low, isOftenTaken] = [[] as number[], scores[k], logOdds(scores[k]) > 0];
    for (; k < scores.length && scores[k] - low <= bandWidth && logOdds(scores[k]) > 0 === isOftenTaken; k++) {
      if (step === 1 || (scores[k] & 1) === parity) band.push(k);
      else groups.push([scores[k], sizes[k]]);
    }
    if (band.length < FEWEST_GROUPS) for (const member of band) groups.push([scores[member], sizes[member]]);
    else
      for (const group of condenseBand(band, problem, step)) {
        groups.push(group);
        nodes.push(group[0]);
      }
    if (groups.length > scores.length / 8) return undefined;
  }

  const column = (place: number): Float64Array => Float64Array.from(groups, (group) => group[place]);
  const angleOf = (points: number): number => (2 * Math.PI * Math.abs(points)) / period;
  const isNear = (index: number): boolean => angleOf(centredResidue(index, period / step)) <= widest;
  return {
    isNear,
    circle: { ...circle, problem: { ...problem, scores: column(0), sizes: column(1) } },
    serves: (index, { peak, halfWidth }) =>
      isNear(index) &&
      nodes.every((node) => {
        const angle = angleOf(centredResidue(peak * period - productResidue(index, node, period), period));
        return Math.hypot(logOdds(node), Math.max(0, Math.PI - angle - 2 * Math.PI * halfWidth)) >= POLE_DISTANCE;
      }),
  };
}
