import { dot, pointOf } from "../distributions/stratified/quadratic-form";
import { strataKey, withScores, type Stratum } from "../distributions/stratified/stratum";
import { sum } from "../math/sums";
import type { Random } from "./random";
import { extremity, type Sampler, type Walk } from "./sampler";
import { PLACING_WORK } from "./shuffle";
import { labelsOf, startsOf } from "../math/labels";

/**
 * The groups' labels, shuffled within strata of any sizes. Each value adds its score times its group's direction to a
 * point. The statistic is that point's squared length or, for two groups, its one coordinate.
 */
export function strataSampler(strata: Stratum[], directions: Float64Array[]): Sampler {
  const totals = strata.map(({ total }) => total);
  const [starts, owners] = [startsOf(totals), labelsOf(totals)];
  const scored = strata.map(withScores);
  const scores = new Float64Array(owners.length);
  scored.forEach((stratum, i) => scores.set(stratum.scores, starts[i]));
  const start = new Int32Array(owners.length);
  strata.forEach(({ sizes }, i) => start.set(labelsOf(sizes), starts[i]));
  const [sums, point, deck] = [new Float64Array(directions.length), directions[0].slice(), start.slice()];
  const statistic = (): number => (sums.length === 2 ? point[0] : dot(point, point));

  function randomize(labels: Int32Array, random: Random): Int32Array {
    for (let i = labels.length - 1; i > 0; i--) {
      const first = starts[owners[i]];
      if (i === first) continue;
      const j = first + random.below(i - first + 1);
      const label = labels[j];
      labels[j] = labels[i];
      labels[i] = label;
    }
    return labels;
  }
  function measure(labels: Int32Array): number {
    sums.fill(0);
    for (let i = 0; i < labels.length; i++) sums[labels[i]] += scores[i];
    pointOf(sums, directions, point);
    return statistic();
  }
  function swap(labels: Int32Array, i: number, j: number): void {
    const label = labels[i];
    const gainer = directions[label];
    const loser = directions[labels[j]];
    for (let d = 0; d < point.length; d++) point[d] += (scores[j] - scores[i]) * (gainer[d] - loser[d]);
    labels[i] = labels[j];
    labels[j] = label;
  }
  function stir(labels: Int32Array, _value: number, walk: Walk, moves: number): number {
    for (let move = 0; move < moves; move++) {
      const choice = walk.random.upTo(labels.length);
      const i = choice | 0;
      const first = starts[owners[i]];
      const size = totals[owners[i]];
      // Every eighth swap may go anywhere in its stratum, which lets a chain cross long runs of ties.
      const step = (1 + (choice - i) * ((move & 7) === 1 ? size - 1 : Math.min(size - 1, walk.reach))) | 0;
      const j = first + ((i - first + step) % size);
      if (labels[i] === labels[j]) continue;
      swap(labels, i, j);
      walk.tried++;
      if (extremity(statistic(), walk.tail) >= walk.floor) continue;
      walk.refused++;
      swap(labels, i, j);
    }
    return statistic();
  }

  const unequal = sum(strata.map(({ total, sizes }) => total - sum(sizes.map((size) => size * size)) / total));
  const measureWork = 30 + 2 * scores.length + 2 * sums.length * point.length;
  return {
    key: strataKey(strata),
    start,
    randomize,
    measure,
    draw: (random) => measure(randomize(deck, random)),
    stir,
    scoreSums: () => ({
      strata: scored,
      weights: sums.length === 2 ? Float64Array.from(directions, ([weight]) => weight) : undefined,
      measure(deal) {
        pointOf(deal.sums, directions, point);
        return statistic();
      },
      measureWork: 2 * sums.length * point.length,
    }),
    widestReach: totals[totals.length - 1] - 1,
    memoryAt: (depth) => ((8 + scores.length / (4 + 3 * depth)) * scores.length) / unequal,
    measureWork,
    drawWork: PLACING_WORK * scores.length + measureWork,
    moveWork: 35 + 5 * point.length,
  };
}
