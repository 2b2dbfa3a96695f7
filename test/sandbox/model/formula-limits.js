import { fail } from "./failure.js";

const TEXT = /"(?:[^"]|"")*"|'(?:[^']|'')*'/g;
const CONSTANT = /^\s*(""|-?[\d.]+(E[-+]?\d+)?|TRUE|FALSE|#[A-Z/0]+[!?]?)\s*$/i;
const TEXT_OR_DECIMAL = new RegExp(`${TEXT.source}|(?<![\\w.$])(\\d+\\.?\\d*)`, "g");

/** Excel keeps the first 15 digits that count, and makes zeros of the rest. */
function cutTo15Digits(number) {
  let count = 0;
  return number.replace(/\d/g, (digit) => ((count += count > 0 || digit !== "0") > 15 ? "0" : digit));
}

/** A formula as Excel would take it. Univer has none of these limits. */
export function withinLimits(formula) {
  const refuse = (why) => fail("InvalidArgument", `Excel would refuse this formula: ${why}.`);
  if (formula.length > 8192) refuse("it has over 8,192 characters");
  if (formula.match(TEXT)?.some((text) => text.replaceAll('""', '"').length > 255 + 2))
    refuse("it holds a text of over 255 characters");
  const arrays = formula.replace(TEXT, '""').match(/(?<=\{)[^}]*/g) ?? [];
  if (!arrays.every((array) => array.split(/[,;]/).every((item) => CONSTANT.test(item))))
    refuse("an array constant holds an expression");
  return formula.replace(TEXT_OR_DECIMAL, (token, number) => (number ? cutTo15Digits(number) : token));
}
