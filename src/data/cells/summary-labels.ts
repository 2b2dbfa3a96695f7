import type { Label, Labels } from "./match-labels";
import { isPlainSummaryLabel, isSummaryLabel } from "../vocabulary";

// Summary rows that are known by their labels. SD or N may name a group, so they count only beside a Mean or a Total.

/** The labels of summary rows: at the end, once each, and among them one that could hardly be a group's. */
export function summaryLabels({ labels, marks }: Labels): Label[] {
  const matching: Label[] = [];
  for (let index = marks.length - 1; index >= 0; index--) {
    const label = labels[marks[index]] as Label | undefined;
    if (label && !(label.count === 1 && isSummaryLabel(label.key))) break;
    if (label) matching.unshift(label);
  }
  return labels.length - matching.length >= 2 && matching.some(({ key }) => isPlainSummaryLabel(key)) ? matching : [];
}

/** The word that follows or precedes another label in this one: "total" in "Drug Total". */
function addedWord(key: string, keys: Set<string>): string {
  const [first, last] = [key.indexOf(" "), key.lastIndexOf(" ")];
  if (first < 0) return "";
  return keys.has(key.slice(0, last)) ? key.slice(last + 1) : keys.has(key.slice(first + 1)) ? key.slice(0, first) : "";
}

/** The labels of each group's own summaries: "Drug Total", as Excel's Subtotal writes it, or a Mean after each group. */
export function subtotalLabels({ labels, marks }: Labels): Label[] {
  const keys = new Set(labels.map(({ key }) => key));
  const groups = labels.filter(({ key }) => !isSummaryLabel(key));
  const followsEachGroup = ({ count, firstIndex }: Label): boolean =>
    count === groups.length &&
    firstIndex >= 2 &&
    firstIndex < groups[1]?.firstIndex &&
    marks[firstIndex + 1] !== marks[firstIndex];
  const wordOf = (label: Label): string =>
    label.count === 1 ? addedWord(label.key, keys) : followsEachGroup(label) ? label.key : "";
  const matching = labels.filter((label) => isSummaryLabel(wordOf(label)));
  return matching.some((label) => isPlainSummaryLabel(wordOf(label))) ? matching : [];
}
