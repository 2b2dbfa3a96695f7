// The pane while its user types in the grid.
import { openSandbox, type Sandbox } from "./harness";
import { Pane } from "./harness/pane";

let sandbox: Sandbox;
let pane: Pane;
beforeAll(async () => {
  sandbox = await openSandbox({ grid: "drawn" });
  pane = new Pane(sandbox);
});

test("it points to a bad cell, and carries on once that is corrected", async () => {
  await pane.useData(
    [
      ["a", "b"],
      [2.5, 4],
      [1, "5.6*"],
      ["=1/0", 6],
    ],
    "Bad",
  );
  await pane.sayIndependent();
  expect(await pane.sees("the error #DIV/0!")).toMatch(/^A4 holds/);
  expect(await pane.button("Next").isDisabled()).toBe(true);
  await sandbox.write("A4", [[3]]);
  expect(await pane.sees("“5.6*”")).toMatch(/^B3 holds/);
  await pane.button("Go to the cell").click();
  await sandbox.page.waitForFunction('sandbox.workbook.getActiveRange().getA1Notation() === "B3"');
  await sandbox.type("B3", "5.6");
  await pane.sees("b: 3 subjects, from 4 to 6");

  // The most extreme of the C(6, 3) = 20 splits has a two-sided p of 0.1.
  await pane.goTo("Assumptions");
  expect(await pane.check("Sample size")).toMatch(/Caution\s+.*cannot fall below 0.1,/);
  await pane.goTo("Result");
  expect(await pane.conclusion()).toMatch(/^These data are too few/);
});

test("while a cell is being edited the selection cannot be read, and afterwards it is", async () => {
  await pane.useData([[1], [2], [3]], "Editing");
  await pane.pick("What is compared?", "One sample, with a given value");
  await sandbox.page.evaluate("sandbox.workbook.startEditing()");
  await sandbox.page.waitForFunction("sandbox.workbook.isCellEditing()");
  // 14 is Office.js's number for a change of selection.
  await sandbox.page.evaluate('sandbox.host.raise(14, "Workbook", {})');
  await pane.sees("A cell is being edited");
  await sandbox.page.evaluate("sandbox.workbook.endEditingAsync(false)");
  expect(await pane.sees("3 subjects,")).toContain("from 1 to 3");
});

test("a cell being edited gets a message, and Insert works afterwards", async () => {
  await pane.showCitiesResult();
  const sheets = await sandbox.sheetNames();
  await pane.select("Cities!K2");
  await sandbox.page.evaluate("sandbox.workbook.startEditing()");
  await sandbox.page.waitForFunction("sandbox.workbook.isCellEditing()");
  await pane.button("Insert").click();
  await pane.sees("A cell is being edited. Press Enter or Esc");
  expect(await sandbox.sheetNames()).toEqual(sheets);
  await sandbox.page.evaluate("sandbox.workbook.endEditingAsync(false)");
  expect(await pane.write("Insert")).toBe("Mann–Whitney test");
});
