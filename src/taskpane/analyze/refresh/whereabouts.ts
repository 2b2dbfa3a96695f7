import type { Recipe } from "../../../data/live/expression";
import { type Area, lastColumn, lastRow, type Rect, SHEET_COLUMNS, SHEET_ROWS } from "../../../data/sheet/rect";
import { linesAfter } from "../../../excel/workbook/lines-after";
import type { ReadOptions } from "../../../excel/workbook/read-areas";
import { readSelected, type Snapshot, widestOf } from "../../../excel/workbook/snapshot";
import { Refusal } from "./refusal";

/** One part of a selection, and the cells by which it is found again. Excel tells where those are now. */
interface Anchored {
  selected: Rect;
  anchor: Rect;
}

/** Where a report's data were. */
export interface Whereabouts {
  parts: Anchored[];
  /** Each subject is a column of the sheet. */
  isAcross: boolean;
  /** Lines that are added after the data are taken in. Not so where the user selected only some of a table's. */
  canGrow: boolean;
  /** Otherwise, lines that are hidden later stay in the report. */
  heedsHiddenRows: boolean;
  heedsHiddenColumns: boolean;
}

const rectOf = ({ row, column, rowCount, columnCount }: Rect): Rect => ({ row, column, rowCount, columnCount });
const isClick = ({ rowCount, columnCount }: Rect): boolean => rowCount * columnCount === 1;

/** A range is anchored by its data. A click is anchored by its column of them, which outlasts any one row. */
export const anchorsOf = ({ selected, areas }: Snapshot): Area[] =>
  areas.map((area, i) => ({
    sheet: area.sheet,
    ...rectOf(area),
    ...(isClick(selected[i]) && { column: selected[i].column, columnCount: 1 }),
  }));

export async function whereaboutsOf(snapshot: Snapshot, { tails, watched }: Recipe): Promise<Whereabouts> {
  const { selected } = snapshot;
  const anchors = anchorsOf(snapshot);
  const isAcross = tails.some(({ at, lastDatum }) => at.columnCount > lastDatum.columnCount);
  const ranges = anchors.filter((_, i) => !isClick(selected[i]));
  const following = await Promise.all(ranges.map((area) => linesAfter(area, isAcross, 1)));
  return {
    parts: anchors.map((anchor, i) => ({ selected: rectOf(selected[i]), anchor: rectOf(anchor) })),
    isAcross,
    canGrow: !following.some(Boolean),
    heedsHiddenRows: watched.some(({ leavesOutHidden }) => leavesOutHidden),
    heedsHiddenColumns: widestOf(snapshot).some(({ hiddenColumns }) => hiddenColumns.length > 0),
  };
}

/** A selection after its anchor has moved or changed its size, and then gained `more` rows and columns. */
export function selectionNow({ selected, anchor }: Anchored, now: Area, more: [rows: number, columns: number]): Area {
  if (isClick(selected))
    return { ...now, row: now.row + Math.min(selected.row - anchor.row, now.rowCount - 1), rowCount: 1 };
  // Empty cells that were selected past the data, as in whole columns, are still room for more.
  const [below, beside] = [lastRow(selected) - lastRow(anchor), lastColumn(selected) - lastColumn(anchor)];
  return {
    ...now,
    rowCount: Math.min(SHEET_ROWS - now.row, now.rowCount + Math.max(below, more[0])),
    columnCount: Math.min(SHEET_COLUMNS - now.column, now.columnCount + Math.max(beside, more[1])),
  };
}

/** Reads a report's data from where its anchors are now. */
export async function readSource(
  { parts, isAcross, canGrow }: Whereabouts,
  anchors: (Area | undefined)[],
  options: ReadOptions,
): Promise<Snapshot> {
  const now = anchors.filter((area) => area !== undefined);
  if (now.length !== parts.length)
    throw new Refusal("The cells that this report was made from have been deleted, or are in another workbook.");
  const added = await Promise.all(
    now.map((area, i) => (canGrow && !isClick(parts[i].selected) ? linesAfter(area, isAcross) : 0)),
  );
  // Columns that were selected apart must stay of one length.
  const spans = now.map(({ sheet, row, column, rowCount, columnCount }) =>
    [sheet, isAcross ? [column, columnCount] : [row, rowCount]].join(),
  );
  const selected = parts.map((part, i) => {
    const more = Math.max(...added.filter((_, j) => spans[j] === spans[i]));
    return selectionNow(part, now[i], isAcross ? [0, more] : [more, 0]);
  });
  const snapshot = await readSelected(selected, options);
  if (!snapshot) throw new Refusal("The cells that this report was made from are empty.");
  return snapshot;
}

/** A filter that was set after the report was made does not narrow it. */
export function withLaterHiddenShown(snapshot: Snapshot, source: Whereabouts): Snapshot {
  const [areas, around] = [snapshot.areas, snapshot.around].map((read) =>
    read.map((area) => ({
      ...area,
      hiddenRows: source.heedsHiddenRows ? area.hiddenRows : [],
      hiddenColumns: source.heedsHiddenColumns ? area.hiddenColumns : [],
    })),
  );
  return { ...snapshot, areas, around };
}
