import { evaluate, twoWayEffects } from "../../src";
import { logFisherUpper } from "../../src/engine/math/fisher";
import { normalQuantile } from "../../src/engine/math/normal";
import { Random } from "../../src/engine/simulation/random";
import { column, expectNear, expectRefusal } from "../oracles/expectations";

// The expected figures are R's, from the papers' formulas written with Kronecker products, and pf.

const effects = (...columns) => evaluate("TWOWAY.EFFECTS", ...columns.map(column)) as Promise<string[][]>;
const figures = (grid) => grid.slice(1).map((row) => row.slice(1, 5));

test.each([
  [0.3, 2.5, 7.1, -0.232495435592779],
  [4, 1, 3, -1.97093899375567],
  [900, 3.3, 5000, -1161.06656813187],
  [1.1, 400, 90000, -2.49713910138578],
])("the log of F's tail beyond %d, with %d and %d degrees of freedom", (f, df1, df2, logP) =>
  expectNear(logFisherUpper(f, df1, df2), logP, 1e-9),
);

test("independent values in unequal cells, with ties", async () => {
  const cells = [
    [5, 7, 6, 9],
    [8, 8, 12, 11],
    [3, 6, 4],
    [14, 10, 15, 13, 12],
    [7, 2, 9],
    [6, 16, 11, 8],
  ];
  const labels = (name) => cells.flatMap((values, cell) => values.map(() => name(cell)));
  const columns = [
    ["Count", ...cells.flat()],
    ["Strain", ...labels((cell) => "ABC"[cell >> 1])],
    ["Diet", ...labels((cell) => cell % 2)],
  ];
  const grid = await effects(...columns);
  expectNear(
    figures(grid),
    [
      [0.0214797372497154, 1.48542062376808, 8.10197451847188, 0.951116452056404],
      [20.8101467319689, 1, 8.10197451847188, 0.0017863366603854],
      [2.21836411853486, 1.48542062376808, 8.10197451847188, 0.173930494368584],
    ],
    1e-10,
  );
  expect(grid.map(([name]) => name)).toEqual(["Effect", "Strain", "Diet", "Strain × Diet"]);
  expect(grid[3][5]).toBe("approximate: ANOVA-type statistic on pseudo-ranks, independent values");
  expect(await effects(...columns, ["ID", ...cells.flat().keys()])).toEqual(grid);
});

describe("group by time, with missed visits", () => {
  const subjects = [
    [3, 5, 9],
    [4, null, 8],
    [2, 6, 6],
    [5, 7, 12],
    [4, 3, 5],
    [6, 6, null],
    [1, 4, 2],
    [7, 5, 8],
    [3, 2, 4],
  ];
  const values = subjects.flat();
  const [arms, days, ids] = [(i) => (i < 12 ? "Drug" : "Sham"), (i) => 7 * (i % 3), (i) => `M${Math.floor(i / 3)}`].map(
    (label) => values.map((_, i) => label(i)),
  );
  const expected = [
    [1.95697860805112, 1, 5.99574819304434, 0.21138236083351],
    [9.55314768144233, 1.16183211111952, 8.13282477783664, 0.0126646514640577],
    [7.47026482515341, 1.16183211111952, 8.13282477783664, 0.0226322981564083],
  ];

  test("from cells, with the factors in either order", async () => {
    const grid = await effects(values, arms, days, ids);
    expectNear(figures(grid), expected, 1e-10);
    expect(grid.slice(1).map((row) => row[5].split(", ")[1])).toEqual([
      "between subjects",
      "within subjects",
      "within subjects",
    ]);
    expectNear(figures(await effects(values, days, arms, ids)), [expected[1], expected[0], expected[2]], 1e-10);
  });

  test("from Node", async () => {
    const found = await twoWayEffects(values, arms, days, ids);
    expectNear(
      [found.first, found.second, found.interaction].map(({ statistic, df1, df2, p }) => [statistic, df1, df2, p]),
      expected,
      1e-10,
    );
  });

  test("a subject twice at a visit, or astray in another arm, is refused", async () => {
    await expectRefusal(
      effects(values, arms, days, ids.with(3, "M0")),
      "#VALUE!",
      "row 4, as in row 1, with the same labels",
    );
    await expectRefusal(
      effects(values, arms.with(2, "Sham"), days, ids),
      "#VALUE!",
      "row 3, as in row 2",
      "most subjects keep to one",
    );
  });
});

test("what cannot be tested says why", async () => {
  const [first, second] = [[..."aaaabbbb"], [..."ppqqppqq"]];
  await expectRefusal(effects([1, 2, 3, 4, 5, 6, 7, null], first, second), "#N/A", "b with q has 1 value");
  await expectRefusal(effects([1, 1, 2, 2, 3, 3, 4, 4], first, second), "#N/A", "do not vary");
  const parallel = await effects([1, 3, 2, 4, 5, 7, 6, 8], first, second, [1, 2, 1, 2, 3, 4, 3, 4]);
  expect(parallel.slice(1).map((row) => row[5].split(/[:,]/)[0])).toEqual(["approximate", "not tested", "not tested"]);
  const many = Array.from({ length: 2004 }, (_, i) => i);
  await expectRefusal(
    effects(
      many,
      many.map((i) => i % 2),
      many.map((i) => i >> 2),
    ),
    "#VALUE!",
    "501",
    "1,000 combinations",
  );
});

test.each([
  ["independent, skewed, in unequal cells", [4, 9], 3, false, Math.exp, 0],
  ["3 subjects a group at 2 times", [3, 3], 2, true, Number, 0],
  ["6 and 9 subjects at 4 times, rounded, with missed visits", [6, 9], 4, true, Math.round, 0.15],
])("the level is near 5%% on null data: %s", async (_name, sizes, times, isRepeated, scale, missed) => {
  const [random, runs] = [new Random(24), 1000];
  const normal = () => normalQuantile(random.upTo(1) + 1e-12);
  const rejected = [0, 0, 0];
  for (let run = 0; run < runs; run++) {
    const rows = sizes.flatMap((size, group) =>
      Array.from({ length: size }, (_, subject) => {
        const own = isRepeated ? normal() : 0;
        const value = () => (subject > 2 && random.upTo(1) < missed ? NaN : scale(own + normal()));
        return Array.from({ length: times }, (_, time) => [value(), group, time, `${group} ${subject}`]);
      }).flat(),
    );
    const [values, first, second, ids] = [0, 1, 2, 3].map((i) => rows.map((row) => row[i]) as never);
    const found = await twoWayEffects(values, first, second, isRepeated ? ids : null);
    Object.values(found).forEach((effect, i) => (rejected[i] += Number(effect?.p <= 0.05) / runs));
  }
  // Three standard errors above 5% are 7.1%.
  expect(Math.max(...rejected)).toBeLessThan(0.071);
  expect(Math.min(...rejected)).toBeGreaterThan(0.02);
});
