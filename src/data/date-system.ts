import { format, getFormatInfo, isValidFormat } from "numfmt";

// A workbook counts its days from 1900 or from 1904. The dates of a file are moved to 1900 as they are read. Those of an
// open workbook must stay as they are, since they go back into its cells and formulas: their format says how they count.

export const DAYS_FROM_1900_TO_1904 = 1462;
/** In the form of a locale that does not exist, so that whatever reads a format passes over it. */
const FROM_1904 = "[$-1904]";

/** A time of day or a duration is no date: it is the same in both systems. */
export const showsDate = (pattern: string): boolean =>
  isValidFormat(pattern) && getFormatInfo(pattern).type.startsWith("date");

export const countedFrom1904 = (pattern: string): string => FROM_1904 + pattern;

/** A format as Excel knows it. */
export const withoutDateSystem = (pattern: string): string => pattern.replace(FROM_1904, "");

/** What to add to a number with this format, to count it from 1900. */
export const daysTo1900 = (pattern: string): number => (pattern.includes(FROM_1904) ? DAYS_FROM_1900_TO_1904 : 0);

/** A number as its cell shows it. */
export const formatValue = (pattern: string, value: number): string =>
  format(withoutDateSystem(pattern), value + daysTo1900(pattern), { throws: false });
