import { columnIndex } from "../../cells/columns";
import { nameKind } from "../../vocabulary";
import { type Choices, isColumnLetter, isRowNumber, namedVariables } from "../choices";
import { distinct } from "../patterns";
import {
  type Area,
  between,
  boundsOf,
  columnsIn,
  holds,
  lastColumn,
  lastRow,
  overlapOf,
  type Rect,
  rowsIn,
} from "../rect";
import type { Selection } from "../selected";
import { Sheet } from "../sheet";
import { isHeadingOf, namesSubjects } from "../word-kinds";
import { belongsBelow, stackAround } from "./neighbours";
import { islandAt, type Piece, pieceAt, pieceOf, sectionsAround } from "./piece";
import { sectionsOf } from "./sections";

/** A table, or one of several that are stacked, side by side, selected apart or on separate sheets. */
export interface Block {
  /** Blank outside the block. */
  sheet: Sheet;
  at: Rect;
}

export interface FoundTable {
  blocks: Block[];
  /** The one cell that was selected. */
  clicked?: Area;
  /** Some of the table's columns were selected, and others were not. */
  isOnPurpose: boolean;
  /** Selected rows that hold something other than this table. */
  strays: Rect[];
}

/** Fewer rows than this, below a table and unlike it, are workings. */
const FEWEST_ROWS = 4;

const isCell = ({ rowCount, columnCount }: Rect): boolean => rowCount * columnCount === 1;

function firstPiece(sheet: Sheet): Piece | undefined {
  const { bounds } = sheet;
  const passed: Piece[] = [];
  for (const row of rowsIn(bounds).slice(0, 200)) {
    for (const column of columnsIn(bounds)) {
      const isNew = sheet.isFilledAt(row, column) && !passed.some(({ at }) => holds(at, row, column));
      const piece = isNew ? pieceAt(sheet, row, column) : undefined;
      if (piece && (piece.dataRowCount > 2 || piece.numeric.size > 2 || piece.head.length > 5)) return piece;
      if (piece) passed.push(piece);
    }
  }
  return passed.find(({ dataRowCount }) => dataRowCount > 0) ?? passed[0];
}

/** A range that starts at its numbers takes the headings of the table that it is in. */
function headingsAbove(sheet: Sheet, at: Rect): Rect[] {
  const columns = columnsIn(at);
  if (!columns.some((column) => sheet.kindAt(at.row, column) === "number")) return [];
  const { head = [] } = sectionsAround(sheet, at.row, columns).find(({ last }) => last >= at.row) ?? {};
  return head.filter(({ row }) => row < at.row).map(({ row }) => ({ ...at, row, rowCount: 1 }));
}

/** Ranges that share rows are one table, and so are headings that were selected apart and the data below them. */
function sideBySide(sheet: Sheet, ranges: Rect[]): Rect[][] {
  const groups: Rect[][] = [];
  for (const at of [...ranges].sort((a, b) => a.row - b.row)) {
    const open = groups[groups.length - 1] as Rect[] | undefined;
    const above = open && boundsOf(open);
    const isHeadings =
      above?.rowCount === 1 && columnsIn(above).every((column) => sheet.kindAt(above.row, column) !== "number");
    if (above && (at.row <= lastRow(above) || (isHeadings && at.rowCount > 1))) open.push(at);
    else groups.push([at]);
  }
  return groups;
}

function blocksSelected(whole: Sheet, ranges: Rect[], strays: Rect[]): Block[] {
  return sideBySide(whole, ranges).flatMap((rects) => {
    const sheet = whole.within([...rects, ...rects.flatMap((at) => headingsAbove(whole, at))]);
    const { column } = sheet.bounds;
    const pieces = sectionsOf(sheet, sheet.bounds).map((section) =>
      pieceOf(sheet, section, between(section.first, column, section.last, lastColumn(sheet.bounds))),
    );
    const size = ({ first, last, dataRowCount }: Piece): number =>
      dataRowCount > 0 ? last - first + 1 : (last - first) / 2;
    const main = pieces.reduce((a, b) => (size(b) > size(a) ? b : a), pieces[0]);
    const kept = pieces.filter(
      (piece) => piece === main || piece.dataRowCount >= FEWEST_ROWS || belongsBelow(sheet, main, piece),
    );
    strays.push(...pieces.filter((piece) => !kept.includes(piece) && piece.dataRowCount > 0).map(({ at }) => at));
    return kept.map(({ at }) => ({ sheet, at }));
  });
}

/** Tables that touch are told apart where the heading of the first one's labels comes again. */
function cutAtLabels(block: Block): Block[] {
  const { sheet, at } = block;
  const [section] = sectionsOf(sheet, { ...at, rowCount: Math.min(at.rowCount, 100) }).filter(
    ({ dataRowCount }) => dataRowCount > 0,
  );
  const row = section && pieceOf(sheet, section, at).headingRow;
  if (row === undefined) return [block];
  const headed = columnsIn(at).filter((column) => sheet.isFilledAt(row, column));
  const heading = sheet.textAt(row, headed[0]);
  const isLabel = (namesSubjects(heading) || isHeadingOf(heading, "time")) && !nameKind(heading);
  if (!isLabel && (section.numeric.has(headed[0]) || !section.worded.has(headed[0]))) return [block];
  const starts = [at.column, ...headed.slice(1).filter((column) => sheet.textAt(row, column) === heading)];
  return starts.map((start, i) => ({
    sheet,
    at: between(at.row, start, lastRow(at), (starts[i + 1] ?? lastColumn(at) + 1) - 1),
  }));
}

/** The columns and rows that the user has named. They are part of the table, wherever it seemed to end. */
function namedLines(choices: Choices): { columns: number[]; rows: number[] } {
  const names = [...(choices.values ?? []), ...namedVariables(choices)];
  return {
    columns: names.filter(isColumnLetter).map(columnIndex),
    rows: names.filter(isRowNumber).map((name) => Number(name) - 1),
  };
}

function blocksAround(sheet: Sheet, main: Piece, choices: Choices): Block[] {
  const stack = stackAround(sheet, main);
  const mainRects = stack.find((rects) => rects.includes(main.at))!;
  const { columns, rows } = namedLines(choices);
  for (const column of columns) {
    if (mainRects.some((at) => holds(at, at.row, column)) || !holds(sheet.bounds, main.first, column)) continue;
    const piece = pieceAt(sheet, main.firstDatum ?? main.first, column);
    mainRects.push(piece?.firstDatum === undefined ? between(main.first, column, main.last, column) : piece.at);
  }
  for (const row of rows) {
    const piece = stack.flat().some((at) => holds(at, row, at.column))
      ? undefined
      : pieceAt(sheet, row, main.columns[0]);
    if (piece && holds(piece.at, row, piece.at.column)) stack.push([piece.at]);
  }
  return stack
    .map((rects) => ({ sheet: sheet.within(rects), at: boundsOf(rects) }))
    .sort((a, b) => a.at.row - b.at.row);
}

function leavesOutColumns(sheet: Sheet, ranges: Rect[]): boolean {
  const at = boundsOf(ranges);
  const row = Math.min(lastRow(at), at.row + 2);
  const island = islandAt(sheet.within([between(at.row, 0, row, lastColumn(sheet.bounds))]), row, at.column);
  return columnsIn(island).some(
    (column) => sheet.kindAt(row, column) === "number" && !ranges.some((range) => holds(range, range.row, column)),
  );
}

/** Stage 1: from the selection to the blocks of one table. */
export function findTable({ selected, areas }: Selection, choices: Choices): FoundTable {
  const found: FoundTable = { blocks: [], isOnPurpose: false, strays: [] };
  for (const name of distinct(selected.map(({ sheet }) => sheet))) {
    const read = areas.filter(({ sheet }) => sheet === name);
    if (read.length === 0) continue;
    const sheet = new Sheet(name, read);
    const onSheet = selected.filter((area) => area.sheet === name);
    const [first] = onSheet;
    if (onSheet.length === 1 && first.rowCount * first.columnCount <= 1) {
      const piece = isCell(first) ? pieceAt(sheet, first.row, first.column) : firstPiece(sheet);
      if (piece && isCell(first)) found.clicked ??= first;
      if (piece) found.blocks.push(...blocksAround(sheet, piece, choices).flatMap(cutAtLabels));
      continue;
    }
    const ranges = onSheet
      .map((at) => overlapOf(at, sheet.bounds))
      .filter((at) => at.rowCount > 0 && at.columnCount > 0);
    if (ranges.length === 0) continue;
    found.isOnPurpose ||= leavesOutColumns(sheet, ranges);
    const at = boundsOf(ranges);
    const named = namedLines(choices).columns.map((column) =>
      overlapOf(between(at.row, column, lastRow(at), column), sheet.bounds),
    );
    const added = named.filter(
      ({ column, columnCount }) => columnCount > 0 && !ranges.some((range) => holds(range, range.row, column)),
    );
    found.blocks.push(...blocksSelected(sheet, [...ranges, ...added], found.strays).flatMap(cutAtLabels));
  }
  return found;
}
