import { holds, overlapOf } from "../../data/sheet/rect";
import type { Area } from "../functions/area";
import { cellCount, POSITION, rangeAt, toArea, usedAreas } from "./used-areas";

/** A sheet with more cells than this is read only where it is selected. */
const MOST_SURROUNDING_CELLS = 40_000;

/** The Excel Table that an area overlaps, if there is just one. */
async function tableAt(sheet: Excel.Worksheet, area: Area): Promise<(Area & { hasHeaders: boolean }) | undefined> {
  const tables = rangeAt(sheet, area).getTables(false).load("showHeaders");
  await sheet.context.sync();
  if (tables.items.length !== 1) return undefined;
  const range = tables.items[0].getRange().load(POSITION);
  await sheet.context.sync();
  return { ...toArea(sheet.name, range), hasHeaders: tables.items[0].showHeaders };
}

/** The Table that a cell is in, or else the cells around it as far as empty rows and columns. */
async function around(sheet: Excel.Worksheet, cell: Area): Promise<Area[] | undefined> {
  const region = rangeAt(sheet, cell).getSurroundingRegion().load(POSITION);
  const table = await tableAt(sheet, cell);
  const filled = rangeAt(sheet, table ?? toArea(sheet.name, region))
    .getUsedRangeOrNullObject(true)
    .load(POSITION);
  await sheet.context.sync();
  if (filled.isNullObject) return undefined;
  const area = toArea(sheet.name, filled);
  // The region of an empty cell takes in a table that it only touches.
  return holds(area, cell.row, cell.column) && cellCount([area]) > 1 ? usedAreas(sheet, [area]) : undefined;
}

/** The cells that a selection stands for, on a sheet whose name is loaded; undefined where it holds no data. */
export async function areasOfData(sheet: Excel.Worksheet, selected: Area[]): Promise<Area[] | undefined> {
  if (cellCount(selected) === 1) return around(sheet, selected[0]);
  // A click above a Table's column selects it without its heading.
  const table = await tableAt(sheet, selected[0]);
  const lacksHeadings = table?.hasHeaders && selected.every(({ row }) => row === table.row + 1);
  return usedAreas(
    sheet,
    lacksHeadings ? selected.map((area) => ({ ...area, row: area.row - 1, rowCount: area.rowCount + 1 })) : selected,
  );
}

/** All that a sheet holds, where that is more than `areas` and not too much. A Table needs nothing around it. */
export async function surroundingsOf(
  sheet: Excel.Worksheet,
  selected: Area[],
  areas: Area[],
): Promise<Area | undefined> {
  const used = sheet.getUsedRangeOrNullObject(true).load(POSITION);
  const table = await tableAt(sheet, selected[0]);
  if (used.isNullObject || (table && cellCount(selected) === 1)) return undefined;
  const all = toArea(sheet.name, used);
  const isRead = areas.some((area) => JSON.stringify(overlapOf(area, all)) === JSON.stringify(overlapOf(all, all)));
  return isRead || cellCount([all]) > MOST_SURROUNDING_CELLS ? undefined : all;
}
