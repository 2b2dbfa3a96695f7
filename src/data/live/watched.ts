import type { Frame } from "../sheet/2-frame/frame";
import { titleOf } from "../sheet/3-unpivot/naming";
import { facesOf, type Variable } from "../sheet/3-unpivot/variable";
import { layoutOf } from "../sheet/4-weigh/layout";
import { POSITION } from "../sheet/5-decide/given";
import type { Assembled } from "../sheet/6-assemble";
import type { Plan } from "../sheet/6-assemble/plan";
import { distinct } from "../sheet/lists";
import { between, boundsOf, columnsIn, lastColumn, lastRow, rangeName, series, sheetInAddress } from "../sheet/rect";
import { firstFew } from "../wording";
import { lastDataRow } from "./columns";
import type { Tail, Watched } from "./expression";

// Where a data set's cells stand, so that a report can name them and notice when they change.

const MOST_TAILS = 12;

const framesOf = ({ records }: Plan): Frame[] =>
  distinct(distinct(records.lines.column).map((line) => records.columns[line].frame));

const variablesOf = ({ compared, unit, uses }: Plan): Variable[] => [
  ...(compared ? [compared] : []),
  ...unit,
  ...[...uses.keys()].filter((variable) => uses.get(variable) !== "ignore"),
];

export function watchedOf(plan: Plan): Watched[] {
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
  return framesOf(plan).map((frame): Watched => {
    const { sheet, dataRows, headingRows, leftOut } = frame;
    const used = [
      ...records.columns.flatMap((line) => (line.frame === frame ? line.place : [])),
      ...faces.flatMap(({ column }) => column?.parts.get(frame)?.place ?? []),
    ];
    const top = Math.min(dataRows[0], ...headingRows.filter((row) => row >= frame.at.row));
    const at = between(top, Math.min(...used), Math.max(lastDataRow(frame), ...headingRows), Math.max(...used));
    const hasStrangers =
      [...leftOut.keys()].some((row) => row <= lastRow(at)) || headingRows.some((row) => row > dataRows[0]);
    const isUsed = new Set(used);
    return {
      ...at,
      sheet: sheet.name,
      headingRows: dataRows[0] - top,
      dependsOnOrder:
        comparison === "order" ||
        areRowsByPlace ||
        hasStrangers ||
        !!values.rows ||
        table.frames.some((other) => other !== frame && other.sheet.name === sheet.name),
      titles: table.frames.length > 1 ? frame.titles.map(({ row, column }) => ({ row, column })) : [],
      unusedColumns: columnsIn(at).filter((place) => !isUsed.has(place)),
      leavesOutHidden: choices.hidden === "skip" && dataRows.some((row) => sheet.marks.hiddenRows.has(row)),
    };
  });
}

export function tailsOf({ records, compared, table, unpivoted }: Plan): Tail[] {
  const layout = compared && layoutOf(unpivoted, compared);
  // Where each subject is a column, the table grows to the right.
  if (layout && (layout.isWide ? layout.across : layout.along).side === "column" && table.frames.length === 1) {
    const { frame, place } = records.columns[records.columns.length - 1];
    const [sheet, end] = [frame.sheet.within(), lastColumn(frame.at) + 1];
    return records.rows.slice(0, MOST_TAILS).map(({ row }) => {
      const filled = series(place + 1, end - place).filter((column) => sheet.cellAt(row, column) !== null).length;
      return {
        sheet: sheet.name,
        at: between(row, place, row, end),
        lastDatum: between(row, place, row, place),
        filled,
      };
    });
  }
  return records.columns.slice(0, MOST_TAILS).map(({ frame, place }) => {
    const [last, end] = [lastDataRow(frame, place), lastRow(frame.at) + 1];
    const sheet = frame.sheet.within();
    const filled = series(last + 1, end - last).filter((row) => sheet.cellAt(row, place) !== null).length;
    return {
      sheet: sheet.name,
      at: between(last, place, end, place),
      lastDatum: between(last, place, last, place),
      filled,
    };
  });
}

/** For each group, where its data come from, in words. */
export function sourcesOf({ records, compared, groups }: Plan, { read }: Assembled): string[] {
  const codes = compared && records.codesOf(compared);
  const all = [...read.slice(0, 100), ...read.slice(100).slice(-1)].flatMap(({ recordIds }) => recordIds);
  return groups.map((level) => {
    const lines = distinct(
      all.filter((record) => !codes || codes[record] === level).map((record) => records.lines.column[record]),
    );
    const ranges = distinct(lines.map((line) => records.columns[line].frame)).map((frame) => {
      const places = lines.flatMap((line) =>
        records.columns[line].frame === frame ? records.columns[line].place : [],
      );
      const rects = places.map((place) => between(frame.dataRows[0], place, lastDataRow(frame, place), place));
      return `${sheetInAddress(frame.sheet.name)}!${
        rects.length > 2
          ? rangeName(boundsOf(rects))
          : firstFew(
              rects.map((at) => rangeName(at)),
              2,
            )
      }`;
    });
    const label =
      compared?.side === "row" && compared.origin !== "place"
        ? `, where ${titleOf(compared) || "the label"} is “${compared.levels[level]}”`
        : "";
    return firstFew(ranges, 3) + label;
  });
}
