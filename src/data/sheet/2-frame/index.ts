import { lastResult } from "../../last-result";
import { isAside } from "../../vocabulary";
import type { Block } from "../1-find/block";
import type { Choices } from "../choices";
import { lastOf, most } from "../lists";
import type { Selection } from "../selected";
import { isFilled, type Sheet } from "../sheet";
import { addHeadings, columnsOf } from "./columns";
import { dropFooter } from "./footer";
import { Frame, type SheetColumn } from "./frame";
import { type Head, headOf } from "./head";
import { dropSummaries } from "./summaries";

/** "[0.3]" is a concentration, and so a heading. */
const isUnitOrSize = (text: string): boolean => isAside(text) && !/^\[[\d.,]+\]$/.test(text);

/** Sorts the rows that are not data into titles, headings, and the units or sizes under those. */
function sortHead(
  sheet: Sheet,
  { rows, columns: places }: Head,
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
    const isLowest = row === lastOf(headingRows);
    const isInMargin = isLowest && column < dataPlaces[0] && sheet.isFilledAt(row, dataPlaces[0]);
    return isInMargin ? { row, column, text: sheet.textAt(row, column) } : [];
  });
  return { titles, headingRows, asideRows };
}

/** One without headings takes those of the block `above`. */
function frameOf(block: Block, head: Head, footer: Choices["footer"], above?: Frame): Frame {
  const { sheet, at } = block;
  const frame = new Frame(block, head.dataRows);
  if (head.question) frame.questions.push({ question: head.question });
  frame.setColumns(columnsOf(frame, head.columns));
  if (frame.columns.length === 0) return frame;
  dropSummaries(frame);
  dropFooter(frame, footer);
  frame.setColumns(frame.columns.filter(({ cells }) => cells.some(isFilled)));

  const { columns } = frame;
  const { titles, headingRows, asideRows } = sortHead(sheet, head, columns);
  const inherits =
    headingRows.length === 0 && above?.sheet.name === sheet.name && columns.length > 1 && above.at.row < at.row;
  frame.titles = titles;
  frame.headingRows = inherits ? above.headingRows : headingRows;
  addHeadings(inherits ? above.sheet.within() : sheet, frame.headingRows, columns);
  for (const column of columns.filter(({ place }) => head.workings.includes(place))) {
    column.isWorkings = true;
    column.headings.fill("");
  }
  for (const column of columns) column.aside = asideRows.map((row) => sheet.textAt(row, column.place)).find(Boolean);
  return frame;
}

/** Where a block's top row was in doubt, the answer that it is data says nothing of the other blocks. */
function headsOf(blocks: Block[], choices: Choices): Head[] {
  const ruled = blocks.map((block) => headOf(block, choices));
  if (blocks.length === 1 || choices.headings?.length !== 0) return ruled;
  const unruled = blocks.map((block) => headOf(block, { ...choices, headings: undefined }));
  return unruled.some(({ question }) => question) ? unruled.map((head, i) => (head.question ? ruled[i] : head)) : ruled;
}

const lastFrames = lastResult<Frame[]>();

/** Stage 2: marks each row of the blocks as title, heading, data or summary. Blocks without data are left out. */
export function framesOf(selection: Selection, blocks: Block[], choices: Choices): Frame[] {
  const heads = headsOf(blocks, choices);
  const shapes = blocks.map(({ sheet, at }, i) => [sheet.name, sheet.windows, at, heads[i].rows, heads[i].question]);
  return lastFrames(selection, [JSON.stringify(shapes), choices.footer], () => {
    const frames: Frame[] = [];
    blocks.forEach((block, i) => {
      const frame = frameOf(block, heads[i], choices.footer, lastOf(frames));
      if (frame.columns.length > 0) frames.push(frame);
    });
    return frames;
  });
}
