import { designOf } from "../../../../analyses/designs";
import { longForm } from "../../../../analyses/designs/second-variable";
import type { Cell } from "../../../../data/cell";
import { safeHeading } from "../../../../data/cells/headings";
import type { Dataset, Outcome } from "../../../../data/dataset";
import { columnHeading } from "../../../../data/sheet/column-heading";
import type { Rect } from "../../../../data/sheet/rect";
import type { PlannedCell } from "../../../../excel/workbook/sheet-plan";
import { mapGivingWay } from "../../../../runtime/give-way";

// The ways to lay a dataset out, with places counted from the block's corner. Row 0 holds headings.

/** Cells that run down from a place, and the rows that are kept for them. */
export interface Run {
  row: number;
  column: number;
  cells: PlannedCell[];
  room: number;
  numberFormat?: string;
}

export interface BlockLayout {
  headings: string[];
  runs: Run[];
  /** The ranges of a formula that takes each group, or many outcomes. */
  ranges: Rect[];
  rowCount: number;
}

/** What stands for one group of one outcome: a formula that spills, or values. */
export type CellsOf = (outcome: number, group: number) => PlannedCell[];

export function valuesOf(dataset: Dataset, outcome: number, group: number): Cell[] {
  const { measure, columns } = dataset.outcomes[outcome];
  const words = designOf(dataset).isSequence ? measure.levels : undefined;
  return Array.from(columns[group] ?? [], (value) => (Number.isNaN(value) ? "" : (words?.[value - 1] ?? value)));
}

const headingOf = ({ measure }: Outcome): string => safeHeading(measure.name ?? "", "Outcome");
const labelsFor = (names: string[], room: number): string[] => names.flatMap((name) => Array<string>(room).fill(name));

/** A column for each group. Paired outcomes make a block of columns for each of the two. */
export function sideBySide({ names, outcomes }: Dataset, cellsOf: CellsOf, room: number): BlockLayout {
  const width = outcomes.length;
  const headingFor = (outcome: Outcome, group: number): string =>
    width === 1 ? columnHeading(names[group]) : `${headingOf(outcome)}${group > 0 ? `, ${names[group]}` : ""}`;
  return {
    headings: names.flatMap((_, group) => outcomes.map((outcome) => headingFor(outcome, group))),
    runs: names.flatMap((_, group) =>
      outcomes.map(({ measure, columnMeasures }, i) => {
        const { numberFormat } = columnMeasures?.[group] ?? measure;
        return { row: 1, column: group * width + i, cells: cellsOf(i, group), room, numberFormat };
      }),
    ),
    ranges: names.map((_, group) => ({ row: 0, column: group * width, rowCount: 1 + room, columnCount: width })),
    rowCount: 1 + room,
  };
}

/** A column for each outcome, in which the groups stand one above another beside their labels. Matched ones end in their subjects' numbers. */
export function stacked(dataset: Dataset, cellsOf: CellsOf, room: number): BlockLayout {
  const { names, outcomes, factor } = dataset;
  const rowCount = 1 + names.length * room;
  const runs = outcomes.flatMap(({ measure: { numberFormat } }, i) =>
    names.map((_, group) => ({ row: 1 + group * room, column: 1 + i, cells: cellsOf(i, group), room, numberFormat })),
  );
  const labels: Run[] = [{ row: 1, column: 0, cells: labelsFor(names, room), room: rowCount - 1 }];
  const { matched } = designOf(dataset);
  const subjects = Array.from({ length: matched ? rowCount - 1 : 0 }, (_, i) => 1 + (i % room));
  if (matched) labels.push({ ...labels[0], column: 1 + outcomes.length, cells: subjects });
  return {
    headings: [factor ?? "Group", ...outcomes.map(headingOf), ...(matched ? ["Subject"] : [])],
    runs: [...labels, ...runs],
    ranges: [
      { row: 0, column: 1, rowCount, columnCount: outcomes.length },
      ...labels.map(({ column }) => ({ row: 0, column, rowCount, columnCount: 1 })),
    ],
    rowCount,
  };
}

/** A row of values for each outcome, under a row of labels: for more outcomes than subjects. */
export async function inRows({ names, outcomes }: Dataset, room: number): Promise<BlockLayout> {
  const valuesAt = (group: number, place: number): Cell[] =>
    outcomes.map(({ columns }) => {
      const value = columns[group]?.[place] ?? NaN;
      return Number.isNaN(value) ? "" : value;
    });
  const columns = names.flatMap((_, group) => Array.from({ length: room }, (_, place) => valuesAt(group, place)));
  const labels = await mapGivingWay(outcomes, headingOf);
  const columnCount = 1 + columns.length;
  return {
    headings: ["Outcome", ...labelsFor(names, room)],
    runs: [labels, ...columns].map((cells, column) => ({ row: 1, column, cells, room: cells.length })),
    ranges: [
      { row: 1, column: 0, rowCount: outcomes.length, columnCount },
      { row: 0, column: 0, rowCount: 1, columnCount },
    ],
    rowCount: 1 + outcomes.length,
  };
}

/** A row for each value, with its level of both variables, and its subject's number where subjects recur. */
export function inLongForm(dataset: Dataset): BlockLayout {
  const { values, factors, subjects } = longForm(dataset);
  const [{ measure }] = dataset.outcomes;
  const columns = [
    ...factors.map(({ name, names, codes }) => ({ name, cells: Array.from(codes, (code) => names[code]) })),
    ...(subjects ? [{ name: "Subject", cells: Array.from(subjects, (subject) => subject + 1) }] : []),
    { name: measure.name ?? "Value", cells: Array.from(values), numberFormat: measure.numberFormat },
  ];
  return {
    headings: columns.map(({ name }) => name),
    runs: columns.map((run, column) => ({ ...run, row: 1, column, room: values.length })),
    ranges: [],
    rowCount: 1 + values.length,
  };
}
