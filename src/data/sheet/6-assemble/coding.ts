import type { Cell } from "../../cell";
import { wholeOf } from "../../cells/line";
import { farCodes } from "../../cells/missing-codes";
import { numberAt, unitOf } from "../../cells/numbers";
import { toRange } from "../../cells/range";
import type { Measure } from "../../dataset";
import { FormulaError } from "../../errors";
import { isNonAnswer, labelledLevel } from "../../vocabulary";
import { inQuotes, rounded } from "../../wording";
import type { Records } from "../3-unpivot/records";
import { type Choices, isListed, type OpenRole } from "../choices";
import { distinct } from "../lists";
import { isQuantity, kindOf, numberIn } from "../sheet";
import { codeQuestion, numberTextQuestion, orderQuestion, textQuestion } from "./cell-questions";
import { limitsIn, standIn } from "./stand-ins";
import { plainCell, type Text, textAt, textsIn } from "./texts";
import { distinctWords, rankingOf, scaleFor } from "./words";

/** More different words than this are no scale. */
export const MOST_SCALE_WORDS = 15;

/** How the words and codes of one measure become numbers. */
export interface Coding extends Pick<Measure, "levels" | "standIns" | "unit"> {
  /** The arguments of RANKS.RECODE, with NaN for a missing value. */
  recoded: Map<Cell, number>;
  /** The words that are ranked, lowest first. */
  words: string[];
  handling: string[];
  question?: OpenRole;
}

export interface CodingRules {
  choices: Choices;
  /** One of so many measures that 99 will occur by chance. */
  isScreen: boolean;
  /** Two words are its two categories, and need no order. */
  isSequence: boolean;
  /** The words of all the measures, where they make one scale. */
  sharedWords: string[];
}

export const noCoding = (): Coding => ({ recoded: new Map(), words: [], handling: [] });
const wordsOf = (texts: Text[]): string[] => texts.map(({ text }) => text);

/** The texts by what the user has said of them. "Don't know" is missing unless it was given a place. */
function byRuling(texts: Text[], choices: Choices): Record<"missing" | "low" | "high" | "unruled", Text[]> {
  const answers = wordsOf(texts);
  const rulingOf = ({ text }: Text): string => {
    if (isListed(choices.missing, text)) return "missing";
    if (isListed(choices.below, text)) return "low";
    if (isListed(choices.above, text)) return "high";
    return isNonAnswer(text, answers) && !isListed(choices.order, text) ? "missing" : "unruled";
  };
  const ruled = (ruling: string): Text[] => texts.filter((text) => rulingOf(text) === ruling);
  return { missing: ruled("missing"), low: ruled("low"), high: ruled("high"), unruled: ruled("unruled") };
}

/** Undefined unless each cell is a plain number, as nearly always in a large table. */
function plainNumbers(records: Records, recordIds: number[]): Float64Array | undefined {
  const numbers = new Float64Array(recordIds.length);
  for (let i = 0; i < numbers.length; i++) {
    const cell = records.cellAt(recordIds[i]);
    if (typeof cell !== "number") return undefined;
    numbers[i] = cell + 0;
  }
  return numbers;
}

/** Numbers that are stored as text, or with a unit, are read by the rules of the formulas. */
function readNumbers(coding: Coding, records: Records, recordIds: number[]): Float64Array {
  const line = wholeOf(
    toRange(
      "",
      recordIds.map((record) => [records.cellAt(record)]),
    ),
  );
  const numbers = new Float64Array(recordIds.length).fill(NaN);
  coding.unit = unitOf(line);
  try {
    for (const i of numbers.keys()) numbers[i] = numberAt(line, i, coding.unit);
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    coding.question = numberTextQuestion(textAt(records, recordIds[error.place?.row ?? 0]));
  }
  return numbers;
}

/** Also blanks the codes, such as 999, among `numbers`. */
function codeMissing(
  { recoded, handling }: Coding,
  texts: Text[],
  numbers: Float64Array,
  { missing = [] }: Choices,
): void {
  // A blank or FALSE is no code, though JavaScript would take it for 0.
  const codes = missing.map((cell) => Number(String(cell).trim() || NaN)).filter((code) => numbers.indexOf(code) >= 0);
  if (codes.length > 0) numbers.set(numbers.map((number) => (codes.includes(number) ? NaN : number)));
  for (const cell of [...texts.map((text) => text.cell), ...codes]) recoded.set(cell, NaN);
  if (recoded.size > 0)
    handling.push(`${inQuotes([...recoded.keys()])} ${recoded.size > 1 ? "were" : "was"} taken as missing.`);
}

function codeBeyond(coding: Coding, end: "low" | "high", texts: Text[], numbers: Float64Array): void {
  if (texts.length === 0) return;
  const text = wordsOf(texts).join(", ");
  const value = standIn(end, [...numbers.filter(Number.isFinite), ...limitsIn(text)]);
  for (const { cell } of texts) coding.recoded.set(cell, value);
  coding.standIns = { ...coding.standIns, [end]: { text, value } };
  coding.handling.push(
    `${inQuotes(wordsOf(texts))} ${texts.length > 1 ? "were" : "was"} ranked as tied ${end === "low" ? "below" : "above"} every measured value, with ${rounded(value)} standing in.`,
  );
}

/** Ranks the texts that are left on a scale, or else asks about them. */
function codeWords(coding: Coding, texts: Text[], hasNumbers: boolean, rules: CodingRules): void {
  const words = wordsOf(texts);
  const errors = texts.filter(({ isError }) => isError);
  // Words that give their own numbers, as "5 - Very much" does, may stand among numbers.
  const couldBeScale = errors.length === 0 && (!hasNumbers || words.every((word) => labelledLevel(word) !== undefined));
  const kinds = distinctWords(words);
  const areCategories = rules.isSequence && kinds.length === 2;
  const scale = couldBeScale && scaleFor(words, areCategories ? kinds : rules.choices.order, rules.sharedWords);
  if (!scale) {
    const couldBeOrdered = couldBeScale && words.length > 1 && words.length <= MOST_SCALE_WORDS;
    coding.question = couldBeOrdered ? orderQuestion(kinds) : textQuestion([...errors, ...texts], rules.choices);
    return;
  }
  const rising = [...texts.keys()].sort((a, b) => scale.values[a] - scale.values[b]);
  for (const i of rising) coding.recoded.set(texts[i].cell, scale.values[i]);
  coding.levels = scale.levels;
  if (areCategories) return;
  const ranking = rankingOf(words, scale);
  coding.words = ranking.words;
  coding.handling.push(...ranking.handling);
}

/** 99% among the low values of one dose is no code, where other doses in its column of percentages come near it. */
function isLikelyPercentage(code: number, records: Records, recordIds: number[]): boolean {
  const columns = distinct(recordIds.map((record) => records.columnAt(record)));
  const rows = distinct(recordIds.map((record) => records.rowAt(record)));
  if (rows.length < columns.length) return false;
  const numbers = columns.map(({ cells }) => Float64Array.from(cells, numberIn));
  return (
    numbers.some((column) => column.includes(code)) &&
    !numbers.some((column) => column.some((number) => number < 0 || number > 100)) &&
    !farCodes(numbers).some((far) => far.code === code)
  );
}

/** Puts the numbers of one measure's records into `values`. */
export function codeValues(records: Records, recordIds: number[], values: Float64Array, rules: CodingRules): Coding {
  const { choices } = rules;
  const coding = noCoding();
  const allPlain = plainNumbers(records, recordIds);
  const texts = allPlain ? [] : textsIn(records, recordIds);
  const { missing, low, high, unruled } = byRuling(texts, choices);
  const plain =
    texts.length > 0 ? recordIds.filter((record) => kindOf(records.cellAt(record)) === "number") : recordIds;
  const haveUnits =
    plain.length === 0 &&
    unruled.length > 0 &&
    unruled.every(({ cell }) => isQuantity(cell)) &&
    !scaleFor(wordsOf(unruled), choices.order);
  const numeric = haveUnits ? recordIds.filter((record) => isQuantity(records.cellAt(record))) : plain;

  const numbers = allPlain ?? plainNumbers(records, numeric) ?? readNumbers(coding, records, numeric);
  codeMissing(coding, missing, numbers, choices);
  codeBeyond(coding, "low", low, numbers);
  codeBeyond(coding, "high", high, numbers);
  if (unruled.length > 0 && !haveUnits) codeWords(coding, unruled, plain.length > 0, rules);
  const far = rules.isScreen
    ? undefined
    : farCodes([numbers]).find(
        ({ code }) => !isListed(choices.real, code) && !isLikelyPercentage(code, records, numeric),
      );
  if (far) coding.question ??= codeQuestion(far, choices);

  for (let i = 0; i < numbers.length; i++) values[numeric[i]] = numbers[i];
  if (texts.length > 0)
    for (const record of recordIds)
      values[record] = coding.recoded.get(plainCell(records.cellAt(record))) ?? values[record];
  return coding;
}
