// The formulas by which a report watches its source, worked out by the sandbox's grid.
import { sameData, sameHeadings } from "../../src/taskpane/analyze/result/sheet/source-checks";
import { watchedCells } from "../../src/taskpane/analyze/result/sheet/watched";
import { openSandbox, type Sandbox } from "./harness";

const ERROR = { type: "Error", basicValue: "#DIV/0!" };
const NARROW = [
  ["ID", "Arm", 2024, "Mood", "Notes"],
  ["m1", "Drug A 10 mg", 0, "😀", "unused"],
  ["m2", "Drug B 10 mg", -1.5e-30, "😐 так", "unused"],
  ["m3", 'O"Neil', 45000.123456, true, null],
  [null, null, null, null, null],
  ["m4", "placebo", "<0.5", ERROR, "unused"],
  ["m5", "12", 1, false, "unused"],
];
/** Too many columns for a range each. */
const WIDE = Array.from({ length: 7 }, (_, row) =>
  Array.from({ length: 60 }, (_, column) => {
    if (row === 0) return `Week ${column} left`;
    if (column === 0) return `Gene ${row} alpha`;
    return column < 40 ? ((row * column) % 7) - 2.25 : ["Agree", "Neutral", null][(row + column) % 3];
  }),
);

let sandbox: Sandbox;
beforeAll(async () => {
  sandbox = await openSandbox({ pane: "hidden" });
});

const typed = (rows) =>
  rows.map((row) => row.map((cell) => (cell === ERROR ? "=1/0" : typeof cell === "string" ? `'${cell}` : cell)));

/** Writes a table and its checks, and gives the function that tells whether other rows in its place pass them. */
async function watch(sheet: string, cells, table = {}) {
  const area = { sheet, row: 1, column: 1, rowCount: cells.length, columnCount: cells[0].length };
  const [watched] = watchedCells([{ ...area, headingRows: 1, ...table }], [{ ...area, cells, hiddenRows: [] }]);
  const checks = [...(await sameHeadings(watched)), ...(await sameData(watched))];
  await sandbox.addSheet(sheet);
  await sandbox.write("A20", [[...checks.map((check) => `=IFERROR(IF(${check},1,0),0)`)]]);
  return async (rows) => {
    await sandbox.write("B2", typed(rows));
    return !(await sandbox.read("A20:J20"))[0].includes(0);
  };
}

const reversed = ([headings, ...rows]) => [headings, ...rows.reverse()];
const edited = (rows, ...edits) =>
  rows.map((cells, row) => cells.map((cell, column) => edits.find(([r, c]) => r === row && c === column)?.[2] ?? cell));
const swapped = (rows, [r, c], [s, d]) => edited(rows, [r, c, rows[s][d]], [s, d, rows[r][c]]);

async function unnoticed(passes, tables: Record<string, unknown>) {
  const names = [];
  for (const [name, rows] of Object.entries(tables)) if (await passes(rows)) names.push(name);
  return names;
}

test("any edit of a column in use is noticed, and a sort of whole rows is not", async () => {
  const passes = await watch("Bob's mice", NARROW, { unusedColumns: [5] });
  const tables = {
    same: NARROW,
    sorted: reversed(NARROW),
    "an unused column": edited(NARROW, [1, 4, "other"], [0, 4, "Remarks"]),
    "a heading": edited(NARROW, [0, 2, 2025]),
    "a letter inside a label": edited(NARROW, [1, 1, "Drug B 10 mg"]),
    "two letters that change places": edited(NARROW, [1, 1, "Drug A 01 mg"]),
    "a tiny number": edited(NARROW, [2, 2, -1.6e-30]),
    "a sign": edited(NARROW, [6, 2, -1]),
    "a second in a date": edited(NARROW, [3, 2, 45000.123467]),
    "0 emptied": NARROW.with(1, NARROW[1].with(2, null)),
    "0 in a blank": edited(NARROW, [4, 2, 0]),
    "another emoji": edited(NARROW, [1, 3, "😐"]),
    "TRUE for FALSE": edited(NARROW, [6, 3, true]),
    "an error mended": edited(NARROW, [5, 3, 7]),
    "a limit": edited(NARROW, [5, 2, "<0.6"]),
    "two subjects' values": swapped(NARROW, [1, 2], [6, 2]),
    "two cells of a row": swapped(NARROW, [1, 0], [1, 1]),
  };
  expect(await unnoticed(passes, tables)).toEqual(["same", "sorted", "an unused column"]);
});

test("likewise in a wide table", async () => {
  const passes = await watch("Wide", WIDE);
  const tables = {
    same: WIDE,
    sorted: reversed(WIDE),
    "a heading": edited(WIDE, [0, 21, "Week 31 left"]),
    "two headings": swapped(WIDE, [0, 1], [0, 2]),
    "a name": edited(WIDE, [2, 0, "Gene 9 alpha"]),
    "a number": edited(WIDE, [3, 30, WIDE[3][30] + 1e-5]),
    "an answer": edited(WIDE, [1, 41, "Often"]),
    "two cells of a row": swapped(WIDE, [1, 1], [1, 2]),
    "two cells of a column": swapped(WIDE, [1, 1], [2, 1]),
  };
  expect(await unnoticed(passes, tables)).toEqual(["same", "sorted"]);
});

test("where the order matters, a sort is noticed", async () => {
  const passes = await watch("Ordered", NARROW, { dependsOnOrder: true });
  expect(await unnoticed(passes, { same: NARROW, sorted: reversed(NARROW) })).toEqual(["same"]);
});
