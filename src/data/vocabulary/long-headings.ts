import { coreOf, kindOfToken, plainHeadingKind, type HeadingKind } from "./headings";
import { english } from "./languages";
import { entriesOf, means, mentions, tokensOf, type Token } from "./lexicon";
import { withoutAside } from "./words";

// Headings of several words. Only the pane goes by these, since it can ask where they mislead.

/** These keep their kind beside one more word: Study arm, Pain score. */
const QUALIFIED: (HeadingKind | undefined)[] = ["block", "group", "subject", "rating", "value"];

export function headingKind(heading: string): HeadingKind | undefined {
  const tokens = tokensOf(withoutAside(heading));
  const [first, last] = [tokens[0], tokens[tokens.length - 1]];
  if (tokens.length <= 3 && !means(first, "duration") && mentions(heading, "censoring")) return "censoring";
  if (mentions(heading, "duration")) return means(last, "group") ? "censoring" : "duration";
  const plain = plainHeadingKind(heading);
  if (plain) return plain;
  if (tokens.length === 2 && means(first, "count") && means(last, "subject")) return "count";
  if (means(first, "covariate") && first.key.includes(" ")) return "covariate";
  const { core } = coreOf(heading);
  if (core.length !== 2 || core.some((token) => means(token, "number"))) return undefined;
  if (core.some((token) => means(token, "note"))) return "note";
  // The chief word is the last, except in "Type of diet".
  const [other, chief] = tokens.length > 2 && means(tokens[1], "filler") ? [core[1], core[0]] : core;
  const kind = chief.end - chief.start > 1 ? kindOfToken(chief) : undefined;
  const namesOne = means(other, "control", "reference", "separate", "treatment") && !means(other, "group");
  return QUALIFIED.includes(kind) && !(namesOne && (kind === "group" || kind === "subject")) ? kind : undefined;
}

export const namesPeople = (text: string): boolean => mentions(text, "person");

export const mentionsCount = (heading: string): boolean => tokensOf(heading).some((token) => means(token, "count"));

/** "Count Control" and "Control (n)" as "Control". */
export function withoutCountWord(heading: string): string {
  const tokens = tokensOf(heading);
  const [first, last] = [tokens[0], tokens[tokens.length - 1]];
  if (tokens.length < 2) return heading;
  if (means(last, "count")) return heading.slice(0, last.start).replace(/[\s_,(-]+$/, "");
  if (!means(first, "count")) return heading;
  const next = tokens.length > 2 && means(tokens[1], "filler") ? tokens[2] : tokens[1];
  return heading.slice(next.start).replace(/^([^(]*)\)$/, "$1");
}

const IRREGULAR: Record<string, string | undefined> = {
  mouse: "mice",
  child: "children",
  person: "people",
  fish: "fish",
  sheep: "sheep",
  fly: "flies",
  leaf: "leaves",
  calf: "calves",
  dish: "dishes",
  larva: "larvae",
  biopsy: "biopsies",
};
const NO_NOUN = /id$|^(?:mrn|code|barcode|who|name|initials|subj|pt|ppt|exp|expt|mice|rats|people)$/;

/** What one row is, in English, by the heading of the IDs: "patient" and "patients". */
export function subjectNoun(heading = ""): [one: string, many: string] {
  const nouns = entriesOf(`${english.subject} ${english.vessel} ${english.block}`);
  const isNoun = ({ key }: Token): boolean => nouns.includes(key) && !NO_NOUN.test(key);
  const noun = tokensOf(heading).find(isNoun)?.key ?? "subject";
  return [noun, IRREGULAR[noun] ?? `${noun}s`];
}
