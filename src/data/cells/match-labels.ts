import type { InputCell } from "../cell";
import { isNonAnswer } from "../vocabulary";
import { contentOf, labelKeyOf, type Content } from "./content";
import { MISSING_CODES } from "./missing-codes";

export const NO_LABEL = -1;

/** Pairs of one letter, with signs between them at most: Aa, AaBb, B/b. */
const GENOTYPE = /^(?:([a-z])\/?\1[ ;,]?)+$/i;
const SYMBOLS = new Set("k ca mg cl fe zn cu mn li al cd pb ni cr ba sr rb cs".split(" "));
/** Beside codes up to this, 99 is no code of the same series. */
const SMALL_CODE = 20;

const numberIn = (content: Content): number | undefined =>
  content.kind === "number" ? content.value : content.kind === "numberText" ? content.number.value["."] : undefined;

/** Tells a missing mark from the name that it is among these cells: Na beside K, - beside ++, and the genotype null. */
export function isNameAmong(contents: readonly Content[]): (content: Content) => boolean {
  const hasKey = (test: (key: string) => boolean): boolean =>
    contents.some((own) => own.kind === "text" && test(own.key));
  const [hasPlus, hasElement] = [hasKey((key) => /^\++$|^\+\/-$|^±$/.test(key)), hasKey((key) => SYMBOLS.has(key))];
  return (content) =>
    content.kind === "missing" &&
    (content.key === "null" || (content.key === "-" && hasPlus) || (content.text === "Na" && hasElement));
}

/** Tells 999 beside words or a few small codes. Among doses such as 0, 10 and 50, or many IDs, it is one more. */
function isCodeAmong(contents: readonly Content[]): (content: Content) => boolean {
  const isCode = (content: Content): boolean => MISSING_CODES.includes(numberIn(content) ?? 0);
  const others = contents.filter((own) => own.kind !== "blank" && own.kind !== "missing" && !isCode(own));
  const areSmall = others.length >= 2 && others.every((own) => Math.abs(numberIn(own) ?? 0) <= SMALL_CODE);
  return (content) => areSmall && isCode(content);
}

/**
 * The level of each of a line's distinct cells, numbered by first appearance, or NO_LABEL for a blank, a missing mark
 * or no answer. `counts` says how often each occurs. `merged` lists the spellings that were joined.
 */
export function matchLabels(
  distinct: readonly InputCell[],
  counts: readonly number[],
): { levelOf: Int32Array; merged: string[][] } {
  const contents = distinct.map(contentOf);
  const [isName, isCode] = [isNameAmong(contents), isCodeAmong(contents)];
  const isGenotype = (content: Content): boolean => content.kind === "text" && GENOTYPE.test(content.text);
  // One stray "aa" among "AA", "BB" and "CC" is a slip. With a heterozygote, or on its own strength, it is a genotype.
  const hasHeterozygote = contents.some((own) => isGenotype(own) && "text" in own && /([A-Z])\/?[a-z]/.test(own.text));
  const isOnlyLetter = new Set(contents.filter(isGenotype).map(labelKeyOf)).size === 1;
  const levels = new Map<string, number>();
  const spellings: string[][] = [];
  const levelOf = Int32Array.from(contents, (content, i) => {
    const isNone = content.kind === "missing" ? !isName(content) : content.kind === "text" && isNonAnswer(content.key);
    const key = isNone || isCode(content) ? undefined : labelKeyOf(content);
    if (key === undefined) return NO_LABEL;
    const text = content.kind === "text" ? content.text : undefined;
    const keepsCase = isGenotype(content) && (hasHeterozygote || isOnlyLetter || counts[i] > 1);
    const own = keepsCase && text !== text!.toUpperCase() ? `=${text}` : key;
    if (!levels.has(own)) levels.set(own, spellings.push([]) - 1);
    const level = levels.get(own)!;
    if (text !== undefined) spellings[level].push(text);
    return level;
  });
  const merged = spellings.filter((own) => own.length > 1).map((own) => [...new Set(own)]);
  return { levelOf, merged: merged.filter((own) => own.length > 1) };
}
