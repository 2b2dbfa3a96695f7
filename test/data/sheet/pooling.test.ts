// Nothing is pooled, averaged or compared on a guess. Expected values are the ones that each sheet was made from.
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
    const { asks, preview } = await read(sheet, { select: "C3" });
    expect([asks, preview.cells[1][0].use]).toEqual(["subject", "undecided"]);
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

  test("where IDs recur beside cells that were selected without their headings", async () => {
    const sheet = table(["Mouse", "Arm", "Gain"], times(3, ...numbers(8, 101)), arms, MANY);
    expect((await read(sheet, { select: "B2:C25" })).asks).toBe("subject");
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

test("a few decimal codes beside measurements are not a second group", async () => {
  const layers = numbers(48).map((i) => [2.3, 4, 6, 4][((i * i * i + 3 * i) % 11) % 4]);
  const sheet = table(["Vrex", "Qwil"], layers, [...MANY, ...MANY.map((x) => x / 2 + 0.013)]);
  expect((await read(sheet, NONE)).asks).toBe("compare");
});

test("one group's ratings that take two values are not codes for the other's", async () => {
  const sheet = table(["Blick", "Snorf"], [4, 2, 5, 3, 1, 3, 4, 2, 5], [1, 2, 2, 1, 2, 2, 2]);
  expect((await read(sheet)).asks).toBe("values");
});

test("IDs that start again in each group are not matched because a value is missing", async () => {
  const heights = MANY.map((height, i) => (i % 12 === 4 ? _ : height));
  const sheet = table(["Individual", "Vrex", "Height"], cycle(2, ...numbers(12)), times(12, "Blick", "Snorf"), heights);
  expect((await read(sheet, { select: "C3" })).asks).toBe("subject");
});

test("IDs beside ranges that were selected apart do not join them", async () => {
  const sheet = table(["Mouse", "Gain"], times(3, ...numbers(8, 101)), MANY);
  const seen = await read(sheet, { select: "B2:B10,B17:B25", compare: "blocks" }, NONE);
  expect(seen.values).toEqual([MANY.slice(0, 9), MANY.slice(15)]);
});

test("a few measurements with their unit are values, where nothing else is measured", async () => {
  const hours = [..."786877869687778876988776"].map(Number);
  const sheet = table(
    ["ID", "Group", "Sleep"],
    numbers(24),
    arms,
    hours.map((hour) => `${hour} h`),
  );
  expect((await read(sheet)).values).toEqual([hours.slice(0, 12), hours.slice(12)]);
});

test.each([
  ["Week", 14],
  ["Vrex", 2],
])("an animal's readings are not averaged unasked over %s, in no order and with gaps", async (heading, visits) => {
  const scrambled = (i) => (i * i * 7919) % 997;
  const rows = numbers(12 * visits, 0)
    .filter((i) => i % 5 !== 3 || (visits === 2 && i % 2 === 0))
    .sort((a, b) => scrambled(a) - scrambled(b))
    .map((i) => {
      const mouse = Math.floor(i / visits);
      return [`Mouse ${mouse + 1}`, mouse < 6 ? "Placebo" : "Drug", 1 + (i % visits), 20 + i / 7, 90 / (i + 1)];
    });
  const sheet = [["Mouse", "Arm", heading, "Weight", "Qwil"], ...rows];
  expect(roles(await read(sheet, { values: ["D"], compare: "B", subject: "A" }))).toEqual(["C"]);
});

test("named columns over blocks of replicates are not pooled", async () => {
  const block = (title, i) => [[title], ...numbers(3).map((n) => [`Replicate ${n}`, X[i + n], Y[i + n], Z[i + n]])];
  const sheet = [[_, "Blick", "Snorf", "Trask"], ...block("Control", 0), ...block("Treated", 3)];
  expect(roles(await read(sheet, { values: [..."BCD"], compare: "blocks" }, NONE))).toEqual(["1"]);
});

test("headings of two parts that span columns can be compared whole", async () => {
  const heads = ["Virus on", _, "Virus off", _, "Control on", _, "Control off"];
  const seen = await read([heads, [...X, 9.9]], { values: [..."ABCDEFGH"], compare: "1" }, NONE);
  expect(seen.values).toEqual([X.slice(0, 2), X.slice(2, 4), X.slice(4, 6), [X[6], 9.9]]);
  const byPart = await read(
    [heads, [...X, 9.9]],
    { values: [..."ABCDEFGH"], compare: "1", others: { 1.2: "each" } },
    NONE,
  );
  expect([byPart.names, byPart.outcomes.length]).toEqual([["Virus", "Control"], 2]);
});

test("groups and occasions in headings that span columns are asked about by their parts", async () => {
  const sheet = [
    ["WT before", _, "WT after", _, "KO before", _, "KO after"],
    [...X, 9.9],
  ];
  const chosen = { values: [..."ABCDEFGH"], compare: "1", ...NONE };
  const { open, card } = await read(sheet, chosen);
  expect(open.map(({ role }) => role)).toEqual(["1.1"]);
  expect(card.compare.offers.map(({ value }) => value)).not.toContain("1");
  expect((await read(sheet, chosen, "Only WT")).values).toEqual([X.slice(0, 2), X.slice(2, 4)]);
});

test("beside one part of headings that span columns, their plain name is the other part", async () => {
  const sheet = [
    ["WT liver", _, "KO liver", _, "WT brain", _, "KO brain"],
    [...X, 9.9],
  ];
  const chosen = { values: [..."ABCDEFGH"], compare: "1.2", ...NONE };
  expect(roles(await read(sheet, chosen))).toEqual(["1.1"]);
  expect((await read(sheet, chosen, { others: { 1: "each" } })).outcomes).toHaveLength(2);
  expect((await read(sheet, chosen, { others: { 1: "each", 1.1: "each" } })).outcomes).toHaveLength(2);
  expect((await read(sheet, chosen, { compare: "1", others: { 1.2: "ignore" } })).names).toHaveLength(4);
  expect((await read(sheet, chosen, { compare: "1", subject: "1.2" })).names).toEqual(["WT", "KO"]);
  expect((await read(sheet, chosen, { others: { 1: "=WT" } })).values).toEqual([X.slice(0, 2), X.slice(4, 6)]);
});

test("a few measurements with their unit are not taken for groups", async () => {
  const hours = [..."786877869687778876988776"].map((hour) => `${hour} h`);
  const sheet = table(["ID", "Sleep", "Gain"], numbers(24), hours, MANY);
  expect((await read(sheet, { values: ["C"] })).asks).toBe("compare");
});

test("IDs are seen beside each of some ranges that were selected apart", async () => {
  const sheet = table(["Mouse", "Arm", "Gain"], times(3, ...numbers(8, 101)), arms, MANY);
  expect(roles(await read(sheet, { select: "B1:C10,B14:C25", compare: "B" }))).toContain("subject");
});

test("beside a use of one part of a column's labels, the other part is compared", async () => {
  const sheet = table(["Sample", "Gain"], times(6, "WT liver", "KO liver", "WT brain", "KO brain"), MANY);
  const seen = await read(sheet, { compare: "A", others: { "A.2": "each" } }, NONE);
  expect(seen.values).toEqual([MANY.slice(0, 6), MANY.slice(6, 12)]);
});
