const DATE = /^(\d{4})([-/])(\d\d?)\2(\d\d?)(?:[T ](.+))?$/;
const TIME = /^(\d{1,4}):([0-5]\d)(?::([0-5]\d)([.,]\d+)?)?(?: ?([ap])m)?$/i;
const DAY = 86_400;
const SERIAL_OF_1970 = 25_569;
/** Excel counts a 29 February 1900, so earlier days do not follow the rule. */
const FIRST_REGULAR_SERIAL = 61;

export interface Formatted {
  value: number;
  numberFormat: string;
}

function parseTime(text: string): Formatted | undefined {
  const match = TIME.exec(text);
  if (!match) return undefined;
  const [, hourText, minutes, seconds, fraction = "", half] = match;
  if (half && Number(hourText) > 12) return undefined;
  const hours = half ? (Number(hourText) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hourText);
  const value = (hours * 3600 + Number(minutes) * 60 + Number(`${seconds ?? 0}${fraction.replace(",", ".")}`)) / DAY;
  const hourFormat = hours > 23 ? "[h]" : hourText.length > 1 && !half ? "hh" : "h";
  const secondFormat = seconds ? `:ss${".000".slice(0, fraction.length)}` : "";
  return { value, numberFormat: `${hourFormat}:mm${secondFormat}${half ? " AM/PM" : ""}` };
}

/** A date with its year first, a time, or both, as Excel's serial number. */
export function parseIsoDate(text: string): Formatted | undefined {
  const match = DATE.exec(text);
  if (!match) return parseTime(text);
  const [year, month, day] = [match[1], match[3], match[4]].map(Number);
  const date = new Date(Date.UTC(year, month - 1, day));
  const serial = date.getTime() / 1000 / DAY + SERIAL_OF_1970;
  if (date.getUTCFullYear() !== year || date.getUTCMonth() !== month - 1 || serial < FIRST_REGULAR_SERIAL)
    return undefined;
  if (!match[5]) return { value: serial, numberFormat: "yyyy-mm-dd" };
  const time = parseTime(match[5].replace(/Z$/, ""));
  if (!time || time.value >= 1) return undefined;
  return { value: serial + time.value, numberFormat: `yyyy-mm-dd ${time.numberFormat}` };
}
