// Insert and Refresh from end to end, on a stand-in for Excel. A refreshed report must equal one that is inserted anew.
import { firstAnswers, questionnaire } from "../../../src/analyses/wizard/questions";
import { parseRange } from "../../../src/data/sheet/rect";
import { readSelected } from "../../../src/excel/workbook/snapshot";
import { runtime } from "../../../src/runtime";
import { surveyOf } from "../../../src/taskpane/analyze/data/use-dataset";
import { refreshReport } from "../../../src/taskpane/analyze/refresh/refresh";
import { requestAnalysis } from "../../../src/taskpane/analyze/request-analysis";
import { insertReport } from "../../../src/taskpane/analyze/result/insert";
import { KEPT_ROW } from "../../../src/taskpane/analyze/result/sheet/alerts";
import { cycle, ids, LATE, POST, PRE, table, times, X, Y, Z } from "../../data/sheet/sheets";
import { fakeWorkbook } from "../../excel/workbook/fake-workbook";

jest.mock("../../../src/runtime", () => {
  const { queries } = jest.requireActual("../../../src/formulas/queries");
  const context = { remember: (_key, compute) => compute(), announce() {} };
  const query = (name, request, args = []) => queries[name](request, { args, context });
  return { runtime: { query, queryEach: (name, parts) => Promise.all(parts.map((part) => query(name, part))) } };
});
jest.mock("../../../src/taskpane/plots/charts", () => ({ chartOf: () => ({}) }));
jest.mock("../../../src/taskpane/plots/picture", () => ({
  toPicture: async () => ({ png: "", description: "", width: 200, height: 200 }),
}));

const controls = { signal: new AbortController().signal, onProgress() {} };

/** As the pane does, for a selection such as `{ Data: "A1:B9" }`. */
async function insert(selection, choices) {
  const snapshot = await readSelected(Object.entries(selection).map(([sheet, at]) => ({ sheet, ...parseRange(at) })));
  const { found: data, open } = await surveyOf(snapshot, choices)(controls);
  expect(open).toEqual([]);
  const { dataset } = data;
  const answers = firstAnswers(dataset);
  const { question } = questionnaire(dataset, answers);
  const analysis = await requestAnalysis(runtime, { dataset, question }, controls);
  const presentation = { style: "APA", isGrey: false };
  const made = { snapshot, data, namesInSheet: dataset.names, choices, answers, question, analysis, presentation };
  return insertReport({ ...made, wantsLive: false }, () => {});
}

const shown = ({ rows }) =>
  rows
    .slice(KEPT_ROW + 1)
    .flatMap((cells, row) => cells.flatMap((cell, column) => (cell === "" ? [] : [[row, column, cell]])));

const WEIGHTS = (values) => table(["Mouse", "Weight"], ids("M", values.length), values);
const SHEETS = { Control: WEIGHTS(X), Treated: WEIGHTS(Y) };
const BY_SHEET = { values: ["B"], compare: "blocks", subject: "none" };
const BLOCKS = [["Control"], ...table(["Weight"], X), [], ["Treated"], ...table(["Weight"], Y)];
const BY_BLOCK = { compare: "blocks", subject: "none" };
const CROSSED = table(["Arm", "Sex", "Gain"], times(14, "Placebo", "Drug"), cycle(2, ...times(7, "F", "M")), [
  ...X,
  ...Y,
  ...Z,
  ...PRE.slice(0, 7).map((value) => value / 10),
]);
const bySex = (use) => ({ values: ["C"], compare: "A", subject: "none", others: { B: use } });
const VISITS = table(
  ["Patient", "Arm", "Week 0", "Week 4", "Week 8"],
  ids("P", 10),
  times(5, "Placebo", "Drug"),
  PRE,
  POST,
  LATE,
);
const BY_VISIT = { values: ["C", "D", "E"], compare: "B", others: { columns: "factor" } };

function editBoth([control, treated]) {
  control.rows[1][1] = 30;
  treated.rows.push(["M8", 5.5]);
}
function editBlocks([{ rows }]) {
  rows[2][0] = 30;
  rows.push([5.5]);
}
const addDrug = ([{ rows }]) => rows.push(["Drug", "M", 5.5]);

test.each([
  ["clicks on separate sheets", SHEETS, { Control: "B2", Treated: "B2" }, BY_SHEET, editBoth],
  [
    "ranges on separate sheets",
    SHEETS,
    { Control: "A1:B8", Treated: "A1:B8" },
    BY_SHEET,
    editBoth,
    { Treated: "A1:B9" },
  ],
  ["a click in stacked blocks", { Data: BLOCKS }, { Data: "A3" }, BY_BLOCK, editBlocks],
  ["a range of stacked blocks", { Data: BLOCKS }, { Data: "A1:A19" }, BY_BLOCK, editBlocks, { Data: "A1:A20" }],
  ["two factors", { Data: CROSSED }, { Data: "C2" }, bySex("factor"), addDrug],
  ["strata", { Data: CROSSED }, { Data: "C2" }, bySex("strata"), addDrug],
  [
    "groups over time",
    { Data: VISITS },
    { Data: "C2" },
    BY_VISIT,
    ([{ rows }]) => rows.push(["P11", "Drug", 140, 120, 5.5]),
  ],
])("Refresh takes in edits and new rows: %s", async (_, rowsByName, selection, choices, edit, ...[grown]) => {
  const sheets = fakeWorkbook(rowsByName);
  const name = await insert(selection, choices);
  const report = sheets.at(-1);
  const holdsNewValue = () => shown(report).some(([, , cell]) => cell === 5.5);
  expect(holdsNewValue()).toBe(false);
  edit(sheets);
  expect(await refreshReport(report.id, controls)).toMatchObject({ sheet: name });
  expect(holdsNewValue()).toBe(true);
  await insert({ ...selection, ...grown }, choices);
  expect(shown(report)).toEqual(shown(sheets.at(-1)));
});

test("two factors keep the order of their groups and levels when the table is turned upside down", async () => {
  const sheets = fakeWorkbook({ Data: CROSSED });
  await insert({ Data: "C2" }, bySex("factor"));
  const [data, report] = sheets;
  const aboveData = () =>
    shown(report).slice(
      0,
      shown(report).findIndex(([, , cell]) => /The data as analysed/.test(cell)),
    );
  const rounded = (cells) =>
    cells.map((at) => at.map((cell) => (typeof cell === "number" ? cell.toPrecision(10) : cell)));
  const before = rounded(aboveData());
  data.rows.push(...data.rows.splice(1).reverse());
  await refreshReport(report.id, controls);
  expect(before.length).toBeGreaterThan(50);
  expect(rounded(aboveData())).toEqual(before);
});

test.each([
  ["a sheet is emptied", SHEETS, { Control: "B2", Treated: "B2" }, BY_SHEET, ([, { rows }]) => rows.splice(0)],
  ["a block has another title", { Data: BLOCKS }, { Data: "A3" }, BY_BLOCK, ([{ rows }]) => (rows[10][0] = "Sham")],
  [
    "a factor gains a level",
    { Data: CROSSED },
    { Data: "C2" },
    bySex("factor"),
    ([{ rows }]) => rows.push(["Drug", "Other", 3]),
  ],
])("Refresh changes nothing where %s", async (_, rowsByName, selection, choices, edit) => {
  const sheets = fakeWorkbook(rowsByName);
  await insert(selection, choices);
  edit(sheets);
  const contents = () => JSON.stringify(sheets.map(({ rows }) => rows));
  const before = contents();
  await expect(refreshReport(sheets.at(-1).id, controls)).rejects.toThrow("The report was left as it is.");
  expect(contents()).toBe(before);
});

// Workbooks hold these very words, so a new name for a choice must leave the old one readable.
const [A, B] = [cycle(2, 1, 2, 3, 4, 5, 2, 3), cycle(2, 5, 5, 4, 1, 2, 3, 1)];
const ARMS = times(7, "Placebo", "Drug");
test.each([
  ['{"values":["A","B"],"compare":"columns","subject":"none"}', table(["WT", "KO"], X, Y), "Mann–Whitney"],
  ['{"values":["A","B"],"compare":"columns","subject":"rows"}', table(["WT", "KO"], X, Y), "signed-rank"],
  ['{"values":["A","B"],"compare":"association"}', table(["Height", "Mass"], X, Y), "Spearman"],
  ['{"values":["A"],"compare":"order"}', table(["Yield"], [...X, ...Y]), "uns test"],
  [
    '{"values":["A","B","C"],"compare":"columns","subject":"none","groups":["Het","WT"],"missing":[999]}',
    table(["WT", "KO", "Het"], [...X, 999], Y, Z),
    "Mann–Whitney",
  ],
  [
    '{"values":["B","C"],"compare":"A","others":{"columns":"sum"},"reversed":["C"]}',
    table(["Arm", "Q1", "Q2"], ARMS, A, B),
    "Mann–Whitney",
  ],
  ['{"values":["C"],"compare":"A","subject":"none","others":{"B":"=F"}}', CROSSED, "Mann–Whitney"],
  [
    '{"values":["C"],"compare":"A","subject":"B","combine":"median"}',
    table(["Arm", "Mouse", "Gain"], times(14, "Placebo", "Drug"), times(2, ...ids("M", 14)), [...X, ...Y, ...Z, ...X]),
    "Mann–Whitney",
  ],
])("the stored choices %s are read again", async (stored, rows, title) => {
  const sheets = fakeWorkbook({ Data: rows });
  await insert({ Data: "A2" }, JSON.parse(stored));
  const report = sheets[1];
  const before = shown(report);
  expect(report.rows[KEPT_ROW].join("")).toContain(`"choices":${stored}`);
  await refreshReport(report.id, controls);
  expect([report.rows[0][0], shown(report)]).toEqual([expect.stringContaining(title), before]);
});
