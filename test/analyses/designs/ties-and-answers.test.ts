// Two-factor data that are mostly ties, are answers of yes or no, or lack a cell. "R" is R 4.2.2.
import { resultsOf } from "../../../src/analyses/results";
import { statisticNumber } from "../../../src/analyses/write-up/estimates";
import { shareText } from "../../../src/analyses/write-up/groups";
import { near } from "../../oracles/expectations";
import { analysisOf, checkIn, datasetOf } from "../wizard/datasets";
import { crossedDataset, legendOf, rowsOf, tablesOf, textsOf } from "./two-factors";

jest.mock("@observablehq/plot", () => ({}));

const sites = (use) => ({ use, name: "Site", names: ["Leeds", "York"] });
/** So many of so many said yes at each site. */
const answers = (...counts) => rowsOf(20, 2, (i, site) => (i >= counts[site][1] ? NaN : i < counts[site][0] ? 2 : 1));
const relapse = (use, groups) =>
  crossedDataset(groups, sites(use), {
    measure: { name: "Relapse", levels: ["No", "Yes"], isRating: true },
    control: 0,
  });
const TRIAL = { Placebo: answers([6, 10], [16, 20]), Drug: answers([4, 20], [7, 10]) };

describe("answers of yes or no", () => {
  test("within strata get counts, and the difference within the strata rather than the pooled one", async () => {
    const analysis = await analysisOf(relapse("strata", TRIAL));
    // Twice the one-sided p of R's exact mantelhaen.test, which weighs strata of one size as we do.
    expect(analysis.p).toEqual(near(0.08911187896072));
    // The limits are the roots of Klingenberg's equation, by R's uniroot.
    expect(textsOf(analysis).results[0]).toBe(
      "Relapse was “Yes” in 22 of 30 (73%) for Placebo and 11 of 30 (37%) for Drug. The Mantel–Haenszel test in van " +
        "Elteren's form did not give enough evidence that the proportion with Relapse = Yes differs between Placebo and Drug, " +
        "allowing for Site, exact p = .089. The proportion was 25.0 percentage points lower for Drug than for Placebo " +
        "(Mantel–Haenszel difference −25.0, 95% CI [−49.1, 1.1]). The counts are of all strata together; the table gives each level of Site.",
    );
    // Newcombe's limits for 4 of 20 less 6 of 10, from R's prop.test.
    expect(tablesOf(analysis).strata.slice(0, 2)).toEqual([
      ["Site", "Drug − Placebo [95% CI], percentage points", "Placebo, “Yes”, n (%)", "Drug, “Yes”, n (%)", "n"],
      ["Leeds", "−40.0 [−66.1, −4.1]", "6 (60%)", "4 (20%)", "10; 20"],
    ]);
    expect(analysis.figure.rows).toMatchObject([
      { sizes: [20, 10], estimate: near(-0.4) },
      { sizes: [10, 20], estimate: near(-0.1) },
      { sizes: [30, 30], lower: expect.closeTo(-0.4913866, 6), upper: expect.closeTo(0.0105939, 6) },
    ]);
    expect(legendOf(analysis.figure)).toContain("proportion of “Yes” for Drug less that for Placebo");
  });

  test("keep the caution on strata that point opposite ways", async () => {
    const groups = { Placebo: answers([2, 20], [18, 20]), Drug: answers([18, 20], [2, 20]) };
    expect(checkIn(await analysisOf(relapse("strata", groups)), "Agreement of the strata")).toMatch(/^Caution/);
  });

  test("of three groups within strata get a difference for each pair", async () => {
    const groups = { A: answers([2, 8], [2, 8]), B: answers([4, 8], [4, 8]), C: answers([8, 8], [6, 8]) };
    const { followUp } = await analysisOf(relapse("strata", groups));
    expect(followUp.comparisons.map(({ shift }) => shift.estimate)).toEqual([-0.25, -0.625, -0.375]);
  });

  test("get a difference in proportions at each level of a factor", async () => {
    const analysis = await analysisOf(relapse("factor", TRIAL));
    expect(tablesOf(analysis).differences.slice(0, 2)).toEqual([
      ["Site", "Difference [95% CI], percentage points"],
      ["Leeds", "−40.0 [−66.1, −4.1]"],
    ]);
    expect(textsOf(analysis).methods).toContain("Differences in proportions have Newcombe's score intervals");
  });

  test("of 0 and 1 stay answers at a level where all are 0", async () => {
    const zerosAtLeeds = (count) => rowsOf(10, 2, (i, site) => Number(site === 1 && i < count));
    const groups = { Placebo: zerosAtLeeds(9), Drug: zerosAtLeeds(1) };
    const analysis = await analysisOf(crossedDataset(groups, sites("factor"), { measure: {}, control: 0 }));
    expect(textsOf(analysis).results[1]).toContain("Drug was lower than Placebo at York (difference −80.0 percentage");
    expect(analysis.outcomes.map((row) => row.groups.map(({ events }) => events).join())).toEqual(["0,0", "9,1"]);
  });

  test("never show a rare answer as 0%, or a usual one as 100%", () => {
    expect([shareText(1, 3000), shareText(2999, 3000), shareText(1, 800)]).toEqual(["0.03%", "99.97%", "0.1%"]);
  });
});

describe("an estimate that ties hold at no difference is not given beside a small p", () => {
  test("at the levels of a factor", async () => {
    const lesions = (count) => rowsOf(40, 2, (i) => (i < count ? i + 1 : 0));
    const analysis = await analysisOf(crossedDataset({ A: lesions(15), B: lesions(1) }, sites("factor")));
    expect(textsOf(analysis).results[1]).toMatch(
      /both levels of Site: A was higher than B at Leeds \(r = \.3\d, adjusted p < \.001\)/,
    );
    expect(tablesOf(analysis).differences[0]).toEqual(["Site", "Rank-biserial r"]);
  });

  test("as a ratio", async () => {
    const titres = (count) => Array.from({ length: 40 }, (_, i) => (i < count ? i + 2 : 1));
    const [results] = textsOf(await analysisOf(datasetOf("two-groups", { A: titres(14), B: titres(1) }))).results;
    expect(results).toContain("gave evidence");
    expect(results).not.toMatch(/times as high|\bratio\b/);
  });
});

test("a level that lacks one of three groups still has its pair, and the write-up says that the effects are untested", async () => {
  const from = (start, hasYork = true) => rowsOf(6, 2, (i, site) => (site && !hasYork ? NaN : start + i));
  const analysis = await analysisOf(crossedDataset({ A: from(0), B: from(10, false), C: from(20) }, sites("factor")));
  // Two of the 924 arrangements are as extreme, and there are two levels.
  expect(resultsOf(analysis).pairs.filter(({ level }) => level === "York")).toEqual([
    { level: "York", first: "A", second: "C", p: near(2 / 924), adjustedP: near(4 / 924) },
  ]);
  const { results, methods } = textsOf(analysis);
  expect(results[0]).toBe("The effects of Arm and Site, and their interaction, could not be tested on these data.");
  expect(results[1]).toContain("A was lower than C at York (shift −20 g");
  expect(methods).toContain("Shifts are Hodges–Lehmann estimates, and their intervals are not adjusted.");
});

test("the Methods say which way round the statistic of the averages is", async () => {
  const names = Array.from({ length: 11 }, (_, i) => `Day ${i}`);
  const second = { use: "factor", name: "Day", names, isOrdered: true, isWithin: true };
  const groups = { Sham: rowsOf(4, 11, (i, day) => i * day), Drug: rowsOf(4, 11, (i, day) => 50 + i + day) };
  expect(textsOf(await analysisOf(crossedDataset(groups, second, { control: 0 }))).methods).toContain(
    "The test statistic is for Sham against Drug.",
  );
});

test("rounding in arithmetic does not add decimals to a statistic", () => {
  expect([26.999999999999996, 3e-31, 27.001].map(statisticNumber)).toEqual(["27", "0", "27.00"]);
});

test("one level that can be tested, none, and one pair are told in plain English", async () => {
  const resultsWith = async (york) => {
    const groups = { A: rowsOf(4, 2, (i) => i), B: rowsOf(4, 2, (i, site) => i + site * york) };
    return textsOf(await analysisOf(crossedDataset(groups, sites("factor"), { isMatched: true }))).results[1];
  };
  expect(await resultsWith(1)).toContain("A and B did not differ significantly at the one tested level of Site.");
  expect(await resultsWith(0)).toBe("No level of Site could be tested alone.");
  expect(textsOf(await analysisOf(datasetOf("pairs", { A: [1], B: [2] }))).results[0]).toContain("(n = 1 pair)");
});
