import { columnIndex, columnLetters } from "../../data/cells/columns";
import type { Rect } from "../../data/sheet/rect";

export interface Position {
  row: number;
  column: number;
}

export function positionOf(reference: string): Position {
  const match = /^([A-Z]{1,3})([1-9]\d*)$/.exec(reference);
  if (!match) throw new SyntaxError(`${reference} is no cell.`);
  return { row: Number(match[2]) - 1, column: columnIndex(match[1]) };
}

export function rectOf(reference: string): Rect {
  const [first, last = first] = reference.split(":").map(positionOf);
  return { ...first, rowCount: last.row - first.row + 1, columnCount: last.column - first.column + 1 };
}

/** Text, a sheet's name and a table's column, which stay as they are; else a word or a range of words. */
const TOKEN = /"[^"]*"|'[^']*'|\[[^\]]*\]|[\p{L}\d_.$]+(?::[\p{L}\d_.$]+)?[(!]?/gu;
const REFERENCE = /^\$?[A-Z]{1,3}\$?\d+(:\$?[A-Z]{1,3}\$?\d+)?$|^\$?[A-Z]{1,3}:\$?[A-Z]{1,3}$|^\$?\d+:\$?\d+$/;

/** A formula as it reads when filled so many rows down and columns across. A file holds only the first of a filled range. */
export function filled(formula: string, rows: number, columns: number): string {
  const move = (part: string): string => {
    if (part.startsWith("$")) return part;
    return /\d/.test(part) ? String(Number(part) + rows) : columnLetters(columnIndex(part) + columns);
  };
  return formula.replace(TOKEN, (token) => (REFERENCE.test(token) ? token.replace(/\$?([A-Z]+|\d+)/g, move) : token));
}
