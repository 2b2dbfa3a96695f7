import { MOST_GROUPS } from "../../limits";
import { isControl, nameAndUnit } from "../../vocabulary";
import { namesConditions } from "../3-unpivot/names";
import type { Table } from "../3-unpivot/table";
import { type Unpivoted, withFace } from "../3-unpivot/unpivoted";
import { facesOf, hasOrigin, isBare, type Variable } from "../3-unpivot/variable";
import { distinct, firstColumns, isAmong } from "../lists";
import { areMeasurements, couldBeCodes, differInScale } from "../numbers";
import { alignedValues, isRagged, layoutOf } from "./layout";
import { isPlain } from "./plain";
import { DOUBT, type Rules } from "./rules";
import { mayBeCounted, type Traits, traitsOf } from "./traits";

export interface CompareContext {
  table: Table;
  unpivoted: Unpivoted;
  /** The variables that could be compared. */
  candidates: Variable[];
  /** The user has said that no subject was measured twice, or that the values are counts. */
  areIndependent: boolean;
  /** Would `other` be passed over without a question, if `compared` were compared? */
  isPassedOver(other: Variable, compared: Variable): boolean;
}

/** So many different names down a column are those of subjects, where the headings name conditions. */
const FEWEST_SUBJECTS = 4;

/** `taken` are the variables to which the user has given another role. */
export function candidatesIn(unpivoted: Unpivoted, taken: Variable[]): Variable[] {
  const { records, variables, places } = unpivoted;
  const free = variables.filter((variable) => {
    const { varies, isPlace } = traitsOf(unpivoted, variable);
    const count = records.usedLevels(variable).length;
    return (
      varies &&
      !taken.includes(variable) &&
      count <= MOST_GROUPS &&
      count <= records.size / 1.5 &&
      (!isBare(variable) || isPlace) &&
      mayBeCounted(unpivoted, variable) !== "sure"
    );
  });
  /** Lines that other labels describe better: bare ones under a heading, or headings that have parts. */
  const isSplit = (lines: Variable): boolean =>
    traitsOf(unpivoted, lines).isPlace &&
    variables.some((other) => {
      const labelsThem = other !== lines && other.side === lines.side && !isBare(other);
      const isFiner = isBare(lines) || facesOf(lines).includes(other.part?.of as Variable);
      return labelsThem && isFiner && traitsOf(unpivoted, other).varies;
    });
  /** A part of labels that recur down a column: the whole labels are the groups. */
  const isPartOfGroups = ({ part }: Variable): boolean =>
    part?.of.side === "row" && !traitsOf(unpivoted, withFace(unpivoted, part.of)).isPlace;
  const labelled = free.filter(
    (variable) =>
      !isBare(variable) && !traitsOf(unpivoted, variable).identity && !isSplit(variable) && !isPartOfGroups(variable),
  );
  if (labelled.length > 0) return labelled;
  // With nothing else to go by, the lists are the long lines.
  const [rowCount, columnCount] = [places.row, places.column].map((variable) => records.count(variable));
  return free.filter(
    (variable) =>
      (variable === places.column && columnCount <= 2 * rowCount) ||
      (variable === places.row && rowCount < columnCount),
  );
}

/** Headings such as Height and Weight, or in different units. */
export function areUnlike(unpivoted: Unpivoted, variable: Variable): boolean {
  const units = distinct(firstColumns(variable.levels).map((level) => nameAndUnit(level).unit));
  const { family } = traitsOf(unpivoted, variable);
  return family === "measures" || (!family && units.length > 1);
}

/** Lines side by side that could hold different measures, as labels down a table of replicates could not. */
function couldBeMeasures(unpivoted: Unpivoted, variable: Variable): boolean {
  const { across } = layoutOf(unpivoted, variable);
  const { isPlace, kind } = traitsOf(unpivoted, variable);
  return (
    isPlace && kind !== "group" && (variable.side === "column" || traitsOf(unpivoted, across).identity !== "numbering")
  );
}

/** The one candidate whose names speak most for comparing it: groups, then other conditions, then times. */
function bestNamed({ unpivoted, candidates }: CompareContext): Variable | undefined {
  const tests: ((candidate: Variable, traits: Traits) => boolean)[] = [
    ({ levels }, { family, kind }) =>
      isAmong(family, "separate", "arms") || firstColumns(levels).some(isControl) || kind === "group",
    (_, { family }) => namesConditions(family) && family !== "times",
    (_, { family }) => namesConditions(family),
  ];
  const eligible = candidates.filter((candidate) => traitsOf(unpivoted, candidate).kind !== "trait");
  const [best = []] = tests
    .map((test) => eligible.filter((candidate) => test(candidate, traitsOf(unpivoted, candidate))))
    .filter(({ length }) => length > 0);
  return best.length === 1 ? best[0] : undefined;
}

/** Many lines with unknown names, one each. */
function listsSubjects(unpivoted: Unpivoted, variable: Variable): boolean {
  const { isPlace, family, kind } = traitsOf(unpivoted, variable);
  return isPlace && !family && !isAmong(kind, "group", "time") && variable.levels.length >= FEWEST_SUBJECTS;
}

export const COMPARE_RULES: Rules<CompareContext, Variable> = {
  "the only label that could be": ({ unpivoted, candidates: [only, ...others] }) => {
    if (!only || others.length > 0 || isBare(only)) return undefined;
    const { identity, isEither } = traitsOf(unpivoted, only);
    const areAmounts = isEither && only.column?.main.isNumeric && only.levels.length > 2;
    return !identity && !areAmounts && !couldBeMeasures(unpivoted, only) && !areUnlike(unpivoted, only) && only;
  },
  "named as groups, doses or occasions": (context) => {
    const { unpivoted, candidates, isPassedOver } = context;
    const best = bestNamed(context);
    if (!best || (hasOrigin(best, "blocks") && candidates.length > 1)) return undefined;
    const { family, isPlace } = traitsOf(unpivoted, best);
    const others = candidates.filter((other) => other !== best);
    const isTrait = (other: Variable): boolean => traitsOf(unpivoted, other).kind === "trait";
    const isRest = ({ part }: Variable): boolean => part?.says === "rest";
    // Times are compared only where nothing else could form groups.
    const rivals = others.filter((other) => !listsSubjects(unpivoted, other) && !isRest(other));
    if (family === "times" && !rivals.every(isTrait)) return undefined;
    // "Stress (S)" may be one of four groups, or a level of each of two factors.
    if (isRest(best) || (best.part?.says === "group" && others.some(isRest))) return DOUBT;
    // No rival is dropped unasked, but for a trait such as Sex beside a variable that stands out.
    const standsOut = isPlace || isAmong(family, "occasions", "arms");
    return rivals.every((rival) => (standsOut && isTrait(rival)) || !isPassedOver(rival, best)) && best;
  },
  "a column of small whole numbers may hold the groups": ({ unpivoted, candidates }) =>
    candidates.every((candidate) => {
      const { kind, family } = traitsOf(unpivoted, candidate);
      return candidate.origin === "column" && kind !== "group" && !isAmong(family, "arms", "occasions");
    }) &&
    unpivoted.unused.some(({ nature, main }) => nature === "measure" && couldBeCodes(main.cells)) &&
    DOUBT,
  "one of the columns holds codes, and another measurements": ({ unpivoted, candidates }) => {
    const { row, column } = unpivoted.places;
    if (!candidates.includes(column)) return undefined;
    const lines = alignedValues(unpivoted, column, row);
    return lines.some(couldBeCodes) && lines.some((line) => areMeasurements(line) && !couldBeCodes(line)) && DOUBT;
  },
  "lines of unknown meaning, in a table that is not plain": ({ table, unpivoted, candidates: [only, ...others] }) => {
    if (!only || others.length > 0 || hasOrigin(only, "blocks")) return undefined;
    const { isPlace, family, kind } = traitsOf(unpivoted, only);
    if (!isPlace || kind === "group" || (namesConditions(family) && family !== "conditions")) return undefined;
    return !isPlain(table, unpivoted) && !isRagged(unpivoted, only, layoutOf(unpivoted, only)) && DOUBT;
  },
  "the only labels look like measurements": ({ candidates }) =>
    candidates.every(({ column }) => column?.nature === "measure") && DOUBT,
  "names that start alike, which may or may not be groups": ({ candidates }) =>
    candidates.some(({ part }) => part?.says === "stem") && DOUBT,
  "many levels with few values each, as subjects have": ({ unpivoted, candidates }) =>
    candidates.length === 1 &&
    !traitsOf(unpivoted, candidates[0]).isPlace &&
    !namesConditions(traitsOf(unpivoted, candidates[0]).family) &&
    unpivoted.records.count(candidates[0]) ** 2 > 3 * unpivoted.records.size &&
    DOUBT,
  "lists whose subjects differ": ({ unpivoted, candidates: [only, ...others], areIndependent }) => {
    if (!only || others.length > 0 || !traitsOf(unpivoted, only).isPlace) return undefined;
    if (areIndependent) return only;
    const layout = layoutOf(unpivoted, only);
    const couldBeUnlike = areUnlike(unpivoted, only) || differInScale(alignedValues(unpivoted, only, layout.across));
    return layout.isWide && isRagged(unpivoted, only, layout) && !couldBeUnlike && only;
  },
};
