import type { Frame, SheetColumn } from "../sheet/2-frame/frame";
import { titleOf } from "../sheet/3-unpivot/naming";
import { facesOf, type Variable } from "../sheet/3-unpivot/variable";
import { layoutOf } from "../sheet/4-weigh/layout";
import { POSITION } from "../sheet/5-decide/position";
import type { Plan } from "../sheet/6-assemble/plan";
import { distinct } from "../sheet/lists";
import {
  between,
  boundsOf,
  columnsIn,
  lastColumn,
  lastRow,
  rangeName,
  type Rect,
  rowsIn,
  sheetInAddress,
} from "../sheet/rect";
import { firstFew, listed } from "../wording";
import type { RoomToGrow, WatchedTable } from "./expression";
import { lastDataRow, leavesOutHidden } from "./ranges";

// Where a data set's cells stand, so that a report can name them and notice when they change.

/** New data come a row at a time, so the first few columns are enough to notice them. */
const MOST_TAILS = 12;

const variablesOf = ({ compared, unit, uses }: Plan): Variable[] => [
  ...(compared ? [compared] : []),
  ...unit,
  ...[...uses.keys()].filter((variable) => uses.get(variable) !== "ignore"),
];

export function watchedOf(plan: Plan): WatchedTable[] {
  const { records, comparison, choices, values, table } = plan;
  const variables = variablesOf(plan);
  const faces = variables.flatMap(facesOf).map((face) => face.part?.of ?? face);
  const areRowsByPlace = variables.some(
    (variable) =>
      variable.side === "row" &&
      (variable.isHeld ||
        variable.names[0] === POSITION ||
        (variable.origin === "place" && !plan.unit.includes(variable))),
  );
  return distinct(records.usedColumns.map(({ frame }) => frame)).map((frame): WatchedTable => {
    const { sheet, dataRows, headingRows, leftOut } = frame;
    const used = [
      ...records.columns.flatMap((line) => (line.frame === frame ? line.place : [])),
      ...faces.flatMap(({ column }) => column?.parts.get(frame)?.place ?? []),
    ];
    const top = Math.min(dataRows[0], ...headingRows.filter((row) => row >= frame.at.row));
    const at = between(top, Math.min(...used), Math.max(lastDataRow(frame), ...headingRows), Math.max(...used));
    const hasOtherRowsAmongData =
      [...leftOut.keys()].some((row) => row <= lastRow(at)) || headingRows.some((row) => row > dataRows[0]);
    const isUsed = new Set(used);
    return {
      ...at,
      sheet: sheet.name,
      headingRows: dataRows[0] - top,
      dependsOnOrder:
        comparison === "order" ||
        areRowsByPlace ||
        hasOtherRowsAmongData ||
        !!values.rows ||
        table.frames.some((other) => other !== frame && other.sheet.name === sheet.name),
      titles: table.frames.length > 1 ? frame.titles.map(({ row, column }) => ({ row, column })) : [],
      unusedColumns: columnsIn(at).filter((place) => !isUsed.has(place)),
      leavesOutHidden: leavesOutHidden(frame, choices),
    };
  });
}

/** `at` is one cell wide or high, and starts at the last datum. */
function tailAt({ sheet }: Frame, at: Rect): RoomToGrow {
  const selected = sheet.within();
  const cells = rowsIn(at).flatMap((row) => columnsIn(at).map((column) => selected.cellAt(row, column)));
  const lastDatum = between(at.row, at.column, at.row, at.column);
  return { sheet: sheet.name, at, lastDatum, filled: cells.slice(1).filter((cell) => cell !== null).length };
}

export function tailsOf({ records, compared, table, unpivoted }: Plan): RoomToGrow[] {
  const layout = compared && layoutOf(unpivoted, compared);
  // Where each subject is a column, the table grows to the right.
  if (layout && (layout.isWide ? layout.across : layout.along).side === "column" && table.frames.length === 1) {
    const { frame, place } = records.columns[records.columns.length - 1];
    return records.rows
      .slice(0, MOST_TAILS)
      .map(({ row }) => tailAt(frame, between(row, place, row, lastColumn(frame.at) + 1)));
  }
  return records.columns
    .slice(0, MOST_TAILS)
    .map(({ frame, place }) => tailAt(frame, between(lastDataRow(frame, place), place, lastRow(frame.at) + 1, place)));
}

/** Two columns are named each, and more by their bounds. */
function addressOf(frame: Frame, columns: SheetColumn[]): string {
  const rects = columns.map(({ place }) => between(frame.dataRows[0], place, lastDataRow(frame, place), place));
  const names = (rects.length > 2 ? [boundsOf(rects)] : rects).map((at) => rangeName(at));
  return `${sheetInAddress(frame.sheet.name)}!${listed(names, "and")}`;
}

/** For each group, where its data come from, in words. */
export function sourcesOf({ records, compared, groups }: Plan): string[] {
  return groups.map((level) => {
    const columns = compared ? records.columnsWith(compared, level) : records.usedColumns;
    const columnsOf = (frame: Frame): SheetColumn[] => columns.filter((column) => column.frame === frame);
    const ranges = distinct(columns.map(({ frame }) => frame)).map((frame) => addressOf(frame, columnsOf(frame)));
    const label =
      compared?.side === "row" && compared.origin !== "place"
        ? `, where ${titleOf(compared) || "the label"} is “${compared.levels[level]}”`
        : "";
    return firstFew(ranges, 3) + label;
  });
}
