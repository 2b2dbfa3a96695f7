import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { readWorkbook } from "../../src/files";
import { formula, number, sheetData, text, workbookBytes } from "../files/workbook-bytes";
import { openSandbox, type Sandbox, server } from "./harness";
import { Pane } from "./harness/pane";

const LABELS = ["=1+1", "&lt;b&gt;B&amp;"];
const MICE = workbookBytes({
  is1904: true,
  sheets: {
    "Hidden notes": sheetData(text("007") + number(39267, 2) + formula("RAND()", 0.5) + formula("1+1", 2)),
    Mice: `${sheetData(
      text("Weights", 1),
      text("Group", 1) + text("Weight", 1),
      ...[2.5, 1.2, 3.1, 1.9, 6.4, 5.2, 7.7, 4.8].map((weight) => text(LABELS[Number(weight > 4)]) + number(weight, 5)),
    )}<mergeCells><mergeCell ref="A1:B1"/></mergeCells>`,
  },
});

let sandbox: Sandbox;
let pane: Pane;
const told = (words) => sandbox.page.locator("#file-status").getByText(words).innerText();
const downloadButton = () => sandbox.page.getByRole("button", { name: "Download report" });

beforeAll(async () => {
  sandbox = await openSandbox({
    ...Object.fromEntries(new URL(server.offer("mice.xlsx", MICE)).searchParams),
    grid: "drawn",
  });
  pane = new Pane(sandbox);
});

test("a workbook opens with its sheets, formats and merges, and its text stays text", async () => {
  expect(await told("Opened")).toBe(
    "Opened a copy of mice.xlsx, with 2 sheets. 1 formula cannot be calculated here as in Excel, so the saved results stand and will not follow an edit.",
  );
  expect(await sandbox.sheetNames()).toEqual(["Hidden notes", "Mice"]);
  expect(await sandbox.read("'Hidden notes'!A1:D1")).toEqual([["007", 40729, 0.5, 2]]);
  expect(await sandbox.read("'Hidden notes'!C1:D1", "Formulas")).toEqual([["=RAND()", "=1+1"]]);
  expect(await sandbox.read("A3:B3")).toEqual([["=1+1", 2.5]]);
  expect(await sandbox.read("A3:B3", "NumberFormat")).toEqual([["General", '0.0" mg"']]);
  expect(
    await sandbox.page.evaluate("sandbox.workbook.getActiveSheet().getMergedRanges().map((at) => at.getA1Notation())"),
  ).toEqual(["A1:B1"]);
});

test("it is analyzed, and the downloaded report has the p-value, the labels and the figure", async () => {
  await downloadButton().click();
  await told("There is no report yet");
  await pane.select("A4");
  await pane.sees("Selected: Mice!");
  await pane.goTo("Result");
  const name = await pane.write("Insert", "Live formulas");
  const [download] = await Promise.all([sandbox.page.waitForEvent("download"), downloadButton().click()]);
  expect(download.suggestedFilename()).toBe("mice report.xlsx");

  const bytes = readFileSync(await download.path());
  const [report, ...others] = await readWorkbook(bytes, "report.xlsx");
  expect([report.name, report.formulas, others]).toEqual([name, [], []]);
  const cells = report.cells.flat();
  // The groups do not overlap: 2 of the C(8, 4) ways to split the weights.
  expect(cells).toEqual(expect.arrayContaining(["=1+1", "<b>B&", expect.closeTo(2 / 70, 14)]));
  expect(cells).toContain("A downloaded copy: every formula has become its value.");
  expect(cells.filter((cell) => /^#/.test(String(cell)))).toEqual([]);
  const pictures = Object.entries(unzipSync(bytes)).filter(([path]) => path.startsWith("xl/media/"));
  const inserted = await sandbox.page.evaluate(
    "sandbox.model.Worksheets.GetActiveWorksheet().Shapes._items()[0]._base64",
  );
  expect(pictures.map(([, content]) => Buffer.from(content).toString("base64"))).toEqual([inserted]);
});

test("a damaged file changes nothing, and nor does a good one while a new sheet would be lost", async () => {
  const choose = (name, content) =>
    sandbox.page.setInputFiles("#file", { name, mimeType: "", buffer: Buffer.from(content) });
  await sandbox.addSheet("Unsaved");
  const before = await sandbox.sheetNames();
  await choose("cut.xlsx", MICE.subarray(0, 900));
  await told("cut.xlsx is damaged");
  sandbox.page.once("dialog", (dialog) => dialog.dismiss());
  await choose("good.csv", "a\n1");
  await told("good.csv was not opened");
  expect(await sandbox.sheetNames()).toEqual(before);
});

test("a text file can be dropped, on the pane too", async () => {
  sandbox.page.once("dialog", (dialog) => dialog.accept());
  await sandbox.pane.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["a;b\n1,5;=2+2\n"], "rats [1].csv"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  });
  await told("Opened a copy of rats [1].csv, with 1 sheet.");
  expect([await sandbox.sheetNames(), await sandbox.read("A2:B2")]).toEqual([["rats  1"], [[1.5, "=2+2"]]]);
});
