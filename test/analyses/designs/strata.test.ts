import { resultsOf } from "../../../src/analyses/results";
import { near } from "../../oracles/expectations";
import { quadraticByEnumeration } from "../../oracles/stratified";
import { analysisOf, ask, checkIn, datasetOf, outcomeOf } from "../wizard/datasets";
import { crossedDataset, legendOf, rowsOf, tablesOf, textsOf } from "./two-factors";

jest.mock("@observablehq/plot", () => ({}));

// Each p of two groups is twice the share of the arrangements that are the most extreme one.

const SITES = { use: "strata", name: "Site", names: ["Leeds", "York"] };

describe("two groups, most of each at its own site", () => {
  const dataset = crossedDataset(
    {
      Placebo: rowsOf(8, 2, (i, site) => (site ? 20 + i : i < 2 ? 1 + i : NaN)),
      Drug: rowsOf(8, 2, (i, site) => (site ? (i < 2 ? 30 + i : NaN) : 3 + i)),
    },
    SITES,
    { control: 0 },
  );

  test("are compared within the sites, with the drug against the control", async () => {
    expect(ask(dataset).tests.map(({ label }) => label)).toEqual(["Stratified test"]);
    const analysis = await analysisOf(dataset);
    const p = near(2 / 45 ** 2);
    expect(resultsOf(analysis)).toEqual({
      results: [{ name: "Weight", test: "van Elteren stratified test", p, adjustedP: p, sizes: [10, 10] }],
    });
    expect(analysis.conclusion).toBe(
      "There is evidence that Weight tended to be higher for Drug than for Placebo, allowing for Site (p = 0.000988).",
    );
    expect(checkIn(analysis, "Pooling would mislead")).toMatch(
      /^Caution: Pooled over the strata, the groups would differ the other way/,
    );
    expect(checkIn(analysis, "Agreement of the strata")).toMatch(/^Fine/);
    const { results, methods } = textsOf(analysis);
    expect(results[0]).toContain("higher value for Drug than for Placebo, counting a tie as half, was 1.00");
    expect(results[0]).toContain(
      "would differ the other way. The medians are of all strata together; the table gives each level of Site.",
    );
    expect(methods).toContain(
      "Values were ranked within each of 2 strata (Site), and each rank was divided by its stratum's size plus one.",
    );
  });

  test("have a table and a forest plot of the sites", async () => {
    const analysis = await analysisOf(dataset);
    expect(tablesOf(analysis).strata.slice(0, 2)).toEqual([
      ["Site", "P(Drug > Placebo) [95% CI]", "Placebo, median [IQR], g", "Drug, median [IQR], g", "n"],
      ["Leeds", expect.stringMatching(/^1.00 \[\.\d\d, 1.00]$/), "1.5 [1.3, 1.8]", "6.5 [4.8, 8.3]", "2; 8"],
    ]);
    expect(analysis.figure.rows).toMatchObject([
      { name: "Leeds", sizes: [8, 2], estimate: 1 },
      { name: "York", sizes: [2, 8], estimate: 1 },
      { name: "Overall", sizes: [10, 10], estimate: 1 },
    ]);
    expect(legendOf(analysis.figure)).toContain(
      "higher value for Drug than for Placebo, counting a tie as half, with its 95% confidence interval",
    );
  });
});

test("sites that point opposite ways get a caution", async () => {
  const analysis = await analysisOf(
    crossedDataset({ A: rowsOf(4, 2, (i, site) => i + 9 * site), B: rowsOf(4, 2, (i) => i + 5) }, SITES),
  );
  expect(checkIn(analysis, "Agreement of the strata")).toMatch(
    /^Caution: The strata point opposite ways: A tends to be higher than B in York, and lower in Leeds\./,
  );
});

test("three groups have no direction, and are then compared in pairs", async () => {
  const dataset = crossedDataset(
    Object.fromEntries([..."ABC"].map((name, g) => [name, rowsOf(3, 2, (i, site) => i + 4 * g + 20 * site)])),
    SITES,
  );
  expect(ask(dataset).directions).toHaveLength(1);
  const analysis = await analysisOf(dataset);
  expect(analysis.p).toEqual(near(6 / 1680 ** 2));
  expect(resultsOf(analysis).pairs.map(({ adjustedP }) => adjustedP)).toEqual(Array(3).fill(near(2 / 20 ** 2)));
  expect(analysis.figure.kind).toBe("grouped dots");
});

test("pairs that never share a stratum are pointed out", async () => {
  const groups = {
    A: rowsOf(3, 2, (i, site) => (site ? NaN : i)),
    B: rowsOf(3, 2, (i) => 5 + i),
    C: rowsOf(3, 2, (i, site) => (site ? i : NaN)),
  };
  expect(checkIn(await analysisOf(crossedDataset(groups, SITES)), "Pairs that were not compared")).toBe(
    "Caution: A and C never share a stratum, so their p of 1 says nothing.",
  );
});

test("where Friedman's test drops a subject, the stratified test is offered, and keeps it", async () => {
  const columns = { Start: [8, 7, 9, 6, 8], Middle: [6, NaN, 5, 4, 9], End: [3, 4, 6, 2, 5] };
  const dataset = datasetOf("repeated", columns);
  expect(checkIn(await analysisOf(dataset), "Incomplete rows")).toMatch(
    /The stratified test would keep them\. → STRATIFIED$/,
  );
  const analysis = await analysisOf(dataset, { test: "STRATIFIED" });
  const { p } = quadraticByEnumeration(
    columns.Start.map((_, i) => Object.values(columns).map((own) => [own[i]].filter(Boolean))),
  );
  expect(resultsOf(analysis).results).toMatchObject([
    { test: "Prentice stratified test", p: near(p), sizes: [5, 4, 5] },
  ]);
  expect(analysis.conclusion).toContain("among Start, Middle and End, subject by subject");
  expect(checkIn(analysis, "Missing values")).toContain("1 subject missed a condition.");
  expect(textsOf(analysis).results[0]).toContain("n = 4) for Middle");
});

test.each([
  [
    "pairs within sites are simply pairs",
    true,
    false,
    "signed-rank",
    2 / 2 ** 8,
    8,
    "comparing within subjects allows for it",
  ],
  ["subjects at every site count once", false, true, "Mann–Whitney", 2 / 70, 4, "each subject's values were averaged"],
])("%s", async (_name, isMatched, isWithin, test, p, n, reason) => {
  const groups = { A: rowsOf(4, 2, (i, site) => i + site), B: rowsOf(4, 2, (i, site) => 10 + 2 * i + site) };
  const analysis = await analysisOf(crossedDataset(groups, { ...SITES, isWithin }, { isMatched }));
  expect(resultsOf(analysis).results).toMatchObject([
    { test: expect.stringContaining(test), p: near(p), sizes: [n, n] },
  ]);
  expect(analysis.handling.join()).toContain(reason);
});

describe("a test at each level, where no formula gives one", () => {
  const rising = [1, 2, 3, 4, 5, 6, 7];

  test("of a correlation", async () => {
    const columnMeasures = [{ name: "Height" }, { name: "Share", numberFormat: "0%" }];
    const outcomes = [
      [rising, rising],
      [rising, [4, 1, 7, 2, 6, 5, 3]],
    ].map((own, i) => ({ ...outcomeOf(own, { name: "FM"[i] }), columnMeasures }));
    const analysis = await analysisOf(datasetOf("correlation", { Height: [], Share: [] }, { outcomes }));
    expect(resultsOf(analysis).results[0]).toMatchObject({
      name: "F",
      p: near(2 / 5040),
      adjustedP: near(4 / 5040),
      sizes: [7, 7],
    });
    expect(analysis.conclusion).toMatch(/^There is evidence of an association in 1 of 2 outcomes: F/);
    expect(textsOf(analysis).results[0]).toContain("significant association between Height and Share: F (ρ = 1.00,");
    expect(analysis.formula.takes).toBe("long");
  });

  test("of one sample, against the value that was typed", async () => {
    const outcomes = [0, 10].map((lift) => outcomeOf([rising.map((value) => value + lift)], { name: `Gene ${lift}` }));
    const dataset = datasetOf("one-sample", { Fold: [] }, { outcomes });
    expect(ask(dataset).question).toBeUndefined();
    const analysis = await analysisOf(dataset, { entries: { value: "4" } });
    expect(resultsOf(analysis).results.map(({ p }) => p)).toEqual([1, near(2 / 128)]);
    expect(textsOf(analysis).results[0]).toContain("differed significantly from 4: Gene 10");
    expect(analysis.formula.takes).toBe("long");
  });
});
