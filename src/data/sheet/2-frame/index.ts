import { isAside } from "../../vocabulary";
import type { Block } from "../1-find";
import type { Choices, OpenRole } from "../choices";
import { share } from "../patterns";
import { columnsIn, rowsIn } from "../rect";
import { isFilled, type Sheet } from "../sheet";
import { Body } from "./body";
import { addHeadings, columnsOf, type SheetColumn } from "./columns";
import { dropFooter } from "./footer";
import { headOf } from "./head";
import { dropSummaries } from "./summaries";

export type { SheetColumn };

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

/** "[0.3]" is a concentration, and so a heading. */
const isUnitOrSize = (text: string): boolean => isAside(text) && !/^\[[\d.,]+\]$/.test(text);

/** Sorts the rows that are not data into titles, headings, and the units or sizes under those. */
function sortHead(
  sheet: Sheet,
  rows: number[],
  places: number[],
  columns: SheetColumn[],
): Pick<Frame, "titles" | "headingRows"> & { asideRows: number[] } {
  const dataPlaces = columns.map(({ place }) => place);
  const asideRows = rows.slice(1).filter((row) => share(sheet.textsIn(row, dataPlaces), isUnitOrSize) > 0.5);
  const named = rows.filter((row) => !asideRows.includes(row));
  const isTitle = (texts: string[]): boolean => texts.length <= 1 || texts[0].endsWith(":");
  let headingRows = named.filter((row) => !isTitle(sheet.textsIn(row, places)));
  // A lone word right over the only column of numbers is its heading.
  const numeric = columns.filter(({ isNumeric }) => isNumeric || columns.length === 1);
  if (headingRows.length === 0 && numeric.length === 1)
    headingRows = named.filter((row) => sheet.isFilledAt(row, numeric[0].place)).slice(-1);

  const titles = named.flatMap((row) => {
    const column = places.find((place) => sheet.isFilledAt(row, place))!;
    if (!headingRows.includes(row)) return { row, column, text: sheet.textsIn(row, places).join(" ") };
    const isLowest = row === headingRows[headingRows.length - 1];
    const isInMargin = isLowest && column < dataPlaces[0] && sheet.isFilledAt(row, dataPlaces[0]);
    return isInMargin ? { row, column, text: sheet.textAt(row, column) } : [];
  });
  return { titles, headingRows, asideRows };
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
  const body = new Body(sheet, dataRows, columnsOf(sheet, places, dataRows));
  if (body.columns.length > 0) {
    dropSummaries(body);
    dropFooter(body, choices.footer);
  }
  const columns = body.columns.filter(({ cells }) => cells.some(isFilled));
  const { titles, headingRows, asideRows } = sortHead(sheet, head.rows, places, columns);

  const inherits =
    headingRows.length === 0 && above?.sheet.name === sheet.name && columns.length > 1 && above.at.row < at.row;
  if (inherits) headingRows.push(...above.headingRows);
  addHeadings(inherits ? above.sheet.within() : sheet, headingRows, columns);
  for (const column of columns) column.aside = asideRows.map((row) => sheet.textAt(row, column.place)).find(Boolean);
  const { leftOut, keepsFooter } = body;
  const questions = [...(head.question ? [head.question] : []), ...body.questions];
  return { ...block, titles, headingRows, dataRows, columns, leftOut, keepsFooter, questions };
}
