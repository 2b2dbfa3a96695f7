import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";

// Each workload makes the calls for one round. No two rounds share a cache entry that holds their answer.

export function uniformFrom(seed) {
  const generator = mersenne(seed);
  return () => uniformFloat64(generator);
}

const column = (size, value) => Array.from({ length: size }, (_, i) => [value(i)]);

const twoSamples = (name, size, value) => (round) => {
  const uniform = uniformFrom(round + 1);
  return [[name, column(size, () => value(uniform())), column(size, () => value(uniform()))]];
};

const untied = (u) => u;
const rating = (u) => Math.ceil(5 * u);
const lightTies = (u) => Math.ceil(400_000 * u);

/** Counts that are 0 with chance `share`, and otherwise geometric with about this mean. */
const counts = (share, mean) => (u) => (u < share ? 0 : Math.ceil(-mean * Math.log((1 - u) / (1 - share))));

/** The x's have a few more zeros, which puts U in its slower tail. */
function fewAgainstMany(round) {
  const uniform = uniformFrom(round + 1);
  const [x, y] = [counts(0.84, 3), counts(0.8, 3)];
  return [["MWU.TEST", column(200, () => x(uniform())), column(1e5, () => y(uniform()))]];
}

function tiedOutcomes(round) {
  const uniform = uniformFrom(round + 1);
  const values = Array.from({ length: 50 }, () => Array.from({ length: 2000 }, () => counts(0.3, 8)(uniform())));
  return [["MWU.EACH", values, column(50, (row) => (row < 25 ? "Sick" : "Well"))]];
}

const twoDeviationsLow = (size) => (round) => {
  const n = size - round;
  return [["MWU.PEXACT", Math.round((n * size) / 2 - 2 * Math.sqrt((n * size * (n + size + 1)) / 12)), n, size]];
};

/** x and y from the tie groups' sizes, with n x's drawn by a weight that falls with rank as `pull` says. */
export function tiedSamples({ sizes, n, pull }, seed) {
  const uniform = uniformFrom(seed);
  const total = sizes.reduce((a, b) => a + b);
  let passed = 0;
  const ranks = sizes.flatMap((size) => new Array(size).fill((passed += size) - size / 2));
  const keyed = ranks.map((rank) => [(pull * rank) / total + Math.log(-Math.log(uniform())), rank]);
  const order = keyed.sort((a, b) => a[0] - b[0]).map(([, rank]) => [rank]);
  return [order.slice(0, n), order.slice(n)];
}

const singles = (count) => new Array(count).fill(1);

/** The slowest that a search over very large groups, sizes and separations has found. */
const WORST = {
  sizes: [...singles(78), 765, ...singles(37), 95, ...singles(704), 151, ...singles(6), 162, 1, 1],
  n: 575,
  pull: 9.4,
};

function smallSizes(round) {
  const uniform = uniformFrom(round + 1);
  return Array.from({ length: 10_000 }, () => {
    const [n, m] = [0, 1].map(() => 1 + Math.floor(50 * uniform()));
    return ["MWU.PEXACT", Math.floor(n * m * uniform()), n, m];
  });
}

export const WORKLOADS = [
  {
    title: "MWU.PEXACT, 200 v 200",
    rival: "pwilcox",
    timesFaster: 2000,
    calls: (round) => [["MWU.PEXACT", 17_688 - round, 200, 200]],
  },
  {
    title: "MWU.TEST, five-point ratings, 200 v 200",
    rival: "coin",
    timesFaster: 1000,
    calls: twoSamples("MWU.TEST", 200, rating),
  },
  {
    title: "MWU.EACH, 2,000 outcomes of tied counts, 25 v 25",
    rival: "wilcox.test",
    timesFaster: 1,
    calls: tiedOutcomes,
  },
  // The slowest found among ratings, scores, ages, rounded measurements and counts, from 25 to 1,000 a side.
  {
    title: "MWU.TEST, the slowest everyday ties: counts with 30% zeros, 88 v 88",
    sorts: 0.2,
    calls: twoSamples("MWU.TEST", 88, counts(0.3, 80)),
  },
  { title: "MWU.PEXACT, 1,000,000 a side", sorts: 1, calls: twoDeviationsLow(1e6) },
  { title: "MWU.TEST, 100,000 a side, no ties", sorts: 3, calls: twoSamples("MWU.TEST", 1e5, untied) },
  { title: "The same, five-point ratings", sorts: 6, calls: twoSamples("MWU.TEST", 1e5, rating) },
  { title: "The same, light ties", sorts: 10, calls: twoSamples("MWU.TEST", 1e5, lightTies) },
  { title: "MWU.TEST, 200 v 100,000, 80% zeros and small counts", sorts: 40, calls: fewAgainstMany },
  {
    title: "MWU.TEST, the worst ties found with n + m ≤ 2,000",
    sorts: 150,
    calls: (round) => [["MWU.TEST", ...tiedSamples(WORST, round + 1)]],
  },
  { title: "10,000 MWU.PEXACT calls, sizes up to 50", sorts: 20, isFirstOnly: true, calls: smallSizes },
  { title: "MWU.REPORT, 100,000 a side, no ties", sorts: 200, calls: twoSamples("MWU.REPORT", 1e5, untied) },
  {
    title: "SIGNRANK.REPORT, 100,000 pairs, no ties",
    sorts: 200,
    isFirstOnly: true,
    calls: twoSamples("SIGNRANK.REPORT", 1e5, untied),
  },
  { title: "MWU.SAMPLESIZE(0.55)", sorts: 200, isFirstOnly: true, calls: () => [["MWU.SAMPLESIZE", 0.55]] },
];
