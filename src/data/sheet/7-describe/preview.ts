import type { Cell } from "../../cell";
import type { Frame } from "../2-frame/frame";
import type { Records } from "../3-unpivot/records";
import { facesOf, type Variable } from "../3-unpivot/variable";
import type { Roles } from "../5-decide/roles";
import { distinct, rising } from "../lists";
import { boundsOf, columnsIn, holds, lastRow, series } from "../rect";
import { textOf } from "../sheet";

const [FIRST_DATA, LAST_ROWS, MOST_ROWS, MOST_COLUMNS] = [3, 2, 14, 7];

/** `likely` cells are the values unless the user says otherwise. */
export type CellUse = "value" | "likely" | "compared" | "subject" | "other" | "heading" | "undecided" | "left out";

export interface PreviewCell {
  value: Cell;
  format?: string;
  use: CellUse;
}

/** The table's top and its end, as they lie in the sheet. Rows and columns are the sheet's own, with gaps. */
export interface Preview {
  rows: { place: number; use?: CellUse }[];
  columns: { place: number; use?: CellUse }[];
  cells: PreviewCell[][];
}

/** The role of each row and column of the sheet that holds labels. */
function labelUses(
  { compared, subject = [], uses }: Roles,
  frame: Frame,
): Record<Variable["side"], Map<number, CellUse>> {
  const found = { row: new Map<number, CellUse>(), column: new Map<number, CellUse>() };
  const roles: [Variable, CellUse][] = [
    ...[...uses].flatMap(([variable, use]): [Variable, CellUse][] => (use === "ignore" ? [] : [[variable, "other"]])),
    ...subject.map((variable): [Variable, CellUse] => [variable, "subject"]),
    ...(compared ? [[compared, "compared"] as [Variable, CellUse]] : []),
  ];
  for (const [variable, use] of roles) {
    for (const face of facesOf(variable).map((shown) => shown.part?.of ?? shown)) {
      const place = face.column?.parts.get(frame)?.place;
      if (place !== undefined) found.column.set(place, use);
      const up =
        face.origin === "heading" ? frame.headingRows.findIndex((row) => face.names.includes(String(row + 1))) : -1;
      if (up >= 0) found.row.set(frame.headingRows[up], use);
      if (face.origin === "blocks")
        for (const { row } of frame.titles) if (face.names.includes(String(row + 1))) found.row.set(row, use);
    }
  }
  return found;
}

/** `records` are those in use. */
export function previewOf(roles: Roles, records: Records): Preview {
  const { mainFrame, frames: all, clicked } = roles.table;
  const frames = all.filter(({ sheet }) => sheet.name === mainFrame.sheet.name).slice(0, 4);
  const labels = new Map(distinct([mainFrame, ...frames]).map((frame) => [frame, labelUses(roles, frame)]));
  const valueColumns = distinct(records.columns.filter(({ frame }) => labels.has(frame)).map(({ place }) => place));
  const wanted = [
    ...labels.get(mainFrame)!.column.keys(),
    ...valueColumns.slice(0, 2),
    // It may hold labels that are yet to be given a role.
    mainFrame.columns[0].place,
    ...(clicked ? [clicked.column] : []),
    ...valueColumns.slice(-1),
    ...valueColumns,
  ];
  const filled = columnsIn(boundsOf(frames.map(({ at }) => at))).filter((place) =>
    frames.some(({ columns }) => columns.some((column) => column.place === place)),
  );
  const columns = rising(distinct([...wanted, ...filled]).slice(0, MOST_COLUMNS));
  const rowsOf = ({ titles, headingRows, dataRows, at }: Frame): number[] => [
    ...titles.slice(-1).map(({ row }) => row),
    ...headingRows.slice(-3).filter((row) => row >= at.row),
    ...dataRows.slice(0, frames.length > 1 ? 2 : FIRST_DATA),
    ...series(lastRow(at) - LAST_ROWS + 1, LAST_ROWS).filter((row) => frames.length === 1 && dataRows.includes(row)),
  ];
  const picked = distinct([mainFrame, ...frames].flatMap(rowsOf)).slice(0, MOST_ROWS);
  // A gap of one row takes as much room as the row.
  const rows = rising([...picked, ...picked.filter((row) => picked.includes(row + 2)).map((row) => row + 1)]);

  const used = new Set<string>();
  const shownRows = records.rows.map(({ row }) => rows.includes(row));
  for (let record = 0; record < records.size; record++)
    if (shownRows[records.lines.row[record]] && labels.has(records.rowAt(record).frame))
      used.add(`${records.rowAt(record).row} ${records.columnAt(record).place}`);
  const valueUse = roles.areValuesOpen ? "likely" : "value";
  const unused = roles.areValuesOpen || !roles.comparison ? "undecided" : "left out";
  function useAt(row: number, column: number): CellUse {
    const frame = [...labels.keys()].find(({ at }) => holds(at, row, column));
    if (used.has(`${row} ${column}`)) return valueUse;
    if (!frame) return "left out";
    const lineUses = labels.get(frame)!;
    const isHeadingRow = frame.headingRows.includes(row);
    // The heading of a label column has no role, though the rest of its row has.
    if (isHeadingRow && !valueColumns.includes(column)) return "heading";
    if (isHeadingRow || row < frame.dataRows[0]) return lineUses.row.get(row) ?? "heading";
    const isRowUsed = columns.some((other) => used.has(`${row} ${other}`));
    // While the subject is open, any label may yet name it.
    return isRowUsed ? (lineUses.column.get(column) ?? (roles.subject ? unused : "undecided")) : unused;
  }
  const sheet = mainFrame.sheet.within(frames.map(({ at }) => at));
  const cellAt = (row: number, column: number): PreviewCell => {
    const cell = sheet.cellAt(row, column);
    return {
      value: typeof cell === "number" ? cell : textOf(cell).slice(0, 60),
      format: sheet.formatAt(row, column),
      use: useAt(row, column),
    };
  };
  const main = labels.get(mainFrame)!;
  return {
    rows: rows.map((place) => ({ place, use: main.row.get(place) })),
    columns: columns.map((place) => ({ place, use: valueColumns.includes(place) ? valueUse : main.column.get(place) })),
    cells: rows.map((row) => columns.map((column) => cellAt(row, column))),
  };
}
