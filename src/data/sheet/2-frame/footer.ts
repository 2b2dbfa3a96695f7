import { findSummaryRows } from "../../cells/summary-rows";
import { numberedName } from "../../vocabulary";
import { listed } from "../../wording";
import { cellQuestion, type Choices } from "../choices";
import { counts, distinct } from "../patterns";
import { cellName, series } from "../rect";
import { isFilled, kindOf, numberIn, textOf } from "../sheet";
import { type Body, LONGEST_FOOTER } from "./body";
import type { SheetColumn } from "./columns";

type Ruling = Choices["footer"];

/** Cells that may be summaries. `doubt` ends the question about them, and `reason` says why they were left out. */
interface Footer {
  cells: { place: number; column: SheetColumn }[];
  doubt: string;
  reason: string;
}

const MOST_COLUMNS = 200;

/** A row that is labelled as other rows are is data, whatever its numbers. */
function isLabelledAsData({ worded, numeric }: Body, place: number): boolean {
  const isId = ({ cells }: SheetColumn): boolean => place > 3 && counts(cells.slice(0, place + 1).map(numberIn));
  const isLabel = ({ cells }: SheetColumn): boolean => {
    const [stem, stemAbove] = [place, place - 1].map((i) => numberedName(textOf(cells[i]))?.stem);
    return isFilled(cells[place]) && (cells.indexOf(cells[place]) < place || (!!stem && stem === stemAbove));
  };
  return worded.some(isLabel) || numeric.slice(0, 2).some(isId);
}

/** Does as the user has ruled, or else asks. */
function settle(body: Body, { cells, doubt, reason }: Footer, ruling: Ruling): void {
  body.keepsFooter ||= ruling === "data";
  if (ruling === "summary") for (const { place, column } of cells) body.drop(place, [column], reason);
  if (ruling) return;
  const [{ place, column }] = cells;
  const question = cellQuestion(
    `${cellName(body.rows[place], column.place)} holds ${textOf(column.cells[place])}, ${doubt}`,
    [
      { label: "It is a summary: leave it out", choices: { footer: "summary" } },
      { label: "It is data", choices: { footer: "data" } },
    ],
    { cell: { sheet: body.sheet.name, row: body.rows[place], column: column.place } },
  );
  body.questions.push(question);
}

/** Last numbers that are the mean, the SD or the like of those above them. */
function settleByValues(body: Body, columns: SheetColumn[], ruling: Ruling): void {
  if (columns.length > MOST_COLUMNS) return;
  const { rows } = body;
  const [top] = rows;
  const lines = columns.map(({ cells }) => {
    const line = new Float64Array(rows[rows.length - 1] - top + 1).fill(NaN);
    cells.forEach((cell, place) => (line[rows[place] - top] = numberIn(cell)));
    return line;
  });
  const found = findSummaryRows(lines);
  if (!found) return;
  const footer = {
    cells: found.rows.flatMap(({ line, indexes }) =>
      indexes.map((index) => ({ place: rows.indexOf(top + index), column: columns[line] })),
    ),
    doubt: `which may be the ${found.names[0]} of the numbers above it.`,
    reason: `the ${listed(found.names, "and")}`,
  };
  if (!found.isSure || ruling === "data") return settle(body, footer, ruling);
  settle(body, footer, "summary");
  settleByValues(body, columns, ruling);
}

/** A few rows below the only blank row of a table may be anything. */
function settleByGap(body: Body, ruling: Ruling): void {
  const { rows, numeric } = body;
  const places = series(0, rows.length).filter((place) => body.hasNumberAt(place));
  const blanksBefore = (i: number): number => (i === 0 ? 0 : rows[places[i]] - rows[places[i - 1]] - 1);
  const gaps = [...places.keys()].filter((i) => blanksBefore(i) > 0);
  // In a single column, one blank is a missing value.
  if (gaps.length !== 1 || (numeric.length === 1 && blanksBefore(gaps[0]) === 1)) return;
  const tail = places.slice(gaps[0]);
  if (tail.length >= LONGEST_FOOTER || 2 * tail.length >= places.length) return;
  const cells = tail.flatMap((place) =>
    numeric.filter((column) => kindOf(column.cells[place]) === "number").map((column) => ({ place, column })),
  );
  settle(body, { cells, doubt: "which stands apart below the data.", reason: "set apart" }, ruling);
}

/** Blanks last rows that have no label and yet are summaries, or asks about them. */
export function dropFooter(body: Body, ruling: Ruling): void {
  const { numeric } = body;
  const last = body.lastPlace();
  if (last < 2 || isLabelledAsData(body, last)) return;
  // Lists that stand apart may each end in their own way.
  const panels = distinct(numeric.map(({ panel }) => panel)).map((panel) =>
    numeric.filter((column) => column.panel === panel),
  );
  for (const columns of panels.every(({ length }) => length > 1) ? panels : [numeric])
    settleByValues(body, columns, ruling);
  if (body.questions.length === 0) settleByGap(body, ruling);
}
