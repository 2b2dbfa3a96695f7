import { isControl, isStrength, nameKind, type NameKind, splitOccasion } from "../../vocabulary";
import { distinct, firstColumns, nearlyAll } from "../lists";

/**
 * What the names of a variable's levels say together. One subject has all `occasions`, and only one of `separate`
 * groups. `times` may be either. `arms` are a control and its treatments, and `conditions` have one name such as
 * Control or Baseline among unknown ones.
 */
export type Family =
  "occasions" | "times" | "separate" | "arms" | "conditions" | "individuals" | "replicates" | "items" | "measures";

/** More names than this are hardly groups, though one has "control" in it or each has "group". */
const MOST_GROUP_NAMES = 16;
const OF_ONE_KIND: [NameKind, Family][] = [
  ["individual", "individuals"],
  ["replicate", "replicates"],
  ["item", "items"],
];

export function familyOf(all: readonly string[]): Family | undefined {
  const names = firstColumns(all);
  if (names.length < 2) return undefined;
  const kinds = names.map(nameKind);
  const uniform = OF_ONE_KIND.find(([kind]) => nearlyAll(kinds, (other) => other === kind));
  // Beside WT, s482 and s648 are no subjects.
  if (uniform && !names.some(isControl)) return uniform[1];
  const splits = names.map(splitOccasion);
  const [occasions, rests] = (["occasion", "rest"] as const).map((part) =>
    distinct(splits.map((split) => split?.[part].toLowerCase())),
  );
  // "Pain pre" and "Mood post" are not one measure on two occasions.
  const isOfOneMeasure = rests.filter(Boolean).length <= 1;
  if (splits.every(Boolean)) {
    // An occasion that all share, as in "WT day 7" and "KO day 7", says nothing.
    if (occasions.length === 1) return familyOf(splits.map((split) => split!.rest));
    if (!isOfOneMeasure) return undefined;
    return kinds.includes("occasion") ? "occasions" : "times";
  }
  const count = (...wanted: NameKind[]): number => kinds.filter((kind) => kind && wanted.includes(kind)).length;
  const isAllOf = (...wanted: NameKind[]): boolean => count(...wanted) === names.length;
  const areFew = names.length <= MOST_GROUP_NAMES;
  const areSeparate = isAllOf("separate", "control") || count("separate") > Math.max(1, names.length / 2);
  if (areFew && areSeparate && count("separate") > 0) return "separate";
  const arms =
    count("control", "separate", "treatment", "dose") + names.filter((name, i) => !kinds[i] && isStrength(name)).length;
  if (names.some(isControl) && arms === names.length) return "arms";
  if (names.some(isControl) && areFew) return "conditions";
  if (count("measure") > 0 && !sharesWord(names)) return "measures";
  // A lone "Calprotectin after 24 h" says nothing of the names beside it.
  const isLoneMeasure = splits.filter(Boolean).length === 1 && rests.some(Boolean);
  const occasionCount = isOfOneMeasure && !isLoneMeasure ? count("occasion", "time") : 0;
  return count("treatment", "dose") + occasionCount >= names.length / 2 ? "conditions" : undefined;
}

/** Do they all have a word in common, as "Score A" and "Score B" do? */
export function sharesWord(names: readonly string[]): boolean {
  const wordsOf = (name: string): string[] => name.toLowerCase().match(/\p{L}{3,}/gu) ?? [];
  return wordsOf(names[0]).some((word) => names.every((name) => wordsOf(name).includes(word)));
}

/** Names of things to compare: groups, doses or occasions. */
export const namesConditions = (family: Family | undefined): boolean =>
  ["occasions", "times", "separate", "arms", "conditions"].includes(family ?? "");

/** Names that only tell one of a kind from the next: Mouse 1, Rep 2. */
export const namesUnits = (family: Family | undefined): boolean => family === "individuals" || family === "replicates";
