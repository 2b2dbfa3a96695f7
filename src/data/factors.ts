import { badInput } from "./errors";
import { checkGroupCount } from "./limits";
import { columnOf, countIn, groupsOf, numbersIn, type Groups, type SortedSample } from "./samples";
import { whole } from "./wording";

// Values under two factors, whether they come from cells, from the pane or from Node.

export interface Factor {
  /** Such as "Genotype". */
  name: string;
  /** Of its levels. */
  names: string[];
  /** Each value's level. */
  codes: Int32Array;
}

export interface LongData {
  /** NaN where a row has no value, or lacks a label. */
  values: Float64Array;
  factors: [Factor, Factor];
  /** Each value's subject, numbered from 0. */
  subjects?: Int32Array;
  /** The error that points to two rows of one subject. */
  refuseSubject?(index: number, earlier: number, reason: string): Error;
  notes: string[];
}

/** Only the rows that have a value, and only the levels that have such a row. `rows` says where each was. */
export function withValues(data: LongData): LongData & { rows: Int32Array } {
  const rows = new Int32Array(countIn(data.values));
  for (let i = 0, count = 0; count < rows.length; i++) if (!Number.isNaN(data.values[i])) rows[count++] = i;
  function kept({ name, names, codes }: Factor): Factor {
    const isUsed = new Uint8Array(names.length);
    for (const row of rows) isUsed[codes[row]] = 1;
    let count = 0;
    const renumbered = Int32Array.from(isUsed, (used) => (count += used) - 1);
    return { name, names: names.filter((_, level) => isUsed[level]), codes: rows.map((row) => renumbered[codes[row]]) };
  }
  const { values, factors, subjects } = data;
  return {
    ...data,
    rows,
    values: numbersIn(values),
    factors: [kept(factors[0]), kept(factors[1])],
    subjects: subjects && rows.map((row) => subjects[row]),
  };
}

export function checkTwoLevels({ name, names }: Factor): void {
  if (names.length >= 2) return;
  const found = names.length === 0 ? "no label beside a number" : `only one label beside the numbers, ${names[0]}`;
  throw badInput(`${name} has ${found}, and two are needed. Give a label for each row of values.`);
}

/** Groups whose values are compared only within strata. */
export interface StratifiedGroups extends Groups {
  samples: (SortedSample & { strata: Int32Array })[];
  strata: Omit<Factor, "codes">;
}

/** Of groups times strata, each of which is ranked apart. */
const MOST_CELLS = 200_000;

/** The first factor names the groups, and the second the strata. */
export function stratifiedOf(data: LongData): StratifiedGroups {
  const { values, factors } = withValues(data);
  const [groups, { codes, ...strata }] = factors;
  checkTwoLevels(groups);
  checkGroupCount(groups.name, groups.names.length);
  const most = Math.floor(MOST_CELLS / groups.names.length);
  if (strata.names.length > most) {
    throw badInput(
      `${strata.name} has ${whole(strata.names.length)} strata, and ${groups.names.length} groups may have ${whole(most)}. Check which column names the strata.`,
    );
  }
  const rows = groups.names.map((): number[] => []);
  groups.codes.forEach((group, row) => rows[group].push(row));
  const settled = groupsOf(
    rows.map((groupRows, group) =>
      columnOf(
        groups.names[group],
        Float64Array.from(groupRows, (row) => values[row]),
      ),
    ),
    data.notes,
  );
  const samples = settled.samples.map((sample, group) => ({
    ...sample,
    strata: Int32Array.from(rows[group], (row) => codes[row]),
  }));
  return { ...settled, samples, strata };
}

/** Columns one after another, with the level of the second factor that `levels` gives for each of their cells. */
export function stackColumns(
  first: Omit<Factor, "codes">,
  second: Omit<Factor, "codes">,
  columns: Float64Array[],
  levels: Int32Array[],
): LongData {
  const values = Float64Array.from(columns.flatMap((cells) => Array.from(cells)));
  const codes = [columns.map((cells, i) => new Int32Array(cells.length).fill(i)), levels].map(joinCodes);
  return {
    values,
    factors: [
      { ...first, codes: codes[0] },
      { ...second, codes: codes[1] },
    ],
    notes: [],
  };
}

export const joinCodes = (parts: Int32Array[]): Int32Array =>
  Int32Array.from(parts.flatMap((codes) => Array.from(codes)));
