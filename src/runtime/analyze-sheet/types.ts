import type { Results } from "../../analyses/results";
import type { InputCell } from "../../data/cell";
import type { Choices, OpenRole } from "../../data/sheet/choices";

export type { OpenRole };

/** An .xlsx, .csv or .tsv file, where a list of sheets makes each a block; or rows that start at A1. */
export type SheetSource =
  | { file: string; sheet?: string | readonly string[] }
  /** A merged cell's label stands in its first cell and holds until the next one, so `merges` may be left out. */
  | { rows: readonly (readonly InputCell[])[]; merges?: readonly string[] };

export interface SheetChoices extends Choices {
  /** A cell, a range, or several with commas. Without it, the sheet's first table. */
  select?: string;
  /** With `compare: "value"`, the value; as a number, or as the cells show theirs. */
  against?: number | string;
}

export interface SheetAnalysis extends Results {
  /** The reading in words. */
  sentence: string;
  /** The filled roles, as they could be passed back. */
  roles: SheetChoices;
  /** The first to ask first. While any is open there are no results. */
  open: OpenRole[];
  cautions: string[];
  /** On the sheet, such as the rows that were left out as no data. */
  notes: string[];
  /** Paragraphs in APA style. */
  writeUp?: { results: string[]; methods: string };
}
