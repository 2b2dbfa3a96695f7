import type { Table } from "../3-unpivot/table";
import type { Unpivoted } from "../3-unpivot/unpivoted";
import { lastOf } from "../lists";
import { series } from "../rect";
import type { CellKind } from "../sheet";

/** So many columns past a table's edge are looked at for more of its numbers. */
const REACH = 12;

/** Its rows seem to go on: with labels at the left where it has none, or with more numbers at the right. */
function goesOnBeside({ clicked, mainFrame: { sheet, columns, dataRows, headingRows } }: Table): boolean {
  const whole = sheet.within();
  const spansRows = (column: number, kind: CellKind): boolean =>
    [dataRows[0], lastOf(dataRows)].every((row) => whole.kindAt(row, column) === kind);
  if (!clicked) return false;
  const hasLabels = !columns[0].isNumeric;
  if (!hasLabels && series(columns[0].place - REACH, REACH).some((column) => spansRows(column, "word"))) return true;
  if (!hasLabels && headingRows.length > 0) return false;
  const next = series(lastOf(columns).place + 1, REACH).find((column) => whole.isFilledAt(dataRows[0], column));
  return next !== undefined && spansRows(next, "number");
}

/** One whole table, of adjacent columns of values under one row of headings at most, and no other measurements. */
export function isPlain(table: Table, { records, unused }: Unpivoted): boolean {
  const columns = records.usedColumns;
  const [{ frame, panel }] = columns;
  return (
    columns.every((column) => column.frame === frame && column.panel === panel) &&
    frame.headingRows.length <= 1 &&
    unused.every(({ nature }) => nature !== "measure") &&
    !table.isOnPurpose &&
    !goesOnBeside(table)
  );
}
