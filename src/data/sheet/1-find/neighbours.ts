import { distinct } from "../patterns";
import { boundsOf, columnsIn, type Rect, series } from "../rect";
import type { Sheet } from "../sheet";
import { holdsSummaries, type Piece, pieceAt, repeatsHeadings, sectionsAround } from "./piece";

// One cell's table reaches over spacer columns and blocks that repeat its headings, and stops at another table.

const WIDEST_SPACER = 3;
const MOST_NEIGHBOURS = 100;

const hasTitle = ({ head, headingRow = -1 }: Piece): boolean => head.some(({ row }) => row < headingRow);
const hasLabels = ({ worded, columns }: Piece): boolean => columns.some((column) => worded.has(column));

/** Is `other`, beyond a spacer, a part of the table that `main` is in? */
function belongsBeside(sheet: Sheet, main: Piece, other: Piece): boolean {
  if (main.firstDatum === undefined) return other.firstDatum === undefined && other.first === main.first;
  if (other.firstDatum === undefined) return false;
  if (other.headingRow !== main.headingRow || holdsSummaries(sheet, other)) return false;
  const [left, right] = other.at.column < main.at.column ? [other, main] : [main, other];
  // One that starts with labels of another kind is another table.
  if (repeatsHeadings(main, other))
    return left.headings.includes(right.headings[0]) || (!hasLabels(right) && left.headings[1] !== right.headings[1]);
  const endAlike = main.last === other.last;
  if (main.headings.length <= 1 && other.headings.length <= 1) return endAlike || !hasLabels(right);
  return endAlike && !hasLabels(right) && (hasLabels(left) || !hasTitle(left) || !hasTitle(right));
}

function nextBeside(sheet: Sheet, { columns, first, firstDatum = first + 1 }: Piece, step: number): Piece | undefined {
  const edge = step < 0 ? columns[0] : columns[columns.length - 1];
  for (const distance of series(2, WIDEST_SPACER)) {
    const row = series(firstDatum, 3).find((next) => sheet.isFilledAt(next, edge + step * distance));
    const piece = row === undefined ? undefined : pieceAt(sheet, row, edge + step * distance);
    if (piece) return piece.columns.includes(edge) ? undefined : piece;
  }
  return undefined;
}

/** A piece, and those beside it that are part of its table. */
function withNeighbours(sheet: Sheet, main: Piece): Rect[] {
  const rects = [main.at];
  for (const step of [-1, 1]) {
    let next = nextBeside(sheet, main, step);
    for (
      ;
      next && belongsBeside(sheet, main, next) && rects.length < MOST_NEIGHBOURS;
      next = nextBeside(sheet, next, step)
    ) {
      rects.push(next.at);
    }
  }
  return rects;
}

/** Is `other` one more block of the table that `main` is in? */
export function belongsBelow(sheet: Sheet, main: Piece, other: Piece): boolean {
  if (other.firstDatum === undefined || holdsSummaries(sheet, other)) return false;
  if (repeatsHeadings(main, other)) return true;
  const firstLabels = ({ columns, worded, firstDatum = 0, last }: Piece): string[] =>
    worded.has(columns[0])
      ? distinct(series(firstDatum, Math.min(3, last - firstDatum + 1)).map((row) => sheet.textAt(row, columns[0])))
      : [];
  if (firstLabels(main).length > 1 && String(firstLabels(main)) === String(firstLabels(other))) return true;
  // Under a title, and no headings of its own.
  const isTitled = [main, other].some(({ headings, head }) => headings.length <= 1 && head.length > 0);
  return (
    isTitled &&
    other.dataRowCount > 1 &&
    Math.min(...main.numeric) === Math.min(...other.numeric) &&
    main.numeric.size === other.numeric.size
  );
}

/** The table that a piece is in: for each of its stacked blocks, from the top, the rectangles that make it up. */
export function stackAround(sheet: Sheet, main: Piece): Rect[][] {
  const mainRects = withNeighbours(sheet, main);
  if (main.firstDatum === undefined) return [mainRects];
  const sections = sectionsAround(sheet, main.firstDatum, main.columns).filter(
    ({ firstDatum }) => firstDatum !== undefined,
  );
  const place = sections.findIndex(({ last }) => last >= main.firstDatum!);
  const blocks = [mainRects];
  for (const step of [-1, 1]) {
    for (let next = place + step; sections[next] && blocks.length < MOST_NEIGHBOURS; next += step) {
      const { firstDatum, numeric } = sections[next];
      const other = pieceAt(sheet, firstDatum!, Math.min(...numeric));
      if (!other || !(other.first > main.last || other.last < main.first) || !belongsBelow(sheet, main, other)) break;
      const rects = withNeighbours(sheet, other).filter(
        ({ column }) => column === other.at.column || columnsIn(boundsOf(mainRects)).includes(column),
      );
      blocks.splice(step < 0 ? 0 : blocks.length, 0, rects);
    }
  }
  return blocks;
}
