import { whole } from "../../data/wording";
import type { GroupSummary, SingleAnalysis } from "../analysis";
import { designById } from "../designs";
import { nameInSentence } from "../report/hypotheses";
import { forGroup } from "./naming";
import { type Notation, notationOf, withUnit } from "./notation";
import { italic, type Rich, rich, series } from "./rich-text";
import { range, type Style } from "./style";

/** Past this many, a sentence is no way to give them. */
const MOST_GROUPS_IN_TEXT = 6;

export const quartilesOf = (groups: GroupSummary[]): number[] =>
  groups.flatMap(({ q1, median, q3 }) => [q1, median, q3]);

/** A sequence of two kinds, such as heads and tails, has no median. */
export const hasMedians = ({ design, measure }: SingleAnalysis): boolean =>
  !designById(design).isSequence || measure.levels?.length !== 2;

/** One for each group. They are the same, unless each measures something else. */
export function groupNotations({ design, groups, measure, columnMeasures }: SingleAnalysis): Notation[] {
  if (designById(design).hasOwnMeasures)
    return groups.map((group, i) => notationOf(columnMeasures?.[i] ?? measure, quartilesOf([group])));
  return Array<Notation>(groups.length).fill(notationOf(measure, quartilesOf(groups)));
}

/** "12 of 30 (40%)" needs no decimals below a hundred subjects. From a thousand, one subject must not round to none. */
export const shareText = (count: number, n: number): string =>
  `${((100 * count) / n).toFixed(n < 100 ? 0 : Math.max(1, Math.ceil(Math.log10(n)) - 2))}%`;

function countsSentence(analysis: SingleAnalysis): Rich {
  const { groups, measure, event } = analysis;
  const parts = groups.map(
    ({ name, n, events = 0 }) =>
      rich`${whole(events)} of ${whole(n)} (${shareText(events, n)}) ${forGroup(analysis, name)}`,
  );
  return rich`${nameInSentence(measure) || "The outcome"} was “${event!}” in ${series(parts)}.`;
}

const sizeClause = (n: number): Rich => rich`${italic("n")} = ${whole(n)}`;

/** The median, the interquartile range and the size of each group. */
export function groupsSentence(style: Style, analysis: SingleAnalysis): Rich {
  const { groups, measure, design, event } = analysis;
  const { matched, hasOwnMeasures } = designById(design);
  const [{ n }] = groups;
  if (!hasMedians(analysis)) return [];
  if (groups.length > MOST_GROUPS_IN_TEXT)
    return rich`The table gives the ${event ? "count, percentage" : "median, IQR"}, and size of each of the ${whole(groups.length)} ${matched ? "conditions" : "groups"}.`;
  if (event) return countsSentence(analysis);

  const name = hasOwnMeasures ? "" : nameInSentence(measure);
  const notations = groupNotations(analysis);
  const parts = groups.map((group, i) => {
    const { show, unit } = notations[i];
    const spread = range(style, show(group.q1), show(group.q3));
    const size = matched ? "" : rich`${style === "APA" ? "," : ";"} ${sizeClause(group.n)}`;
    const owner = groups.length === 1 && name ? "" : ` ${forGroup(analysis, group.name)}`;
    return rich`${withUnit(show(group.median), unit)} (IQR${style === "APA" ? " =" : ","} ${spread}${size})${owner}`;
  });
  const subjects = matched ? rich` (${sizeClause(n)} ${n === 1 ? matched.slice(0, -1) : matched})` : "";
  return rich`${name ? `${name} had a median of` : "The median was"} ${series(parts)}${subjects}.`;
}
