import { outcomesFigure } from "../../../src/analyses/charts/outcomes-figure";
import { dataDiagnostics, mainFigure } from "../../analyses/wizard/datasets";
import { chartOf } from "../../../src/taskpane/plots/charts";

// Nothing is drawn here, and Jest cannot load this package's modules.
jest.mock("@observablehq/plot", () => ({}));

const upTo = (length) => Array.from({ length }, (_, i) => i);
const legendOf = (data) => chartOf(data, { style: "APA" }).description;
const input = (design, columns, measure = {}, more = {}) => ({
  design,
  names: [..."ABCDE"].slice(0, columns.length),
  columns: columns.map((column) => Float64Array.from(column)),
  measure,
  brackets: [],
  isAdjusted: false,
  alpha: 0.05,
  ...more,
});

test.each([
  [input("two-groups", [upTo(1000), [1]]), "Up to 300 dots stand for each sample, extremes included."],
  [input("groups", Array(5).fill([1, 2, 3])), "interquartile range, with n = 3 for each."],
  [input("one-sample", [[0, 1, 2, 900]]), "Zeros are set apart, below the log scale."],
  [input("one-sample", [[0.1, 0.3]], { numberFormat: "0%" }, { reference: 0.25 }), "The dashed line marks 25%."],
  [input("one-sample", [[0, 3]], { standIns: { low: { text: "ND", value: 0 } } }), "Open dots are results of ND"],
  [input("pairs", [upTo(1000), upTo(1000)]), "Lines join each subject's values, for 150 of the 1,000."],
  [input("one-sample", [[1, 2]], { isRating: true, levels: ["No", "Unsure", "Yes"] }), "lined up on Unsure."],
  [input("one-sample", [[1, 4]], { isRating: true }), "lined up between 2 and 3."],
  [
    input("correlation", [
      [1, 1, 2],
      [3, 3, 4],
    ]),
    "The area of a dot is the number of pairs there.",
  ],
  [input("correlation", [upTo(2000), upTo(2000)]), "1,500 of the 2,000 pairs are shown"],
  [input("sequence", [[1, 2, 6]], { unit: "mm" }), "each time that the line crosses 2 mm"],
  [input("sequence", [upTo(300).map((i) => 1 + (i % 2))], { levels: ["H", "T"] }), "each stretch that is “T”"],
])("a figure's legend: %#", (given, text) => {
  expect(legendOf(mainFigure(given))).toContain(text);
});

test("of pairs, the second is drawn upward", () => {
  const scatter = dataDiagnostics(input("pairs", [[1], [9]]))[1];
  expect(scatter).toMatchObject({ spots: [[1, 9, 1]] });
  expect(legendOf(scatter)).toContain("Above the dashed line, the value for B is the larger.");
});

test("many outcomes: which side is which, and which p fills a dot", () => {
  const figure = (count, adjustedP) =>
    outcomesFigure({
      names: ["Drug", "Placebo"],
      effect: { name: "correlation", isSigned: true },
      alpha: 0.05,
      rows: Array(count).fill({
        name: "A",
        effect: 0.5,
        lower: 0,
        upper: 1,
        level: 0.9,
        logP: Math.log(0.01),
        adjustedP,
      }),
    });
  expect(legendOf(figure(2, 0.02))).toBe(
    "Each dot is an outcome's correlation, with its 90% confidence interval, which is not adjusted. Filled dots have adjusted p ≤ .05. " +
      "To the right of 0, values for Drug tend to be higher than for Placebo.",
  );
  expect(legendOf(figure(60, 0.01))).toContain("the 60 outcomes that lie there. Filled dots have p ≤ .05 (60 in all).");
  expect(legendOf({ ...figure(60, 0.01), fold: { limit: 2, atLimit: 3 } })).toContain(
    "To the right of 0, the median for Drug is higher than for Placebo. Outcomes with one median of 0 (3 in all) stand at the edges.",
  );
});

test("a diagram of mean ranks says what its bars join, and gives a critical difference only where there is one", () => {
  const describe = (adjusted, criticalDifference?) =>
    chartOf(
      {
        kind: "mean ranks",
        names: ["A", "B", "C"],
        meanRanks: [1.2, 2, 2.8],
        subjects: 9,
        pairs: [
          [0, 1],
          [0, 2],
          [1, 2],
        ].map(([first, second], i) => ({ first, second, adjustedP: adjusted[i] })),
        source: "Nemenyi tests",
        alpha: 0.05,
        criticalDifference,
      },
      { style: "APA" },
    ).description;
  expect(describe([0.2, 0.01, 0.2], 1.105)).toBe(
    "Each line marks a mean rank over 9 subjects; rank 1 is the lowest value. The dots on one bar do not differ significantly " +
      "at 0.05 (Nemenyi tests). The critical difference (CD) is 1.10.",
  );
  expect(describe([0.02, 0.01, 0.02])).toMatch(/Every pair differs significantly at 0\.05 \(Nemenyi tests\)\.$/);
});

test("bars of items say what they show, and whether p is adjusted", () => {
  const describe = (levels, isAdjusted) =>
    chartOf(
      { kind: "items", levels, isYesOrNo: levels.length === 2, names: [], items: [], alpha: 0.05, isAdjusted },
      { style: "AMA" },
    ).description;
  expect(describe(["No", "Yes"], true)).toBe(
    "Each bar shows the percentages of “Yes” and of “No”. Each P is adjusted.",
  );
  expect(describe(["Low", "Mid", "High"], false)).toBe("Each bar shows the percentage at each level, lined up on Mid.");
});
