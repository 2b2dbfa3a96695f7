import { contentOf } from "../../data/cells/content";
import { quantityOf, unitKeyOf } from "../../data/cells/quantity";
import type { Measure } from "../../data/dataset";
import { daysTo1900 } from "../../data/date-system";
import { numberIn } from "../arguments/kinds";
import { cellFormatOf, type TimeFormat } from "../write-up/cell-format";
import { SECONDS_A_DAY } from "../write-up/notation";

// A value to test is typed as the cells show theirs. A bare 2 beside times or percentages would mean two days or 200%.

export interface TypedValue {
  /** Undefined where the text is not such a value. */
  value?: number;
  allowed: string;
}

const TIME = /^(-?)(\d+):([0-5]\d(?:\.\d+)?)(?::([0-5]\d(?:\.\d+)?))? ?(?:([ap])\.?m\.?)?$/i;
/** Excel's number for 1 January 1970. */
const UNIX_EPOCH = 25_569;

function timeIn(text: string, { hasHours }: TimeFormat): number | undefined {
  const [, sign, first, second, third, half] = TIME.exec(text) ?? [];
  if (first === undefined) return undefined;
  const lead = half ? (Number(first) % 12) + (/p/i.test(half) ? 12 : 0) : Number(first);
  const units = 60 * lead + Number(second);
  const seconds = hasHours || third || half ? 60 * units + Number(third ?? 0) : units;
  return ((sign ? -1 : 1) * seconds) / SECONDS_A_DAY;
}

/** Only year first, since 03/04 is two dates. */
function dateIn(text: string, pattern: string): number | undefined {
  const time = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
  const isReal = !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
  return isReal ? time / (1000 * SECONDS_A_DAY) + UNIX_EPOCH - daysTo1900(pattern) : undefined;
}

/** `isDifference` where the value is a difference of two cells, and not one of theirs. */
export function typedValue(typed: string, measure: Measure, isDifference: boolean): TypedValue {
  const [text, cell] = [typed.trim().replace("−", "-"), cellFormatOf(measure)];
  const content = contentOf(text);
  const number = numberIn(content);
  const zero = number === 0 ? 0 : undefined;
  if (measure.levels && !isDifference) {
    const place = measure.levels.findIndex((level) => level.toLowerCase() === text.toLowerCase());
    const allowed = `a level, such as ${measure.levels[measure.levels.length >> 1]}, or its place from 1 to ${measure.levels.length}`;
    return { value: place >= 0 ? place + 1 : number, allowed };
  }
  if (cell.kind === "time") {
    const allowed = `a time in ${cell.hasHours ? "hours and minutes" : "minutes and seconds"}, such as 2:30`;
    return { value: zero ?? timeIn(text, cell), allowed };
  }
  if (cell.kind === "date") {
    if (isDifference) return { value: number, allowed: "a number of days" };
    return { value: dateIn(text, cell.pattern), allowed: "a date with the year first, such as 2024-03-31" };
  }
  if (cell.isPercent) return { value: text.endsWith("%") ? number : zero, allowed: "a percentage, such as 50%" };
  const quantity = quantityOf(content);
  const units = [measure.unit ?? "", cell.prefix, cell.suffix].map(unitKeyOf);
  const hasOwnUnit = quantity && !quantity.number.needsMark && units.includes(unitKeyOf(quantity.unit));
  // Under a heading such as "Yield (%)", 50% is 50.
  const plain = measure.unit === "%" ? numberIn(contentOf(text.replace(/%$/, ""))) : number;
  return { value: hasOwnUnit ? quantity.number.value["."] : plain, allowed: "a number" };
}
