import { normalQuantile } from "../math/normal";
import type { Limits } from "./interval";

/** Wilson's score interval for a share of `count`, which need not be whole. */
export function wilsonInterval(share: number, count: number, confidence: number): Limits {
  const weight = normalQuantile((1 - confidence) / 2) ** 2 / count;
  const lowerOf = (proportion: number): number =>
    proportion &&
    (proportion * proportion) /
      (proportion + weight / 2 + Math.sqrt(weight * (proportion * (1 - proportion) + weight / 4)));
  return { lower: lowerOf(share), upper: 1 - lowerOf(1 - share) };
}

export interface Proportion {
  events: number;
  n: number;
}

/** Of matched samples, moved toward 0 by half a count where it is positive, as Newcombe has it. */
function correlationOf({ events: a, n }: Proportion, { events: b }: Proportion, inBoth: number): number {
  const excess = n * inBoth - a * b;
  const corrected = excess > 0 ? Math.max(0, excess - n / 2) : excess;
  return corrected && corrected / Math.sqrt(a * (n - a) * b * (n - b));
}

/**
 * First − second, with Newcombe's interval (1998, method 10), which joins the two Wilson intervals. `inBoth` is for
 * matched samples: the number of subjects with the event in both.
 */
export function proportionDifference(
  first: Proportion,
  second: Proportion,
  confidence: number,
  inBoth?: number,
): Limits & { estimate: number } {
  const [x, y] = [first, second].map(({ events, n }) => {
    const { lower, upper } = wilsonInterval(events / n, n, confidence);
    return { share: events / n, down: events / n - lower, up: upper - events / n };
  });
  const r = inBoth === undefined ? 0 : correlationOf(first, second, inBoth);
  const margin = (a: number, b: number): number => Math.sqrt(a * a - 2 * r * a * b + b * b);
  const estimate = x.share - y.share;
  return { estimate, lower: estimate - margin(x.down, y.up), upper: estimate + margin(x.up, y.down) };
}

/**
 * First − second within strata: Mantel and Haenszel's weighted mean, with Klingenberg's interval (2014), which solves
 * for the difference in Sato's variance. There is none where no stratum has both answers.
 */
export function commonDifference(
  strata: [Proportion, Proportion][],
  confidence: number,
): { estimate: number; limits?: Limits } {
  let [weight, excess, slope, base] = [0, 0, 0, 0];
  for (const [{ events: a, n }, { events: b, n: m }] of strata) {
    if (n === 0 || m === 0) continue;
    weight += (n * m) / (n + m);
    excess += (a * m - b * n) / (n + m);
    slope += (n * n * b - m * m * a + (n * m * (m - n)) / 2) / (n + m) ** 2;
    base += (a * (m - b) + b * (n - a)) / (2 * (n + m));
  }
  const estimate = weight && excess / weight;
  if (base === 0) return { estimate };
  const scale = (normalQuantile((1 - confidence) / 2) / weight) ** 2;
  const middle = estimate + (scale * slope) / 2;
  const margin = Math.sqrt(middle ** 2 - estimate ** 2 + scale * base);
  return { estimate, limits: { lower: Math.max(-1, middle - margin), upper: Math.min(1, middle + margin) } };
}
