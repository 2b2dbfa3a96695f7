import type { Recipe } from "../../../data/live/expression";
import { holds, type Rect } from "../../../data/sheet/rect";
import { type Area, SHEET_COLUMNS, SHEET_ROWS } from "../../../excel/functions/area";
import { linesAfter } from "../../../excel/workbook/lines-after";
import type { ReadOptions } from "../../../excel/workbook/read-areas";
import type { Snapshot } from "../../../excel/workbook/snapshot";
import { readSelected } from "../../../excel/workbook/snapshot";
import { Refusal } from "./stored-report";

/** Where a report's data were. Excel tells where each of the areas is now. */
export interface Whereabouts {
  areas: Rect[];
  /** What was selected, each with the place of the area that it gave. */
  selected: (Rect & { area: number })[];
  /** Each subject is a column of the sheet. */
  isAcross: boolean;
  /** Nothing followed the data, so lines that are added there are taken in. */
  canGrow: boolean;
  /** Lines that are hidden later were not hidden from the report. */
  hadHiddenRows: boolean;
  hadHiddenColumns: boolean;
}

const rectOf = ({ row, column, rowCount, columnCount }: Rect): Rect => ({ row, column, rowCount, columnCount });

const overlap = (a: Area, b: Area): boolean =>
  a.sheet === b.sheet && [a, b].every((at) => holds(at, Math.max(a.row, b.row), Math.max(a.column, b.column)));

export async function whereaboutsOf({ selected, areas }: Snapshot, { tails }: Recipe): Promise<Whereabouts> {
  const isAcross = tails.some(({ at, lastDatum }) => at.columnCount > lastDatum.columnCount);
  const following = await Promise.all(areas.map((area) => linesAfter(area, isAcross, 1)));
  return {
    areas: areas.map(rectOf),
    selected: selected.flatMap((own, i) => {
      const area = areas[i] && overlap(own, areas[i]) ? i : areas.findIndex((other) => overlap(own, other));
      return area < 0 ? [] : [{ ...rectOf(own), area }];
    }),
    isAcross,
    canGrow: !following.some(Boolean),
    hadHiddenRows: areas.some(({ hiddenRows }) => hiddenRows.length > 0),
    hadHiddenColumns: areas.some(({ hiddenColumns }) => hiddenColumns.length > 0),
  };
}

/** A selection after its area has moved or changed its size, and then gained `more` rows and columns. */
export function selectionNow(selected: Rect, was: Rect, now: Area, more: [rows: number, columns: number]): Area {
  if (selected.rowCount * selected.columnCount === 1) {
    const row = now.row + Math.min(selected.row - was.row, now.rowCount - 1);
    const column = now.column + Math.min(selected.column - was.column, now.columnCount - 1);
    return { sheet: now.sheet, row, column, rowCount: 1, columnCount: 1 };
  }
  // Empty cells that were selected past the data, as in whole columns, are still room for more.
  const below = selected.row + selected.rowCount - was.row - was.rowCount;
  const beside = selected.column + selected.columnCount - was.column - was.columnCount;
  return {
    ...now,
    rowCount: Math.min(SHEET_ROWS - now.row, now.rowCount + Math.max(below, more[0])),
    columnCount: Math.min(SHEET_COLUMNS - now.column, now.columnCount + Math.max(beside, more[1])),
  };
}

/** Reads a report's data from where they are now. */
export async function readSource(
  source: Whereabouts,
  found: (Area | undefined)[],
  options: ReadOptions,
): Promise<Snapshot> {
  const now = found.filter((area) => area !== undefined);
  if (now.length !== source.areas.length)
    throw new Refusal("The cells that this report was made from have been deleted, or are in another workbook.");
  const { isAcross, canGrow } = source;
  const added = await Promise.all(now.map((area) => (canGrow ? linesAfter(area, isAcross) : 0)));
  // Columns that were selected apart must stay of one length.
  const spanOf = ({ sheet, row, column, rowCount, columnCount }: Area): string =>
    [sheet, isAcross ? [column, columnCount] : [row, rowCount]].join();
  const selected = source.selected.map(({ area, ...own }) => {
    const more = Math.max(...added.filter((_, i) => spanOf(now[i]) === spanOf(now[area])));
    return selectionNow(own, source.areas[area], now[area], isAcross ? [0, more] : [more, 0]);
  });
  const snapshot = await readSelected(selected, options);
  if (!snapshot) throw new Refusal("The cells that this report was made from are empty.");
  return snapshot;
}

/** A filter that was set after the report was made does not narrow it. */
export function withLaterHiddenShown(snapshot: Snapshot, source: Whereabouts): Snapshot {
  const [areas, around] = [snapshot.areas, snapshot.around].map((own) =>
    own.map((area) => ({
      ...area,
      hiddenRows: source.hadHiddenRows ? area.hiddenRows : [],
      hiddenColumns: source.hadHiddenColumns ? area.hiddenColumns : [],
    })),
  );
  return { ...snapshot, areas, around };
}
