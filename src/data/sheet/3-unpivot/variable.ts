import type { Cell, InputCell } from "../../cell";
import { matchLabels, NO_LABEL } from "../../cells/match-labels";
import { isListed } from "../choices";
import { textOf } from "../sheet";
import type { TableColumn } from "./table";

export { NO_LABEL };

export interface Levels {
  levels: string[];
  /** For each level, the cells that spell it. */
  spellings: Cell[][];
  /** For each line on the variable's side, the place of its level or NO_LABEL. */
  codes: Int32Array;
  /** Spellings that differ in more than spaces, and were joined. */
  merged: string[][];
}

export interface Variable extends Levels {
  /** As the choices may name it. */
  names: string[];
  /** Its heading, or "". */
  title: string;
  /** Whether each row has a level, or each column. */
  side: "row" | "column";
  origin: "column" | "heading" | "part" | "blocks" | "place";
  /** Where its labels stand: a column of the table, or a row of the sheet. */
  column?: TableColumn;
  row?: number;
  /** Its labels hold over blank cells, so that no formula could read them. */
  isHeld?: boolean;
  /** For a part of longer labels: the variable of the whole labels, and what the part names. A `stem` may be a group. */
  part?: { of: Variable; says: "occasion" | "group" | "stem" | "number" | "rest" };
  /** Others that part the values as it does. */
  alike: Variable[];
}

/** The levels of a line of labels. `missing` lists labels that name none. */
export function levelsOf(cells: readonly InputCell[], missing?: readonly Cell[], format = ""): Levels {
  const places = new Map<unknown, number>();
  const [distinct, counts]: [InputCell[], number[]] = [[], []];
  const codes = new Int32Array(cells.length);
  cells.forEach((cell, line) => {
    const key = typeof cell === "object" ? null : cell;
    if (!places.has(key))
      places.set(
        key,
        distinct.push(key === null || (missing && isListed(missing, textOf(cell, format))) ? null : cell) - 1,
      );
    counts[(codes[line] = places.get(key)!)] = (counts[codes[line]] ?? 0) + 1;
  });
  const { levelOf, merged } = matchLabels(distinct, counts);
  const spellings: Cell[][] = [];
  levelOf.forEach((level, i) => level !== NO_LABEL && (spellings[level] ??= []).push(distinct[i] as Cell));
  return {
    levels: spellings.map(([cell]) => textOf(cell, format)),
    spellings,
    codes: codes.map((place) => levelOf[place]),
    merged,
  };
}

/** Levels that are the lines themselves, or runs of them: `keys` tells them apart, and `nameOf` names one by its first line. */
export function levelsByKey(keys: readonly unknown[], nameOf: (line: number) => string): Levels {
  const places = new Map<unknown, number>();
  const levels: string[] = [];
  const codes = Int32Array.from(keys, (key, line) => {
    if (!places.has(key)) places.set(key, levels.push(nameOf(line)) - 1);
    return places.get(key)!;
  });
  return { levels, spellings: [], codes, merged: [] };
}

/** A variable that has no labels, and is known by where its values stand. */
export const placeVariable = (name: string, side: Variable["side"], levels: Levels): Variable => ({
  ...levels,
  names: [name],
  title: "",
  side,
  origin: "place",
  alike: [],
});

/** The variable and those that are one with it. */
export const facesOf = (variable: Variable): Variable[] => [variable, ...variable.alike];
export const hasOrigin = (variable: Variable, origin: Variable["origin"]): boolean =>
  facesOf(variable).some((face) => face.origin === origin);
/** Known only by its place, with no labels of its own. */
export const isBare = (variable: Variable): boolean => variable.origin === "place";
