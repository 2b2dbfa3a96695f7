import { MOST_GROUPS } from "../../limits";
import { firstFew, shorten } from "../../wording";
import type { Frame } from "../2-frame";
import type { Choices, Use } from "../choices";
import { distinct } from "../patterns";
import { series } from "../rect";
import { isFilled, textOf } from "../sheet";
import { nameOf } from "../3-unpivot";
import { inOrder, labelOf, labelWithLevels, levelNames, titleOf } from "../3-unpivot/naming";
import type { Records } from "../3-unpivot/records";
import { namesOfValues, type TableColumn } from "../3-unpivot/table";
import { facesOf, hasOrigin, isBare, type Variable } from "../3-unpivot/variable";
import { layoutOf } from "../4-weigh/layout";
import { mayBeCounted, traitsOf } from "../4-weigh/traits";
import { twinSets, valuesContext } from "../4-weigh/values";
import type { Roles } from "../5-decide";
import { pickedLevel, POSITION } from "../5-decide/given";

export interface Offer<T = string> {
  value: T;
  label: string;
}

/** What a role could be, and what it is unless it is open. */
export interface Choice {
  value?: string;
  offers: Offer[];
}

export interface OtherVariable extends Choice {
  name: string;
  label: string;
  levels: string[];
  /** Its levels could be the items of a scale: each has a line of its own, with a few whole numbers or words. */
  couldBeItems: boolean;
  /** It plays no part, and nothing suggests that it should. */
  isQuiet: boolean;
}

/** The four roles in an analyst's words, with all that each could be. */
export interface Card {
  /** The clicked one first. `sets` are the likeliest picks. */
  values: {
    picked: string[];
    isOpen: boolean;
    columns: Offer<string[]>[];
    rows: Offer<string[]>[];
    sets: Offer<string[]>[];
  };
  compare: Choice;
  /** Absent for a sequence, for counts, and while there is nothing to ask. */
  subject?: Choice;
  others: OtherVariable[];
  /** All the compared levels, as `groups` would name them. */
  groups: string[];
  /** The row at which headings might end and data start, by its number. */
  topRow: { name: string; isHeadings: boolean };
}

const MOST_OFFERED = 200;
const MOST_LEVELS_OFFERED = 30;
const MOST_RATINGS = 12;

const labelOfColumn = ({ main, names }: TableColumn): string =>
  shorten(distinct(main.headings.filter(Boolean)).join(", ")) || `Column ${names[0]}`;

function valuesCard({ table, values, areValuesOpen }: Roles, choices: Choices): Card["values"] {
  const { measures, twins, clicked } = valuesContext(table, choices);
  const { clickedColumn, mainFrame } = table;
  const suitable = table.columns.filter(
    ({ nature, main }) =>
      nature !== "note" && (main.isNumeric || nature !== "label" || distinct(main.cells.slice(0, 500)).length <= 15),
  );
  const columns = distinct([
    ...(clickedColumn && suitable.includes(clickedColumn) ? [clickedColumn] : []),
    ...suitable,
  ]).slice(0, MOST_OFFERED);
  const setOf = (own: TableColumn[]): Offer<string[]> => ({
    value: distinct(own.flatMap(({ names }) => names)),
    label:
      own.length > 3
        ? `All ${own.length}, from ${labelOfColumn(own[0])} to ${labelOfColumn(own[own.length - 1])}`
        : firstFew(own.map(labelOfColumn), 3),
  });
  const panel = measures.filter(({ main }) => main.panel === clicked?.main.panel);
  const sets = [
    clicked ? [clicked] : [],
    twins,
    ...twinSets(measures),
    panel,
    measures,
    suitable.length === 2 ? suitable : [],
  ]
    .filter(({ length }) => length > 0)
    .map(setOf);
  const [labels] = mainFrame.columns;
  const runsAcross =
    mainFrame.dataRows.length <= MOST_OFFERED && mainFrame.columns.length > 3 && (values.rows || measures.length > 2);
  return {
    picked: namesOfValues(values),
    isOpen: areValuesOpen,
    columns: columns.map((own) => ({ value: own.names, label: labelOfColumn(own) })),
    rows: (runsAcross ? mainFrame.dataRows : []).flatMap((row, place) =>
      mainFrame.columns.some(({ cells }) => isFilled(cells[place]))
        ? {
            value: [String(row + 1)],
            label: labels.isNumeric ? `Row ${row + 1}` : textOf(labels.cells[place]) || `Row ${row + 1}`,
          }
        : [],
    ),
    sets: sets.filter(({ value }, i) => sets.findIndex((other) => String(other.value) === String(value)) === i),
  };
}

/** Columns that are not labels by their looks, but have few enough values to be. */
const codeColumns = ({ whole }: Roles): Offer[] =>
  whole.unused.slice(0, MOST_OFFERED).flatMap((own) => {
    const cells = own.main.cells.slice(0, 2000).filter(isFilled);
    return distinct(cells).length <= Math.min(MOST_GROUPS, cells.length / 1.5)
      ? { value: own.names[0], label: labelOfColumn(own) }
      : [];
  });

function compareCard(roles: Roles): Choice {
  const { whole, unpivoted, candidates, compared, comparison, areValuesOpen, table } = roles;
  const { records, variables, places } = unpivoted;
  const isFit = (own: Variable): boolean =>
    records.usedLevels(own).length > 1 &&
    records.usedLevels(own).length <= MOST_GROUPS &&
    records.count(own) < records.size;
  const clicked = variables.filter(
    (own) => isFit(own) && facesOf(own).some(({ column }) => column && column === table.clickedColumn),
  );
  const offered = distinct([
    ...clicked,
    ...candidates,
    ...(comparison === "levels" ? [compared!] : []),
    ...variables.filter(isFit),
  ]);
  const hasTwoSides =
    areValuesOpen ||
    comparison === "association" ||
    [places.column, places.row].some((own) => records.count(own) === 2);
  return {
    value: comparison === "levels" ? nameOf(whole, compared!) : comparison,
    offers: [
      ...offered.map((own) => ({ value: nameOf(whole, own), label: labelWithLevels(own, records.usedLevels(own)) })),
      ...(areValuesOpen && !offered.includes(places.column)
        ? [{ value: "columns", label: "The measured columns, with each other" }]
        : []),
      ...(hasTwoSides ? [{ value: "association", label: "Nothing: do two measures go together?" }] : []),
      { value: "value", label: "One sample, with a given value" },
      { value: "order", label: "Nothing: is their order random?" },
      ...codeColumns(roles),
    ],
  };
}

export const nameOfSubject = ({ whole, subject }: Roles): string | undefined =>
  subject && (subject.map((own) => (own.names[0] === POSITION ? POSITION : nameOf(whole, own))).join("+") || "none");

function subjectCard(roles: Roles): Choice {
  const { whole, unpivoted, candidates, comparison, uses } = roles;
  const { records, variables, places } = unpivoted;
  const compared = roles.compared ?? (comparison ? undefined : candidates[0]);
  const layout = compared && layoutOf(unpivoted, compared);
  const isFree = (own: Variable): boolean =>
    own !== compared && records.count(own) > 1 && !/^(?:each|factor|strata|=)/.test(uses.get(own) ?? "");
  const recurs = (own: Variable[]): boolean => records.count(...own) < records.size;
  const labels = variables.filter((label) => {
    const { isLaidOut, isEither, kind } = traitsOf(unpivoted, label);
    const isNamed = !isBare(label) && !hasOrigin(label, "place") && !isEither;
    return isFree(label) && !label.part && kind !== "trait" && (isLaidOut || isNamed);
  });
  const byRank = (own: Variable): number => ["id", "numbering", undefined].indexOf(traitsOf(unpivoted, own).identity);
  const lines = distinct([...(layout ? [layout.across, layout.own] : []), places.row, places.column]).filter(
    (line) => isFree(line) && !/^(?:measures|occasions|items)$/.test(traitsOf(unpivoted, line).family ?? ""),
  );
  const leading = labels.filter(({ side }) => side === labels[0].side).slice(0, 4);
  const nested =
    compared && comparison !== "association"
      ? [...labels.filter((own) => byRank(own) < 2), ...lines.slice(0, 1)]
          .filter((own) => records.shareAcross(own, compared) > 0)
          .map((own) => [compared, own])
      : [];
  const sets = [
    ...[
      ...(layout?.isWide ? lines.slice(0, 1) : []),
      ...[...labels].sort((a, b) => byRank(a) - byRank(b)),
      ...lines,
    ].map((own) => [own]),
    ...leading.slice(1).map((_, i) => leading.slice(0, i + 2)),
    ...nested,
  ];
  const describe = (own: Variable[]): string => {
    const named = own.filter((one) => one !== compared);
    const what = named.map((one) => titleOf(one) || (hasOrigin(one, "place") ? one.side : labelOf(one))).join(" and ");
    if (named.length < own.length) return `No: each ${what} of a group is one subject`;
    const crosses = compared && records.count(...own) < records.count(...own, compared);
    if (!compared) return `Each ${what} is one subject`;
    return crosses ? `Yes: each ${what} is one subject` : `No: each ${what} is in one group`;
  };
  const offers = [
    ...sets.filter(recurs),
    ...(roles.subject?.length && roles.subject[0].names[0] !== POSITION ? [roles.subject] : []),
  ].map((own) => ({ value: own.map((one) => nameOf(whole, one)).join("+"), label: describe(own) }));
  const value = nameOfSubject(roles);
  const isEven = layout && !layout.isWide && distinct(records.sizes(compared)).length === 1;
  const none = {
    value: "none",
    label: compared ? "No: different subjects in each group" : "Each value is of another subject",
  };
  // "Different subjects" is true of mice with several readings each, and would count every reading.
  const nestedIds = labels.filter(
    (label) => byRank(label) === 0 && recurs([label]) && compared && records.determine([label], compared),
  );
  const all = [
    ...nestedIds.map((id) => ({ value: nameOf(whole, id), label: describe([id]) })),
    ...(comparison === "association"
      ? []
      : [nestedIds.length > 0 ? { ...none, label: "No: every value is of another subject" } : none]),
    ...offers,
    ...(isEven || value === POSITION ? [{ value: POSITION, label: "Yes: they come in the same order in each" }] : []),
  ];
  return { value, offers: all.filter((offer, i) => all.findIndex((other) => other.value === offer.value) === i) };
}

const USE_LABELS: Record<Exclude<Use, `=${string}`>, string> = {
  each: "Test each one separately",
  factor: "Study it too, as a second factor",
  strata: "Allow for it, in one test",
  change: "Take the change, last minus first",
  average: "Average them for each subject",
  sum: "Add them up for each subject",
  counts: "The cells count how often each occurs",
  ignore: "Ignore it",
};

const areRatings = (records: Records): boolean =>
  distinct(series(0, Math.min(records.size, 500)).map((record) => records.cellAt(record))).length <= MOST_RATINGS;

function otherCard(roles: Roles, variable: Variable, choices: Choices): OtherVariable {
  const { table, whole, uses, comparison } = roles;
  const use = uses.get(variable);
  const levels = inOrder(variable, whole.records.usedLevels(variable));
  const picked = use?.startsWith("=") ? pickedLevel(table, whole, variable, use) : undefined;
  const here = hasOrigin(variable, "blocks") && table.clicked ? [pickedLevel(table, whole, variable, "=here")] : [];
  const shown = distinct([...here, ...levels.slice(0, MOST_LEVELS_OFFERED), ...(picked === undefined ? [] : [picked])]);
  const names = levelNames(variable, shown);
  const isOffered = (own: string): boolean =>
    own === use ||
    (own === "counts"
      ? !!mayBeCounted(whole, variable) || (levels.length <= 15 && whole.records.size <= 300)
      : comparison === "levels" || !comparison || !/^(?:factor|strata)$/.test(own));
  const name = nameOf(whole, variable);
  return {
    name,
    label: labelWithLevels(variable, levels),
    levels: levels.slice(0, MOST_OFFERED).map((level) => variable.levels[level]),
    value: picked === undefined ? use : `=${variable.levels[picked]}`,
    offers: [
      ...Object.entries(USE_LABELS)
        .filter(([own]) => isOffered(own))
        .map(([value, label]) => ({ value, label })),
      ...shown.map((level, i) => ({ value: `=${variable.levels[level]}`, label: `Only ${names[i]}` })),
    ],
    couldBeItems: hasOrigin(variable, "place") && !traitsOf(whole, variable).identity && areRatings(whole.records),
    isQuiet: use === "ignore" && !(name in (choices.others ?? {})),
  };
}

function topRowOf({ sheet, headingRows, dataRows, columns }: Frame): Card["topRow"] {
  const numbered = headingRows.find((row) => columns.some(({ place }) => sheet.kindAt(row, place) === "number"));
  return { name: String((numbered ?? dataRows[0]) + 1), isHeadings: numbered !== undefined };
}

export function cardOf(roles: Roles, choices: Choices): Card {
  const { comparison, compared, uses, unpivoted } = roles;
  const hasSubject = comparison !== "order" && ![...uses.values()].includes("counts");
  const subject = hasSubject ? subjectCard(roles) : undefined;
  const others = [...uses.keys()].filter((own) => !isBare(own) || uses.get(own) !== "ignore");
  return {
    topRow: topRowOf(roles.table.mainFrame),
    values: valuesCard(roles, choices),
    compare: compareCard(roles),
    subject: comparison || (subject?.offers.length ?? 0) > 1 ? subject : undefined,
    others: others.slice(0, MOST_OFFERED).map((own) => otherCard(roles, own, choices)),
    groups:
      comparison === "levels"
        ? inOrder(compared!, unpivoted.records.usedLevels(compared!))
            .slice(0, MOST_GROUPS)
            .map((level) => compared!.levels[level])
        : [],
  };
}
