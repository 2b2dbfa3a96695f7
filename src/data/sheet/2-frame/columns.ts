import type { InputCell } from "../../cell";
import { WIDEST_MARGIN } from "../1-find/subtable";
import { firstRows, share } from "../lists";
import { holders } from "../patterns";
import { series } from "../rect";
import { isFilled, kindOf, type Sheet } from "../sheet";
import type { Frame, SheetColumn } from "./frame";

/** It has more numbers than words, or as many and a number first. */
function holdsNumbers(cells: InputCell[], first: number): boolean {
  const kinds = firstRows(cells).map(kindOf);
  const [numbers, words] = ["number", "word"].map((wanted) => share(kinds, (kind) => kind === wanted));
  if (words === 0) return cells.some((cell) => kindOf(cell) === "number");
  return numbers > words || (numbers === words && kinds[first] === "number");
}

/** Those of `places` that have data in the frame, as yet without headings. */
export function columnsOf(frame: Frame, places: number[]): SheetColumn[] {
  const { sheet, dataRows: rows } = frame;
  let panel = 0;
  let previous: number | undefined;
  return sheet.cellsIn(rows, places).flatMap((cells, i) => {
    const place = places[i];
    const first = cells.findIndex(isFilled);
    if (first < 0) return [];
    // A column with a heading and no data is no spacer.
    const isAfterSpacer = previous !== undefined && i - previous < place - places[previous];
    if (isAfterSpacer) panel++;
    previous = i;
    const isNumeric = holdsNumbers(cells, first);
    return [
      { frame, place, panel, cells, isNumeric, headings: [], heading: "", format: sheet.formatAt(rows[first], place) },
    ];
  });
}

/** The text over each column, or else in the margin before it. */
const textsOver = (sheet: Sheet, row: number, columns: SheetColumn[]): string[] =>
  columns.map(({ place }, i) => {
    const margin = series(place - WIDEST_MARGIN, WIDEST_MARGIN).filter((at) => i === 0 || at > columns[i - 1].place);
    return sheet.lastTextIn(row, [...margin, place]);
  });

/** Gives each column its headings. A label holds to the right until the next one, or one in a row above. */
export function addHeadings(sheet: Sheet, rows: number[], columns: SheetColumn[]): void {
  const starts = new Set<number>();
  const firstNumeric = columns.findIndex(({ isNumeric }) => isNumeric);
  const labelCount = Math.max(0, firstNumeric);
  const rest = columns.slice(labelCount);
  for (const [level, row] of rows.entries()) {
    const isLowest = level === rows.length - 1;
    const texts = textsOver(sheet, row, columns);
    const stopsAtSpacers = isLowest && rows.length > 1;
    const held = holders(
      texts.slice(labelCount).map(Boolean),
      (i) => starts.has(rest[i].place) || (stopsAtSpacers && rest[i].panel !== rest[i - 1]?.panel),
    );
    // An upper heading may start over the labels, and then holds as far as the next one.
    let leading = isLowest ? "" : (texts.slice(0, labelCount).filter(Boolean).pop() ?? "");
    columns.forEach((column, i) => {
      const holder = held[i - labelCount] ?? -1;
      if (holder >= 0) leading = "";
      // "Mock" beside "Infected" over 12 h and 24 h holds downwards, as a cell that is merged over both rows does.
      const fromAbove = isLowest && !texts[i] && starts.has(column.place) ? column.heading : "";
      column.headings.push(
        holder >= 0 ? texts[labelCount + holder] : texts[i] || (i < labelCount ? "" : leading || fromAbove),
      );
      if (sheet.isFilledAt(row, column.place)) column.heading = sheet.textAt(row, column.place);
      if (texts[i]) starts.add(column.place);
    });
  }
}
