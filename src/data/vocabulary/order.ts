import { MOST_GROUPS } from "../limits";
import { TIME_UNITS } from "./headings";
import * as languages from "./languages";
import { entriesOf, fromLanguages, isOneOf, means, mentions, tokensOf } from "./lexicon";
import { isControl, isTimeUnit, nameKind } from "./names";
import { scaleOf } from "./scales";
import { keyOfWords, plainWords } from "./words";

const SECONDS = [1, 60, 3600, 86_400, 604_800, 2_629_800, 31_557_600];
const PREFIXES: Record<string, number> = { k: 3, c: -2, m: -3, µ: -6, μ: -6, u: -6, n: -9, p: -12, мк: -6, м: -3 };
const AMOUNT = /^(\D*?)((?:\d[\d.,]*)?\d(?:e[-+]?\d+)?)(\D*(?:-1|[23])?)$/i;
const METRIC = /^\s*(мк|[kcmµμunpм])?(g|l|mol|m|gy|г|л)(?!\p{L})(.*)$/iu;

/** A name with one number in it. Amounts can be compared where the `rest` of their names is the same. */
interface Amount {
  value: number;
  rest: string;
  /** It is a bare number, or it has a unit, or it is a time, a dose or a grade. */
  isQuantity: boolean;
}

/** 1,250 is over a thousand, unless another name shows a decimal comma. 1,000 and 1.000 always are. */
function plainDigits(digits: string, hasDecimalComma: boolean): string {
  const isGrouped = (hasDecimalComma ? /^[1-9]\d{0,2}(?:[.,]000)+$/ : /^[1-9]\d{0,2}(?:,\d{3}|\.000)+$/).test(digits);
  return isGrouped ? digits.replace(/\D/g, "") : digits.replace(",", ".");
}

function amountOf(name: string, hasDecimalComma: boolean): Amount | undefined {
  const [, opening, digits, ending] = AMOUNT.exec(name.trim()) ?? [];
  if (!digits) return undefined;
  const plain = plainDigits(digits, hasDecimalComma);
  const number = /(?:^| )[-−]$/.test(opening) ? -plain : Number(/(?:^| )\.$/.test(opening) ? `.${plain}` : plain);
  const tokens = tokensOf(`${opening} ${ending}`).filter((token) => !means(token, "filler"));
  const unit = tokens.find(isTimeUnit);
  const metric = METRIC.exec(ending);
  if (metric) {
    const [, prefix = "", base, per] = metric;
    const value = number * 10 ** (PREFIXES[prefix.toLowerCase()] ?? 0);
    return { value, rest: plainWords(`${opening} ${base} ${per}`), isQuantity: true };
  }
  const parts = /^\s*pp([mb])$/i.exec(ending);
  if (parts) return { value: /m/i.test(parts[1]) ? 1000 * number : number, rest: `${opening} ppb`, isQuantity: true };
  if (unit && nameKind(name) !== "individual") {
    const value = number * SECONDS[TIME_UNITS.findIndex((timeUnit) => means(unit, timeUnit))];
    const others = tokens.filter((token) => token !== unit && !means(token, "after", "followUp"));
    return { value, rest: `time ${keyOfWords(others)}`, isQuantity: true };
  }
  const isSeries = /^(?:time|occasion)$/.test(nameKind(name) ?? "") || mentions(opening, "dose", "grade");
  const rest = keyOfWords(tokens).replace(/s$|^(?:st|nd|rd|th)\b/, "");
  return { value: number, rest, isQuantity: isSeries || !/\p{L}/u.test(opening) || ending.length > 1 };
}

/** The names without their sizes, "(n = 4)", and the numbers that all share: "IL-6 10 ng" as "IL- 10 ng". */
function withOneNumber(names: readonly string[]): string[] {
  const parts = names.map((name) => name.replace(/\(n ?= ?\d+\)/i, "").split(/(\d[\d.,]*(?:e[-+]?\d+)?)/i));
  const isShared = (at: number): boolean => at % 2 === 1 && parts.every((pieces) => pieces[at] === parts[0][at]);
  return parts.map((pieces) => pieces.filter((_, at) => pieces.length < 5 || !isShared(at)).join(""));
}

function amountsOf(names: readonly string[], anyNumbers: boolean): number[] | undefined {
  if (names.every((name) => /^\d{4}-\d\d(?:-\d\d)?$/.test(name))) return names.map(Date.parse);
  const hasDecimalComma = names.some((name) => /\b0,\d|\d,\d\d?(?!\d)/.test(name));
  const amounts = withOneNumber(names).map((name) => amountOf(name, hasDecimalComma));
  // Nothing is nothing in any unit.
  const telling = amounts.filter((amount) => amount?.value !== 0);
  const isAlike = telling.every(
    (amount) => amount && amount.rest === telling[0]!.rest && (anyNumbers || amount.isQuantity),
  );
  return isAlike ? amounts.map((amount) => amount!.value) : undefined;
}

const monthNumbers = fromLanguages(
  languages,
  (all) =>
    new Map(
      all.flatMap(({ months = "" }) =>
        months.split(/\s+/).flatMap((month, i) => entriesOf(month).map((name) => [plainWords(name), i] as const)),
      ),
    ),
);

/** Months may run over the new year: where they are listed so, or where that makes them a short run. */
function monthsOf(names: readonly string[]): number[] | undefined {
  const months = names.map((name) => monthNumbers().get(plainWords(name)) ?? NaN);
  if (months.some(Number.isNaN)) return undefined;
  const since = (first: number): number[] => months.map((month) => (month - first + 12) % 12);
  const spanFrom = (first: number): number => Math.max(...since(first));
  const isShort = (first: number): boolean => spanFrom(first) < spanFrom(Math.min(...months)) / 2;
  const isListedInTurn = months.length > 3 && since(months[0]).every((month, i, all) => !(month < all[i - 1]));
  return since(isListedInTurn ? months[0] : (months.find(isShort) ?? 0));
}

const STAGES = ["before", "during", "after", "followUp"] as const;

function stagesOf(names: readonly string[]): number[] | undefined {
  const stages = names.map((name) => STAGES.findIndex((stage) => mentions(name, stage)));
  return stages.includes(-1) ? undefined : stages;
}

/** "Low dose" as "Low". */
const withoutDose = (name: string): string =>
  tokensOf(name)
    .filter((token) => means(token, "dose") || (means(token, "cohort") && !/\d/.test(name)))
    .reduceRight((text, { start, end }) => text.slice(0, start) + text.slice(end), name)
    .replace(/^[\s_]+|[\s_-]+$/g, "") || name;

/**
 * Each name's place, from 0, where the names have an order of their own, with Control or Baseline first. With
 * `anyNumbers`, so have Group 1 and Group 2.
 */
export function naturalOrder(names: readonly string[], { anyNumbers = false } = {}): number[] | undefined {
  if (names.length < 2 || names.length > MOST_GROUPS) return undefined;
  const sizesOf = (some: readonly string[]): number[] | undefined =>
    [amountsOf(some, anyNumbers), stagesOf(some), monthsOf(some), scaleOf(some.map(withoutDose))?.values].find(
      (sizes) =>
        sizes && !sizes.some(Number.isNaN) && new Set(sizes.map((size) => size.toPrecision(12))).size === some.length,
    );
  const starts = names.filter((name) => isControl(name) || mentions(name, "before") || isOneOf(name, "nothing"));
  const others = names.filter((name) => !starts.includes(name));
  const whole = sizesOf(names);
  const sizes = whole ?? (starts.length === 1 ? sizesOf(others) : undefined);
  if (!sizes) return undefined;
  const placeOf = (size: number): number => sizes.filter((other) => other < size).length;
  if (whole) return whole.map(placeOf);
  return names.map((name) => (name === starts[0] ? 0 : 1 + placeOf(sizes[others.indexOf(name)])));
}
