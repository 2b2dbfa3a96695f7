import { readFileSync } from "node:fs";
import path from "node:path";
import * as packageExports from "../../src";
import { catalog } from "../../src/formulas/catalog";
import { exampleFormula, signature } from "../../src/formulas/catalog/notation";
import { byLabel, column, expectNear } from "../oracles/expectations";

const { evaluate } = packageExports;
const entries = catalog.map((formula) => [formula.name, formula] as const);

test.each(entries)("%s has help for itself and each argument", (_name, formula) => {
  for (const help of [formula.summary, formula.details, ...formula.parameters.map(({ help }) => help)])
    expect(help).toMatch(/^.{12,}[.?]$/);
});

test.each(entries)("the worked example of %s gives what it says", async (name, { example }) => {
  const result = await evaluate(name, ...example.args);
  const isExcerpt = Array.isArray(result) && result.length > (example.result as []).length;
  expectNear(
    isExcerpt ? (example.result as [][]).map(([label]) => result.find((row) => row[0] === label)) : result,
    example.result,
    5e-6,
  );
});

test("an example is written as Excel would take it", () => {
  expect(exampleFormula(catalog.find(({ name }) => name === "MWU.GROUP"))).toBe(
    '=MWU.GROUP({4,7,5,9}, {"A","B","a","B"}, "A")',
  );
});

// Workbooks depend on everything in released.json. Add to its ends; never change or remove what is there.
describe("what has been released", () => {
  const released = JSON.parse(readFileSync(path.join(__dirname, "released.json"), "utf8"));

  test("names and the order of arguments", () => {
    expect(catalog.map(signature).sort()).toEqual([...released.signatures].sort());
  });

  test("the package's exports", () => {
    expect(Object.keys(packageExports).sort()).toEqual(released.exports);
  });

  test.each(Object.entries(released.rows))("the rows of %s, whatever the data", async (name, labels) => {
    const tables = [
      [
        [
          [1, 5, 2],
          [8, 3, 9],
          [4, 7, 6],
        ],
      ],
      [
        [
          ["a", "b"],
          [1, 1],
          [2, null],
          [1, 3],
        ],
      ],
    ];
    const longTables = ["ababab", "abcabc"].map((groups) =>
      [[1, 5, 2, 8, 3, 3], [...groups], [..."pppqqq"]].map(column),
    );
    const samples = name.startsWith("STRAT")
      ? longTables
      : /^(KRUSKAL|FRIEDMAN|JONCK)/.test(name)
        ? tables
        : [
            [column([1, 5, 2, 8]), column([3, 9, 4, 7])],
            [column(["Dose", 1, 1, 2, 3, null]), column(["Placebo", 1, 2, 2, 0, 4])],
            ...(/^(RUNS|SIGN)/.test(name) ? [[column([1, 5, 2, 8, 3])]] : []),
          ];
    for (const args of samples)
      expect(((await evaluate(name, ...args)) as [][]).map(([label]) => label)).toEqual(labels);
  });

  test.each(Object.entries(released.defaults))("the defaults of %s", async (name, defaults: unknown[]) => {
    const { example, parameters } = catalog.find((formula) => formula.name === name);
    const args = example.args.slice(0, parameters.length - defaults.length);
    expect(await evaluate(name, ...args)).toEqual(await evaluate(name, ...args, ...defaults));
  });
});

describe("reports", () => {
  const low = column(["Farm", ...Array.from({ length: 900 }, (_, i) => i)]);
  const high = column(["Town", ...Array.from({ length: 900 }, (_, i) => 1000 + i)]);

  test("a p-value too small for a cell shows 0 and keeps its log, which is that of 2/C(1800, 900)", async () => {
    const report = byLabel(await evaluate("MWU.REPORT", low, high));
    const log10Orders = Array.from({ length: 900 }, (_, i) => Math.log10((901 + i) / (1 + i))).reduce((a, b) => a + b);
    expectNear([report["p-value"], report["log10 p"]], [0, Math.log10(2) - log10Orders]);
    expect(report.Summary).toContain(`p = ${(10 ** (report["log10 p"] + 540)).toFixed(2)}e-540`);
    expect(report.Notes).toContain("log10 p");
  });

  test.each(["MWU.REPORT", "MEDIAN.REPORT"])("%s names the groups, and the direction that it found", async (name) => {
    const report = byLabel(await evaluate(name, low, high));
    expect([report["x name"], report["y name"]]).toEqual(["Farm", "Town"]);
    expect(report.Summary).toMatch(/gave evidence.*Farm (tend to be|is) lower than (for|that of) Town/);
  });

  test("a large p is a lack of evidence, and sizes that cannot reach 0.05 say so", async () => {
    const report = byLabel(await evaluate("MWU.REPORT", [[1, 4]], [[2, 3]]));
    expect(report.Summary).toContain("did not give enough evidence");
    expect(report.Notes).toMatch(/too few values.*No result could be significant/);
  });

  test("the summary stays finite beside the largest number", async () => {
    expect(byLabel(await evaluate("MWU.REPORT", 1.7976e308, [[0, 0, 0]])).Summary).toContain("was 1.798e+308");
  });

  test("the summary has the digits to tell its numbers apart", async () => {
    const x = [[100.01, 100.02, 100.03, 100.04, 100.02, 100.03, 100.01, 100.04]];
    expect(byLabel(await evaluate("SIGN.REPORT", x, null, null, null, 100)).Summary).toContain(
      "100.025 (99.2% CI 100.01 to 100.04)",
    );
  });

  test("where zeros drop or values pile up at the median, the summary claims nothing of the medians", async () => {
    const mostlyZeros = [[...new Array(20).fill(0), 1, 2, 3, 4, 5, 6, 7]];
    expect(byLabel(await evaluate("SIGN.REPORT", mostlyZeros)).Summary).toMatch(
      /more often above 0 than below .*20 zeros dropped/,
    );
    const [x, y] = [9, 0].map((ones) => [Array.from({ length: 20 }, (_, i) => (i < ones ? 1 : 2))]);
    expect(byLabel(await evaluate("MEDIAN.REPORT", x, y)).Summary).toContain(
      "share of x at or above the pooled median is lower",
    );
  });

  test("an interval for a far quantile reaches its level where it can: 1 − 0.9³⁰ is 0.9576", async () => {
    const report = byLabel(
      await evaluate("SIGN.REPORT", [Array.from({ length: 30 }, (_, i) => i + 1)], null, null, null, 0, 0.9),
    );
    expect(report["Quantile confidence reached"]).toBeGreaterThanOrEqual(0.95);
    expect([report["Quantile lower limit"], report["Quantile upper limit"], report.Notes]).toEqual([22, 30, "None."]);
  });

  test("a significant p by distance is not said to be impossible", async () => {
    const report = byLabel(await evaluate("MWU.REPORT", 1, [new Array(24).fill(0)], "two-sided-distance"));
    expect(report["p-value"]).toBe(1 / 25);
    expect(report.Notes).not.toContain("No result");
  });

  test("a p of exactly 1 in 20 is not above 0.05", async () => {
    expect(await evaluate("MWU.TEST", [[1, 2, 3]], [[4, 5, 6]], "less")).toBe(0.05);
  });
});
