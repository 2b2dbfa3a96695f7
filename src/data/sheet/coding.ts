import type { Cell } from "../cell";
import { contentOf } from "../cells/content";
import { farCodes } from "../cells/missing-codes";
import { quantityOf, unitKeyOf } from "../cells/quantity";
import { labelledLevel } from "../vocabulary";
import type { Measure } from "../dataset";
import { listed, rounded } from "../wording";
import type { Column } from "./column";
import { codeDoubt, orderDoubt, textDoubt } from "./guess/cell-doubts";
import type { Doubt, Layout, Recoding } from "./layout";
import { isNoAnswer } from "./levels";
import { sameLabel } from "./rows";
import { standIn } from "./stand-ins";
import { numberIn } from "./table/strip";
import { MOST_TEXTS, type Text, textsIn } from "./texts";
import { inQuotes } from "./words/lists";
import { scaleOf } from "./words/scales";

/** More different words than this are no scale. */
const MOST_ORDERED = 15;

/** How one outcome's words and codes become numbers: the arguments of RANKS.RECODE, and what is to be said of them. */
export interface Coding extends Pick<Measure, "levels" | "standIns"> {
  from: Cell[];
  to: Cell[];
  /** The words that are ranked, lowest first. */
  words: string[];
  handling: string[];
  doubt?: Doubt;
}

export const noCoding = (): Coding => ({ from: [], to: [], words: [], handling: [] });

function recode({ from, to }: Coding, cells: Cell[], value: Cell): void {
  from.push(...cells);
  to.push(...cells.map(() => value));
}

function rankAtEnd(coding: Coding, end: "low" | "high", cells: Cell[], numbers: number[]): void {
  if (cells.length === 0) return;
  const value = standIn(end, numbers, cells);
  recode(coding, cells, value);
  coding.standIns = { ...coding.standIns, [end]: { text: cells.join(", "), value } };
  const side = end === "low" ? "below" : "above";
  coding.handling.push(
    `${inQuotes(cells)} ranked as tied ${side} every measured value, with ${rounded(value)} standing in.`,
  );
}

/** Ranks words in the user's order, or on a common scale. Says whether it could. */
function rankWords(coding: Coding, words: Text[], order: string[]): boolean {
  const places = words.map(({ text }) => 1 + order.findIndex((word) => sameLabel(word, text)));
  const scale = places.includes(0) ? scaleOf(words.map(({ text }) => text)) : { values: places, levels: order };
  if (!scale) return false;
  const ranked = words.map((word, i) => ({ ...word, value: scale.values[i] })).sort((a, b) => a.value - b.value);
  for (const { cell, value } of ranked) recode(coding, [cell], value);
  coding.words = ranked.map(({ text }) => text);
  coding.levels = scale.levels;
  const areNumbered = ranked.every(({ text, value }) => text.includes(String(value)));
  const key = listed(
    ranked.map(({ text, value }) => `${text} = ${value}`),
    "and",
  );
  coding.handling.push(areNumbered ? "Words were ranked by the numbers in them." : `Words were ranked as ${key}.`);
  return true;
}

function haveOneUnit(words: Text[]): boolean {
  const units = words.map(({ cell }) => quantityOf(contentOf(cell))?.unit);
  return units.every((unit) => unit !== undefined && unitKeyOf(unit) === unitKeyOf(units[0]!));
}

/** Ranks the texts that no choice has settled, or else asks about them. */
function settleTexts(
  coding: Coding,
  texts: Text[],
  hasNumbers: boolean,
  { order, recodings }: Layout,
): Doubt | undefined {
  const error = texts.find(({ kind }) => kind === "error");
  if (error) return textDoubt([error], recodings);
  // Words that give their own numbers, as "5 - Very much" does, may stand among numbers.
  const areWords = !hasNumbers || texts.every(({ text }) => labelledLevel(text) !== undefined);
  // The reader takes "2 days" and "3 days" as they are.
  if (texts.length === 0 || (areWords && (rankWords(coding, texts, order) || haveOneUnit(texts)))) return undefined;
  return areWords && texts.length > 1 && texts.length <= MOST_ORDERED ? orderDoubt(texts) : textDoubt(texts, recodings);
}

/** The coding of the columns of one outcome. `isScreen` says that it is one of so many that 99 will occur by chance. */
export function codingOf(
  columns: Column[],
  linesOf: (column: Column) => number[],
  layout: Layout,
  isScreen: boolean,
): Coding {
  const coding = noCoding();
  const texts = textsIn(columns, linesOf);
  if (isScreen && texts.length === 0) return coding;
  const all = columns.flatMap((column) => linesOf(column).map((line) => numberIn(column.cells[line])));
  const codes = isScreen ? [] : farCodes([Float64Array.from(all)]);
  const choiceFor = (cell: Cell): Recoding["as"] | undefined =>
    layout.recodings.find((own) => sameLabel(own.cell, cell))?.as;
  const cellsTo = (as: Recoding["as"]): Cell[] =>
    [...texts.map(({ cell }) => cell), ...codes.map(({ code }) => code)].filter((cell) => choiceFor(cell) === as);

  const missing = [
    ...cellsTo("missing"),
    ...texts.filter((text) => !choiceFor(text.cell) && isNoAnswer(text)).map(({ cell }) => cell),
  ];
  recode(coding, missing, "");
  if (missing.length > 0)
    coding.handling.push(`${inQuotes(missing)} ${missing.length > 1 ? "were" : "was"} taken as missing.`);
  const numbers = all.filter((value) => !Number.isNaN(value) && !missing.includes(value));
  for (const end of ["low", "high"] as const) rankAtEnd(coding, end, cellsTo(end), numbers);
  const code = codes.find((own) => !choiceFor(own.code));
  const rest = texts.filter(({ cell }) => !coding.from.includes(cell));
  coding.doubt = settleTexts(coding, rest, numbers.length > 0, layout) ?? (code && codeDoubt(code, layout.recodings));

  // RANKS.RECODE refuses any text that it is not told of, even in a group that is not in use.
  if (coding.from.length === 0) return coding;
  for (const { cell, kind } of columns.flatMap((column) => column.texts).slice(0, MOST_TEXTS)) {
    const isKnown = [...coding.from, ...rest.map((text) => text.cell)].some((own) => sameLabel(own, cell));
    if (kind !== "error" && !isKnown) recode(coding, [cell], "");
  }
  return coding;
}
