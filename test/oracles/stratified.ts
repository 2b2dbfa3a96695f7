import { pairCount } from "./enumeration";
import { distinctOrders } from "./permutation";

// Van Elteren's test from its definition, with no code of the product's. A stratum is a list of values for each group.

const midrank = (value, all) => pairCount([value], all) + 0.5;

/** The columns of a long table, in which the groups are named g0, g1 … */
export function longTable(strata) {
  const rows = strata[0].flatMap((_, g) =>
    strata.flatMap((groups, s) => groups[g].map((value) => [value, `g${g}`, `s${s}`])),
  );
  return [0, 1, 2].map((column) => rows.map((row) => row[column]));
}

/** The three tails for two groups, by counting the ways to each whole-number sum in BigInt. */
export function tailsByCounting(strata) {
  const multiple = [...new Set(strata.map((groups) => groups.flat().length + 1))].reduce(
    (a: number, b: number) => a * b,
  ) as number;
  let [ways, observed] = [new Map([[0, 1n]]), 0];
  for (const [x, y] of strata) {
    const all = [...x, ...y];
    const score = (value) => ((2 * midrank(value, all) - all.length - 1) * multiple) / (all.length + 1);
    observed += x.reduce((total, value) => total + score(value), 0);
    const byTaken = [ways, ...x.map(() => new Map())];
    for (const value of all) {
      const own = score(value);
      for (let taken = x.length; taken > 0; taken--)
        for (const [sum, count] of byTaken[taken - 1])
          byTaken[taken].set(sum + own, (byTaken[taken].get(sum + own) ?? 0n) + count);
    }
    ways = byTaken[x.length];
  }
  const count = (isIn) => Number([...ways].reduce((total, [sum, own]) => total + (isIn(sum) ? own : 0n), 0n));
  const share = (isIn) => count(isIn) / count(() => true);
  return {
    less: share((sum) => sum <= observed),
    greater: share((sum) => sum >= observed),
    "two-sided-distance": share((sum) => Math.abs(sum) >= Math.abs(observed)),
  };
}

/** For three groups: every arrangement's first two sums, in the covariance that those arrangements have. */
export function quadraticByEnumeration(strata) {
  let [points, observed] = [[[0, 0]], [0, 0]];
  for (const groups of strata) {
    const all = groups.flat();
    const labels = groups.flatMap((values, g) => values.map(() => g));
    const scores = all.map((value) => midrank(value, all) / (all.length + 1) - 0.5);
    const moved = (point, order) =>
      point.map((sum, g) => scores.reduce((total, score, i) => total + (order[i] === g ? score : 0), sum));
    const every = distinctOrders(labels);
    [points, observed] = [
      points.flatMap((point) => every.map((order) => moved(point, order))),
      moved(observed, labels),
    ];
  }
  const [aa, ab, bb] = [
    [0, 0],
    [0, 1],
    [1, 1],
  ].map(([i, j]) => points.reduce((total, point) => total + point[i] * point[j], 0) / points.length);
  const form = ([a, b]) => (a * a * bb - 2 * a * b * ab + b * b * aa) / (aa * bb - ab * ab);
  return {
    q: form(observed),
    p: points.filter((point) => form(point) >= form(observed) - 1e-9).length / points.length,
  };
}
