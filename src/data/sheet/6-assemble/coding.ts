import type { Cell, InputCell } from "../../cell";
import { wholeOf } from "../../cells/line";
import { farCodes } from "../../cells/missing-codes";
import { numberAt, unitOf } from "../../cells/numbers";
import { toRange } from "../../cells/range";
import type { Measure } from "../../dataset";
import { FormulaError } from "../../errors";
import { isNonAnswer, labelledLevel, type Scale, scaleOf } from "../../vocabulary";
import { inQuotes, listed, rounded } from "../../wording";
import type { Records } from "../3-unpivot/records";
import { type Choices, isListed, isSameName, type OpenRole } from "../choices";
import { isQuantity, kindOf, textOf } from "../sheet";
import { codeQuestion, numberTextQuestion, orderQuestion, type Text, textQuestion } from "./cell-questions";
import { limitsIn, standIn } from "./stand-ins";

/** More different words than this are no scale. */
const MOST_ORDERED = 15;
const MOST_TEXTS = 500;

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

/** The first spelling of each word. */
const distinctWords = (words: string[]): string[] =>
  words.filter((word, i) => words.findIndex((other) => isSameName(word, other)) === i);

const keyOf = (cell: InputCell): Cell => (typeof cell === "object" ? textOf(cell) : cell!);

function textAt(records: Records, record: number): Text {
  const [cell, { frame, row }, column] = [records.cellAt(record), records.rowAt(record), records.columnAt(record)];
  const at = { sheet: frame.sheet.name, row, column: column.place };
  return { cell: keyOf(cell), text: textOf(cell), isError: typeof cell === "object", at, heading: column.heading };
}

/** The different texts among some records that are no numbers. */
export function textsIn(records: Records, recordIds: Iterable<number>): Text[] {
  const texts = new Map<Cell, Text>();
  for (const record of recordIds) {
    const cell = records.cellAt(record);
    if (kindOf(cell) !== "number" && !texts.has(keyOf(cell)) && texts.size < MOST_TEXTS)
      texts.set(keyOf(cell), textAt(records, record));
  }
  return [...texts.values()];
}

/** The user's order of some words, or else a common scale. */
export function scaleFor(
  words: string[],
  order: readonly string[] = [],
  sharedWords: string[] = [],
): Scale | undefined {
  const places = words.map((word) => 1 + order.findIndex((listedWord) => isSameName(listedWord, word)));
  if (!places.includes(0)) return { values: places, levels: [...order] };
  const known = distinctWords([...sharedWords, ...words]);
  const scale = scaleOf(known);
  return (
    scale && {
      ...scale,
      values: words.map((word) => scale.values[known.findIndex((knownWord) => isSameName(knownWord, word))]),
    }
  );
}

function rankWords(coding: Coding, texts: Text[], { choices, isSequence, sharedWords }: CodingRules): boolean {
  const words = texts.map(({ text }) => text);
  const kinds = distinctWords(words);
  const isCategories = isSequence && kinds.length === 2;
  const scale = scaleFor(words, isCategories ? kinds : choices.order, sharedWords);
  if (!scale) return false;
  const ranked = texts.map((entry, i) => ({ ...entry, value: scale.values[i] })).sort((a, b) => a.value - b.value);
  for (const { cell, value } of ranked) coding.recoded.set(cell, value);
  coding.levels = scale.levels;
  if (isCategories) return true;
  const shown = ranked.filter(({ text }) => kinds.includes(text));
  coding.words = shown.map(({ text }) => text);
  // Results for two words are given in those words.
  if ((scale.levels ?? kinds).length <= 2) return true;
  const key = listed(
    scale.levels?.map((level, i) => `${level} = ${i + 1}`) ?? shown.map(({ text, value }) => `${text} = ${value}`),
    "and",
  );
  coding.handling.push(
    shown.every(({ text, value }) => text.includes(String(value)))
      ? "Words were ranked by the numbers in them."
      : `Words were ranked as ${key}.`,
  );
  return true;
}

/** Numbers that are stored as text, by the rules of the formulas. */
function readNumbers(coding: Coding, records: Records, recordIds: number[], values: Float64Array): void {
  const line = wholeOf(
    toRange(
      "",
      recordIds.map((record) => [records.cellAt(record)]),
    ),
  );
  coding.unit = unitOf(line);
  try {
    recordIds.forEach((record, i) => (values[record] = numberAt(line, i, coding.unit)));
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    coding.question = numberTextQuestion(textAt(records, recordIds[error.place?.row ?? 0]));
  }
}

/** Puts the numbers of one measure's records into `values`. */
export function code(records: Records, recordIds: number[], values: Float64Array, rules: CodingRules): Coding {
  const { choices } = rules;
  const coding: Coding = { recoded: new Map(), words: [], handling: [] };
  const { recoded, handling } = coding;
  const texts = textsIn(records, recordIds);
  const answers = texts.map(({ text }) => text);
  const isRuledOut = ({ text }: Text): boolean =>
    isListed(choices.missing, text) ||
    (isNonAnswer(text, answers) && ![choices.order, choices.below, choices.above].some((list) => isListed(list, text)));
  const [low, high] = [choices.below, choices.above].map((list) =>
    texts.filter((one) => !isRuledOut(one) && isListed(list, one.text)),
  );
  const unruled = texts.filter((one) => !isRuledOut(one) && !low.includes(one) && !high.includes(one));
  const hasNumbers = recordIds.some((record) => kindOf(records.cellAt(record)) === "number");
  const haveUnits =
    !hasNumbers &&
    unruled.length > 0 &&
    unruled.every(({ cell }) => isQuantity(cell)) &&
    !scaleFor(
      unruled.map(({ text }) => text),
      choices.order,
    );

  const numeric = recordIds.filter(
    (record) => kindOf(records.cellAt(record)) === "number" || (haveUnits && isQuantity(records.cellAt(record))),
  );
  if (numeric.some((record) => typeof records.cellAt(record) !== "number"))
    readNumbers(coding, records, numeric, values);
  else for (const record of numeric) values[record] = (records.cellAt(record) as number) + 0;

  // A blank or FALSE is no code, though JavaScript would take it for 0.
  const missingCodes = (choices.missing ?? [])
    .map((cell) => Number(String(cell).trim() || NaN))
    .filter((one) => numeric.some((record) => values[record] === one));
  for (const cell of [...texts.filter(isRuledOut).map((one) => one.cell), ...missingCodes]) recoded.set(cell, NaN);
  if (recoded.size > 0)
    handling.push(`${inQuotes([...recoded.keys()])} ${recoded.size > 1 ? "were" : "was"} taken as missing.`);
  const numbers = numeric.map((record) => values[record]).filter((value) => !missingCodes.includes(value));
  for (const [end, beyond] of [
    ["low", low],
    ["high", high],
  ] as const) {
    if (beyond.length === 0) continue;
    const text = beyond.map((one) => one.text).join(", ");
    const value = standIn(end, [...numbers, ...limitsIn(text)]);
    for (const { cell } of beyond) recoded.set(cell, value);
    coding.standIns = { ...coding.standIns, [end]: { text, value } };
    handling.push(
      `${inQuotes(beyond.map((one) => one.text))} ranked as tied ${end === "low" ? "below" : "above"} every measured value, with ${rounded(value)} standing in.`,
    );
  }

  const rest = haveUnits ? [] : unruled;
  // Words that give their own numbers, as "5 - Very much" does, may stand among numbers.
  const areWords =
    !rest.some(({ isError }) => isError) &&
    (!hasNumbers || rest.every(({ text }) => labelledLevel(text) !== undefined));
  if (rest.length > 0 && !(areWords && rankWords(coding, rest, rules))) {
    const couldBeScale = areWords && rest.length > 1 && rest.length <= MOST_ORDERED;
    coding.question = couldBeScale
      ? orderQuestion(distinctWords(rest.map(({ text }) => text)))
      : textQuestion([...rest.filter(({ isError }) => isError), ...rest], choices);
  }
  const far = rules.isScreen
    ? undefined
    : farCodes([Float64Array.from(numbers)]).find((one) => !isListed(choices.real, one.code));
  if (far) coding.question ??= codeQuestion(far, choices);
  if (recoded.size === 0) return coding;
  for (const record of recordIds)
    values[record] =
      recoded.get(keyOf(records.cellAt(record))) ?? (missingCodes.includes(values[record]) ? NaN : values[record]);
  return coding;
}
