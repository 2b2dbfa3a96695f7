import type { CellRange } from "../../data/cells/range";
import { readGroupedBy, readPairedBy, readRepeatedBy } from "../../data/cells/read-by";
import type { Outcomes } from "../../data/cells/read-outcomes";
import { readGroups, readPairs } from "../../data/cells/read-samples";
import { readGroupTable, readSubjectTable } from "../../data/cells/read-table";
import { groupsOf, matchedOf, type SampleColumn, type Groups, type Matched } from "../../data/samples";
import type { Parameter } from "./formula";
import { optional, range } from "./kinds";

// The forms in which tests take their data.

export type Ranges = Record<string, CellRange | null>;

export interface RangeReader<D> {
  /** A formula's first arguments. */
  parameters: Record<string, Parameter<CellRange | null>>;
  read(ranges: Ranges): D;
}

export interface Input<D> extends RangeReader<D> {
  /** A range for each column, one for them all, or the columns of a long table. */
  takes: "columns" | "table" | "long";
  /** Its columns are of the same subjects, one by one. */
  areMatched?: boolean;
  /** Puts what was read in the order that the test needs. */
  arrange?(data: D): Promise<D>;
  /** The same data from columns that have been read already. `levels` are the words that 1, 2, 3 … stand for. */
  from(columns: SampleColumn[], levels?: string[]): D;
  /** The first ranges of an .EACH formula. It reads `by` too, which comes last. */
  outcomes?: RangeReader<Outcomes>;
}

const READING = "Blanks are skipped, and text on top is a heading. Give one area, not a union in brackets.";

export const twoSamples = {
  x: range(`The first group's values. ${READING}`),
  y: range(`The second group's values. ${READING}`),
};

export const by = optional(
  range("One more column of labels, such as the tissue, for a test at each of its levels."),
  null,
);

const outcomesIn = (most: number): RangeReader<Outcomes> => ({
  parameters: {
    values: range("A table with an outcome in each column, or in each row, and the outcomes' names."),
    groups: range("A column that names each row's group or, for outcomes in rows, a row that names each column's."),
  },
  read: ({ values, groups, by }) => readGroupedBy(values!, groups!, by, most),
});

export const twoGroups: Input<Groups> = {
  takes: "columns",
  parameters: twoSamples,
  read: ({ x, y }) => readGroups(x!, y!),
  from: (columns) => groupsOf(columns),
  outcomes: outcomesIn(2),
};

export const pairsOrOneSample: Input<Matched> = {
  takes: "columns",
  parameters: {
    x: range(`The sample, or the first value of each pair. ${READING}`),
    y: optional(
      range("The second value of each pair, in a range of the same size. Leave it out for one sample."),
      null,
    ),
  },
  read: ({ x, y }) => readPairs(x!, y),
  areMatched: true,
  from: (columns) => matchedOf(columns),
  outcomes: {
    parameters: {
      x: range("A table with a row for each subject and a column for each outcome, under the outcomes' names."),
      y: range("The second value of each pair, in a table of the same size."),
    },
    read: ({ x, y, by }) => readPairedBy(x!, y!, by),
  },
};

export const twoVariables = {
  x: range(`One measure of each subject. ${READING}`),
  y: range("The other measure, in a range of the same size. An incomplete pair drops as a pair."),
};

export const readVariables = ({ x, y }: Ranges): Matched => readPairs(x!, y, { areVariables: true });

export const variables: Input<Matched> = {
  takes: "columns",
  parameters: twoVariables,
  read: readVariables,
  areMatched: true,
  from: (columns) => matchedOf(columns),
};

export const groupRanges = {
  table: range("A group in each column, of any lengths, under its name; or, with groups, any table of values."),
  groups: optional(
    range("A column that names the group of each row of the table, or a row that names each column."),
    null,
  ),
};

// Only a trend needs the words of scales, so they load when it first asks.
const trendOrder = () => import(/* webpackChunkName: "order" */ "../../data/cells/trend-order");

export const groupTable = ({ inOrderOfLabels = false } = {}): Input<Groups> => ({
  takes: "table",
  parameters: groupRanges,
  read: ({ table, groups }) => readGroupTable(table!, groups),
  arrange: inOrderOfLabels ? async (groups) => (await trendOrder()).inTrendOrder(groups) : undefined,
  from: (columns) => groupsOf(columns),
  outcomes: outcomesIn(Infinity),
});

export const subjectTable: Input<Matched> = {
  takes: "table",
  parameters: {
    table: range(
      "A row for each subject and a column for each condition. A first column of names or IDs is passed over.",
    ),
  },
  read: ({ table }) => readSubjectTable(table!),
  areMatched: true,
  from: (columns) => matchedOf(columns),
  outcomes: {
    parameters: {
      values: range("A long table with an outcome in each column, under the outcomes' names."),
      conditions: range("A column that names each row's condition or visit."),
      ids: range("A column that names each row's subject."),
    },
    read: ({ values, conditions, ids, by }) => readRepeatedBy(values!, conditions!, ids!, by),
  },
};
