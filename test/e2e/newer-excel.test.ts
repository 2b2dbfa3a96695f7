// An Excel that can group writes into one step of Undo, counts its days from 1904, and wants semicolons.
import { openSandbox, type Sandbox } from "./harness";
import { Pane } from "./harness/pane";

let sandbox: Sandbox;
let pane: Pane;
beforeAll(async () => {
  sandbox = await openSandbox({ excelApi: "1.20" });
  pane = new Pane(sandbox);
  await pane.select("'Three groups'!A1");
  await pane.sees("in 3 independent groups");
  await pane.goTo("Result");
  await pane.conclusion();
});

const undoSteps = (): Promise<number> => sandbox.page.evaluate("sandbox.host.undo.steps");

test("an Insert is one step of Undo", async () => {
  await pane.write("Insert");
  expect(await undoSteps()).toBe(1);
});

test("where Excel refuses the group, the sheet is still written, whole and once", async () => {
  await pane.setConditions({ cannotUndoPictures: true });
  const before = await sandbox.sheetNames();
  const name = await pane.write("Insert");
  expect(await sandbox.sheetNames()).toEqual([...before, name]);
  expect(await pane.pictures()).toHaveLength(1);
  expect(await undoSteps()).toBeGreaterThan(2);
});

test("dates from 1904 are named and written up as their cells show them, and inserted unchanged", async () => {
  await pane.setConditions({ countsFrom1904: true, cannotUndoPictures: false });
  await pane.goTo("Data");
  await sandbox.addSheet("Dates");
  // Day 39267 from 1904 is 5 July 2011, in Microsoft's own example.
  const rows = [0, 3, -2, 9, 14, 12].map((days, i) => [i < 3 ? "Treated" : "Control", 39267 + days]);
  await sandbox.write("A1", [["Group", "Flowering"], ...rows]);
  await sandbox.page.evaluate('sandbox.rangeAt("B2:B7").NumberFormat = "yyyy-mm-dd"');
  await pane.select("A1:B7");
  await pane.sees("2011-07-03");
  await pane.goTo("Result");
  await pane.sees("median of 2011-07-05");
  await pane.write("Insert", "Values");
  const [values, formats] = [
    (await sandbox.read("A1:F30")).flat(),
    (await sandbox.read("A1:F30", "NumberFormat")).flat(),
  ];
  expect(formats[values.indexOf(39267)]).toBe("yyyy-mm-dd");
});

test("an example is shown with semicolons, and can be inserted live", async () => {
  await pane.setConditions({ decimalSeparator: "," });
  await pane.openTab("Formulas");
  await pane.field("Search formulas").fill("signed rank critical");
  await pane.button(/^SIGNRANK\.CRIT/).click();
  await pane.sees("=SIGNRANK.CRIT(0,05; 10)");
  await pane.button("Insert example").click();
  await pane.sees("The example is in A3 of the new sheet “SIGNRANK.CRIT”.");
  // The two-sided 5% point for ten pairs, as in printed tables of the signed-rank statistic.
  expect(await sandbox.value("A3")).toBe(8);
});
