import { isAside, mayBeSummary } from "../../vocabulary";
import { distinct, share } from "../patterns";
import { between, columnsIn, lastColumn, lastRow, type Rect, series } from "../rect";
import type { Sheet } from "../sheet";
import { type Section, sectionsOf } from "./sections";

/** A section, as far as the spacer columns on either side. */
export interface Piece extends Section {
  /** With the margin at its left, where a title or the label of a summary may stand. */
  at: Rect;
  columns: number[];
  /** The last row of words over its numbers, and those words. */
  headingRow?: number;
  headings: string[];
}

const MOST_BLANK_ROWS = 4;
export const WIDEST_MARGIN = 2;
const MOST_ROWS_SEEN = 2000;

/** The cells around one, as far as blank rows and columns. */
export function islandAt(sheet: Sheet, row: number, column: number): Rect {
  let [top, left, bottom, right] = [row, column, row, column];
  const hasCell = (at: Rect): boolean => {
    for (let r = at.row; r <= lastRow(at); r++)
      for (let c = at.column; c <= lastColumn(at); c++) if (sheet.isFilledAt(r, c)) return true;
    return false;
  };
  for (let before = ""; before !== (before = String([top, left, bottom, right]));) {
    while (hasCell(between(top - 1, left - 1, bottom + 1, left - 1))) left--;
    while (hasCell(between(top - 1, right + 1, bottom + 1, right + 1))) right++;
    while (hasCell(between(top - 1, left, top - 1, right))) top--;
    while (hasCell(between(bottom + 1, left, bottom + 1, right))) bottom++;
  }
  return between(top, left, bottom, right);
}

/** The sections in some columns, from a row up and down over short runs of blank rows. */
export function sectionsAround(sheet: Sheet, row: number, columns: number[]): Section[] {
  const [top, bottom] = [-1, 1].map((step) => {
    let end = row;
    for (let next = row + step; Math.abs(next - end) <= MOST_BLANK_ROWS + 1; next += step)
      if (columns.some((column) => sheet.isFilledAt(next, column))) end = next;
    return end;
  });
  return sectionsOf(sheet, between(top, columns[0], bottom, columns[columns.length - 1]));
}

export function pieceOf(sheet: Sheet, section: Section, at: Rect, columns = columnsIn(at)): Piece {
  const { head, numeric } = section;
  const headed = head.filter(({ row, words }) =>
    words.some((column) => numeric.has(column) && !isAside(sheet.textAt(row, column))),
  );
  const line = headed[headed.length - 1] as Section["head"][number] | undefined;
  const headings = distinct(
    line?.words
      .filter((column) => columns.includes(column))
      .map((column) => sheet.textAt(line.row, column).toLowerCase()) ?? [],
  );
  return { ...section, at, columns, headingRow: line?.row, headings };
}

/** The piece that a cell is in, or that it is a title of. */
export function pieceAt(sheet: Sheet, row: number, column: number): Piece | undefined {
  const island = islandAt(sheet, row, column);
  let columns = columnsIn(island);
  let piece: Piece | undefined;
  // The island may take in other tables, so the columns and the rows are each settled twice.
  for (let pass = 0; pass < 2; pass++) {
    const section = sectionsAround(sheet, row, columns).find(({ last }) => last >= row);
    if (!section) return piece;
    const { first, last, firstDatum = Math.min(last, first + 1) } = section;
    const body = series(firstDatum, Math.min(MOST_ROWS_SEEN, last - firstDatum + 1));
    const isUsed = (place: number): boolean =>
      body.some(
        (r) =>
          sheet.isFilledAt(r, place) && !(sheet.kindAt(r, place) === "word" && mayBeSummary(sheet.textAt(r, place))),
      ) ||
      (firstDatum > first && [-1, 0, 1].every((step) => sheet.isFilledAt(firstDatum - 1, place + step)));
    let left = columns.find((place) => place >= column && isUsed(place)) ?? columns.filter(isUsed).pop();
    if (left === undefined) return piece;
    let right = left;
    while (isUsed(left - 1)) left--;
    while (isUsed(right + 1)) right++;
    // Labels may stand beyond a spacer.
    const holds = (place: number, kind: string): boolean => body.some((r) => sheet.kindAt(r, place) === kind);
    const [labels] = series(left - 1 - WIDEST_MARGIN, WIDEST_MARGIN)
      .filter(isUsed)
      .slice(-1);
    if (
      labels !== undefined &&
      holds(left, "number") &&
      !holds(left, "word") &&
      !holds(labels, "number") &&
      !holds(labels - 1, "number")
    )
      for (left = labels; isUsed(left - 1) && !holds(left - 1, "number");) left--;
    let margin = left;
    while (margin > Math.max(0, left - WIDEST_MARGIN) && !isUsed(margin - 1)) margin--;
    piece = pieceOf(sheet, section, between(first, margin, last, right), series(left, right - left + 1));
    if (String(piece.columns) === String(columns)) break;
    columns = piece.columns;
  }
  return piece;
}

/** Half of the headings, or more, are the same, and span columns in both or in neither. */
export function repeatsHeadings(a: Piece, b: Piece): boolean {
  const [fewer, more] = a.headings.length < b.headings.length ? [a, b] : [b, a];
  const spans = ({ head, headingRow, numeric }: Piece): boolean =>
    2 * (head.find(({ row }) => row === headingRow)?.words.length ?? 0) <= numeric.size;
  return spans(a) === spans(b) && share(fewer.headings, (heading) => more.headings.includes(heading)) >= 0.5;
}

/** Means, SDs and the like, under such headings or beside such labels. */
export function holdsSummaries(sheet: Sheet, { headings, at, firstDatum = at.row }: Piece): boolean {
  const rows = series(firstDatum, Math.min(MOST_ROWS_SEEN, lastRow(at) - firstDatum + 1));
  const isLabelled = (row: number): boolean =>
    columnsIn(at).some((column) => sheet.kindAt(row, column) === "word" && mayBeSummary(sheet.textAt(row, column)));
  return share(headings, mayBeSummary) >= 0.5 || (isLabelled(firstDatum) && share(rows, isLabelled) >= 0.5);
}
