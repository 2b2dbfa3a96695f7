import { isSignificant, pText, roundFairly } from "../p-value";
import { signed } from "./notation";
import { italic, type Rich, rich } from "./rich-text";

/** The manuals of the American Psychological and the American Medical Association. */
export const STYLES = ["APA", "AMA"] as const;
export type Style = (typeof STYLES)[number];

const SMALLEST_P = 0.001;

export const withoutZero = (text: string): string => text.replace(/^(−?)0\./, "$1.");

export const pSymbol = (style: Style): string => (style === "APA" ? "p" : "P");

/** Such as "= .026" or "< .001". APA gives three decimals, and AMA two from .01 up. A bound is rounded up. */
export function pRelation(style: Style, logP: number, alpha: number, isBound = false): string {
  const p = Math.exp(logP);
  const relation = isBound ? "≤" : "=";
  if (isSignificant(p, SMALLEST_P * (1 - 1e-9))) {
    // Under a stricter alpha, "< .001" would not tell which side of it p is on.
    return alpha < SMALLEST_P ? `${relation} ${withoutZero(pText(logP, alpha))}` : `< ${withoutZero(`${SMALLEST_P}`)}`;
  }
  const decimals = style === "AMA" && p >= 0.01 ? 2 : 3;
  const round = (places: number): string =>
    (isBound ? Math.ceil(p * 10 ** places - 1e-9) / 10 ** places : p).toFixed(places);
  const shown = roundFairly(p, alpha, decimals, round);
  if (Number(shown) < 1) return `${relation} ${withoutZero(shown)}`;
  return isBound ? "≤ 1" : `> .${"9".repeat(decimals)}`;
}

export const pClause = (style: Style, logP: number, alpha: number, isBound = false): Rich =>
  rich`${italic(pSymbol(style))} ${pRelation(style, logP, alpha, isBound)}`;

/** For a table's cell, or a figure's column. */
export const pEntry = (style: Style, p: number, alpha: number): string =>
  pRelation(style, Math.log(p), alpha).replace(/^= | /, "");

/** A value that cannot pass 1, for which APA drops the zero. It takes more decimals where two would make it a multiple of `landmark`. */
export function coefficient(style: Style, value: number, landmark = 1): string {
  const size = Math.abs(value);
  const isLandmark = (shown: number): boolean => Number.isInteger(shown / landmark);
  const isFair = (places: number): boolean => isLandmark(size) || !isLandmark(Number(size.toFixed(places)));
  const text = signed(value, size.toFixed([2, 3, 4].find(isFair) ?? 2));
  return style === "APA" ? withoutZero(text) : text;
}

/** A dash between plain numbers, and "to" where it could be taken for a minus or for part of a date. */
export const range = (style: Style, low: string, high: string): string =>
  /^[\d.,:]+$/.test(low + high) ? `${low}${style === "APA" ? "–" : "-"}${high}` : `${low} to ${high}`;

/** What separates the statistics within one bracket. */
export const separator = (style: Style): string => (style === "APA" ? ", " : "; ");
