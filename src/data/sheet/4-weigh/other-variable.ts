import { isControl } from "../../vocabulary";
import { isWorkedOutFrom } from "../2-frame/formulas";
import type { Table } from "../3-unpivot/table";
import type { Unpivoted } from "../3-unpivot/unpivoted";
import { hasOrigin, type Variable } from "../3-unpivot/variable";
import { isAmong } from "../lists";
import { areReplicates, type Layout } from "./layout";
import type { Subject } from "./subject";
import { looksLikeResults, MOST_LIKELY_GROUPS, type Traits, traitsOf } from "./traits";

// How a remaining variable lies among the groups and the subjects. The rules in others.ts go by this.

export interface UseContext {
  table: Table;
  unpivoted: Unpivoted;
  variable: Variable;
  traits: Traits;
  /** Absent for one sample. */
  compared?: Variable;
  layout?: Layout;
  /** Undefined while it is open. */
  subject?: Subject;
  /** The user named the values, and not only a range. */
  areValuesGiven: boolean;
}

/** A table of fewer columns was made for this analysis, and each of them means something. */
export const FEWEST_RECORD_COLUMNS = 5;
/** So many columns of labels cost a click each. More are what a table of records says of each subject. */
const MOST_ASKED = 3;
/** With so many, even a column headed Group may only describe the subject. */
const FEWEST_DATABASE_COLUMNS = 10;
/** A label with more levels, beside columns that are compared, tells the rows apart and forms no groups. */
const MOST_FACTOR_LEVELS = 6;
/** An ID with fewer values than this, on average, only recurs by accident. */
const CLUSTER_SIZE = 1.5;
/** Labels for each line, as dates of birth have. */
const NEARLY_UNIQUE = 0.6;
/** A planned design may lose some combinations of its levels, and some of the values in one. */
const [MOSTLY_CROSSED, NEARLY_BALANCED] = [0.75, 0.7];

/** How many things the table records of each line. Replicates side by side are one thing. */
function widthOf({ table, unpivoted }: UseContext): number {
  const { column } = unpivoted.places;
  return table.columns.length - (areReplicates(unpivoted, column) ? unpivoted.records.count(column) - 1 : 0);
}

/** Some subject has several of its levels under one compared level. */
export const variesWithinSubject = ({ unpivoted, variable, subject = [], compared }: UseContext): boolean =>
  subject.length > 0 && !unpivoted.records.determine([...subject, ...(compared ? [compared] : [])], variable);

/** It only tells apart the values that a compared level has, so that `subject` says all there is to say of it. */
export function onlyTellsApart(context: UseContext): boolean {
  const { unpivoted, variable, traits, compared, layout } = context;
  const { records } = unpivoted;
  const lineCount = records.count(unpivoted.places[variable.side]);
  const levelCount = records.count(variable);
  const isNearlyUnique = !traits.isPlace && levelCount > Math.max(MOST_LIKELY_GROUPS, NEARLY_UNIQUE * lineCount);
  if (levelCount === records.size || isNearlyUnique) return true;
  if (!compared || !layout) return false;
  if (variable.side !== compared.side) return layout.isWide && traits.isPlace;
  if (traits.isPlace) return true;
  const hasUnknownLabels =
    (variable.part?.of ?? variable).origin === "column" && !traits.family && !isAmong(traits.kind, "time", "facet");
  const isOnceInEachGroup = levelCount > 2 && records.determine([variable, compared], layout.along);
  return (
    hasUnknownLabels && isOnceInEachGroup && !areReplicates(unpivoted, layout.across) && !variesWithinSubject(context)
  );
}

/** Each subject has one of its levels, and is compared with itself. */
function describesMatched({ unpivoted: { records }, variable, compared, subject = [] }: UseContext): boolean {
  if (!compared || subject.length === 0) return !!compared && compared.side !== variable.side;
  return !records.determine(subject, compared) && records.determine(subject, variable);
}

/** One of a few columns of labels, with a few levels, over which independent groups would be pooled. */
function isWorthAsking(context: UseContext): boolean {
  const { unpivoted, variable, traits } = context;
  const labels = unpivoted.variables.filter((other) => {
    const { varies, identity, isPlace } = traitsOf(unpivoted, other);
    return other.origin === "column" && varies && !identity && !isPlace;
  });
  const hasFewLevels = unpivoted.records.count(variable) <= MOST_FACTOR_LEVELS;
  return labels.length <= MOST_ASKED && hasFewLevels && !looksLikeResults(traits) && !describesMatched(context);
}

/** A column of labels that could be a factor: no IDs, and not one label for each value. */
export function couldBeFactor(context: UseContext): boolean {
  const { variable, traits } = context;
  const isColumn = (variable.part?.of ?? variable).origin === "column" && !hasOrigin(variable, "blocks");
  return isColumn && !traits.identity && !traits.isPlace && !onlyTellsApart(context);
}

/** Each of its levels has as many values under one compared level as under another. */
function isBalanced({ records }: Unpivoted, variable: Variable, compared: Variable): boolean {
  const sizes = records.sizes(variable, compared);
  const { codes: cells, count } = records.partition([variable, compared]);
  if (count !== records.count(variable) * records.count(compared)) return false;
  const sizeByLevel = new Map<number, number>();
  return records.codesOf(variable).every((level, record) => {
    if (!sizeByLevel.has(level)) sizeByLevel.set(level, sizes[cells[record]]);
    return sizeByLevel.get(level) === sizes[cells[record]];
  });
}

/** Most combinations of their levels occur. */
const mostlyCross = ({ records }: Unpivoted, variable: Variable, compared: Variable): boolean =>
  records.count(variable, compared) >= MOSTLY_CROSSED * records.count(variable) * records.count(compared);

/** Its labels look planned, as those of a second factor do. */
export function crossesInBlocks(context: UseContext): boolean {
  const { unpivoted, variable, traits, compared } = context;
  const { records } = unpivoted;
  const isTraitOrMeasure = traits.kind === "trait" || (traits.isEither && records.count(variable) > MOST_FACTOR_LEVELS);
  if (isTraitOrMeasure && describesMatched(context)) return false;
  if (!compared || compared.side !== variable.side)
    return traits.isPlanned && traits.kind !== "trait" && records.count(variable) <= MOST_FACTOR_LEVELS;
  if (!records.recursAcross(variable, compared)) return false;
  // Records are often sorted by whatever they hold, and workings change in runs.
  const needsBalance =
    widthOf(context) >= FEWEST_DATABASE_COLUMNS || (traits.isEither && variable.column?.main.isNumeric);
  if (traits.isPlanned && !needsBalance) return true;
  const sizes = records.sizes(variable, compared).sort();
  if (!traits.isPlanned && sizes[0] === 1) return false;
  const isNearlyBalanced =
    mostlyCross(unpivoted, variable, compared) && sizes[0] >= NEARLY_BALANCED * sizes[sizes.length - 1];
  // Randomization nearly balances a trait too.
  return (
    isBalanced(unpivoted, variable, compared) || (isNearlyBalanced && (traits.isPlanned || traits.kind !== "trait"))
  );
}

/** The values are worked out from it, as a count is from a dilution. */
export function isWorking({ unpivoted: { records }, variable }: UseContext): boolean {
  const values = records.columnAt(0);
  const labels = variable.column?.parts.get(values.frame);
  return labels !== undefined && isWorkedOutFrom(values)(labels);
}

/** Experiments or litters: each holds whole subjects, and several values under each compared level. */
export function mayBeStrata({ unpivoted, variable, compared, layout, subject }: UseContext): boolean {
  if (!compared || !layout || !subject || !mostlyCross(unpivoted, variable, compared)) return false;
  const { records } = unpivoted;
  const valueCount = layout.isWide ? records.size : records.size / records.count(layout.across);
  return (
    records.count(variable, compared, ...layout.beside) < valueCount &&
    subject.every((id) => records.determine([id], variable) && records.shareAcross(id, compared) === 0)
  );
}

/** IDs that are not the subjects, and that each hold several of them, as experiments, plots or litters do. */
export function holdsSubjects({ unpivoted: { records }, variable, traits, compared, subject }: UseContext): boolean {
  if (traits.identity !== "id" || !subject || !compared) return false;
  // Whether IDs within the groups are subjects is the subject's own question.
  if (subject.length === 0)
    return !records.determine([variable], compared) && CLUSTER_SIZE * records.count(variable, compared) <= records.size;
  return (
    !subject.every((id) => records.determine([variable], id)) && !records.determine([...subject, compared], variable)
  );
}

/** It says something of each subject, and is no part of the design. */
export function describesSubject(context: UseContext): boolean {
  const { traits, variable, compared, unpivoted } = context;
  const width = widthOf(context);
  const isNested = compared !== undefined && unpivoted.records.determine([variable], compared);
  const isSetting =
    compared?.side === "column" &&
    !traits.kind &&
    !traits.family &&
    unpivoted.records.count(variable) > MOST_FACTOR_LEVELS;
  if (isNested || isSetting || isWorking(context)) return true;
  const isInRecords = traits.kind === "trait" ? width > 3 : width >= FEWEST_RECORD_COLUMNS && !isWorthAsking(context);
  const isNamedAsFactor =
    isAmong(traits.kind, "time", "facet") ||
    isAmong(traits.family, "times", "occasions", "arms", "conditions") ||
    (traits.family === "separate" && variable.levels.some(isControl)) ||
    (traits.kind === "group" && width < FEWEST_DATABASE_COLUMNS);
  return !isNamedAsFactor && isInRecords;
}
