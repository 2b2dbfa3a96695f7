import { catalog } from "../../src/formulas/catalog";
import { exampleFormula } from "../../src/formulas/catalog/notation";
import { openSandbox, type Sandbox } from "./harness";

let sandbox: Sandbox;
beforeAll(async () => {
  sandbox = await openSandbox({ pane: "hidden", grid: "drawn" });
});

test("the sandbox says that it is not Excel, and opens on the textbook examples with live formulas", async () => {
  expect(await sandbox.page.locator("#banner").innerText()).toContain("This is not Excel");
  expect(await sandbox.sheetNames()).toEqual([
    "Fitness",
    "Cities",
    "Comfort",
    "Three groups",
    "Pairs",
    "Two factors",
    "Survey",
  ]);
  expect(await sandbox.read("Fitness!E3:E4")).toEqual([[243], [expect.closeTo(0.264484, 6)]]);
  // Every day in Des Moines is hotter than every day in Spokane: 1 of the C(17, 8) ways to split the days.
  expect(await sandbox.read("Cities!E3:E4")).toEqual([[72], [expect.closeTo(1 / 24310, 14)]]);
  expect(await sandbox.read("Comfort!E3:E6", "ValueTypes")).toEqual(Array(4).fill(["Double"]));
});

test("typed formulas give the textbook's and the paper's answers", async () => {
  await sandbox.type("E10", "=MWU.U(A2:A13,B2:B37)");
  // The paper's section 6: x x x x x y x y y y y y has U = 1, and four runs.
  await sandbox.write("H10", [
    [1, 6],
    [2, 8],
    [3, 9],
    [4, 10],
    [5, 11],
    [7, 12],
  ]);
  await sandbox.write("E11", [
    ['=MWU.TEST(A:A,B:B,"greater")'],
    ["=MWU.PEXACT(1,6,6)"],
    ["=RUNS.TEST(H10:H15,I10:I15)"],
  ]);
  expect((await sandbox.read("E10:E13")).flat()).toEqual([
    243,
    expect.closeTo(0.264484, 6),
    expect.closeTo(2 / 924, 14),
    expect.closeTo(62 / 924, 14),
  ]);
});

test("editing a datum changes the result", async () => {
  // 2.7 is above five of the town boys, and 20 is above all 36.
  await sandbox.type("Fitness!A13", "20");
  expect(await sandbox.value("E3")).toBe(243 - 5 + 36);
  await sandbox.write("A13", [[2.7]]);
  expect(await sandbox.value("E3")).toBe(243);
});

test("a bad cell gives #VALUE!, and selecting the formula shows a message that says where", async () => {
  await sandbox.write("Fitness!H20", [
    [1, 4],
    [2, 5],
    ["<0.01", 6],
  ]);
  await sandbox.write("Fitness!E20", [["=MWU.TEST(H20:H22,I20:I22)"]]);
  expect(await sandbox.value("E20")).toBe("#VALUE!");
  await sandbox.select("E20");
  await sandbox.page.locator("#message.error").waitFor();
  expect(await sandbox.page.locator("#message").innerText()).toMatch(/<0\.01.*H22|H22.*<0\.01/);
});

test("an error cell among the data is quoted, and a question with no answer is #N/A", async () => {
  await sandbox.addSheet("Errors");
  await sandbox.write("A1", [
    [1, "=MWU.U(A1:A2,{3;4})"],
    ["=1/0", "=MWU.CRIT(0.05,2,2)"],
  ]);
  expect(await sandbox.message("B1")).toMatch(/^#VALUE! (?=.*#DIV\/0!)(?=.*A2)/);
  expect(await sandbox.message("B2")).toMatch(/^#N\/A \w/);
});

test("a table spills, and one formula can feed another", async () => {
  await sandbox.addSheet("Spills");
  await sandbox.write("A1", [["=MWU.TABLE(3)"]]);
  expect(await sandbox.read("A1:D2")).toEqual([
    ["U", 1, 2, 3],
    [0, ...[1 / 4, 1 / 10, 1 / 20].map((p) => expect.closeTo(p, 14))],
  ]);

  await sandbox.write("G1", [
    ["a", 5],
    ["b", 1],
    ["a", 3],
    ["b", 4],
  ]);
  await sandbox.write("J1", [['=MWU.U(MWU.GROUP(H1:H4,G1:G4,"a"),MWU.GROUP(H1:H4,G1:G4,"b"))']]);
  expect(await sandbox.value("J1")).toBe(3);
});

const toSixDigits = (cell) => (typeof cell === "number" ? Number(cell.toPrecision(6)) : cell);

test("each example of the reference, entered as it is printed, gives the printed result", async () => {
  const SPILL_HEIGHT = 80;
  await sandbox.addSheet("Examples");
  await sandbox.write(
    "A1",
    catalog.flatMap((formula) => [[exampleFormula(formula)], ...Array(SPILL_HEIGHT - 1).fill([null])]),
  );
  const cells = await sandbox.read(`A1:Z${catalog.length * SPILL_HEIGHT}`);
  catalog.forEach(({ name, example }, i) => {
    const expected = (Array.isArray(example.result) ? example.result : [[example.result]]).map((row) =>
      row.map(toSixDigits),
    );
    const rows = cells
      .slice(i * SPILL_HEIGHT, (i + 1) * SPILL_HEIGHT)
      .map((row) => row.slice(0, expected[0].length).map(toSixDigits));
    expect({ name, rows }).toEqual({ name, rows: expect.arrayContaining(expected) });
  });
});

test("the check that the install guide gives has its printed answer", async () => {
  await sandbox.addSheet("Install");
  await sandbox.write("A1", [
    [1, 4, "=MWU.TEST(A1:A5, B1:B5)"],
    [2, 5, null],
    [3, 6, null],
  ]);
  // 2 of the C(6, 3) ways to split six values are this extreme.
  expect(await sandbox.value("C1")).toBeCloseTo(0.1, 14);
});

test("formulas need none of the pane's code, which loads when the ribbon button is pressed", async () => {
  const paneScripts = () => sandbox.requests.filter((path) => path.includes("/scripts/pane."));
  expect(paneScripts()).toEqual([]);
  await sandbox.page.getByRole("button", { name: "Exact Ranks" }).click();
  await sandbox.pane.getByRole("tab", { name: "Analyze" }).waitFor();
  expect(paneScripts()).toHaveLength(1);
});

test("the sandbox refuses an API that is newer than the manifest requires", async () => {
  const code = await sandbox.pane.evaluate(() =>
    // ExcelApi 1.13
    Excel.run(async (context) => void context.workbook.getSelectedRange().getDirectDependents()).catch(
      (error) => error.code,
    ),
  );
  expect(code).toBe("ApiNotFound");
});
