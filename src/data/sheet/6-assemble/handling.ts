import { headingKind, subjectNoun } from "../../vocabulary";
import { counted, firstFew, inQuotes, listed, whole } from "../../wording";
import { levelNames, titleOf } from "../3-unpivot/naming";
import { facesOf, isBare, NO_LABEL, type Variable } from "../3-unpivot/variable";
import { traitsOf } from "../4-weigh/traits";
import { pickedLevel } from "../5-decide/given";
import { distinct } from "../lists";
import { lastRow } from "../rect";
import type { Outcomes } from "./outcomes";
import type { Plan } from "./plan";
import { reversedLevels } from "./reduce";

const MOST_SENTENCES = 30;

/** What one subject is, and several: "mouse" and "mice". */
export function nounOf({ unit }: Plan): [one: string, many: string] {
  const faces = unit.flatMap(facesOf).filter((face) => !isBare(face));
  return subjectNoun(faces.map(({ title, levels }) => `${title} ${levels[0]}`).join(" "));
}

const levelsIn = ({ records }: Plan, variable: Variable): string =>
  firstFew(levelNames(variable, records.usedLevels(variable)), 4);

function notData({ table, whole: all }: Plan): (string | false)[] {
  const rows = table.frames.flatMap(({ leftOut }) =>
    [...leftOut].sort(([a], [b]) => a - b).map(([row, reason]) => `row ${row + 1} (${reason})`),
  );
  const strays = table.strays.map((at) =>
    at.rowCount > 1 ? `rows ${at.row + 1} to ${lastRow(at) + 1}` : `row ${at.row + 1}`,
  );
  const summaries = all.unused.filter(
    ({ nature, main }) =>
      nature === "aside" && main.heading && !headingKind(main.heading) && all.records.columns.length > 1,
  );
  const workings = all.unused.flatMap(({ main, names }) => (main.isWorkings ? `column ${names[0]} (no heading)` : []));
  const lines = [...rows, ...strays, ...workings];
  return [
    lines.length > 0 && `Left out as not data: ${firstFew(lines, 6)}.`,
    summaries.length > 0 &&
      `Left out as not data: the ${summaries.length > 1 ? "columns" : "column"} ${inQuotes(summaries.map(({ main }) => main.heading))}.`,
    table.frames.some(({ keepsFooter }) => keepsFooter) && "Last values that could be summaries were taken as data.",
  ];
}

function hiddenRows({ table, choices }: Plan): string | false {
  const { length } = table.frames.flatMap(({ sheet, dataRows }) =>
    dataRows.filter((row) => sheet.marks.hiddenRows.has(row)),
  );
  return (
    length > 0 &&
    `${counted(length, "hidden row")} ${length === 1 ? "was" : "were"} ${choices.hidden === "skip" ? "left out" : "included"}.`
  );
}

function levelsLeftOut(plan: Plan): (string | false)[] {
  const { table, whole: all, compared, design, groups, uses } = plan;
  const { records } = plan.unpivoted;
  const picks = [...uses]
    .filter(([variable, use]) => use!.startsWith("=") && all.records.count(variable) > 1)
    .map(([variable, use]) => {
      const [level] = levelNames(variable, [pickedLevel(table, all, variable, use!)]);
      return titleOf(variable) && !level.includes(titleOf(variable))
        ? `Only the values where ${titleOf(variable)} is ${level} were used.`
        : `Only the values of ${level} were used.`;
    });
  const unlabelled = [...design, ...plan.withUse("sum", "change")].map((variable) => {
    const count = records.size - records.where(variable, (level) => level !== NO_LABEL).size;
    return count > 0 && `Left out: ${counted(count, "value")} with no ${titleOf(variable) || "label"}.`;
  });
  const others = compared ? records.usedLevels(compared).filter((level) => !groups.includes(level)) : [];
  const spellings = design
    .flatMap(({ merged }) => merged)
    .map((variants) => `${inQuotes(variants)} were taken as the same label.`);
  return [
    ...picks,
    ...unlabelled,
    others.length > 0 && `Left out: ${inQuotes(levelNames(compared!, others))}.`,
    ...spellings,
  ];
}

function combined(plan: Plan, { read: [first], scaleEnds, units }: Outcomes): (string | false)[] {
  const { choices, withUse, uses, unpivoted, unit, compared } = plan;
  const [one, many] = nounOf(plan);
  const average = choices.combine ?? "mean";
  const [summed, averaged, changed] = [withUse("sum"), withUse("average"), withUse("change")];
  const readings = first.readings.reduce((total, { count }) => total + count, 0);
  const subjects = distinct(first.readings.map(({ record }) => units[record])).length;
  const isAveraged = averaged.length > 0 || (summed.length + changed.length === 0 && readings > first.readings.length);
  const namesOf = (variables: Variable[]): string =>
    listed(
      variables.map((variable) => titleOf(variable) || levelsIn(plan, variable)),
      "and",
    );
  const over = averaged.length > 0 ? ` over ${namesOf(averaged)}` : "";
  const reversed = [...summed, ...averaged].flatMap((variable) => levelNames(variable, reversedLevels(plan, variable)));
  const lacking = distinct(first.recordIds.map((record) => units[record])).length - subjects;
  const pooled = [...uses.keys()].filter((variable) => {
    const { isPlace, identity, isPlanned } = traitsOf(unpivoted, variable);
    return (
      uses.get(variable) === "ignore" &&
      !isBare(variable) &&
      !identity &&
      !isPlace &&
      (isPlanned || variable.origin !== "column") &&
      !(compared && plan.records.determine([variable], compared))
    );
  });
  return [
    isAveraged &&
      `For each ${one}, the ${average} of the readings${over} was used (${whole(readings)} readings from ${whole(subjects)} ${subjects === 1 ? one : many}).`,
    summed.length > 0 && `Each ${one}'s score is the sum of ${levelsIn(plan, summed[0])}.`,
    scaleEnds !== undefined &&
      `${firstFew(reversed, 10)} ${reversed.length > 1 ? "were" : "was"} reversed, on a scale from ${scaleEnds[0]} to ${scaleEnds[1]}.`,
    unit.length > 0 &&
      summed.length + changed.length > 0 &&
      lacking > 0 &&
      `Left out for lack of a value: ${whole(lacking)} ${lacking === 1 ? one : many}.`,
    pooled.length > 0 && `The values were pooled over ${namesOf(pooled)}.`,
  ];
}

/** The IDs of the subjects that have some of their values, but not all. */
function unmatched(plan: Plan, { read, isMatched, second, units }: Outcomes): string | false {
  const { records, unit, groups } = plan;
  if (!isMatched || second || read.length > 1 || unit.some(isBare)) return false;
  const counts = new Map<number, number[]>();
  for (const { record } of read[0].readings) counts.set(units[record], [...(counts.get(units[record]) ?? []), record]);
  const ids = [...counts.values()]
    .filter(({ length }) => length < groups.length)
    .map(([record]) => unit.map((id) => id.levels[records.codesOf(id)[record]] ?? "no ID").join(" "));
  return ids.length > 0 && `A value is missing for ${nounOf(plan)[ids.length === 1 ? 0 : 1]} ${firstFew(ids, 10)}.`;
}

export const kept = (sentences: (string | false | undefined)[]): string[] =>
  distinct(sentences.filter((sentence): sentence is string => Boolean(sentence))).slice(0, MOST_SENTENCES);

/** A sentence for each thing that was left out, averaged, recoded or hidden. */
export const handlingOf = (plan: Plan, outcomes: Outcomes): string[] =>
  kept([
    hiddenRows(plan),
    ...levelsLeftOut(plan),
    ...combined(plan, outcomes),
    ...outcomes.read.flatMap(({ coding }) => coding.handling),
  ]);

export const notesOf = (plan: Plan, outcomes: Outcomes): string[] =>
  kept([...notData(plan), unmatched(plan, outcomes)]);
