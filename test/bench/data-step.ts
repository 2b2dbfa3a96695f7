// How long the Data step and Insert keep their page from answering, on the largest tables. The pane and Office.js are the
// real ones. The sheet is a stand-in that makes up its cells on demand, and its own time counts against us.
import { chromium, type Frame, type Page } from "playwright-core";
import { findBrowser } from "../e2e/harness/find-browser";
import { bundleSandbox } from "../sandbox/bundle";
import { startSandbox } from "../sandbox/server";

const GENES = "20,000 genes by 12 samples";
const NUMBER = "((r * 7919 + c * 104729) % 99991) / 100";

/** Each table's size, code for the cell in row r and column c, and how the answers to its card start. */
const TABLES = {
  "100,000 rows by 20 columns: IDs, groups and 18 outcomes": [
    100_001,
    20,
    `r === 0 ? (["ID", "Group"][c] ?? "Marker " + c) : c === 0 ? "P" + r : c === 1 ? ["WT", "KO"][r % 2] : ${NUMBER}`,
    ["All 18", "Test each"],
  ],
  [GENES]: [
    20_001,
    13,
    `r === 0 ? (c === 0 ? "Gene" : (c < 7 ? "WT_" : "KO_") + c) : c === 0 ? "G" + r + "x" : ${NUMBER}`,
    ["Test each"],
  ],
};

const standIn = ([rows, columns, cell]) => `{
  const cellAt = (r, c) => ${cell};
  const grid = (at, pick) => Array.from({ length: at[2] }, (_, r) => Array.from({ length: at[3] }, (_, c) => pick(cellAt(at[0] + r, at[1] + c))));
  const range = (...at) => ({
    RowIndex: at[0], ColumnIndex: at[1], RowCount: at[2], ColumnCount: at[3], RowHidden: false, ColumnHidden: false,
    get Values() { return grid(at, (value) => value); },
    get Formulas() { return this.Values; },
    get ValueTypes() { return grid(at, (value) => (typeof value === "number" ? "Double" : "String")); },
    get NumberFormat() { return grid(at, () => "General"); },
    Format: { Font: { Bold: false } },
    GetTables: () => ({ _items: () => [] }),
    GetUsedRangeOrNullObject: () => range(...at),
  });
  const all = range(0, 0, ${rows}, ${columns});
  const sheet = { Id: "large", Name: "Large", GetRangeByIndexes: range, GetUsedRangeOrNullObject: () => all };
  Object.assign(sandbox.model.Worksheets, { GetActiveWorksheet: () => sheet, GetItem: () => sheet });
  sandbox.model.GetSelectedRanges = () => ({ AreaCount: 1, Areas: { _items: () => [all], GetItemAt: () => all } });
}`;

/** From the selection to the data, with each answer given as soon as it is offered. 14 is Office.js's number for a change of selection. */
const timed = (answers) => `(async () => {
  const answers = ${JSON.stringify(answers)};
  gc();
  await new Promise((resolve) => setTimeout(resolve, 500));
  const start = performance.now();
  let [last, longest] = [start, 0];
  parent.sandbox.host.raise(14, "Workbook", {});
  while (!document.body.textContent.includes(" outcomes in ")) {
    if (last - start > 60_000) throw new Error("The table was never read: " + document.body.innerText);
    const option = [...document.querySelectorAll("option")].find(({ text }) => text.startsWith(answers[0]));
    if (option) {
      answers.shift();
      option.selected = true;
      option.parentElement.dispatchEvent(new Event("change", { bubbles: true }));
    }
    await new Promise((resolve) => setTimeout(resolve, 1));
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  }
  return [last - start, longest].map(Math.round);
})()`;

/** A new sheet that takes every write and keeps none. */
const WRITTEN_STAND_IN = `{
  const taking = (names, members) =>
    Object.defineProperties(members, Object.fromEntries(names.split(" ").map((name) => [name, { set() {} }])));
  const format = taking("ColumnWidth RowHeight HorizontalAlignment VerticalAlignment WrapText", {
    Font: taking("Bold Size Color", {}),
    Fill: taking("Color", {}),
  });
  const range = () =>
    taking("Formulas NumberFormat", { Format: format, Merge() {}, _ValidateArraySize() {}, GetRow: range, GetBoundingRect: range });
  const sheet = taking("Gridlines", {
    Id: "report",
    GetRangeByIndexes: range,
    Shapes: { AddImage: () => taking("Name Left Top Width Height AltTextDescription", { Id: "figure" }) },
    Activate() {},
  });
  const data = sandbox.model.Worksheets.GetItem();
  Object.assign(sandbox.model.Worksheets, { Add: () => sheet, GetItem: (id) => (id === sheet.Id ? sheet : data) });
}`;

const TIMED_INSERT = `(async () => {
  gc();
  await new Promise((resolve) => setTimeout(resolve, 500));
  const start = performance.now();
  let [last, longest] = [start, 0];
  [...document.querySelectorAll("button")].find(({ textContent }) => textContent === "Insert").click();
  while (!document.body.textContent.includes("Written to the new sheet")) {
    if (last - start > 60_000 || document.body.textContent.includes("Excel could not")) throw new Error(document.body.innerText.slice(-500));
    await new Promise((resolve) => setTimeout(resolve, 1));
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  }
  return [last - start, longest].map(Math.round);
})()`;

async function timeInsert(page: Page, pane: Frame, as: string): Promise<number[]> {
  await pane.getByRole("button", { name: /^\d Result$/ }).click();
  await pane.getByRole("button", { name: "Insert", exact: true, disabled: false }).waitFor({ timeout: 120_000 });
  await pane.getByLabel("To a new sheet, as").selectOption({ label: as });
  await page.evaluate(WRITTEN_STAND_IN);
  return pane.evaluate<number[]>(TIMED_INSERT);
}

async function main() {
  await bundleSandbox();
  const server = await startSandbox();
  const args = ["--disable-background-networking", "--disable-gpu", "--js-flags=--expose-gc"];
  const browser = await chromium.launch({ executablePath: findBrowser(), args });
  console.log("\n| In the pane | Done after | Longest pause |\n|---|---|---|");
  for (const [title, table] of Object.entries(TABLES)) {
    const page = await browser.newPage();
    await page.route(
      (url) => !url.href.startsWith(server.url),
      (route) => route.abort(),
    );
    await page.goto(server.url);
    await page.waitForFunction("window.sandbox?.calls.isReady");
    await page.evaluate("sandbox.settle()");
    const pane = page.frame("add-in");
    await pane.getByRole("group", { name: "Preview" }).waitFor();
    await page.evaluate(standIn(table));
    const [total, pause] = await pane.evaluate<number[]>(timed(table[3]));
    console.log(`| The Data step, ${title} | ${total} ms | ${pause} ms |`);
    if (title === GENES) {
      const [total, pause] = await timeInsert(page, pane, "Values");
      console.log(`| Inserting their report, as values | ${total} ms | ${pause} ms |`);
    }
    await page.close();
  }
  await browser.close();
  server.close();
}

void main();
