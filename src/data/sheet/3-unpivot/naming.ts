import { MOST_GROUPS } from "../../limits";
import { headingKind, isControl, nameAndUnit, naturalOrder, withoutCountWord } from "../../vocabulary";
import { capitalized, firstFew, shorten } from "../../wording";
import { distinct } from "../lists";
import { facesOf, type Variable } from "./variable";

const LONGEST_PREFIX = 20;
const NUMBER = /^-?[\d.,]+$/;

/** Two groups of one name could not be told apart in a sentence. */
export function distinctNames(names: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return names.map((name, i) => (counts.get(name) === 1 ? name : `${name} (${i + 1})`));
}

/** A column of results that happens to part the values alike does not name it. */
export const titleOf = (variable: Variable): string =>
  facesOf(variable).find((face) => face.title && (face === variable || face.column?.nature !== "either"))?.title ?? "";

/** A code such as 1 or Yes says little alone: "Group 1", "Week 8", "10 mg" or "Smoker Yes". A year says enough. */
function spelledOut(text: string, title: string, texts: string[]): string {
  const { name = "", unit } = nameAndUnit(title);
  const hasPrefix = name !== "" && name.length <= LONGEST_PREFIX;
  if (/^(?:yes|no|true|false)$/i.test(text) || texts.every((other) => /^[yn]$/i.test(other)))
    return hasPrefix ? `${name} ${text}` : text;
  if (!NUMBER.test(text) || /^(?:19|20)\d\d$/.test(text)) return text;
  return unit ? `${text} ${unit}` : `${hasPrefix ? capitalized(name) : "Group"} ${text}`;
}

/** Levels by their places, fit for a sentence, and without a unit that they all have. */
export function levelNames(variable: Variable, levels: readonly number[], { areCounts = false } = {}): string[] {
  const texts = levels
    .map((level) => variable.levels[level])
    .map((text) => (areCounts ? withoutCountWord(text) : text));
  const split = texts.length <= MOST_GROUPS ? texts.map(nameAndUnit) : [];
  const sharesUnit = split.length > 1 && split.every(({ name, unit }) => name && unit && unit === split[0].unit);
  const title = titleOf(variable);
  return distinctNames(texts.map((text, i) => shorten(spelledOut(sharesUnit ? split[i].name! : text, title, texts))));
}

/** Labels come in their own order where they have one. Columns keep the user's. */
export function inOrder(variable: Variable, levels: readonly number[]): number[] {
  const texts = levels.map((level) => variable.levels[level]);
  const isListed =
    facesOf(variable).some(({ origin }) => origin === "place" || origin === "blocks") && variable.side === "column";
  const places = isListed ? undefined : naturalOrder(texts, { anyNumbers: true });
  return places ? [...levels.keys()].sort((a, b) => places[a] - places[b]).map((i) => levels[i]) : [...levels];
}

/** Doses or times, in rising order. Mere codes are not. */
export function isOrdered(variable: Variable, names: readonly string[]): boolean {
  const areAmounts =
    headingKind(titleOf(variable)) === "time" ||
    (titleOf(variable) === "" && names.every((name) => /^-?\d/.test(name)));
  const places = naturalOrder(names, { anyNumbers: areAmounts });
  return names.length > 2 && places !== undefined && places.every((place, i) => place === i);
}

export function controlAmong(names: readonly string[]): number | undefined {
  const controls = names.flatMap((name, i) => (isControl(name) || /^(?:dose )?0(?: \S+)?$/i.test(name) ? [i] : []));
  return controls.length === 1 ? controls[0] : undefined;
}

const PLACES: Record<string, string | undefined> = { columns: "The columns", rows: "The rows", blocks: "The blocks" };

/** What to call a variable: its heading, or where it stands. */
export function labelOf(variable: Variable): string {
  const title = titleOf(variable);
  if (title) return shorten(title);
  const place = facesOf(variable)
    .map(({ names }) => PLACES[names[0]])
    .filter(Boolean)
    .pop();
  if (variable.origin === "blocks") return "The blocks";
  if (place && !variable.part) return place;
  if (variable.part) return `Part of ${titleOf(variable.part.of) || "the headings"}`;
  return variable.side === "row" ? `Column ${variable.names[0]}` : `Row ${variable.names[0]}`;
}

/** The same with its first levels: "Diet (Chow and Fat)". */
export function labelWithLevels(variable: Variable, levels: readonly number[]): string {
  const texts = distinct(levels.slice(0, 4).map((level) => shorten(variable.levels[level])));
  const more = levels.length > 3 ? `${texts.slice(0, 2).join(", ")} and ${levels.length - 2} more` : firstFew(texts, 3);
  return `${labelOf(variable)}: ${more}`;
}
