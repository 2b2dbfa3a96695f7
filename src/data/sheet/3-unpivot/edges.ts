import { columnLetters } from "../../cells/columns";
import { headingKind } from "../../vocabulary";
import type { Frame } from "../2-frame";
import type { Choices } from "../choices";
import { counts, distinct, holders } from "../patterns";
import { boundsOf, between, rangeName, series } from "../rect";
import { isFilled, textOf } from "../sheet";
import { familyOf, namesConditions, namesUnits } from "./names";
import { isHeld, namesSubjects } from "./natures";
import type { Records } from "./records";
import type { Table, TableColumn } from "./table";
import { levelsByKey, levelsOf, type Variable } from "./variable";

// The variables along a table's edges.

/**
 * A corner such as "Patient" may head the labels below it, or the headings beside it. Where the sheet does not show
 * which, it heads neither.
 */
function cornerHeads({ columns, headingRows }: Frame, level: number, labelCount: number): "column" | "row" | undefined {
  const under = columns[labelCount - 1];
  const labels = distinct(
    under?.cells
      .slice(0, 100)
      .filter(isFilled)
      .map((cell) => textOf(cell)) ?? [],
  );
  if (labels.length < 2) return "row";
  if (level < headingRows.length - 1) return under.headings[level] === under.heading ? "column" : "row";
  const beside = columns.slice(labelCount).map(({ headings }) => headings[level]);
  const areNumbered = namesUnits(familyOf(beside)) || (beside.length > 2 && counts(beside.map(Number)));
  const corner = under.headings[level];
  if (headingKind(corner) === "group" && distinct(beside).length <= beside.length / 2) return "row";
  if (!areNumbered || !(namesSubjects(corner) || headingKind(corner) === "rating") || under.isNumeric) return "column";
  return namesUnits(familyOf(labels)) ? "column" : namesConditions(familyOf(labels)) ? "row" : undefined;
}

const labelCountIn = (frame: Frame, { columns }: Records): number =>
  Math.max(
    0,
    frame.columns.findIndex((own) => columns.some(({ column }) => column === own)),
  );

/** The text that stands before the values' headings in one row. */
export function cornerOf(frame: Frame, records: Records, row: number): string {
  const { sheet, at, columns } = frame;
  const margin = series(at.column, columns[labelCountIn(frame, records)].place - at.column);
  const texts = margin.map((column) => sheet.textAt(row, column));
  return texts.filter(Boolean).pop() ?? "";
}

export function columnVariable(
  column: TableColumn,
  { mainFrame }: Table,
  records: Records,
  choices: Choices,
): Variable {
  const filled = new Map(
    [...column.parts].map(([frame, own]) => {
      const places = isHeld(own, frame) ? holders(own.cells.map(isFilled)) : undefined;
      return [frame, places?.map((place) => own.cells[place]) ?? own.cells] as const;
    }),
  );
  const labelCount = labelCountIn(mainFrame, records);
  const level = mainFrame.headingRows.length - 1;
  const isCorner =
    mainFrame.columns[labelCount - 1] === column.main && level >= 0 && column.main.headings[level] !== "";
  return {
    ...levelsOf(
      records.rows.map(({ frame, place }) => filled.get(frame)?.[place]),
      choices.missing,
      column.main.format,
    ),
    names: column.names,
    title: isCorner && cornerHeads(mainFrame, level, labelCount) !== "column" ? "" : column.main.heading,
    side: "row",
    origin: "column",
    column,
    isHeld: [...column.parts].some(([frame, own]) => filled.get(frame) !== own.cells),
    alike: [],
  };
}

/** One for each row of headings, the lowest first. */
export function headingVariables({ frames, mainFrame }: Table, records: Records, choices: Choices): Variable[] {
  const depth = Math.max(...frames.map(({ headingRows }) => headingRows.length));
  const labelCount = labelCountIn(mainFrame, records);
  return series(1, depth).map((up): Variable => {
    const rowIn = ({ headingRows }: Frame): number | undefined => headingRows[headingRows.length - up];
    const texts = records.columns.map(({ column: { headings } }) => headings[headings.length - up] ?? null);
    const row = rowIn(mainFrame);
    const { headingRows, titles } = mainFrame;
    const corner = row === undefined ? "" : cornerOf(mainFrame, records, row);
    // A word that we do not know is as often the measure.
    const namesRow =
      cornerHeads(mainFrame, headingRows.length - up, labelCount) === "row" &&
      corner !== texts[0] &&
      !/^(?:value|count|duration|note|)$/.test(headingKind(corner) ?? "");
    const above = titles.map(({ text }) => text).find((text) => /^(?:time|group)$/.test(headingKind(text) ?? ""));
    return {
      ...levelsOf(texts, choices.missing),
      names: distinct([mainFrame, ...frames].flatMap((frame) => rowIn(frame) ?? [])).map((own) => String(own + 1)),
      title: (namesRow && corner) || (up === 1 && above) || "",
      side: "column",
      origin: "heading",
      row,
      isHeld: records.columns.some(
        ({ frame, column }, i) => frame.sheet.textAt(rowIn(frame) ?? -1, column.place) !== (texts[i] ?? ""),
      ),
      alike: [],
    };
  });
}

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
    const places = records.columns.flatMap((own) => (own.frame === frame ? own.column.place : []));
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
