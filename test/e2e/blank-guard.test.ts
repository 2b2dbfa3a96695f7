import { catalog } from "../../src/formulas/catalog";
import { takesRange } from "../../src/excel/functions/metadata";
import { openSandbox, type Sandbox } from "./harness";

const SHEET = "'Bob''s data'";
const DATA = [
  ["before", "after", "group", "count", "p"],
  [0, 2, "a", 2, 0.01],
  [3, null, "b", 0, null],
  [null, 7, "a", null, 0],
  [5, 0, "b", 1, 0.2],
  [-1, 9, "a", null, null],
  [4, 6.5, null, 3, 0.03],
  [1, 8, "b", 1, null],
  [null, 11, "a", null, null],
];
/** Columns G to J: values, two factors, and a subject for each pair of rows. */
const TWO_FACTORS = [0, 4, 2, 7, null, 5, 1, 3, 0, 9, 6].map((value, i) => [
  value,
  "ab"[i % 2],
  i < 6 ? "c" : "d",
  `s${i >> 1}`,
]);
const [x, y, labels, values, first, second, ids] = ["A", "B", "C", "G", "H", "I", "J"].map(
  (column) => `${SHEET}!${column}1:${column}12`,
);
const table = `${SHEET}!A1:B12`;
const OWN_ARGUMENTS = {
  "MWU.GROUP": `${x},${labels},"a"`,
  "RANKS.RECODE": `${x},3,30`,
  "RANKS.REPEAT": `${x},${SHEET}!D1:D12`,
  "RANKS.PIVOT": `${x},${labels}`,
  "FRIEDMAN.EACH": `${values},${first},${ids}`,
  "STRATIFIED.TEST": `${values},${first},${second}`,
  "STRATIFIED.REPORT": `${values},${first},${second}`,
  "TWOWAY.EFFECTS": `${values},${first},${second}`,
  "RANKS.ADJUST": `${SHEET}!E1:E12`,
};
const BY_FIRST_PARAMETER = { x: `${x},${y}`, table, values: `${table},${labels}` };
const argumentsOf = ({ name, parameters }) => OWN_ARGUMENTS[name] ?? BY_FIRST_PARAMETER[parameters[0].name];
const formulas = catalog.filter(takesRange).map((formula) => `=${formula.name}(${argumentsOf(formula)})`);
const SPILL_ROWS = 60;
const SPILLS = `A1:P${SPILL_ROWS * formulas.length}`;

let sandbox: Sandbox;

async function setBlanksAsZero(isOn) {
  await sandbox.page.getByLabel("Blanks as 0").setChecked(isOn);
  await sandbox.settle();
}

beforeAll(async () => {
  sandbox = await openSandbox({ pane: "hidden" });
  await sandbox.page.getByText("For testing").click();
  await sandbox.addSheet("Bob's data");
  await sandbox.write("A1", DATA);
  await sandbox.write("G1", TWO_FACTORS);
});

test("every formula that takes a range gives the same answer whether blanks arrive as null or as 0", async () => {
  await sandbox.addSheet("All");
  await sandbox.write(
    "A1",
    formulas.flatMap((formula) => [[formula], ...Array(SPILL_ROWS - 1).fill([null])]),
  );
  const expected = await sandbox.read(SPILLS);
  const types = await sandbox.read(SPILLS, "ValueTypes");
  expect(formulas.filter((_, i) => !["Double", "String"].includes(types[SPILL_ROWS * i][0]))).toEqual([]);

  const lookUps = await sandbox.blankLookUps();
  await setBlanksAsZero(true);
  expect(await sandbox.read(SPILLS)).toEqual(expected);
  expect(await sandbox.blankLookUps()).toBeGreaterThan(lookUps);
  expect(await sandbox.value("Fitness!E3")).toBe(243);
});

test("real zeros still count: in ranges, whole columns and constants", async () => {
  await setBlanksAsZero(true);
  await sandbox.addSheet("Zeros");
  // Against y = 2, 7, 0, 9, 6.5, 8, 11, the x's 0, 3, 5, -1, 4 and 1 win 0.5 + 2 + 2 + 0 + 2 + 1 pairs.
  await sandbox.write("A1", [[`=MWU.U(${x},${y})`, `=MWU.U(${SHEET}!A:A,${SHEET}!B:B)`, `=MWU.U({0;0},${y})`]]);
  expect(await sandbox.read("A1:C1")).toEqual([[7.5, 7.5, 1]]);
});

test("a range too long for one read is put together from several", async () => {
  await setBlanksAsZero(true);
  await sandbox.addSheet("Long");
  await sandbox.write("A1", [[0], [null], [1]]);
  await sandbox.write("Z4000", [[0], [null], [null], [0], [2]]);
  // 104,104 cells, of which five are numbers above -1.
  await sandbox.write("Zeros!E1", [["=MWU.U(Long!A1:Z4004,{-1})"]]);
  expect(await sandbox.value("Zeros!E1")).toBe(5);
});

test("where the sheet cannot be read, the cell says so and shows no number", async () => {
  await setBlanksAsZero(true);
  await sandbox.page.evaluate(`{
    const { Worksheets } = sandbox.model;
    const original = Worksheets.GetItemOrNullObject;
    Worksheets.GetItemOrNullObject = () => {
      Worksheets.GetItemOrNullObject = original;
      throw new Error("Excel is out of memory.");
    };
  }`);
  await sandbox.write("Zeros!A3", [[`=MWU.TEST(${x},${y})`]]);
  expect(await sandbox.message("Zeros!A3")).toMatch(/^#VALUE! .*blank cells in 'Bob''s data'!A1:A12.*out of memory/);
});

test("once Excel has sent a blank as null, zeros cost no look-up", async () => {
  await setBlanksAsZero(false);
  const lookUps = await sandbox.blankLookUps();
  await sandbox.write("Zeros!A5", [[0, 0, 1, "=MWU.U(A5:B5,B5:C5)"]]);
  expect(await sandbox.value("Zeros!D5")).toBe(1);
  expect(await sandbox.blankLookUps()).toBe(lookUps);
});

test("a build that has once sent a blank as null is trusted after a restart, in data that have no blank", async () => {
  const own = await openSandbox({ pane: "hidden" });
  await own.write("H1", [[0, 0, 1, "=MWU.U(H1:I1,I1:J1)"]]);
  await own.page.evaluate(`for (const name of ["Cities", "Comfort"]) sandbox.model.Worksheets.GetItem(name).Delete()`);
  await own.write("E3", [[null], [null], [null], [null]]);
  await own.restartAddIn();
  expect([await own.value("K1"), await own.blankLookUps()]).toEqual([1, 0]);
  await own.page.close();
});

describe("tables and names", () => {
  const define = (code) => sandbox.page.evaluate(`{ const { model, rangeAt } = sandbox; ${code} }`);

  beforeAll(async () => {
    await sandbox.addSheet("Named");
    await sandbox.write("B2", [
      ["Dose", "Score"],
      [1, 0],
      [0, null],
      [null, 3],
    ]);
    await define(`
      model.Tables.Add(rangeAt("B2:C5"), true);
      model.Names.Add("Scores", rangeAt("C3:C5"));
      rangeAt("A1").Worksheet.Names.Add("Doses", rangeAt("B3:B5"));`);
    await setBlanksAsZero(true);
  });

  test("their blanks are skipped, and their zeros count", async () => {
    // Each column has two numbers above -1, and would have three with its blank as 0.
    const ranges = ["Table1[Score]", "Table1[[#All],[Dose]]", "Scores", "Doses", "Table1[[Dose]:[Score]]", "G1#"];
    await sandbox.write("G1", [["=SEQUENCE(3,1,0)"]]);
    await sandbox.write(
      "E1",
      ranges.map((range) => [`=MWU.U(${range},{-1})`]),
    );
    expect((await sandbox.read("E1:E6")).flat()).toEqual([2, 2, 2, 2, 4, 3]);
  });

  test("a name that two sheets define is not guessed at", async () => {
    await define('rangeAt("Fitness!A1").Worksheet.Names.Add("Doses", rangeAt("Fitness!A2:A4"));');
    await sandbox.write("E8", [["=MWU.U(Doses,{-2})"]]);
    expect(await sandbox.message("E8")).toMatch(/^#VALUE! .*in Doses as 0.*defined more than once/);
  });
});

describe("an Excel that is wrong in other ways", () => {
  const setConditions = (given) =>
    sandbox.page.evaluate(`Object.assign(sandbox.model._conditions, ${JSON.stringify(given)})`);

  beforeAll(async () => {
    await setConditions({ blanksAsZeroIn: ["optional range", "single cell"] });
    await setBlanksAsZero(false);
    await sandbox.addSheet("Odd");
    await sandbox.write("A1", [
      [-1, 3],
      [1, null],
      [4, 5],
      [null, 6],
    ]);
  });

  test("blanks that arrive as 0 only in optional ranges and single cells are still found", async () => {
    // x x y x y y has four runs. A blank alternative is the default, where 0 would be refused.
    await sandbox.write("E1", [["=RUNS.COUNT(A1:A4,B1:B4)", "=MWU.TEST(A1:A4,B1:B4,C1)"]]);
    expect(await sandbox.read("E1:F1")).toEqual([[4, expect.closeTo(4 / 20, 12)]]);
  });

  test("an address that is not that of the values gives an error and no number", async () => {
    await setConditions({ addressShift: 1 });
    await sandbox.write("E2", [["=RUNS.COUNT(A1:A3,B1:B3)"]]);
    expect(await sandbox.message("E2")).toMatch(/^#VALUE! .*do not match the values/);
  });
});
