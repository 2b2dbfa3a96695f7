import { headingKind, isControl, numberedName, splitOccasion } from "../../vocabulary";
import { lowestHeading } from "../2-frame/frame";
import { type Family, familyOf, namesConditions, namesUnits } from "../3-unpivot/names";
import { isHeld } from "../3-unpivot/natures";
import type { Table, TableColumn } from "../3-unpivot/table";
import { type Choices, namedVariables } from "../choices";
import { distinct, firstColumns, firstRows, isAmong } from "../lists";
import { isPlanned } from "../patterns";
import { isFilled, kindOf, textOf } from "../sheet";
import { namesSubjects } from "../word-kinds";

// Which columns could hold measurements, and which groups. The rules in values.ts choose among them.

export interface ValuesContext {
  table: Table;
  choices: Choices;
  /** The columns that most likely hold measurements. */
  measures: TableColumn[];
  family?: Family;
  /** The columns of labels that could form groups, but for traits such as Sex beside Before and After. */
  groupings: TableColumn[];
  /** The clicked column if it could be measured, and those that may be the same measure under other conditions. */
  clicked?: TableColumn;
  twins: TableColumn[];
}

export const headingsOf = (columns: TableColumn[]): string[] => columns.map(({ main }) => lowestHeading(main));
/** "pain" of "Pain before", "" of "Before", and undefined where the heading names no occasion. */
export const restOf = (column: TableColumn): string | undefined =>
  splitOccasion(lowestHeading(column.main))?.rest.toLowerCase();

/** The different texts in a column. */
export const labelsOf = ({ main }: TableColumn): string[] =>
  distinct(firstRows(main.cells).filter(isFilled)).map((cell) => textOf(cell));

export function couldGroup(column: TableColumn): boolean {
  const { nature, main } = column;
  if ((nature !== "label" && nature !== "either") || namesSubjects(main.heading)) return false;
  const cells = firstRows(main.cells).filter(isFilled);
  const labels = labelsOf(column);
  const stems = distinct(labels.map((label) => numberedName(label)?.stem ?? label));
  // WT1, WT2, KO1, KO2.
  const stemsRecur = stems.length > 1 && stems.length <= cells.length / 2;
  const labelsRecur = isHeld(main) || labels.length < cells.length;
  return labels.length > 1 && !namesUnits(familyOf(labels)) && (labelsRecur || stemsRecur);
}

/** The columns that pass the strictest test that any column passes. */
function measuresOf(table: Table, choices: Choices): TableColumn[] {
  const named = namedVariables(choices);
  const isHidden = ({ parts }: TableColumn): boolean =>
    [...parts].every(([{ sheet }, { place }]) => sheet.marks.hiddenColumns.has(place));
  const columns = table.columns.filter(
    (column) => !isHidden(column) && !column.names.some((name) => named.includes(name)),
  );
  const tests: ((column: TableColumn) => boolean)[] = [
    ({ nature }) => nature === "measure",
    ({ nature, main }) => nature === "either" && !isPlanned(main.cells),
    ({ nature }) => nature === "either",
    ({ nature }) => nature === "aside",
    (column) => column === table.clickedColumn,
    ({ main }) => !isAmong(headingKind(main.heading), "group", "trait", "time") && !namesSubjects(main.heading),
    ({ main }) => !namesSubjects(main.heading),
    () => true,
  ];
  return tests.map((test) => columns.filter(test)).find(({ length }) => length > 0) ?? table.columns;
}

/** "Pain before" has the twins "Pain after" and "After"; Q1 has Q2, and 7 has 14. A column is among its twins. */
function twinFinder(measures: TableColumn[]): (column: TableColumn) => TableColumn[] {
  const described = measures.map((column) => {
    const heading = lowestHeading(column.main);
    return { column, rest: restOf(column), stem: kindOf(heading) === "number" ? "" : numberedName(heading)?.stem };
  });
  return (column) => {
    const { rest, stem } = described.find((other) => other.column === column) ?? {};
    const isOtherOccasion = (other?: string): boolean =>
      rest !== undefined && other !== undefined && (rest === other || rest === "" || other === "");
    const twins = described.filter(
      (other) => isOtherOccasion(other.rest) || (stem !== undefined && other.stem === stem),
    );
    return twins.length > 0 ? twins.map((twin) => twin.column) : [column];
  };
}

/** Sets of columns that may be one measure on several occasions, or the items of one scale. */
export const twinSets = (measures: TableColumn[]): TableColumn[][] =>
  firstColumns(measures)
    .map(twinFinder(measures))
    .filter(({ length }) => length > 1);

export function valuesContext(table: Table, choices: Choices): ValuesContext {
  const measures = measuresOf(table, choices);
  const labels = table.columns.filter((column) => couldGroup(column) && !measures.includes(column));
  const { clickedColumn } = table;
  const couldBeMeasured =
    clickedColumn && (measures.includes(clickedColumn) || (clickedColumn.nature === "aside" && labels.length > 0));
  const clicked = couldBeMeasured ? clickedColumn : undefined;
  const family = familyOf(headingsOf(measures));
  const areSurelyConditions =
    namesConditions(family) && (family !== "conditions" || headingsOf(measures).some(isControl));
  return {
    table,
    choices,
    measures,
    family,
    groupings: labels.filter(({ main }) => headingKind(main.heading) !== "trait" || !areSurelyConditions),
    clicked,
    twins: clicked ? twinFinder(measures)(clicked) : [],
  };
}
