import { meanOf } from "../../engine/math/sums";
import { medianOf } from "../../engine/procedures/describe";
import type { Cell } from "../cell";
import { contentOf, headingText, isMissing, isNumeric, keyOf } from "../cells/content";
import { cellOf, countUnlabelled, groupingOf, NO_LABEL, readLabels, withoutLabels } from "../cells/labels";
import type { Grouping, Labels } from "../cells/labels";
import { badCell, contentAt, findCell, hasPlus, placeAt, wholeOf, type Line } from "../cells/line";
import { isValueIn, numberAt, unitOf } from "../cells/numbers";
import { checkAligned, type CellRange } from "../cells/range";
import { isPlainSummaryLabel } from "../vocabulary";
import { unknownSubject } from "../cells/subject-ids";
import { findSummaryRows } from "../cells/summary-rows";
import { badInput } from "../errors";

export const COMBINATIONS = ["mean", "median"] as const;

export interface LongTableRanges {
  values: CellRange;
  labels: CellRange;
  ids: CellRange | null;
  combine: (typeof COMBINATIONS)[number] | null;
  keep: CellRange | null;
}

/** By their keys, which the texts "TRUE" and "1" share. */
const TRUTHS = new Map([true, 1, false, 0].map((cell) => [keyOf(contentOf(cell)), Boolean(cell)]));

/** Which rows `keep` picks. Text on top is its heading. */
function readKeep(line: Line): (index: number) => boolean {
  const isKept = new Uint8Array(line.length);
  for (let index = 0, hasTruths = false; index < line.length; index++) {
    const cell = line.cellAt(index);
    const content = contentOf(cell);
    const truth = typeof cell === "boolean" ? cell : TRUTHS.get(keyOf(content));
    if (
      truth === undefined &&
      !isMissing(content) &&
      (hasTruths || content.kind !== "text" || index === line.length - 1)
    ) {
      throw badCell(line, index, "but it must hold TRUE or FALSE for each row. Give a comparison, such as D1:D99=8.");
    }
    hasTruths ||= truth !== undefined;
    isKept[index] = Number(truth ?? false);
  }
  return (index) => isKept[index] === 1;
}

/** A column of values with a label for each, and perhaps a subject's id. */
export class LongTable {
  /** The labels of the kept rows: all of them, and those that name groups. */
  readonly everyLabel: Labels;
  readonly grouping: Grouping;
  private readonly values: Line;
  private readonly unit: string | undefined;
  private readonly areWords: boolean;
  private readonly isMinusWord: boolean;

  constructor(private readonly ranges: LongTableRanges) {
    const { values, labels, ids, combine, keep } = ranges;
    for (const other of [labels, ids, keep]) if (other) checkAligned(values, other);
    if (combine && !ids)
      throw badInput(`combine is "${combine}", but it needs ids to say which values belong together.`);
    const line = (this.values = wholeOf(values));
    this.unit = unitOf(line);
    const firstNumber = findCell(line, isValueIn(this.unit));
    this.areWords = firstNumber === line.length;
    this.isMinusWord = this.areWords && hasPlus(line);
    // Among words, only the first may be a heading.
    const firstValue = this.areWords ? findCell(line, (content) => !isMissing(content)) + 1 : firstNumber;

    const isKept = keep ? readKeep(wholeOf(keep)) : () => true;
    const labelLine = wholeOf(labels);
    this.everyLabel = readLabels(labelLine, { isWanted: isKept, beside: this.areWords ? [] : [line] });
    this.grouping = this.withoutSummaries(groupingOf(this.everyLabel, firstValue));
    // A heading that `keep` leaves out still names groups that are coded as numbers.
    if (
      firstValue > 0 &&
      firstValue < line.length &&
      !isKept(firstValue - 1) &&
      contentAt(line, firstValue - 1).kind === "text"
    ) {
      this.grouping.heading = headingText(contentAt(labelLine, firstValue - 1));
    }
    countUnlabelled(this.everyLabel, (index) => isKept(index) && isNumeric(contentAt(line, index)));
  }

  /** The ids of the rows in any group, or that are `alsoWanted`. The same subjects so stand in every group's column. */
  subjects(alsoWanted: (index: number) => boolean = () => false): Labels | undefined {
    const { ids } = this.ranges;
    if (!ids) return undefined;
    const all = readLabels(wholeOf(ids), {
      isWanted: (index) => this.grouping.marks[index] !== NO_LABEL || alsoWanted(index),
    });
    return withoutLabels(
      all,
      ({ content, key, isNone }) => (isNone && !isNumeric(content)) || isPlainSummaryLabel(key),
    );
  }

  /** The values at these places: in their order, or one for each subject. */
  column(places: readonly number[], subjects: Labels | undefined): Cell[] {
    if (!subjects) return places.map((index) => this.valueAt(index));
    const found = new Map<number, { first: number; cells: Cell[] }>();
    for (const index of places) {
      const [cell, subject] = [this.valueAt(index), subjects.marks[index]];
      if (cell === "") continue;
      if (subject === NO_LABEL) {
        if (isPlainSummaryLabel(keyOf(contentAt(subjects.line, index)) ?? "")) continue;
        throw unknownSubject(subjects.line, index);
      }
      const earlier = found.get(subject);
      if (earlier) this.checkCombinable(subjects.line, index, earlier.first);
      if (earlier) earlier.cells.push(cell);
      else found.set(subject, { first: index, cells: [cell] });
    }
    return subjects.labels.map((_, subject) => this.combine(found.get(subject)?.cells ?? [""]));
  }

  /** Last rows with labels of their own may be summaries, in words that are not known. */
  private withoutSummaries(grouping: Grouping): Grouping {
    const { labels, marks } = grouping;
    if (labels[labels.length - 1]?.count !== 1) return grouping;
    const cells = Float64Array.from(marks, (mark, index) => {
      const content = contentAt(this.values, index);
      return mark !== NO_LABEL && content.kind === "number" ? content.value : NaN;
    });
    const found = findSummaryRows([cells]);
    const places = found?.isSure ? found.rows[0].indexes : [];
    return {
      ...grouping,
      ...withoutLabels(grouping, ({ count, firstIndex }) => count === 1 && places.includes(firstIndex)),
    };
  }

  /** Among numbers, text is refused here: at the top of the result it would pass for a heading. Words alone pass through. */
  private valueAt(index: number): Cell {
    const content = contentAt(this.values, index);
    if (!this.areWords || content.kind === "error") {
      const value = numberAt(this.values, index, this.unit);
      return Number.isNaN(value) ? "" : value;
    }
    return isMissing(content) && !(this.isMinusWord && keyOf(content) === "-") ? "" : cellOf(content);
  }

  private checkCombinable(ids: Line, index: number, first: number): void {
    if (this.ranges.combine && !this.areWords) return;
    const remedy = this.ranges.combine
      ? "Words cannot be combined: give them numbers with RANKS.RECODE first."
      : 'For replicates, set combine to "mean" or "median"; if the rows differ in another column, pick some with keep.';
    throw badCell(ids, index, `as in ${placeAt(ids, first)}, with the same label. ${remedy}`);
  }

  private combine(cells: Cell[]): Cell {
    if (cells.length === 1) return cells[0];
    const values = Float64Array.from(cells as number[]).sort();
    return this.ranges.combine === "mean" ? meanOf(values) : medianOf(values);
  }
}
