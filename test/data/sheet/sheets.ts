// Made-up sheets, and the way from one to what the Data step shows.
import { designOf } from "../../../src/analyses/designs";
import { sentenceOf } from "../../../src/data/sheet/7-describe/sentence";
import { withChoice } from "../../../src/data/sheet/choices";
import { parseRange } from "../../../src/data/sheet/rect";
import { survey } from "../../../src/formulas/queries/survey";

export const _ = null;
export const X = [9.6, 10.4, 10.8, 13.4, 11.6, 11.5, 12.8];
export const Y = [8.1, 10.7, 9.7, 10.4, 9.4, 9.6, 10.5];
export const Z = [12.2, 14.1, 11.9, 12.6, 15.3, 13.1, 12.4];
export const PRE = [151, 127, 159, 150, 144, 148, 154, 129, 141, 116];
export const POST = [146, 128, 159, 152, 146, 150, 152, 126, 136, 109];
export const LATE = [141, 125, 151, 144, 136, 144, 154, 126, 137, 115];

/** A cell that holds a formula. */
export const computed = (formula, value) => ({ formula, value });
export const numbers = (count, first = 1) => Array.from({ length: count }, (_, i) => first + i);
export const ids = (stem, count, first = 1) => numbers(count, first).map((number) => `${stem}${number}`);
export const times = (count, ...cells) => cells.flatMap((cell) => Array(count).fill(cell));
export const cycle = (count, ...cells) => Array(count).fill(cells).flat();

/** Rows from columns of any lengths. */
export const down = (...columns) =>
  numbers(Math.max(...columns.map(({ length }) => length)), 0).map((row) => columns.map((column) => column[row] ?? _));

/** Rows under a row of headings. */
export const table = (headings, ...columns) => [headings, ...down(...columns)];

export const NONE = { subject: "none" };
export const close = (columns) => columns.map((column) => column.map((value) => expect.closeTo(value, 9)));

export const transposed = (rows) => down(...rows);

export function area(rows, marks = {}) {
  const columnCount = rows.reduce((most, { length }) => Math.max(most, length), 0);
  const formulas = rows.flatMap((cells, row) =>
    cells.flatMap((cell, column) => (cell?.formula ? [{ row, column, text: cell.formula }] : [])),
  );
  const cells = rows.map((row) => numbers(columnCount, 0).map((j) => (row[j]?.formula ? row[j].value : (row[j] ?? _))));
  return {
    sheet: "S",
    row: 0,
    column: 0,
    rowCount: rows.length,
    columnCount,
    formulas,
    formats: [],
    hiddenRows: [],
    hiddenColumns: [],
    boldRows: [],
    cells,
    ...marks,
  };
}

const context = { remember: (_key, compute) => compute(), announce() {} };

/**
 * Reads rows, or areas, which are all selected unless a choice has `select`. Each of `answers` is the start of an
 * answer to the first open question, or else choices.
 */
export async function read(sheet, ...answers) {
  const areas = Array.isArray(sheet[0]) ? [area(sheet)] : sheet;
  const look = ({ select, ...choices }) =>
    survey(
      { selected: select?.split(",").map((own) => ({ sheet: "S", ...parseRange(own) })) ?? areas, areas, choices },
      areas.map(({ cells }) => cells),
      context,
    );
  let choices = {};
  for (const given of answers) {
    const [question] = typeof given === "string" ? (await look(choices)).open : [];
    const change =
      typeof given === "string" ? question?.options.find(({ label }) => label.startsWith(given))?.choices : given;
    if (!change) throw new Error(`No answer "${given}" to ${JSON.stringify(question)}`);
    choices = withChoice(choices, change);
  }
  const seen = await look(choices);
  const { dataset, summary } = seen.found ?? {};
  const values = (outcome = 0) =>
    dataset.outcomes[outcome].columns.map((column) => [...column].filter((value) => !Number.isNaN(value)));
  return {
    ...seen,
    ...dataset,
    asks: seen.open[0]?.role,
    question: seen.open[0]?.question,
    design: dataset && designOf(dataset).id,
    measure: dataset?.outcomes[0].measure,
    sentence: dataset && sentenceOf(dataset, summary),
    values: dataset && values(),
    valuesOf: values,
    aligned: dataset?.outcomes[0].columns.map((column) => [...column]),
  };
}
