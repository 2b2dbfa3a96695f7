import { columnLetters } from "../../cells/columns";
import { type Frame, lowestHeading, type SheetColumn } from "../2-frame/frame";
import { distinct, firstColumns, lastOf } from "../lists";
import { between, rangeName } from "../rect";
import type { Records } from "./records";
import type { Table } from "./table";
import { levelsByKey, placeVariable, type Variable } from "./variable";

// `columns`, `rows` and `blocks`, which every table has.

const sheetCountOf = (frames: Frame[]): number => distinct(frames.map(({ sheet }) => sheet.name)).length;

/** Such as B2:D9, for some columns of one block. */
function rangeOf(columns: SheetColumn[]): string {
  if (columns.length === 0) return "";
  const [{ frame, place }] = columns;
  return rangeName(between(frame.dataRows[0], place, lastOf(frame.dataRows), lastOf(columns).place));
}

/** Blocks on one sheet share its columns. Those on separate sheets share the table's. */
export function columnsVariable(table: Table, { columns }: Records): Variable {
  const areSheetsApart = sheetCountOf(table.frames) > 1;
  const keys = columns.map((column) =>
    areSheetsApart ? table.columns.find(({ parts }) => parts.get(column.frame) === column) : column.place,
  );
  const isShared = (text: string, level: number): boolean =>
    columns.length > 1 && columns.every(({ headings }) => headings[level] === text);
  const nameOf = ({ headings, place }: SheetColumn): string =>
    distinct(headings.filter((text, level) => text && !isShared(text, level))).join(" ") ||
    `Column ${columnLetters(place)}`;
  return placeVariable(
    "columns",
    "column",
    levelsByKey(keys, (line) => nameOf(columns[line])),
  );
}

export function rowsVariable({ frames }: Table, { rows }: Records): Variable {
  const areSheetsApart = sheetCountOf(frames) > 1;
  const keys = rows.map(({ frame, row }) => (areSheetsApart ? `${frame.sheet.name}!${row}` : row));
  return placeVariable(
    "rows",
    "row",
    levelsByKey(keys, (line) => `Row ${rows[line].row + 1}`),
  );
}

/**
 * Within one block, the blocks are what its spacers part, or the rounds of its only row of headings: WT, KO, WT, KO.
 * They are more than places where its headings come again, or each has labels of its own.
 */
function panelsVariable({ columns, rows }: Records): Variable {
  const repeatsFirst = (column: SheetColumn, i: number): boolean =>
    i > 0 && !!column.heading && column.heading === columns[0].heading;
  const texts = columns.map(lowestHeading);
  // Over a single row of values, labels that come again are those of a table of records.
  const hasRounds = rows.length > 1;
  const startsRound = (column: SheetColumn, i: number): boolean =>
    hasRounds && column.headings.length === 1 && repeatsFirst(column, i) && texts[i] !== texts[i - 1];
  let panel = 0;
  const panels = columns.map((column, i) =>
    i > 0 && (column.panel !== columns[i - 1].panel || startsRound(column, i)) ? ++panel : panel,
  );
  const nameOf = (line: number): string => {
    const { headings } = columns[line];
    return (
      (headings.length > 1 && headings[0]) || rangeOf(columns.filter((_, other) => panels[other] === panels[line]))
    );
  };
  const hasOwnLabels = ({ frame, panel: own }: SheetColumn): boolean =>
    own > columns[0].panel &&
    frame.columns.some((other) => other.panel === own && !other.isNumeric && other.place < lastOf(columns).place);
  const areTables = columns.some(
    (column, i) => panels[i] > 0 && (repeatsFirst(column, i) || (column.isNumeric && hasOwnLabels(column))),
  );
  return {
    ...placeVariable("blocks", "column", levelsByKey(panels, nameOf)),
    origin: areTables ? "blocks" : "place",
  };
}

/** What tells each block from the others: its sheet, a title, a heading, or else its range. */
function blockNames(frames: Frame[], records: Records): string[] {
  if (sheetCountOf(frames) === frames.length) return frames.map(({ sheet }) => sheet.name);
  const texts = frames.map(({ titles, columns }) => [
    ...titles.map(({ text }) => text).reverse(),
    ...firstColumns(columns).flatMap(({ headings }) => headings),
  ]);
  const isTelling = (text: string): boolean => text !== "" && !texts.every((ofBlock) => ofBlock.includes(text));
  const names = texts.map((ofBlock) => ofBlock.find(isTelling));
  return frames.map((frame, i) => {
    const [name, range] = [names[i], rangeOf(records.columns.filter((column) => column.frame === frame))];
    // The choices pick a block by its name, so no two may share one.
    return name && names.indexOf(name) < names.lastIndexOf(name) ? `${name} (${range})` : (name ?? range);
  });
}

export function blocksVariable({ frames, columns }: Table, records: Records): Variable {
  if (frames.length === 1) return panelsVariable(records);
  const names = blockNames(frames, records);
  const keys = records.columns.map(({ frame }) => frames.indexOf(frame));
  // The choices may name it by a row or a column that holds nothing but its titles.
  const titles = frames.flatMap((frame, i) => frame.titles.filter(({ text }) => text === names[i]));
  const otherNames = titles.flatMap(({ row, column }) => [
    ...(frames.some(({ headingRows }) => headingRows.includes(row)) ? [] : [String(row + 1)]),
    ...(columns.some(({ main }) => main.place === column) ? [] : [columnLetters(column)]),
  ]);
  return {
    ...placeVariable(
      "blocks",
      "column",
      levelsByKey(keys, (line) => names[keys[line]]),
    ),
    names: distinct(["blocks", ...otherNames]),
    origin: "blocks",
  };
}
