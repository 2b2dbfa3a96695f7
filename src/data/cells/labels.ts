import type { Cell } from "../cell";
import { badInput } from "../errors";
import { firstFew, quoted } from "../wording";
import { checkGroupCount } from "../limits";
import { contentOf, headingText, isNumeric, labelKeyOf, shownAs, type Content } from "./content";
import { safeHeading } from "./headings";
import { badCell, contentAt, findCell, type Line } from "./line";
import { levelsOf, NO_LABEL, noneAmong, type Label, type Labels } from "./match-labels";
import { quantityOf } from "./quantity";
import { subtotalLabels, summaryLabels } from "./summary-labels";
import { isGroupHeading, mayBeResult } from "../vocabulary";
import { isOutcomeHeading, isSubjectHeading, mayBeGroupHeading } from "./heading-words";

export { NO_LABEL, type Label, type Labels };
const MOST_LABELS_READ = 50_000;
const MOST_LABELS_NOTED = 8;

export function cellOf(content: Content): Cell {
  if ("text" in content) return content.text;
  return "value" in content ? content.value : "";
}

export const textOf = (content: Content): string => ("text" in content ? content.text : shownAs(content));

interface LabelRules {
  isWanted?: (index: number) => boolean;
  /** Reading stops at so many labels. */
  most?: number;
  /** The lines of values. Where they start with a heading, so do the labels, though "Treatment" may be a group too. */
  beside?: readonly Line[];
}

function headsValues(line: Line, index: number): boolean {
  const content = contentAt(line, index);
  return content.kind === "text" && !!headingText(content) && !mayBeResult(content.key) && !quantityOf(content);
}

/** Case and outer spaces do not matter, except in genotypes. */
export function readLabels(
  line: Line,
  { isWanted = () => true, most = Infinity, beside = [] }: LabelRules = {},
): Labels {
  const top = beside.length > 0 ? findCell(line, ({ kind }) => kind !== "blank") : line.length;
  const isHeaded =
    top < line.length &&
    beside.some((values) => headsValues(values, top)) &&
    beside.every((values) => findCell(values, isNumeric, top + 1) > top);
  // A long table repeats a few cells a million times, so each is parsed once.
  const byCell = new Map<unknown, number>();
  const [contents, counts, firsts]: [Content[], number[], number[]] = [[], [], []];
  const marks = new Int32Array(line.length).fill(NO_LABEL);
  for (let index = 0; index < line.length && contents.length < most; index++) {
    const cell = line.cellAt(index);
    if (cell === null || !isWanted(index)) continue;
    const plain = typeof cell === "object" && cell.type !== "Error" ? cell.basicValue : cell;
    let distinct = byCell.get(plain);
    if (distinct === undefined) {
      distinct = contents.push(contentOf(cell)) - 1;
      if (contents[distinct].kind === "error")
        throw badCell(line, index, "an error, so it is not known where that value belongs. Mend that cell.");
      [counts[distinct], firsts[distinct]] = [0, index];
      if (!(isHeaded && index === top)) byCell.set(plain, distinct);
    }
    counts[(marks[index] = distinct)]++;
  }
  const heading = isHeaded ? contents[marks[top]] : undefined;
  const { levelOf, spellings } = levelsOf(contents, counts, (content) => content === heading);
  const isNone = noneAmong(contents.filter((content) => content !== heading));
  const labels: Label[] = [];
  const markOf = contents.map((content, i) => {
    if (levelOf[i] === NO_LABEL && content !== heading) return NO_LABEL;
    const mark = levelOf[i] + (heading ? 1 : 0);
    const labelSpellings = spellings[levelOf[i]] ?? [];
    labels[mark] ??= {
      content,
      key: labelKeyOf(content)!,
      firstIndex: firsts[i],
      count: 0,
      isNone: isNone(content),
      spellings: labelSpellings,
    };
    labels[mark].count += counts[i];
    return mark;
  });
  for (let index = 0; index < marks.length; index++) if (marks[index] !== NO_LABEL) marks[index] = markOf[marks[index]];
  return { line, labels, marks };
}

/** A column of IDs given as the groups is refused without reading it all. */
export function readGroupLabels(line: Line, beside: readonly Line[]): Labels {
  const read = readLabels(line, { most: MOST_LABELS_READ, beside });
  if (read.labels.length > MOST_LABELS_READ / 2) checkGroupCount(line.range.name, read.labels.length, true);
  return read;
}

/** The same without some of the labels, whose places then have none. */
export function withoutLabels({ line, labels, marks }: Labels, isDropped: (label: Label) => boolean): Labels {
  const kept: Label[] = [];
  const renumbered = labels.map((label) => (isDropped(label) ? NO_LABEL : kept.push(label) - 1));
  return { line, labels: kept, marks: marks.map((mark) => renumbered[mark] ?? NO_LABEL) };
}

/** A first label that can only be the labels' heading, though numbers stand beside it: the outcomes' names, or years. */
function headsTheLabels(label: Label, { labels }: Labels): boolean {
  if (label !== labels[0] || labels.length < 3) return false;
  const isHeadingWord = [mayBeGroupHeading, isSubjectHeading, isOutcomeHeading].some((test) => test(label.key));
  return isGroupHeading(label.key) || (isHeadingWord && labels.every((other) => other === label || other.count > 1));
}

export function summaryNotes(summaries: readonly Label[]): string[] {
  const shown = summaries.slice(0, MOST_LABELS_NOTED).map(({ content }) => shownAs(content));
  return shown.length > 0
    ? [`Left out as summaries: ${shown.join(", ")}${summaries.length > shown.length ? " and the like" : ""}.`]
    : [];
}

function spellingNotes({ labels }: Labels): string[] {
  const merged = labels.filter(({ spellings }) => spellings.length > 1).slice(0, MOST_LABELS_NOTED);
  const sets = merged.map(({ spellings }) => firstFew(spellings.map(quoted), 4));
  return sets.length > 0 ? [`Read as one group: ${sets.join("; ")}.`] : [];
}

export interface Grouping extends Labels {
  /** The labels' own heading, such as "Dose". */
  heading?: string;
  /** The place at which the data start. */
  start: number;
  notes: string[];
}

/**
 * The labels that name groups. Those that stand once, before the `firstValue`, are headings; NA and Unknown
 * are no group; and a Mean at the end is a summary.
 */
export function groupingOf(all: Labels, firstValue: number): Grouping {
  const headings = all.labels.filter(
    (label) => label.count === 1 && (label.firstIndex < firstValue || headsTheLabels(label, all)),
  );
  const named = withoutLabels(all, (label) => headings.includes(label) || label.isNone);
  const summaries = new Set([...subtotalLabels(named), ...summaryLabels(named)]);
  const groups = withoutLabels(named, (label) => summaries.has(label));
  const heading = headings[headings.length - 1] as Label | undefined;
  return {
    ...groups,
    heading: heading?.content.kind === "text" ? heading.content.text : undefined,
    start: groups.labels[0]?.firstIndex ?? firstValue,
    notes: [...spellingNotes(groups), ...summaryNotes([...summaries])],
  };
}

/** The same line, where a number at `top` is known to be its heading: as text that reads as one. */
export function headedAt(line: Line, top: number, kind?: string): Line {
  const content = contentAt(line, top);
  if (!isNumeric(content)) return line;
  const heading = safeHeading(textOf(content), kind);
  return { ...line, cellAt: (index) => (index === top ? heading : line.cellAt(index)) };
}

/** A group's name, fit for a sentence and for a heading. */
export const groupName = ({ content }: Label, { heading }: Grouping): string =>
  safeHeading(textOf(content), heading && safeHeading(`${heading} 1`) === `${heading} 1` ? heading : undefined);

/** Refuses labels that stand only on the first value of each run, as merged cells leave them. Gives how many values have none. */
export function countUnlabelled({ line, labels, marks }: Labels, hasValue: (index: number) => boolean): number {
  let [labelled, unlabelled, hasNeighbours] = [0, 0, false];
  marks.forEach((mark, index) => {
    if (!hasValue(index)) return;
    if (mark !== NO_LABEL) labelled++;
    else if (contentAt(line, index).kind === "blank") unlabelled++;
    hasNeighbours ||= mark !== NO_LABEL && marks[index + 1] === mark;
  });
  if (labelled === 0 || unlabelled < labelled || hasNeighbours) return unlabelled;
  const first = labels.find(({ firstIndex }) => marks[firstIndex + 1] === NO_LABEL) ?? labels[0];
  throw badInput(
    `${line.range.name} leaves the cells after ${shownAs(first.content)} blank, as merged cells do. Put a label beside every value.`,
  );
}

/** The cells of each label, in their order. */
export function splitByLabel(cells: Float64Array, { labels, marks }: Labels): Float64Array[] {
  const columns = labels.map(({ count }) => new Float64Array(count));
  const filled = labels.map(() => 0);
  for (let index = 0; index < marks.length; index++) {
    if (marks[index] !== NO_LABEL) columns[marks[index]][filled[marks[index]]++] = cells[index];
  }
  return columns;
}
