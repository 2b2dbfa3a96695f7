import type { InputCell } from "../cell";
import { isControl, isNonAnswer } from "../vocabulary";
import { contentOf, labelKeyOf, roughNumber, type Content } from "./content";
import type { Line } from "./line";
import { isMissingCode } from "./missing-codes";

export interface Label {
  /** As the first of its cells has it. */
  content: Content;
  key: string;
  firstIndex: number;
  count: number;
  /** A missing mark or no answer, which names no group unless it is asked for by name. */
  isNone: boolean;
  spellings: string[];
}

/** A line of labels: the distinct ones in order of first appearance, and for each place the number of its label, or −1. */
export interface Labels {
  line: Line;
  labels: Label[];
  marks: Int32Array;
}

export const NO_LABEL = -1;

/** Words of pairs of one letter, such as Aa, AaBb and B/b, and the gametes AB, Ab, aB and ab. */
const ALLELES = /\b(?:(?:([a-z])\/?\1)+|ab)\b/gi;
const SHOWS_ALLELES = /(?!Ab\b)[A-Z]\/?[a-z]|\baB\b/;
const ELEMENTS = /^(?:k|ca|mg|cl|fe|zn|cu|mn|li|al|cd|pb|ni|cr|ba|sr|rb|cs|nh4|no3|po4|kcl|nacl)(?:\d?[-+]+)?$/;
const PLUS = /^(?:\+|±$|[1-4]\+$)/;
/** Beside codes up to this, 99 is no code of the same series. */
const SMALL_CODE = 20;
const MOST_SPELLINGS = 10;

const isSodium = (content: Content): boolean => content.kind === "missing" && content.text === "Na";

/** The part of a label in which case may matter. The mM of a dose is no genotype. */
function allelesIn(content: Content): string {
  if (content.kind !== "text") return isSodium(content) ? "sodium" : "";
  return (content.text.replace(/\d ?mm/gi, "").match(ALLELES) ?? []).join();
}

/** Tells the cells that name no group. Na beside K, - beside ++ and the genotype null are names, and 99 beside 50 is a dose. */
export function noneAmong(contents: readonly Content[]): (content: Content) => boolean {
  const texts = contents.flatMap((content) => (content.kind === "text" ? content.key : []));
  const [hasPlus, hasElement] = [PLUS, ELEMENTS].map((pattern) => texts.some((text) => pattern.test(text)));
  const others = contents.filter(
    (content) => content.kind !== "blank" && content.kind !== "missing" && !isMissingCode(content),
  );
  const areSmall = others.length >= 2 && others.every((content) => !(Math.abs(roughNumber(content)) > SMALL_CODE));
  return (content) => {
    if (content.kind === "missing")
      return !(content.key === "null" || (content.key === "-" && hasPlus) || (isSodium(content) && hasElement));
    return content.kind === "text" ? isNonAnswer(content.text, texts) : areSmall && isMissingCode(content);
  };
}

/** For each of a line's distinct cells, what it has in common with those of the same label. */
function identitiesOf(contents: readonly Content[], counts: readonly number[]): (string | undefined)[] {
  const alleles = contents.map(allelesIn);
  const hasHeterozygote = alleles.some((letters) => SHOWS_ALLELES.test(letters));
  // Without a heterozygote, "gg" beside "AG" is a slip, and so is one stray "bb".
  const areAllAlleles = contents.every(
    (content, i) => content.kind !== "text" || alleles[i] || counts[i] === 1 || isControl(content.text),
  );
  return contents.map((content, i) => {
    const isGenotype = hasHeterozygote || (areAllAlleles && counts[i] > 1);
    const keepsCase = (isGenotype || isSodium(content)) && alleles[i] !== alleles[i].toUpperCase();
    return keepsCase ? `${labelKeyOf(content)} ${alleles[i]}` : labelKeyOf(content);
  });
}

/** Of labels that differ in case at most, the one that is asked for. "aa" finds "AA" only where that is the one genotype. */
export function pickSpelling<T>(alike: readonly T[], wanted: Content, contentIn: (label: T) => Content): T | undefined {
  if (alike.length === 1 && !allelesIn(wanted)) return alike[0];
  const alleles = alike.map((label) => allelesIn(contentIn(label)));
  const isPlain = new Set(alleles).size === 1 && !SHOWS_ALLELES.test(`${alleles[0]} ${allelesIn(wanted)}`);
  return alike[isPlain ? alike.length - 1 : alleles.lastIndexOf(allelesIn(wanted))];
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
  const { levelOf, spellings } = levelsOf(contents, counts, noneAmong(contents));
  return { levelOf, merged: spellings.filter((ofLevel) => ofLevel.length > 1) };
}

export function levelsOf(
  contents: readonly Content[],
  counts: readonly number[],
  isLeftOut: (content: Content) => boolean = () => false,
): { levelOf: Int32Array; spellings: string[][] } {
  const levels = new Map<string, number>();
  const spellings: string[][] = [];
  const levelOf = new Int32Array(contents.length).fill(NO_LABEL);
  identitiesOf(contents, counts).forEach((identity, i) => {
    const content = contents[i];
    if (identity === undefined || isLeftOut(content)) return;
    levelOf[i] = levels.get(identity) ?? spellings.push([]) - 1;
    levels.set(identity, levelOf[i]);
    const ofLevel = spellings[levelOf[i]];
    if (content.kind === "text" && ofLevel.length < MOST_SPELLINGS && !ofLevel.includes(content.text))
      ofLevel.push(content.text);
  });
  return { levelOf, spellings };
}
