import { MOST_GROUPS } from "../../limits";
import { isControl, nameAndUnit } from "../../vocabulary";
import { distinct } from "../patterns";
import type { Unpivoted } from "../3-unpivot";
import { namesConditions } from "../3-unpivot/names";
import { facesOf, hasOrigin, isBare, type Variable } from "../3-unpivot/variable";
import { alignedValues, isRagged, layoutOf } from "./layout";
import { couldBeCodes, differInScale } from "./numbers";
import { DOUBT, type Rules } from "./rules";
import { mayBeCounted, traitsOf } from "./traits";

export interface CompareContext {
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
  const free = variables.filter((own) => {
    const { varies, isPlace } = traitsOf(unpivoted, own);
    const count = records.usedLevels(own).length;
    return (
      varies &&
      !taken.includes(own) &&
      count <= MOST_GROUPS &&
      count <= records.size / 1.5 &&
      (!isBare(own) || isPlace) &&
      mayBeCounted(unpivoted, own) !== "sure"
    );
  });
  const isSplit = (own: Variable): boolean =>
    traitsOf(unpivoted, own).isPlace &&
    variables.some(
      (other) =>
        other.side === own.side &&
        !isBare(other) &&
        other !== own &&
        (isBare(own) || facesOf(own).includes(other.part?.of as Variable)) &&
        traitsOf(unpivoted, other).varies,
    );
  const isPartOfGroups = ({ part }: Variable): boolean =>
    part !== undefined &&
    !traitsOf(
      unpivoted,
      variables.find((own) => facesOf(own).includes(part.of))!,
    ).isPlace &&
    part.of.side === "row";
  const labelled = free.filter(
    (own) => !isBare(own) && !traitsOf(unpivoted, own).identity && !isSplit(own) && !isPartOfGroups(own),
  );
  if (labelled.length > 0) return labelled;
  // With nothing else to go by, the lists are the long lines.
  const [rowCount, columnCount] = [places.row, places.column].map((own) => records.count(own));
  return free.filter(
    (own) => (own === places.column && columnCount <= 2 * rowCount) || (own === places.row && rowCount < columnCount),
  );
}

const isNamed = (unpivoted: Unpivoted, variable: Variable): boolean =>
  namesConditions(traitsOf(unpivoted, variable).family);

/** Headings such as Height and Weight, or in different units. */
export function areUnlike(unpivoted: Unpivoted, variable: Variable): boolean {
  const units = distinct(variable.levels.slice(0, 50).map((level) => nameAndUnit(level).unit));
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

function strongest({ unpivoted, candidates }: CompareContext): Variable | undefined {
  const traits = candidates.map((own) => traitsOf(unpivoted, own));
  const tests: ((i: number) => boolean)[] = [
    (i) =>
      /^(?:separate|arms)$/.test(traits[i].family ?? "") ||
      candidates[i].levels.slice(0, 20).some(isControl) ||
      traits[i].kind === "group",
    (i) => isNamed(unpivoted, candidates[i]) && traits[i].family !== "times",
    (i) => isNamed(unpivoted, candidates[i]),
  ];
  const [found = []] = tests
    .map((test) => candidates.filter((_, i) => test(i) && traits[i].kind !== "trait"))
    .filter(({ length }) => length > 0);
  return found.length === 1 ? found[0] : undefined;
}

export const COMPARE_RULES: Rules<CompareContext, Variable> = {
  "the only label that could be": ({ unpivoted, candidates: [only, ...others] }) => {
    if (
      !only ||
      others.length > 0 ||
      isBare(only) ||
      couldBeMeasures(unpivoted, only) ||
      traitsOf(unpivoted, only).identity
    )
      return undefined;
    const areAmounts = traitsOf(unpivoted, only).isEither && only.column?.main.isNumeric && only.levels.length > 2;
    return !areAmounts && !areUnlike(unpivoted, only) && only;
  },
  "named as groups, doses or occasions": (context) => {
    const { unpivoted, candidates, isPassedOver } = context;
    const found = strongest(context);
    if (!found || (hasOrigin(found, "blocks") && candidates.length > 1)) return undefined;
    const others = candidates.filter((own) => own !== found);
    const isSubjects = (own: Variable): boolean => {
      const { isPlace, family, kind } = traitsOf(unpivoted, own);
      return isPlace && !family && kind !== "group" && kind !== "time" && own.levels.length >= FEWEST_SUBJECTS;
    };
    if (
      traitsOf(unpivoted, found).family === "times" &&
      !others.every((own) => isSubjects(own) || own.part?.says === "rest" || traitsOf(unpivoted, own).kind === "trait")
    )
      return undefined;
    // "Stress (S)" may be one of four groups, or a level of each of two factors.
    if (
      found.part?.says === "rest" ||
      (found.part?.says === "group" && others.some(({ part }) => part?.says === "rest"))
    )
      return DOUBT;
    const { family, kind } = traitsOf(unpivoted, found);
    // One known name among unknown ones does not single out a column of a table of records.
    const isWeak =
      family === "conditions" && kind !== "group" && found.origin === "column" && !found.levels.some(isControl);
    const isPlain =
      (isNamed(unpivoted, found) && family !== "times" && !isWeak) ||
      (others.every((own) => traitsOf(unpivoted, own).kind === "trait") && traitsOf(unpivoted, found).isPlace);
    const isSettled = (own: Variable): boolean =>
      isSubjects(own) ||
      !isPassedOver(own, found) ||
      own.part?.says === "rest" ||
      (isPlain && !traitsOf(unpivoted, own).isPlace && !unpivoted.records.determine([found], own));
    return others.every(isSettled) && found;
  },
  "a column of small whole numbers may hold the groups": ({ unpivoted, candidates }) =>
    candidates.every((candidate) => {
      const { kind, family } = traitsOf(unpivoted, candidate);
      return candidate.origin === "column" && (kind === "trait" || (kind !== "group" && !namesConditions(family)));
    }) &&
    unpivoted.unused.some(({ nature, main }) => nature === "measure" && couldBeCodes(main.cells)) &&
    DOUBT,
  "many levels with few values each, as subjects have": ({ unpivoted, candidates }) =>
    candidates.length === 1 &&
    !traitsOf(unpivoted, candidates[0]).isPlace &&
    !isNamed(unpivoted, candidates[0]) &&
    unpivoted.records.count(candidates[0]) ** 2 > 3 * unpivoted.records.size &&
    DOUBT,
  "lists whose subjects differ": ({ unpivoted, candidates: [only, ...others], areIndependent }) => {
    if (!only || others.length > 0 || !traitsOf(unpivoted, only).isPlace) return undefined;
    if (areIndependent) return only;
    const layout = layoutOf(unpivoted, only);
    const couldBeUnlike = areUnlike(unpivoted, only) || differInScale(alignedValues(unpivoted, only, layout.across));
    return (layout.isWide ? isRagged(unpivoted, only, layout) && !couldBeUnlike : false) && only;
  },
};
