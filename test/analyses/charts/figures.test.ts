import { outcomesFigure } from "../../../src/analyses/charts/outcomes-figure";
import { dataDiagnostics, mainFigure } from "../wizard/datasets";

const input = (design, columns, more = {}) => ({
  design,
  names: ["A", "B", "C"].slice(0, columns.length),
  columns: columns.map((column) => Float64Array.from(column)),
  measure: {},
  brackets: [],
  isAdjusted: false,
  alpha: 0.05,
  ...more,
});
const upTo = (length) => Array.from({ length }, (_, i) => i);

test("groups are dots with R's default quartiles", () => {
  expect(mainFigure(input("two-groups", [[4, 1, 3, 2], [9]]))).toMatchObject({
    kind: "dots",
    samples: [
      { name: "A", dots: [1, 2, 3, 4], quartiles: [1.75, 2.5, 3.25] },
      { name: "B", count: 1 },
    ],
  });
});

test("a quartile is never part of the way to a stand-in", () => {
  const standIns = { low: { text: "<1", value: 0 }, high: { text: ">9", value: 99 } };
  expect(
    mainFigure(
      input(
        "two-groups",
        [
          [0, 0, 4, 8],
          [0, 2, 4, 99],
        ],
        { measure: { standIns } },
      ),
    ),
  ).toMatchObject({
    samples: [{ quartiles: [0, 0, 5] }, { quartiles: [2, 3, 4] }],
  });
});

test("pairs keep each subject's values together, and the difference tested goes with the differences", () => {
  const pairs = input(
    "pairs",
    [
      [3, 1],
      [5, 9],
    ],
    { reference: 2 },
  );
  expect(mainFigure(pairs)).toMatchObject({
    subjects: [
      [3, 5],
      [1, 9],
    ],
    reference: undefined,
  });
  expect(dataDiagnostics(pairs)[0]).toMatchObject({ samples: [{ name: "A − B", dots: [-8, -2] }], reference: 2 });
});

test("ratings are counted by level, unless they were averaged", () => {
  const measure = { isRating: true, levels: ["Low", "Mid", "High"] };
  expect(mainFigure(input("two-groups", [[1, 1, 2], [2]], { measure }))).toMatchObject({
    levels: measure.levels,
    samples: [{ counts: [2, 1, 0] }, { counts: [0, 1, 0] }],
  });
  expect(mainFigure(input("one-sample", [[0, 2, 2]], { measure: { isRating: true } }))).toMatchObject({
    levels: ["0", "1", "2"],
    samples: [{ counts: [1, 0, 2] }],
  });
  expect(mainFigure(input("one-sample", [[1.5, 2]], { measure })).kind).toBe("dots");
});

test("a scatter plot counts pairs that coincide, and keeps the extremes when it is thinned", () => {
  expect(
    mainFigure(
      input("correlation", [
        [1, 1, 2],
        [5, 5, 6],
      ]),
    ),
  ).toMatchObject({
    measures: [{ name: "A" }, { name: "B" }],
    spots: [
      [1, 5, 2],
      [2, 6, 1],
    ],
  });
  const x = upTo(20_000);
  const figure = mainFigure(input("correlation", [x, x.map((i) => (i === 5 ? 1e9 : i))]));
  if (figure.kind !== "scatter") throw new Error(figure.kind);
  expect(figure.spots.length).toBeLessThan(1600);
  expect(figure.spots).toContainEqual([5, 1e9, 1]);
});

test("past 50 outcomes a volcano plot takes over, which counts the dots that it hides", () => {
  const outcomes = (count) => ({
    names: ["A", "B"],
    effect: { name: "r", isSigned: true },
    alpha: 0.05,
    rows: upTo(count).map((i) => ({
      name: `G${i}`,
      effect: i % 2,
      logP: i % 2 ? -9 : -1,
      adjustedP: i % 2 ? 0.01 : 1,
    })),
  });
  expect(outcomesFigure(outcomes(50)).kind).toBe("forest");
  expect(outcomesFigure(outcomes(51))).toMatchObject({
    kind: "volcano",
    rows: [
      { name: "G1", count: 25 },
      { name: "G0", count: 26 },
    ],
    count: 51,
    significantCount: 25,
  });
});

test("a volcano plot shows fold changes where the medians have them, and a ratio to 0 at its edge", () => {
  const volcano = (medians) =>
    outcomesFigure({
      names: ["A", "B"],
      effect: { name: "r", isSigned: true },
      alpha: 0.05,
      rows: upTo(60).map((i) => ({
        name: `G${i}`,
        effect: 0.5,
        logP: i - 60,
        adjustedP: 1,
        medians: medians[i] ?? [3, 3],
      })),
    });
  const figure = volcano([
    [8, 2],
    [1, 2],
    [0, 5],
    [0, 0],
  ]);
  expect(figure.rows.slice(0, 4).map(({ effect }) => effect)).toEqual([2, -1, -2.2, 0]);
  expect(figure).toMatchObject({ effect: { name: "log₂ ratio of medians" }, fold: { limit: 2.2, atLimit: 1 } });
  for (const medians of [
    [
      [8, 2],
      [-1, 2],
    ],
    [[8, 2], ...new Array(13).fill([0, 1])],
  ])
    expect(volcano(medians).effect.name).toBe("r");
});
