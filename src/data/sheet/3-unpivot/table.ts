import { columnLetters } from "../../cells/columns";
import type { FoundTable } from "../1-find/block";
import type { Frame, SheetColumn } from "../2-frame/frame";
import { distinct } from "../lists";
import { holds } from "../rect";
import { type Nature, natureOfWords } from "./natures";
import { natureOfNumbers } from "./number-natures";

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

const natureOf = (column: SheetColumn): Nature => (column.isNumeric ? natureOfNumbers : natureOfWords)(column);

export const partsOf = (columns: readonly TableColumn[]): SheetColumn[] =>
  columns.flatMap(({ parts }) => [...parts.values()]);

/** Columns are counted from a block's first numbers, since a title may stand in a column that other blocks leave empty. */
function originOf(frame: Frame, mainFrame: Frame): number {
  const isStacked =
    frame.at.row !== mainFrame.at.row &&
    frame.sheet.name === mainFrame.sheet.name &&
    frame.columns.some(({ place }) => mainFrame.columns.some((other) => other.place === place));
  const { numeric, columns } = isStacked ? mainFrame : frame;
  return (numeric[0] ?? columns[0]).place;
}

/** Joins the blocks' columns: by a heading that each block has once, or else by their places in the block. */
export function tableOf(found: FoundTable, frames: Frame[]): Table {
  const { clicked } = found;
  const isClicked = ({ sheet, at }: Frame): boolean =>
    sheet.name === clicked?.sheet && holds(at, clicked.row, clicked.column);
  const mainFrame = frames.find(isClicked) ?? frames[0];
  const isInEachOnce = (heading: string): boolean =>
    frames.every(({ columns }) => columns.filter((other) => other.heading === heading).length === 1);

  const byKey = new Map<string | number, TableColumn>();
  for (const frame of distinct([mainFrame, ...frames])) {
    const origin = originOf(frame, mainFrame);
    for (const column of frame.columns) {
      const { heading, place } = column;
      const key = frames.length > 1 && heading !== "" && isInEachOnce(heading) ? heading : place - origin;
      const joined = byKey.get(key) ?? { parts: new Map(), main: column, nature: natureOf(column), names: [] };
      joined.parts.set(frame, column);
      joined.names = distinct([...joined.names, columnLetters(place)]);
      byKey.set(key, joined);
    }
  }
  const columns = [...byKey.values()];
  const clickedColumn = clicked && columns.find(({ parts }) => parts.get(mainFrame)?.place === clicked.column);
  return { ...found, frames, mainFrame, columns, clickedColumn };
}
