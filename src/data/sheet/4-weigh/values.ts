import { headingKind, isDerivedHeading, nameAndUnit, nameKind, numberedName } from "../../vocabulary";
import { familyOf, namesConditions, namesUnits, sharesWord } from "../3-unpivot/names";
import type { TableColumn } from "../3-unpivot/table";
import type { Choices } from "../choices";
import { distinct, firstColumns, firstRows, halfOrMore } from "../lists";
import { areMeasurements, areRagged, couldBeCodes, differInScale, haveLikeValues } from "../numbers";
import { countsUp, isPlanned } from "../patterns";
import { holdsValue, numberIn } from "../sheet";
import { isNameOf } from "../word-kinds";
import { couldGroup, headingsOf, labelsOf, restOf, type ValuesContext } from "./measures";
import { DOUBT, type Rules } from "./rules";

const MOST_LOOK_ALIKES = 6;

const numbersOf = ({ main }: TableColumn): number[] => firstRows(main.cells).map(numberIn);

/** Mice, flasks or replicates, or headings that span or recur: no one column is the measure. */
function formSeries({ measures, family, table, clicked }: ValuesContext): boolean {
  if (clicked && !measures.includes(clicked)) return false;
  const headings = headingsOf(measures);
  const { headingRows, dataRows } = table.mainFrame;
  const runsAcross = measures.length > dataRows.length;
  const [first] = table.columns;
  if (headingRows.length === 0) return runsAcross || (first.nature === "label" && !couldGroup(first));
  const areNumbered =
    headings.every((heading) => /^\d+$/.test(heading)) && (countsUp(headings.map(Number)) || runsAcross);
  // WT1, WT2, KO1, KO2.
  const stems = distinct(headings.map((heading) => numberedName(heading)?.stem));
  const stemsRecur = !stems.includes(undefined) && stems.length > 1 && stems.length <= headings.length / 2;
  const areNumberedGroups = stemsRecur && namesConditions(familyOf(stems as string[]));
  const headingsRecur = distinct(headings).length <= headings.length / 2 && headings.some(Boolean);
  return namesUnits(family) || areNumbered || areNumberedGroups || headingsRecur;
}

/** The measures that no spacer parts from the clicked one, if there are several, and others beyond. */
function panelOf({ measures, clicked }: ValuesContext): TableColumn[] | undefined {
  const panel = measures.filter(({ main }) => main.panel === clicked?.main.panel);
  return panel.length > 1 && panel.length < measures.length ? panel : undefined;
}

/** Tables side by side under the names of different measures are different tables. */
function titlesNameMeasures({ measures }: ValuesContext): boolean {
  const titles = distinct(measures.map(({ main }) => (main.headings.length > 1 ? main.headings[0] : "")));
  const hasMeasure = titles.some((title) => nameKind(title) === "measure" || nameAndUnit(title).unit);
  return hasMeasure && !namesConditions(familyOf(titles));
}

/** Columns beside the clicked one may be the same measure under names that we do not know. */
function hasLookAlike({ table, measures, clicked, family, groupings }: ValuesContext): boolean {
  const place = measures.indexOf(clicked!);
  const beside = place < 0 ? [] : [measures[place - 1], measures[place + 1]].filter(Boolean);
  const areRowsReplicates =
    groupings.length === 0 && measures.length > 1 && familyOf(labelsOf(table.columns[0])) === "replicates";
  return (
    namesConditions(family) ||
    areRowsReplicates ||
    beside.some((other) => {
      const headings = headingsOf([clicked!, other]);
      const couldBe =
        sharesWord(headings) ||
        headings.every((heading) => heading === "") ||
        (measures.length <= MOST_LOOK_ALIKES && familyOf(headings) !== "measures");
      return couldBe && haveLikeValues([clicked!, other].map(numbersOf));
    })
  );
}

/** `columns`, a row of headings such as 1, or a part of one such as 1.2. */
const comparesColumns = ({ compare = "" }: Choices): boolean => /^(?:columns|\d+(?:\.[12])?)$/.test(compare);
const needsSeveralColumns = (choices: Choices): boolean =>
  comparesColumns(choices) || choices.compare === "association";
/** Something other than the columns could be compared: labels, the blocks, or what the user has named. */
const hasGroups = ({ groupings, table, choices, family }: ValuesContext): boolean =>
  groupings.length > 0 ||
  (table.frames.length > 1 && !namesConditions(family)) ||
  (choices.compare !== undefined && !needsSeveralColumns(choices));

/** Words such as Mild and Severe, in no planned order: results, as likely as groups. */
const couldBeRatings = ({ nature, main }: TableColumn): boolean =>
  nature === "either" && !main.isNumeric && !isPlanned(main.cells);

/** The values that the preview shows while the role is open. */
export function likelyValues(context: ValuesContext): TableColumn[] {
  const { table, measures, clicked, twins, choices } = context;
  if (twins.length > 1) return twins;
  if (!clicked || needsSeveralColumns(choices)) return measures;
  const standsAlone = table.mainFrame.dataRows.length > 1 && hasGroups(context) && !formSeries(context);
  return standsAlone ? [clicked] : measures;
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
    others.length === 0 && !choices.compare && couldBeCodes(only.main.cells) && groupings.some(couldBeRatings) && DOUBT,
  "nothing points to it, and other columns could be measured too": (context) => {
    const { table, measures, groupings, clicked, choices } = context;
    const [only, ...others] = measures;
    if (others.length > 0 || clicked || choices.compare) return undefined;
    const isOneOfSeveralAnswers = groupings.length > 1 && (only.nature === "either" || groupings.some(couldBeRatings));
    const hasAsides = table.columns.some(
      ({ nature, main }) => nature === "aside" && headingKind(main.heading) !== "note",
    );
    return (isOneOfSeveralAnswers || (only.nature !== "aside" && hasAsides && couldBeCodes(only.main.cells))) && DOUBT;
  },
  "another column was clicked, and could be measured": ({ table: { clickedColumn }, clicked, groupings }) =>
    !clicked && !!clickedColumn && groupings.includes(clickedColumn) && groupings.length > 1 && DOUBT,
  "words that nothing points to": ({ measures, table, choices }) =>
    measures[0].nature === "label" && table.columns.length > 1 && !choices.compare && !table.clickedColumn && DOUBT,
  "a series of like columns": (context) =>
    context.measures.length > 1 &&
    formSeries(context) &&
    ((titlesNameMeasures(context) && panelOf(context)) || context.measures),
  "columns under one heading are of unlike sizes, as x and y are": ({ measures }) => {
    const spanOf = ({ main }: TableColumn): string => String([main.panel, ...main.headings]);
    const spans = distinct(firstColumns(measures).map(spanOf))
      .map((span) => firstColumns(measures).filter((column) => spanOf(column) === span))
      .filter(({ length }) => length > 1);
    const startUnlike = (span: TableColumn[]): boolean => {
      const pair = span.slice(0, 2).map(numbersOf);
      return differInScale(pair) && !haveLikeValues(pair);
    };
    return halfOrMore(spans, startUnlike) && DOUBT;
  },
  // A sorted list of whole numbers lies in runs, and one group's ratings may take two values, as codes do.
  "what may be codes beside the measures is much like them": ({ table, measures, choices }) =>
    (measures.length > 1 || !areMeasurements(numbersOf(measures[0]))) &&
    !choices.compare &&
    table.columns.some(
      (column) =>
        column.nature === "either" &&
        column.main.isNumeric &&
        !measures.includes(column) &&
        !headingKind(column.main.heading) &&
        firstColumns(measures).every((measure) => !differInScale([column, measure].map(numbersOf))),
    ) &&
    DOUBT,
  "a lone value under a name, beside lists of unequal length, may be a group of one": ({ table, measures }) =>
    table.columns.some(
      ({ nature, main: { heading, cells } }) =>
        nature === "aside" && heading !== "" && !isDerivedHeading(heading) && !cells.slice(1).some(holdsValue),
    ) &&
    areRagged(measures.map(({ main }) => main.cells.map(holdsValue))) &&
    DOUBT,
  "one of the numbered columns is named otherwise": ({ measures, family }) =>
    namesUnits(family) &&
    headingsOf(measures).some((heading) => !isNameOf(heading, "individual", "replicate") && !numberedName(heading)) &&
    DOUBT,
  "columns named as groups, doses or occasions": (context) => {
    const { measures, family, groupings, clicked } = context;
    if (groupings.length > 0 || (clicked && !measures.includes(clicked)) || formSeries(context)) return undefined;
    // Pain pre, Pain post, Mood pre, Mood post.
    const areOccasions = measures.length > 3 && measures.every(restOf) && !clicked;
    // Control beside Weight.
    const hasMeasureName = family === "conditions" && headingsOf(measures).some((name) => nameKind(name) === "measure");
    return ((namesConditions(family) && !hasMeasureName) || areOccasions) && measures;
  },
  "rows named as groups, doses or occasions": (context) => {
    const { table, measures, family, groupings } = context;
    const [first] = table.columns;
    const runsAcross = first.nature === "label" && table.mainFrame.dataRows.length < measures.length;
    if (!runsAcross || groupings.length > 0 || family || formSeries(context)) return undefined;
    return namesConditions(familyOf(labelsOf(first))) && measures;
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
    if (hasGroups(context) || formSeries(context)) return undefined;
    const mayHaveCodes = table.columns.some((column) => !measures.includes(column) && column.nature === "either");
    // Dose, Control, Treated.
    const isOddOneFirst = !context.family && namesConditions(familyOf(headingsOf(measures.slice(1))));
    const areIndependent =
      choices.subject === "none" ||
      Object.values(choices.others ?? {}).includes("counts") ||
      areRagged(measures.map(({ main }) => main.cells.map(holdsValue)));
    return areIndependent && !mayHaveCodes && !isOddOneFirst && measures;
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
      (choices.compare === "association" && measures.length === 2) ||
      (!!choices.compare && context.table.mainFrame.dataRows.length === 1);
    return areCompared && !formSeries(context) && likelyValues(context);
  },
  "the table beyond a spacer may be another": (context) =>
    panelOf(context) && !formSeries(context) && !context.choices.compare && DOUBT,
};
