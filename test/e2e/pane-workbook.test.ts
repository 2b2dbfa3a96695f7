// The pane against what a workbook can do to it: odd selections, and an Excel that refuses.
import { table } from "../data/sheet/sheets";
import { openSandbox, type Sandbox } from "./harness";
import { Pane } from "./harness/pane";

const ONE_SAMPLE = "One sample, with a given value";

let sandbox: Sandbox;
let pane: Pane;
beforeAll(async () => {
  sandbox = await openSandbox();
  pane = new Pane(sandbox);
});
afterEach(() => pane.setConditions({ isProtected: false, isChartSelected: false, failing: [] }));

test("one cell means the table around it, and an empty one brings an offer of example data", async () => {
  await pane.select("Comfort!A3");
  await pane.sees("Selected: Comfort!A1:B11");

  await pane.select("Comfort!K20");
  await pane.button("Insert example data").click();
  await pane.sees("Selected: 'Example data'!A1:B37");
  expect(await sandbox.read("A1:B37")).toEqual(await sandbox.read("Fitness!A1:B37"));
});

test("a Table is read to its own edges, and its columns with their headings", async () => {
  await sandbox.addSheet("Listed");
  await sandbox.write("A1", [
    ["a", "b", "beside"],
    [1.5, 4, 9],
    [null, null, null],
    [3, 2, 9],
    [2, 6, 9],
  ]);
  await sandbox.page.evaluate('void sandbox.model.Tables.Add(sandbox.rangeAt("A1:B5"), true)');
  await pane.select("A2");
  await pane.sees("Selected: Listed!A1:B5");
  await pane.select("B2:B5");
  await pane.sees("Selected: Listed!B1:B5");
  await pane.pick("What is compared?", ONE_SAMPLE);
  await pane.sees("One sample of 3 values: b.");
});

test("bold numbers are headings, and the user can overrule that and type names", async () => {
  await pane.useData(
    [
      [0, 10],
      [3, 5],
      [4, 8],
      [6, 7],
    ],
    "Doses",
  );
  await sandbox.page.evaluate('void (sandbox.rangeAt("A1:B1").Format.Font.Bold = true)');
  await pane.select("A:B");
  await pane.field("What was measured?").getByText("0 and 10").waitFor({ state: "attached" });
  await pane.sayIndependent();
  await pane.sees("Group 10: 3 subjects");
  await pane.button("How cells are read").click();
  await pane.field("Row 1 holds headings").uncheck();
  await pane.sees("Column B: 4 subjects, from 5 to 10");
  await pane.button("Undo my choices").click();
  await pane.sees("for you to say");
  await pane.sayIndependent();
  await pane.button("Groups and their names").click();
  await pane.field("Name for Group 0").fill("untreated");
  await pane.goTo("Result");
  expect(await pane.conclusion()).toMatch(/untreated .* Group 10/);
});

test("chosen groups and typed names stay with their data when the table is sorted", async () => {
  const rows = ["a", "a", "b", "b", "c", "c"].map((label, i) => [label, 1.5 * i]);
  await pane.useData(rows, "Sorted");
  await pane.button("Groups and their names").click();
  await pane.field("b").uncheck();
  await pane.sees("Left out: “b”.");
  await pane.field("Name for a").fill("lowest");
  await sandbox.write("A1", [["c", 9], ...rows.slice(0, -1).reverse()]);
  await pane.sees("c: 2 subjects, from 6 to 9");
  expect(await pane.groups()).toEqual(["lowest: 2 subjects, from 0.0 to 1.5", expect.stringMatching(/^c: /)]);
});

test("a selected chart gets a message", async () => {
  await pane.goTo("Data");
  await pane.setConditions({ isChartSelected: true });
  await pane.select("Cities!A1:B10");
  expect(await pane.sees("A chart or picture is selected")).toContain("Select the cells");
  expect(await pane.button("Next").isDisabled()).toBe(true);
});

test.each([
  ["a protected workbook", { isProtected: true }, /Review > Protect Workbook/],
  ["a write that fails at its last step", { failing: ["AddImage"] }, /could not write.*The workbook is as it was/],
])("%s gets a message, and leaves no sheet", async (_, conditions, message) => {
  await pane.showCitiesResult();
  const sheets = await sandbox.sheetNames();
  await pane.setConditions(conditions);
  await pane.button("Insert").click();
  await pane.sees(message);
  expect(await sandbox.sheetNames()).toEqual(sheets);
});

test("a change that raises no event is caught before Insert writes", async () => {
  await pane.showCitiesResult();
  await sandbox.page.evaluate('void sandbox.workbook.getSheetByName("Cities").setName("Towns")');
  await pane.button("Insert").click();
  expect(await pane.sees("Your data changed in the sheet")).toContain("Nothing was inserted");
  await pane.write("Insert");
  expect((await sandbox.read("A1:A160")).flat()).toContainEqual(expect.stringContaining("Des Moines: Towns!A2:A10."));
});

test("slow work shows progress, and can be cancelled and started again", async () => {
  await pane.useData([[1], [2], [3]], "Slow");
  await sandbox.page.evaluate(`{
    const { host } = sandbox;
    const execute = host.execute.bind(host);
    const gate = new Promise((resolve) => (window.openGate = resolve));
    host.execute = (batch) => gate.then(() => execute(batch));
  }`);
  await pane.select("A1:A2");
  await pane.panel.getByRole("progressbar", { name: "Reading the selection" }).waitFor();
  await pane.button("Cancel").click();
  await sandbox.page.evaluate("openGate()");
  await pane.button("Start again").click();
  await pane.sees("Selected: Slow!A1:A2");
  await pane.pick("What is compared?", ONE_SAMPLE);
  expect(await pane.sees("2 subjects, from")).toContain("from 1 to 2");
});

test("100,000 values are all read, and their plots stay small", async () => {
  // Shuffled, since a column that climbs in even steps would be taken for the numbers of the rows, and 1 and 0 on top
  // might be headings.
  const shuffled = Array.from({ length: 50_000 }, (_, i) => (7919 * (i + 1)) % 50_000);
  await pane.useData(shuffled.map((i) => [2 * i + 1, 2 * i]));
  await pane.sayIndependent();
  await pane.sees(/Column B: 50,000 subjects, from 0 to 99,?998/);
  await pane.goTo("Result");
  // The i-th x is above i of the y's, so U is 1 + 2 + … + 50,000.
  await pane.sees(/1,?250,?025,?000/);
  expect(await pane.panel.locator("figure svg *").count()).toBeLessThan(2000);
});

test("an error far down a table without blanks is still seen as one", async () => {
  const values = Array.from({ length: 25_000 }, (_, i) => (i % 977) / 7);
  await pane.useData(table(["Before", "After"], values, [...values.slice(1), "=1/0"]));
  await pane.sees("B25001 holds the error #DIV/0!");
});

test("rows added inside whole columns are taken in, and an edit that spoils the data leads back to them", async () => {
  await pane.useData(
    table(["Control", "Treated"], [3.5, 1.5, 4.5, 5.5, 2.5], [12.5, 14.5, 15.5, 11.5, 13.5]),
    "Growing",
  );
  await pane.select("Growing!A:B");
  await pane.sees("Treated: 5 subjects");
  await pane.goTo("Result");
  // Complete separation: 2/C(10, 5), and then 2/C(12, 6).
  await pane.sees("(p = 0.00794).");
  await sandbox.write("Growing!A7", [[0.5, 20.5]]);
  await pane.sees("(p = 0.00216).");
  await sandbox.write("Growing!A3", [["lost"]]);
  await pane.sees("A3 holds “lost”");
});

test("a doubt about the reading follows the data to the result", async () => {
  const scores = [5.1, 4.2, 6.3, 7.4, 3.5, 9.6, 8.8, 2.7, 6.6];
  await pane.useData([["Arm", "Score"], ...scores.map((score, i) => [i < 4 ? "ctl" : i < 8 ? "trt" : "trtt", score])]);
  await pane.sees("“trtt” has only one value");
  await pane.goTo("Result");
  await pane.sees(/cautions under Assumptions: what was read/);
});
