import { columnLetters } from "../../cells/columns";
import type { Frame } from "../2-frame";
import { distinct } from "../patterns";
import { between, boundsOf, rangeName } from "../rect";
import type { Records } from "./records";
import type { Table } from "./table";
import { levelsByKey, type Variable } from "./variable";

/** What tells each block from the others: a title, a heading, its sheet, or else its range. */
function blockNames(frames: Frame[], records: Records): string[] {
  const textsOf = ({ titles, columns }: Frame): string[] =>
    [...titles.map(({ text }) => text).reverse(), ...columns.slice(0, 50).flatMap(({ headings }) => headings)].filter(
      Boolean,
    );
  if (distinct(frames.map(({ sheet }) => sheet.name)).length === frames.length)
    return frames.map(({ sheet }) => sheet.name);
  const texts = frames.map(textsOf);
  return frames.map((frame, i) => {
    const places = records.columns.flatMap((line) => (line.frame === frame ? line.column.place : []));
    const ranges = places.map((place) =>
      between(frame.dataRows[0], place, frame.dataRows[frame.dataRows.length - 1], place),
    );
    return (
      texts[i].find((text) => !texts.every((others) => others.includes(text))) ??
      (ranges.length > 0 ? rangeName(boundsOf(ranges)) : "")
    );
  });
}

/** Do headings come again beyond a spacer? */
function repeatHeadings({ columns }: Records): boolean {
  const [first, ...rest] = columns.map(({ column }) => column);
  return rest.some(({ panel, heading }) => panel !== first.panel && heading !== "" && heading === first.heading);
}

/** `columns`, `rows` and `blocks`, which every table has. Within one block, the blocks are what its spacers part. */
export function placeVariables(
  { frames, columns }: Table,
  records: Records,
): Record<"columns" | "rows" | "blocks", Variable> {
  const areApart = distinct(frames.map(({ sheet }) => sheet.name)).length > 1;
  const columnKeys = records.columns.map(({ frame, column }) =>
    areApart ? columns.find(({ parts }) => parts.get(frame) === column) : column.place,
  );
  const nameOfColumn = (line: number): string => {
    const { headings, place } = records.columns[line].column;
    const isShared = (text: string, level: number): boolean =>
      records.columns.length > 1 && records.columns.every(({ column }) => column.headings[level] === text);
    return (
      headings.filter((text, level) => text && !isShared(text, level)).join(" ") || `Column ${columnLetters(place)}`
    );
  };
  const rowKeys = records.rows.map(({ frame, row }) => (areApart ? `${frame.sheet.name}!${row}` : row));
  const names = frames.length > 1 ? blockNames(frames, records) : undefined;
  const blockKeys = records.columns.map(({ frame, column }) => (names ? frame : column.panel));
  const nameOfBlock = (line: number): string => {
    const { frame, column } = records.columns[line];
    const last = records.columns.filter((_, other) => blockKeys[other] === blockKeys[line]).pop()!.column;
    return (
      names?.[frames.indexOf(frame)] ??
      ((column.headings.length > 1 && column.headings[0]) ||
        rangeName(between(frame.dataRows[0], column.place, frame.dataRows[frame.dataRows.length - 1], last.place)))
    );
  };
  const titleRows = names
    ? frames.flatMap(({ titles }, i) =>
        titles
          .filter(({ text }) => text === names[i])
          .flatMap(({ row, column }) => [
            String(row + 1),
            ...(columns.some(({ main }) => main.place === column) ? [] : [columnLetters(column)]),
          ]),
      )
    : [];
  const common = { title: "", origin: "place" as const };
  return {
    columns: { ...common, ...levelsByKey(columnKeys, nameOfColumn), names: ["columns"], side: "column", alike: [] },
    rows: {
      ...common,
      ...levelsByKey(rowKeys, (line) => `Row ${records.rows[line].row + 1}`),
      names: ["rows"],
      side: "row",
      alike: [],
    },
    blocks: {
      ...common,
      ...levelsByKey(blockKeys, nameOfBlock),
      names: distinct(["blocks", ...titleRows]),
      side: "column",
      origin: names || repeatHeadings(records) ? "blocks" : "place",
      alike: [],
    },
  };
}
