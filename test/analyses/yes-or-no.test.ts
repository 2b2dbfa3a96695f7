// "R" is R 4.2.2.
import { writeUp } from "../../src/analyses/write-up";
import { plain } from "../../src/analyses/write-up/rich-text";
import { groupsTable, outcomeEntries, outcomeHeadings, pairsTable } from "../../src/analyses/write-up/tables";
import { proportionDifference } from "../../src/engine/procedures/proportions";
import { expectNear } from "../oracles/expectations";
import { ratings } from "../oracles/many-groups";
import { analysisOf, ask, datasetOf, outcomeOf } from "./wizard/datasets";

const measure = { name: "Relapse", levels: ["No", "Yes"] };
const words = (no, yes) => ratings(0, no, yes);
const textOf = (analysis) => {
  const { results, methods } = writeUp("APA", analysis);
  return [...results, methods].map(plain).join(" ");
};

test("Newcombe's intervals are those made in R by squaring and adding prop.test's Wilson limits", () => {
  const limits = (a, n, b, m, inBoth?) => {
    const { lower, upper } = proportionDifference({ events: a, n }, { events: b, n: m }, 0.95, inBoth);
    return [lower, upper].map((limit) => limit.toFixed(6));
  };
  expect(limits(56, 70, 48, 80)).toEqual(["0.052431", "0.333873"]);
  expect(limits(0, 10, 0, 20)).toEqual(["-0.161125", "0.277533"]);
  expect(limits(10, 10, 0, 20)).toEqual(["0.679086", "1.000000"]);
  // Pairs whose correlation is corrected to 0, is strong, and is negative.
  expect(limits(2, 21, 8, 21, 1)).toEqual(["-0.506920", "-0.025559"]);
  expect(limits(19, 41, 14, 41, 14)).toEqual(["0.011483", "0.226493"]);
  expect(limits(12, 20, 9, 20, 2)).toEqual(["-0.238172", "0.493659"]);
});

test("two groups get Fisher's exact test, with counts, percentages and a difference", async () => {
  const dataset = datasetOf("two-groups", { Placebo: words(8, 12), Drug: words(17, 3) }, { measure, control: 0 });
  const found: any = await analysisOf(dataset); // eslint-disable-line @typescript-eslint/no-explicit-any
  // Twice the one-sided p of R's fisher.test.
  expectNear(found.p, 0.007911693673651);
  expect(ask(dataset).tests[0].label).toBe("Fisher exact test (the Mann–Whitney test of two answers)");
  expect(textOf(found)).toContain(
    "Relapse was “Yes” in 12 of 20 (60%) for Placebo and 3 of 20 (15%) for Drug. Fisher's exact test gave evidence that the " +
      "proportion with Relapse = Yes is lower for Drug than for Placebo, exact p = .008. The proportion was 45.0 percentage " +
      "points lower for Drug than for Placebo (difference in proportions −45.0, 95% CI [−65.6, −15.0]). The two groups were " +
      "compared by Fisher's exact test (two-sided, α = .05), with p from the exact null distribution. The two-sided p is twice " +
      "the smaller tail;",
  );
  expect(groupsTable(found)).toEqual([
    ["Group", "n", "“Yes”, n (%)"],
    ["Placebo", "20", "12 (60%)"],
    ["Drug", "20", "3 (15%)"],
  ]);
  expect(found.figure).toMatchObject({ isYesOrNo: true, samples: [{ counts: [8, 12] }, { counts: [17, 3] }] });
  expect(found.checks.map(({ title }) => title)).toEqual(["Independence", "Sample size", "Two answers"]);
  expect(textOf(await analysisOf(dataset, { entries: { alternative: "two-sided-distance" } }))).toContain(
    "as far from the null mean",
  );
  expect((await analysisOf(dataset, { entries: { method: "normal" } }))["title"]).toMatch(/^chi-square test/);
});

test("pairs of 0 and 1 get McNemar's test", async () => {
  const [Before, After] = [
    [...ratings(19, 4), NaN],
    [...ratings(10, 12), 0, 1],
  ];
  const found = await analysisOf(datasetOf("pairs", { Before, After }));
  // R's binom.test(1, 10).
  expectNear([found["testName"], found["p"]], ["McNemar test", 0.021484375]);
  expect(textOf(found)).toMatch(
    /^Of 23 pairs, 1 had “1” only for Before, 9 only for After, and 13 agreed\. .* 4 of 23 \(17%\) for Before and 12 of 23 \(52%\) for After\. .* 34\.8 percentage points higher for After/,
  );
});

test("more groups get Pearson's chi-square or Cochran's Q, and their pairs a difference each", async () => {
  const columns = { A: ratings(10, 2), B: ratings(8, 4), C: ratings(2, 10) };
  const groups = await analysisOf(datasetOf("groups", columns));
  // R's chisq.test.
  expect(textOf(groups)).toMatch(
    /Fisher's exact test in Kruskal–Wallis form gave .* χ²\(2\) = 11\.70, .* In Fisher's exact tests/,
  );
  expect(pairsTable("APA", groups, groups["followUp"]).filter((_, i) => i % 2 === 0)).toEqual([
    ["Pair", "p", "Adjusted p", "Difference [95% CI], percentage points"],
    ["A − C", ".003", ".003", "−66.7 [−83.6, −26.9]"],
  ]);
  // Q = (k − 1)(kΣC² − T²)/(kT − ΣR²) = 2(360 − 256)/(48 − 32).
  expect(textOf(await analysisOf(datasetOf("repeated", columns)))).toMatch(
    /Cochran's Q test gave .* Q\(2\) = 13, .* In exact McNemar tests/,
  );
  expect(textOf(await analysisOf(datasetOf("groups", columns), { test: "JONCKHEERE" }))).toContain(
    "Cochran–Armitage trend test gave evidence that the proportion of “1” rises from A to C",
  );
});

test.each([
  ["two other numbers", { A: [3, 4, 4], B: [3, 3, 4] }, {}],
  ["averages of answers", { A: [0, 0.5, 1], B: [1, 1, 0] }, {}],
  ["a shift", { A: [0, 1, 1], B: [1, 0, 0] }, { entries: { shift: "1" } }],
])("%s keep the rank test's name", async (_name, columns, answers) => {
  expect((await analysisOf(datasetOf("two-groups", columns), answers))["testName"]).toBe("Mann–Whitney test");
});

test("many such outcomes get counts, and a bar for each outcome and group", async () => {
  const outcomes = [
    outcomeOf([words(8, 12), words(17, 3)], measure),
    outcomeOf([words(1, 19), [...words(4, 15), NaN]], { ...measure, name: "Rash" }),
  ];
  const found = await analysisOf(datasetOf("two-groups", { A: [], B: [] }, { outcomes }));
  expect(found["title"]).toBe("Fisher's exact test");
  expect(outcomeHeadings("APA", found).slice(1, 3)).toEqual(["A, n (%)", "B, n (%)"]);
  expect(outcomeEntries("APA", found, found["outcomes"][1]).slice(0, 4)).toEqual([
    "Rash (Yes)",
    "19 (95%)",
    "15 (79%)",
    "20; 19",
  ]);
  expect(found["figure"]).toMatchObject({
    kind: "items",
    isYesOrNo: true,
    items: [
      { name: "Relapse" },
      {
        counts: [
          [1, 19],
          [4, 15],
        ],
      },
    ],
  });
});
