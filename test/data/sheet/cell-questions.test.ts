// Cells that are not plain numbers. Expected values are the sheets' own, picked by hand.
import { area, close, cycle, numbers, read, table, times, X, Y } from "./sheets";

const [arms, both] = [times(7, "Placebo", "Drug"), [...X, ...Y]];
const groups = (x, y) => table(["WT", "KO"], x, y);
const hidden = [area(groups(X, Y), { hiddenRows: [2, 3] })];
const visible = (values) => values.filter((_, i) => i !== 1 && i !== 2);
const colours = groups(["pale", "deep", "amber"], ["deep", "deep", "amber"]);
const lastRow = groups([...X, 11.44], [...Y, 10.1]);
const misspelt = table(["Arm", "Gain"], [...arms, "Drgu"], [...both, 9]);

test.each([
  ["hidden rows", hidden, /^2 rows of the data are hidden/, ["Use the visible"], [visible(X), visible(Y)]],
  ["hidden rows, kept", hidden, /hidden/, ["Use all rows"], [X, Y]],
  [
    "results beyond limits",
    groups([2, "<0.5", 4, "ND"], [3, 8, ">10", 1]),
    /^A3 holds “<0.5”, which is a result beyond a limit, as is “ND”/,
    ["Rank as tied, below", "Rank as tied, above"],
    [
      [2, 0.25, 4, 0.25],
      [3, 8, 20, 1],
    ],
  ],
  ["999", groups([...X, 999], Y), /^999 stands far from the other values, once/, ["Treat as missing"], [X, Y]],
  ["999 that is real", groups([...X, 999], Y), /^999/, ["It is a real value"], [[...X, 999], Y]],
  [
    "a death",
    table(["Arm", "Gain"], arms, ["died", ...both.slice(1)]),
    /^B2 holds “died”/,
    ["Treat as missing"],
    [X.slice(1), Y],
  ],
  [
    "words of one's own",
    colours,
    /Put them in order/,
    [{ order: ["pale", "amber", "deep"] }],
    [
      [1, 3, 2],
      [3, 3, 2],
    ],
  ],
  [
    "a last row that may be the means",
    lastRow,
    /^A9 holds 11.44, which may be the mean of the numbers above it/,
    ["It is a summary"],
    [X, [...Y, 10.1]],
  ],
  [
    "a last row that is data",
    lastRow,
    /may be the mean/,
    ["It is data"],
    [
      [...X, 11.44],
      [...Y, 10.1],
    ],
  ],
  ["a misspelt group", misspelt, /^“Drgu” occurs only once/, ["Leave it out"], [X, Y]],
])("%s", async (_name, sheet, question, answers, values) => {
  const first = await read(sheet);
  expect([first.asks, first.question, first.found]).toEqual(["cells", expect.stringMatching(question), undefined]);
  const seen = await read(sheet, ...answers);
  expect([seen.question, seen.values]).toEqual([undefined, close(values)]);
});

test("an undetermined cycle threshold is first offered the top rank", async () => {
  const sheet = table(["Arm", "Ct"], times(3, "WT", "KO"), ["Undetermined", 31.2, 32.5, 27.4, 28.8, 29.3]);
  expect((await read(sheet)).open[0].options[0].label).toBe("Rank as tied, above all the rest");
  expect((await read(sheet, "Rank as tied, above")).measure.standIns).toEqual({
    high: { text: "Undetermined", value: 65 },
  });
});

test("words with numbers are ordered by their numbers", async () => {
  const seen = await read(groups(["5 Excelente", "4 Buena", "2 Floja"], cycle(2, "2 Floja", "3 Regular")));
  expect([seen.values, seen.handling]).toEqual([
    [
      [5, 4, 2],
      [2, 3, 2, 3],
    ],
    ["Words were ranked by the numbers in them."],
  ]);
});

test.each([
  [
    "an error",
    groups(X, [1, { type: "Error", basicValue: "#DIV/0!" }, 3]),
    /^B3 holds the error #DIV\/0!/,
    { row: 2, column: 1 },
  ],
  [
    "a marked number in a row",
    [
      ["WT", ...X],
      ["KO", 1, "5.6*", 3],
    ],
    /^C2 holds “5.6\*”/,
    { row: 1, column: 2 },
  ],
  ["a separator that could be either", groups(X, [1, "1,234", 3]), /B3.*1,234.*separator/, { row: 2, column: 1 }],
  [
    "a share among counts",
    table(["Rating", "Count A", "Count B"], numbers(3), [1, 2.5, 3], [1, 2, 3]),
    /^B3 holds 2.5, but a count must be a whole number/,
    { row: 2, column: 1 },
  ],
])("%s is pointed to", async (_name, sheet, question, cell) => {
  const { open } = await read(sheet, sheet[0][0] === "Rating" ? { others: { A: "counts" } } : {});
  expect(open[0]).toMatchObject({ question: expect.stringMatching(question), cell });
});

test.each([[""], [" "], [false]])("listing %j as missing leaves the zeros in", async (mark) => {
  const { values } = await read(groups([0, ...X], Y), { missing: [mark] });
  expect(values).toEqual([[0, ...X], Y]);
});

test("a word is asked about after any number of quantities", async () => {
  const doses = (fraction) => Array.from({ length: 400 }, (_, i) => `${((i * 37) % 401) + fraction} mg`);
  const rows = table(["Control", "Treated"], doses(0.5), [...doses(0.25).slice(1), "died"]);
  expect((await read(rows, { subject: "none" })).asks).toBe("cells");
});

test("99 is no code where the rest of its column comes near it", async () => {
  const injuries = (high) =>
    table(["Plant", "Rate", "Injury"], cycle(2, ...times(3, "WT", "KO")), times(6, "Low", "High"), [
      2,
      5,
      0,
      99,
      10,
      4,
      ...high,
    ]);
  const choices = { values: ["C"], compare: "A", subject: "none", others: { B: "each" } };
  expect((await read(injuries([80, 95, 60, 90, 85, 97]), choices)).question).toBeUndefined();
  expect((await read(injuries([8, 9, 6, 12, 15, 7]), choices)).question).toMatch(/^99 stands far/);
  // The rest of the column is no percentage, and so another measure.
  expect((await read(injuries([80, 95, 160, 90, 85, 197]), choices)).question).toMatch(/^99 stands far/);
});

test.each([99, 999])("%d is asked about among values with units", async (code) => {
  const [control, treated] = [[...X, code], Y].map((column) => column.map((value) => `${value} mg`));
  expect((await read(groups(control, treated), { subject: "none" })).question).toMatch(`${code} stands far`);
});

test("a question about a last row names the others that its answer rules on", async () => {
  const block = (title) => [[title], ...groups(X, Y), [], [3.3, 4.4], []];
  const { question } = await read([...block("Liver"), ...block("Spleen")], {
    values: ["A", "B"],
    compare: "2",
    others: { blocks: "each" },
    subject: "none",
  });
  expect(question).toBe("A11 holds 3.3, which stands apart below the data. Your answer holds for A23 too.");
});

test("groups that the table lacks are asked about", async () => {
  expect((await read(groups(X, Y), { groups: ["Sham", "Drug"] })).question).toBe(
    "The table has no groups “Sham” and “Drug”.",
  );
  expect((await read(groups(X, Y), { groups: ["Sham", "Drug"] }, "Use all")).values).toEqual([X, Y]);
});
