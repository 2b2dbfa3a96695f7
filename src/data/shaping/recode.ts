import type { Cell, Grid } from "../cell";
import { contentOf, isMissing, isNumeric, keyOf, labelKeyOf, roughNumber, type Content } from "../cells/content";
import { checkHeadings } from "../cells/headings";
import { cellOf, textOf } from "../cells/labels";
import { badCell, contentAt, findAcross, hasCell, linesOf, wholeOf, type Line } from "../cells/line";
import { levelsOf, pickSpelling } from "../cells/match-labels";
import { isValueIn, scanLine, unitOf } from "../cells/numbers";
import { quantityOf } from "../cells/quantity";
import type { CellRange } from "../cells/range";
import { badInput } from "../errors";
import { checkSpillSize } from "../limits";
import { hasNumbers } from "../samples";
import { censoredEnd, isCensored, labelledLevel, mayBeResult } from "../vocabulary";
import { counted } from "../wording";

/** The entries of `from` by their keys. Only genotypes share one. */
type Codes = Map<string | undefined, { content: Content; code: Cell }[]>;

const QUESTION = /^(?:q|question|item) ?\d|\w \w.*[?:]$/;

function readCodes(from: Line, to: Line | null): Codes {
  if (to && to.length !== 1 && to.length !== from.length) {
    throw badInput(
      `from has ${counted(from.length, "cell")} and to has ${to.length}. In to, give one value for all, or one for each.`,
    );
  }
  const codes: Codes = new Map();
  const contents = Array.from({ length: from.length }, (_, index) => contentAt(from, index));
  const { levelOf } = levelsOf(
    contents,
    contents.map(() => Infinity),
  );
  const byLevel: Cell[] = [];
  for (let index = 0; index < from.length; index++) {
    const content = contents[index];
    if (content.kind === "blank") continue;
    if (content.kind === "error") throw badCell(from, index, "an error, which no cell can match. Mend that cell.");
    if (!to && isNumeric(content)) {
      throw badCell(from, index, 'a number, so to must say what it becomes. To count it as missing, give "" as to.');
    }
    const code = to ? codeAt(to, Math.min(index, to.length - 1)) : byLevel.length + 1;
    const key = labelKeyOf(content);
    if ((byLevel[levelOf[index]] ??= code) !== code)
      throw badCell(from, index, "for the second time. List each entry once.");
    codes.set(key, [...(codes.get(key) ?? []), { content, code }]);
  }
  if (codes.size === 0) throw badInput('from is empty. List the entries to replace, such as {"Low","Mid","High"}.');
  return codes;
}

function codeAt(to: Line, index: number): Cell {
  const content = contentAt(to, index);
  if (content.kind === "error") throw badCell(to, index, 'an error. Give a number, or "" for a missing value.');
  return isMissing(content) ? "" : cellOf(content);
}

const notListed = (line: Line, index: number): Error =>
  badCell(line, index, 'which is not in from. Add it there; to count it as missing, give "" as its entry of to.');

/** `start` is where the headings end. */
function recodeLine(
  line: Line,
  start: number,
  codeOf: (content: Content) => Cell | undefined,
  isAlone: boolean,
): Cell[] {
  // A scale repeats a few words many times.
  const known = new Map<unknown, Cell>();
  const coded = Array.from({ length: line.length }, (_, index) => {
    const cell = line.cellAt(index);
    const code = known.get(cell) ?? codeOf(contentOf(cell));
    if (code !== undefined) known.set(cell, code);
    return code;
  });
  const rest: Line = { ...line, cellAt: (index) => (coded[index] === undefined ? line.cellAt(index) : null) };
  const unit = unitOf(rest);
  const cells = coded.map((code, index): Cell => {
    const content = code === undefined ? contentAt(line, index) : undefined;
    const isWord = content?.kind === "boolean" || (content?.kind === "text" && !(unit && quantityOf(content)));
    if (index >= start && isWord) throw notListed(line, index);
    return code ?? (isMissing(content!) ? "" : cellOf(content!));
  });
  // A number stored as text stays so, for the formula around this one to judge.
  const isRead = (index: number): boolean => contentAt(rest, index).kind !== "numberText";
  const read = scanLine(rest, start, unit, isRead);
  // Over a scale in words, a second text next to the data is as likely an answer as a heading, unless it is a question.
  const [above, last] = read.headings.slice(-2);
  const isNextToData = last && above.index + 1 === last.index && last.index + 1 === start;
  if (isNextToData && isAlone && !hasNumbers(read) && !QUESTION.test(last.key)) throw notListed(line, last.index);
  checkHeadings({
    ...read,
    cells: Float64Array.from(cells, (cell) => (typeof cell === "number" ? cell : NaN)),
    unit: undefined,
  });
  return unit ? cells.map((cell, index) => (Number.isNaN(read.cells[index]) ? cell : read.cells[index])) : cells;
}

/**
 * Where only a scale's ends are words, their places in `from` are not their numbers. Stored reports leave `to` out for
 * words that give their own places, and for one result such as <2 that 1 ranks below all the rest.
 */
function checkPlaces(line: Line, cells: Cell[], words: string[]): void {
  const last = words.length;
  const index = cells.findIndex((cell) => roughNumber(contentOf(cell)) > last);
  if (index < 0 || words.every((word, i) => labelledLevel(word) === i + 1)) return;
  const mayBeLowest = (isCensored(words[0]) || mayBeResult(words[0])) && censoredEnd(words[0]) !== "high";
  if (last === 1 && mayBeLowest && !hasCell(line, (content) => roughNumber(content) <= 1)) return;
  const remedy =
    'In to, give the number that each word stands for, such as {1,5}, and "" for a code that means missing.';
  throw badCell(line, index, `but the words in from would become only 1 to ${last}. ${remedy}`);
}

/** RANKS.RECODE: the values in the same shape, with each entry of `from` replaced by its entry of `to`, or by its place. */
export function recode(values: CellRange, from: CellRange, to: CellRange | null): Grid {
  checkSpillSize(values.size);
  const codes = readCodes(wholeOf(from), to && wholeOf(to));
  const codeOf = (content: Content): Cell | undefined => {
    const alike = codes.get(labelKeyOf(content)) ?? codes.get(keyOf(content));
    return alike && pickSpelling(alike, content, (entry) => entry.content)?.code;
  };
  const lines = linesOf(values);
  if (lines.length === 0 || values.size === 0) throw badInput(`${values.name} is empty. Select the cells to recode.`);
  const isValue = isValueIn(lines.length === 1 ? unitOf(lines[0]) : undefined);
  const start = findAcross(lines, (content) => codeOf(content) !== undefined || isValue(content));
  const recoded = lines.map((line) =>
    recodeLine(line, start === line.length ? Math.min(start, 1) : start, codeOf, lines.length === 1),
  );
  const words = [...codes.values()].flat().map(({ content }) => textOf(content));
  if (!to) lines.forEach((line, i) => checkPlaces(line, recoded[i], words));
  return values.rows.length === 1 ? recoded : recoded[0].map((_, row) => recoded.map((column) => column[row]));
}
