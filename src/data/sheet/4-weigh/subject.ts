import type { Unpivoted } from "../3-unpivot/unpivoted";
import { isBare, type Variable } from "../3-unpivot/variable";
import type { Use } from "../choices";
import { isAmong } from "../lists";
import type { Layout } from "./layout";
import { DESIGN_USES, DOUBT, type Rules } from "./rules";
import { type Traits, traitsOf } from "./traits";

// What the rules for the subject share. Those of each layout are in subject-wide.ts and subject-long.ts.

/** The variables that together name a subject. With none, every value is its own. */
export type Subject = Variable[];

export interface SubjectContext extends Layout {
  unpivoted: Unpivoted;
  isOnPurpose: boolean;
  compared: Variable;
  /** Of the compared variable. */
  traits: Traits;
  /** The other variables that vary, with their uses where those are known. */
  others: Variable[];
  uses: Map<Variable, Use>;
}

export const NONE: Subject = [];

export const withIdentity = ({ unpivoted, others }: SubjectContext, identity: Traits["identity"]): Variable[] =>
  others.filter((other) => traitsOf(unpivoted, other).identity === identity);

/** The compared levels are occasions, which one subject goes through. */
export const comparesOccasions = ({ traits }: SubjectContext): boolean =>
  traits.family === "occasions" || (traits.kind === "time" && traits.family !== "times");

const recurringIds = (context: SubjectContext): Variable[] =>
  withIdentity(context, "id").filter(
    (id) => !traitsOf(context.unpivoted, id).isPlace && !isAmong(context.uses.get(id), ...DESIGN_USES),
  );

/** It has several values under one compared level. */
const isAveraged = ({ unpivoted: { records }, compared }: SubjectContext, id: Variable): boolean =>
  records.count(id, compared) < records.size;

/** Averaging by an ID that recurs must be beyond doubt, since it takes many values for one. */
export const ID_RULES: Rules<SubjectContext, Subject> = {
  "no heading says that they are IDs, or they may not have been selected": (context) =>
    recurringIds(context).some(
      (id) => isAveraged(context, id) && (context.isOnPurpose || !traitsOf(context.unpivoted, id).kind),
    ) && DOUBT,
  "IDs that each group has many times over may be experiments, or a factor": (context) => {
    const { unpivoted, compared, others } = context;
    const { records } = unpivoted;
    const labels = others.filter((other) => !isBare(other) && records.count(other) < records.size);
    const isRepeated = records.count(compared, ...labels) < records.size;
    const crosses = (id: Variable): boolean => records.recursAcross(id, compared);
    return isRepeated && !comparesOccasions(context) && recurringIds(context).some(crosses) && DOUBT;
  },
  "several IDs, as of patients and of their doctors": (context) =>
    recurringIds(context).some((id) =>
      withIdentity(context, "id").some((other) => other !== id && other.side === id.side),
    ) && DOUBT,
  "the heading and the labels disagree on whether they are IDs": (context) =>
    recurringIds(context).some((id) => {
      const { kind, family } = traitsOf(context.unpivoted, id);
      return isAmong(kind, "group", "trait", "time", "facet") || isAmong(family, "occasions", "times");
    }) && DOUBT,
  "an ignored label tells one ID's values apart": (context) => {
    const { unpivoted, compared, uses } = context;
    const ignored = [...uses.keys()].filter(
      (other) => uses.get(other) === "ignore" && !traitsOf(unpivoted, other).identity,
    );
    return (
      recurringIds(context).some((id) =>
        ignored.some((other) => other.side === id.side && !unpivoted.records.determine([id, compared], other)),
      ) && DOUBT
    );
  },
};

/** A correlation, or one sample: only an ID that recurs is in question. */
export const UNCOMPARED_RULES: Rules<Pick<SubjectContext, "unpivoted" | "others">, Subject> = {
  "no ID recurs": ({ unpivoted, others }) =>
    others.some((other) => traitsOf(unpivoted, other).identity === "id" && !traitsOf(unpivoted, other).isPlace)
      ? DOUBT
      : NONE,
};
