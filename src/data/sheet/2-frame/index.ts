import type { InputCell } from "../../cell";
import { isAside } from "../../vocabulary";
import type { Block } from "../1-find";
import { WIDEST_MARGIN } from "../1-find/piece";
import type { Choices, OpenRole } from "../choices";
import { holders, share } from "../patterns";
import { columnsIn, rowsIn, series } from "../rect";
import { isFilled, kindOf, type Sheet } from "../sheet";
import { headOf } from "./head";
import { SummaryFinder } from "./summaries";

export interface SheetColumn {
  /** In the sheet, from 0. */
  place: number;
  /** Columns between the same two spacers share it. */
  panel: number;
  /** One for each row of data. Summaries and notes are blank. */
  cells: InputCell[];
  isNumeric: boolean;
  /** For each of the frame's heading rows: its own text, or the one that holds from its left. */
  headings: string[];
  /** The lowest of its own, or "". */
  heading: string;
  /** A unit or a size that stands under it. */
  aside?: string;
  format: string;
}

/** A block whose rows are known as titles, headings, data or summaries. */
export interface Frame extends Block {
  /** With any text that stands in the margin beside the headings. */
  titles: { row: number; column: number; text: string }[];
  /** Top first, and then any rows of labels that stand lower. */
  headingRows: number[];
  dataRows: number[];
  columns: SheetColumn[];
  /** By the sheet's row: what it holds in the place of data. */
  leftOut: Map<number, string>;
  keepsFooter: boolean;
  /** One that is about a cell matters only if its column is used. */
  questions: OpenRole[];
}

const ROWS_SEEN = 500;

/** "[0.3]" is a concentration, and so a heading. */
const isUnitOrSize = (text: string): boolean => isAside(text) && !/^\[[\d.,]+\]$/.test(text);

function columnsOf(sheet: Sheet, places: number[], rows: number[]): SheetColumn[] {
  let panel = 0;
  let previous: number | undefined;
  return places.flatMap((place, i) => {
    const cells = rows.map((row) => sheet.cellAt(row, place));
    const kinds = cells.slice(0, ROWS_SEEN).map(kindOf);
    const first = cells.findIndex(isFilled);
    if (first < 0) return [];
    const [numbers, words] = ["number", "word"].map((kind) => share(kinds, (own) => own === kind));
    const isNumeric =
      numbers > words ||
      (numbers > 0 && numbers === words && kinds[first] === "number") ||
      (words === 0 && cells.some((cell) => kindOf(cell) === "number"));
    // A column with a heading and no data is no spacer.
    if (previous !== undefined && i - previous < place - places[previous]) panel++;
    previous = i;
    return [{ place, panel, cells, isNumeric, headings: [], heading: "", format: sheet.formatAt(rows[first], place) }];
  });
}

/** Gives each column its headings. A label holds to the right until the next one, or one in a row above. */
function addHeadings(sheet: Sheet, rows: number[], columns: SheetColumn[]): void {
  const starts = new Set<number>();
  const firstNumeric = Math.max(
    0,
    columns.findIndex(({ isNumeric }) => isNumeric),
  );
  for (const [level, row] of rows.entries()) {
    const isLowest = level === rows.length - 1;
    // A title may stand in the margin before its columns.
    const texts = columns.map(({ place }, i) => {
      const margin = series(place - WIDEST_MARGIN, WIDEST_MARGIN).filter((own) => !(own <= columns[i - 1]?.place));
      return (
        sheet.textAt(row, place) ||
        (margin
          .map((own) => sheet.textAt(row, own))
          .filter(Boolean)
          .pop() ??
          "")
      );
    });
    const rest = columns.slice(firstNumeric);
    const held = holders(
      rest.map((_, i) => texts[firstNumeric + i] !== ""),
      (i) => starts.has(rest[i].place) || (isLowest && rest[i].panel !== rest[i - 1]?.panel && rows.length > 1),
    );
    columns.forEach((column, i) => {
      const holder = held[i - firstNumeric] ?? -1;
      const leading =
        i >= firstNumeric && !isLowest && held.slice(0, i - firstNumeric + 1).every((own) => own < 0)
          ? texts.slice(0, firstNumeric).filter(Boolean).pop()
          : undefined;
      column.headings.push(holder < 0 ? texts[i] || (leading ?? "") : texts[firstNumeric + holder]);
      if (sheet.isFilledAt(row, column.place)) column.heading = sheet.textAt(row, column.place);
      if (texts[i]) starts.add(column.place);
    });
  }
}

/** Stage 2: marks each row of a block as title, heading, data or summary. One without headings takes those of the block `above`. */
export function frameOf(block: Block, choices: Choices, above?: Frame): Frame {
  const { sheet, at } = block;
  const allColumns = columnsIn(at);
  const rows = rowsIn(at).filter((row) => allColumns.some((column) => sheet.isFilledAt(row, column)));
  const places = allColumns.filter((column) => rows.some((row) => sheet.isFilledAt(row, column)));
  const head = headOf(sheet, rows, places, choices);
  const headRows = new Set(head.rows);
  const dataRows = rows.filter((row) => !headRows.has(row));
  const all = columnsOf(sheet, places, dataRows);
  const summaries = all.length > 0 ? new SummaryFinder(sheet, dataRows, all, choices.footer) : undefined;
  const columns = all.filter(({ cells }) => cells.some(isFilled));

  const textsIn = (row: number): string[] => places.map((place) => sheet.textAt(row, place)).filter(Boolean);
  const overColumns = (row: number): string[] => columns.map(({ place }) => sheet.textAt(row, place)).filter(Boolean);
  const asides = head.rows.filter(
    (row, i) => i > 0 && overColumns(row).length > 0 && share(overColumns(row), isUnitOrSize) > 0.5,
  );
  const isLone = (row: number): boolean => textsIn(row).length === 1 || textsIn(row)[0].endsWith(":");
  const named = head.rows.filter((row) => !asides.includes(row));
  // A lone word right over the only column of numbers is its heading.
  const numeric = columns.filter(({ isNumeric }) => isNumeric || columns.length === 1);
  const own = numeric.length === 1 ? named.filter((row) => sheet.isFilledAt(row, numeric[0].place)).pop() : undefined;
  const lowest = named.filter((row) => !isLone(row)).pop();
  const headingRows = named.filter((row) => !isLone(row) || (row === own && lowest === undefined));
  const titles = named.flatMap((row) => {
    const column = places.find((place) => sheet.isFilledAt(row, place))!;
    const isInMargin =
      column < columns[0]?.place &&
      row === headingRows[headingRows.length - 1] &&
      sheet.isFilledAt(row, columns[0].place);
    return headingRows.includes(row)
      ? isInMargin
        ? { row, column, text: sheet.textAt(row, column) }
        : []
      : { row, column, text: textsIn(row).join(" ") };
  });

  const inherits =
    headingRows.length === 0 && above?.sheet.name === sheet.name && columns.length > 1 && above.at.row < at.row;
  const source = inherits ? above.sheet.within() : sheet;
  if (inherits) headingRows.push(...above.headingRows);
  addHeadings(source, headingRows, columns);
  for (const column of columns) column.aside = asides.map((row) => sheet.textAt(row, column.place)).find(Boolean);
  return {
    ...block,
    titles,
    headingRows,
    dataRows,
    columns,
    leftOut: summaries?.leftOut ?? new Map(),
    keepsFooter: summaries?.keepsFooter ?? false,
    questions: [...(head.question ? [head.question] : []), ...(summaries?.questions ?? [])],
  };
}
