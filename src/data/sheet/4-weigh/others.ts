import { namesUnits } from "../3-unpivot/names";
import { facesOf, hasOrigin, isBare } from "../3-unpivot/variable";
import type { Use } from "../choices";
import { isAmong } from "../lists";
import { differInScale } from "../numbers";
import { areUnlike } from "./compare";
import { alignedValues } from "./layout";
import {
  couldBeFactor,
  crossesInBlocks,
  describesSubject,
  FEWEST_RECORD_COLUMNS,
  holdsSubjects,
  isWorking,
  mayBeStrata,
  onlyTellsApart,
  type UseContext,
  variesWithinSubject,
} from "./other-variable";
import { DOUBT, type Rules } from "./rules";
import { looksLikeResults, mayBeCounted, type Traits } from "./traits";

/** Rep 1, Rep 2; or 1, 2, 3 under Replicate. A bare 1, 2, 3 could as well be days. */
const countsRepeats = ({ identity, kind, family, isSerial }: Traits): boolean =>
  identity === "numbering" && (!!family || (!!kind && isSerial));

export const USE_RULES: Rules<UseContext, Use> = {
  "counts of a scale": ({ unpivoted, variable }) => mayBeCounted(unpivoted, variable) === "sure" && "counts",
  "labels whose values may be counts": ({ unpivoted, variable, subject, compared }) =>
    compared && subject?.length === 0 && mayBeCounted(unpivoted, variable) === "maybe" && DOUBT,
  "it tells the subjects apart": (context) =>
    (isBare(context.variable) || onlyTellsApart(context)) &&
    mayBeCounted(context.unpivoted, context.variable) !== "sure" &&
    "ignore",
  "unheaded columns, each with several values of one level": ({ unpivoted, variable, compared, subject }) => {
    const { records, places } = unpivoted;
    const isBareGrid = variable === places.column && isBare(variable) && isBare(places.row);
    if (!isBareGrid || !compared || !hasOrigin(compared, "blocks") || subject?.length !== 0) return undefined;
    return [variable, places.row].every((lines) => records.count(compared, lines) < records.size) && DOUBT;
  },
  "IDs and replicate numbers": (context) => {
    const { variable, traits, compared, layout } = context;
    if (!traits.identity || onlyTellsApart(context) || hasOrigin(variable, "blocks")) return undefined;
    // Rep 1 to Rep 3 across, with the groups down a column.
    const liesAcrossLongTable = compared && variable.side !== compared.side && !layout?.isWide;
    if (holdsSubjects(context)) return DOUBT;
    if (liesAcrossLongTable && (traits.identity === "id" || !traits.isPlace)) return "ignore";
    if (liesAcrossLongTable) return countsRepeats(traits) ? "average" : DOUBT;
    return mayBeStrata(context) ? DOUBT : "ignore";
  },
  // Pain and Mood, in "Pain pre, Pain post, Mood pre, Mood post".
  "the part that names a measure": ({ variable, compared, traits }) => {
    const [part, comparedPart] = [variable, compared].map((one) => one && facesOf(one).find((face) => face.part)?.part);
    if (part?.says !== "rest" || comparedPart?.says !== "occasion") return undefined;
    const areOfOneHeading = part.of === comparedPart.of && part.of.origin === "heading";
    return areOfOneHeading && !isAmong(traits.family, "separate", "arms", "conditions") && "each";
  },
  "unlike measures": (context) => {
    const { unpivoted, variable, traits, areValuesGiven } = context;
    const areHeadedColumns = variable.side === "column" && traits.isPlace && !isBare(variable);
    if (!areValuesGiven || !areHeadedColumns || traits.identity || onlyTellsApart(context)) return undefined;
    if (areUnlike(unpivoted, variable)) return "each";
    return !traits.family && differInScale(alignedValues(unpivoted, variable, unpivoted.places.row)) && "each";
  },
  "it describes the subject": (context) => couldBeFactor(context) && describesSubject(context) && "ignore",
  "it crosses the groups in blocks": (context) =>
    couldBeFactor(context) && !isWorking(context) && crossesInBlocks(context) && DOUBT,
  "subjects recur across it": (context) => {
    const {
      unpivoted: { records, places },
      variable,
      traits,
      compared,
      subject = [],
    } = context;
    if (!couldBeFactor(context) || !variesWithinSubject(context)) return undefined;
    const tellsLinesApart = !!compared && records.determine([...subject, compared, variable], places[variable.side]);
    return (tellsLinesApart || !looksLikeResults(traits)) && DOUBT;
  },
  "named lines, of which each subject has several": (context) => {
    const { variable, traits, subject = [] } = context;
    const areNamedLines = traits.isPlace && !isBare(variable) && !countsRepeats(traits);
    const liesAcross = subject.every(({ side }) => side !== variable.side);
    return areNamedLines && liesAcross && variesWithinSubject(context) && DOUBT;
  },
  // Genes down the side, and three mice under each of two groups; or genes across, over blocks of three mice.
  "named lines, each with several values in each group": (context) => {
    const { unpivoted, variable, traits, compared, layout, subject } = context;
    const { records } = unpivoted;
    if (!compared || !layout || subject?.length !== 0) return undefined;
    const crossesGroups = variable.side === "row" ? compared.side === "column" : hasOrigin(compared, "blocks");
    const areNamedLines = traits.isPlace && !isBare(variable) && !traits.isSerial && !namesUnits(traits.family);
    return (
      crossesGroups && areNamedLines && records.count(variable, compared, ...layout.beside) < records.size && DOUBT
    );
  },
  "it was selected on purpose": (context) =>
    context.table.isOnPurpose &&
    context.table.columns.length < FEWEST_RECORD_COLUMNS &&
    couldBeFactor(context) &&
    DOUBT,
};
