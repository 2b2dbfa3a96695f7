import { approximation } from "../../../src/analyses/checks/sampling";
import { analysisOf, checkIn, datasetOf } from "./datasets";

const series = (count, value) => Array.from({ length: count }, (_, i) => value(i));
/** 0 to count − 1, in an order with no pattern. */
const mixed = (count) => series(count, (i) => i).sort((a, b) => Math.sin(7 * a * a) - Math.sin(7 * b * b));
const NARROW = mixed(24).map((i) => 40 + i);
const WIDE = [5, 120, 70, 104, 90, 9, 99, 85, 110, 96];
const two = (A, B, rest?) => datasetOf("two-groups", { A, B }, rest);
const pairs = (d) => datasetOf("pairs", { A: d.map((own) => 50 + own), B: d.map(() => 50) });
const three = (A, B, C, rest?) => datasetOf("groups", { A, B, C }, rest);

test.each([
  ["What was read", two([1], [2], { cautions: ["A doubt."] }), {}, /^Caution: A doubt\.$/],
  [
    "How the data were prepared",
    two([60.3 - 60.1], [0.2], { handling: ["Averaged."] }),
    {},
    /^Yours to judge: Averaged\. Tied as they would be on paper: 2 values/,
  ],
  ["Independence", two([1, 3], [2, 4]), {}, /^Yours to judge: Each value .*compare pairs\. There is too little here/],
  [
    "Independence",
    two(
      series(12, (i) => i),
      series(12, (i) => i),
    ),
    {},
    /The rows are sorted, so their order tells nothing\.$/,
  ],
  // Two runs among 6 and 6 have a two-sided p of 4/924.
  [
    "Independence",
    two([2, 1, 4, 3, 6, 5, 8, 7, 10, 9, 12, 11], [1, 2]),
    {},
    /^Caution: A runs check finds a pattern along the rows \(A, p = 0\.00433\)/,
  ],
  [
    "Independence",
    two(NARROW, WIDE),
    {},
    /^Yours to judge: .*at the 0\.005 level finds no pattern along the rows \(A, p = .*; B, p = /,
  ],
  ["Order of the rows", datasetOf("sequence", { A: WIDE }), {}, /^Yours to judge: The rows must be in the order/],
  [
    "Incomplete pairs",
    datasetOf("pairs", { A: [1, 2, NaN], B: [3, 5, 4] }),
    {},
    /^Caution: Dropped: 1 row with only one value, which leaves 2\./,
  ],
  [
    "Incomplete rows",
    datasetOf("repeated", { A: [1, 2], B: [3, 5], C: [4, NaN] }),
    {},
    /^Caution: Dropped: 1 row with a value missing, which leaves 1\./,
  ],
  [
    "Sample size",
    two([1, 2, 3], [4, 5, 6]),
    {},
    /^Caution: With these sizes and ties, p cannot fall below 0\.1, so no result could be significant at 0\.05\./,
  ],
  ["Sample size", two([1, 2, 3, 7], [4, 5, 6, 8]), {}, /^Fine: .*the smallest p that they allow is 0\.0286\./],
  // 6 of the 90 arrangements keep three groups of 2 apart.
  ["Sample size", three([1, 2], [3, 6], [4, 5]), {}, /^Caution: .*cannot fall below 0\.0667,/],
  [
    "Approximate p-value",
    two(NARROW, WIDE),
    { entries: { method: "normal" } },
    /^Caution: The p-value is from the normal approximation\. It can be far out/,
  ],
  [
    "Approximate p-value",
    three(NARROW, WIDE, WIDE),
    {},
    /^Fine: The p-value is from a simulation .*standard error is [\d.]+% of p/,
  ],
  ["Ties", two([1, 2, 2], [2, 3]), {}, /^Fine: 3 values tie with others\./],
  ["Ties", two([2, 2], [2, 2]), {}, /^Caution: Every value is the same/],
  [
    "Ties",
    two([1, 2, 2], [2, 3]),
    { test: "MEDIAN" },
    /^Caution: 3 values at the pooled median: counted above it\..* → MWU$/,
  ],
  ["Ties", two([1, 2], [3, 4]), { test: "MEDIAN" }, /^Fine: No value equals the pooled median\./],
  ["Ties", two([1, 2, 2], [2, 2, 4, 5]), { test: "RUNS" }, /^Caution: .*from 2 to 6 runs.*upper bound.* → KS$/],
  ["Ties", datasetOf("sequence", { A: [1, 2, 2, 3, 2, 0] }), {}, /^Caution: 3 values equal to the cut: dropped\./],
  ["Ties", pairs([0, 0, 1, -1, 3]), {}, /^Yours to judge: 2 differences of exactly 0: dropped\. 2 differences tie/],
  [
    "Ties",
    pairs([0, 1, 2, 3, 4, 5]),
    { entries: { zeros: "pratt" } },
    /^Fine: 1 difference of exactly 0: ranked, then left out\. No two differences are equal\.$/,
  ],
  ["Ties", pairs([1, 2]), { test: "SIGN" }, /^Fine: No difference is exactly 0\. Other ties do not matter/],
  [
    "Ties",
    datasetOf("repeated", { A: [1, 2], B: [1, 5], C: [4, 3] }),
    {},
    /^Fine: Equal values, in 1 row, share their mean rank/,
  ],
  [
    "Ties",
    datasetOf("repeated", { A: [1, 2], B: [1, 2], C: [1, 2] }),
    {},
    /^Caution: Each subject has one value throughout/,
  ],
  [
    "Ties",
    two([1, 2, 2], [2, 3]),
    { test: "KS", entries: { method: "asymptotic" } },
    /^Caution: The large-sample curve ignores ties/,
  ],
  [
    "Spread and shape",
    two(NARROW, WIDE),
    {},
    /^Caution: The middle half of B is 2\.8 times as wide as that of A\..*Brunner–Munzel test allows for it\. → BRUNNER$/,
  ],
  ["Spread and shape", two(NARROW, NARROW), {}, /^Fine: The groups look alike/],
  ["Spread and shape", two([1, 2], NARROW), {}, /^Yours to judge: There are too few values to compare\./],
  [
    "Spread and shape",
    three(
      NARROW,
      NARROW,
      NARROW.map((v) => 9 * v),
    ),
    {},
    /^Yours to judge: The middle half of C is 9 times as wide as that of [AB]\. There is no clear sign that this distorts p\./,
  ],
  [
    "Spread and shape",
    three(
      [-500, -200, 5, 200, 500, 900],
      series(8, (i) => 1 + i),
      series(8, (i) => 2 + i),
    ),
    {},
    /^Caution: The middle half of A is 180 times as wide as that of [BC]\..*p too small, so be wary of one near alpha\.$/,
  ],
  [
    "Spread and shape",
    two(
      mixed(24).map((i) => 8 * i - 40),
      NARROW.slice(0, 12),
    ),
    {},
    /^Caution: .*can make p too large/,
  ],
  ["Spread and shape", three([1, 200, 900], NARROW, NARROW), {}, /^Yours to judge: There are too few values/],
  [
    "Follow-up",
    three([1, 2], [4, 5], [7, 8]),
    { entries: { test: "exact" } },
    /^Caution: With so few .* Collect more data\.$/,
  ],
  [
    "Approximate p-value",
    datasetOf("correlation", { A: mixed(300), B: series(300, (i) => i) }),
    {},
    /^Fine: The p-value is from the t approximation, which is close for data like these\.$/,
  ],
  [
    "Spread and shape",
    two([1, 2, 5], NARROW),
    { test: "BRUNNER" },
    /^Yours to judge: This test does not assume.*only roughly\.$/,
  ],
  [
    "Crossing curves",
    two(
      NARROW,
      mixed(24).map((i) => 8 * i - 40),
    ),
    {},
    /^Caution: The cumulative curves cross clearly.* → KS$/,
  ],
  [
    "Crossing curves",
    two(
      series(40, (i) => 60 + i + (i % 2) / 10 - (60 + i)),
      series(40, (i) => (i % 2) / 10),
    ),
    {},
    /^Fine: The cumulative curves never cross/,
  ],
  [
    "Symmetry",
    pairs(series(60, (i) => Math.exp(i / 9))),
    {},
    /^Caution: The differences trail off further on the high side\..* → SIGN$/,
  ],
  ["Symmetry", pairs(NARROW), {}, /^Fine: The differences lie about evenly/],
  [
    "Ordered groups",
    three([1, 2], [3, 6], [4, 5], { isOrdered: true }),
    {},
    /^Yours to judge: The groups have an order.* → JONCKHEERE$/,
  ],
  [
    "Order of the groups",
    three([1, 2], [7, 6], [4, 5]),
    { test: "JONCKHEERE" },
    /^Yours to judge: The order tested is A, B, C\..*do not run one way.* → KRUSKAL$/,
  ],
  [
    "Follow-up",
    three([1, 2, 3], [4, 5, 6], [7, 8, 9]),
    { entries: { test: "exact" } },
    /^Caution: With so few values, no exact test of a pair could reach 0\.05 after adjustment\. Dunn's/,
  ],
  [
    "Direction of the relation",
    datasetOf("correlation", { Dose: mixed(20), Yield: mixed(20).map((i) => -((i - 9) ** 2)) }),
    {},
    /^Caution: Along Dose, values of Yield rise and then fall\./,
  ],
  [
    "Direction of the relation",
    datasetOf("correlation", { Dose: mixed(20), Yield: mixed(20).map(Math.exp) }),
    {},
    /^Yours to judge: No clear turn/,
  ],
])("%s %#", async (title, dataset, answers, expected) => {
  expect(checkIn(await analysisOf(dataset, answers), title)).toMatch(expected);
});

test("an exact p, clean data and groups with no order get no check of their own", async () => {
  const { checks } = await analysisOf(three([1, 2, 9, 4, 13], [3, 6, 10, 14, 11], [5, 7, 8, 12, 15]));
  expect(checks.map(({ title }) => title)).toEqual(["Independence", "Sample size", "Ties", "Spread and shape"]);
});

test.each([
  [{ relativeError: 0.86, logP: -90 }, /^Caution: .* 86% of p, so only its rough size is known/],
  [{ relativeError: 0.01, logP: Math.log(0.0505) }, /^Caution: .* either side of 0\.05\.$/],
  [{ relativeError: 0.01, logP: Math.log(0.052) }, /^Fine: .* 1% of p, and it is the same every time\.$/],
  [{ method: "chi-square", isOnlyVerySmall: true }, /^Fine: .* below 1e-12, .* Report it as p < 0\.001\.$/],
])("an approximate p is judged by its error: %j", (found, expected) => {
  const checks = approximation({ method: "simulation", options: { method: "auto" }, ...found } as never, 0.05);
  expect(checkIn({ checks }, "Approximate p-value")).toMatch(expected);
});
