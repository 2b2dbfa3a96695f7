import { summaryOfRows } from "../../cells/last-column";
import {
  headingKind,
  isControl,
  isDerivedHeading,
  isPlainSummaryLabel,
  isSureSummary,
  mayBeSummary,
  nameKind,
  numberedName,
  saysId,
} from "../../vocabulary";
import { isWorkedOutFrom } from "../2-frame/formulas";
import { lowestHeading, neighboursOf, type SheetColumn } from "../2-frame/frame";
import { distinct, firstColumns, firstRows, halfOrMore, lastOf, sole } from "../lists";
import { isMonotone, isRound } from "../patterns";
import { isFilled, kindOf, numberIn } from "../sheet";
import { isHeadingOf } from "../word-kinds";
import { familyOf, namesUnits } from "./names";

// What the columns beside one show it to be.

/** So many last columns may be a mean, an SD and the like; and so many rows show whether they are. */
const [MOST_SUMMARIES, ROWS_CHECKED] = [3, 50];

/** A column is worked out from some of so many before it. */
const MOST_SOURCES = 20;
/** A series of doses has so many, and the greatest is so many times the least. */
const [FEWEST_DOSES, DOSE_RANGE] = [4, 8];

/** "Treatment" beside "Control", or "Patients", heads one group's own values. */
export function isNamedLevel(column: SheetColumn): boolean {
  const kind = nameKind(column.heading);
  if (kind === undefined || kind === "measure") return false;
  const isControlBeside = (other: SheetColumn): boolean =>
    other !== column && other.isNumeric === column.isNumeric && isControl(other.heading);
  return headingKind(column.heading) === undefined || firstColumns(column.frame.columns).some(isControlBeside);
}

/** Mean, or Difference. N or Std may name a group, unless a Mean stands before it or it ends the table. */
function isHeadedAsWorkedOut(column: SheetColumn, before: SheetColumn[]): boolean {
  const { heading, panel, frame } = column;
  if (!mayBeSummary(heading)) return isDerivedHeading(heading) && !isDerivedHeading(lastOf(before).heading);
  const followsSummary = before
    .slice(-MOST_SUMMARIES)
    .some((other) => isPlainSummaryLabel(other.heading) || isSureSummary(other.heading));
  const endsTable =
    frame.columns.slice(-2).includes(column) && before.length > 2 && before.every((other) => other.panel === panel);
  return heading.length > "Std".length || isSureSummary(heading) || followsSummary || endsTable;
}

/** One of the last columns, whose numbers sum up those before it. The first of those may be IDs. */
function summarizesRows(column: SheetColumn, before: SheetColumn[]): boolean {
  if (!column.frame.columns.slice(-MOST_SUMMARIES).includes(column)) return false;
  const numbersOf = ({ cells }: SheetColumn): Float64Array => Float64Array.from(cells.slice(0, ROWS_CHECKED), numberIn);
  return [before, before.slice(1)].some(
    (sources) => sources.length > 1 && summaryOfRows(numbersOf(column), sources.map(numbersOf)),
  );
}

const couldBeSummedUp = (heading: string): boolean =>
  !isSureSummary(heading) && !saysId(heading) && !isHeadingOf(heading, "trait", "covariate");

/** It is computed from the columns before it: its heading, its formula or its numbers say so. */
export function isWorkedOut(column: SheetColumn): boolean {
  const { numeric } = column.frame;
  const before = numeric.slice(0, numeric.indexOf(column));
  // "Mean RT" after an ID, an age and "Mean accuracy" sums up nothing in this table.
  const sourceCount = before.slice(-MOST_SOURCES).filter(({ heading }) => couldBeSummedUp(heading)).length;
  if (sourceCount === 0) return false;
  if (sourceCount === 1) {
    // A mean beside each run of replicates.
    const isSparse = column.cells.filter(isFilled).length < column.cells.length / 2;
    return isSureSummary(column.heading) && isSparse;
  }
  return (
    isHeadedAsWorkedOut(column, before) ||
    before.slice(-MOST_SOURCES).filter(isWorkedOutFrom(column)).length > 1 ||
    summarizesRows(column, before)
  );
}

/** Data 1 and Data 2, or Rat A and Rat B. */
const areNumberedAlike = (headings: string[]): boolean =>
  sole(headings.map((heading) => numberedName(heading)?.stem)) !== undefined || namesUnits(familyOf(headings));

/** Of the first column of numbers: the next has the same heading, or it and the next two are headed by IDs of samples. */
export function isHeadedAsNext({ frame }: SheetColumn): boolean {
  const headings = frame.numeric.slice(0, 3).map(({ heading }) => heading);
  const areIds = headings.length === 3 && headings.every((heading) => saysId(heading) && /\d/.test(heading));
  return areIds || (headings[0] !== "" && headings[0] === headings[1]);
}

/** Of the first column of numbers: round ones that run over a wide range, as doses do, beside few that are round. */
export function holdsDoses({ frame }: SheetColumn): boolean {
  const [doses, ...others] = frame.numeric
    .slice(0, 3)
    .map(({ cells }) => firstRows(cells).map(numberIn).filter(Number.isFinite));
  const areRowsNamed = frame.worded.some(
    ({ cells }) => distinct(firstRows(cells).filter(isFilled)).length >= doses.length,
  );
  const runAsDoses =
    doses.length >= FEWEST_DOSES &&
    isMonotone(doses) &&
    doses.every(isRound) &&
    Math.max(...doses) >= DOSE_RANGE * Math.min(...doses);
  return runAsDoses && !areRowsNamed && others.length > 1 && !halfOrMore(others.flat(), isRound);
}

/** Of the first column of numbers: those after it are numbered or share their headings, as mice do beside times. */
export function standsBeforeSeries(column: SheetColumn): boolean {
  const { columns, headingRows } = column.frame;
  const others = firstColumns(columns.slice(columns.indexOf(column) + 1))
    .filter(({ isNumeric, isWorkings }) => isNumeric && !isWorkings)
    .map(lowestHeading)
    .filter((text) => !mayBeSummary(text));
  if (headingRows.length === 0 || others.length < 2) return false;
  const heading = lowestHeading(column);
  const isOneOfThem =
    others.includes(heading) || areNumberedAlike([heading, others[0]]) || kindOf(heading) === "number";
  const shareHeadings = others.every(Boolean) && distinct(others).length <= others.length / 2;
  return !isOneOfThem && (namesUnits(familyOf(others)) || shareHeadings);
}

/** It stands under one heading with a neighbour, or is numbered as that is, or has none in a table that runs across. */
export function sharesHeading(column: SheetColumn): boolean {
  const { columns, headingRows, dataRows } = column.frame;
  const isAlike = (other: SheetColumn): boolean => {
    const headings = [column, other].map(lowestHeading);
    return (
      headings[0] === headings[1] ||
      headings.every((text) => kindOf(text) === "number") ||
      namesUnits(familyOf(headings))
    );
  };
  return (
    (headingRows.length > 0 || columns.length > dataRows.length) &&
    neighboursOf(column).some((other) => other.isNumeric && isAlike(other))
  );
}
