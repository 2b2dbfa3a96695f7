import { columnIndex } from "../../data/cells/columns";

/** A rectangle of cells on a sheet. Rows and columns count from 0. */
export interface Area {
  sheet: string;
  row: number;
  column: number;
  rowCount: number;
  columnCount: number;
}

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;
const CORNER = /^([A-Z]{1,3})?(\d+)?$/;

/** A sheet's name is quoted where it has spaces or punctuation, and cannot itself start with an apostrophe. */
const SHEET = /^(?:'((?:[^']|'')+)'|([^'![]+))!/;

/** Takes the sheet's name, if there is one, off the front of an address. */
export function splitAddress(address: string): { sheet?: string; rest: string } {
  const [prefix = "", quoted, plain] = SHEET.exec(address) ?? [];
  return { sheet: quoted?.replaceAll("''", "'") ?? plain, rest: address.slice(prefix.length) };
}

/** Reads `Data!B2`, `'My data'!A2:B40`, `Data!A:A` or `Data!3:3`. Anything else gives undefined. */
export function parseArea(address: string): Area | undefined {
  const { sheet, rest } = splitAddress(address);
  const corners = rest.replaceAll("$", "").split(":");
  const [first, last] = [corners[0], corners[corners.length - 1]].map((corner) => CORNER.exec(corner));
  if (!sheet || corners.length > 2 || !first?.[0] || !last?.[0]) return undefined;
  // `Data!AGE` is a name, and no column.
  if (corners.length === 1 && !(first[1] && first[2])) return undefined;

  const row = Number(first[2] ?? 1) - 1;
  const column = columnIndex(first[1] ?? "A");
  return {
    sheet,
    row,
    column,
    rowCount: Number(last[2] ?? SHEET_ROWS) - row,
    columnCount: (last[1] ? columnIndex(last[1]) + 1 : SHEET_COLUMNS) - column,
  };
}
