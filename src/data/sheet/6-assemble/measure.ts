import type { Measure } from "../../dataset";
import { headingKind, nameAndUnit, nameKind, splitOccasion } from "../../vocabulary";
import { shorten } from "../../wording";
import type { SheetColumn } from "../2-frame/frame";
import { cornerOf } from "../3-unpivot/edges";
import { levelNames, titleOf } from "../3-unpivot/naming";
import { distinct, firstRows, sole } from "../lists";
import { isFilled, textOf } from "../sheet";
import type { Coding } from "./coding";
import type { Plan } from "./plan";
import { endsOf } from "./reduce";

/** Whole numbers up to the first are ratings if a heading says so. Up to the second, so many of them need no heading. */
const [HIGHEST_RATING, HIGHEST_USUAL_RATING, FEWEST_RATINGS] = [10, 7, 16];

const [LONGEST_NAME, MOST_WORDS] = [60, 4];

const unitOf = ({ heading, aside }: SheetColumn): string | undefined =>
  nameAndUnit(heading).unit ?? (aside && nameAndUnit(/^[([]/.test(aside) ? aside : `(${aside})`).unit);

const formatOf = ({ format, isNumeric }: SheetColumn): string | undefined =>
  isNumeric && !/^(?:general|@|)$/i.test(format) ? format : undefined;

export const measureOfColumn = (column: SheetColumn, name: string): Measure => ({
  name: nameAndUnit(name).name,
  unit: unitOf(column) || undefined,
  numberFormat: formatOf(column),
});

/** "IL-6" or "Weight at birth (g)", and not "Figure 2B", "Trial 2" or "Source: the lab book". */
function namesMeasure(title: string): boolean {
  if (title.length > LONGEST_NAME || /^(?:fig|tab|suppl)\w*\.? ?s?\d|^[^\p{L}\d%]|:/iu.test(title)) return false;
  const kind = nameKind(title);
  return kind === "measure" || !!nameAndUnit(title).unit || (!kind && title.split(/\s+/).length <= MOST_WORDS);
}

/** What the sheet calls all these values: a heading or a label that they share, the measure in their headings, or a title. */
function sharedHeading(
  { table, records, compared, withUse }: Plan,
  recordIds: number[],
  columns: SheetColumn[],
): string {
  const {
    titles,
    columns: [first],
    headingRows,
  } = table.mainFrame;
  const shared = headingRows
    .map((_, level) => sole(columns.map(({ headings }) => headings[level])))
    .filter((text) => text && !withUse("each").some((variable) => variable.levels.includes(text)))
    .pop();
  const { frame, index } = records.rowAt(recordIds[0]);
  const isOneRow =
    records.lines.row[recordIds[0]] === records.lines.row[recordIds[recordIds.length - 1]] &&
    !columns.includes(frame.columns[0]);
  const label =
    isOneRow && withUse("each").length === 0 && !first.isNumeric && isFilled(frame.columns[0].cells[index])
      ? textOf(frame.columns[0].cells[index])
      : undefined;
  const rest = sole(columns.map(({ heading }) => splitOccasion(heading)?.rest));
  const title = titles
    .map(({ text }) => text)
    .filter((text) => !compared || (text !== titleOf(compared) && !compared.levels.includes(text)))
    .pop();
  const corner = headingRows
    .map((row) => cornerOf(table.mainFrame, records, row))
    .find((text) => nameKind(text) === "measure" && !table.columns.some(({ main }) => main.heading === text));
  return (
    label ||
    (compared?.levels.includes(shared ?? "") ? undefined : shared) ||
    rest ||
    corner ||
    (title && namesMeasure(title) ? title : "")
  );
}

/** What some records measure. `level` names their level of the variables that each get a test. */
export function measureOf(
  plan: Plan,
  recordIds: number[],
  coding: Coding,
  values: Float64Array[],
  level?: { name: string; namesMeasure: boolean },
): Measure {
  const { records, withUse } = plan;
  const columns = distinct(firstRows(recordIds).map((record) => records.columnAt(record)));
  const [counted, changed, summed] = [withUse("counts")[0], withUse("change")[0], withUse("sum")[0]];
  const heading = nameAndUnit(
    counted ? titleOf(counted) : level?.namesMeasure ? level.name : sharedHeading(plan, recordIds, columns),
  );
  const unit = counted ? heading.unit : (heading.unit ?? coding.unit ?? (sole(columns.map(unitOf)) || undefined));
  const [from, to] = changed
    ? levelNames(changed, endsOf(plan, changed)).map((name) => splitOccasion(name)?.occasion ?? name)
    : [];
  const what = changed
    ? `Change${heading.name ? ` in ${heading.name}` : ""} from ${from} to ${to}`
    : summed && !heading.name
      ? "Total score"
      : heading.name;
  const name =
    level && !level.namesMeasure ? shorten(what && what !== level.name ? `${what} (${level.name})` : level.name) : what;

  const areWithin = (least: number, most: number): boolean =>
    !changed &&
    !summed &&
    values.every((column) =>
      column.every((value) => Number.isNaN(value) || (Number.isInteger(value) && value >= least && value <= most)),
    );
  const levels = coding.levels && areWithin(1, coding.levels.length) ? coding.levels : undefined;
  const isHeaded = coding.words.length > 0 || counted !== undefined || headingKind(heading.name ?? "") === "rating";
  const isScale =
    (isHeaded && areWithin(0, HIGHEST_RATING)) ||
    (recordIds.length >= FEWEST_RATINGS &&
      headingKind(heading.name ?? "") !== "count" &&
      areWithin(1, HIGHEST_USUAL_RATING));
  const isRating =
    plan.comparison !== "order" &&
    (levels !== undefined || (isScale && !unit && !coding.standIns && values.length > 0));
  return {
    name,
    unit,
    numberFormat: counted ? undefined : formatOf(columns[0]),
    levels,
    isRating,
    standIns: coding.standIns,
  };
}
