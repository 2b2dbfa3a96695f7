import { isOneOf, means, mentions, tokensOf } from "./lexicon";
import { withoutAside } from "./words";

const LONGEST = 40;

export const isTotalLabel = (text: string): boolean => isOneOf(withoutAside(text), "total");

/** The whole label is a summary's, and could hardly be anyone's initials. */
export const isPlainSummaryLabel = (text: string): boolean =>
  !/\d$/.test(text) && isOneOf(withoutAside(text), "total", "summary", "average");

/** The whole label is a summary's, though it can be a name too: SD is also a strain of rat. */
export const isSummaryLabel = (text: string): boolean =>
  isPlainSummaryLabel(text) || isOneOf(withoutAside(text), "shortSummary", "lastSummary") || /^q[13]$/i.test(text);

/** A label that can only mark a summary, such as "Mean of controls" or SEM. A bare Total may name a group or a score. */
export const isSureSummary = (text: string): boolean =>
  text.length < LONGEST &&
  (mentions(text, "summary") ||
    means(tokensOf(text).slice(-1)[0], "lastSummary") ||
    (isTotalLabel(text) && !/^\s*total\s*$/i.test(text)));

/** The same, or one that might also be an answer or a name, such as Average, N or Max. */
export function mayBeSummary(text: string): boolean {
  const tokens = tokensOf(text);
  const ends = [tokens[0], tokens[tokens.length - 1]];
  const isLoose = ends.some((token) => means(token, "total", "average") && !means(token, "count"));
  const isShort = ends[1]?.key === "sd" || /^(?:p|mode|sample size)$/i.test(text.trim());
  return text.length < LONGEST && (isSummaryLabel(text) || isSureSummary(text) || isLoose || isShort);
}

/** The heading of a column that is worked out from those beside it. */
export const isDerivedHeading = (text: string): boolean =>
  mayBeSummary(text) || mentions(text, "derived") || /^[Δ∆]/.test(text);
