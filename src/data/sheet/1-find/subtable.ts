import { isAside, mayBeSummary } from "../../vocabulary";
import { distinct, halfOrMore, lastOf, ROWS_SEEN } from "../lists";
import { between, columnsIn, lastColumn, lastRow, type Rect, series } from "../rect";
import type { CellKind, Sheet } from "../sheet";
import type { Section } from "./section";
import { sectionsOf } from "./sections";

/** A section, as far as the empty columns on either side. It is a table, or a part of one. */
export interface Subtable extends Section {
  /** With the margin at its left, where a title or the label of a summary may stand. */
  at: Rect;
  columns: number[];
  /** The last row of words over its numbers, and those words. */
  headingRow?: number;
  headings: string[];
}

/** More blank rows than this end a table. */
const MOST_BLANK_ROWS = 4;
export const WIDEST_MARGIN = 2;

const firstRowsOf = (first: number, last: number): number[] => series(first, Math.min(ROWS_SEEN, last - first + 1));

const isSummaryLabelAt = (sheet: Sheet, row: number, column: number): boolean =>
  sheet.kindAt(row, column) === "word" && mayBeSummary(sheet.textAt(row, column));

/** The cells around one, as far as blank rows and columns: what Excel calls its current region. */
export function regionAt(sheet: Sheet, row: number, column: number): Rect {
  let [top, left, bottom, right] = [row, column, row, column];
  const hasCell = (at: Rect): boolean => {
    for (let r = at.row; r <= lastRow(at); r++)
      for (let c = at.column; c <= lastColumn(at); c++) if (sheet.isFilledAt(r, c)) return true;
    return false;
  };
  for (;;) {
    const size = bottom - top + right - left;
    while (hasCell(between(top - 1, left - 1, bottom + 1, left - 1))) left--;
    while (hasCell(between(top - 1, right + 1, bottom + 1, right + 1))) right++;
    while (hasCell(between(top - 1, left, top - 1, right))) top--;
    while (hasCell(between(bottom + 1, left, bottom + 1, right))) bottom++;
    if (bottom - top + right - left === size) return between(top, left, bottom, right);
  }
}

/** The sections in some columns, from a row up and down over short runs of blank rows. */
export function sectionsAround(sheet: Sheet, row: number, columns: number[]): Section[] {
  const [top, bottom] = [-1, 1].map((step) => {
    let end = row;
    for (let next = row + step; Math.abs(next - end) <= MOST_BLANK_ROWS + 1; next += step)
      if (columns.some((column) => sheet.isFilledAt(next, column))) end = next;
    return end;
  });
  return sectionsOf(sheet, between(top, columns[0], bottom, lastOf(columns)));
}

export function subtableOf(sheet: Sheet, section: Section, at: Rect, columns = columnsIn(at)): Subtable {
  const { row, words } =
    section.head
      .filter((top) =>
        top.words.some((column) => section.numeric.has(column) && !isAside(sheet.textAt(top.row, column))),
      )
      .pop() ?? {};
  const headed = words?.filter((column) => columns.includes(column)) ?? [];
  const headings = distinct(headed.map((column) => sheet.textAt(row!, column).toLowerCase()));
  return { ...section, at, columns, headingRow: row, headings };
}

/** The part of a section that lies between the empty columns around `column`, or else the nearest among `columns`. */
function cutAtSpacers(sheet: Sheet, section: Section, columns: number[], column: number): Subtable | undefined {
  const { first, last, firstDatum = Math.min(last, first + 1) } = section;
  const rows = firstRowsOf(firstDatum, last);
  const holds = (place: number, kind: CellKind): boolean => rows.some((row) => sheet.kindAt(row, place) === kind);
  const isAmongHeadings = (place: number): boolean =>
    firstDatum > first && [-1, 0, 1].every((step) => sheet.isFilledAt(firstDatum - 1, place + step));
  const isUsed = (place: number): boolean =>
    rows.some((row) => sheet.isFilledAt(row, place) && !isSummaryLabelAt(sheet, row, place)) || isAmongHeadings(place);

  const start = columns.find((place) => place >= column && isUsed(place)) ?? columns.filter(isUsed).pop();
  if (start === undefined) return undefined;
  let [left, right] = [start, start];
  while (isUsed(left - 1)) left--;
  while (isUsed(right + 1)) right++;

  // Numbers without labels take those that stand beyond a spacer, unless they end another table.
  const labels = series(left - 1 - WIDEST_MARGIN, WIDEST_MARGIN)
    .filter(isUsed)
    .pop();
  const lacksLabels = holds(left, "number") && !holds(left, "word");
  if (lacksLabels && labels !== undefined && !holds(labels, "number") && !holds(labels - 1, "number")) {
    left = labels;
    while (isUsed(left - 1) && !holds(left - 1, "number")) left--;
  }
  let margin = left;
  while (margin > Math.max(0, left - WIDEST_MARGIN) && !isUsed(margin - 1)) margin--;
  return subtableOf(sheet, section, between(first, margin, last, right), series(left, right - left + 1));
}

/** The subtable that a cell is in, or that it is a title of. */
export function subtableAt(sheet: Sheet, row: number, column: number): Subtable | undefined {
  const within = (columns: number[]): Subtable | undefined => {
    const section = sectionsAround(sheet, row, columns).find(({ last }) => last >= row);
    return section && cutAtSpacers(sheet, section, columns, column);
  };
  const region = columnsIn(regionAt(sheet, row, column));
  const rough = within(region);
  // The region may take in other tables, whose rows then blur this one's.
  return rough && String(rough.columns) !== String(region) ? (within(rough.columns) ?? rough) : rough;
}

/** Its headings each stand over two columns or more. */
export const spansColumns = ({ head, headingRow, numeric }: Subtable): boolean =>
  2 * (head.find(({ row }) => row === headingRow)?.words.length ?? 0) <= numeric.size;

/** Half of the headings, or more, are the same, and span columns in both or in neither. */
export function repeatsHeadings(a: Subtable, b: Subtable): boolean {
  const [fewer, more] = a.headings.length < b.headings.length ? [a, b] : [b, a];
  return (
    spansColumns(a) === spansColumns(b) && halfOrMore(fewer.headings, (heading) => more.headings.includes(heading))
  );
}

/** Means, SDs and the like, under such headings or beside such labels. */
export function holdsSummaries(sheet: Sheet, { headings, at, firstDatum = at.row }: Subtable): boolean {
  const isLabelled = (row: number): boolean => columnsIn(at).some((column) => isSummaryLabelAt(sheet, row, column));
  return (
    halfOrMore(headings, mayBeSummary) ||
    (isLabelled(firstDatum) && halfOrMore(firstRowsOf(firstDatum, lastRow(at)), isLabelled))
  );
}
