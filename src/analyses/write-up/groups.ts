import type { Measure } from "../../data/dataset";
import { whole } from "../../data/wording";
import type { GroupSummary, SingleAnalysis } from "../analysis";
import { designById } from "../designs";
import { type Notation, notationOf, withUnit } from "./notation";
import { italic, type Rich, rich, series } from "./rich-text";
import { range, type Style } from "./style";

/** Past this many, a sentence is no way to give them. */
export const MOST_GROUPS_IN_TEXT = 6;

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

/** A heading that is a survey's question or statement needs quotes to be the subject of a sentence. */
export const nameInSentence = ({ name = "", isRating }: Measure): string =>
  /[?.!]$/.test(name) || name.split(" ").length > (isRating ? 2 : 5) ? `“${name}”` : name;

const sizeClause = (n: number): Rich => rich`${italic("n")} = ${whole(n)}`;

/** The median, the interquartile range and the size of each group. */
export function groupsSentence(style: Style, analysis: SingleAnalysis): Rich {
  const { groups, measure, design } = analysis;
  const { matched, hasOwnMeasures } = designById(design);
  const [{ n }] = groups;
  if (!hasMedians(analysis)) return rich`The sequence had ${whole(n)} values.`;
  if (groups.length > MOST_GROUPS_IN_TEXT)
    return rich`The table gives the median, IQR, and size of each of the ${whole(groups.length)} ${matched ? "conditions" : "groups"}.`;

  const name = hasOwnMeasures ? "" : nameInSentence(measure);
  const notations = groupNotations(analysis);
  const parts = groups.map((group, i) => {
    const { show, unit } = notations[i];
    const spread = range(style, show(group.q1), show(group.q3));
    const size = matched ? "" : rich`${style === "APA" ? "," : ";"} ${sizeClause(group.n)}`;
    const owner = groups.length === 1 && name ? "" : ` for ${group.name}`;
    return rich`${withUnit(show(group.median), unit)} (IQR${style === "APA" ? " =" : ","} ${spread}${size})${owner}`;
  });
  const subjects = matched ? rich` (${sizeClause(n)} ${matched})` : "";
  return rich`${name ? `${name} had a median of` : "The median was"} ${series(parts)}${subjects}.`;
}
