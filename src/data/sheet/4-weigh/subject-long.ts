import { hasOrigin, isBare, NO_LABEL, type Variable } from "../3-unpivot/variable";
import { distinct, halfOrMore, isAmong, lastOf } from "../lists";
import { serialOf } from "../patterns";
import { DESIGN_USES, DOUBT, type Rules } from "./rules";
import { comparesOccasions, ID_RULES, NONE, type Subject, type SubjectContext, withIdentity } from "./subject";
import { looksLikeResults, traitsOf } from "./traits";

/** Of the subjects that were numbered, this share at least has values. */
const FEWEST_PRESENT = 0.7;

/** Does each compared level number its subjects afresh, from 1 or near it? */
function startsAgain({ unpivoted: { records }, compared }: SubjectContext, id: Variable): boolean {
  const [levels, ids] = [records.codesOf(compared), records.codesOf(id)];
  const byLevel = new Map<number, Set<number>>();
  levels.forEach(
    (level, i) => ids[i] !== NO_LABEL && byLevel.set(level, (byLevel.get(level) ?? new Set()).add(ids[i])),
  );
  const serials = [...byLevel.values()].map((codes) =>
    [...codes].map((code) => serialOf(id.levels[code])).sort((a, b) => a - b),
  );
  return halfOrMore(serials, (numbers) => numbers.length >= FEWEST_PRESENT * lastOf(numbers));
}

/** What one recurring ID or numbering shows. */
function evidenceOf(context: SubjectContext, id: Variable): Subject | typeof DOUBT | undefined {
  const { unpivoted, compared, traits, along, beside, uses } = context;
  const { records } = unpivoted;
  const { identity, kind } = traitsOf(unpivoted, id);
  const areSeparate = traits.family === "separate";
  if (identity === "numbering") {
    // Wells or trials, numbered within each subject.
    const crossesId = (other: Variable): boolean => !records.determine([id], other) && !records.determine([other], id);
    if (withIdentity(context, "id").some(crossesId)) return undefined;
    // WT 1, 2, 3 and KO 1, 2, 3, with one line each.
    const outcomes = beside.filter((other) => uses.get(other) === "each");
    return areSeparate && records.determine([compared, id, ...outcomes], along) ? undefined : DOUBT;
  }
  if (records.shareAcross(id, compared) === 0) return records.recursAcross(id, along) ? [id] : DOUBT;
  if (areSeparate && kind !== "block") {
    // Mouse 1 of WT is not mouse 1 of KO.
    if (!startsAgain(context, id)) return DOUBT;
    return records.determine([compared, id], along) ? undefined : [compared, id];
  }
  const mayRestart = kind !== "block" && !comparesOccasions(context) && startsAgain(context, id);
  return records.recursAcross(id, compared) && !mayRestart ? [id] : DOUBT;
}

/** What each ID or numbering shows that recurs and has no use yet. */
const evidenceOfIds = (context: SubjectContext): (Subject | typeof DOUBT)[] =>
  context.others
    .filter((other) => {
      const { identity, isPlace } = traitsOf(context.unpivoted, other);
      return other.side === context.along.side && identity && !isPlace && !context.uses.has(other);
    })
    .map((id) => evidenceOf(context, id))
    .filter((evidence) => evidence !== undefined);

/** Occasions, or times or blocks of equal size, may hold the same subjects in the same order. */
function mayBeMatchedByOrder({ unpivoted, compared, traits: { family, kind } }: SubjectContext): boolean {
  const isInTime = family === "times" || kind === "time";
  const areUnknownBlocks = hasOrigin(compared, "blocks") && !isAmong(family, "separate", "arms");
  return (
    family === "occasions" ||
    ((isInTime || areUnknownBlocks) && distinct(unpivoted.records.sizes(compared)).length === 1)
  );
}

/** Labels of no known meaning that lie as IDs would: several within each group, or each once in most groups. */
function mayBeId({ unpivoted, compared, along, uses }: SubjectContext, label: Variable): boolean {
  const { records } = unpivoted;
  const traits = traitsOf(unpivoted, label);
  const hasUse = uses.has(label) && uses.get(label) !== "ignore";
  const hasMeaning = isAmong(traits.kind, "time", "facet") || traits.family || label.part;
  if (hasUse || hasMeaning || looksLikeResults(traits)) return false;
  const isNested = records.determine([label], compared) && records.count(label) >= 2 * records.count(compared);
  if (isNested && records.recursAcross(label, along)) return true;
  const isCrossed = records.count(label) > 2 && records.recursAcross(label, compared);
  const keptApart = [...uses.keys()].filter((other) => isAmong(uses.get(other), ...DESIGN_USES));
  return isCrossed && records.determine([label, compared, ...keptApart], along);
}

/** Several lines for each compared level. */
export const LONG_RULES: Rules<SubjectContext, Subject> = {
  ...ID_RULES,
  "an ID that recurs": (context) => {
    const [first, ...rest] = evidenceOfIds(context);
    return rest.length > 0 ? DOUBT : first;
  },
  "no ID recurs": (context) => {
    const { unpivoted, along, across, others, uses, compared } = context;
    const { records } = unpivoted;
    if (evidenceOfIds(context).length > 0) return undefined;
    if (mayBeMatchedByOrder(context)) return DOUBT;
    if (records.determine([along], across) || records.determine([compared], along)) return NONE;
    // Each line has several values, which the uses of their labels must account for.
    const crossing = others.filter(
      (other) => other.side === across.side && !isBare(other) && !records.determine([compared], other),
    );
    const given = crossing.map((other) => uses.get(other));
    const holdsRepeats = crossing.some((other) => traitsOf(unpivoted, other).identity && !uses.has(other));
    if (holdsRepeats || given.every((use) => isAmong(use, "ignore", "strata"))) return DOUBT;
    if (given.includes("factor")) return traitsOf(unpivoted, along).identity === "id" ? [along] : DOUBT;
    return given.every((use) => isAmong(use, "each", "counts")) ? NONE : [along];
  },
  "labels that may be IDs": (context) => context.beside.some((label) => mayBeId(context, label)) && DOUBT,
};
