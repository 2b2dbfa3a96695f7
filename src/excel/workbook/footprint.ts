import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
import type { Cell } from "../../data/cell";
import type { Rect } from "../../data/sheet/rect";
import { mapGivingWay } from "../../runtime/give-way";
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

const shortened = (digest: Uint8Array): string => bytesToHex(digest).slice(0, 16);
export const digestOf = (text: string): string => shortened(sha256(text));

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

/** The digest of the JSON list of every [row, column, essence], in reading order. It is stored, so it never changes. */
export async function digestOfEntries(entries: readonly Entry[], ownRow: number): Promise<string> {
  const rows: Entry[][] = [];
  for (const entry of entries) if (entry.row !== ownRow) (rows[entry.row] ??= []).push(entry);
  const hash = sha256.create().update("[");
  await mapGivingWay(rows.filter(Boolean), (inRow, place) => {
    inRow.sort((a, b) => a.column - b.column);
    const list = JSON.stringify(inRow.map(({ row, column, content }) => [row, column, essenceOf(content)]));
    hash.update((place > 0 ? "," : "") + list.slice(1, -1));
  });
  return shortened(hash.update("]").digest());
}

export function bandsOf({ blocks, formats }: SheetPlan): Footprint["bands"] {
  const filled = blocks.map(({ cells, ...at }) => ({ ...at, rowCount: cells.length, columnCount: cells[0].length }));
  const taken = [...filled, ...formats];
  const widths = new Int32Array(taken.reduce((end, { row, rowCount }) => Math.max(end, row + rowCount), 0));
  const widthOf = ({ column, columnCount }: Rect): number => column + columnCount;
  // The widest go last, and so stay.
  for (const rect of taken.sort((a, b) => widthOf(a) - widthOf(b)))
    widths.fill(widthOf(rect), rect.row, rect.row + rect.rowCount);
  const bands: Footprint["bands"] = [];
  for (const width of widths) {
    const last = bands[bands.length - 1];
    if (last?.[1] === width) last[0]++;
    else bands.push([1, width]);
  }
  return bands;
}

export async function footprintOf(plan: SheetPlan, ownRow: number): Promise<Footprint> {
  const entries: Entry[] = [];
  for (const { row, column, cells } of plan.blocks)
    await mapGivingWay(cells, (line, i) =>
      line.forEach((cell, j) => {
        const content = typeof cell === "object" ? `=${cell.formula}` : cell;
        if (content !== "") entries.push({ row: row + i, column: column + j, content });
      }),
    );
  return { bands: bandsOf(plan), ownRow, digest: await digestOfEntries(entries, ownRow) };
}

export function rectsOf(bands: Footprint["bands"]): Rect[] {
  let end = 0;
  return bands
    .map(([rowCount, columnCount]) => ({ row: (end += rowCount) - rowCount, column: 0, rowCount, columnCount }))
    .filter(({ columnCount }) => columnCount > 0);
}
