// Analyses as the worker returns them, with made-up numbers that are all different, so that a mix-up shows.
import type { ManyAnalyses, SingleAnalysis } from "../../../src/analyses/analysis";

export const group = (name, n, q1, median, q3) => ({ name, n, minimum: q1 - 1, q1, median, q3, maximum: q3 + 1 });

const common = {
  design: "two-groups",
  alpha: 0.05,
  title: "Mann–Whitney U test",
  testName: "Mann–Whitney test",
  sides: "two-sided",
  conclusion: "There is evidence that values for Vehicle tend to be lower than for Drug (p = 0.0264).",
  rules: ["tied values shared their mean rank"],
  handling: [],
  checks: [],
  formula: { name: "MWU.REPORT", takes: "columns", firstSetting: 2, settings: ["two-sided"] },
  grid: [],
  diagnostics: [],
};

export const shift = {
  name: "Hodges–Lehmann shift",
  subject: "Vehicle − Drug",
  kind: "difference",
  estimate: -2.5,
  interval: { lower: -4.25, upper: -0.5, level: 0.954 },
};
export const chance = {
  name: "probabilistic index",
  subject: { higher: "Drug", lower: "Vehicle" },
  kind: "chance",
  estimate: 0.819,
  interval: { lower: 0.541, upper: 0.943, level: 0.95 },
};

export const single = (changes = {}) =>
  ({
    ...common,
    kind: "single",
    p: 0.0264,
    logP: Math.log(0.0264),
    method: "exact",
    hypothesis: "values for Vehicle tend to be lower than for Drug",
    hypothesisForms: {
      unnamed: "values for Vehicle tend to be lower than for Drug",
      aroundName: ["", " tended to be lower"],
    },
    measure: { name: "IL-6", unit: "pg/mL" },
    groups: [group("Vehicle", 8, 10.1, 12.34, 14), group("Drug", 9, 13.5, 15.2, 17.77)],
    statistics: [{ symbol: "U", value: 13.5 }],
    estimates: [shift, { name: "rank-biserial correlation", symbol: "r", kind: "coefficient", estimate: -0.638 }],
    ...changes,
  }) as unknown as SingleAnalysis;

export const pair = (first, second, adjustedP) => ({
  first,
  second,
  p: adjustedP / 2,
  adjustedP,
  statistic: { symbol: "U", value: 3 },
  rankBiserial: -0.75,
  shift,
});

export const threeGroups = (comparisons = [pair(0, 1, 0.4), pair(0, 2, 0.006), pair(1, 2, 0.07)], changes = {}) =>
  single({
    design: "groups",
    title: "Kruskal–Wallis test",
    sides: undefined,
    hypothesis: "the groups differ",
    groups: [group("A", 5, 1, 2, 3), group("B", 6, 2, 3, 4), group("C", 7, 5, 6, 7), group("D", 4, 6, 7, 8)].slice(
      0,
      comparisons.length > 3 ? 4 : 3,
    ),
    statistics: [{ symbol: "H", value: 7.126, df: 2 }],
    estimates: [],
    followUp: { tests: "exact Mann–Whitney tests", adjustment: "Holm's method", comparisons, grid: [], ...changes },
  });

export const outcome = (name, p, more = {}) => ({
  measure: { name, ...more },
  result: { p, logP: Math.log(p), adjustedP: 2 * p, method: "exact", statistic: 3, effect: -0.8 },
  groups: [group("Vehicle", 8, 0.1, 0.25, 0.4), group("Drug", 9, 0.5, 0.625, 0.7)],
  note: "",
});

export const many = (outcomes, changes = {}) =>
  ({
    ...common,
    kind: "many",
    names: ["Vehicle", "Drug"],
    symbol: "U",
    effect: { name: "rank-biserial correlation", symbol: "r", isSigned: true },
    adjustment: "Holm's method",
    outcomes,
    ...changes,
  }) as unknown as ManyAnalyses;
