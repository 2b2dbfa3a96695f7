import type { Outcome } from "../dataset";
import { badInput } from "../errors";
import { checkSpillSize } from "../limits";
import { readLabelledTable } from "./labelled-table";
import { groupName, splitByLabel } from "./labels";
import { badCell, placeAt, wholeOf, type Line } from "./line";
import { checkAligned, type CellRange } from "./range";
import { readEachGrouped, readEachPaired, type Outcomes } from "./read-outcomes";
import { subjectReader } from "./subject-ids";

// The .EACH formulas' further columns of labels: `by`, and the ids of repeated measures.

/** For each of an outcome's columns, the place in the ranges of each of its cells. */
type Places = Float64Array[];
type Placed = Outcome & { places: Places };

/** Every outcome at each level of `by`, or as it is without. */
function atEachLevel(outcomes: Outcome[], places: Places, values: CellRange, by: CellRange | null): Placed[] {
  if (!by) return outcomes.map((outcome) => ({ ...outcome, places }));
  const { grouping } = readLabelledTable(values, by);
  const { labels, marks } = grouping;
  if (labels.length === 0)
    throw badInput("by has no label beside a value. Give a label for each row, or leave by out.");
  checkSpillSize(labels.length * outcomes.length * places.length);
  const split = (cells: Float64Array, cellPlaces: Float64Array): number[][] => {
    const parts = labels.map((): number[] => []);
    cellPlaces.forEach((place, i) => parts[marks[place]]?.push(cells[i]));
    return parts;
  };
  const atLevel = (parts: number[][][], level: number): Float64Array[] =>
    parts.map((byLevel) => Float64Array.from(byLevel[level]));
  const placesByLevel = places.map((cellPlaces) => split(cellPlaces, cellPlaces));
  return outcomes.flatMap(({ measure, columns, problem }) => {
    const parts = columns.map((cells, i) => split(cells, places[i]));
    return labels.map((label, level) => ({
      measure: { name: `${measure.name}, ${groupName(label, grouping)}` },
      columns: atLevel(parts, level),
      places: atLevel(placesByLevel, level),
      problem,
    }));
  });
}

const upTo = (length: number): Float64Array => new Float64Array(length).map((_, i) => i);

/** `most` is how many groups the test can take. */
export function readGroupedBy(
  values: CellRange,
  groups: CellRange,
  by: CellRange | null,
  most: number,
): { names: string[]; outcomes: Placed[] } {
  if (by) checkAligned(groups, by);
  const { names, outcomes } = readEachGrouped(values, groups, most);
  const places = splitByLabel(upTo(groups.size), readLabelledTable(values, groups).grouping);
  return { names, outcomes: atEachLevel(outcomes, places, values, by) };
}

export function readPairedBy(x: CellRange, y: CellRange, by: CellRange | null): Outcomes {
  const { names, outcomes } = readEachPaired(x, y);
  if (by && by.rows.length !== x.rows.length) throw badInput("by must be a column with a label for each row of x.");
  const rows = upTo(x.rows.length);
  return { names, outcomes: atEachLevel(outcomes, [rows, rows], x, by) };
}

function twiceInCell(line: Line, place: number, first: number): Error {
  const remedy =
    "A subject has one value in each: average its replicates first, or give different subjects different ids.";
  return badCell(line, place, `as in ${placeAt(line, first)}, with the same labels. ${remedy}`);
}

/** The columns with a row for each subject. */
function aligned({ columns, places }: Placed, ids: Line, subjectAt: (place: number) => number): Float64Array[] {
  const rows = new Map<number, number>();
  const found = columns.map((cells, column) => {
    const bySubject = new Map<number, number>();
    cells.forEach((value, i) => {
      if (Number.isNaN(value)) return;
      const subject = subjectAt(places[column][i]);
      if (bySubject.has(subject)) throw twiceInCell(ids, places[column][i], places[column][bySubject.get(subject)!]);
      bySubject.set(subject, i);
      if (!rows.has(subject)) rows.set(subject, rows.size);
    });
    return bySubject;
  });
  return columns.map((cells, column) =>
    Float64Array.from(rows.keys(), (subject) => cells[found[column].get(subject)!] ?? NaN),
  );
}

export function readRepeatedBy(
  values: CellRange,
  conditions: CellRange,
  ids: CellRange,
  by: CellRange | null,
): Outcomes {
  checkAligned(conditions, ids);
  const { names, outcomes } = readGroupedBy(values, conditions, by, Infinity);
  const line = wholeOf(ids);
  const subjectAt = subjectReader(line);
  return { names, outcomes: outcomes.map((outcome) => ({ ...outcome, columns: aligned(outcome, line, subjectAt) })) };
}
