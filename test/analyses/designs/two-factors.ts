import { designTables, writeUp } from "../../../src/analyses/write-up";
import { printed } from "../../../src/analyses/write-up/design-table";
import { plain } from "../../../src/analyses/write-up/rich-text";
import { chartOf } from "../../../src/taskpane/plots/charts";

/**
 * `groups` has, for each compared level by name, a row for each subject with a value or NaN at each level of `second`.
 * Rows are the same subject across the groups where `isMatched`, and across the levels where `second.isWithin`.
 */
export function crossedDataset(
  groups,
  second,
  { measure = { name: "Weight", unit: "g" }, isMatched = false, ...rest } = {} as Record<string, unknown>,
) {
  const records = Object.values(groups).map((rows: number[][], group) =>
    rows
      .flatMap((row, i) =>
        row.map((value, level) => [
          value,
          level,
          i + (isMatched ? 0 : 100 * group) + (second.isWithin ? 0 : 1000 * level),
        ]),
      )
      .filter(([value]) => !Number.isNaN(value)),
  );
  const part = (i, kind) => records.map((own) => kind.from(own, (record) => record[i]));
  const subjects = isMatched || second.isWithin ? part(2, Int32Array) : undefined;
  return {
    compare: "levels",
    isMatched,
    second: { isWithin: false, ...second },
    names: Object.keys(groups),
    factor: "Arm",
    outcomes: [{ measure, columns: part(0, Float64Array), levels: part(1, Int32Array), subjects }],
    handling: [],
    cautions: [],
    ...rest,
  };
}

/** So many subjects, with the value that each has at each level. */
export const rowsOf = (count, levels, value) =>
  Array.from({ length: count }, (_, i) => Array.from({ length: levels }, (_, level) => value(i, level)));

export function textsOf(analysis) {
  const { results, methods } = writeUp("APA", analysis);
  return { results: results.map(plain), methods: plain(methods) };
}

export const tablesOf = (analysis) =>
  Object.fromEntries(designTables("APA", analysis).map((table) => [table.subject, printed("APA", table)]));

export const legendOf = (figure) => chartOf(figure, { style: "APA" }).description;
