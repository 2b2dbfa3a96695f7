import { writeSheet } from "../../../src/excel/workbook/new-sheet";
import { emptyPlan, put } from "../../../src/excel/workbook/sheet-plan";

/** An Excel that notes what is written, and the bytes of it in each batch. */
function fakeExcel() {
  const written = { formulas: new Map(), numberFormat: new Map() };
  const batches = [0];
  const context = { sync: async () => batches.push(0) };
  const rangeAt = (top, left) => {
    const range = { format: { font: { set() {} } } };
    for (const [property, cells] of Object.entries(written))
      Object.defineProperty(range, property, {
        set(rows) {
          batches[batches.length - 1] += Buffer.byteLength(JSON.stringify(JSON.stringify(rows)));
          rows.forEach((row, r) => cells.set(`${top + r},${left}`, row));
        },
      });
    return range;
  };
  const sheet = { context, activate() {}, getRangeByIndexes: rangeAt };
  context.workbook = {
    protection: { load: () => ({ protected: false }) },
    worksheets: { load: () => ({ items: [] }), add: () => sheet, getActiveWorksheet: () => ({ load() {} }) },
  };
  globalThis.Office = { context: { requirements: { isSetSupported: () => false } } };
  globalThis.Excel = { run: (...args) => args.at(-1)(context) };
  return { written, batches };
}

const column = (length, cell) => Array.from({ length }, (_, i) => [cell(i)]);

test("500 outcomes of 1,000 rows, with their formats, travel in batches of under 5 MB", async () => {
  const { written, batches } = fakeExcel();
  const plan = emptyPlan("Report");
  const outcome = column(1000, (i) => i / 7);
  for (let at = 0; at < 500; at++) put(plan, 0, at, outcome, { numberFormat: '0.00" mg"' });
  await writeSheet(plan);
  expect(batches.reduce((a, b) => a + b)).toBeGreaterThan(10e6);
  expect(Math.max(...batches)).toBeLessThan(2.5e6);
  expect([written.formulas.size, written.numberFormat.size]).toEqual([500_000, 500_000]);
});

test("one block of long texts is cut by its bytes, and every row lands in its place", async () => {
  const { written, batches } = fakeExcel();
  const plan = emptyPlan("Report");
  const texts = column(2000, (i) => `${i}${"語".repeat(1000)}`);
  put(plan, 5, 2, texts);
  await writeSheet(plan);
  expect(Math.max(...batches)).toBeLessThan(2.5e6);
  expect([...written.formulas]).toEqual(texts.map(([text], i) => [`${5 + i},2`, [`'${text}`]]));
});
