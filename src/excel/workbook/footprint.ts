import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
import type { Cell } from "../../data/cell";
import type { Rect } from "../../data/sheet/rect";
import type { SheetPlan } from "./sheet-plan";

/** Which cells of a sheet a plan took, and what it put there: enough to tell later whether anyone has typed in them. */
export interface Footprint {
  /** From the top down: so many rows, each taken from column A for so many columns. */
  bands: [rowCount: number, columnCount: number][];
  /** A row whose content is of no account, since it holds the footprint itself. */
  ownRow: number;
  digest: string;
}

/** A cell that is not empty, as `Range.formulas` gives it. */
export interface Entry {
  row: number;
  column: number;
  content: Cell;
}

export const digestOf = (text: string): string => bytesToHex(sha256(text)).slice(0, 16);

const TOKEN =
  /"(?:[^"]|"")*"|(?:'(?:[^']|'')*'!|[^\s!"(),;{}&=<>+*/^-]+!)?(?:#REF!|\$?[A-Z]{1,3}\$?\d+(?::\$?[A-Z]{1,3}\$?\d+)?(?![\w(]))|(\d*\.?\d+(?:E[-+]?\d+)?)|\s+/giu;

/** What is left of a cell's content when Excel has respelled its numbers, and moved or renamed what it refers to. */
function essenceOf(content: Cell): Cell {
  if (typeof content === "number") return Number(content.toPrecision(12));
  if (typeof content === "boolean" || !content.startsWith("=")) return content;
  return content.replace(TOKEN, (token, number?: string) =>
    token.startsWith('"') ? token : number ? String(Number(number)) : "",
  );
}

export function digestOfEntries(entries: readonly Entry[], ownRow: number): string {
  const lines = entries
    .filter(({ row }) => row !== ownRow)
    .sort((a, b) => a.row - b.row || a.column - b.column)
    .map(({ row, column, content }) => [row, column, essenceOf(content)]);
  return digestOf(JSON.stringify(lines));
}

export function bandsOf({ blocks, formats }: SheetPlan): Footprint["bands"] {
  const widths: number[] = [];
  const filled = blocks.map(({ cells, ...at }) => ({ ...at, rowCount: cells.length, columnCount: cells[0].length }));
  for (const { row, column, rowCount, columnCount } of [...filled, ...formats])
    for (let line = row; line < row + rowCount; line++)
      widths[line] = Math.max(widths[line] ?? 0, column + columnCount);
  const bands: Footprint["bands"] = [];
  for (const width of Array.from(widths, (taken) => taken ?? 0)) {
    const last = bands[bands.length - 1];
    if (last?.[1] === width) last[0]++;
    else bands.push([1, width]);
  }
  return bands;
}

export function footprintOf(plan: SheetPlan, ownRow: number): Footprint {
  const entries: Entry[] = [];
  for (const { row, column, cells } of plan.blocks)
    cells.forEach((line, i) =>
      line.forEach((cell, j) => {
        const content = typeof cell === "object" ? `=${cell.formula}` : cell;
        if (content !== "") entries.push({ row: row + i, column: column + j, content });
      }),
    );
  return { bands: bandsOf(plan), ownRow, digest: digestOfEntries(entries, ownRow) };
}

export function rectsOf(bands: Footprint["bands"]): Rect[] {
  let end = 0;
  return bands
    .map(([rowCount, columnCount]) => ({ row: (end += rowCount) - rowCount, column: 0, rowCount, columnCount }))
    .filter(({ columnCount }) => columnCount > 0);
}
