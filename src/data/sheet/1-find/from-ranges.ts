import { headingKind } from "../../vocabulary";
import { distinct, firstColumns, firstRows, lastOf } from "../lists";
import { isPlanned } from "../patterns";
import { between, boundsOf, columnsIn, hasColumn, lastColumn, lastRow, type Rect, rowsIn } from "../rect";
import type { Sheet } from "../sheet";
import { isHeadingOf } from "../word-kinds";
import type { FoundTable, NamedLines } from "./block";
import { belongsInStack } from "./neighbours";
import { sectionsOf } from "./sections";
import { holdsSummaries, regionAt, sectionsAround, type Subtable, subtableOf } from "./subtable";

/** Fewer rows than this, below a longer table and unlike it, are workings. */
const FEWEST_ROWS = 4;
const FEWEST_IDS = 4;

const startsWithNumbers = (sheet: Sheet, at: Rect): boolean =>
  columnsIn(at).some((column) => sheet.kindAt(at.row, column) === "number");

/** A range that starts at its numbers takes the headings of the table that it is in. */
function headingsAbove(sheet: Sheet, at: Rect): Rect[] {
  if (!startsWithNumbers(sheet, at)) return [];
  const { head = [] } = sectionsAround(sheet, at.row, columnsIn(at)).find(({ last }) => last >= at.row) ?? {};
  return head.filter(({ row }) => row < at.row).map(({ row }) => ({ ...at, row, rowCount: 1 }));
}

/** Ranges that share rows are one table, and so are headings that were selected apart and the data below them. */
function groupedByRows(sheet: Sheet, ranges: Rect[]): Rect[][] {
  const groups: Rect[][] = [];
  for (const at of [...ranges].sort((a, b) => a.row - b.row)) {
    const above = groups.length > 0 ? boundsOf(lastOf(groups)) : undefined;
    const isUnderHeadings =
      above?.rowCount === 1 && !startsWithNumbers(sheet, above) && (at.rowCount > 1 || startsWithNumbers(sheet, at));
    if (above && (at.row <= lastRow(above) || isUnderHeadings)) lastOf(groups).push(at);
    else groups.push([at]);
  }
  return groups;
}

/** Rows of words count for half, so that long notes do not outweigh a table. */
const weightOf = ({ first, last, dataRowCount }: Subtable): number =>
  dataRowCount > 0 ? last - first + 1 : (last - first) / 2;

/** The largest section of some ranges, and the others that are tables too. */
function tablesIn(whole: Sheet, ranges: Rect[]): Pick<FoundTable, "blocks" | "strays"> {
  const sheet = whole.within([...ranges, ...ranges.flatMap((at) => headingsAbove(whole, at))]);
  const { bounds } = sheet;
  const all = sectionsOf(sheet, bounds).map((section) =>
    subtableOf(sheet, section, between(section.first, bounds.column, section.last, lastColumn(bounds))),
  );
  const main = all.reduce((a, b) => (weightOf(b) > weightOf(a) ? b : a), all[0]);
  const isTable = (other: Subtable): boolean =>
    other.dataRowCount >= FEWEST_ROWS ||
    (main.dataRowCount > 0 && other.dataRowCount >= main.dataRowCount && !holdsSummaries(sheet, other));
  const kept = all.filter((other) => other === main || isTable(other) || belongsInStack(sheet, main, other));
  return {
    blocks: kept.map(({ at }) => ({ sheet, at })),
    strays: all
      .filter((other) => !kept.includes(other) && (other.dataRowCount > 0 || main.dataRowCount === 0))
      .map(({ at }) => at),
  };
}

/** The table's columns that were not selected, as they are in `row`. */
function columnsLeftOut(sheet: Sheet, ranges: Rect[], row: number): number[] {
  const at = boundsOf(ranges);
  const top = sheet.within([between(at.row, 0, row, lastColumn(sheet.bounds))]);
  return columnsIn(regionAt(top, row, at.column)).filter((column) => !ranges.some((range) => hasColumn(range, column)));
}

/** Beside a range: IDs that come again, by their heading or because they look planned. */
function holdsRecurringIds(sheet: Sheet, headingRow: number, below: number[], column: number): boolean {
  const rows = below.filter((row) => sheet.isFilledAt(row, column));
  const labels = rows.map((row) => sheet.textAt(row, column));
  const { length } = distinct(labels);
  if (length < FEWEST_IDS || length > labels.length / 1.5) return false;
  const heading = sheet.textAt(headingRow, column);
  if (headingKind(heading)) return isHeadingOf(heading, "subject");
  return length > 2 * FEWEST_IDS && sheet.kindAt(rows[0], column) === "word" && isPlanned(labels);
}

/** The blocks in some selected ranges, which lie within the sheet's bounds. */
export function blocksSelected(sheet: Sheet, ranges: Rect[], named: NamedLines): FoundTable {
  const bounds = boundsOf(ranges);
  // The third row is likely to be past the headings.
  const row = Math.min(lastRow(bounds), bounds.row + 2);
  const leftOut = columnsLeftOut(sheet, ranges, row);
  const headingRow = headingsAbove(sheet, bounds).pop()?.row ?? bounds.row;
  const rows = firstRows(rowsIn(bounds)).filter((other) => other > headingRow);
  // Rows of one subject are not independent, whether or not its ID was selected.
  const ids = firstColumns(leftOut)
    .filter((column) => holdsRecurringIds(sheet, headingRow, rows, column))
    .slice(0, 1);
  const beside = (at: Rect, columns: number[]): Rect[] => columns.map((column) => ({ ...at, column, columnCount: 1 }));
  const isTaken = (column: number): boolean => ids.includes(column) || ranges.some((range) => hasColumn(range, column));
  const added = named.columns.filter((column) => hasColumn(sheet.bounds, column) && !isTaken(column));
  const groups = groupedByRows(sheet, [...ranges, ...beside(bounds, added)]);
  const tables = groups.map((group) => tablesIn(sheet, [...group, ...beside(boundsOf(group), ids)]));
  return {
    blocks: tables.flatMap(({ blocks }) => blocks),
    strays: tables.flatMap(({ strays }) => strays),
    isOnPurpose: ids.length > 0 || leftOut.some((column) => sheet.kindAt(row, column) === "number"),
  };
}
