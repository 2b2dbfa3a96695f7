// The worst relative error of the exact tails against independent sums.
import { plainContext } from "../../../src/engine/context";
import { uDistribution } from "../../../src/engine/distributions/mann-whitney";
import { exactNull } from "../../../src/engine/distributions/null-distribution";
import { runsDistribution } from "../../../src/engine/distributions/runs";
import { signedRankDistribution } from "../../../src/engine/distributions/signed-rank";
import { untiedUDistribution } from "../../../src/engine/distributions/untied-u";
import { countRuns, countSignedRank, countTiedU, countUntiedU } from "../../oracles/counting";
import { seededRandom, TIE_PATTERNS } from "../../oracles/patterns";
import { logThreeLevelTail } from "../../oracles/three-levels";

const SHARES = [0, 0.001, 0.01, 0.05, 0.15, 0.3, 0.4, 0.47, 0.5, 0.6];
const patterns = (total) => Object.values(TIE_PATTERNS).map((pattern) => pattern(total, seededRandom(total)));
const untied = (n, m) => () => [untiedUDistribution(n, m), countUntiedU(n, m)];
const tied = (n, m, all = patterns(n + m)) =>
  all.map((sizes) => () => [uDistribution(n, m, Float64Array.from(sizes)), countTiedU(sizes, n)]);

/** In the form of a count, at values spread over 15 deviations to each side. */
const threeLevels = (n, sizes) => () => {
  const law = uDistribution(n, sizes[0] + sizes[1] + sizes[2] - n, Float64Array.from(sizes));
  const [first, last] = [-15, 15].map((z) => Math.max(law.min, law.mean + z * Math.sqrt(law.variance)));
  const values = Array.from({ length: 101 }, (_, i) => Math.ceil(first + ((last - first) * i) / 100));
  return [law, { values, logTail: (side, u) => logThreeLevelTail(sizes, n, side, u) }];
};

const FAMILIES = {
  "U without ties: 100 v 100, 400 v 400, 30 v 2,000 and 5 v 20,000": [
    untied(100, 100),
    untied(400, 400),
    untied(2000, 30),
    untied(20000, 5),
  ],
  "U with ties: eight kinds of pattern at 70 v 70 and 8 v 400": [...tied(70, 70), ...tied(8, 400)],
  "U with ties: three levels, and 97% zeros, at 1,000 v 1,000": tied(1000, 1000, [
    [900, 150, 950],
    [1940, ...new Array(30).fill(2)],
  ]),
  "U with ties: three levels, at 100,000 v 100,000 and 200 v 100,000": [
    threeLevels(100_000, [61_234, 80_001, 58_765]),
    threeLevels(100_000, [180_000, 15_003, 4997]),
    threeLevels(200, [80_000, 14_199, 6001]),
  ],
  "Signed-rank: eight kinds of pattern at 400 pairs": patterns(400).map((sizes) => () => [
    signedRankDistribution(Float64Array.from(sizes)),
    countSignedRank(sizes),
  ]),
  "Runs: 1,000 v 1,000 and 150 v 4,000": [
    [1000, 1000],
    [150, 4000],
  ].map(([n, m]) => () => [runsDistribution(n, m), countRuns(n, m)]),
};

export async function tails() {
  console.log("| Statistic | Tails | Smallest | Worst relative error |\n|---|---|---|---|");
  for (const [title, makers] of Object.entries(FAMILIES)) {
    let [count, smallest, worst] = [0, 0, 0];
    for (const [distribution, counts] of makers.map((make) => make())) {
      for (const side of ["lower", "upper"] as const) {
        for (const place of SHARES.map((share) => Math.floor(share * counts.values.length))) {
          const x = counts.values.at(side === "lower" ? place : -1 - place);
          const expected = counts.logTail(side, x);
          worst = Math.max(worst, Math.abs((await exactNull(distribution, plainContext).logTail(side, x)) - expected));
          smallest = Math.min(smallest, expected);
          count++;
        }
      }
    }
    console.log(`| ${title} | ${count} | 1e${Math.round(smallest / Math.LN10)} | ${worst.toExponential(0)} |`);
  }
}
