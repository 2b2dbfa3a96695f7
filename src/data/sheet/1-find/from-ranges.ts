import { lastOf } from "../lists";
import { between, boundsOf, columnsIn, hasColumn, lastColumn, lastRow, type Rect } from "../rect";
import type { Sheet } from "../sheet";
import type { FoundTable, NamedLines } from "./block";
import { belongsInStack } from "./neighbours";
import { sectionsOf } from "./sections";
import { regionAt, sectionsAround, type Subtable, subtableOf } from "./subtable";

/** Fewer rows than this, below a table and unlike it, are workings. */
const FEWEST_ROWS = 4;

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
    const isUnderHeadings = above?.rowCount === 1 && !startsWithNumbers(sheet, above) && at.rowCount > 1;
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
  const kept = all.filter(
    (other) => other === main || other.dataRowCount >= FEWEST_ROWS || belongsInStack(sheet, main, other),
  );
  return {
    blocks: kept.map(({ at }) => ({ sheet, at })),
    strays: all
      .filter((other) => !kept.includes(other) && (other.dataRowCount > 0 || main.dataRowCount === 0))
      .map(({ at }) => at),
  };
}

/** Does the table have numbers in a column that was not selected? The third row is likely to be past the headings. */
function leavesOutColumns(sheet: Sheet, ranges: Rect[]): boolean {
  const at = boundsOf(ranges);
  const row = Math.min(lastRow(at), at.row + 2);
  const top = sheet.within([between(at.row, 0, row, lastColumn(sheet.bounds))]);
  return columnsIn(regionAt(top, row, at.column)).some(
    (column) => sheet.kindAt(row, column) === "number" && !ranges.some((range) => hasColumn(range, column)),
  );
}

/** The blocks in some selected ranges, which lie within the sheet's bounds. */
export function blocksSelected(sheet: Sheet, ranges: Rect[], named: NamedLines): FoundTable {
  const bounds = boundsOf(ranges);
  const added = named.columns
    .filter((column) => hasColumn(sheet.bounds, column) && !ranges.some((range) => hasColumn(range, column)))
    .map((column) => between(bounds.row, column, lastRow(bounds), column));
  const tables = groupedByRows(sheet, [...ranges, ...added]).map((group) => tablesIn(sheet, group));
  return {
    blocks: tables.flatMap(({ blocks }) => blocks),
    strays: tables.flatMap(({ strays }) => strays),
    isOnPurpose: leavesOutColumns(sheet, ranges),
  };
}
