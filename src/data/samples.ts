import { settleTies } from "../engine/ties/settle";
import type { Content } from "./cells/content";
import { badInput, type FormulaError, noAnswer } from "./errors";
import { checkSampleSize } from "./limits";
import { listed } from "./wording";

// The three forms of data that tests take, whether they come from cells, from the pane or from Node.

/** One column of numbers, and what reports say of it. */
export interface Sample {
  name: string;
  /** In sheet order. */
  values: Float64Array;
  headings: string[];
  /** Blank cells and missing-value marks. */
  skipped: number;
  /** The label that gave it its name, if one did. */
  label?: Content;
  /** Its place in a table, from 0, empty groups included. Groups that are known by their codes have none. */
  place?: number;
}

/** A sample as it was read, with NaN wherever there is no value. */
export type SampleColumn = Omit<Sample, "values"> & { cells: Float64Array };

/** What a reader of cells gives. */
export interface ColumnsWithNotes {
  columns: SampleColumn[];
  notes: string[];
}

interface Samples<S extends Sample> {
  samples: S[];
  /** Sentences on what the reader left out or doubts. */
  notes: string[];
}

export type SortedSample = Sample & { sorted: Float64Array };

/** Independent samples, whose ties are settled across all of them. */
export interface Groups extends Samples<SortedSample> {
  /** How many values are in ties that arithmetic had blurred. */
  joined: number;
}

/** One or more columns of the same subjects. Each test settles the ties among what it compares. */
export interface Matched extends Samples<Sample> {
  /** Subjects that were dropped for lack of a value in some column. */
  incomplete: number;
}

/** One sample whose order matters, with its ties settled. */
export interface Sequence extends Samples<Sample> {
  joined: number;
  /** Where there are just two kinds of value: those of the values 1 and 0. */
  categories?: [string, string];
}

export function columnOf(name: string, cells: Float64Array, headings: string[] = []): SampleColumn {
  return { name, cells, headings, skipped: cells.length - headings.length - countIn(cells) };
}

export function countIn(cells: Float64Array): number {
  let count = 0;
  for (let i = 0; i < cells.length; i++) if (!Number.isNaN(cells[i])) count++;
  return count;
}

/** −1 where there is none. */
export const firstNumberIn = (cells: Float64Array): number => cells.findIndex((value) => !Number.isNaN(value));

export const hasNumbers = ({ cells }: { cells: Float64Array }): boolean => firstNumberIn(cells) >= 0;

export function extremesOf(values: Iterable<number>): [low: number, high: number] {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) [low, high] = [Math.min(low, value), Math.max(high, value)];
  return [low, high];
}

/** The cells beside which `guide` has a number. */
export function numbersIn(cells: Float64Array, guide = cells): Float64Array {
  const values = new Float64Array(countIn(guide));
  for (let i = 0, count = 0; count < values.length; i++) if (!Number.isNaN(guide[i])) values[count++] = cells[i];
  return values;
}

function sampleOf({ cells, ...column }: SampleColumn, guide = cells): Sample {
  const { name } = column;
  const values = numbersIn(cells, guide);
  if (values.length === 0) throw badInput(`${name} has no numbers. Select a range with at least one number.`);
  checkSampleSize(name, values.length);
  return Object.assign(column, { values });
}

export function groupsOf(columns: readonly SampleColumn[], notes: string[] = []): Groups {
  const samples = columns.map((column) => sampleOf(column));
  const { values, sorted, joined } = settleTies(samples.map((sample) => sample.values));
  return {
    samples: samples.map((sample, i) => Object.assign(sample, { values: values[i], sorted: sorted[i] })),
    joined,
    notes,
  };
}

/** Keeps the subjects that have a value in every column. */
export function matchedOf(columns: readonly SampleColumn[], notes: string[] = []): Matched {
  const guide = new Float64Array(columns[0].cells.length);
  let incomplete = 0;
  for (let i = 0; i < guide.length; i++) {
    let present = 0;
    for (const { cells } of columns) if (i < cells.length && !Number.isNaN(cells[i])) present++;
    if (present === columns.length) continue;
    guide[i] = NaN;
    if (present > 0) incomplete++;
  }
  if (incomplete > 0 && countIn(guide) === 0) {
    const [each, sets] = columns.length === 2 ? ["both", "pairs"] : ["each of", "complete rows"];
    const names = columns.slice(0, 5).map(({ name }) => name);
    throw badInput(`No row has a number in ${each} ${listed(names, "and")}, so there are no ${sets}.`);
  }
  return { samples: columns.map((column) => sampleOf(column, guide)), incomplete, notes };
}

const oneCategory = (name: string, shown: string): FormulaError =>
  noAnswer(`Every value in ${name} is ${shown}, so there are no runs to count. A sequence needs two kinds of value.`);

/** Exactly two distinct values are categories, named by `nameOf`. Any more are numbers, which a cut will divide. */
export function sequenceOf(
  column: SampleColumn,
  notes: string[] = [],
  nameOf: (value: number) => string = String,
): Sequence {
  const { samples, joined } = groupsOf([column]);
  const { values, sorted } = samples[0];
  const [first, low, high] = [values[0], sorted[0], sorted[sorted.length - 1]];
  if (low === high) throw oneCategory(column.name, nameOf(first));
  if (values.some((value) => value !== low && value !== high)) return { samples, joined, notes };
  return {
    samples: [{ ...samples[0], values: values.map((value) => Number(value === first)) }],
    categories: [nameOf(first), nameOf(first === low ? high : low)],
    joined,
    notes,
  };
}
