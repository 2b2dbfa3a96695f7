// An Excel that can group writes into one step of Undo, and that wants semicolons.
import { openSandbox, type Sandbox } from "./harness";
import { Pane } from "./harness/pane";

let sandbox: Sandbox;
let pane: Pane;
beforeAll(async () => {
  sandbox = await openSandbox({ excelApi: "1.20" });
  pane = new Pane(sandbox);
  await pane.select("Cities!A1:B10");
  await pane.sees("Des Moines: 9 values");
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
