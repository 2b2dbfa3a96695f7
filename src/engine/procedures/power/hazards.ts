import { sum } from "../../math/sums";
import type { Scenario } from "./model";

// Under proportional hazards the pooled order is a chain: with a x's and b y's left, the smallest of them is an x
// with a chance that depends on a and b alone. Both recurrences add positive terms only.

function chancesOfSmallest(prob: number, a: number, b: number): [ofX: number, ofY: number] {
  const total = a * (1 - prob) + b * prob;
  return [(a * (1 - prob)) / total, (b * prob) / total];
}

export const lowerTailWork = ({ n, m }: Scenario, limit: number): number => n * m * (limit + 20);

/** P(U ≤ limit). A smallest y precedes all the x's that are left, and adds their number to U. */
export function hazardsLowerTail({ prob, n, m }: Scenario, limit: number): number {
  // Keep a row of distributions along the smaller sample. Reversing the roles leaves the recurrence's form unchanged.
  const isAlongX = n <= m;
  const row = Array.from({ length: Math.min(n, m) + 1 }, () => new Float64Array(limit + 1));
  for (const masses of row) masses[0] = 1;
  for (let outer = 1; outer <= Math.max(n, m); outer++) {
    for (let inner = 1; inner < row.length; inner++) {
      const [a, b] = isAlongX ? [inner, outer] : [outer, inner];
      const [ofX, ofY] = chancesOfSmallest(prob, a, b);
      const masses = row[inner];
      const [afterX, afterY] = isAlongX ? [row[inner - 1], masses] : [masses, row[inner - 1]];
      let u = Math.min(limit, a * b);
      for (; u >= a; u--) masses[u] = ofX * afterX[u] + ofY * afterY[u - a];
      for (; u >= 0; u--) masses[u] = ofX * afterX[u];
    }
  }
  return sum(row[row.length - 1]);
}

export const runsTailWork = ({ n, m }: Scenario, limit: number): number => 3 * n * m * (limit + 20);

/** P(runs ≤ limit), keeping the distribution of the runs among what is left, by the symbol that it starts with. */
export function hazardsRunsTail(scenario: Scenario, limit: number): number {
  const { prob, n, m } =
    scenario.m <= scenario.n ? scenario : { prob: 1 - scenario.prob, n: scenario.m, m: scenario.n };
  const [startsX, startsY] = [0, 1].map(() => Array.from({ length: m + 1 }, () => new Float64Array(limit + 1)));
  for (let b = 1; b <= m; b++) startsY[b][1] = 1;
  startsX[0][1] = 1;
  for (let a = 1; a <= n; a++) {
    for (let b = 1; b <= m; b++) {
      const [ofX, ofY] = chancesOfSmallest(prob, a, b);
      const [x, y, xAfterY, yAfterY] = [startsX[b], startsY[b], startsX[b - 1], startsY[b - 1]];
      for (let runs = Math.min(limit, 2 * Math.min(a, b) + 1); runs >= 1; runs--) {
        x[runs] = ofX * (x[runs] + y[runs - 1]);
        y[runs] = ofY * (yAfterY[runs] + xAfterY[runs - 1]);
      }
    }
  }
  return sum(startsX[m]) + sum(startsY[m]);
}
