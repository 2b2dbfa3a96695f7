import { isControl, mayBeSummary, numberedName } from "../../vocabulary";
import { inQuotes } from "../../wording";
import { counts, distinct } from "../patterns";
import { series } from "../rect";
import { isFilled, kindOf, numberIn, textOf } from "../sheet";
import { type Body, LONGEST_FOOTER } from "./body";
import type { SheetColumn } from "./columns";
import { summaryFunction } from "./formulas";
import { placesOfTexts, summaryLabelsIn } from "./summary-labels";

const MOST_LABEL_COLUMNS = 50;
/** A footnote's mark, five words, "a = b", or a long text, which is shorter in a script without spaces. */
const NOTE = /^[*†]|\S+ \S+ \S+ \S+ \S|\S ?[=:] ?\S|.{30}|\P{ASCII}{8}/u;

/** A label speaks for the numbers after it; failing those, for the one below it, or for those before it. */
function dropByLabels(body: Body, labels: SheetColumn): void {
  const places = new Set(summaryLabelsIn(labels.cells));
  if (places.size === 0) return;
  const lastDatumIn = ({ cells }: SheetColumn): number =>
    cells.reduce<number>((last, cell, place) => (isFilled(cell) && !places.has(place) ? place : last), -1);
  const ends = new Map(body.columns.map((column) => [column, lastDatumIn(column)]));
  let labelCount = labels.cells.filter(isFilled).length;
  for (const place of places) {
    const hasEnded = (column: SheetColumn): boolean => ends.get(column)! <= place;
    const reason = inQuotes([textOf(labels.cells[place])]);
    const after = body.columns.filter((column) => column.place > labels.place && isFilled(column.cells[place]));
    const firstNumber = after.find(({ cells }) => kindOf(cells[place]) === "number");
    // A column that labels most rows does so beyond spacers too.
    const labelsWholeRow = !labels.isNumeric && labelCount > labels.cells.length / 2;
    const reached = after.filter((column) => labelsWholeRow || column.panel === firstNumber?.panel || hasEnded(column));
    if (!firstNumber && labels.isNumeric && place + 1 < body.rows.length) body.drop(place + 1, [labels], reason);
    const before = !firstNumber && !labels.isNumeric ? body.columns.filter(hasEnded) : [];
    body.drop(place, [labels, ...reached, ...before], reason);
    labelCount--;
  }
}

function dropByFormulas(body: Body, column: SheetColumn): void {
  const { sheet, rows } = body;
  const areTyped = !sheet.formulaAt(rows[column.cells.findIndex(isFilled)], column.place);
  const summaryRows: number[] = [];
  for (const [place, row] of rows.entries()) {
    const name = summaryFunction(sheet, row, column.place, areTyped, summaryRows);
    if (name) summaryRows.push(row);
    if (name && isFilled(column.cells[place])) body.drop(place, [column], name);
  }
}

/** Tables side by side may share one Mean, far to the left. */
function dropByLabelsOutside(body: Body): void {
  const { rows, columns } = body;
  const whole = body.sheet.within();
  for (let place = body.lastPlace(); place > 1; place--) {
    if (body.worded.some(({ cells }) => isFilled(cells[place]))) return;
    const label = whole.wordsIn(rows[place], series(0, columns[0].place)).pop();
    if (label === undefined || !mayBeSummary(label)) return;
    // The table that it stands by may be a shorter one.
    const isAfterGap = series(place - LONGEST_FOOTER, LONGEST_FOOTER + 1).some((i) => rows[i] > rows[i - 1] + 1);
    if (isAfterGap) body.drop(place, columns, inQuotes([label]));
  }
}

/** A text below the data, alone in its row and new to its column, that reads as a note or stands apart. */
function dropNotes(body: Body): void {
  const { rows, columns, numeric } = body;
  const last = numeric.length > 0 ? body.lastPlace() : rows.length - LONGEST_FOOTER;
  const textPlaces = new Map<SheetColumn, Map<string, number[]>>();
  for (let place = rows.length - 1; place > Math.max(0, last); place--) {
    const filled = columns.filter(({ cells }) => isFilled(cells[place]));
    const [column] = filled;
    const text = filled.length === 1 ? column.cells[place] : undefined;
    if (typeof text !== "string") continue;
    const standsApart = numeric.length > 0 && rows[place] > rows[last] + 1 && kindOf(text) === "word";
    if (!standsApart && !NOTE.test(text)) continue;
    if (!textPlaces.has(column)) textPlaces.set(column, placesOfTexts(column.cells));
    if (textPlaces.get(column)!.get(text)![0] === place) body.drop(place, filled, "a note");
  }
}

/** Last rows with words of their own, where the rows above have numbers, numbered names or no labels, or end in a summary. */
function dropByOddLabels(body: Body): void {
  const [labels] = body.columns;
  const { cells } = labels;
  // The kind of a cell, or the stem of a numbered name: "Rat" for Rat 3.
  const styleAt = (place: number): string =>
    kindOf(cells[place]) === "word" ? (numberedName(textOf(cells[place]))?.stem ?? "word") : kindOf(cells[place]);
  const isNewWord = (place: number): boolean => styleAt(place) === "word" && cells.indexOf(cells[place]) === place;
  const isOdd = (place: number): boolean =>
    isNewWord(place) && styleAt(0) !== "word" && !isControl(textOf(cells[place]));
  const followsSummary = (place: number): boolean =>
    isNewWord(place) && series(place - LONGEST_FOOTER, LONGEST_FOOTER).some((i) => i > 1 && body.isLeftOut(i));
  const last = body.lastPlace();
  let first = last + 1;
  while (first > 2 && last - first < LONGEST_FOOTER && (isOdd(first - 1) || followsSummary(first - 1))) first--;
  if (first > last || body.numeric.every((column) => column === labels)) return;

  const above = cells.slice(0, first);
  const [style, ...otherStyles] = distinct(
    series(0, first)
      .filter((place) => !body.isLeftOut(place))
      .map(styleAt),
  );
  const areSerial = style === "number" ? counts(above.map(numberIn).filter(Number.isFinite)) : style !== "word";
  const areUniform =
    !!style && otherStyles.length === 0 && areSerial && (style === "blank" || distinct(above).length > 1);
  if (!areUniform && !followsSummary(first)) return;
  for (const place of series(first, last - first + 1)) body.drop(place, body.columns, inQuotes([textOf(cells[place])]));
}

/** Blanks the summaries and notes that a label or a formula gives away. */
export function dropSummaries(body: Body): void {
  for (const column of body.columns.slice(0, body.numeric.length > 0 ? MOST_LABEL_COLUMNS : 1))
    dropByLabels(body, column);
  if (body.sheet.marks.formulas.size > 0) for (const column of body.columns) dropByFormulas(body, column);
  dropByLabelsOutside(body);
  dropNotes(body);
  dropByOddLabels(body);
}
