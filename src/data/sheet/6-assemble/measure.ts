import type { Measure } from "../../dataset";
import { headingKind, nameAndUnit, nameKind, splitOccasion } from "../../vocabulary";
import { shorten } from "../../wording";
import type { SheetColumn } from "../2-frame/frame";
import { cornerOf } from "../3-unpivot/edges";
import { levelNames, titleOf } from "../3-unpivot/naming";
import { distinct, firstRows, lastOf, sole } from "../lists";
import { textOf } from "../sheet";
import type { Coding } from "./coding";
import type { Plan } from "./plan";
import { endsOf } from "./reduce";

/** One outcome's levels of the variables that each get a test: a measure such as "IL-6", or else such as "Liver". */
export interface OutcomeName {
  text: string;
  isOfMeasure: boolean;
}

/** Whole numbers up to the first are ratings if a heading says so. Up to the second, so many of them need no heading. */
const [HIGHEST_RATING, HIGHEST_USUAL_RATING, FEWEST_RATINGS] = [10, 7, 16];

const [LONGEST_NAME, MOST_WORDS] = [60, 4];

const unitOf = ({ heading, aside }: SheetColumn): string | undefined =>
  nameAndUnit(heading).unit ?? (aside ? nameAndUnit(/^[([]/.test(aside) ? aside : `(${aside})`).unit : undefined);

const formatOf = ({ format, isNumeric }: SheetColumn): string | undefined =>
  isNumeric && !/^(?:general|@|)$/i.test(format) ? format : undefined;

export const measureOfColumn = (column: SheetColumn, name: string): Measure => ({
  name: nameAndUnit(name).name,
  unit: unitOf(column),
  numberFormat: formatOf(column),
});

/** "IL-6" or "Weight at birth (g)", and not "Figure 2B", "Trial 2" or "Source: the lab book". */
function namesMeasure(title: string): boolean {
  if (title.length > LONGEST_NAME || /^(?:fig|tab|suppl)\w*\.? ?s?\d|^[^\p{L}\d%]|:/iu.test(title)) return false;
  const kind = nameKind(title);
  return kind === "measure" || !!nameAndUnit(title).unit || (!kind && title.split(/\s+/).length <= MOST_WORDS);
}

/** Where the values are one row of a table that runs across, the word at its start. */
function labelOfRow({ records, withUse }: Plan, recordIds: number[], columns: SheetColumn[]): string | undefined {
  const row = records.rowAt(recordIds[0]);
  const [labels] = row.frame.columns;
  const isOneRow = row === records.rowAt(lastOf(recordIds)) && withUse("each").length === 0;
  return isOneRow && !labels.isNumeric && !columns.includes(labels) ? textOf(labels.cells[row.index]) : undefined;
}

/** The lowest heading that the columns share, or else the measure in theirs: "Pain" of "Pain pre" and "Pain post". */
function sharedHeading({ table, compared, withUse }: Plan, columns: SheetColumn[]): string | undefined {
  const shared = table.mainFrame.headingRows
    .map((_, level) => sole(columns.map(({ headings }) => headings[level])))
    .filter((text) => text && !withUse("each").some(({ levels }) => levels.includes(text)))
    .pop();
  return shared && !compared?.levels.includes(shared)
    ? shared
    : sole(columns.map(({ heading }) => splitOccasion(heading)?.rest));
}

/** A measure that is named in a corner, or in the last title, of the block that holds the `measured` columns. */
function nameAbove(
  { table: { mainFrame, columns }, records, compared }: Plan,
  measured: SheetColumn[],
): string | undefined {
  const { frame } = measured.find((column) => column.frame === mainFrame) ?? measured[0];
  const corner = frame.headingRows
    .map((row) => cornerOf(frame, records, row))
    .find((text) => nameKind(text) === "measure" && !columns.some(({ main }) => main.heading === text));
  const title = frame.titles
    .map(({ text }) => text)
    .filter((text) => !compared || (text !== titleOf(compared) && !compared.levels.includes(text)))
    .pop();
  return corner ?? (title && namesMeasure(title) ? title : undefined);
}

/** Such as "Change in Pain from pre to post", or "Iron (Liver)". */
function fullName(plan: Plan, measured?: string, outcome?: OutcomeName): string | undefined {
  const [changed] = plan.withUse("change");
  let name = plan.withUse("sum").length > 0 ? measured || "Total score" : measured;
  if (changed) {
    const [from, to] = levelNames(changed, endsOf(plan, changed)).map((end) => splitOccasion(end)?.occasion ?? end);
    name = `Change${measured ? ` in ${measured}` : ""} from ${from} to ${to}`;
  }
  if (!outcome || outcome.isOfMeasure) return name;
  return shorten(name && name !== outcome.text ? `${name} (${outcome.text})` : outcome.text);
}

/** What some records measure. `values` are their columns in the data set. */
export function measureOf(
  plan: Plan,
  recordIds: number[],
  coding: Coding,
  values: Float64Array[],
  outcome?: OutcomeName,
): Measure {
  const { records, comparison, withUse } = plan;
  const columns = distinct(firstRows(recordIds).map((record) => records.columnAt(record)));
  const [counted] = withUse("counts");
  const nameInSheet = (): string =>
    labelOfRow(plan, recordIds, columns) || sharedHeading(plan, columns) || nameAbove(plan, columns) || "";
  const heading = nameAndUnit(counted ? titleOf(counted) : outcome?.isOfMeasure ? outcome.text : nameInSheet());
  const unit = heading.unit ?? (counted ? undefined : (coding.unit ?? sole(columns.map(unitOf))));

  const areWholeWithin = (least: number, greatest: number): boolean =>
    withUse("change", "sum").length === 0 &&
    values.every((column) =>
      column.every((value) => Number.isNaN(value) || (Number.isInteger(value) && value >= least && value <= greatest)),
    );
  const levels = coding.levels && areWholeWithin(1, coding.levels.length) ? coding.levels : undefined;
  const kind = headingKind(heading.name ?? "");
  const areSaidToBeRatings = coding.words.length > 0 || counted !== undefined || kind === "rating";
  const lookLikeRatings =
    (areSaidToBeRatings && areWholeWithin(0, HIGHEST_RATING)) ||
    (recordIds.length >= FEWEST_RATINGS && kind !== "count" && areWholeWithin(1, HIGHEST_USUAL_RATING));
  return {
    name: fullName(plan, heading.name, outcome),
    unit,
    numberFormat: counted ? undefined : formatOf(columns[0]),
    levels,
    isRating:
      comparison !== "order" && (!!levels || (lookLikeRatings && !unit && !coding.standIns && values.length > 0)),
    standIns: coding.standIns,
  };
}
