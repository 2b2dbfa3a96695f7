import type { Cell, InputCell } from "../cell";
import { contentOf, labelKeyOf } from "../cells/content";
import { isNonAnswer } from "../vocabulary";
import type { Field } from "./table/fields";
import { type CellKind, kindOf, shownText, textOf } from "./table/strip";

/** One of the different things that a column holds, as labels match. */
export interface Level {
  /** As the first of its cells has it. */
  cell: Cell;
  text: string;
  kind: CellKind;
  size: number;
}

/** The levels in order of appearance, and each line's place among them, or −1. */
export interface Tally {
  levels: Level[];
  places: Int32Array;
}

export const isNoAnswer = ({ text }: Level): boolean => isNonAnswer(text.toLowerCase().replace("’", "'"));

export function tally({ cells, skippedLines, numberFormat }: Field, withNumbers: boolean): Tally {
  const levels: Level[] = [];
  const byKey = new Map<string | undefined, number>();
  function placeOf(cell: InputCell): number {
    const kind = cell === "-" && cells.includes("+") ? "word" : kindOf(cell);
    if (kind === "blank" || kind === "missing" || (kind === "number" && !withNumbers)) return -1;
    const key = kind === "error" ? textOf(cell) : labelKeyOf(contentOf(cell));
    if (!byKey.has(key)) {
      const own = typeof cell === "string" ? cell.trim() : typeof cell === "object" ? textOf(cell) : cell!;
      byKey.set(key, levels.push({ cell: own, text: shownText(cell, numberFormat), kind, size: 0 }) - 1);
    }
    return byKey.get(key)!;
  }

  // A long table repeats a few cells many times, so each is parsed once.
  const byCell = new Map<InputCell, number>();
  const skipped = new Set(skippedLines);
  const places = Int32Array.from(cells, (cell, line) => {
    if (cell === null || (typeof cell === "number" && !withNumbers) || skipped.has(line)) return -1;
    if (!byCell.has(cell)) byCell.set(cell, placeOf(cell));
    return byCell.get(cell)!;
  });
  for (const place of places) if (place >= 0) levels[place].size++;
  return { levels, places };
}

const tallies = new WeakMap<Field, Tally>();

/** A column read as labels. */
export function labelsOf(field: Field): Tally {
  if (!tallies.has(field)) tallies.set(field, tally(field, true));
  return tallies.get(field)!;
}

export const textsOf = (field: Field): string[] => labelsOf(field).levels.map(({ text }) => text);
