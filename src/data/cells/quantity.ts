import type { Content } from "./content";
import { normalise, parseNumberText, type NumberText } from "./number-text";

/** Text that is a number with a unit or a currency sign: 137.4 cm, $5, -£2.50, 37 °C. */
interface Quantity {
  number: NumberText;
  unit: string;
}

const LONGEST = 60;
const SIGN_FIRST = /^([-+]?) ?([A-Z]{0,3}\p{Sc}|[A-Z]{3} |(?:[Kk]r|Rs|Rp|RM|Fr)\.?) ?([-+]?[\d.,][\d.,' ]*)$/u;
const UNIT_LAST =
  /^([-+]?[\d.,' ]*\d(?:[eE][-+]?\d+)?) ?((?:[\p{L}\p{Sc}°‰"″]|\/\p{L})[\p{L}\p{Sc}°²³⁻¹./·^ ]{0,14}(?:-?[123])?)$/u;

export function quantityOf(content: Content): Quantity | undefined {
  if (content.kind !== "text" || content.text.length > LONGEST) return undefined;
  const text = normalise(content.text);
  const [before, after] = [SIGN_FIRST.exec(text), UNIT_LAST.exec(text)];
  const [digits, unit] = before ? [before[1] + before[3], before[2]] : (after?.slice(1) ?? []);
  const number = digits === undefined ? undefined : parseNumberText(digits.trim());
  return number && { number, unit: unit.trim() };
}

/** Case, spaces and a plural do not make another unit, except that M is mega and m is milli. */
export function unitKeyOf(unit: string): string {
  const key = unit.normalize("NFKC").replace(/[ .]/g, "");
  return (
    (key[0] === "M" && key.length < 4 ? "M" : "") +
    key
      .toLowerCase()
      .replace(/(..)s$/, "$1")
      .replace("μ", "u")
  );
}
