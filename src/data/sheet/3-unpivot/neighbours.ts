import { summaryOfRows } from "../../cells/last-column";
import {
  headingKind,
  isControl,
  isDerivedHeading,
  isPlainSummaryLabel,
  isSureSummary,
  mayBeSummary,
  nameKind,
} from "../../vocabulary";
import type { Frame, SheetColumn } from "../2-frame";
import { sourceColumns } from "../2-frame/formulas";
import { distinct } from "../patterns";
import { holds } from "../rect";
import { isFilled, numberIn } from "../sheet";
import { familyOf, namesUnits } from "./names";

// What the columns beside one show it to be.

/** "Treatment" beside "Control", or "Patients", heads one group's own values. */
export function isNamedLevel(column: SheetColumn, { columns }: Frame): boolean {
  const kind = nameKind(column.heading);
  if (kind === undefined || kind === "measure") return false;
  const isAmbiguous = headingKind(column.heading) !== undefined;
  return (
    !isAmbiguous ||
    columns
      .slice(0, 50)
      .some((other) => other !== column && other.isNumeric === column.isNumeric && isControl(other.heading))
  );
}

/** It is computed from the columns before it: its heading, its formula or its numbers say so. */
export function isWorkedOut(column: SheetColumn, frame: Frame): boolean {
  const before = frame.columns.filter((other) => other.isNumeric && other.place < column.place);
  if (before.length === 0) return false;
  if (before.length < 2)
    return (
      isSureSummary(column.heading) &&
      !isSureSummary(before[0].heading) &&
      column.cells.filter(isFilled).length < before[0].cells.length / 2
    );
  // N or Std may name a group, unless a Mean stands before it.
  const isAfterSummary = before.slice(-3).some(({ heading }) => isPlainSummaryLabel(heading) || isSureSummary(heading));
  const endsPanel =
    frame.columns.slice(-2).includes(column) &&
    before.length > 2 &&
    before.every(({ panel }) => panel === column.panel);
  const isUnmistakable = column.heading.length > 3 || isSureSummary(column.heading);
  if (mayBeSummary(column.heading) && (isUnmistakable || isAfterSummary || endsPanel)) return true;
  const row = frame.dataRows[column.cells.findIndex(isFilled)];
  const sources = sourceColumns(frame.sheet, row, column.place);
  if (before.filter(({ place }) => sources.some((at) => holds(at, row, place))).length > 1) return true;
  if (
    isDerivedHeading(column.heading) &&
    !mayBeSummary(column.heading) &&
    !isDerivedHeading(before[before.length - 1].heading)
  )
    return true;
  if (column.place < frame.columns[frame.columns.length - 3].place) return false;
  const numbersOf = ({ cells }: SheetColumn): Float64Array => Float64Array.from(cells.slice(0, 50), numberIn);
  return [0, 1].some(
    (skipped) => before.length - skipped > 1 && summaryOfRows(numbersOf(column), before.slice(skipped).map(numbersOf)),
  );
}

/** The first column, beside others that are numbered or that share their headings, as times stand beside mice. */
export function standsBeforeSeries(column: SheetColumn, { columns, headingRows }: Frame): boolean {
  const place = columns.indexOf(column);
  if (
    columns.length < place + 3 ||
    headingRows.length === 0 ||
    columns.slice(0, place).some(({ isNumeric }) => isNumeric)
  )
    return false;
  const others = columns
    .slice(place + 1, place + 40)
    .map(({ headings }) => headings[headings.length - 1])
    .filter((text) => !mayBeSummary(text));
  const heading = column.headings[headingRows.length - 1];
  const areNumbers = (texts: string[]): boolean => texts.every((text) => /^[\d.]+$/.test(text));
  if (others.length < 2) return false;
  const isOneOfThem = others.includes(heading) || namesUnits(familyOf([heading, others[0]])) || areNumbers([heading]);
  return (
    !isOneOfThem &&
    (namesUnits(familyOf(others)) || (others.every(Boolean) && distinct(others).length <= others.length / 2))
  );
}

/** It stands under one heading with a neighbour, or under none in a table that runs across. */
export function sharesHeading(column: SheetColumn, { columns, headingRows, dataRows }: Frame): boolean {
  const [place, level] = [columns.indexOf(column), headingRows.length - 1];
  return (
    (level >= 0 || columns.length > dataRows.length) &&
    [-1, 1].some(
      (step) => columns[place + step]?.isNumeric && columns[place + step].headings[level] === column.headings[level],
    )
  );
}
