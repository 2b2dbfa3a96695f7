import { mayBeSummary } from "../../vocabulary";
import { inQuotes } from "../../wording";
import { firstColumns } from "../lists";
import { series } from "../rect";
import { isFilled, kindOf, textOf } from "../sheet";
import { summaryFunction } from "./formulas";
import { type Frame, LONGEST_FOOTER, type SheetColumn } from "./frame";
import { indexesOfTexts, isNewWord, summaryLabelsIn } from "./summary-labels";

/** A footnote's mark, five words, "a = b", or a long text, which is shorter in a script without spaces. */
const NOTE = /^[*†]|\S+ \S+ \S+ \S+ \S|\S ?[=:] ?\S|.{30}|\P{ASCII}{8}/u;

/** A label speaks for the numbers after it; failing those, for the one below it, or for those before it. */
function dropByLabels(frame: Frame, labels: SheetColumn): void {
  const indexes = new Set(summaryLabelsIn(labels.cells));
  if (indexes.size === 0) return;
  const lastDatumIn = ({ cells }: SheetColumn): number =>
    cells.reduce<number>((last, cell, index) => (isFilled(cell) && !indexes.has(index) ? index : last), -1);
  const ends = new Map(frame.columns.map((column) => [column, lastDatumIn(column)]));
  let labelCount = labels.cells.filter(isFilled).length;
  for (const index of indexes) {
    const hasEnded = (column: SheetColumn): boolean => ends.get(column)! <= index;
    const reason = inQuotes([textOf(labels.cells[index])]);
    const after = frame.columns.filter((column) => column.place > labels.place && isFilled(column.cells[index]));
    const firstNumber = after.find(({ cells }) => kindOf(cells[index]) === "number");
    // A column that labels most rows does so beyond spacers too.
    const labelsWholeRow = !labels.isNumeric && labelCount > labels.cells.length / 2;
    const reached = after.filter((column) => labelsWholeRow || column.panel === firstNumber?.panel || hasEnded(column));
    if (!firstNumber && labels.isNumeric && index + 1 < frame.dataRows.length) frame.drop(index + 1, [labels], reason);
    const before = !firstNumber && !labels.isNumeric ? frame.columns.filter(hasEnded) : [];
    frame.drop(index, [labels, ...reached, ...before], reason);
    labelCount--;
  }
}

function dropByFormulas(frame: Frame, column: SheetColumn): void {
  const { sheet, dataRows: rows } = frame;
  const areTyped = !sheet.formulaAt(rows[column.cells.findIndex(isFilled)], column.place);
  const summaryRows: number[] = [];
  for (const [index, row] of rows.entries()) {
    const name = summaryFunction(sheet, row, column.place, areTyped, summaryRows);
    if (name) summaryRows.push(row);
    if (name && isFilled(column.cells[index])) frame.drop(index, [column], name);
  }
}

/** Tables side by side may share one Mean, far to the left. */
function dropByLabelsOutside(frame: Frame): void {
  const { dataRows: rows, columns } = frame;
  const whole = frame.sheet.within();
  for (let index = frame.lastIndexWithNumber(); index > 1; index--) {
    if (frame.worded.some(({ cells }) => isFilled(cells[index]))) return;
    const label = whole.wordsIn(rows[index], series(0, columns[0].place)).pop();
    if (label === undefined || !mayBeSummary(label)) return;
    // The table that it stands by may be a shorter one.
    const isAfterGap = series(index - LONGEST_FOOTER, LONGEST_FOOTER + 1).some((i) => rows[i] > rows[i - 1] + 1);
    if (isAfterGap) frame.drop(index, columns, inQuotes([label]));
  }
}

/** A text below the data, alone in its row and new to its column, that reads as a note or stands apart. */
function dropNotes(frame: Frame): void {
  const { dataRows: rows, columns, numeric } = frame;
  const last = numeric.length > 0 ? frame.lastIndexWithNumber() : rows.length - LONGEST_FOOTER;
  const textIndexes = new Map<SheetColumn, Map<string, number[]>>();
  for (let index = rows.length - 1; index > Math.max(0, last); index--) {
    const filled = columns.filter(({ cells }) => isFilled(cells[index]));
    const [column] = filled;
    const text = filled.length === 1 ? column.cells[index] : undefined;
    if (typeof text !== "string") continue;
    const standsApart = numeric.length > 0 && rows[index] > rows[last] + 1 && kindOf(text) === "word";
    if (!standsApart && !NOTE.test(text)) continue;
    if (!textIndexes.has(column)) textIndexes.set(column, indexesOfTexts(column.cells));
    if (textIndexes.get(column)!.get(text)![0] === index) frame.drop(index, filled, "a note");
  }
}

/** Last rows with words of their own that follow a summary, as "DP" follows "Mean". */
function dropAfterSummaries(frame: Frame): void {
  const { cells } = frame.columns[0];
  const followsSummary = (index: number): boolean =>
    isNewWord(cells, index) && series(index - LONGEST_FOOTER, LONGEST_FOOTER).some((i) => i > 1 && frame.isLeftOut(i));
  const last = frame.lastIndexWithNumber();
  const tail = series(last + 1 - LONGEST_FOOTER, LONGEST_FOOTER).filter(
    (first) => 2 * first > last + 2 && series(first, last - first + 1).every(followsSummary),
  );
  for (const index of tail) frame.drop(index, frame.columns, inQuotes([textOf(cells[index])]));
}

/** Blanks the summaries and notes that a label or a formula gives away. */
export function dropSummaries(frame: Frame): void {
  for (const column of frame.numeric.length > 0 ? firstColumns(frame.columns) : [frame.columns[0]])
    dropByLabels(frame, column);
  if (frame.sheet.marks.formulas.size > 0) for (const column of frame.columns) dropByFormulas(frame, column);
  dropByLabelsOutside(frame);
  dropNotes(frame);
  dropAfterSummaries(frame);
}
