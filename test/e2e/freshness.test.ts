// Inserted reports while their data are sorted, filtered and edited, and Refresh. The p-values are counted by hand.
import { ids, table, times } from "../data/sheet/sheets";
import KEPT_ROW from "../fixtures/kept-row-1.json";
import { near } from "../oracles/expectations";
import { openSandbox, type Sandbox } from "./harness";
import { Pane } from "./harness/pane";

let sandbox: Sandbox;
let pane: Pane;
beforeAll(async () => {
  sandbox = await openSandbox({ paneWidth: 320 });
  pane = new Pane(sandbox);
});
afterEach(() => pane.setConditions({ calculationMode: "Automatic", areSheetsProtected: false }));

/** One KO outweighs one WT, so U = 1. Of the C(8, 4) = 70 splits, 2 have a U of 1 or less, and 1 a U of 0. */
const WEIGHTS = [24.5, 27.1, 25.2, 22.9, 20.3, 23.4, 21.8, 19.6];
const MICE = table(["Genotype", "Weight (g)"], times(4, "WT", "KO"), WEIGHTS);

const onSheet = (name: string, address: string) => `'${name}'!${address}`;
const inGrid = (code: string) => sandbox.page.evaluate(`void sandbox.workbook.${code}`);

/** A report's warnings, how many of its headings are marked, its conclusion, and the p of its full report. */
async function look(report: string) {
  const cells = await sandbox.read(onSheet(report, "A1:B110"));
  return {
    warning: `${cells[1][0]}${cells[2][0]}`,
    isMarked: cells.some(([text]) => String(text).startsWith("Out of date: ")),
    conclusion: cells[5][0],
    p: cells.find(([label]) => label === "p-value")?.[1],
  };
}

const current = (p: number) => ({ warning: "", isMarked: false, p: near(p) });
const outOfDate = (warning = "The data have changed") => ({
  warning: expect.stringContaining(warning),
  isMarked: true,
});

async function insert(as: "Live formulas" | "Values") {
  await pane.goTo("Result");
  await pane.conclusion();
  return pane.write("Insert", as);
}

/** Resolves with what the pane then says. */
async function refresh(report: string) {
  await sandbox.select(onSheet(report, "A1"));
  await pane.button("Refresh").click();
  const bar = pane.panel.getByRole("region", { name: "This report" });
  return bar.getByText(/Refreshed from|left as it is|could not/).innerText();
}

test("a live report and one of values stay right under a sort and a filter, and notice an edit", async () => {
  await pane.useData(MICE, "Mice");
  const [live, fixed] = [await insert("Live formulas"), await insert("Values")];
  const both = async () => [await look(live), await look(fixed)];
  expect(await both()).toMatchObject([current(4 / 70), current(4 / 70)]);

  await sandbox.sort("Mice!A2:B9", 1);
  expect((await sandbox.read("Mice!A2:B2"))[0]).toEqual(["KO", 19.6]);
  expect(await both()).toMatchObject([current(4 / 70), current(4 / 70)]);
  await sandbox.setHidden(true, "Mice!A3:A4");
  expect(await both()).toMatchObject([current(4 / 70), current(4 / 70)]);
  await sandbox.setHidden(false, "Mice!A3:A4");

  // One column alone, which gives the mice other genotypes.
  await sandbox.sort("Mice!A2:A9", 0);
  expect(await both()).toMatchObject([
    { ...outOfDate(), p: near(2 / 70) },
    { ...outOfDate(), p: near(4 / 70) },
  ]);
  await sandbox.write("Mice!A1", MICE);
  expect(await both()).toMatchObject([current(4 / 70), current(4 / 70)]);
  await sandbox.write("Mice!B1", [["Length"]]);
  expect(await both()).toMatchObject([outOfDate(), outOfDate()]);
});

test("groups that only the mice's names tell give a report of values, which a sort leaves right", async () => {
  await pane.useData(
    table(["Mouse", "Weight (g)"], [...ids("WT", 6), ...ids("KO", 6)], [26, 28, ...WEIGHTS, 18, 19]),
    "Named",
  );
  const report = await insert("Live formulas");
  expect((await sandbox.read("A1:A60")).flat()).toContainEqual(expect.stringMatching(/^Fixed values from .*\. \w/));
  await sandbox.sort("Named!A2:B13", 1);
  // U is still 1, of C(12, 6) = 924 splits.
  expect(await look(report)).toMatchObject(current(4 / 924));
  await sandbox.write("Named!A2", [["WT7"]]);
  expect(await look(report)).toMatchObject(outOfDate());
});

test("a sort puts the report of a sequence out of date", async () => {
  await pane.useData(table(["Toss"], [..."HTHTHTHT"]), "Tosses");
  await pane.pick("What is compared?", "Nothing: is their order random?");
  const [live, fixed] = [await insert("Live formulas"), await insert("Values")];
  expect([await look(live), await look(fixed)]).toMatchObject([current(4 / 70), current(4 / 70)]);
  await sandbox.sort("Tosses!A2:A9", 0);
  expect([await look(live), await look(fixed)]).toMatchObject([outOfDate(), outOfDate()]);
});

test("a report of the visible rows notices another filter, and the pane follows filters, sorts and formulas", async () => {
  await sandbox.addSheet("Scale");
  await sandbox.write("A1", [[23.4]]);
  await pane.useData([...MICE.slice(0, 6), ["KO", "=Scale!$A$1"], ...MICE.slice(7), ["KO", 30]], "Filtered");
  await sandbox.setHidden(true, "A10");
  await pane.button("Use the visible rows only").click();
  const report = await insert("Live formulas");
  expect(await look(report)).toMatchObject(current(4 / 70));

  await sandbox.setHidden(true, "Filtered!A7");
  await pane.sees(/n = 3\) for KO/);
  expect(await look(report)).toMatchObject(outOfDate("others are visible now"));
  await sandbox.setHidden(false, "Filtered!A7");
  expect(await look(report)).toMatchObject(current(4 / 70));

  await sandbox.write("Scale!A1", [[22]]);
  await pane.sees("(p = 0.0286)");
  expect(await refresh(report)).toBe("Refreshed from Filtered!A1:B10.");
  expect(await look(report)).toMatchObject(current(2 / 70));
  await sandbox.sort("Filtered!B2:B10", 0);
  await pane.sees(/(higher for KO than for WT|lower for WT than for KO) \(p = 0.0286/);
});

test("Refresh redoes a report in its place after reopening, with its groups in their order", async () => {
  await pane.useData(MICE, "Litter");
  await pane.goTo("Question");
  await pane.choose("values for WT tend to be higher than for KO");
  await pane.goTo("Result");
  await pane.choose("AMA");
  const report = await insert("Live formulas");
  const [figure] = await sandbox.page.evaluate("sandbox.rangeAt('A1').Worksheet.Shapes._items().map((s) => s._base64)");
  await sandbox.write("Z7", [["my note"]]);

  await sandbox.sort("Litter!A2:B9", 1);
  await sandbox.write("Litter!A10", [["WT", 28]]);
  expect((await look(report)).warning).toContain("There are rows after the data");
  await inGrid('getSheetByName("Litter").insertRowsBefore(0, 2).setName("Second litter")');
  await sandbox.setHidden(true, "'Second litter'!A5");
  await sandbox.restartAddIn();

  const sheets = await sandbox.sheetNames();
  expect(await refresh(report)).toMatch(/^Refreshed from 'Second litter'!A3:B12, hidden rows included\./);
  expect(await pane.flaws()).toEqual([]);
  expect(await sandbox.sheetNames()).toEqual(sheets);
  // U is still 1, now of C(9, 4) = 126 splits, and on one side.
  expect(await look(report)).toMatchObject({
    ...current(2 / 126),
    conclusion: "There is evidence that Weight tended to be lower for KO than for WT (p = 0.0159).",
  });
  expect((await sandbox.read("A1:A30")).flat()).toContainEqual(expect.stringMatching(/n\s=\s5.*one-sided P\s=\s\.02/));
  const figures = await sandbox.page.evaluate("sandbox.rangeAt('A1').Worksheet.Shapes._items().map((s) => s._base64)");
  expect([figures.length, figures[0] === figure, await sandbox.value("Z7")]).toEqual([1, false, "my note"]);
  expect(await refresh(report)).toMatch(/included\.$/);
});

test("Refresh leaves a sheet that was typed in, and refuses data that have become others", async () => {
  await pane.useData(MICE, "Typed");
  const report = await insert("Values");
  await sandbox.write("A6", [["My own conclusion."]]);
  await sandbox.write("Typed!B7", [[22]]);
  const said = await refresh(report);
  expect(said).toContain(`“${report}” has been typed in or rearranged, so it was left as it is`);
  const second = /new sheet “(.*)”/.exec(said)![1];
  expect([await look(report), await look(second)]).toMatchObject([
    { conclusion: "My own conclusion.", p: near(4 / 70) },
    current(2 / 70),
  ]);

  await sandbox.write("Typed!B1", [["Tail (mm)"]]);
  expect(await refresh(second)).toMatch(
    /^For what was measured, this report has “Weight”, but the cells now give “Tail”\./,
  );
  await inGrid('deleteSheet(sandbox.workbook.getSheetByName("Typed"))');
  expect(await look(second)).toMatchObject({ warning: expect.stringContaining("deleted"), isMarked: false });
  expect(await refresh(second)).toMatch(/have been deleted.* Data step/);
});

test("without the add-in's answers nothing is called out of date, and manual calculation is named", async () => {
  await pane.useData(MICE, "Waiting");
  await pane.setConditions({ calculationMode: "Manual" });
  const report = await insert("Live formulas");
  await pane.sees("Calculation is set to manual");
  expect((await look(report)).warning).toMatch(/^Calculation was manual .* F9/);

  // From here on every formula of the add-in stays busy.
  await sandbox.page.evaluate("sandbox.calls.reset()");
  const top = async () => (await sandbox.peek("A2:A6")).flat().map(String);
  await sandbox.page.waitForFunction("sandbox.rangeAt('A1:A60').ValueTypes.flat().includes('Error')");
  expect(await top()).toMatchObject({ 0: "", 4: expect.stringMatching(/^There is not enough/) });
  await sandbox.write("Waiting!B2", [[1]]);
  await sandbox.page.waitForFunction("sandbox.rangeAt('A2').Values[0][0] !== ''");
  expect(await top()).toMatchObject({
    0: expect.stringContaining("may be out of date"),
    4: expect.stringMatching(/^There/),
  });
  await sandbox.restartAddIn();
  expect(await look(report)).toMatchObject(outOfDate());
});

test("a row in format 1 is refreshed, from a clicked cell too, and a protected sheet is left alone", async () => {
  await sandbox.addSheet("Stored");
  await sandbox.write(
    "A1",
    table(["Genotype", "Weight (g)", "Age"], times(4, "WT", "KO"), WEIGHTS, [30, 31, 34, 39, 46, 55, 66, 79]),
  );
  await sandbox.addSheet("Kept");
  await sandbox.write("A5", [KEPT_ROW]);
  await sandbox.select("Stored!B3");
  await pane.setConditions({ areSheetsProtected: true });
  expect(await refresh("Kept")).toContain("“Kept” is protected, so it was left as it is");
  expect(await look("Kept (2)")).toMatchObject(current(2 / 70));
  await pane.setConditions({ areSheetsProtected: false });

  await pane.goTo("Data");
  await sandbox.select("Stored!B3");
  await pane.sees("Selected: Stored!");
  const report = await insert("Live formulas");
  await inGrid('getSheetByName("Stored").insertColumnsBefore(1, 1)');
  await sandbox.write("Stored!B1", table(["Cage size"], [3.5, 4.5, 5, 6, 7.5, 8, 9, 12]));
  await sandbox.write("Stored!D2", [[99]]);
  expect(await look(report)).toMatchObject(current(4 / 70));
  await sandbox.write("Stored!C7", [[22]]);
  expect(await refresh(report)).toMatch(/^Refreshed from Stored!A1:C9\./);
  expect(await look(report)).toMatchObject(current(2 / 70));
});
