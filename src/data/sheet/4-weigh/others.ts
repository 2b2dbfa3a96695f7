import type { Use } from "../choices";
import { sourceColumns } from "../2-frame/formulas";
import { holds } from "../rect";
import type { Unpivoted } from "../3-unpivot";
import type { Table } from "../3-unpivot/table";
import { facesOf, hasOrigin, isBare, type Variable } from "../3-unpivot/variable";
import { areUnlike } from "./compare";
import { alignedValues, type Layout } from "./layout";
import { differInScale } from "./numbers";
import { DOUBT, type Rules } from "./rules";
import type { Subject } from "./subject";
import { mayBeCounted, MOST_GROUPS_BY_SIGHT, type Traits } from "./traits";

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
const FEWEST_RECORD_COLUMNS = 5;
/** A label with more levels, beside columns that are compared, tells the rows apart and forms no groups. */
const MOST_FACTOR_LEVELS = 6;

/** It only tells apart the values that a compared level has, so that `subject` says all there is to say of it. */
function enumerates({ unpivoted, variable, traits, compared, layout }: UseContext): boolean {
  const { records } = unpivoted;
  const lineCount = records.count(unpivoted.places[variable.side]);
  // Dates of birth, and the like.
  if (
    records.count(variable) === records.size ||
    (!traits.isPlace && records.count(variable) > Math.max(MOST_GROUPS_BY_SIGHT, 0.6 * lineCount))
  )
    return true;
  if (!compared || !layout) return false;
  if (variable.side !== compared.side) return layout.isWide && traits.isPlace;
  return (
    traits.isPlace ||
    (records.count(variable) > 2 &&
      records.determine([variable, compared], layout.own) &&
      variable.origin === "column" &&
      !traits.family &&
      traits.kind !== "time" &&
      traits.kind !== "facet")
  );
}

function crossesInBlocks({
  table,
  unpivoted: { records },
  variable,
  traits,
  compared,
  subject = [],
}: UseContext): boolean {
  const isOfMatched =
    compared && subject.length > 0 && records.determine(subject, variable) && !records.determine(subject, compared);
  if (isOfMatched && traits.kind === "trait") return false;
  if (!compared || compared.side !== variable.side)
    return traits.isLaidOut && traits.kind !== "trait" && records.count(variable) <= MOST_FACTOR_LEVELS;
  if (records.shareAcross(variable, compared) < 0.5) return false;
  const sizes = [...records.sizes(variable, compared)];
  const isComplete = sizes.length >= 0.75 * records.count(variable) * records.count(compared);
  // Each of its levels has as many values under one compared level as under another.
  const { codes, count } = records.partition([variable, compared]);
  const byLevel = new Map<number, Set<number>>();
  records
    .codesOf(variable)
    .forEach((level, i) => byLevel.set(level, (byLevel.get(level) ?? new Set()).add(sizes[codes[i]])));
  const isBalanced =
    count === records.count(variable) * records.count(compared) &&
    [...byLevel.values()].every(({ size }) => size === 1) &&
    (sizes[0] > 1 || traits.isLaidOut);
  // Records are often sorted by whatever they hold, and workings change in runs.
  const needsBalance =
    table.columns.length >= 2 * FEWEST_RECORD_COLUMNS || (traits.isEither && variable.column?.main.isNumeric);
  return (
    isBalanced ||
    (traits.isLaidOut && (!needsBalance || (isComplete && Math.min(...sizes) >= 0.7 * Math.max(...sizes))))
  );
}

/** The values are worked out from it, as a count is from a dilution. */
function isWorking({ unpivoted: { records }, variable }: UseContext): boolean {
  const [{ frame, row }, { column }] = [records.rowAt(0), records.columnAt(0)];
  const place = variable.column?.parts.get(frame)?.place;
  return place !== undefined && sourceColumns(frame.sheet, row, column.place).some((at) => holds(at, row, place));
}

const isLabelColumn = ({ variable, traits }: UseContext): boolean =>
  (variable.origin === "column" || variable.part?.of.origin === "column") &&
  !traits.identity &&
  !hasOrigin(variable, "blocks") &&
  !traits.isPlace;

export const USE_RULES: Rules<UseContext, Use> = {
  "counts of a scale": ({ unpivoted, variable }) => mayBeCounted(unpivoted, variable) === "sure" && "counts",
  "labels whose values may be counts": ({ unpivoted, variable, subject, compared }) =>
    compared && subject?.length === 0 && mayBeCounted(unpivoted, variable) === "maybe" && DOUBT,
  "it tells the subjects apart": (context) =>
    (isBare(context.variable) || enumerates(context)) &&
    mayBeCounted(context.unpivoted, context.variable) !== "sure" &&
    "ignore",
  "unheaded columns, each with several values of one level": ({
    unpivoted: { records, places },
    variable,
    compared,
    subject,
  }) =>
    isBare(variable) &&
    variable === places.column &&
    !!compared &&
    subject?.length === 0 &&
    records.count(compared, variable) < records.size &&
    records.count(compared, places.row) < records.size &&
    isBare(places.row) &&
    hasOrigin(compared, "blocks") &&
    DOUBT,
  "IDs and replicate numbers": (context) => {
    const {
      unpivoted: { records },
      variable,
      traits,
      compared,
      subject,
      layout,
    } = context;
    if (!traits.identity || enumerates(context) || hasOrigin(variable, "blocks")) return undefined;
    if (compared && variable.side !== compared.side && !layout?.isWide)
      return traits.identity === "numbering" && traits.isPlace ? "average" : "ignore";
    // Experiments or litters, each with several values under each level.
    const mayBeStrata =
      compared &&
      records.count(variable, compared) >= 0.75 * records.count(variable) * records.count(compared) &&
      records.count(variable, compared, ...layout!.beside) <
        (records.size / records.count(layout!.isWide ? compared : layout!.across)) *
          (layout!.isWide ? records.count(compared) : 1);
    return mayBeStrata &&
      subject !== undefined &&
      subject.every((own) => records.determine([own], variable) && records.shareAcross(own, compared) === 0)
      ? DOUBT
      : "ignore";
  },
  "the part that names a measure": ({ variable, compared, traits }) => {
    const [own, other] = [variable, compared].map((one) => one && facesOf(one).find(({ part }) => part)?.part);
    return (
      own?.says === "rest" &&
      other?.says === "occasion" &&
      own.of === other.of &&
      own.of.origin === "heading" &&
      !/^(?:separate|arms|conditions)$/.test(traits.family ?? "") &&
      "each"
    );
  },
  "unlike measures": (context) => {
    const { unpivoted, variable, traits, areValuesGiven } = context;
    if (!areValuesGiven || !traits.isPlace || isBare(variable) || traits.identity || enumerates(context))
      return undefined;
    const across = unpivoted.places[variable.side === "row" ? "column" : "row"];
    return (
      variable.side === "column" &&
      (areUnlike(unpivoted, variable) ||
        (!traits.family && differInScale(alignedValues(unpivoted, variable, across)))) &&
      "each"
    );
  },
  "it describes the subject": (context) => {
    const { table, traits, variable, compared, unpivoted } = context;
    if (!isLabelColumn(context) || enumerates(context)) return undefined;
    const isNested = compared !== undefined && unpivoted.records.determine([variable], compared);
    const isInRecords =
      table.columns.length >= FEWEST_RECORD_COLUMNS || (traits.kind === "trait" && table.columns.length > 3);
    const isFactor =
      /^(?:time|facet)$/.test(traits.kind ?? "") ||
      /^(?:times|occasions|arms|conditions)$/.test(traits.family ?? "") ||
      (traits.kind === "group" && table.columns.length < 2 * FEWEST_RECORD_COLUMNS);
    const isSetting =
      compared?.side === "column" && !traits.kind && unpivoted.records.count(variable) > MOST_FACTOR_LEVELS;
    return (
      (isNested ||
        isSetting ||
        isWorking(context) ||
        (isInRecords && !isFactor) ||
        (traits.isEither && !traits.isLaidOut && !isFactor)) &&
      "ignore"
    );
  },
  "it crosses the groups in blocks": (context) =>
    isLabelColumn(context) && !enumerates(context) && !isWorking(context) && crossesInBlocks(context) && DOUBT,
  "subjects recur across it": (context) => {
    const {
      unpivoted: { records },
      variable,
      traits,
      subject = [],
      compared,
    } = context;
    const isDesign = isLabelColumn(context) && !enumerates(context) && !(traits.isEither && !traits.isLaidOut);
    return (
      isDesign &&
      subject.length > 0 &&
      !records.determine([...subject, ...(compared ? [compared] : [])], variable) &&
      DOUBT
    );
  },
  "named lines, of which each subject has several": ({
    unpivoted: { records },
    variable,
    traits,
    subject = [],
    compared,
  }) =>
    traits.isPlace &&
    traits.identity !== "numbering" &&
    !traits.isSerial &&
    !isBare(variable) &&
    subject.length > 0 &&
    subject.every(({ side }) => side !== variable.side) &&
    !records.determine([...subject, ...(compared ? [compared] : [])], variable) &&
    DOUBT,
  "it was selected on purpose": (context) =>
    context.table.isOnPurpose &&
    context.table.columns.length < FEWEST_RECORD_COLUMNS &&
    isLabelColumn(context) &&
    !enumerates(context) &&
    DOUBT,
};
