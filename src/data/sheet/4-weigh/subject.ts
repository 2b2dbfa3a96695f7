import { headingKind, namesPeople } from "../../vocabulary";
import type { Use } from "../choices";
import { counts, distinct } from "../patterns";
import type { Unpivoted } from "../3-unpivot";
import { titleOf } from "../3-unpivot/naming";
import { hasOrigin, isBare, NO_LABEL, type Variable } from "../3-unpivot/variable";
import { alignedValues, isRagged, type Layout } from "./layout";
import { agree } from "./numbers";
import { DOUBT, type Rules } from "./rules";
import { serialOf, type Traits, traitsOf } from "./traits";

/** The variables that together name a subject. With none, every value is its own. */
export type Subject = Variable[];

export interface SubjectContext extends Layout {
  unpivoted: Unpivoted;
  compared: Variable;
  /** Of the compared variable. */
  traits: Traits;
  /** The other variables that vary, with their uses where those are known. */
  others: Variable[];
  uses: Map<Variable, Use>;
}

const NONE: Subject = [];

const withIdentity = ({ unpivoted, others }: SubjectContext, identity: Traits["identity"]): Variable[] =>
  others.filter((own) => traitsOf(unpivoted, own).identity === identity);

const isWithin = ({ traits }: SubjectContext): boolean =>
  traits.family === "occasions" || (traits.kind === "time" && traits.family !== "times");

const valuesBy = ({ unpivoted, compared, beside }: SubjectContext, subject: Variable): number[][] =>
  alignedValues(
    unpivoted,
    compared,
    subject,
    beside.filter((own) => !unpivoted.records.determine([compared], own) && own !== subject),
  );

/** The IDs that stand along the compared lines; of several, the one that groups the others. */
function idBeside(context: SubjectContext): Variable | undefined {
  const { records } = context.unpivoted;
  const ids = withIdentity(context, "id").filter(({ side }) => side === context.across.side);
  const { family, identity, kind } = traitsOf(context.unpivoted, context.across);
  // Names that we do not know, one for each line, are IDs unless the values say otherwise.
  const areNames = !isBare(context.across) && !family && !identity && !kind && agree(valuesBy(context, context.across));
  return ids.sort((a, b) => records.count(a) - records.count(b))[0] ?? (areNames ? context.across : undefined);
}

const recurringIds = (context: SubjectContext): Variable[] =>
  withIdentity(context, "id").filter(
    (own) => !traitsOf(context.unpivoted, own).isPlace && !context.uses.get(own)?.match(/each|strata|factor/),
  );

/** The selection is part of a table that has a row for each subject. */
function hasIdsOutside({ records }: Unpivoted): boolean {
  const { sheet, at, headingRows, dataRows } = records.rows[0].frame;
  const whole = sheet.within();
  for (let column = at.column - 1; column >= 0 && whole.isFilledAt(dataRows[0], column); column--)
    if (headingRows.some((row) => headingKind(whole.textAt(row, column)) === "subject")) return true;
  return false;
}

/** Averaging by an ID that recurs must be beyond doubt, since it takes many values for one. */
const ID_RULES: Rules<SubjectContext, Subject> = {
  "several IDs, as of patients and of their doctors": (context) =>
    recurringIds(context).some((id) => withIdentity(context, "id").some((own) => own !== id && own.side === id.side)) &&
    DOUBT,
  "labels like IDs, under a heading that is not for them": (context) =>
    recurringIds(context).some((id) =>
      /^(?:group|trait|time|facet)$/.test(traitsOf(context.unpivoted, id).kind ?? ""),
    ) && DOUBT,
  "an ignored label tells one ID's values apart": (context) => {
    const { unpivoted, compared, uses } = context;
    const ignored = [...uses.keys()].filter((own) => uses.get(own) === "ignore" && !traitsOf(unpivoted, own).identity);
    return (
      recurringIds(context).some((id) =>
        ignored.some((own) => own.side === id.side && !unpivoted.records.determine([id, compared], own)),
      ) && DOUBT
    );
  },
};

/** A line for each compared level. */
export const WIDE_RULES: Rules<SubjectContext, Subject> = {
  "names of occasions": (context) => context.traits.family === "occasions" && [idBeside(context) ?? context.across],
  "an ID beside the conditions": (context) => {
    const id = idBeside(context);
    return id && [id];
  },
  ...ID_RULES,
  "IDs that may only number each group afresh": (context) => {
    const id = idBeside(context);
    const traits = id && traitsOf(context.unpivoted, id);
    const mayRestart = traits?.isSerial && traits.isPlace && traits.kind !== "block" && !isWithin(context);
    const arePeople = id && !context.traits.family && namesPeople(`${titleOf(id)} ${id.levels[0]}`);
    return mayRestart && !arePeople && !agree(valuesBy(context, id!)) && DOUBT;
  },
  "names of separate groups": ({ traits }) => traits.family === "separate" && NONE,
  "a control and its treatments, with no IDs": (context) => {
    if (context.traits.family !== "arms" || idBeside(context)) return undefined;
    // Each replicate may be one experiment, with its own control.
    const { family, kind } = traitsOf(context.unpivoted, context.across);
    return family === "replicates" || kind === "replicate" ? DOUBT : NONE;
  },
  "IDs beside the columns that were selected": (context) =>
    context.traits.family !== "occasions" && !idBeside(context) && hasIdsOutside(context.unpivoted) && DOUBT,
  "lists of unequal length": (context) => isRagged(context.unpivoted, context.compared, context) && NONE,
  "labels that may be IDs": (context) => {
    const { unpivoted, others, across, traits } = context;
    const hasLabels = others.some(
      (own) =>
        own.side === across.side &&
        !isBare(own) &&
        !traitsOf(unpivoted, own).identity &&
        (own === across || traitsOf(unpivoted, own).kind === undefined) &&
        !context.uses.has(own),
    );
    const recur = others.some(
      (own) =>
        own.side === across.side &&
        !traitsOf(unpivoted, own).kind &&
        traitsOf(unpivoted, own).isLaidOut &&
        unpivoted.records.count(own) > 3 &&
        !context.uses.has(own),
    );
    return hasLabels && (traits.family !== "occasions" || recur) && !idBeside(context) && DOUBT;
  },
  "values that go together": (context) => {
    if (context.traits.family === "occasions" || idBeside(context)) return undefined;
    const columns = valuesBy(context, context.across);
    const isNormalized = columns.some((own) => distinct(own).length === 1 && (own[0] === 1 || own[0] === 100));
    return (isNormalized || agree(columns)) && DOUBT;
  },
  "a second factor along the lines": ({ uses, compared, unpivoted, traits }) =>
    traits.family !== "occasions" &&
    [...uses].some(
      ([own, use]) =>
        use === "factor" &&
        own.side === compared.side &&
        /^(?:times|occasions)$/.test(traitsOf(unpivoted, own).family ?? ""),
    ) &&
    DOUBT,
};

/** Does each compared level number its subjects from 1 again? */
function startsAgain({ unpivoted: { records }, compared }: SubjectContext, id: Variable): boolean {
  const [levels, ids] = [records.codesOf(compared), records.codesOf(id)];
  const byLevel = new Map<number, Set<number>>();
  levels.forEach(
    (level, i) => ids[i] !== NO_LABEL && byLevel.set(level, (byLevel.get(level) ?? new Set()).add(ids[i])),
  );
  const serials = [...byLevel.values()].map((own) =>
    [...own].map((code) => serialOf(id.levels[code])).sort((a, b) => a - b),
  );
  return serials.filter((own) => own[0] <= 1 && counts(own)).length >= serials.length / 2;
}

/** What one recurring ID or numbering shows. */
function evidenceOf(context: SubjectContext, id: Variable): Subject | typeof DOUBT | undefined {
  const { unpivoted, compared, traits, own, beside } = context;
  const { records } = unpivoted;
  const { identity, kind } = traitsOf(unpivoted, id);
  const across = records.shareAcross(id, compared);
  if (identity === "numbering") {
    // Wells or trials, numbered within each subject.
    if (withIdentity(context, "id").some((other) => !records.determine([id], other) && !records.determine([other], id)))
      return undefined;
    return traits.family === "separate" &&
      records.determine([compared, id, ...beside.filter((other) => context.uses.get(other) === "each")], own)
      ? undefined
      : DOUBT;
  }
  if (across === 0) return records.shareAcross(id, own) >= 0.5 ? [id] : DOUBT;
  if (traits.family === "separate" && kind !== "block")
    return !startsAgain(context, id) ? DOUBT : records.determine([compared, id], own) ? undefined : [compared, id];
  const mayRestart = kind !== "block" && !isWithin(context) && startsAgain(context, id);
  return across >= 0.5 && !mayRestart ? [id] : DOUBT;
}

const recurring = (context: SubjectContext): Variable[] =>
  context.others.filter(
    (own) =>
      own.side === context.own.side &&
      traitsOf(context.unpivoted, own).identity &&
      !traitsOf(context.unpivoted, own).isPlace &&
      !context.uses.has(own),
  );

/** Several lines for each compared level. */
export const LONG_RULES: Rules<SubjectContext, Subject> = {
  ...ID_RULES,
  "an ID that recurs": (context) => {
    const [first, ...rest] = recurring(context)
      .map((id) => evidenceOf(context, id))
      .filter((own) => own !== undefined);
    return rest.length > 0 ? DOUBT : first;
  },
  "no ID recurs": (context) => {
    const { unpivoted, own, across, others, uses, traits, compared } = context;
    if (recurring(context).some((id) => evidenceOf(context, id))) return undefined;
    const crossing = others
      .filter(({ side }) => side === across.side)
      .filter((other) => !isBare(other) && !unpivoted.records.determine([compared], other));
    const isEven = distinct(unpivoted.records.sizes(compared)).length === 1;
    const isInTime = traits.family === "times" || traits.kind === "time";
    if (
      traits.family === "occasions" ||
      (isEven &&
        (isInTime || (hasOrigin(compared, "blocks") && traits.family !== "separate" && traits.family !== "arms")))
    )
      return DOUBT;
    if (unpivoted.records.determine([own], across) || unpivoted.records.determine([compared], own)) return NONE;
    // Each line has several values, which the uses of their labels must account for.
    const given = crossing.map((other) => uses.get(other));
    const holdsRepeats = crossing.some((other) => traitsOf(unpivoted, other).identity && !uses.has(other));
    if (holdsRepeats || given.every((use) => use === "ignore" || use === "strata")) return DOUBT;
    if (given.includes("factor")) return traitsOf(unpivoted, own).identity === "id" ? [own] : DOUBT;
    return given.every((use) => use === "each" || use === "counts") ? NONE : [own];
  },
  "labels that may be IDs": ({ unpivoted, beside, compared, own, uses }) => {
    const { records } = unpivoted;
    const mayBeId = (other: Variable): boolean => {
      const { kind, family, isEither, isLaidOut } = traitsOf(unpivoted, other);
      if (
        (uses.has(other) && uses.get(other) !== "ignore") ||
        kind === "time" ||
        kind === "facet" ||
        family ||
        other.part ||
        (isEither && !isLaidOut)
      )
        return false;
      const isNested =
        records.determine([other], compared) &&
        records.count(other) >= 2 * records.count(compared) &&
        records.shareAcross(other, own) >= 0.5;
      return (
        isNested ||
        (records.count(other) > 2 &&
          records.shareAcross(other, compared) >= 0.5 &&
          records.determine([other, compared], own))
      );
    };
    return beside.some(mayBeId) && DOUBT;
  },
};

/** A correlation, or one sample: only an ID that recurs is in question. */
export const UNCOMPARED_RULES: Rules<Pick<SubjectContext, "unpivoted" | "others">, Subject> = {
  "no ID recurs": ({ unpivoted, others }) =>
    others.some((own) => traitsOf(unpivoted, own).identity === "id" && !traitsOf(unpivoted, own).isPlace)
      ? DOUBT
      : NONE,
};
