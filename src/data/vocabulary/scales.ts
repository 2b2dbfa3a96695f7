import { capitalized } from "../wording";
import * as languages from "./languages/scales";
import { fromLanguages, means, mentions, tokensOf } from "./lexicon";
import { plainWords } from "./words";

/** The number that each word stands for, and the words for 1, 2, 3 … where the scale has them all. */
export interface Scale {
  values: number[];
  levels?: string[];
}

const BAND =
  /^([<>≤≥]|\p{L}[\p{L} ]* )? ?\p{Sc}?(\d+(?:\.\d+)?)(?: ?(?:[-–~]|to|a|à|bis) ?\p{Sc}?[\d.]+|\+)?[\p{L}% ]*$/iu;
const NUMBERED = /^(\d{1,2})(?:$|\+$| ?[-–=:.)(] ?\p{L})|\p{L} ?\((\d{1,2})\)$/u;
const BARE_DEGREE = 5;

const keyOf = (word: string): string => plainWords(word) || word.trim();
const partsOf = (list = ""): string[] => list.split(/,\s*/);

const scales = fromLanguages(languages, (all) => ({
  ladders: all
    .flatMap(({ ladders }) => ladders)
    .map((ladder) => partsOf(ladder).map((rung) => rung.split("|")))
    .map((rungs) => ({
      names: rungs.map(([name]) => name),
      rungOf: new Map(rungs.flatMap((rung, i) => rung.map((word) => [keyOf(word), i + 1] as const))),
    })),
  opposites: all
    .flatMap(({ opposites }) => (opposites ? partsOf(opposites) : []))
    .map((pair) => ({ spelled: pair.split("/"), keys: pair.split("/").map(keyOf) })),
  degrees: new Map([
    ...all.flatMap(({ degrees }) =>
      partsOf(degrees).flatMap((step, i) => step.split("|").map((word) => [keyOf(word), i + 1] as const)),
    ),
    ["", BARE_DEGREE] as const,
  ]),
}));

/** "Stage II" as "II". */
function withoutGrade(word: string): string {
  const tokens = tokensOf(word);
  if (tokens.length !== 2) return word;
  if (means(tokens[0], "grade")) return word.slice(tokens[1].start);
  return means(tokens[1], "grade") ? word.slice(0, tokens[0].end) : word;
}

function onLadder(words: string[]): Scale | undefined {
  const keys = words.map((word) => keyOf(withoutGrade(word)));
  for (const { names, rungOf } of scales().ladders) {
    const values = keys.map((key) => rungOf.get(key) ?? 0);
    if (values.includes(0) || new Set(values).size < values.length) continue;
    const levels = names.slice(0, Math.max(...values)).map((name, i) => words[values.indexOf(i + 1)] ?? name);
    return { values, levels };
  }
  return undefined;
}

/** The step of degree of what stands beside `stem`, counted from 1; 0 where the words are not that. */
function degreeOf(key: string, stem: string): number {
  if (!` ${key} `.includes(` ${stem} `)) return 0;
  const rest = ` ${key} `.replace(` ${stem} `, " ").trim();
  return scales().degrees.get(rest.replace(/ ?of me$/, "")) ?? 0;
}

/** Rungs that nobody chose keep their places, since a difference between two answers counts the rungs between them. */
function onRungs(
  words: string[],
  scores: number[],
  rungs: number[],
  nameOf: (rung: number) => string,
): Scale | undefined {
  if (new Set(scores).size < scores.length) return undefined;
  const all = [...new Set([...rungs, ...scores])].sort((a, b) => a - b);
  const levels = all.map((rung) => words[scores.indexOf(rung)] ?? nameOf(rung));
  return { values: scores.map((score) => 1 + all.indexOf(score)), levels };
}

/** Such as "Strongly disagree" to "Strongly agree". */
function bipolar(words: string[]): Scale | undefined {
  const keys = words.map(plainWords);
  const areNeutral = words.map((word) => means(tokensOf(word)[0], "neutral"));
  if (keys.some((key, i) => key.startsWith("not ") && !areNeutral[i])) return undefined;
  for (const { spelled, keys: ends } of scales().opposites) {
    const scores = keys.map((key, i) => (areNeutral[i] ? 0 : degreeOf(key, ends[1]) || -degreeOf(key, ends[0]) || NaN));
    if (scores.some(Number.isNaN) || !scores.some((score) => score <= 0)) continue;
    const mirror = (rung: number): string => {
      const [from, to] = rung < 0 ? [spelled[1], spelled[0]] : spelled;
      const word = words[scores.indexOf(-rung)].toLowerCase();
      return capitalized(word.includes(from) ? word.replace(from, to) : `${to} (${Math.abs(rung)})`);
    };
    return onRungs(
      words,
      scores,
      scores.map((score) => 0 - score),
      mirror,
    );
  }
  return undefined;
}

/** Such as "Not at all important" to "Extremely important", whatever the last word. */
function unipolar(words: string[]): Scale | undefined {
  const keys = words.map(plainWords);
  const stem = keys
    .map((key) =>
      key
        .replace(/ at all$/, "")
        .split(" ")
        .pop()!,
    )
    .find((last) => keys.every((key) => key.includes(last)));
  const isNone = (key: string): boolean =>
    [`not at all ${stem}`, `not ${stem}`, `not ${stem} at all`, `no ${stem}`].includes(key);
  const scores = keys.map((key) => (isNone(key) ? 0 : (stem && degreeOf(key, stem)) || NaN));
  if (words.length < 2 || scores.some(Number.isNaN)) return undefined;
  // "Very dissatisfied" lies below "Dissatisfied".
  const sign = scales().opposites.some(({ keys: [low] }) => low === stem) && !scores.includes(0) ? -1 : 1;
  return onRungs(
    words,
    scores.map((score) => sign * score),
    [],
    String,
  );
}

/** Such as "5 - Very much", "Agree (4)", "Grade 2" or "4 Buena", but not "5 mg". */
function numbered(words: string[]): Scale | undefined {
  const tails = words.map((word) => /^\d{1,2} ?(\p{L}\D*)$/u.exec(word)?.[1] ?? "");
  const isWorded = (tail: string): boolean =>
    /^stars?$/i.test(tail) ||
    scales().ladders.some(({ rungOf }) => rungOf.has(keyOf(tail)) && tail.length > 1) ||
    mentions(tail, "anchor");
  const areWorded = tails.some(isWorded) || (tails.every((tail) => tail.length > 3) && !!scaleOf(tails));
  const values = words.map((word, i) => {
    const match = NUMBERED.exec(withoutGrade(word));
    return areWorded && tails[i] ? parseInt(word) : Number(match?.[1] ?? match?.[2]);
  });
  if (values.some(Number.isNaN) || new Set(values).size < values.length) return undefined;
  const levels = Array.from({ length: Math.max(...values) }, (_, i) => words[values.indexOf(i + 1)] ?? String(i + 1));
  return values.includes(0) ? { values } : { values, levels };
}

const isUpperEnd = (opening: string): boolean => /[<≤]/.test(opening) || mentions(opening, "below");

/** Such as "<10", "10–19" and "20+". */
function banded(words: string[]): Scale | undefined {
  const starts = words
    .map((word) => BAND.exec(word))
    .map((match) => Number(match?.[2]) + (isUpperEnd(match?.[1] ?? "") ? -0.5 : 0));
  const isBanded = words.some((word) => /\d ?(?:[-–~]|to|a|à|bis) ?\d/.test(word)) && !starts.some(Number.isNaN);
  return isBanded ? onRungs(words, starts, [], String) : undefined;
}

/** "No pain", "Mild pain" and "Severe pain" as "None", "Mild" and "Severe". */
function withoutSharedNoun(words: string[]): Scale | undefined {
  const noun = / \S+$/.exec(words.find((word) => word.includes(" ")) ?? "")?.[0].toLowerCase();
  if (!noun) return undefined;
  const bare = words.map((word) => word.toLowerCase().replace(noun, "").replace(/^no$/, "none"));
  const scale = onLadder(bare);
  return scale && { ...scale, levels: scale.levels?.map((level) => words[bare.indexOf(level)] ?? level) };
}

/** The scale that these distinct words are on, if it is a common one. */
export const scaleOf = (words: string[]): Scale | undefined =>
  words.length === 0 || words.length > 12
    ? undefined
    : (banded(words) ??
      numbered(words) ??
      onLadder(words) ??
      bipolar(words) ??
      withoutSharedNoun(words) ??
      unipolar(words));
