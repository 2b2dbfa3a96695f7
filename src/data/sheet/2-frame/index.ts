import { isAside } from "../../vocabulary";
import type { Block } from "../1-find/block";
import type { Choices } from "../choices";
import { most } from "../lists";
import { columnsIn, rowsIn } from "../rect";
import { isFilled, type Sheet } from "../sheet";
import { addHeadings, columnsOf } from "./columns";
import { dropFooter } from "./footer";
import { Frame, type SheetColumn } from "./frame";
import { headOf } from "./head";
import { dropSummaries } from "./summaries";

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
  const asideRows = rows.slice(1).filter((row) => most(sheet.textsIn(row, dataPlaces), isUnitOrSize));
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
  const frame = new Frame(block, dataRows);
  if (head.question) frame.questions.push(head.question);
  frame.columns = columnsOf(frame, places);
  if (frame.columns.length === 0) return frame;
  dropSummaries(frame);
  dropFooter(frame, choices.footer);
  frame.columns = frame.columns.filter(({ cells }) => cells.some(isFilled));

  const { columns } = frame;
  const { titles, headingRows, asideRows } = sortHead(sheet, head.rows, places, columns);
  const inherits =
    headingRows.length === 0 && above?.sheet.name === sheet.name && columns.length > 1 && above.at.row < at.row;
  frame.titles = titles;
  frame.headingRows = inherits ? above.headingRows : headingRows;
  addHeadings(inherits ? above.sheet.within() : sheet, frame.headingRows, columns);
  for (const column of columns) column.aside = asideRows.map((row) => sheet.textAt(row, column.place)).find(Boolean);
  return frame;
}
