import type { Cell } from "../../../../data/cell";
import { dated } from "./alerts";
import { GENERAL } from "./number-formats";
import type { Page } from "./page";

export type Entry = [cell: Cell, numberFormat: string];

export const text = (cell: string): Entry => [cell, GENERAL];

/** A table for a paper, whose first column holds labels. */
export interface SheetTable {
  title: string;
  /** One followed by two empty ones stands over a value and its limits. */
  headings: string[];
  rows: Entry[][];
  /** Its last column is text that runs on to the right. */
  endsInNote?: boolean;
  /** A line under it. */
  note?: string;
}

export function putTable(page: Page, { title, headings, rows, endsInNote, note }: SheetTable): void {
  page.heading(dated(title));
  page.header(headings);
  headings.forEach((heading, column) => {
    const isUpperLimit = heading === "" && headings[column - 1] === "";
    const isNote = endsInNote && column === headings.length - 1;
    if (column > 0) page.format(column, 1, { align: isUpperLimit || isNote ? "Left" : "Right" }, rows.length);
  });
  page.rows(
    rows.map((row) => row.map(([cell]) => cell)),
    rows.map((row) => row.map(([, numberFormat]) => numberFormat)),
  );
  if (note) page.paragraph(note, "note");
}
