import * as languages from "./languages";
import { entriesOf, fromLanguages, isOneOf, means, mentions, tokensOf } from "./lexicon";
import { plainWords, wordsOf } from "./words";

// Text in the place of a number.

const LONGEST = 80;
/** A sign of inequality before a number or a limit's name, in any language. "<none>" is no such thing. */
const INEQUALITY = /^\s*([<≤≦＜]|[>≥≧＞])=? ?(?:[-+−]?[.,]?\d|\p{L}[^<>]*$)/u;
const MARKED_NUMBERS = [
  /^[~≈]=? ?[-+]?[.,]?\d/,
  /^[-+]?(?:inf|infinity|∞)$/i,
  // A number with marks around it and no letter: 5.6*, (5.6), $5, 5.6 ± 0.2, 1.2.3, 12:30, 1/2, 1½, 10².
  /^[-+−([{'"*\p{Sc} ]*[\p{N}.,][\p{N}.,:' ]*(?:\/\d+|(?:±|\+\/-|\() ?[\d.,]+)?[-+)\]}*†‡§#!?%‰°'"\p{Sc} ]*$/u,
  // Powers of ten that are too large, or not written as Excel reads them: 1e999, 2.5 × 10^3.
  /^[-+]?[\d.,]+ ?(?:e ?[-+]? ?\d+|[x×*] ?10 ?\^?[-+⁻]?\p{N}+)$/iu,
];

const markKey = (text: string): string => text.toLowerCase().replace(/ |\.$/g, "");
const missingMarks = fromLanguages(
  languages,
  (all) => new Set(all.flatMap(({ missing }) => entriesOf(missing).map(markKey))),
);

/** A language's own NA, such as k.A. */
export const isMissingMark = (text: string): boolean => text.length < 8 && missingMarks().has(markKey(text));

const contrasts = fromLanguages(languages, (all) =>
  all.flatMap((language) => language.contrasts?.split(/\s+/) ?? []).map((entry) => entry.split("|").map(plainWords)),
);

/** "No response" beside "Partial response" is a result like the others. */
function hasContrast(text: string, beside: readonly string[]): boolean {
  const [, ...opposites] = contrasts().find(([first]) => first === plainWords(text)) ?? [];
  const isOpposite = (other: string): boolean =>
    wordsOf(other).some(({ key }) => opposites.includes(key)) && !isNonAnswer(other);
  return opposites.length > 0 && beside.some(isOpposite);
}

/** An answer that is no level of its scale, and no group. `beside` are the other answers in its column. */
export const isNonAnswer = (text: string, beside: readonly string[] = []): boolean =>
  !/\d/.test(text) && (isOneOf(text, "nonAnswer") || isMissingMark(text.trim())) && !hasContrast(text, beside);

/** The end of the data at which a result such as <0.01, ND or TNTC lies, where the text says. */
export function censoredEnd(text: string): "low" | "high" | undefined {
  const sign = text.length <= LONGEST && (INEQUALITY.exec(text) ?? /^oor ?([<>])$/i.exec(text))?.[1];
  if (sign) return "<≤≦＜".includes(sign) ? "low" : "high";
  const [first, ...rest] = tokensOf(text);
  if (rest.length === 0) return means(first, "tooLow") ? "low" : means(first, "tooHigh") ? "high" : undefined;
  const next = rest.find((token) => !means(token, "filler"));
  if (!means(next, "number", "limit", "tooLow", "tooHigh", "beyond")) return undefined;
  return means(first, "below") ? "low" : means(first, "above") ? "high" : undefined;
}

/** A result that is known only to lie beyond a limit: <0.01, ≥ 100, ND, Undetermined. */
export const isCensored = (text: string): boolean => censoredEnd(text) !== undefined || isOneOf(text, "beyond");

/** Text that is more likely a result that we cannot read than a heading, and so must not be passed over. */
export function looksLikeDatum(text: string): boolean {
  if (text.length > LONGEST) return false;
  const [first, second] = tokensOf(text);
  const isRough = means(first, "about") && means(second, "number") && second.start > first.end;
  return isRough || isCensored(text) || MARKED_NUMBERS.some((pattern) => pattern.test(text.trim()));
}

/** A word that stands for a result more often than it names a group. */
export const isLikelyResult = (text: string): boolean => isOneOf(text, "nonAnswer", "failure");

/** A word that can stand for a result, but can name a group too. */
export const mayBeResult = (text: string): boolean =>
  isLikelyResult(text) || isOneOf(text, "result") || /^[-*#?_]{2,}$/.test(text);

/** Words that mark a point of a rating scale, with its number before or after them: "1 Not at all", "Always (5)". */
export const isScalePoint = (text: string): boolean =>
  /^\d{1,2}\D+$|^\D+[(=-] ?\d{1,2}\)?$/.test(text) && mentions(text, "anchor");

/** The number of a level that is written with its meaning, as in "5 - Very much". */
export function labelledLevel(text: string): number | undefined {
  const digits = /^(\d{1,2})(?: [-=:] ?| ?[=:(] ?|[-.)] )\p{L}/u.exec(text)?.[1];
  return digits === undefined ? undefined : Number(digits);
}
