import { evaluate } from "../../../src";
import { toRange } from "../../../src/data/cells/range";
import { readGroupTable, readSubjectTable } from "../../../src/data/cells/read-table";
import { inTrendOrder } from "../../../src/data/cells/trend-order";
import { column, expectNear, expectRefusal } from "../../oracles/expectations";
import { total } from "../../oracles/permutation";
import { seededRandom } from "../../oracles/patterns";

const GROUPS = {
  Control: [10.25, 12.75, 8.5, 9, 10.75],
  Low: [10.5, 8.75, 11, 12.25, 12, 9.5],
  High: [11.75, 10.5, 11.25, 13],
};
const [names, samples] = [Object.keys(GROUPS), Object.values(GROUPS)];
const sideBySide = (...columns) =>
  Array.from({ length: Math.max(...columns.map(({ length }) => length)) }, (_, i) =>
    columns.map((own) => own[i] ?? null),
  );
const headed = names.map((name) => [name, ...GROUPS[name]]);
const long = {
  values: ["Weight", ...samples.flat()],
  labels: ["Dose", ...names.flatMap((name) => GROUPS[name].map(() => name))],
};
const mean = (values) => total(values) / values.length;

const read = (table, groups?, options?) =>
  readGroupTable(toRange("table", table), groups ? toRange("groups", groups) : null, options);
const found = ({ samples: all }) => Object.fromEntries(all.map(({ name, values }) => [name, [...values]]));

test.each([
  ["columns", sideBySide(...headed)],
  [
    "columns under a title, with an empty one between",
    [["Trial 2", null, null, null], ...sideBySide(headed[0], [], ...headed.slice(1))],
  ],
  [
    "columns with their means below",
    sideBySide(...headed.map(([name, ...own]) => [name, ...own, ...Array(7 - own.length).fill(null), mean(own)])),
  ],
  ["columns with units", sideBySide(...headed.map(([name, ...own]) => [name, ...own.map((value) => `${value} g`)]))],
  ["a long table", column(long.values), column(long.labels)],
  ["a long table in a row", [long.values], [long.labels]],
  [
    "a long table with a mean and a stray value",
    column([...long.values, 3, 10.8]),
    column([...long.labels, null, "Mean"]),
  ],
  [
    "a long table whose values are headed by a year",
    column([2024, ...long.values.slice(1)]),
    column(["Group", ...long.labels.slice(1)]),
  ],
  ["rows", samples, column(names)],
  [
    "rows that start with their labels and end with their means",
    headed.map(([name, ...own]) => [name, ...own, mean(own)]),
    column(names),
  ],
  ["columns under a row of labels", sideBySide(...samples), [names]],
])("the groups are read from %s", (_, table, groups = null) => {
  expect(found(read(table, groups))).toEqual(GROUPS);
});

test("columns of one label are pooled, and numeric labels may stand in the table too", () => {
  const pooled = read(
    [
      [1, 2, 7],
      [3, 4, 8],
    ],
    [["a", "A", "b"]],
  );
  expect([found(pooled), pooled.notes]).toEqual([
    { a: [1, 3, 2, 4], b: [7, 8] },
    ['Read as one group: "a" and "A".', "The rows or columns of each label were pooled into one sample."],
  ]);
  expect(
    found(
      read(
        [
          [0, 10],
          [1, 2],
          [3, 5],
        ],
        [[0, 10]],
      ),
    ),
  ).toEqual({ "Group 0": [1, 3], "Group 10": [2, 5] });
});

test("what was left out is noted", () => {
  expect(read(column([...long.values, 3, 10.8]), column([...long.labels, null, "Mean"])).notes).toEqual([
    "Left out: 1 row with no group.",
    'Left out as summaries: "Mean".',
  ]);
  expect(read(sideBySide(...headed, ["Later"])).notes).toEqual(['Left out, having no numbers: "Later".']);
});

test.each([
  [
    [100, 0, 20],
    ["Group 0", "Group 20", "Group 100"],
  ],
  [
    ["10 mg", 0, "2.5 mg"],
    ["Group 0", "2.5 mg", "10 mg"],
  ],
  [
    ["High", 0, 20],
    ["High", "Group 0", "Group 20"],
  ],
])("for a trend, the labels %j come as %j", (labels, order) => {
  expect(Object.keys(found(inTrendOrder(read([[1, 2, 4]], [labels]))))).toEqual(order);
});

test.each([
  ["a first column of text", headed.map((row) => row.slice(0, 4)), null, "could name groups or subjects"],
  ["row numbers under No.", sideBySide(["No.", 1, 2, 3, 4], ...headed), null, "numbers the rows"],
  ["uneven IDs", sideBySide(["Animal ID", 17, 4, 31, 9], ...headed), null, "numbers the rows"],
  ["row numbers under no heading", sideBySide([null, 1, 2, 3, 4], ...headed), null, "numbers the rows"],
  ["codes under Group", sideBySide(["Score", 5, 7, 6, 9], ["Group", 1, 1, 2, 2]), null, "this column as groups"],
  ["a last column of means", sideBySide(...headed, ["Mean", 10.8, 10.7]), null, "heads a summary"],
  ["a result among the headings", sideBySide(["Control", "failed", 9, 8], ...headed.slice(1)), null, '"failed"'],
  [
    "a result on top of a long table",
    column(["Ct", "later", 31, 28, 29]),
    column(["Arm", "a", "a", "b", "b"]),
    '"later"',
  ],
  ["years as headings", sideBySide(...samples.map((own, i) => [2022 + i, ...own])), null, "may be a heading"],
  ["one group", column(samples[0]), null, "only one group"],
  ["labels of another size", column([1, 2, 3]), column(["a", "b"]), "a label for each row"],
  ["merged labels", column([1, 2, 3, 4]), column(["a", null, "b", null]), "merged"],
  ["101 groups", [Array.from({ length: 101 }, (_, i) => i)], null, "101 groups"],
])("%s is refused", (_, table, groups, mention) =>
  expectRefusal(evaluate("KRUSKAL.TEST", table, groups), "#VALUE!", mention),
);

test("one group's ages under Patient are data", () => {
  expect(Object.keys(found(read(sideBySide(["Patient", 61, 45, 52], ["Control", 40, 58, 47]))))).toEqual([
    "Patient",
    "Control",
  ]);
});

test("in a wide table of ratings, a last row that is the median of many columns is data", () => {
  const { between } = seededRandom(12);
  for (let trial = 0; trial < 20; trial++) {
    const table = Array.from({ length: 8 }, () => Array.from({ length: 100 }, () => between(1, 5)));
    expect(read(table).samples.every(({ values }) => values.length === 8)).toBe(true);
  }
});

describe("a table of subjects", () => {
  const rows = [
    [8, 6, 3],
    [7, 7, 4],
    [9, 5, 6],
    [6, 4, 2],
  ];
  const expected = { Start: [8, 7, 9, 6], Mid: [6, 7, 5, 4], End: [3, 4, 6, 2] };
  const withFirst = (heading, first, ...more) => [
    [heading, ...Object.keys(expected)],
    ...rows.map((row, i) => [first[i], ...row]),
    ...more,
  ];

  test.each([
    ["names", withFirst("Who", [..."abcd"])],
    ["IDs", withFirst("Patient", [31, 7, 12, 5])],
    ["row numbers under no heading", withFirst(null, [1, 2, 3, 4])],
    ["names, with labelled summaries below", withFirst(null, [..."abcd"], ["Median", 8, 6, 4], ["SD", 1, 1, 2])],
    ["names, with an incomplete row", withFirst("Who", [..."abcd"], ["e", 1, null, 2])],
  ])("passes over a first column of %s", (_, table) => {
    expect(found(readSubjectTable(toRange("table", table)))).toEqual(expected);
  });

  test("needs two conditions, and a complete row", async () => {
    await expectRefusal(evaluate("FRIEDMAN.TEST", column([1, 2])), "#VALUE!", "fewer than two columns");
    await expectRefusal(
      evaluate("FRIEDMAN.TEST", [
        [1, 2, null],
        [null, 3, 4],
      ]),
      "#VALUE!",
      "no complete rows",
    );
  });
});

test("RANKS.DESCRIBE has R's quantiles, and the mean ranks", async () => {
  expectNear(await evaluate("RANKS.DESCRIBE", sideBySide(headed[0], headed[2])), [
    ["Group", "n", "Minimum", "Q1", "Median", "Q3", "Maximum", "Mean rank"],
    ["Control", 5, 8.5, 9, 10.25, 10.75, 12.75, 19 / 5],
    ["High", 4, 10.5, 11.0625, 11.5, 12.0625, 13, 26 / 4],
  ]);
});

test.each(["KRUSKAL.TEST", "FRIEDMAN.TEST"])(
  "%s is the same in any order of rows and columns, and with blurred ties",
  async (name) => {
    const { between } = seededRandom(3);
    const table = Array.from({ length: 14 }, () => [0, 1, 1, 2, 0, 1].map((lift) => (between(1, 5) + lift) / 10));
    const blurred = table
      .map((row, i) => row.map((value, j) => 60 + 7 * i + j + value - (60 + 7 * i + j)).reverse())
      .reverse();
    expect(await evaluate(name, blurred)).toBe(await evaluate(name, table));
  },
);

test.each([
  [101, "groups has 101 groups, and a test may have 100. Check which cells name the groups."],
  [60_000, "groups has at least 50,000 groups"],
])("%d IDs are refused as groups", (count, message) => {
  const values = Array.from({ length: count }, (_, i) => i);
  expect(() => read(column(values), column(values.map((i) => `S${i}`)))).toThrow(message);
});

test("a last column of row means is refused, unless whole numbers could make it so", async () => {
  const rows = [
    [8, 6, 3],
    [7, 7, 4],
    [9, 5, 6],
    [6, 4, 1],
  ];
  for (const decimals of [1, 14]) {
    const table = rows.map((row) => [...row, Number(mean(row).toFixed(decimals))]);
    await expectRefusal(evaluate("FRIEDMAN.TEST", table), "#VALUE!", "holds the mean of each row. Leave it out");
  }
  // Three rows agree on the order of three conditions once in 6 × 6.
  expectNear(
    await evaluate("FRIEDMAN.TEST", [
      [1, 3, 2],
      [2, 6, 4],
      [5, 9, 7],
    ]),
    1 / 36,
  );
});
