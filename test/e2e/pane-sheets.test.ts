// Whole sheets through the Data step to a live report, which must give the pane's p. The values are from R 4.2.2.
import { _, cycle, ids, numbers, POST, PRE, table, times, X, Y } from "../data/sheet/sheets";
import { near } from "../oracles/expectations";
import { openSandbox, type Sandbox } from "./harness";
import { Pane } from "./harness/pane";

let sandbox: Sandbox;
let pane: Pane;
beforeAll(async () => {
  // Where a blank reaches a formula as 0, a careless recipe would show.
  sandbox = await openSandbox({ paneWidth: 320, blanksAsZero: true });
  pane = new Pane(sandbox);
});

/** coin's exact wilcox_test of X against Y. */
const X_AGAINST_Y = 0.0238927738927739;
const [ARMS, BOTH] = [times(7, "Placebo", "Drug"), [...X, ...Y]];

async function expectLiveP(p: number) {
  await pane.goTo("Result");
  expect(await pane.conclusion()).toContain(`p = ${Number(p.toPrecision(3))}`);
  const report = await pane.write("Insert", "Live formulas");
  const cells = await sandbox.read("A1:B160");
  expect(cells.find(([label]) => label === "p-value")[1]).toEqual(near(p));
  // Neither the warning of changed data, nor that of missed rows.
  expect([cells[1][0], cells[2][0]]).toEqual(["", ""]);
  return report;
}

test("one cell of a table with a title and a formula below; a row that is added is noticed", async () => {
  await sandbox.addSheet("Trial");
  await sandbox.write("A1", [
    ["Trial 2", _, _],
    ...table(["No.", "WT", "KO"], numbers(7), X, Y),
    [_, "=MAX(B3:B9)", "=MAX(C3:C9)"],
  ]);
  await pane.select("B4");
  await pane.sees("2 independent groups: WT and KO.");
  await pane.sees("Left out as not data: row 10 (MAX).");
  const report = await expectLiveP(X_AGAINST_Y);
  await sandbox.write("Trial!B11", [[12]]);
  expect(await sandbox.value(`'${report}'!A3`)).toContain("rows after the data that this report leaves out");
});

test("a question blocks Next; replicates of one week are averaged, and hidden rows left out", async () => {
  const rows = ids("m", 14).flatMap((id, i) => [
    [id, ARMS[i], 0, BOTH[i] - 1],
    [id, ARMS[i], 0, BOTH[i] + 1],
    [id, ARMS[i], 8, 20],
  ]);
  await pane.goTo("Data");
  await sandbox.addSheet("Weeks");
  await sandbox.write("A1", [["Mouse", "Arm", "Week", "Weight (g)"], ["m1", "Placebo", 0, 1], ...rows]);
  await sandbox.page.evaluate("void sandbox.workbook.getActiveSheet().hideRows(1, 1)");
  await pane.select("A:D");
  await pane.sees("Selected: Weeks!A1:D44");
  await pane.use("Week", "Only Week 0");
  await pane.sees("1 row of the data is hidden");
  expect(await pane.button("Next").isDisabled()).toBe(true);
  expect(await pane.flaws()).toEqual([]);
  await pane.button("Use the visible rows only").click();
  await pane.sees("Weight in 2 independent groups, by Arm: Placebo and Drug.");
  await pane.goTo("Assumptions");
  expect(await pane.check("How the data were prepared")).toContain(
    "the mean of the readings was used (28 readings from 14 mice).",
  );
  await expectLiveP(X_AGAINST_Y);
});

test("long pairs are matched by ID, and one that lacks its match is named", async () => {
  const subjects = [...ids("P", 11), ...ids("P", 11).reverse()];
  await pane.useData(
    table(["Patient", "Time", "SBP"], subjects, times(11, "Before", "After"), [...PRE, 140, _, ...[...POST].reverse()]),
  );
  await pane.sees("SBP of 10 patients, each measured Before and After, matched by Patient.");
  await pane.sees("A value is missing for patient P11.");
  // coin's exact wilcoxsign_test, with zero.method = "Wilcoxon".
  await expectLiveP(0.2109375);
});

test("lists side by side are averaged, each by its own IDs", async () => {
  const twice = (values: number[]) => values.flatMap((value) => [value - 1, value + 1]);
  await pane.useData(
    table(["Mouse", "WT", "Mouse", "KO"], times(2, ...ids("a", 7)), twice(X), times(2, ...ids("b", 7)), twice(Y)),
  );
  await pane.choose(/^No.* each Mouse is /);
  await expectLiveP(X_AGAINST_Y);
});

test("a last value that is kept, though it equals the mean, gives a report of values", async () => {
  await pane.useData(table(["WT", "KO"], [...X, 11.44], [...Y, 10.1]));
  await pane.button("It is data").click();
  await pane.goTo("Result");
  await pane.write("Insert", "Live formulas");
  const cells = await sandbox.read("A1:B160");
  expect(cells.find(([label]) => label === "p-value")[1]).toEqual(near(0.00947940947940948));
  expect(cells.flat()).toContainEqual(expect.stringMatching(/^Fixed values .* A formula would refuse/));
});

test("groups across, with a result below a limit", async () => {
  await pane.useData([
    ["Sham", ...X, _],
    ["Lesion", "<8.5", _, ...Y.slice(1)],
  ]);
  await pane.sayIndependent();
  await pane.button("Rank as tied, below all the rest").click();
  await expectLiveP(X_AGAINST_Y);
});

test("counts of words that the user puts in order, by keyboard", async () => {
  await pane.useData(table(["Response", "Drug", "Placebo"], ["Cured", "Dead", "Ill"], [4, 0, 1], [0, 3, 2]));
  await pane.pick("What is compared?", "The columns: Drug and Placebo");
  await pane.sayIndependent();
  await pane.use("Response", "The cells count how often each occurs");
  await pane.button("Move Cured down").focus();
  await sandbox.page.keyboard.press("Enter");
  await sandbox.page.keyboard.press("Enter");
  await pane.button("Use this order").click();
  await pane.sees("Words were ranked as Dead = 1, Ill = 2 and Cured = 3.");
  // The four cures go with one of the three who are ill in 3 of the C(10, 5) = 252 splits, and no split is more extreme.
  await expectLiveP(6 / 252);
});

test.each([
  [
    "in columns",
    table(["Arm", "Q1", "Q2", "Q3"], [...ARMS].reverse(), BOTH, cycle(2, ...X), BOTH),
    "The columns",
    "Q3",
  ],
  [
    "in rows",
    [["Gene", ...ids("WT_", 7), ...ids("KO_", 7)], ...ids("Gene", 25).map((gene) => [`${gene}a`, ...BOTH])],
    "Gene",
    "Gene25a",
  ],
])("many outcomes %s", async (layout, rows, outcomes, last) => {
  await pane.useData(rows);
  if (layout === "in columns") await pane.pick("What was measured?", "Q1, Q2 and Q3");
  await pane.use(outcomes, "Test each one separately");
  await pane.sees("outcomes in 2 independent groups");
  await pane.goTo("Result");
  await pane.conclusion();
  await pane.write("Insert", "Live formulas");
  const cells = await sandbox.read("A1:B160");
  const formulaRow = (await sandbox.read("A1:A160", "Formulas")).findIndex(([cell]) =>
    /^=MWU\.EACH/.test(String(cell)),
  );
  expect(cells.slice(formulaRow).find(([name]) => name === last)[1]).toEqual(near(X_AGAINST_Y));
  expect([cells[1][0], cells[2][0]]).toEqual(["", ""]);
});
