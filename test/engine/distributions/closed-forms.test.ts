import { plainContext } from "../../../src/engine/context";
import { binomialDistribution } from "../../../src/engine/distributions/binomial";
import { hypergeometricDistribution } from "../../../src/engine/distributions/hypergeometric";
import { exactNull } from "../../../src/engine/distributions/null-distribution";
import { runsDistribution } from "../../../src/engine/distributions/runs";
import { untiedSignedRankDistribution } from "../../../src/engine/distributions/signed-rank";
import { logNormalCdf } from "../../../src/engine/math/normal";
import { countRuns } from "../../oracles/counting";
import { choose, Counts } from "../../oracles/exact";
import { expectSameLog } from "../../oracles/expectations";

const countsOf = (last, ways) => new Counts(new Map(Array.from({ length: last + 1 }, (_, k) => [k, ways(k)])));

test.each([
  ["runs 1 v 1", runsDistribution(1, 1), countRuns(1, 1)],
  ["runs 1 v 9", runsDistribution(1, 9), countRuns(1, 9)],
  ["runs 30 v 30", runsDistribution(30, 30), countRuns(30, 30)],
  ["runs 150 v 4000", runsDistribution(150, 4000), countRuns(150, 4000)],
  [
    "binomial 200, 1/4",
    binomialDistribution(200, 0.25, 0.75),
    countsOf(200, (k) => choose(200, k) * 3n ** BigInt(200 - k)),
  ],
  ["hypergeometric", hypergeometricDistribution(90, 50, 70), countsOf(70, (k) => choose(90, k) * choose(50, 70 - k))],
])("%s: every tail, against BigInt counting", async (_name, distribution, counts) => {
  const exact = exactNull(distribution, plainContext);
  for (const x of counts.values) {
    for (const side of ["lower", "upper"] as const)
      expectSameLog(await exact.logTail(side, x), counts.logTail(side, x));
  }
});

test.each([
  ["pbinom", binomialDistribution(2e6, 0.5, 0.5), 998000, Math.log(2.344033371645138e-3)],
  ["pbinom", binomialDistribution(2e6, 0.3, 0.7), 599000, Math.log(6.148772938979433e-2)],
  ["pbinom, log.p", binomialDistribution(2e6, 0.5, 0.5), 100, -1.385207237146631e6],
  ["phyper", hypergeometricDistribution(1e6, 1e6, 1e6), 499000, Math.log(2.349215632228858e-3)],
  ["phyper", hypergeometricDistribution(1e6, 1e6, 100), 30, Math.log(3.923488664707879e-5)],
  ["psignrank", untiedSignedRankDistribution(1000), 200000, Math.log(1.663488705618148e-8)],
])("a large lower tail against R 4.2's %s", async (_name, distribution, x, logP) => {
  expectSameLog(await exactNull(distribution, plainContext).logTail("lower", x), logP);
});

test("the normal tail's log on both sides of underflow, against R 4.2's pnorm", () => {
  expectSameLog(logNormalCdf(-36.9), -685.3328831653506);
  expectSameLog(logNormalCdf(-37.1), -692.7382807156233);
  expectSameLog(logNormalCdf(-500), -125007.13355063158);
});
