import type { Bracket, Compared } from "../../../analyses/charts/chart-data";
import { isSignificant } from "../../../analyses/p-value";
import { compactLetters } from "../../../analyses/write-up/letters";
import { plain } from "../../../analyses/write-up/rich-text";
import { pClause, pSymbol, type Style } from "../../../analyses/write-up/style";

/** Up to this many pairs, each has a bracket. Past it, only the significant ones do. */
const ALL_BRACKETS = 3;
const MOST_BRACKETS = 6;

/** How a figure shows which groups differ. */
export interface Marking {
  brackets: { first: number; second: number; label: string }[];
  /** Where brackets would be too many: letters or an asterisk for each group. */
  tags?: string[];
  description: string;
}

export function markingOf({ brackets, isAdjusted, alpha }: Compared, names: string[], style: Style): Marking {
  const p = `${isAdjusted ? "adjusted " : ""}${pSymbol(style)}`;
  const level = `${p} ≤ ${String(alpha).replace(/^0/, "")}`;
  const labelled = (shown: Bracket[]): Marking["brackets"] =>
    shown.map(({ first, second, logP, isBound }) => ({
      first,
      second,
      label: plain(pClause(style, logP, alpha, isBound)),
    }));
  if (brackets.length <= ALL_BRACKETS)
    return { brackets: labelled(brackets), description: brackets.length > 1 ? `Brackets give the ${p}.` : "" };

  const differing = brackets.filter(({ logP }) => isSignificant(Math.exp(logP), alpha));
  if (differing.length === 0) return { brackets: [], description: `No pair that was compared has ${level}.` };
  if (differing.length <= MOST_BRACKETS)
    return { brackets: labelled(differing), description: `Brackets mark the pairs with ${level}.` };

  const holds = ({ first, second }: Bracket, group: number): boolean => first === group || second === group;
  const control = names.findIndex((_, group) => brackets.every((pair) => holds(pair, group)));
  if (control >= 0) {
    const tags = names.map((_, group) =>
      group !== control && differing.some((pair) => holds(pair, group)) ? "*" : "",
    );
    return { brackets: [], tags, description: `An asterisk marks a difference from ${names[control]} (${level}).` };
  }
  const tags = compactLetters(names.length, differing);
  const description = tags ? `Groups that share no letter differ (${level}).` : "Too many pairs differ to mark them.";
  return { brackets: [], tags, description };
}

export interface StackedBracket {
  from: number;
  to: number;
  label: string;
  /** From 0, nearest the data. */
  tier: number;
}

/** Puts each bracket, the shortest first, on the lowest tier above those that it or its label would touch. */
export function stack(
  { brackets }: Marking,
  place: (group: number) => number,
  lengthOf: (label: string) => number,
): StackedBracket[] {
  const stacked: (StackedBracket & { reach: number[] })[] = [];
  const spans = brackets.map(({ first, second, label }) => {
    const [from, to] = [place(first), place(second)].sort((a, b) => a - b);
    return { from, to, label };
  });
  for (const span of spans.sort((a, b) => Math.round(a.to - a.from - (b.to - b.from)) || a.from - b.from)) {
    const half = Math.max(span.to - span.from, lengthOf(span.label) + 6) / 2 - 0.01;
    const reach = [-half, half].map((offset) => (span.from + span.to) / 2 + offset);
    const below = stacked.filter((other) => other.reach[0] < reach[1] && reach[0] < other.reach[1]);
    stacked.push({ ...span, reach, tier: Math.max(-1, ...below.map(({ tier }) => tier)) + 1 });
  }
  return stacked;
}

export const tiersOf = (stacked: StackedBracket[]): number => Math.max(-1, ...stacked.map(({ tier }) => tier)) + 1;
