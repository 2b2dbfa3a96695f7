import { columnIndex, columnLetters } from "../../cells/columns";
import type { SheetColumn } from "../2-frame/frame";
import { isColumnLetter, isRowNumber, isSameName } from "../choices";
import { distinct, isAmong, rising } from "../lists";
import { hasColumn } from "../rect";
import { partsOf, type Table, type TableColumn } from "./table";

/** The cells that hold what was measured. */
export interface Values {
  columns: SheetColumn[];
  /** The sheet's rows, where the table runs across and only some are meant. */
  rows?: number[];
}

/** Where a table runs across, its values start after the labels. `labels` are the letters that the user gave as such. */
function columnsAcross({ columns }: Table, labels: readonly string[]): TableColumn[] {
  const isFree = ({ names }: TableColumn): boolean => !names.some((name) => labels.includes(name));
  const first = columns.findIndex((column) => column.nature !== "label" && isFree(column));
  const holdsValues = ({ nature, main }: TableColumn): boolean =>
    nature === "label" ? main.isNumeric : isAmong(nature, "measure", "either");
  return first < 0 ? columns.slice(1) : columns.slice(first).filter(isFree).filter(holdsValues);
}

/** The cells that names such as "C", "4" or "Weight" stand for; undefined where one of them stands for none. */
export function valuesNamed(table: Table, names: readonly string[], labels: readonly string[]): Values | undefined {
  const { frames } = table;
  if (names.every(isRowNumber)) {
    const rows = names.map((name) => Number(name) - 1);
    const areData = frames.some(({ dataRows }) => rows.some((row) => dataRows.includes(row)));
    return areData ? { columns: partsOf(columnsAcross(table, labels)), rows } : undefined;
  }
  const all = frames.flatMap((frame) => frame.columns);
  const byLetters = new Map<string, SheetColumn[]>(all.map(({ place }) => [columnLetters(place), []]));
  for (const column of all) byLetters.get(columnLetters(column.place))!.push(column);
  const picked = names.map((name) => byLetters.get(name) ?? all.filter(({ heading }) => isSameName(heading, name)));
  // An empty column among others is passed over.
  const isInTable = (name: string): boolean =>
    isColumnLetter(name) && frames.some(({ at }) => hasColumn(at, columnIndex(name)));
  const columns = distinct(picked.flat());
  return columns.length > 0 && names.every((name, i) => picked[i].length > 0 || isInTable(name))
    ? { columns }
    : undefined;
}

export const namesOfValues = ({ columns, rows }: Values): string[] =>
  rows?.map((row) => String(row + 1)) ?? rising(columns.map(({ place }) => place)).map(columnLetters);
