import { findSummaryRows } from "../../cells/summary-rows";
import { numberedName } from "../../vocabulary";
import { listed } from "../../wording";
import { cellQuestion, type Choices } from "../choices";
import { distinct, lastOf } from "../lists";
import { countsUp, SURE_COUNT } from "../patterns";
import { cellName } from "../rect";
import { isFilled, kindOf, numberIn, textOf } from "../sheet";
import type { Frame, SheetColumn } from "./frame";
import { oddLastRows } from "./odd-rows";

type Ruling = Choices["footer"];

/** Cells that may be summaries. `doubt` ends the question about them, and `reason` says why they were left out. */
interface Footer {
  cells: { index: number; column: SheetColumn }[];
  doubt: string;
  reason: string;
}

const MOST_COLUMNS = 200;

/** A row that is labelled as other rows are is data, whatever its numbers. */
function isLabelledAsData({ worded, numeric }: Frame, index: number): boolean {
  const isId = ({ cells }: SheetColumn): boolean =>
    index >= SURE_COUNT - 1 && countsUp(cells.slice(index + 1 - SURE_COUNT, index + 1).map(numberIn));
  const isLabel = ({ cells }: SheetColumn): boolean => {
    const [stem, stemAbove] = [index, index - 1].map((i) => numberedName(textOf(cells[i]))?.stem);
    return isFilled(cells[index]) && (cells.indexOf(cells[index]) < index || (!!stem && stem === stemAbove));
  };
  return worded.some(isLabel) || numeric.slice(0, 2).some(isId);
}

/** Does as the user has ruled, or else asks. */
function settle(frame: Frame, { cells, doubt, reason }: Footer, ruling: Ruling): void {
  frame.keepsFooter ||= ruling === "data";
  if (ruling === "summary") for (const { index, column } of cells) frame.drop(index, [column], reason);
  if (ruling) return;
  const [{ index, column }] = cells;
  const question = cellQuestion(
    `${cellName(frame.dataRows[index], column.place)} holds ${textOf(column.cells[index])}, ${doubt}`,
    [
      { label: "It is a summary: leave it out", choices: { footer: "summary" } },
      { label: "It is data", choices: { footer: "data" } },
    ],
    { cell: { sheet: frame.sheet.name, row: frame.dataRows[index], column: column.place } },
  );
  frame.questions.push({ question, columns: distinct(cells.map((cell) => cell.column)) });
}

/** Last numbers that are the mean, the SD or the like of those above them. It says whether any were in doubt. */
function settleByValues(frame: Frame, columns: SheetColumn[], ruling: Ruling): boolean {
  if (columns.length > MOST_COLUMNS) return false;
  const { dataRows: rows } = frame;
  const [top] = rows;
  const lines = columns.map(({ cells }) => {
    const line = new Float64Array(lastOf(rows) - top + 1).fill(NaN);
    cells.forEach((cell, index) => (line[rows[index] - top] = numberIn(cell)));
    return line;
  });
  const found = findSummaryRows(lines);
  if (!found) return false;
  const footer = {
    cells: found.rows.flatMap(({ line, indexes }) =>
      indexes.map((offset) => ({ index: rows.indexOf(top + offset), column: columns[line] })),
    ),
    doubt: `which may be the ${found.names[0]} of the numbers above it.`,
    reason: `the ${listed(found.names, "and")}`,
  };
  // A labelled row in which only a few numbers match is one more group.
  const isInGroup = ({ index }: Footer["cells"][number]): boolean =>
    frame.worded.some(({ cells }) => isFilled(cells[index])) &&
    2 * found.rows.length < columns.filter(({ cells }) => isFilled(cells[index])).length;
  if (footer.cells.every(isInGroup)) return false;
  const isDoubtful = !found.isSure || ruling === "data";
  settle(frame, footer, isDoubtful ? ruling : "summary");
  return isDoubtful || settleByValues(frame, columns, ruling);
}

function settleByLooks(frame: Frame, ruling: Ruling): void {
  const { indexes, doubt } = oddLastRows(frame);
  const cells = indexes.flatMap((index) =>
    frame.numeric.filter((column) => kindOf(column.cells[index]) === "number").map((column) => ({ index, column })),
  );
  if (cells.length > 0) settle(frame, { cells, doubt, reason: "set apart" }, ruling);
}

/** Blanks last rows that no label gives away and yet are summaries, or asks about them. */
export function dropFooter(frame: Frame, ruling: Ruling): void {
  const { numeric } = frame;
  const last = frame.lastIndexWithNumber();
  if (last < 2 || isLabelledAsData(frame, last)) return;
  // Lists that stand apart may each end in their own way.
  const panels = distinct(numeric.map(({ panel }) => panel)).map((panel) =>
    numeric.filter((column) => column.panel === panel),
  );
  const lists = panels.every(({ length }) => length > 1) ? panels : [numeric];
  const doubts = lists.filter((columns) => settleByValues(frame, columns, ruling));
  if (doubts.length === 0) settleByLooks(frame, ruling);
}
