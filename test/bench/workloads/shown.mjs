// The rows of the table in docs/performance.md.
import {
  column,
  columnsOf,
  counts,
  equal,
  groups,
  inSteps,
  levels,
  listOf,
  measured,
  normal,
  rounded,
  seeded,
  tableOf,
  twoSamples,
  untied,
} from "./data.mjs";

const tiedOutcomes = seeded("MWU.EACH", (uniform) => [
  listOf(50, () => listOf(2000, () => counts(0.3, 8)(uniform()))),
  column(50, (row) => (row < 25 ? "Sick" : "Well")),
]);

/** A gene in each row, measured to two decimals, so that some have a tie. */
const genes = seeded("MWU.EACH", (uniform) => [
  listOf(20_000, () => listOf(12, () => Math.round(500 + 400 * uniform()) / 100)),
  [[...equal(6, "Sick"), ...equal(6, "Well")]],
]);

/** From no effect in the first outcome to a p near 1E-5 in the last. */
const outcomesInFourGroups = seeded("KRUSKAL.EACH", (uniform) => [
  listOf(40, (row) => listOf(100, (outcome) => rounded(normal(uniform) + ((row % 4) * outcome) / 130))),
  column(40, (row) => "ABCD"[row % 4]),
]);

const correlated = seeded("SPEARMAN.TEST", (uniform) =>
  columnsOf(listOf(100, () => normal(uniform)).map((x) => [rounded(x), rounded(0.3 * x + normal(uniform))])),
);

/** The x's have a few more zeros, which puts U in its slower tail. */
const fewAgainstMany = seeded("MWU.TEST", (uniform) => [
  column(200, () => counts(0.84, 3)(uniform())),
  column(1e5, () => counts(0.8, 3)(uniform())),
]);

/** The slowest that a search over very large tie groups, sizes and separations has found. */
const worstTies = seeded("MWU.TEST", (uniform) => {
  const sizes = [...equal(78, 1), 765, ...equal(37, 1), 95, ...equal(704, 1), 151, ...equal(6, 1), 162, 1, 1];
  const [n, total, pull] = [575, 2000, 9.4];
  let passed = 0;
  const ranks = sizes.flatMap((size) => equal(size, (passed += size) - size / 2));
  // The x's are drawn by a weight that falls with rank.
  const keyed = ranks.map((rank) => [(pull * rank) / total + Math.log(-Math.log(uniform())), rank]);
  const order = keyed.sort((a, b) => a[0] - b[0]).map(([, rank]) => [rank]);
  return [order.slice(0, n), order.slice(n)];
});

/** Distinct values but for one pair, which halves the step of every rank sum and saves the least work. */
const oneTie = seeded("KRUSKAL.TEST", (uniform, round) => {
  const keyed = listOf(23, (rank) => [uniform(), rank === round + 1 ? round : rank]).sort((a, b) => a[0] - b[0]);
  return [tableOf([5, 6, 6, 6], () => keyed.pop()[1])];
});

export const SHOWN = [
  {
    title: "MWU.TEST, five-point ratings, 200 v 200",
    rival: "coin",
    timesFaster: 1000,
    calls: twoSamples("MWU.TEST", 200, levels(5)),
  },
  // Each is the slowest size found for its kind of data. Ratings and rounded measurements are quicker than either.
  {
    title: "MWU.TEST, counts with 30% zeros, at their slowest: 88 v 88",
    sorts: 0.2,
    calls: twoSamples("MWU.TEST", 88, counts(0.3, 80)),
  },
  {
    title: "MWU.TEST, counts with 90% zeros, at their slowest: 725 v 725",
    sorts: 0.2,
    calls: twoSamples("MWU.TEST", 725, counts(0.9, 20)),
  },
  { title: "MWU.TEST, 100,000 a side, no ties", sorts: 3, calls: twoSamples("MWU.TEST", 1e5, untied) },
  { title: "KRUSKAL.TEST, three groups of 12 (exact)", sorts: 8, calls: measured("KRUSKAL.TEST", 3, 12, 0.6) },
  { title: "KRUSKAL.TEST, three groups of 50", sorts: 8, calls: measured("KRUSKAL.TEST", 3, 50, 0.3) },
  {
    title: "KRUSKAL.TEST, four groups of 10",
    rival: "kruskal_test",
    timesFaster: 10,
    calls: measured("KRUSKAL.TEST", 4, 10, 0.45),
  },
  {
    title: "BRUNNER.TEST, 40 a side",
    sorts: 8,
    calls: seeded("BRUNNER.TEST", (uniform) => columnsOf(inSteps(uniform, 2, 40, 0.6))),
  },
  { title: "FRIEDMAN.TEST, 30 subjects in 4 conditions", sorts: 8, calls: measured("FRIEDMAN.TEST", 4, 30, 0.3) },
  { title: "SPEARMAN.TEST, 100 pairs", sorts: 8, calls: correlated },
  {
    title: "KRUSKAL.PAIRS by closed testing, six groups of 8",
    sorts: 60,
    calls: measured("KRUSKAL.PAIRS", 6, 8, 0.6, null, null, "closed"),
  },
  { title: "KRUSKAL.EACH, 100 outcomes, four groups of 10", sorts: 100, calls: outcomesInFourGroups },
  {
    title: "MWU.EACH, 2,000 outcomes of tied counts, 25 v 25",
    rival: "wilcox.test",
    timesFaster: 1,
    calls: tiedOutcomes,
  },
  { title: "MWU.EACH, 20,000 outcomes, 6 v 6", rival: "wilcox.test", timesFaster: 5, calls: genes },
  { title: "MWU.TEST, 200 v 100,000, 80% zeros and small counts", sorts: 40, calls: fewAgainstMany },
  { title: "MWU.TEST, the worst ties found among 2,000 values", sorts: 150, calls: worstTies },
  {
    title: "KRUSKAL.TEST, the slowest count found: groups of 5, 6, 6 and 6",
    sorts: 100,
    isFirstOnly: true,
    calls: oneTie,
  },
  {
    title: "KRUSKAL.TEST, simulated to the work limit: three groups of 20 that are apart",
    sorts: 100,
    isFirstOnly: true,
    calls: groups("KRUSKAL.TEST", equal(3, 20), (u, group) => u + group),
  },
];
