import { MOST_GROUPS } from "../../limits";
import type { Frame } from "../2-frame/frame";
import { inOrder, labelWithLevels, levelNames } from "../3-unpivot/naming";
import type { Records } from "../3-unpivot/records";
import { canBeNamed, nameOf } from "../3-unpivot/unpivoted";
import { facesOf, hasOrigin, isBare, type Variable } from "../3-unpivot/variable";
import { mayBeCounted, traitsOf } from "../4-weigh/traits";
import { pickedLevel } from "../5-decide/given";
import type { Roles } from "../5-decide/roles";
import { MOST_SCALE_WORDS } from "../6-assemble/coding";
import type { Choices, Use } from "../choices";
import { distinct, firstRows, isAmong, ROWS_SEEN } from "../lists";
import { series } from "../rect";
import { isFilled } from "../sheet";
import { MOST_OFFERED, type Offer, type RoleCard } from "./offers";
import { subjectCard } from "./subject-card";
import { labelOfColumn, type ValuesCard, valuesCard } from "./values-card";

export interface OtherVariable extends RoleCard {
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
  values: ValuesCard;
  compare: RoleCard;
  /** Absent for a sequence, for counts, and while there is nothing to ask. */
  subject?: RoleCard;
  others: OtherVariable[];
  /** All the compared levels, as `groups` would name them. */
  groups: string[];
  /** The row at which headings might end and data start, by its number. */
  topRow: { name: string; isHeadings: boolean };
}

const MOST_LEVELS_OFFERED = 30;
const MOST_RATINGS = 12;
/** Any table of so few cells may be said to hold counts. */
const SMALL_TABLE = 300;

/** Columns that are not labels by their looks, but have few enough values to be. */
const codeColumns = ({ whole }: Roles): Offer[] =>
  whole.unused.slice(0, MOST_OFFERED).flatMap((column) => {
    const cells = firstRows(column.main.cells).filter(isFilled);
    return distinct(cells).length <= Math.min(MOST_GROUPS, cells.length / 1.5)
      ? { value: column.names[0], label: labelOfColumn(column) }
      : [];
  });

function compareCard(roles: Roles): RoleCard {
  const { whole, unpivoted, candidates, compared, comparison, areValuesOpen, table } = roles;
  const { records, variables, places } = unpivoted;
  const isFit = (variable: Variable): boolean =>
    records.usedLevels(variable).length > 1 &&
    records.usedLevels(variable).length <= MOST_GROUPS &&
    records.count(variable) < records.size;
  const fit = variables.filter(isFit);
  const clicked = fit.filter((one) => facesOf(one).some(({ column }) => column && column === table.clickedColumn));
  const offered = distinct([...clicked, ...candidates, ...(comparison === "levels" ? [compared!] : []), ...fit]).filter(
    (variable) => canBeNamed(whole, variable),
  );
  const hasTwoSides =
    areValuesOpen ||
    comparison === "association" ||
    [places.column, places.row].some((variable) => records.count(variable) === 2);
  return {
    value: comparison === "levels" ? nameOf(whole, compared!) : comparison,
    offers: [
      ...offered.map((variable) => ({
        value: nameOf(whole, variable),
        label: labelWithLevels(variable, records.usedLevels(variable)),
      })),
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
  distinct(series(0, Math.min(records.size, ROWS_SEEN)).map((record) => records.cellAt(record))).length <= MOST_RATINGS;

function otherCard(roles: Roles, variable: Variable, choices: Choices): OtherVariable {
  const { table, whole, uses, comparison } = roles;
  const use = uses.get(variable);
  const levels = inOrder(variable, whole.records.usedLevels(variable));
  const picked = use?.startsWith("=") ? pickedLevel(table, whole, variable, use) : undefined;
  const here = hasOrigin(variable, "blocks") && table.clicked ? [pickedLevel(table, whole, variable, "=here")] : [];
  const shown = distinct([...here, ...levels.slice(0, MOST_LEVELS_OFFERED), ...(picked === undefined ? [] : [picked])]);
  const names = levelNames(variable, shown);
  const isOffered = (offered: Use): boolean => {
    if (offered === use) return true;
    const isSmall = levels.length <= MOST_SCALE_WORDS && whole.records.size <= SMALL_TABLE;
    if (offered === "counts") return isSmall || !!mayBeCounted(whole, variable);
    return !comparison || comparison === "levels" || !isAmong(offered, "factor", "strata");
  };
  const usesOffered = Object.entries(USE_LABELS)
    .filter(([value]) => isOffered(value as Use))
    .map(([value, label]) => ({ value, label }));
  const picks = shown.map((level, i) => ({ value: `=${variable.levels[level]}`, label: `Only ${names[i]}` }));
  const name = nameOf(whole, variable);
  const { identity, family } = traitsOf(whole, variable);
  return {
    name,
    label: labelWithLevels(variable, levels),
    levels: levels.slice(0, MOST_OFFERED).map((level) => variable.levels[level]),
    value: picked === undefined ? use : `=${variable.levels[picked]}`,
    // The block that was clicked is the likeliest answer.
    offers: [...picks.slice(0, here.length), ...usesOffered, ...picks.slice(here.length)],
    couldBeItems: hasOrigin(variable, "place") && !identity && family !== "times" && areRatings(whole.records),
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
  const others = [...uses.keys()].filter((variable) => !isBare(variable) || uses.get(variable) !== "ignore");
  return {
    topRow: topRowOf(roles.table.mainFrame),
    values: valuesCard(roles, choices),
    compare: compareCard(roles),
    subject: comparison || (subject?.offers.length ?? 0) > 1 ? subject : undefined,
    others: others.slice(0, MOST_OFFERED).map((variable) => otherCard(roles, variable, choices)),
    groups:
      comparison === "levels"
        ? inOrder(compared!, unpivoted.records.usedLevels(compared!))
            .slice(0, MOST_GROUPS)
            .map((level) => compared!.levels[level])
        : [],
  };
}
