import { normalCdf, normalDensity } from "../../math/normal";
import { exchange, placement, type Scenario } from "./model";

const STEP = 0.01;
const SCORES = Array.from({ length: 1701 }, (_, i) => (i - 850) * STEP);

export interface Shape {
  mean: number;
  deviation: number;
  skewness: number;
  excessKurtosis: number;
}

/** Central moments of an x's placement among the y's, and its joint moment with a y's through the pair's own order. */
function placementMoments(scenario: Scenario): { second: number; third: number; joint: number } {
  const place = placement(scenario);
  const moments = { second: 0, third: 0, joint: 0 };
  let [previous, ofYsBelow] = [0, 0];
  for (const z of SCORES) {
    const share = place(z);
    ofYsBelow += (normalCdf(STEP / 2 - z) - scenario.prob) * (share - previous);
    previous = share;
    const [weight, centred] = [normalDensity(z) * STEP, share - scenario.prob];
    moments.second += weight * centred ** 2;
    moments.third += weight * centred ** 3;
    moments.joint += weight * centred * ofYsBelow;
  }
  return moments;
}

/**
 * U's exact mean and variance under the scenario, and its skewness to leading order.
 * Its kurtosis is the null distribution's, plus what a gamma distribution of that skewness has.
 */
export function shapeOfU(scenario: Scenario): Shape {
  const { prob, n, m } = scenario;
  const [x, y] = [placementMoments(scenario), placementMoments(exchange(scenario))];
  const variance = n * m * (prob * (1 - prob) + (m - 1) * x.second + (n - 1) * y.second);
  const third = n * m ** 3 * x.third - m * n ** 3 * y.third + 6 * (n * m) ** 2 * x.joint;
  const skewness = third / variance ** 1.5;
  const nullKurtosis = (-1.2 * (n * n + m * m + n * m + n + m)) / (n * m * (n + m + 1));
  return {
    mean: n * m * prob,
    deviation: Math.sqrt(variance),
    skewness,
    excessKurtosis: nullKurtosis + 1.5 * skewness ** 2,
  };
}

/** P(U ≤ limit) by Edgeworth's series. */
export function edgeworthLowerTail({ mean, deviation, skewness, excessKurtosis }: Shape, limit: number): number {
  const z = (limit + 0.5 - mean) / deviation;
  if (!(Math.abs(z) < 30)) return z > 0 ? 1 : 0;
  const square = z * z;
  const correction =
    (skewness / 6) * (square - 1) +
    (excessKurtosis / 24) * z * (square - 3) +
    ((skewness * skewness) / 72) * z * (square * (square - 10) + 15);
  return Math.max(0, Math.min(1, normalCdf(z) - normalDensity(z) * correction));
}
