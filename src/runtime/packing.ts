import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
import type { Argument, InputCell } from "../data/cell";
import { giveWay } from "./give-way";

// Arguments travel to the worker in flat slices. Cloning a million rows would block the page.

const SLICE_CELLS = 5000;

type Rows = readonly (readonly InputCell[])[];

/** Rows of numbers, with NaN for a blank; or else any rows, as JSON. */
type Slice = Float64Array | string;

interface PackedRange {
  width: number;
  slices: Slice[];
  /** A whole column ends in blank rows, which are sent as their number. */
  blankRows: number;
}

export interface PackedArguments {
  /** A range, or a single cell as JSON. */
  parts: (PackedRange | string)[];
  /** The number of cells that were sent. */
  cells: number;
  /** Other arguments never have the same one. */
  digest: string;
}

/** JSON would turn a number that is not finite into a blank. */
const withErrors = (_key: string, part: unknown): unknown =>
  typeof part === "number" && !Number.isFinite(part) ? { type: "Error", basicValue: "#NUM!" } : part;

const isPlain = (cell: InputCell): boolean => cell === null || typeof cell === "string" || Number.isFinite(cell);

/** A replacer is slow, so it is used only where it may be needed. */
const rowsToJson = (rows: Rows): string =>
  JSON.stringify(rows, rows.every((row) => row?.every?.(isPlain)) ? undefined : withErrors);

function toSlice(rows: Rows, width: number): Slice {
  const numbers = new Float64Array(rows.length * width);
  for (let r = 0; r < rows.length; r++) {
    if (width === 0 || rows[r]?.length !== width) return rowsToJson(rows);
    for (let c = 0; c < width; c++) {
      const cell = rows[r][c];
      if (cell !== null && !Number.isFinite(cell)) return rowsToJson(rows);
      numbers[r * width + c] = (cell as number | null) ?? NaN;
    }
  }
  return numbers;
}

function fromSlice(slice: Slice, width: number): InputCell[][] {
  if (typeof slice === "string") return JSON.parse(slice) as InputCell[][];
  return Array.from({ length: slice.length / width }, (_, r) => {
    const row = new Array<InputCell>(width);
    for (let c = 0; c < width; c++) row[c] = Number.isNaN(slice[r * width + c]) ? null : slice[r * width + c];
    return row;
  });
}

async function packRange(rows: Rows, onSlice: (slice: Slice) => void): Promise<PackedRange> {
  const width = rows[0]?.length ?? 1;
  const sliceRows = Math.ceil(SLICE_CELLS / (width || 1));
  const isBlank = (row: Rows[number]): boolean =>
    row?.length === width && row.every((cell) => cell === null || cell === "");
  let end = rows.length;
  while (end > 1 && isBlank(rows[end - 1])) if (--end % sliceRows === 0) await giveWay();
  const slices: Slice[] = [];
  for (let start = 0; start < end; start += sliceRows) {
    await giveWay();
    slices.push(toSlice(rows.slice(start, Math.min(end, start + sliceRows)), width));
    onSlice(slices[slices.length - 1]);
  }
  return { width, slices, blankRows: rows.length - end };
}

/** Hashing is slow, and a caller that has a `digest` of its own is spared it. */
export async function packArguments(args: readonly Argument[], digest?: string): Promise<PackedArguments> {
  await giveWay();
  const hash = digest === undefined ? sha256.create() : undefined;
  const addToHash = (slice: Slice): void =>
    void hash
      ?.update(`${typeof slice} ${slice.length} `)
      .update(typeof slice === "string" ? slice : new Uint8Array(slice.buffer));
  const parts: PackedArguments["parts"] = [];
  let cells = 0;
  for (const given of args) {
    const part = Array.isArray(given) ? await packRange(given, addToHash) : JSON.stringify([given], withErrors);
    addToHash(typeof part === "string" ? `cell ${part}` : `range ${part.width} ${part.blankRows}`);
    if (typeof part !== "string") cells += ((given as Rows).length - part.blankRows) * part.width;
    parts.push(part);
  }
  return { parts, cells, digest: digest ?? bytesToHex(hash!.digest()) };
}

/** A copy whose buffers can be handed to a worker at no cost, while the original is kept in case that worker dies. */
export async function copyForTransfer(packed: PackedArguments): Promise<[PackedArguments, ArrayBuffer[]]> {
  const buffers: ArrayBuffer[] = [];
  const parts = packed.parts.map((part) => (typeof part === "string" ? part : { ...part, slices: [...part.slices] }));
  for (const { slices } of parts.filter((part) => typeof part !== "string")) {
    for (const [i, slice] of slices.entries()) {
      if (typeof slice === "string") continue;
      await giveWay();
      const copy = slice.slice();
      slices[i] = copy;
      buffers.push(copy.buffer);
    }
  }
  return [{ ...packed, parts }, buffers];
}

export const unpackArguments = ({ parts }: PackedArguments): Argument[] =>
  parts.map((part) => {
    if (typeof part === "string") return (JSON.parse(part) as [InputCell])[0];
    const blanks = new Array<InputCell[]>(part.blankRows).fill(new Array<InputCell>(part.width).fill(null));
    return ([] as InputCell[][]).concat(...part.slices.map((slice) => fromSlice(slice, part.width)), blanks);
  });
