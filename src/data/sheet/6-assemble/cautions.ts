import { headingKind } from "../../vocabulary";
import { inQuotes, whole } from "../../wording";
import { labelOf, labelWithLevels } from "../3-unpivot/naming";
import { facesOf, type Variable } from "../3-unpivot/variable";
import { layoutOf } from "../4-weigh/layout";
import { traitsOf } from "../4-weigh/traits";
import { numberIn } from "../sheet";
import { kept } from "./handling";
import type { Outcomes } from "./outcomes";
import type { Plan } from "./plan";
import { limitsIn } from "./stand-ins";

/** A column that says whether each time ended in an event. */
function censoringFlag({ whole: all, records }: Plan): string | undefined {
  const kindOfValues = headingKind(records.columns[0].heading);
  const isFlag = ({ title, levels }: Variable): boolean =>
    levels.length === 2 &&
    (headingKind(title) === "censoring" || (/^status$/i.test(title) && levels.every((level) => /^[012]$/.test(level))));
  const flag = all.variables.flatMap(facesOf).find(isFlag);
  return flag && (kindOfValues === "duration" || kindOfValues === "time" || /^cens/i.test(flag.title))
    ? flag.title
    : undefined;
}

/** Times that stand where subjects would, one for each value of a group. */
function timeCourseIn({ unpivoted, compared, subject = [], uses }: Plan): Variable | undefined {
  if (!compared) return undefined;
  const { isWide, across } = layoutOf(unpivoted, compared);
  const isTakenAsSubjects = subject.includes(across) || (subject.length === 0 && uses.get(across) === "ignore");
  return isWide && isTakenAsSubjects && traitsOf(unpivoted, across).family === "times" ? across : undefined;
}

/** Doubts that do not stop the test. */
export function cautionsOf(plan: Plan, { read, isMatched }: Outcomes, names: string[]): string[] {
  const { records, unpivoted, design, unit, withUse } = plan;
  const sizes = read[0].outcome.columns.map(({ length }) => length);
  const lone = names.filter((_, i) => sizes[i] === 1 && Math.max(...sizes) > 3);
  const censored = read.filter(({ coding }) => coding.standIns);
  const passesLimit = censored.some(({ coding: { standIns }, recordIds }) => {
    const [lows, highs] = [standIns!.low, standIns!.high].map((end) => limitsIn(end?.text ?? ""));
    return recordIds
      .map((record) => numberIn(records.cellAt(record)))
      .some((value) => lows.some((limit) => value < limit) || highs.some((limit) => value > limit));
  });
  const isRecurringId = (variable: Variable): boolean =>
    traitsOf(unpivoted, variable).identity === "id" &&
    !design.includes(variable) &&
    records.count(variable, ...design) <= records.size / 2;
  const id = unit.length > 0 ? undefined : unpivoted.variables.find(isRecurringId);
  const times = timeCourseIn(plan);
  const flag = censoringFlag(plan);
  const areShares =
    withUse("counts").length > 0 && sizes.length > 1 && sizes.every((size) => Math.abs(size - 100) <= 1);
  return kept([
    flag &&
      `${flag} looks like the flag of censored times. No test here allows for censoring: use a log-rank test or a Cox model.`,
    id &&
      `${whole(records.size)} values were counted as separate subjects, though ${labelOf(id)} has only ${whole(records.count(id))} different labels. Readings of one subject are not independent.`,
    times &&
      `The values of each ${plan.comparison === "association" ? "measure" : "group"} are at successive times (${labelWithLevels(times, records.usedLevels(times))}). If they are readings of one series, they are not independent, and p may be far too small.`,
    lone.length > 0 &&
      `${inQuotes(lone)} ${lone.length === 1 ? "has" : "have"} only one value. Check the spelling of the groups.`,
    areShares && "Each group adds up to about 100. If these are percentages, enter the counts instead.",
    passesLimit &&
      "Some measured values lie beyond a limit that other results give, so the order among those is not known.",
    censored.length > 0 &&
      (isMatched || censored.some(({ recordIds, readings }) => readings.length < recordIds.length)) &&
      "The size of a difference or an average depends on the number that stands in for a result beyond a limit.",
  ]);
}
