import { columnLetters } from "../../cells/columns";
import { MOST_GROUPS } from "../../limits";
import { firstFew, inQuotes, whole } from "../../wording";
import { labelOf } from "../3-unpivot/naming";
import { namesOfValues } from "../3-unpivot/values";
import { NO_LABEL } from "../3-unpivot/variable";
import { levelNamed } from "../5-decide/given";
import { cellQuestion, isListed, type OpenRole } from "../choices";
import { hiddenQuestion, misspeltQuestion } from "./cell-questions";
import type { Plan } from "./plan";
import { reversedLevels } from "./reduce";

/** The same letters, but for one or two. */
function looksMisspelt(a: string, b: string): boolean {
  const [letters, other] = [a, b].map((text) => [...text.toLowerCase()]);
  const onlyInFirst: string[] = [];
  for (const letter of letters) {
    if (other.includes(letter)) other.splice(other.indexOf(letter), 1);
    else onlyInFirst.push(letter);
  }
  return Math.min(a.length, b.length) > 3 && !/\d/.test(a + b) && onlyInFirst.length <= 1 && other.length <= 1;
}

/** A group of one, whose label is much like another's. */
function askOfSpelling({ records, compared, groups, choices }: Plan): OpenRole | undefined {
  if (compared?.origin !== "column") return undefined;
  const codes = records.codesOf(compared);
  const isLone = (level: number): boolean => codes.indexOf(level) === codes.lastIndexOf(level);
  const [lone, others] = [groups.filter(isLone), groups.filter((level) => !isLone(level))].map((levels) =>
    levels.map((level) => compared.levels[level]),
  );
  const likeOf = (label: string): string | undefined => others.find((other) => looksMisspelt(label, other));
  const misspelt = lone.find((label) => !isListed(choices.real, label) && likeOf(label));
  return misspelt === undefined ? undefined : misspeltQuestion(misspelt, likeOf(misspelt)!, choices);
}

/** A whole column of values that no heading puts in a group. */
function askOfUnheaded({ unpivoted: { records }, compared, values }: Plan): OpenRole | undefined {
  if (compared?.side !== "column" || values.rows) return undefined;
  const unheaded = records.columnsWith(compared, NO_LABEL).filter(({ heading }) => heading === "");
  if (unheaded.length === 0) return undefined;
  const others = namesOfValues({ columns: values.columns.filter((column) => !unheaded.includes(column)) });
  return cellQuestion(
    `Column ${columnLetters(unheaded[0].place)} has no heading, so its group is not known. Give it one, or leave it out.`,
    [{ label: "Leave it out", choices: { values: others } }],
  );
}

function askOfDesign({ records, compared, groups, withUse }: Plan): OpenRole | undefined {
  if (records.size === 0) return cellQuestion("No values are left. Select other cells, or change what is used.", []);
  if (compared && (groups.length < 2 || groups.length > MOST_GROUPS))
    return cellQuestion(
      `${labelOf(compared)}: there ${groups.length < 2 ? "is only one level with values" : `are ${whole(groups.length)} levels`}, and a test compares 2 to ${MOST_GROUPS}. Change what is compared.`,
      [],
    );
  const seconds = withUse("strata", "factor");
  const hasThirdVariable = withUse("each", "counts").length > 0 || (seconds.length > 1 && withUse("factor").length > 0);
  if (seconds.length > 0 && (!compared || hasThirdVariable))
    return cellQuestion(
      "A second factor, or strata, can go with one outcome and one comparison of groups. Of any third variable, pick one level, average it or ignore it.",
      [],
    );
  return undefined;
}

function askOfHidden({ records, choices }: Plan): OpenRole | undefined {
  const hidden = records.rows.filter(({ frame, row }) => frame.sheet.marks.hiddenRows.has(row)).length;
  return hidden > 0 && !choices.hidden ? hiddenQuestion(hidden) : undefined;
}

function askOfGroups({ compared, choices: { groups = [] } }: Plan): OpenRole | undefined {
  const unknown = compared ? groups.filter((name) => levelNamed(compared, name) < 0) : [];
  if (unknown.length === 0) return undefined;
  const known = groups.filter((name) => !unknown.includes(name));
  return cellQuestion(`The table has no ${unknown.length > 1 ? "groups" : "group"} ${inQuotes(unknown)}.`, [
    ...(known.length > 1 ? [{ label: `Compare ${firstFew(known, 4)}`, choices: { groups: known } }] : []),
    { label: "Use all the groups", choices: { groups: [] } },
  ]);
}

/** A misspelt item would be scored the wrong way round. */
function askOfReversed(plan: Plan): OpenRole | undefined {
  const [items, { reversed = [] }] = [plan.withUse("sum", "average"), plan.choices];
  const known = reversed.filter((name) => items.some((variable) => reversedLevels(plan, variable, [name]).length > 0));
  const unknown = reversed.filter((name) => !known.includes(name));
  if (items.length === 0 || unknown.length === 0) return undefined;
  return cellQuestion(`There is no item ${inQuotes(unknown)} to score the other way.`, [
    { label: "Go on without it", choices: { reversed: known } },
  ]);
}

/** What stands between filled roles and a test. */
export const obstacleTo = (plan: Plan): OpenRole | undefined =>
  askOfHidden(plan) ??
  askOfGroups(plan) ??
  askOfUnheaded(plan) ??
  askOfDesign(plan) ??
  askOfSpelling(plan) ??
  askOfReversed(plan);
