import type { FormulaError } from "../errors";
import { quoted } from "../wording";
import { isMissing, isNumeric, type Content } from "./content";
import { badCell, contentAt, findCell, type Line } from "./line";
import { quantityOf } from "./quantity";
import { isBlock } from "./range";
import { isCensored, isNonAnswer, isSummaryLabel, looksLikeDatum } from "../vocabulary";

// Why a cell cannot be a value, and the formula that would make it one.

type Text = Extract<Content, { kind: "text" }>;

/** So many cells show whether a line is one of words. */
const LOOK_AHEAD = 1000;

const recodeCall = ({ range }: Line, ...args: string[]): string => `RANKS.RECODE(${[range.name, ...args].join(", ")})`;

function reasonFor(content: Text, line: Line, opening: string, hasNumbers: boolean): string {
  const text = quoted(content.text.replace(/"/g, '""'));
  const asNumber = recodeCall(line, text, "n");
  if (isCensored(content.key))
    return `a result beyond a limit. Rank it at its end of the data with ${asNumber}, where n lies beyond every measured value.`;
  if (isNonAnswer(content.key)) return `${opening} To count it as missing, use ${recodeCall(line, text, '""')}.`;
  if (looksLikeDatum(content.key) || quantityOf(content))
    return `which looks like a result but is not a plain number. Enter it as one, or use ${asNumber} to rank it as n.`;
  if (!hasNumbers) return `${opening} Put a scale's words in order with ${recodeCall(line, '{"Low","Mid","High"}')}.`;
  return `${opening} Use ${asNumber} to rank it as the number n, or "" for n if it means that there is no result.`;
}

/** What else text may be, by its place in its line. */
function otherReading({ key }: Text, line: Line, index: number, hasNumbers: boolean): string {
  if (!hasNumbers) return isBlock(line.range) ? " If these are names, leave them out of the range." : "";
  if (findCell(line, (content) => !isMissing(content)) === index)
    return " If it is a heading, start the range after it.";
  let next = index + 1;
  while (next < line.length && !isNumeric(contentAt(line, next))) next++;
  const isFooter = isSummaryLabel(key) || (next === line.length && !looksLikeDatum(key) && key.includes(" "));
  return isFooter ? " If it is a note or a summary, end the range before it." : "";
}

/** `unit` is the one that the line's values carry. */
export function notANumber(line: Line, index: number, opening = "which is not a number.", unit?: string): FormulaError {
  const content = contentAt(line, index);
  const refuse = (reason: string): FormulaError => badCell(line, index, reason);
  if (content.kind === "error") return refuse("an error. Mend that cell, or make it NA if there is no result.");
  if (content.kind === "boolean") return refuse(`${opening} Use ${recodeCall(line, "{FALSE,TRUE}", "{0,1}")}.`);
  if (content.kind !== "text") return refuse(opening);
  const end = Math.min(line.length, index + LOOK_AHEAD);
  const hasNumbers = findCell(line, (other) => isNumeric(other) || quantityOf(other) !== undefined, end) < end;
  const forAll = unit ? " RANKS.RECODE drops the unit, so wrap every range in it." : "";
  return refuse(
    reasonFor(content, line, opening, hasNumbers) + forAll + otherReading(content, line, index, hasNumbers),
  );
}
