import { findSummaryRows } from "../../cells/summary-rows";
import { isControl, isPlainSummaryLabel, isSureSummary, mayBeSummary, scaleOf, numberedName } from "../../vocabulary";
import { inQuotes, listed } from "../../wording";
import { cellQuestion, type Choices, type OpenRole } from "../choices";
import { counts, distinct, share } from "../patterns";
import { cellName, series } from "../rect";
import { isFilled, kindOf, numberIn, type Sheet, textOf } from "../sheet";
import { summaryFunction } from "./formulas";
import type { SheetColumn } from ".";

/** A run of summaries is no longer than this. */
const MOST_SUMMARIES = 20;
/** So many last rows may be summaries for no better reason than that they are set apart. */
const MOST_UNKNOWN = 4;
const MOST_LABEL_COLUMNS = 50;
const NOTE = /^[*†]|\S+ \S+ \S+ \S+ \S|\S ?[=:] ?\S|.{30}|\P{ASCII}{8}/u;

/** The places in a column of labels such as Mean. Average or N among the words that it always holds is none. */
function summaryLabelsIn({ cells }: SheetColumn): number[] {
  const places = new Map<string, number[]>();
  cells.forEach((cell, i) => {
    if (typeof cell !== "string") return;
    if (places.has(cell)) places.get(cell)!.push(i);
    else places.set(cell, [i]);
  });
  const texts = [...places.keys()];
  const found = (texts.length > 5000 ? texts.slice(-MOST_SUMMARIES) : texts).filter(mayBeSummary);
  const unlike = texts.filter((text) => !found.includes(text));
  // A table of nothing but means, medians and the like, for each of several things, has them as its data.
  const areData =
    found.every((text) => places.get(text)!.length > 1) &&
    share(cells.filter(isFilled), (cell) => found.includes(cell as string)) > 2 / 3 &&
    cells.every((cell) => typeof cell !== "number") &&
    !unlike.some(numberedName) &&
    share(cells, isFilled) > 0.8;
  if (areData) return [];
  const isGroup = (own: number[]): boolean =>
    own.length > Math.max(3, cells.length / 3.5) || own.some((place, i) => place === own[i - 1] + 1);
  const sure = found.flatMap((text) => (isSureSummary(text) && !isGroup(places.get(text)!) ? places.get(text)! : []));
  const words = texts.filter((text) => !isSureSummary(text) && kindOf(text) === "word");
  const isScale = found.length > 0 && words.length > 1 && scaleOf(words.map((word) => word.trim())) !== undefined;
  const isAtEnd = (place: number): boolean =>
    place + MOST_SUMMARIES >= cells.length &&
    cells.slice(place + 1).every((cell) => kindOf(cell) !== "word" || mayBeSummary(textOf(cell)));
  const likely = found.flatMap((text) => {
    const own = places.get(text)!;
    const isBySure = own.every((place) => sure.some((other) => Math.abs(other - place) <= 3));
    const isSubtotal = words.some((word) => word !== text && text.startsWith(`${word} `));
    // Among genes or people, a lone Max is one more.
    const isName =
      found.length === 1 &&
      texts.length > 2 &&
      texts.length >= cells.length - 1 &&
      !isPlainSummaryLabel(text) &&
      !numberedName(texts[0]);
    return !isSureSummary(text) &&
      (isBySure || (!isScale && !isName && own.length === 1 && (isAtEnd(own[0]) || isSubtotal)))
      ? own
      : [];
  });
  return [...sure, ...likely].sort((a, b) => a - b);
}

/** Blanks the summaries and notes among a block's data, and tells which rows had them. */
export class SummaryFinder {
  /** By the sheet's row: what it holds in the place of data, such as "Mean". */
  readonly leftOut = new Map<number, string>();
  readonly questions: OpenRole[] = [];
  /** Last rows that look like summaries were kept, since the user said so. */
  keepsFooter = false;
  private readonly numeric: SheetColumn[];
  private readonly worded: SheetColumn[];

  constructor(
    private readonly sheet: Sheet,
    private readonly rows: number[],
    private readonly columns: SheetColumn[],
    private readonly ruling: Choices["footer"],
  ) {
    this.numeric = columns.filter(({ isNumeric }) => isNumeric);
    this.worded = columns.filter(({ isNumeric }) => !isNumeric);
    this.byLabels();
    this.byFormulas();
    this.byLabelsOutside();
    this.notes();
    this.byOddLabels();
    if (this.isVouchedFor(this.lastPlace())) return;
    // Lists that stand apart may each end in their own way.
    const panels = distinct(this.numeric.map(({ panel }) => panel)).map((panel) =>
      this.numeric.filter((own) => own.panel === panel),
    );
    for (const own of panels.every(({ length }) => length > 1) ? panels : [this.numeric]) this.byValues(own);
    if (this.questions.length === 0) this.byGap();
  }

  private drop(place: number, columns: readonly SheetColumn[], reason: string): void {
    for (const { cells } of columns) cells[place] = null;
    if (!this.leftOut.has(this.rows[place])) this.leftOut.set(this.rows[place], reason);
  }

  private lastPlace(columns = this.numeric): number {
    let place = this.rows.length - 1;
    while (place >= 0 && !columns.some(({ cells }) => kindOf(cells[place]) === "number")) place--;
    return place;
  }

  /** A label speaks for the numbers after it; failing those, for the one below it, or for those before it. */
  private byLabels(): void {
    for (const column of this.columns.slice(0, this.numeric.length > 0 ? MOST_LABEL_COLUMNS : 1)) {
      const places = summaryLabelsIn(column);
      const endsAt = ({ cells }: SheetColumn, place: number): boolean =>
        cells.every((cell, i) => i <= place || !isFilled(cell) || places.includes(i));
      for (const place of places) {
        const reason = inQuotes([textOf(column.cells[place])]);
        const after = this.columns.filter((own) => own.place > column.place && isFilled(own.cells[place]));
        const numbers = after.filter((own) => kindOf(own.cells[place]) === "number");
        const isShared = share(column.cells, isFilled) > 0.5 && !column.isNumeric;
        const reached = after.filter((own) => isShared || own.panel === numbers[0]?.panel || endsAt(own, place));
        if (numbers.length === 0 && column.isNumeric && place + 1 < this.rows.length)
          this.drop(place + 1, [column], reason);
        const before =
          numbers.length === 0 && !column.isNumeric ? this.columns.filter((own) => endsAt(own, place)) : [];
        this.drop(place, [column, ...reached, ...before], reason);
      }
    }
  }

  private byFormulas(): void {
    if (this.sheet.marks.formulas.size === 0) return;
    for (const column of this.columns) {
      const first = column.cells.findIndex(isFilled);
      const areTyped = !this.sheet.formulaAt(this.rows[first], column.place);
      const found: number[] = [];
      for (const [place, row] of this.rows.entries()) {
        const name = summaryFunction(this.sheet, row, column.place, areTyped, found);
        if (name) found.push(row);
        if (name && isFilled(column.cells[place])) this.drop(place, [column], name);
      }
    }
  }

  /** Tables side by side may share one Mean, far to the left. */
  private byLabelsOutside(): void {
    const whole = this.sheet.within();
    for (let place = this.lastPlace(); place > 1; place--) {
      const row = this.rows[place];
      if (this.worded.some(({ cells }) => isFilled(cells[place]))) return;
      const at = series(0, this.columns[0].place)
        .reverse()
        .find((column) => whole.kindAt(row, column) === "word");
      if (at === undefined || !mayBeSummary(whole.textAt(row, at))) return;
      // The table that it stands by may be a shorter one.
      const isApart = series(place - MOST_UNKNOWN, MOST_UNKNOWN + 1).some((i) => this.rows[i] > this.rows[i - 1] + 1);
      if (isApart) this.drop(place, this.columns, inQuotes([whole.textAt(row, at)]));
    }
  }

  private notes(): void {
    const last = this.numeric.length > 0 ? this.lastPlace() : this.rows.length - MOST_UNKNOWN;
    for (let place = this.rows.length - 1; place > Math.max(0, last); place--) {
      const filled = this.columns.filter(({ cells }) => isFilled(cells[place]));
      const text = filled.length === 1 ? filled[0].cells[place] : undefined;
      const isApart = this.numeric.length > 0 && this.rows[place] > this.rows[last] + 1;
      const isOwn = typeof text === "string" && filled[0].cells.indexOf(text) === place;
      if (isOwn && (NOTE.test(text) || (isApart && kindOf(text) === "word"))) this.drop(place, filled, "a note");
    }
  }

  /** Last rows with words of their own, where the rows above have numbers, numbered names or no labels, or end in a summary. */
  private byOddLabels(): void {
    const last = this.lastPlace();
    const column = this.columns[0];
    const styleOf = (place: number): string => {
      const cell = column.cells[place];
      if (kindOf(cell) !== "word") return kindOf(cell);
      return numberedName(textOf(cell))?.stem ?? "word";
    };
    const isOwnWord = (place: number): boolean =>
      kindOf(column.cells[place]) === "word" &&
      column.cells.indexOf(column.cells[place]) === place &&
      styleOf(place) === "word" &&
      styleOf(0) !== "word" &&
      !isControl(textOf(column.cells[place]));
    const isAfterSummary = (place: number): boolean =>
      series(1, MOST_UNKNOWN).some((back) => this.leftOut.has(this.rows[place - back]) && place - back > 1) &&
      kindOf(column.cells[place]) === "word" &&
      column.cells.indexOf(column.cells[place]) === place &&
      styleOf(place) === "word";
    let first = last + 1;
    while (first > 2 && last - first < MOST_UNKNOWN && (isOwnWord(first - 1) || isAfterSummary(first - 1))) first--;
    const above = distinct(
      series(0, first)
        .filter((place) => !this.leftOut.has(this.rows[place]))
        .map(styleOf),
    );
    const areNumbered =
      above[0] !== "number" || counts(column.cells.slice(0, first).map(numberIn).filter(Number.isFinite));
    const isUniform =
      above.length === 1 &&
      above[0] !== "word" &&
      areNumbered &&
      (above[0] === "blank" || distinct(column.cells.slice(0, first)).length > 1);
    if (first > last || this.numeric.every((own) => own === column) || !(isUniform || isAfterSummary(first))) return;
    for (const place of series(first, last - first + 1))
      this.drop(place, this.columns, inQuotes([textOf(column.cells[place])]));
  }

  /** A row that is labelled as other rows are is data, whatever its numbers. */
  private isVouchedFor(place: number): boolean {
    const isId = ({ cells }: SheetColumn): boolean => place > 3 && counts(cells.slice(0, place + 1).map(numberIn));
    const isLabel = ({ cells }: SheetColumn): boolean => {
      const stem = numberedName(textOf(cells[place]))?.stem;
      return (
        isFilled(cells[place]) &&
        (cells.indexOf(cells[place]) < place || (!!stem && stem === numberedName(textOf(cells[place - 1]))?.stem))
      );
    };
    return place < 2 || this.worded.some(isLabel) || this.numeric.slice(0, 2).some(isId);
  }

  private rule(places: { place: number; column: SheetColumn }[], question: string, reason: string): void {
    this.keepsFooter ||= this.ruling === "data";
    if (this.ruling === "summary") for (const { place, column } of places) this.drop(place, [column], reason);
    if (this.ruling) return;
    const [{ place, column }] = places;
    const asked = cellQuestion(
      `${cellName(this.rows[place], column.place)} holds ${textOf(column.cells[place])}, ${question}`,
      [
        { label: "It is a summary: leave it out", choices: { footer: "summary" } },
        { label: "It is data", choices: { footer: "data" } },
      ],
      { cell: { sheet: this.sheet.name, row: this.rows[place], column: column.place } },
    );
    this.questions.push(asked);
  }

  private byValues(columns: SheetColumn[]): void {
    const [top] = this.rows;
    const lines = columns.map(({ cells }) => {
      const line = new Float64Array(this.rows[this.rows.length - 1] - top + 1).fill(NaN);
      cells.forEach((cell, place) => (line[this.rows[place] - top] = numberIn(cell)));
      return line;
    });
    const found = lines.length <= 200 ? findSummaryRows(lines) : undefined;
    if (!found) return;
    const places = found.rows.flatMap(({ line, indexes }) =>
      indexes.map((index) => ({ place: this.rows.indexOf(top + index), column: columns[line] })),
    );
    const reason = `the ${listed(found.names, "and")}`;
    if (!found.isSure || this.ruling === "data")
      return this.rule(places, `which may be the ${found.names[0]} of the numbers above it.`, reason);
    for (const { place, column } of places) this.drop(place, [column], reason);
    this.byValues(columns);
  }

  /** A few rows below the only blank row of a table may be anything. */
  private byGap(): void {
    const last = this.lastPlace();
    const hasNumber = (place: number): boolean => this.numeric.some(({ cells }) => kindOf(cells[place]) === "number");
    const places = series(0, last + 1).filter(hasNumber);
    const gaps = places.filter((place, i) => i > 0 && this.rows[place] > this.rows[places[i - 1]] + 1);
    const tail = places.filter((place) => place >= gaps[0]);
    const isWide = gaps.length === 1 && this.rows[gaps[0]] > this.rows[places[places.indexOf(gaps[0]) - 1]] + 2;
    if (
      gaps.length !== 1 ||
      tail.length >= MOST_UNKNOWN ||
      2 * tail.length >= places.length ||
      (this.numeric.length === 1 && !isWide)
    )
      return;
    const cells = tail.flatMap((place) =>
      this.numeric.filter((own) => kindOf(own.cells[place]) === "number").map((column) => ({ place, column })),
    );
    this.rule(cells, "which stands apart below the data.", "set apart");
  }
}
