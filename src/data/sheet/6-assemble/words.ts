import { type Scale, scaleOf } from "../../vocabulary";
import { listed } from "../../wording";
import { isSameName } from "../choices";

// How words are ranked.

/** The first spelling of each word. */
export const distinctWords = (words: string[]): string[] =>
  words.filter((word, i) => words.findIndex((other) => isSameName(word, other)) === i);

/** The user's order of some words, or else a common scale that they lie on together with `sharedWords`. */
export function scaleFor(
  words: string[],
  order: readonly string[] = [],
  sharedWords: string[] = [],
): Scale | undefined {
  const placeIn = (list: readonly string[], word: string): number => list.findIndex((other) => isSameName(other, word));
  const places = words.map((word) => 1 + placeIn(order, word));
  if (!places.includes(0)) return { values: places, levels: [...order] };
  const known = distinctWords([...sharedWords, ...words]);
  const scale = scaleOf(known);
  return scale && { ...scale, values: words.map((word) => scale.values[placeIn(known, word)]) };
}

/** The words, lowest first, and a sentence on their ranks. Two words need none, since results are given in them. */
export function rankingOf(all: string[], { values, levels }: Scale): { words: string[]; handling: string[] } {
  const valueOf = (word: string): number => values[all.indexOf(word)];
  const words = distinctWords(all).sort((a, b) => valueOf(a) - valueOf(b));
  if ((levels ?? words).length <= 2) return { words, handling: [] };
  if (words.every((word) => word.includes(String(valueOf(word)))))
    return { words, handling: ["Words were ranked by the numbers in them."] };
  const key = levels?.map((level, i) => `${level} = ${i + 1}`) ?? words.map((word) => `${word} = ${valueOf(word)}`);
  return { words, handling: [`Words were ranked as ${listed(key, "and")}.`] };
}
