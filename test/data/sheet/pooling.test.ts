// Nothing is pooled, averaged or left out on a guess. Expected values are the ones that each sheet was made from.
import { _, cycle, down, ids, LATE, NONE, numbers, POST, PRE, read, table, times, X, Y, Z } from "./sheets";

const MANY = [...X, ...Y, ...Z, 10.2, 11.7, 9.9];
const arms = times(12, "Placebo", "Drug");
const roles = ({ open }) => open.map(({ role }) => role);

describe("another variable is asked about", () => {
  const tissues = [..."lsllllsllllsslsllsslslss"].map((letter) => (letter === "l" ? "Plonk" : "Gwerp"));
  const measures = [MANY, MANY.map((x) => 3 * x + 0.01), MANY.map((x) => 90 / x)];
  test.each([
    ["the only other label, however many measures", table(["Arm", "Vrex", "a", "b", "c"], arms, tissues, ...measures)],
    ["codes under a heading that names a group", table(["Arm", "F", "Gain"], arms, cycle(12, 0, 1), MANY)],
    [
      "doses with their unit, in no order",
      table(
        ["Arm", "Zinc", "Gain"],
        arms,
        tissues.map((name) => (name === "Plonk" ? "5 mM" : "20 mM")),
        MANY,
      ),
    ],
    [
      "experiments that hold several values of each group",
      table(["Arm", "Experiment", "Gain"], times(6, ..."abcd"), [...times(9, "growth"), ...times(15, "decay")], MANY),
    ],
    [
      "genotypes among many labels",
      table(
        ["Arm", "Vrex", "Gain", "Qwil", "Krad", "Flarn"],
        arms,
        [..."wwkwwwwwkwwwkwkkwwkwkwkk"].map((letter) => (letter === "w" ? "WT" : "KO")),
        MANY,
        ...[5, 7, 11].map((step) => numbers(24).map((i) => ((i * i) % step < 2 ? "Blick" : "Snorf"))),
      ),
    ],
  ])("%s", async (_name, sheet) => {
    expect(roles(await read(sheet, { select: "C3", values: ["C"], compare: "A" }, NONE))).toContain("B");
  });

  test("numbered columns that each subject has may be days", async () => {
    const rows = down(times(2, ...numbers(5, 11)), cycle(5, "Plonk", "Gwerp"), PRE, POST, LATE);
    const sheet = [["Qwil", "Vrex", 1, 2, 3], ...rows];
    expect(roles(await read(sheet, { values: ["C", "D", "E"], compare: "B", subject: "A" }))).toEqual(["1"]);
  });

  test("tables side by side, each with its own labels, are blocks", async () => {
    const sheet = [0, 1, 2].map((i) => ["abc"[i], X[i], Y[i], Z[i], _, "abc"[i], X[i + 3], Y[i + 3], Z[i + 3]]);
    expect(roles(await read(sheet, { select: "B2", compare: "A" }, NONE))).toContain("blocks");
  });

  test("short tables that were selected together are blocks", async () => {
    const pair = (name, i) => [[name, "Before", ...PRE.slice(i, i + 3)], [_, "After", ...POST.slice(i, i + 3)], []];
    const sheet = [...pair("a", 0), ...pair("b", 3)];
    expect((await read(sheet)).blocks).toHaveLength(2);
  });
});

describe("the subject is asked about", () => {
  test("where two experiments would be averaged to a pair", async () => {
    const sheet = table(["Experiment", "Arm", "Speed"], cycle(2, ...times(6, "MS130", "MS131")), arms, MANY);
    expect((await read(sheet, { select: "C3" })).asks).toBe("subject");
  });

  test("where replicate numbers recur in no order", async () => {
    const replicates = [..."312213311322123321113231"].map(Number);
    expect((await read(table(["Arm", "Replicate", "Speed"], arms, replicates, MANY), { select: "C3" })).asks).toBe(
      "subject",
    );
  });

  test("where only the labels suggest IDs, and they would be averaged", async () => {
    const sheet = table(["Vrex", "Before", "After"], times(2, ...ids("S", 5)), PRE, POST);
    expect((await read(sheet)).asks).toBe("subject");
  });

  test("where equal columns were picked from a table of records", async () => {
    const sheet = table(["Qwil", "Control", "Treated"], Z, X, [...Y].reverse());
    expect((await read(sheet, { select: "B:C" })).asks).toBe("subject");
  });

  test.each([
    ["Mouse", times(3, ...numbers(8, 101))],
    ["Vrex", times(2, ..."abcdefghijkl".split("").map((letter) => `Stream ${letter}x`))],
  ])("where IDs under %s recur outside the selection", async (heading, labels) => {
    const sheet = table(
      [heading, "Day", "Arm", "Gain"],
      labels,
      MANY.map((x) => x + 30),
      arms,
      MANY,
    );
    const chosen = { select: "C:D", values: ["D"], compare: "C" };
    expect(roles(await read(sheet, chosen))).toContain("subject");
    const half = new Set(labels).size / 2;
    expect((await read(sheet, chosen, { subject: "A" })).values.map(({ length }) => length)).toEqual([half, half]);
  });

  test("its answers tell blocks from columns", async () => {
    const sheet = down(ids("Day ", 7), X, Y, [], Z, X);
    const { card } = await read(sheet, { values: ["B", "C", "E", "F"], compare: "A" });
    expect(card.subject.offers.map(({ label }) => label)).toEqual(
      expect.arrayContaining(["Yes: each column is one subject", "Yes: each block is one subject"]),
    );
  });
});

describe("what is compared is asked, though the subjects differ", () => {
  test.each([
    ["columns picked from a larger table", table(["Qwil", "Blick", "Snorf"], Z, X, Y), "B:C"],
    [
      "numbers whose labels stand far to the left",
      table(["Line", "Flux", _, "Blick", "Snorf"], [..."aaabbbb"], X, [], Y, [...Z, 9.9])
        .slice(0, 8)
        .concat([
          [_, 3.3],
          [_, 4.1],
        ]),
      "D3",
    ],
    [
      "codes under a name that is also a group's",
      table(["Treatment", "Percent of WT"], [..."10011010011010"].map(Number), [...X, ...Y]),
      "A:B",
    ],
  ])("%s", async (_name, sheet, select) => {
    expect(roles(await read(sheet, { select }, NONE))).toContain("compare");
  });

  test("a sorted list is not taken for codes and dropped", async () => {
    const sorted = [3, 3, 3, 5, 5, 5, 6, 6, 8, 8];
    const sheet = table(
      ["Krad", "Qwil", "Blick", "Snorf"],
      PRE,
      sorted,
      [8, 11, 4, 9, 14, 5, 12, 6, 7, 3],
      [7, 2, 9, 13, 4, 6, 10, 5, 8, 11],
    );
    expect(roles(await read(sheet, { select: "B:D" }, NONE))).toContain("values");
  });

  test("groups of one value each are no test", async () => {
    const seen = await read([ids("Lot ", 5), X.slice(0, 5)], { values: [..."ABCDE"], compare: "columns" }, NONE);
    expect(seen.question).toBe(
      "No group has more than one value, so there is nothing to test. Change what is compared, or what is averaged.",
    );
  });
});

describe("every value is used", () => {
  const across = (labels) => labels.map((label, i) => [label, X[i], Y[i], Z[i]]);
  const byRow = (labels) => labels.map((_label, i) => [X[i], Y[i], Z[i]]);
  test.each([
    ["names after numbered names", ["IAC_5", "IAC_7", "IAC_11", "Iracema", "Mantiqueira"]],
    ["Q3 under Q2", ["Q1", "Q2", "Q3"]],
  ])("%s", async (_name, labels) => {
    const seen = await read(
      [[_, "I", "II", "III"], ...across(labels)],
      { values: [..."BCD"], compare: "A", others: { 1: "ignore" } },
      NONE,
    );
    expect(seen.values).toEqual(byRow(labels));
  });

  test("a first row whose label starts with ID", async () => {
    const rows = ["red", "blue", "green", "pink"].map((colour, i) => [
      `ID${i}R-${colour}`,
      X[i],
      Y[i],
      1,
      1,
      0,
      0,
      0,
      0,
    ]);
    const sheet = [["ID", "Before", "After", ..."abcdef"], ...rows];
    expect((await read(sheet, { values: ["B", "C"], compare: "columns", subject: "A" })).values).toEqual([
      X.slice(0, 4),
      Y.slice(0, 4),
    ]);
  });

  test("the first column of a table that runs across", async () => {
    const sheet = [
      ["Method", ...times(7, "FedAvg", "FedProx")],
      ["Gap", ...X, ...Y],
    ];
    expect((await read(sheet, { values: ["2"], compare: "1" }, NONE)).values).toEqual([X, Y]);
  });

  test.each(["B3", "N3"])("groups that empty columns pad, clicked at %s", async (select) => {
    const sheet = [[_, "WT", ...times(10, _), "KO"], ...down(ids("Day ", 7), X, Y, ...times(9, []), Z, X)];
    const seen = await read(sheet, { select, compare: "1", others: { A: "=Day 1" } }, NONE);
    expect(seen.values).toEqual([
      [X[0], Y[0]],
      [Z[0], X[0]],
    ]);
  });

  test("doses down the side are none of the values", async () => {
    const seen = await read(across([0, 10, 20, 50, 1000]), { values: [..."12345"], compare: "rows" }, NONE);
    expect(seen.values).toEqual(byRow(numbers(5)));
  });

  test("headings such as 4_1 have two parts", async () => {
    const sheet = [ids("4_", 3).concat(ids("5_", 3)), [...X.slice(0, 3), ...Y.slice(0, 3)]];
    expect(
      (await read(sheet, { values: [..."ABCDEF"], compare: "1.1", others: { 1.2: "ignore" } }, NONE)).values,
    ).toEqual([X.slice(0, 3), Y.slice(0, 3)]);
  });

  test("labels that recur over one row of values are no blocks", async () => {
    const sheet = [
      ["Tool", ..."abbabaabbaabab"],
      ["Time", ...X, ...Y],
    ];
    expect((await read(sheet, { values: ["2"], compare: "1" }, NONE)).values.flat()).toHaveLength(14);
  });
});

test("a total is left out, and so is an unknown word after it", async () => {
  const sheet = [
    ...table(["Barcode", "Before", "After"], numbers(10), PRE, POST),
    ["total", 1500, 1490],
    ["unmatched", 50, 60],
  ];
  expect((await read(sheet)).values).toEqual([PRE, POST]);
});

test("<Null> is no group", async () => {
  const sheet = table(["Group", "Height"], [...times(7, 1, 2), "<Null>", "<Null>"], [...X, ...Y, 9.1, 9.2]);
  expect((await read(sheet)).values).toEqual([X, Y]);
});

test("unheaded labels at the right, where the groups start again, are a variable", async () => {
  const genes = ["NRF2", ...times(5, _), "SYK", ...times(7, _)];
  const sheet = table(
    ["Arm", "Expression"],
    [...times(3, "Placebo", "Drug"), ...times(4, "Placebo", "Drug")],
    [...X, ...Y],
    genes,
  );
  expect(roles(await read(sheet, { select: "B3", compare: "A" }, NONE))).toEqual(["C"]);
});

test("a group's name is not taken from a column of its means", async () => {
  const sheet = table([_, "Ct", "Cq"], times(7, "Placebo", "Drug"), [...X, ...Y], times(7, 14.5, 16.25));
  expect((await read(sheet, { values: ["B"], compare: "A" }, NONE)).sentence).toBe(
    "Ct in 2 independent groups: Placebo and Drug.",
  );
});

test("one misspelt name among the chosen groups is asked about", async () => {
  const [sheet, chosen] = [table(["WT", "Het", "KO"], X, Y, Z), { groups: ["WT", "Hte", "KO"], ...NONE }];
  expect((await read(sheet, chosen)).question).toBe("The table has no group “Hte”.");
  expect((await read(sheet, chosen, "Compare WT and KO")).values).toEqual([X, Z]);
});

test("that one block's top row is data says nothing of another's headings", async () => {
  const doubtful = down([10, ...X], [20, ...Y]);
  const sheet = [...doubtful, [], [2019, 2020], ...down(Z, X)];
  const chosen = {
    select: "A1:B8,A10:B17",
    values: ["A", "B"],
    compare: "blocks",
    others: { columns: "ignore", 10: "ignore" },
    ...NONE,
  };
  expect((await read(sheet, chosen)).question).toBe("Are 10 and 20 in row 1 headings, or data?");
  expect((await read(sheet, chosen, "Data")).values.map(({ length }) => length)).toEqual([16, 14]);
});
