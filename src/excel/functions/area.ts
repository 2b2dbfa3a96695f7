import { type Area, parseRange } from "../../data/sheet/rect";

export { type Area, SHEET_COLUMNS, SHEET_ROWS } from "../../data/sheet/rect";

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
  const range = parseRange(rest);
  return sheet && range ? { sheet, ...range } : undefined;
}
