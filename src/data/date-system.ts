import { getFormatInfo, isValidFormat } from "numfmt";

const DAYS_FROM_1900_TO_1904 = 1462;

/**
 * What to add to a number in a workbook that counts its days from 1904, so that it counts from 1900 as everything here
 * does. Only a date moves: a time of day or a duration is the same in both systems.
 */
export function shiftFrom1904(numberFormat: string): number {
  const isDate = isValidFormat(numberFormat) && getFormatInfo(numberFormat).type.startsWith("date");
  return isDate ? DAYS_FROM_1900_TO_1904 : 0;
}
