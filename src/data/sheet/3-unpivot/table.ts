import { columnIndex, columnLetters } from "../../cells/columns";
import type { FoundTable } from "../1-find";
import type { Frame, SheetColumn } from "../2-frame";
import { isColumnLetter, isRowNumber, isSameName } from "../choices";
import { distinct } from "../patterns";
import { holds } from "../rect";
import { type Nature, natureOf } from "./natures";

/** A column of the table: one of each block, where there are several. */
export interface TableColumn {
  parts: Map<Frame, SheetColumn>;
  /** That of the block that was clicked, or else of the first. */
  main: SheetColumn;
  nature: Nature;
  /** Its letters. */
  names: string[];
}

export interface Table extends Omit<FoundTable, "blocks"> {
  frames: Frame[];
  mainFrame: Frame;
  columns: TableColumn[];
  clickedColumn?: TableColumn;
}

/** The cells that hold what was measured. */
export interface Values {
  columns: SheetColumn[];
  /** The sheet's rows, where the table runs across and only some are meant. */
  rows?: number[];
}

export const partsOf = (columns: readonly TableColumn[]): SheetColumn[] =>
  columns.flatMap(({ parts }) => [...parts.values()]);

/** Joins the blocks' columns: by a heading that each block has once, or else by their places in the block. */
export function tableOf(found: FoundTable, frames: Frame[]): Table {
  const { clicked } = found;
  const mainFrame =
    frames.find(({ sheet, at }) => sheet.name === clicked?.sheet && holds(at, clicked.row, clicked.column)) ??
    frames[0];
  const isCommon = (heading: string): boolean =>
    frames.length > 1 &&
    heading !== "" &&
    frames.every(({ columns }) => columns.filter((other) => other.heading === heading).length === 1);
  const byKey = new Map<string | number, TableColumn>();
  for (const frame of distinct([mainFrame, ...frames])) {
    // The titles of blocks may stand in a column that other blocks leave empty.
    const start = (frame.columns.find(({ isNumeric }) => isNumeric) ?? frame.columns[0]).place;
    const isStacked =
      frame.at.row !== mainFrame.at.row &&
      frame.sheet.name === mainFrame.sheet.name &&
      frame.columns.some(({ place }) => mainFrame.columns.some((other) => other.place === place));
    const mainStart = (mainFrame.columns.find(({ isNumeric }) => isNumeric) ?? mainFrame.columns[0]).place;
    for (const column of frame.columns) {
      const key = isCommon(column.heading) ? column.heading : column.place - (isStacked ? mainStart : start);
      if (!byKey.has(key))
        byKey.set(key, { parts: new Map(), main: column, nature: natureOf(column, frame), names: [] });
      const joined = byKey.get(key)!;
      joined.parts.set(frame, column);
      joined.names = distinct([...joined.names, columnLetters(column.place)]);
    }
  }
  const columns = [...byKey.values()];
  const clickedColumn = columns.find(({ parts }) => parts.get(mainFrame)?.place === clicked?.column);
  return { ...found, frames, mainFrame, columns, clickedColumn: clicked && clickedColumn };
}

/** The cells that names such as "C", "4" or "Weight" stand for; undefined where one of them stands for none. */
export function valuesNamed(
  { frames, columns }: Table,
  names: readonly string[],
  labels: readonly string[],
): Values | undefined {
  const all = frames.flatMap((frame) => frame.columns);
  if (names.every(isRowNumber)) {
    const rows = names.map((name) => Number(name) - 1);
    const isValue = ({ nature, names: letters, main }: TableColumn): boolean =>
      (main.isNumeric || nature !== "label") && !letters.some((letter) => labels.includes(letter));
    const first = columns.findIndex((column) => isValue(column) && column.nature !== "label");
    const across =
      first < 0
        ? columns.slice(1)
        : columns
            .slice(first)
            .filter((column) => isValue(column) && column.nature !== "aside" && column.nature !== "note");
    return frames.some(({ dataRows }) => rows.some((row) => dataRows.includes(row)))
      ? { columns: partsOf(across), rows }
      : undefined;
  }
  const picked = names.map((name) => {
    const lettered = isColumnLetter(name) ? all.filter(({ place }) => place === columnIndex(name)) : [];
    return lettered.length > 0 ? lettered : all.filter(({ heading }) => isSameName(heading, name));
  });
  // An empty column among others is passed over.
  const isKnown = picked.every(
    (matches, i) =>
      matches.length > 0 ||
      (isColumnLetter(names[i]) && frames.some(({ at }) => holds(at, at.row, columnIndex(names[i])))),
  );
  return isKnown && picked.flat().length > 0 ? { columns: distinct(picked.flat()) } : undefined;
}

export const namesOfValues = ({ columns, rows }: Values): string[] =>
  rows?.map((row) => String(row + 1)) ??
  distinct(columns.map(({ place }) => place))
    .sort((a, b) => a - b)
    .map(columnLetters);
