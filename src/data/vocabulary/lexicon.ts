import * as languages from "./languages";
import type { WordLists } from "./languages/language";
import { keyOfWords, UNSPACED, wordsOf, type Word } from "./words";

export type Meaning = keyof WordLists | "number";

/** A word or a phrase of a text, with the lists that it is in. An unknown word is in none. */
export interface Token extends Word {
  meanings: readonly Meaning[];
}

/** Longer text is a sentence, and no label. */
const LONGEST = 80;
/** A compound with so long an ending is one, whatever its first part. */
const TELLING_ENDING = 6;
/** These lists take data out, so their phrases never match as one word: "Nose" is not "no sé". */
const AS_SPACED = ["nonAnswer", "failure", "tooLow", "tooHigh", "beyond", "total", "summary", "average"];
const REMEMBERED = 1000;
const NONE: readonly Meaning[] = [];

/** Unless a test has chosen some, all. */
let chosen: readonly string[] | undefined;

/** For tests, which must show that reading is safe with no words at all. With no argument, all languages are back. */
export function setLanguages(names?: readonly string[]): void {
  chosen = names;
}

/** Something that is worked out from the languages' files once, when it is first needed. */
export function fromLanguages<File, T>(files: Record<string, File>, build: (files: File[]) => T): () => T {
  let built: { from: typeof chosen; value: T } | undefined;
  return () => {
    if (!built || built.from !== chosen)
      built = { from: chosen, value: build((chosen ?? Object.keys(files)).map((name) => files[name])) };
    return built.value;
  };
}

export const entriesOf = (list = ""): string[] => list.match(/[^\s|]+/g) ?? [];

const lexicon = fromLanguages(languages, (all) => {
  const meanings = new Map<string, Meaning[]>();
  /** The first words of phrases, so that a search can stop early. */
  const openings = new Set<string>();
  const add = (key: string, meaning: Meaning): unknown => meanings.set(key, [...(meanings.get(key) ?? []), meaning]);
  for (const language of all) {
    for (const [name, list] of Object.entries(language)) {
      if (name === "missing" || name === "contrasts") continue;
      for (const entry of entriesOf(list)) {
        const keys = entry[0] === "=" ? [entry] : wordsOf(entry).map(({ key }) => key);
        add(keys.join(" "), name as Meaning);
        if (keys.length > 1 && keys.every((key) => key.length > 1) && !AS_SPACED.includes(name))
          add(keys.join(""), name as Meaning);
        for (let count = 1; count < keys.length; count++) openings.add(keys.slice(0, count).join(" "));
      }
    }
  }
  const endings = all.flatMap(({ ending }) => entriesOf(ending));
  return { meanings, openings, endings, recent: new Map<string, Token[]>() };
});

function meaningsOf(key: string): readonly Meaning[] | undefined {
  const { meanings } = lexicon();
  const [asSpelled, singular] = [
    meanings.get(key),
    key.length > 4 && key.endsWith("s") && meanings.get(key.slice(0, -1)),
  ];
  return singular ? [...(asSpelled ?? NONE), ...singular] : asSpelled;
}

/** "Probandennummer" as its two parts, and any other unknown word as itself. */
function partsOf(word: Word): Token[] {
  const ending =
    lexicon().endings.find((suffix) => word.key.length > suffix.length + 1 && word.key.endsWith(suffix)) ?? "";
  const key = word.key.slice(0, word.key.length - ending.length);
  const meanings = ending ? (meaningsOf(key) ?? meaningsOf(key.replace(/e?n$/, ""))) : undefined;
  if (!meanings?.includes("subject") && ending.length < TELLING_ENDING) return [{ ...word, meanings: NONE }];
  const joint = word.end - ending.length;
  return [
    { key, start: word.start, end: joint, meanings: meanings ?? NONE },
    { key: ending, start: joint, end: word.end, meanings: meaningsOf(ending) ?? NONE },
  ];
}

function findTokens(text: string): Token[] {
  const words = wordsOf(text);
  const { meanings, openings } = lexicon();
  const tokens: Token[] = [];
  for (let at = 0; at < words.length; at++) {
    const { key, start, end } = words[at];
    let found = meanings.get(`=${text.slice(start, end).toLowerCase()}`) ?? meaningsOf(key);
    let token: Token | undefined = found && { key, start, end, meanings: found };
    for (let next = at + 1, phrase = key; next < words.length && openings.has(phrase); next++) {
      found = meaningsOf((phrase += ` ${words[next].key}`));
      if (found) [token, at] = [{ key: phrase, start, end: words[next].end, meanings: found }, next];
    }
    const last = tokens[tokens.length - 1] as Token | undefined;
    if (token) tokens.push(token);
    else if (/^\d/.test(key)) tokens.push({ key, start, end, meanings: ["number"] });
    // One known character before an unknown one is the start of an unknown word.
    else if (UNSPACED.test(key) && last?.end === start && UNSPACED.test(last.key) && isLoose(last))
      tokens[tokens.length - 1] = { key: keyOfWords([last, words[at]]), start: last.start, end, meanings: NONE };
    else tokens.push(...partsOf(words[at]));
  }
  return tokens;
}

const isLoose = (token: Token): boolean =>
  token.meanings === NONE || (token.key.length === 1 && !means(token, "filler"));

/** The text cut into the longest phrases that are known, from the left. */
export function tokensOf(text: string): readonly Token[] {
  if (text.length > LONGEST) return [];
  const { recent } = lexicon();
  let tokens = recent.get(text);
  if (!tokens) {
    if (recent.size >= REMEMBERED) recent.clear();
    recent.set(text, (tokens = findTokens(text)));
  }
  return tokens;
}

export const means = (token: Token | undefined, ...meanings: Meaning[]): boolean =>
  !!token && token.meanings.some((meaning) => meanings.includes(meaning));

/** Is the whole text in one of these lists? */
export function isOneOf(text: string, ...meanings: Meaning[]): boolean {
  const tokens = tokensOf(text);
  return tokens.length === 1 && means(tokens[0], ...meanings);
}

/** Is any part of it? A lone Latin letter among other words says nothing. */
export const mentions = (text: string, ...meanings: Meaning[]): boolean =>
  tokensOf(text).some((token, _, all) => means(token, ...meanings) && (all.length === 1 || !/^[a-z]$/.test(token.key)));
