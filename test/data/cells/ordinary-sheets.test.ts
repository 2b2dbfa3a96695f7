import { evaluate } from "../../../src";
import { byLabel, column, expectRefusal } from "../../oracles/expectations";

// Each untidy range must give what the same data give when they are clean.

const X = [31.2, 32.5, 33.1, 29.9, 30.4];
const Y = [27.4, 28.8, 29.3, 30.1, 31.7];
const Z = [33.3, 35.1, 30.2, 34.4, 28.1];
/** By count: 29.9 is above three y's, 30.4 and 31.2 above four, and the others above all five. */
const U = 21;

const call = (name, ...args) =>
  evaluate(name, ...args.map((given) => (Array.isArray(given) && !Array.isArray(given[0]) ? column(given) : given)));
const table = (...columns) => columns[0].map((_, row) => columns.map((cells) => cells[row] ?? null));
const refused = (result, ...mentions) => expectRefusal(result, "#VALUE!", ...mentions);
const times = (label, count = 5) => Array(count).fill(label);
const sizes = async (...args) => (await call("RANKS.DESCRIBE", ...args)).slice(1).map(([name, n]) => `${name}: ${n}`);

describe("the top of a range", () => {
  test.each(["OVER", "TMTC", "below detection", "QNS", "no data", "31.2 (repeat)", "30,5a", "31.9 cm"])(
    "%s is refused where the other range has no heading",
    (text) => refused(call("MWU.U", [text, ...X], Y), text, "If it is a heading, start the range after it."),
  );

  test.each([
    [["High"], []],
    [["30 mg"], []],
    [["Invalid"], ["Valid"]],
    [["30.5 mg"], ["Control"]],
  ])("%j and %j are headings", async (overX, overY) => {
    expect(await call("MWU.U", [...overX, ...X], [...overY, ...Y])).toBe(U);
  });

  test.each(["1-Never", "1 Not at all", "Strongly agree (5)"])("%s above ratings is refused", (text) =>
    refused(call("MWU.U", ["Q1", text, 4, 3, 5], ["Q2", 2, 3, 2, 1]), text),
  );

  test("a group with two ratings is no column of codes beside another group", async () => {
    expect(await call("MWU.U", ["Control group", 1, 2, 3, 2], ["Treatment group", 4, 5, 4, 5])).toBe(0);
  });

  test("amid other values, only recent years are taken for headings", async () => {
    expect(await call("MWU.U", [1912, 300, 4100, 2750], [2087, 950, 3300, 4800])).toBe(6);
    await refused(call("MWU.U", [2023, 300, 4100, 2750], [2024, 950, 3300, 4800]), "2023");
  });
});

describe("the remedy fits the cell", () => {
  test.each([
    ["MWU.U", [["Q1", "Agree", "Neutral", "Disagree"], Y], '"Agree" in row 2'],
    ["MWU.U", [["Agree", "Neutral", "Agree"], Y], '"Agree" in row 1'],
    ["KRUSKAL.TEST", [table(["A", "low", "mid"], ["B", "high", "top"])], '"low" in row 2'],
  ])("%s of nothing but words quotes the first", (name, args, cell) =>
    refused(call(name, ...args), cell, "Put a scale's words in order with RANKS.RECODE"),
  );

  test("among units, every range must be recoded", async () => {
    const [x, y] = [["<1 cm", "3 cm"], ["2 cm"]];
    await refused(call("MWU.U", x, y), "wrap every range in it");
    const recoded = await Promise.all([x, y].map((cells) => call("RANKS.RECODE", cells, "<1 cm", 0)));
    expect(await call("MWU.U", ...recoded)).toBe(1);
  });

  test("a word among numbers may be a result or none, and either call works", async () => {
    const x = [...X, "spilt"];
    await refused(call("MWU.U", x, Y), 'RANKS.RECODE(x, "spilt", n) to rank it as the number n, or "" for n if');
    expect(await call("MWU.U", await call("RANKS.RECODE", x, "spilt", ""), Y)).toBe(U);
    expect(await call("MWU.U", await call("RANKS.RECODE", x, "spilt", 50), Y)).toBe(U + 5);
  });

  test.each([
    [[...X, "Mean", 31.42], "If it is a note or a summary, end the range before it."],
    [[...X, null, "measured twice"], "If it is a note or a summary, end the range before it."],
    [table(["Ann", "Bo"], X), "If these are names, leave them out of the range."],
  ])("%j", (x, remedy) => refused(call("MWU.U", x, Y), remedy));
});

test.each([(v) => `kr ${v}`, (v) => `Rs. ${v}`, (v) => `${v}"`, (v) => `${v} cm`])(
  "the unit of %s is read in every layout",
  async (write) => {
    const [x, y] = [X.map(write), Y.map(write)];
    expect(await call("MWU.U", x, y)).toBe(U);
    const long = byLabel(await call("KRUSKAL.REPORT", [...x, ...y], [...times("a"), ...times("b")]));
    expect(long).toMatchObject({ N: 10, Notes: expect.stringContaining("read from text with the unit") });
    expect((await call("SIGNRANK.EACH", ["Height", ...x], ["Height", ...y]))[1].slice(0, 2)).toEqual([
      "Height",
      await call("SIGNRANK.TEST", X, Y),
    ]);
  },
);

describe("a table's first column", () => {
  const headed = (first) => table(first, ["b", ...Y], ["c", ...Z]);

  test.each(["Plant", "n"])("that counts the rows under %s is no group", async (heading) => {
    const cells = headed([heading, 1, 2, 3, 4, 5]);
    await refused(call("KRUSKAL.TEST", cells), "numbers the rows");
    expect(await call("FRIEDMAN.TEST", cells)).toBe(await call("FRIEDMAN.TEST", table(Y, Z)));
  });

  test("is data where the others rise too, and where it has measurements", async () => {
    expect(await sizes(table(["a", 1, 2, 3, 4, 5], ["b", 6, 7, 8, 9, 11]))).toEqual(["a: 5", "b: 5"]);
    expect(await sizes(headed(["No", ...X]))).toEqual(["No: 5", "b: 5", "c: 5"]);
    expect(await call("FRIEDMAN.TEST", headed(["Sample", ...X]))).toBe(await call("FRIEDMAN.TEST", table(X, Y, Z)));
  });

  test.each([[["Patient", ..."pqrst"]], [["ID", 1, 2, 3, 4, 5]]])(
    "%j shows that numbers beside it are headings",
    async (first) => {
      const report = byLabel(await call("FRIEDMAN.REPORT", table(first, [0, ...X], [24, ...Y], [48, ...Z])));
      expect(report).toMatchObject({ n: 5, "p-value": await call("FRIEDMAN.TEST", table(X, Y, Z)) });
      expect(report.Summary).toContain("Condition 0, Condition 24 and Condition 48");
    },
  );
});

describe("what numbers or names the subjects", () => {
  const IDS = [104, 101, 230, 117, 9];

  test.each([
    [["PID", ...IDS], ["a"]],
    [["ID no.", ...IDS], ["a"]],
    [["Volunteer", ...IDS], ["a"]],
    [
      ["ID", null, ...IDS],
      ["a", "mg"],
    ],
    [["Unnamed: 0", 0, 1, 2, 3, 4], ["a"]],
    [[null, 1, 2, 3, 4, 5], [24]],
    [[null, ..."pqrst"], [24]],
    [["Name", "ND", null, "AB", "CD", "EF"], ["a"]],
    [["Sample", "1A", "1B", "2A", "2B", "3A"], ["a"]],
  ])("%j is passed over", async (first, headings) => {
    const cells = table(first, ...[X, Y, Z].map((values) => [...headings, ...values]));
    expect(await call("FRIEDMAN.TEST", cells)).toBe(await call("FRIEDMAN.TEST", table(X, Y, Z)));
  });

  test("a patient's own ratings are not", async () => {
    const cells = table(["Patient", 3, 4, 2, 3], ["Doctor", 2, 3, 2, 4], ["Nurse", 4, 4, 3, 5]);
    expect(byLabel(await call("FRIEDMAN.REPORT", cells)).df).toBe(2);
  });

  test.each([
    [
      [[1, 2, 3], X.slice(2), Y.slice(2)],
      ["Replicate", "a", "b"],
    ],
    [
      [[1, 2, 3, 4, 5], X, Y],
      ["Fertiliser", "a", "b"],
    ],
    [table(["ID", ...IDS], ["Weight", ...X]), ["Diet", ..."aabbb"]],
  ])("in %j is refused beside labels", (cells, labels) => refused(sizes(cells, labels), "numbers the others"));
});

describe("a long table", () => {
  test("has a last mean left out under a label that we do not know", async () => {
    const args = [
      [...X, ...Y, 30.44, 1.736],
      [...times("a"), ...times("b"), "Mittelwert", "Stabw"],
    ];
    expect(await sizes(...args)).toEqual(["a: 5", "b: 5"]);
    expect((await call("KRUSKAL.EACH", ...args))[1][1]).toBe(await call("KRUSKAL.TEST", table(X, Y)));
  });

  test("may have a heading that is also a group's label", async () => {
    const [values, labels] = [
      ["Score", ...X, ...Y],
      ["Treatment", ...times("Control"), ...times("Treatment")],
    ];
    expect(await sizes(values, labels)).toEqual(["Control: 5", "Treatment: 5"]);
    expect(await call("MWU.GROUP", values, labels, "Treatment")).toEqual(column(Y));
    expect(await call("RANKS.PIVOT", values, labels)).toEqual(table(["Control", ...X], ["Treatment", ...Y]));
    expect((await call("MWU.EACH", values, labels))[1][4]).toBe(U);
  });

  test("but a result on top is no heading, and a year is no group of one", async () => {
    await refused(sizes(["dead", ...X, ...Y], ["a", ...times("a"), ...times("b")]), '"dead"');
    await refused(sizes([2023, ...X, ...Y], ["Lab", ...times("a"), ...times("b")]), "2023", "may be a heading");
  });

  test.each([
    ["Mean", "Mean", '"Mean".'],
    ["a Average", "b Average", '"a Average", "b Average".'],
    ["Mean a", "Mean b", '"Mean a", "Mean b".'],
  ])("has the rows %s and %s left out", async (first, second, note) => {
    const report = await call(
      "KRUSKAL.REPORT",
      [...X, 31.42, ...Y, 29.46],
      [...times("a"), first, ...times("b"), second],
    );
    expect(byLabel(report)).toMatchObject({ N: 10, Notes: `Left out as summaries: ${note}` });
  });

  test.each([[["Low", "Low", "Mean", "Mean", "High", "High"]], [["Low", "Low", "Low N", "High", "High", "High"]]])(
    "keeps the groups %j",
    async (labels) => expect(await sizes([...X, 1], labels)).toHaveLength(3),
  );

  test("has the order of a trend spelt out", async () => {
    const report = await call(
      "JONCKHEERE.REPORT",
      [...X, ...Y, ...Z],
      [...times("High"), ...times("Low"), ...times("Mid")],
    );
    expect(byLabel(report).Notes).toBe("The order tested is Low, Mid, High.");
  });
});

describe("summary rows", () => {
  test("the median and the quartiles are left out", async () => {
    expect(await call("MWU.U", [...X, null, 31.2, 30.4, 32.5], [...Y, null, 29.3, 28.8, 30.1])).toBe(U);
  });

  test("the least and the greatest of a few measurements are refused", () =>
    refused(call("MWU.U", [...X, null, 29.9, 33.1], [...Y, null, 27.4, 31.7]), "may be the minimum"));

  test("a mean is known by the noise in its last digits", () =>
    refused(call("MWU.U", [20.4, 21.4, 17.9, 19.9], [23.4, 18, 15.9, 19.099999999999998]), "may be the mean"));

  test("sorted values may end in a leap", async () => {
    const x = await call("RANKS.REPEAT", [0, 0.5, 1, 2, 5, 10], [2, 2, 2, 3, 1, 1]);
    const y = await call("RANKS.REPEAT", [0, 0.5, 1, 2, 5, 10], [3, 2, 3, 0, 2, 1]);
    expect(await call("MWU.U", x, y)).toBe(67.5);
  });

  test("round millions are as coarse as small whole numbers", async () => {
    expect(await call("MWU.U", [1e6, 3e6, 2e6, 5e6], [4e6])).toBe(1);
  });
});

describe("shaping", () => {
  test("counts of -, + and ++ have three levels", async () => {
    expect(await call("RANKS.REPEAT", ["-", "+", "++"], [2, 1, 1])).toEqual(column([1, 1, 2, 3]));
  });

  test("a year beside the scale's heading heads the counts", async () => {
    expect(await call("RANKS.REPEAT", ["Answer", "No", "Yes"], [2023, 1, 2])).toEqual(column(["Group 2023", 1, 2, 2]));
  });

  test("recoding sees through double spaces and a code's format, and keeps a question on top", async () => {
    const words = ["Survey", "How was it?", "very  good", "bad"];
    expect(await call("RANKS.RECODE", words, ["Bad", "Very good"])).toEqual(column(["Survey", "How was it?", 2, 1]));
    expect(await call("RANKS.RECODE", [1, "999.0"], 999, "")).toEqual(column([1, ""]));
  });
});
