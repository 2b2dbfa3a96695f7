import { badCell, contentAt, wholeOf, type Line } from "./line";
import type { DecimalMark, NumberText } from "./number-text";
import { quantityOf } from "./quantity";
import type { CellRange } from "./range";

// All the text in the data of one call has one decimal mark.

/** Beside values as large as this, 1.250 could well be in the thousands. */
const HUNDREDS = 100;

/** What the values show of the mark. */
interface MarkEvidence {
  shown: Record<DecimalMark, number>;
  /** How many texts could be read either way. */
  unsettled: number;
  /** Of the other values. */
  largest: number;
}

interface FormulaCall {
  ranges: readonly CellRange[];
  /** The first mark that a value showed as it was read. */
  mark?: DecimalMark;
  evidence?: MarkEvidence;
  /** For each line, where the lines measure different things, whose sizes say nothing of each other. */
  evidenceByLine?: Map<Line, MarkEvidence>;
}

const calls = new WeakMap<CellRange, FormulaCall>();

export function shareDecimalMark(ranges: readonly CellRange[], areUnlike = false): void {
  const call = { ranges, evidenceByLine: areUnlike ? new Map() : undefined };
  for (const range of ranges) calls.set(range, call);
}

function evidenceIn(lines: readonly Line[]): MarkEvidence {
  const evidence: MarkEvidence = { shown: { ".": 0, ",": 0 }, unsettled: 0, largest: 0 };
  for (const line of lines) {
    for (let index = 0; index < line.length; index++) {
      const content = contentAt(line, index);
      const text = (content.kind === "numberText" ? content : quantityOf(content))?.number;
      const value = content.kind === "number" ? content.value : (text?.value["."] ?? 0);
      if (text?.shows) evidence.shown[text.shows]++;
      if (text && value !== text.value[","]) evidence.unsettled++;
      else evidence.largest = Math.max(evidence.largest, Math.abs(value));
    }
  }
  return evidence;
}

/** The mark by which to read 1.250 or 1,250, if the other values settle it. */
function markFor(
  { value, needsMark }: NumberText,
  { shown, unsettled, largest }: MarkEvidence,
): DecimalMark | undefined {
  const marks = ([".", ","] as const).filter((mark) => shown[mark] > 0);
  if (marks.length === 0) return needsMark || largest >= HUNDREDS ? undefined : ".";
  // One "1,5" among many like "1.125" is more likely a slip than a sign that they are thousands.
  const isThousands = Math.abs(value[marks[0]]) > Math.min(Math.abs(value["."]), Math.abs(value[","]));
  const isSlip = isThousands && unsettled > shown[marks[0]] && largest < HUNDREDS;
  return marks.length === 1 && !isSlip ? marks[0] : undefined;
}

export function numberIn(text: NumberText, line: Line, index: number): number {
  if (!calls.has(line.range)) shareDecimalMark([line.range]);
  const call = calls.get(line.range)!;
  if (text.shows && text.shows !== (call.mark ??= text.shows)) {
    const [shownHere, other] = text.shows === "," ? ["comma", "point"] : ["point", "comma"];
    throw badCell(
      line,
      index,
      `text with a decimal ${shownHere}, where other text has a ${other}. Enter them as numbers.`,
    );
  }
  if (text.value["."] === text.value[","]) return text.value["."] + 0;
  const { shown } = (call.evidence ??= evidenceIn(call.ranges.map(wholeOf)));
  if (call.evidenceByLine && !call.evidenceByLine.has(line)) call.evidenceByLine.set(line, evidenceIn([line]));
  const mark = markFor(text, { ...(call.evidenceByLine?.get(line) ?? call.evidence), shown });
  if (mark) return text.value[mark];
  throw badCell(line, index, "text whose separator could mark thousands or decimals. Enter it as a number.");
}
