import fc from "fast-check";
import { twoWayEffects } from "../../../src";
import { longForm } from "../../../src/analyses/designs/second-variable";
import { resultsOf } from "../../../src/analyses/results";
import { outcomeEntries, outcomeHeadings } from "../../../src/analyses/write-up/tables";
import { worded } from "../../../src/analyses/write-up/worded";
import { NoAnswer } from "../../../src/engine/errors";
import { inLongForm } from "../../../src/taskpane/analyze/result/sheet/block-layouts";
import { wideTables } from "../../../src/taskpane/analyze/result/sheet/paper-tables";
import { placesOf } from "../../../src/taskpane/plots/charts/course";
import { near } from "../../oracles/expectations";
import { analysisOf, ask, checkIn } from "../wizard/datasets";
import { crossedDataset, legendOf, rowsOf, tablesOf, textsOf } from "./two-factors";

jest.mock("@observablehq/plot", () => ({}));

// The exact p-values are those of samples that do not overlap: two arrangements of all.

const DIETS = { use: "factor", name: "Diet", names: ["Chow", "Fat"] };
const days = (count) => ({
  use: "factor",
  name: "Day",
  names: Array.from({ length: count }, (_, i) => `Day ${i}`),
  isOrdered: true,
  isWithin: true,
});

describe("genotype by diet", () => {
  const withLift = (chow, fat) =>
    crossedDataset({ WT: rowsOf(6, 2, (i) => i), KO: rowsOf(6, 2, (i, diet) => i + (diet ? fat : chow)) }, DIETS, {
      factor: "Genotype",
      control: 0,
    });

  test("has the effects, and the usual test at each level, adjusted", async () => {
    const dataset = withLift(0, 10);
    expect(ask(dataset).tests[0].value).toBe("MWU");
    const analysis = await analysisOf(dataset);
    const { results, effects } = resultsOf(analysis);
    expect(results).toEqual([
      { name: "Chow", test: "Mann–Whitney U test", p: 1, adjustedP: 1, sizes: [6, 6] },
      { name: "Fat", test: "Mann–Whitney U test", p: near(2 / 924), adjustedP: near(4 / 924), sizes: [6, 6] },
    ]);
    const { values, factors } = longForm(dataset);
    const { interaction } = await twoWayEffects(values, factors[0].codes, factors[1].codes);
    expect(effects.map(({ name }) => name)).toEqual(["Genotype", "Diet", "Genotype × Diet"]);
    expect(effects[2].p).toBe(interaction.p);
    expect(analysis.conclusion).toMatch(
      /^There is evidence of an effect of Genotype \(p [<=] [\d.]{3,8}\), an effect of Diet .* and an interaction .*\. Level by level, WT and KO differ at Fat \(smallest adjusted p = 0.00433\)\.$/,
    );
    expect(checkIn(analysis, "Table of effects")).toMatch(/^Yours to judge: No exact test of an interaction exists/);
    expect(checkIn(analysis, "Many tests")).toContain("adjusted for 2 levels by Holm's method");

    const { results: text, methods } = textsOf(analysis);
    expect(text[0]).toMatch(
      /^An approximate rank-based analysis of Weight gave evidence of an effect of Genotype \(F\(1, /,
    );
    expect(text[0]).toContain("The interaction means that the effect of Genotype depended on Diet");
    expect(text[1]).toBe(
      "After adjustment by Holm's method, WT and KO differed significantly at 1 of the 2 levels of Diet: KO was higher than WT at Fat (shift 10 g, 95.9% CI [7, 13], adjusted p = .004). The tables give each level.",
    );
    expect(methods).toContain(
      "on pseudo-ranks (Brunner, Dette and Munk, 1997); these tests are approximate. The two groups were compared at each level of Diet by the Mann–Whitney U test",
    );
  });

  test("never takes a difference here, and none there, for an interaction", async () => {
    const [effects, levels] = textsOf(await analysisOf(withLift(2, 3.5))).results;
    expect(effects).toMatch(/did not give enough evidence of .*an interaction between Genotype and Diet/);
    expect(levels).toContain("at 1 of the 2 levels");
    expect(levels).toContain(
      "A significant difference at some levels and not at others is no evidence that the effect of Genotype depends on Diet.",
    );
  });

  test("has its tables and its figure, in the pane and on a sheet", async () => {
    const analysis = worded(await analysisOf(withLift(0, 10)), "Mass (kg)") as never;
    expect(tablesOf(analysis).differences).toEqual([
      ["Diet", "Rank-biserial r", "Shift [95.9% CI], kg"],
      ["Chow", ".00", "0 [−3, 3]"],
      ["Fat", "1.00", "10 [7, 13]"],
    ]);
    expect(outcomeHeadings("APA", analysis).slice(0, 2)).toEqual(["Diet", "WT, median [IQR], kg"]);
    expect(outcomeEntries("APA", analysis, analysis.outcomes[1])).toEqual([
      "Fat",
      "2.5 [1.3, 3.8]",
      "12.5 [11.3, 13.8]",
      "6; 6",
      ".002",
      ".004",
    ]);
    const tables = await wideTables("APA", analysis);
    expect(tables.map(({ title }) => title)).toEqual(["The effects", "The differences", "The levels"]);
    expect(tables[1].rows[1].map(([cell]) => cell)).toEqual(["Fat", 1, 10, 7, 13]);
    expect(analysis.figure).toMatchObject({ kind: "grouped dots", measure: { name: "Mass" } });
    expect(legendOf(analysis.figure)).toBe(
      "Each dot is one value. Bars show the median and the interquartile range, with n = 6. Brackets give the adjusted p at each level.",
    );
  });

  test("with an empty cell, tests what it can and says what it could not", async () => {
    const analysis = await analysisOf(
      crossedDataset({ WT: rowsOf(4, 2, (i) => i), KO: rowsOf(4, 2, (i, diet) => (diet ? NaN : 9 + i)) }, DIETS),
    );
    expect(resultsOf(analysis)).toMatchObject({ results: [{ name: "Chow", adjustedP: near(2 / 70) }], effects: [] });
    expect(checkIn(analysis, "Table of effects")).toMatch(
      /^Caution: The effects and their interaction were not tested\. KO with Fat has 0 values/,
    );
    expect(checkIn(analysis, "Levels left out")).toContain("Not tested: Fat.");
  });
});

test("three groups are compared in pairs where they differ, with p multiplied by the number of levels", async () => {
  const groups = Object.fromEntries([..."ABC"].map((name, g) => [name, rowsOf(5, 2, (i, diet) => i + 10 * g * diet)]));
  const analysis = await analysisOf(crossedDataset(groups, DIETS));
  expect(resultsOf(analysis).pairs).toEqual(
    ["AB", "AC", "BC"].map(([first, second]) => ({
      level: "Fat",
      first,
      second,
      p: near(2 / 252),
      adjustedP: near(4 / 252),
    })),
  );
  const { results, methods } = textsOf(analysis);
  expect(results[1]).toContain("At that level, tests of the pairs found that A was lower than B at Fat (shift −10 g");
  expect(methods).toContain("adjusted by closed testing, and each p was then multiplied by the number of levels, 2.");
  expect(analysis.figure.brackets.map(({ level, logP }) => [level, Math.exp(logP)])).toEqual(
    Array(3).fill([1, near(4 / 252)]),
  );
});

test("matched conditions are matched by subject at each level", async () => {
  const groups = {
    Before: rowsOf(7, 2, (i, diet) => (diet && i === 0 ? NaN : 10 * i)),
    After: rowsOf(7, 2, (i) => 11 * i + 1),
  };
  const { results } = resultsOf(await analysisOf(crossedDataset(groups, DIETS, { isMatched: true })));
  expect(results).toMatchObject([
    { test: "Wilcoxon signed-rank test", p: near(2 / 128), sizes: [7, 7] },
    { p: near(2 / 64), sizes: [6, 6] },
  ]);
});

test("small cells, and stand-ins among differences, are pointed out", async () => {
  const measure = { standIns: { low: { text: "<1", value: 0 } } };
  const groups = { Before: rowsOf(4, 2, (i, diet) => i + diet), After: rowsOf(4, 2, (i, diet) => 9 - i * diet) };
  const analysis = await analysisOf(crossedDataset(groups, DIETS, { isMatched: true, measure }));
  expect(analysis.conclusion).toMatch(
    /The data are too few to show a difference at any single level of Diet \(smallest adjusted p = 0.25\)\.$/,
  );
  expect(checkIn(analysis, "Results beyond a limit")).toMatch(/^Caution: This test uses the size of differences/);
  expect(checkIn(analysis, "Table of effects")).toMatch(/^Caution: .* With as few as 4 in a combination/);
  expect(textsOf(analysis).results[0]).toContain("these tests are only a rough guide.");
  expect(tablesOf(analysis).differences[0]).toEqual(["Diet", "Rank-biserial r"]);
});

test("any small table of two factors gives a whole report, or a refusal in words", () => {
  const cell = fc.oneof({ weight: 5, arbitrary: fc.integer({ min: 0, max: 4 }) }, fc.constant(NaN));
  const rows = fc
    .array(fc.tuple(cell, cell, cell), { maxLength: 3 })
    .map((own) => [[1, NaN, 2], [NaN, 3, NaN], ...own]);
  const flags = fc.tuple(fc.boolean(), fc.boolean(), fc.boolean(), fc.constantFrom("factor", "strata"));
  return fc.assert(
    fc.asyncProperty(
      fc.array(rows, { minLength: 2, maxLength: 3 }),
      flags,
      async (groups, [isMatched, isWithin, isRating, use]) => {
        const named = Object.fromEntries(groups.map((own, i) => ["ABC"[i], own]));
        const dataset = crossedDataset(named, { ...days(3), use, isWithin }, { isMatched, measure: { isRating } });
        const analysis = await analysisOf(dataset).catch((error) =>
          error.code || error instanceof NoAnswer ? undefined : Promise.reject(error),
        );
        if (!analysis) return;
        const legends = [analysis.figure, ...(analysis.otherFigures ?? [])].map(legendOf);
        const texts = [
          analysis.conclusion,
          textsOf(analysis),
          analysis.checks,
          legends,
          await wideTables("APA", analysis),
        ];
        expect(JSON.stringify(texts)).not.toMatch(/NaN|undefined|null(?! distribution)|Infinity/);
      },
    ),
    { seed: 24, numRuns: Number(process.env.FUZZ_RUNS ?? 40) },
  );
});

describe("group by time", () => {
  const over = (count) =>
    crossedDataset(
      {
        Sham: rowsOf(5, count, (i, day) => (i === 0 && day === 1 ? NaN : i + ((i * day) % 3))),
        Drug: rowsOf(5, count, (i, day) => i + 9 * day),
      },
      days(count),
    );

  test("keeps a subject who missed a visit, and draws the course", async () => {
    const analysis = await analysisOf(over(3));
    expect(resultsOf(analysis).results.map(({ sizes }) => sizes)).toEqual([
      [5, 5],
      [4, 5],
      [5, 5],
    ]);
    expect(checkIn(analysis, "Missing values")).toContain("Subjects who lack a level of Day (1) were kept.");
    expect(textsOf(analysis).methods).toContain("on midranks, with Day within subjects and incomplete subjects kept");
    expect(analysis.figure).toMatchObject({ kind: "course", marked: [1, 2] });
    expect(analysis.figure.subjects[0]).toEqual({ series: 0, values: [0, NaN, 0] });
    expect(legendOf(analysis.figure)).toBe(
      "Thick lines join the medians, and bars show the interquartile range, with n = 4 to 5. Faint lines are single subjects. Asterisks mark the levels with adjusted p ≤ .05.",
    );
    const { headings, runs } = inLongForm(over(3) as never);
    expect([headings, runs.map(({ cells }) => cells[1])]).toEqual([
      ["Arm", "Day", "Subject", "Weight"],
      ["Sham", "Day 2", 1, 0],
    ]);
  });

  test("past ten times leads with each subject's average", async () => {
    expect(resultsOf(await analysisOf(over(10))).average).toBeUndefined();
    const analysis = await analysisOf(over(11));
    const { results, average } = resultsOf(analysis);
    expect([results.length, average.p, average.sizes]).toEqual([11, near(2 / 252), [5, 5]]);
    expect(analysis.conclusion).toBe(
      "On each subject's average over Day: there is evidence that Weight tended to be lower for Sham than for Drug (p = 0.00794).",
    );
    expect(textsOf(analysis).results[0]).toMatch(
      /^Each subject's values were averaged over the 11 levels of Day\. Weight had a median of .* and 47(\.0)? g .* for Drug/,
    );
    expect(checkIn(analysis, "What was read (averages)")).toContain("their averages are over fewer");
  });

  test.each([
    [
      ["Day 0", "Day 7", "Day 28"],
      [0, 0.25, 1],
      ["0", "7", "28"],
    ],
    [
      ["0.1 mg", "1 mg", "100 mg"],
      [0, 0.5, 1],
      ["0.1", "1", "100"],
    ],
    [
      ["30 min", "1 h", "2 h"],
      [0, 0.5, 1],
      ["30 min", "1 h", "2 h"],
    ],
  ])("%j are placed at %j", (names, places, labels) => expect(placesOf(names)).toMatchObject({ places, labels }));
});
