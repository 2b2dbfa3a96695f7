import { format } from "numfmt";
import type { Measure } from "../../data/dataset";
import { formatValue } from "../../data/date-system";
import { cellFormatOf, type NumberFormat, type TimeFormat } from "./cell-format";

/** How a set of values that stand together, such as a median and its quartiles, is written. */
export interface Notation {
  /** Without the unit. */
  show: (value: number) => string;
  unit?: string;
  /** The format that shows a value alike in a cell. */
  numberFormat: (value: number) => string;
}

export const SECONDS_A_DAY = 86_400;
const FINEST_TIME = 4;
/** Numbers outside this range are written with an exponent. */
const [SMALLEST_PLAIN, LARGEST_PLAIN] = [1e-5, 1e15];
/** From here, thousands are set apart even where the cells do not do so. */
const LEAST_GROUPED = 10_000;

export const withUnit = (text: string, unit?: string): string =>
  unit ? `${text}${unit === "%" ? "" : " "}${unit}` : text;

/** With a true minus sign, and none on what rounds to zero. */
export const signed = (value: number, size: string): string => (value < 0 && /[1-9]/.test(size) ? `−${size}` : size);

const decimalsFor = (size: number, digits: number): number =>
  size > 0 ? Math.max(0, digits - 1 - Math.floor(Math.log10(size) + 1e-9)) : 0;

/** The fewest decimals, up to `most`, that show every value in full. */
function decimalsIn(sizes: number[], most: number): number {
  const isEnough = (decimals: number): boolean =>
    sizes.every((size) => Math.round(size * 10 ** most) % 10 ** (most - decimals) === 0);
  let decimals = 0;
  while (!isEnough(decimals)) decimals++;
  return decimals;
}

/** Three digits of the largest value and two of the spread. A small value takes more, so as to keep two of its own. */
function numberNotation(cell: NumberFormat, values: number[], unit?: string): Notation {
  const scale = cell.isPercent ? 100 : 1;
  const sizes = values.map((value) => Math.abs(scale * value));
  const largest = Math.max(0, ...sizes);
  if (cell.isScientific || largest >= LARGEST_PLAIN || (largest > 0 && largest < SMALLEST_PLAIN)) {
    const show = (value: number): string =>
      value === 0 ? "0" : (scale * value).toExponential(2).replace("+", "").replaceAll("-", "−");
    return { show, unit, numberFormat: () => "0.00E+00" };
  }

  const spread = scale * (Math.max(...values) - Math.min(...values));
  const wanted = Math.max(decimalsFor(largest, 3), spread > 1e-12 * largest ? decimalsFor(spread, 2) : 0);
  const shared = Math.max(cell.decimals, decimalsIn(sizes, wanted));
  const digits = (decimals: number): string =>
    (cell.isGrouped || largest >= LEAST_GROUPED ? "#,##0" : "0") + (decimals > 0 ? `.${"0".repeat(decimals)}` : "");
  const decimalsOf = (size: number): number => Math.max(shared, decimalsIn([size], Math.min(12, decimalsFor(size, 2))));
  const prefix = cell.prefix && `"${cell.prefix.replaceAll('"', "")}"`;
  return {
    show(value) {
      const size = Math.abs(scale * value);
      return signed(value, cell.prefix + format(digits(decimalsOf(size)), size));
    },
    unit,
    numberFormat: (value) => prefix + digits(decimalsOf(Math.abs(scale * value))) + (cell.isPercent ? "%" : ""),
  };
}

/** As time elapsed, which may be negative or pass the hour, and finer than the cells where they would show a zero. */
function durationNotation({ hasHours, fineness: ofCells }: TimeFormat, values: number[]): Notation {
  function patternOf(fineness: number): string {
    const seconds = fineness === 0 ? "" : `:ss${fineness > 1 ? `.${"0".repeat(fineness - 1)}` : ""}`;
    return (hasHours ? "[h]:mm" : "[m]") + seconds;
  }
  const sizeText = (value: number, fineness: number): string => format(patternOf(fineness), Math.abs(value));
  const isZero = (value: number, fineness: number): boolean => !/[1-9]/.test(sizeText(value, fineness));
  let fineness = hasHours ? ofCells : Math.max(1, ofCells);
  while (values.some((value) => isZero(value, fineness) && !isZero(value, FINEST_TIME))) fineness++;
  return {
    show: (value) => signed(value, sizeText(value, fineness)),
    unit: (hasHours ? "h:min" : "min") + (fineness > 0 ? ":s" : ""),
    numberFormat: () => patternOf(fineness),
  };
}

/** The result, such as "<0.5", that a value stands in for. */
export const standInText = ({ standIns }: Measure, value: number): string | undefined =>
  Object.values(standIns ?? {}).find((standIn) => standIn.value === value)?.text;

/** For values on the measure's own scale. */
export function notationOf(measure: Measure, values: number[]): Notation {
  const cell = cellFormatOf(measure);

  const measured = values.filter((value) => standInText(measure, value) === undefined);

  function ofNumbers(): Notation {
    if (cell.kind === "number")
      return numberNotation(cell, measured, cell.isPercent ? "%" : (measure.unit ?? (cell.suffix || undefined)));
    if (cell.kind === "time" && !cell.isClock) return durationNotation(cell, measured);
    return { show: (value) => formatValue(cell.pattern, value), numberFormat: () => cell.pattern };
  }
  const notation = ofNumbers();
  return { ...notation, show: (value) => standInText(measure, value) ?? notation.show(value) };
}

/** For differences: those of dates are days, those of times of day are durations, and those of percentages are points. */
export function differenceNotationOf(measure: Measure, values: number[]): Notation {
  const cell = cellFormatOf(measure);
  if (cell.kind === "date") return notationOf({ unit: "days" }, values);
  if (cell.kind === "time") return durationNotation(cell, values);
  const notation = notationOf({ ...measure, standIns: undefined }, values);
  return notation.unit === "%" ? { ...notation, unit: "percentage points" } : notation;
}
