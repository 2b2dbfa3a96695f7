import { headingKind, nameAndUnit, nameKind, numberedName, splitOccasion } from "../../vocabulary";
import { type Choices, isRowNumber, namedVariables } from "../choices";
import { counts, distinct, isLaidOut, share } from "../patterns";
import { holdsValue, isFilled, numberIn, textOf } from "../sheet";
import { familyOf, type Family, namesConditions, namesUnits, sharesWord } from "../3-unpivot/names";
import { isHeld, namesSubjects } from "../3-unpivot/natures";
import type { Table, TableColumn } from "../3-unpivot/table";
import { areRagged, couldBeCodes, haveLikeValues } from "./numbers";
import { DOUBT, type Rules } from "./rules";

export interface ValuesContext {
  table: Table;
  choices: Choices;
  /** The columns that most likely hold measurements. */
  measures: TableColumn[];
  family?: Family;
  /** The columns of labels that could form groups, traits such as Sex aside. */
  groupings: TableColumn[];
  /** The clicked column if it could be measured, and those that may be the same measure under other conditions. */
  clicked?: TableColumn;
  twins: TableColumn[];
}

const MOST_LOOK_ALIKES = 6;
const MOST_TWIN_SETS = 60;

const lowestHeading = ({ main: { headings } }: TableColumn): string => headings[headings.length - 1] ?? "";
const headingsOf = (columns: TableColumn[]): string[] => columns.map(lowestHeading);
const numbersOf = ({ main }: TableColumn): number[] => main.cells.slice(0, 2000).map(numberIn);
const restOf = (column: TableColumn): string | undefined => splitOccasion(lowestHeading(column))?.rest.toLowerCase();

function couldGroup(column: TableColumn, { mainFrame }: Table): boolean {
  const { nature, main } = column;
  if ((nature !== "label" && nature !== "either") || namesSubjects(main.heading)) return false;
  const cells = main.cells.slice(0, 2000).filter(isFilled);
  const labels = distinct(cells).map((cell) => textOf(cell));
  const stems = distinct(labels.map((label) => numberedName(label)?.stem ?? label));
  return (
    labels.length > 1 &&
    !namesUnits(familyOf(labels)) &&
    (isHeld(main, mainFrame) || labels.length < cells.length || (stems.length > 1 && stems.length <= cells.length / 2))
  );
}

function measuresOf(table: Table, choices: Choices): TableColumn[] {
  const named = namedVariables(choices);
  const isHidden = ({ parts }: TableColumn): boolean =>
    [...parts].every(([{ sheet }, { place }]) => sheet.marks.hiddenColumns.has(place));
  const columns = table.columns.filter((own) => !isHidden(own) && !own.names.some((name) => named.includes(name)));
  const tests: ((column: TableColumn) => boolean)[] = [
    ({ nature }) => nature === "measure",
    ({ nature, main }) => nature === "either" && !isLaidOut(main.cells),
    ({ nature }) => nature === "either",
    ({ nature }) => nature === "aside",
    (column) => column === table.clickedColumn,
    ({ main }) => !/^(?:group|trait|time)$/.test(headingKind(main.heading) ?? "") && !namesSubjects(main.heading),
    ({ main }) => !namesSubjects(main.heading),
    () => true,
  ];
  return tests.map((test) => columns.filter(test)).find(({ length }) => length > 0) ?? table.columns;
}

function twinsOf(clicked: TableColumn, measures: TableColumn[]): TableColumn[] {
  const heading = lowestHeading(clicked);
  const stem = numberedName(heading)?.stem;
  const isTwin = (other: TableColumn): boolean =>
    other === clicked ||
    (restOf(other) !== undefined &&
      restOf(clicked) !== undefined &&
      (restOf(other) === restOf(clicked) || !restOf(other) || !restOf(clicked))) ||
    (stem !== undefined && numberedName(lowestHeading(other))?.stem === stem);
  return measures.includes(clicked) ? measures.filter(isTwin) : [clicked];
}

/** Sets of columns that may be one measure on several occasions, or the items of one scale. */
export const twinSets = (measures: TableColumn[]): TableColumn[][] =>
  measures
    .slice(0, MOST_TWIN_SETS)
    .map((column) => twinsOf(column, measures))
    .filter(({ length }) => length > 1);

export function valuesContext(table: Table, choices: Choices): ValuesContext {
  const measures = measuresOf(table, choices);
  const labels = table.columns.filter((column) => !measures.includes(column) && couldGroup(column, table));
  const own = table.clickedColumn;
  const couldBeMeasured = own && (measures.includes(own) || (own.nature === "aside" && labels.length > 0));
  const clicked = couldBeMeasured ? own : undefined;
  return {
    table,
    choices,
    measures,
    family: familyOf(headingsOf(measures)),
    groupings: labels.filter(
      ({ main }) => headingKind(main.heading) !== "trait" || !namesConditions(familyOf(headingsOf(measures))),
    ),
    clicked,
    twins: clicked ? twinsOf(clicked, measures) : [],
  };
}

/** Mice, flasks or replicates, or headings that span or recur: no one column is the measure. */
function formSeries({ measures, family, table, clicked }: ValuesContext): boolean {
  if (clicked && !measures.includes(clicked)) return false;
  const headings = headingsOf(measures);
  if (table.mainFrame.headingRows.length === 0)
    return (
      measures.length > table.mainFrame.dataRows.length ||
      (table.columns[0].nature === "label" && !couldGroup(table.columns[0], table))
    );
  const stems = distinct(headings.map((heading) => numberedName(heading)?.stem));
  const areNumbered =
    headings.every((own) => /^\d+$/.test(own)) &&
    (counts(headings.map(Number)) || headings.length > table.mainFrame.dataRows.length);
  const areStemmed =
    !stems.includes(undefined) &&
    stems.length > 1 &&
    stems.length <= headings.length / 2 &&
    namesConditions(familyOf(stems as string[]));
  return (
    namesUnits(family) ||
    areNumbered ||
    areStemmed ||
    (distinct(headings).length <= headings.length / 2 && headings.some(Boolean))
  );
}

/** Tables side by side under the names of different measures are different tables. */
function clickedPanel({ measures, clicked }: ValuesContext): TableColumn[] | undefined {
  const panel = measures.filter(({ main }) => main.panel === clicked?.main.panel);
  const titles = distinct(measures.map(({ main }) => (main.headings.length > 1 ? main.headings[0] : "")));
  const areMeasures =
    titles.some((title) => nameKind(title) === "measure" || nameAndUnit(title).unit) &&
    !namesConditions(familyOf(titles));
  return areMeasures && panel.length > 1 && panel.length < measures.length ? panel : undefined;
}

/** Columns beside the clicked one may be the same measure under names that we do not know. */
function hasLookAlike({ measures, clicked, family }: ValuesContext): boolean {
  const place = measures.indexOf(clicked!);
  const beside = place < 0 ? [] : [measures[place - 1], measures[place + 1]].filter(Boolean);
  return (
    namesConditions(family) ||
    beside.some((other) => {
      const headings = headingsOf([clicked!, other]);
      const couldBe =
        sharesWord(headings) || (measures.length <= MOST_LOOK_ALIKES && familyOf(headings) !== "measures");
      return couldBe && haveLikeValues([clicked!, other].map(numbersOf));
    })
  );
}

const comparesColumns = ({ compare = "" }: Choices): boolean => /^(?:columns|\d+(?:\.[12])?)$/.test(compare);
const hasGroups = ({ groupings, table, choices }: ValuesContext): boolean =>
  groupings.length > 0 ||
  table.frames.length > 1 ||
  (choices.compare !== undefined && !comparesColumns(choices) && choices.compare !== "association");

/** The values that the preview shows while the role is open. */
export function likelyValues(context: ValuesContext): TableColumn[] {
  const { measures, clicked, twins, choices } = context;
  const isAlone =
    clicked &&
    context.table.mainFrame.dataRows.length > 1 &&
    hasGroups(context) &&
    !formSeries(context) &&
    !comparesColumns(choices) &&
    choices.compare !== "association";
  return twins.length > 1 ? twins : isAlone ? [clicked] : measures;
}

export const VALUES_RULES: Rules<ValuesContext, TableColumn[]> = {
  "the only measure": ({ measures, clicked }) =>
    measures.length === 1 && (!clicked || clicked === measures[0]) && measures,
  "the other of two columns counts up, under a name that we do not know": ({
    table: { columns },
    measures,
    groupings,
    choices,
  }) =>
    columns.length === 2 &&
    measures.length === 1 &&
    groupings.length === 0 &&
    !choices.compare &&
    columns.every(({ main }) => main.isNumeric && main.heading !== "" && !headingKind(main.heading)) &&
    DOUBT,
  "a few whole numbers beside ratings may be the groups": ({ measures: [only, ...others], groupings, choices }) =>
    others.length === 0 &&
    !choices.compare &&
    couldBeCodes(only.main.cells) &&
    groupings.some(({ nature, main }) => nature === "either" && !main.isNumeric && !isLaidOut(main.cells)) &&
    DOUBT,
  "ratings beside it could be measured too": ({ measures, table, groupings, clicked, choices }) =>
    measures.length === 1 &&
    !clicked &&
    groupings.length > 1 &&
    !choices.compare &&
    groupings.some(({ nature, main }) => nature === "either" && !main.isNumeric && !isLaidOut(main.cells)) &&
    DOUBT,
  "another column was clicked, and could be measured": ({ table: { clickedColumn }, clicked, groupings }) =>
    !clicked && !!clickedColumn && groupings.includes(clickedColumn) && groupings.length > 1 && DOUBT,
  "words that nothing points to": ({ measures, table, choices }) =>
    measures[0].nature === "label" && table.columns.length > 1 && !choices.compare && !table.clickedColumn && DOUBT,
  "a series of like columns": (context) =>
    context.measures.length > 1 && formSeries(context) && (clickedPanel(context) ?? context.measures),
  "columns named as groups, doses or occasions": (context) => {
    const { measures, family, groupings, clicked } = context;
    const areOccasions = measures.length > 3 && measures.every(restOf) && !clicked;
    const isNamed =
      namesConditions(family) &&
      (family !== "conditions" || share(headingsOf(measures), (own) => nameKind(own) === "measure") === 0);
    return (
      (isNamed || areOccasions) &&
      groupings.length === 0 &&
      (!clicked || measures.includes(clicked)) &&
      !formSeries(context) &&
      measures
    );
  },
  "rows named as groups, doses or occasions": (context) => {
    const {
      table: {
        columns: [first],
        mainFrame,
      },
      measures,
      family,
      groupings,
    } = context;
    const labels =
      first.nature === "label" && mainFrame.dataRows.length < measures.length
        ? first.main.cells.filter(isFilled).map((cell) => textOf(cell))
        : [];
    return groupings.length === 0 && !family && namesConditions(familyOf(labels)) && !formSeries(context) && measures;
  },
  "the columns that were selected": ({ table, measures }) => table.isOnPurpose && measures,
  "the clicked column": (context) => {
    const { clicked, twins, measures } = context;
    const isSingledOut =
      clicked && hasGroups(context) && twins.length === 1 && (measures.length === 1 || !formSeries(context));
    return isSingledOut && (hasLookAlike(context) && !context.choices.compare ? DOUBT : [clicked]);
  },
  "columns of different subjects": (context) => {
    const { choices, measures, table } = context;
    const isRagged = areRagged(measures.map(({ main }) => main.cells.map(holdsValue)));
    const isPlain = table.columns.every((own) => measures.includes(own) || own.nature !== "either");
    const isOddOneFirst = !context.family && namesConditions(familyOf(headingsOf(measures.slice(1))));
    return (
      !hasGroups(context) &&
      isPlain &&
      !isOddOneFirst &&
      !formSeries(context) &&
      (choices.subject === "none" || Object.values(choices.others ?? {}).includes("counts") || isRagged) &&
      measures
    );
  },
  "the only two measures of each row": ({ choices: { subject = "none" }, table, measures }) =>
    subject !== "none" &&
    measures.length === 2 &&
    table.columns.every((column) => measures.includes(column) || column.names.includes(subject)) &&
    measures,
  "the compared columns": (context) => {
    const { choices, measures } = context;
    const areCompared =
      comparesColumns(choices) ||
      isRowNumber(choices.compare ?? "") ||
      (choices.compare === "association" && measures.length === 2) ||
      (!!choices.compare && context.table.mainFrame.dataRows.length === 1);
    return areCompared && !formSeries(context) && likelyValues(context);
  },
  "the table beyond a spacer may be another": (context) => {
    const { measures, clicked, choices } = context;
    const panel = measures.filter(({ main }) => main.panel === clicked?.main.panel);
    return panel.length > 1 && panel.length < measures.length && !formSeries(context) && !choices.compare && DOUBT;
  },
};
