import { numberedName, splitOccasion } from "../../vocabulary";
import { distinct, firstColumns, lastOf, most, rising } from "../lists";
import { familyOf, namesConditions } from "./names";
import { levelsOf, NO_LABEL, type Variable } from "./variable";

// Labels of two parts, such as "Pain pre", "WT1" and "GRIP_a", are two variables.

type Says = NonNullable<Variable["part"]>["says"];
interface Split {
  /** For each level, its first and its last part. */
  parts: [string, string][];
  says: [Says, Says];
}

const MOST_LEVELS = 5000;
const LAST_WORD = /^(.*[^\s_.,:(+-])[\s_.,:-]*[\s_.(-]([^\s_.()]+)\)?$/;
const FIRST_WORD = /^([^\s_.:-]+)[\s_.:-]+(.+)$/;
const FILE_TYPE = /\.[a-z][a-z\d]{1,3}$/i;
const REPLICATE_WORD = /[\s_.-]+(?:rep\w*|mouse|rat|sample|r|m|n|#)$/i;

const recurs = (texts: string[]): boolean => {
  const count = distinct(texts.map((text) => text.toLowerCase())).length;
  return count > 1 && count <= texts.length / 1.5;
};
const partAt = (parts: [string, string][], place: number): string[] => parts.map((pair) => pair[place]);

function byOccasion(levels: string[]): Split | undefined {
  const found = levels.map(splitOccasion);
  if (!found.every((match) => match?.rest)) return undefined;
  const startsWithIt = levels[0].startsWith(found[0]!.occasion);
  const parts = found.map((match): [string, string] =>
    startsWithIt ? [match!.occasion, match!.rest] : [match!.rest, match!.occasion],
  );
  return [0, 1].every((place) => recurs(partAt(parts, place)))
    ? { parts, says: startsWithIt ? ["occasion", "rest"] : ["rest", "occasion"] }
    : undefined;
}

function byNumber(levels: string[]): Split | undefined {
  const found = levels.map((level) => numberedName(level.replace(FILE_TYPE, "")));
  if (!found.every(Boolean)) return undefined;
  const parts = found.map((match): [string, string] => [
    match!.stem.replace(REPLICATE_WORD, ""),
    String(match!.number),
  ]);
  const stems = partAt(parts, 0);
  // p1, p2, p3 and R388 are four names.
  const mostRecur = most(firstColumns(distinct(stems)), (stem) => stems.indexOf(stem) < stems.lastIndexOf(stem));
  if (!recurs(stems) || !mostRecur) return undefined;
  const numbers = rising(found.map((match) => match!.number));
  const areDense = lastOf(numbers) - numbers[0] < 2 * numbers.length;
  // The same 0, 5, 20 and 80 after each name are doses.
  if (numbers.length <= levels.length / 2 && (!areDense || numbers[0] === 0)) return { parts, says: ["group", "rest"] };
  const countSubjects = numbers.length < levels.length || numbers[0] <= 1 || areDense;
  return { parts, says: [countSubjects || namesConditions(familyOf(distinct(stems))) ? "group" : "stem", "number"] };
}

function byWord(levels: string[], pattern: RegExp): Split | undefined {
  const found = levels.map((level) => pattern.exec(level));
  if (!found.every(Boolean)) return undefined;
  const parts = found.map((match): [string, string] => [match![1], match![2]]);
  const [firsts, lasts] = [0, 1].map((place) => distinct(partAt(parts, place)).length);
  if (firsts < 2 || lasts < 2 || firsts * lasts > 1.5 * levels.length) return undefined;
  const isFirstNamed = [0, 1].find((place) => namesConditions(familyOf(distinct(partAt(parts, place))))) === 0;
  return { parts, says: isFirstNamed ? ["group", "rest"] : ["rest", "group"] };
}

export function partsOfLabels(whole: Variable): Variable[] {
  const { levels, names, side, codes } = whole;
  if (levels.length < 4 || levels.length > MOST_LEVELS || levels.some((level) => !/[\p{L}_]/u.test(level))) return [];
  const split = byOccasion(levels) ?? byNumber(levels) ?? byWord(levels, LAST_WORD) ?? byWord(levels, FIRST_WORD);
  return (split?.says ?? []).map((says, place): Variable => {
    const partLevels = levelsOf(partAt(split!.parts, place));
    return {
      ...partLevels,
      codes: codes.map((code) => (code === NO_LABEL ? code : partLevels.codes[code])),
      names: names.slice(0, 1).map((name) => `${name}.${place + 1}`),
      title: "",
      side,
      origin: "part",
      part: { of: whole, says },
      alike: [],
    };
  });
}
