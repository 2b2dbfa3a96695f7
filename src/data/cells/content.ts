import type { InputCell } from "../cell";
import { quoted } from "../wording";
import { normalise, parseNumberText, type NumberText } from "./number-text";
import { isMissingMark, looksLikeDatum } from "../vocabulary";

/** What one cell holds. `shown` quotes it as Excel shows it; `key` is its text without case or spare spaces. */
export type Content =
  | { kind: "blank" }
  | { kind: "number"; value: number }
  | { kind: "missing"; text: string; key: string; shown: string }
  | { kind: "numberText"; number: NumberText; text: string; shown: string }
  | { kind: "text"; text: string; key: string; shown: string }
  | { kind: "boolean"; value: boolean; key: string; shown: string }
  | { kind: "error"; shown: string };

const BLANK: Content = { kind: "blank" };
const MISSING_MARKS = new Set(["na", "n/a", "n.a.", "nan", "null", "<null>", "<na>", ".", "?", "-"]);
const ERROR_TEXT = /^#(?:N\/A|NAME\?|GETTING_DATA|[A-Z][A-Z/0_]+!)$/;

function textContent(raw: string): Content {
  const text = normalise(raw);
  if (text === "") return BLANK;
  const shown = quoted(raw.trim());
  const number = parseNumberText(text);
  if (number) return { kind: "numberText", number, text, shown };
  if (ERROR_TEXT.test(text)) return { kind: "error", shown: text };
  const key = text.normalize("NFC").toLowerCase().replace(/ {2,}/g, " ");
  return { kind: MISSING_MARKS.has(key) || isMissingMark(key) ? "missing" : "text", text: raw.trim(), key, shown };
}

export function contentOf(cell: InputCell): Content {
  if (cell === null || cell === undefined) return BLANK;
  if (typeof cell === "number")
    return Number.isFinite(cell) ? { kind: "number", value: cell + 0 } : { kind: "error", shown: "#NUM!" };
  if (typeof cell === "string") return textContent(cell);
  if (typeof cell === "boolean")
    return { kind: "boolean", value: cell, key: String(cell), shown: cell ? "TRUE" : "FALSE" };
  const { type, basicValue } = cell;
  if (type === "Empty") return BLANK;
  if (type === "Error")
    return { kind: "error", shown: typeof basicValue === "string" ? basicValue.slice(0, 40) : "#VALUE!" };
  const isBasic = ["number", "string", "boolean"].includes(typeof basicValue);
  return isBasic ? contentOf(basicValue) : { kind: "error", shown: "#VALUE!" };
}

export const isNumeric = ({ kind }: Content): boolean => kind === "number" || kind === "numberText";

/** Its number, with a point as the decimal mark in doubt; NaN for any other cell. */
export function roughNumber(content: Content): number {
  if (content.kind === "number") return content.value;
  return content.kind === "numberText" ? content.number.value["."] : NaN;
}

export const isMissing = ({ kind }: Content): boolean => kind === "blank" || kind === "missing";

/** Its text, if it could be a heading. */
export const headingText = (content: Content): string | undefined =>
  content.kind === "text" && !looksLikeDatum(content.key) ? content.text : undefined;

export const shownAs = (content: Content): string =>
  content.kind === "blank" ? "an empty cell" : content.kind === "number" ? String(content.value) : content.shown;

/** What a category is matched by; undefined for a cell that cannot be one. */
export function keyOf(content: Content): string | undefined {
  if (content.kind === "number") return content.value.toPrecision(15);
  if (content.kind === "numberText")
    return content.number.needsMark ? content.shown : content.number.value["."].toPrecision(15);
  return "key" in content ? content.key : undefined;
}

/** What a group's label is matched by. The text "1" matches the number, but the codes "1.1" and "1.10" stay apart. */
export const labelKeyOf = (content: Content): string | undefined =>
  content.kind === "numberText" && content.text !== String(content.number.value["."])
    ? `"${content.text}"`
    : keyOf(content);
