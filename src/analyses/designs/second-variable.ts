import type { Dataset, Outcome } from "../../data/dataset";
import { joinCodes, stackColumns, type LongData } from "../../data/factors";
import { meanOf } from "../../engine/math/sums";
import { groups, twoGroups } from "./groups";
import type { Design } from "./design";
import { pairs } from "./pairs";
import { repeated } from "./repeated";

// The forms that a data set with a second variable is put into. It has one outcome, whose columns are not aligned.

/** The design of the compared variable alone. */
export const plainDesign = ({ isMatched, names }: Dataset): Design =>
  names.length === 2 ? (isMatched ? pairs : twoGroups) : isMatched ? repeated : groups;

/** Of the compared and the second variable. They are different, also where the sheet names neither. */
export function factorNames({ factor, isMatched, second }: Dataset): [string, string] {
  const { name, use, isWithin, isOrdered } = second!;
  const secondName = name ?? (use === "strata" ? "Stratum" : isWithin && isOrdered ? "Time" : "Category");
  return [
    [factor, isMatched ? "Condition" : "Group", "Treatment"].find((other) => other && other !== secondName)!,
    secondName,
  ];
}

export function longForm(dataset: Dataset): LongData {
  const { names, second, outcomes } = dataset;
  const [{ columns, levels, subjects }] = outcomes;
  const [name, secondName] = factorNames(dataset);
  const data = stackColumns({ name, names }, { name: secondName, names: second!.names }, columns, levels!);
  return { ...data, subjects: subjects && joinCodes(subjects) };
}

/** One subject's, or one unit's, value in each column at one level. It has NaN where there is none. */
interface SubjectRow {
  subject: number;
  values: Float64Array;
}

/** For each level of the second variable, its units. */
function subjectRowsOf({ second, outcomes: [{ columns, levels, subjects }] }: Dataset): SubjectRow[][] {
  const bySubject = second!.names.map(() => new Map<number, SubjectRow>());
  let count = 0;
  columns.forEach((cells, column) =>
    cells.forEach((value, i) => {
      const [units, subject] = [bySubject[levels![column][i]], subjects?.[column][i] ?? count++];
      if (!units.has(subject)) units.set(subject, { subject, values: new Float64Array(columns.length).fill(NaN) });
      units.get(subject)!.values[column] = value;
    }),
  );
  return bySubject.map((units) => [...units.values()]);
}

function columnsOf({ names, isMatched }: Dataset, units: Pick<SubjectRow, "values">[]): Outcome["columns"] {
  const aligned = names.map((_, column) => Float64Array.from(units, ({ values }) => values[column]));
  return isMatched ? aligned : aligned.map((cells) => cells.filter((value) => !Number.isNaN(value)));
}

/** An outcome for each level of the second variable. */
export function byLevel(dataset: Dataset): Dataset {
  const [{ measure }] = dataset.outcomes;
  const outcomes = subjectRowsOf(dataset).map((units, level) => ({
    measure: { ...measure, name: dataset.second!.names[level] },
    columns: columnsOf(dataset, units),
  }));
  return { ...dataset, second: undefined, outcomes };
}

/**
 * Each subject's mean over the second variable. Matched values count only at levels where the subject has them all,
 * so that like is compared with like. A caution says where the means are of unlike numbers of values.
 */
export function averaged(dataset: Dataset): Dataset {
  const { names, isMatched, second, outcomes, cautions } = dataset;
  const [{ measure }] = outcomes;
  const bySubject = new Map<number, Float64Array[]>();
  for (const { subject, values } of subjectRowsOf(dataset).flat()) {
    if (!bySubject.has(subject)) bySubject.set(subject, []);
    bySubject.get(subject)!.push(values);
  }
  const used = [...bySubject.values()].map((rows) => {
    const complete = rows.filter((values) => !values.some(Number.isNaN));
    return isMatched && complete.length > 0 ? complete : isMatched ? rows.slice(0, 1) : rows;
  });
  const units = used.map((rows) => ({
    values: Float64Array.from(names, (_, column) => meanOf(Float64Array.from(rows, (values) => values[column]))),
  }));
  const name = factorNames(dataset)[1];
  const doubts = [
    used.some(({ length }) => length !== used[0].length) &&
      `Some subjects lack a level of ${name}, so their averages are over fewer. That can bias the comparison if values change with ${name}.`,
    second!.isWithin &&
      measure.standIns &&
      "The averages depend on the numbers that stand in for results beyond a limit.",
  ];
  // A mean of ratings, or of stand-ins, is neither.
  const ofMeans = second!.isWithin
    ? { name: measure.name, unit: measure.unit, numberFormat: measure.numberFormat }
    : measure;
  return {
    ...dataset,
    second: undefined,
    outcomes: [{ measure: ofMeans, columns: columnsOf(dataset, units) }],
    cautions: [...cautions, ...doubts.filter((doubt) => typeof doubt === "string")],
  };
}
