// Each of these times a path that no row of docs/performance.md takes, so that a change which slows it can be seen.
import {
  equal,
  groups,
  levels,
  listOf,
  long,
  measured,
  pairs,
  strata,
  twoSamples,
  uniformFrom,
  untied,
} from "./data.mjs";

const twoDeviationsLow = (size) => (round) => {
  const n = size - round;
  return [["MWU.PEXACT", Math.round((n * size) / 2 - 2 * Math.sqrt((n * size * (n + size + 1)) / 12)), n, size]];
};

function smallSizes(round) {
  const uniform = uniformFrom(round + 1);
  return listOf(10_000, () => {
    const [n, m] = listOf(2, () => 1 + Math.floor(50 * uniform()));
    return ["MWU.PEXACT", Math.floor(n * m * uniform()), n, m];
  });
}

const mostlyZeros = (u) => Math.max(0, Math.ceil(100 * u) - 75);

/** One-sided, as kSamples' test is. */
const trend = (sizes, scale) => groups("JONCKHEERE.TEST", sizes, scale, null, "greater");

const rareEvents = long("STRATIFIED.TEST", 1e5, (i, uniform) => [
  Number(uniform() < (i % 2 === 0 ? 0.0028 : 0.002)),
  "AB"[i % 2],
  `Site ${Math.floor(20 * uniform())}`,
]);

const twoFactors = long("TWOWAY.EFFECTS", 1e5, (i, uniform) => [uniform(), "ABCD"[i % 4], `Diet ${i % 5}`]);

const visits = long("TWOWAY.EFFECTS", 1e5, (i, uniform) => [
  uniform(),
  "ABCD"[Math.floor(i / 5) % 4],
  `Day ${i % 5}`,
  `P${Math.floor(i / 5)}`,
]);

const warm = (title, sorts, calls) => ({ title, sorts, calls });
const once = (title, sorts, calls) => ({ title, sorts, calls, isFirstOnly: true });
const against = (title, rival, timesFaster, calls) => ({ title, rival, timesFaster, calls });

export const GUARDS = [
  against("MWU.PEXACT, 200 v 200", "pwilcox", 2000, (round) => [["MWU.PEXACT", 17_688 - round, 200, 200]]),
  warm("MWU.PEXACT, 1,000,000 a side", 1, twoDeviationsLow(1e6)),
  once("10,000 MWU.PEXACT calls, sizes up to 50", 20, smallSizes),
  warm("MWU.TEST, 100,000 a side, five-point ratings", 6, twoSamples("MWU.TEST", 1e5, levels(5))),
  warm("MWU.TEST, 100,000 a side, light ties", 10, twoSamples("MWU.TEST", 1e5, levels(400_000))),
  warm("MWU.REPORT, 100,000 a side, no ties", 200, twoSamples("MWU.REPORT", 1e5, untied)),
  once("SIGNRANK.REPORT, 100,000 pairs, no ties", 200, twoSamples("SIGNRANK.REPORT", 1e5, untied)),
  once("MWU.SAMPLESIZE(0.55)", 200, () => [["MWU.SAMPLESIZE", 0.55]]),
  against(
    "KRUSKAL.TEST, three tied groups of 6",
    "qn.test",
    1000,
    groups("KRUSKAL.TEST", equal(3, 6), (u, group) => Math.ceil(8 * u) + group),
  ),
  warm("KRUSKAL.TEST, 5 groups of 100,000", 20, groups("KRUSKAL.TEST", equal(5, 1e5), untied)),
  warm(
    "KRUSKAL.PAIRS by closed testing, six groups of 150",
    undefined,
    measured("KRUSKAL.PAIRS", 6, 150, 0.15, null, null, "closed"),
  ),
  warm("FRIEDMAN.TEST, 100,000 subjects in 5 conditions", 20, groups("FRIEDMAN.TEST", equal(5, 1e5), untied)),
  against("JONCKHEERE.TEST, three tied groups of 6", "jt.test", 1000, trend([6, 6, 6], levels(8))),
  once("JONCKHEERE.TEST, tied groups of 2, 100 and 106", 100, trend([2, 100, 106], levels(200))),
  against("KS.TEST, 5,000 a side on 100 levels", "ks.test", 10, twoSamples("KS.TEST", 5000, levels(100))),
  warm("KENDALL.TEST, 100,000 pairs, no ties", 10, pairs("KENDALL.TEST", 1e5, 0.1, untied)),
  once("KENDALL.TEST, 1,000 pairs that are mostly zeros", 100, pairs("KENDALL.TEST", 1000, 0.2, mostlyZeros)),
  once("SPEARMAN.TEST, 1,000,000 pairs", undefined, pairs("SPEARMAN.TEST", 1e6, 0.1, untied)),
  warm("STRATIFIED.TEST, four strata of 20 tied values", 1, strata([20, 20, 20, 20], 2, 8, 0.1)),
  once("STRATIFIED.TEST, two strata of 1,000 on 300 levels", 30, strata([1000, 1000], 2, 300, 0.03)),
  once("STRATIFIED.TEST, three groups with 8.4 million arrangements", 30, strata([3, 3, 3, 3, 6, 4, 3], 3, 1e6, 0.2)),
  warm("STRATIFIED.TEST, 100,000 values in 20 strata, with 240 events", undefined, rareEvents),
  warm("TWOWAY.EFFECTS, 100,000 independent values in 4 × 5", 10, twoFactors),
  warm("TWOWAY.EFFECTS, 20,000 subjects at 5 visits", 10, visits),
];
