import { inOrder } from "../3-unpivot/naming";
import type { Records } from "../3-unpivot/records";
import { isBare, NO_LABEL, type Variable } from "../3-unpivot/variable";
import { traitsOf } from "../4-weigh/traits";
import { levelNamed } from "../5-decide/given";
import type { Roles } from "../5-decide/roles";
import { type Choices, type Use } from "../choices";

/** What filled roles make of the records. */
export interface Plan extends Roles {
  choices: Choices;
  /** Those that have a level of every variable in the design. */
  records: Records;
  /** The compared variable, and those whose levels are kept apart. */
  design: Variable[];
  /** The places of the compared levels, in their order. One sample has the single place 0. */
  groups: number[];
  /** What has one value in each cell of the design. Empty where every value stands alone. */
  unit: Variable[];
  withUse(...uses: Use[]): Variable[];
}

/** An average, a sum or a change is of one line's values, unless the user names a subject. */
function impliedUnit({ unpivoted, compared, uses }: Roles, reduced: Variable[]): Variable[] {
  const { places, records, variables } = unpivoted;
  const across = places[reduced[0].side === "row" ? "column" : "row"];
  const labels = variables.filter(
    (variable) =>
      variable.side === reduced[0].side &&
      !isBare(variable) &&
      !reduced.includes(variable) &&
      uses.get(variable) === "ignore" &&
      !traitsOf(unpivoted, variable).isPlace,
  );
  return [...(compared ? [compared] : []), ...(records.count(across) > 1 ? [across] : labels)];
}

export function planOf(roles: Roles, choices: Choices): Plan {
  const { unpivoted, compared, subject = [], uses } = roles;
  const withUse = (...wanted: Use[]): Variable[] =>
    [...uses.keys()].filter((variable) => wanted.includes(uses.get(variable)!));
  const picked = compared && choices.groups?.map((name) => levelNamed(compared, name)).filter((level) => level >= 0);
  const design = [...(compared ? [compared] : []), ...withUse("each", "strata", "factor", "counts")];
  let { records } = unpivoted;
  for (const variable of [...design, ...withUse("sum", "change")])
    records = records.where(variable, (level) => level !== NO_LABEL);
  if (picked?.length) records = records.where(compared!, (level) => picked.includes(level));
  const used = compared ? inOrder(compared, records.usedLevels(compared)) : [0];
  const reduced = withUse("sum", "average", "change");
  return {
    ...roles,
    choices,
    records,
    design,
    groups: picked?.length ? picked.filter((level) => used.includes(level)) : used,
    unit: subject.length === 0 && reduced.length > 0 ? impliedUnit(roles, reduced) : subject,
    withUse,
  };
}
