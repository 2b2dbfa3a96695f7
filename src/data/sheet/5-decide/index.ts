import { unpivot } from "../3-unpivot";
import { partsOf, type Table } from "../3-unpivot/table";
import type { Unpivoted } from "../3-unpivot/unpivoted";
import { type Values, valuesNamed } from "../3-unpivot/values";
import type { Variable } from "../3-unpivot/variable";
import { candidatesIn, COMPARE_RULES } from "../4-weigh/compare";
import { valuesContext } from "../4-weigh/measures";
import { decide } from "../4-weigh/rules";
import { mayBeCounted, traitsOf } from "../4-weigh/traits";
import { likelyValues, VALUES_RULES } from "../4-weigh/values";
import { type Choices, COMPARISONS, namedVariables } from "../choices";
import { haveSameItems } from "../lists";
import { comparedNamed, givenUses, subjectNamed, variableMeant, withLevelsPicked } from "./given";
import type { Roles } from "./roles";
import { decideSubjectAndUses, type Settled } from "./subject-and-uses";

type Comparison = Pick<Roles, "comparison" | "compared">;

function decideValues(table: Table, choices: Choices): Pick<Roles, "values" | "areValuesOpen"> {
  const given = choices.values?.length ? valuesNamed(table, choices.values, namedVariables(choices)) : undefined;
  if (given) return { values: given, areValuesOpen: false };
  const context = valuesContext(table, choices);
  const found = choices.values ? undefined : decide(VALUES_RULES, context, haveSameItems);
  return { values: { columns: partsOf(found ?? likelyValues(context)) }, areValuesOpen: !found };
}

/** The two lines of values that a correlation needs. */
const sidesOf = ({ records, places }: Unpivoted, values: Values): Variable | undefined =>
  (values.rows ? [places.row] : [places.column, places.row]).find((lines) => records.count(lines) === 2);

function comparedByRules(settled: Settled, candidates: Variable[]): Variable | undefined {
  const { table, unpivoted, given, choices } = settled;
  return decide(COMPARE_RULES, {
    table,
    unpivoted,
    candidates,
    areIndependent:
      choices.subject === "none" ||
      [...given.values()].includes("counts") ||
      unpivoted.variables.some((variable) => mayBeCounted(unpivoted, variable) === "sure"),
    isPassedOver(other, compared) {
      const { uses } = decideSubjectAndUses({ ...settled, comparison: "levels", compared });
      return !uses.has(other) || uses.get(other) === "ignore";
    },
  });
}

function decideComparison(settled: Settled, values: Values, candidates: Variable[]): Comparison {
  const { unpivoted, given, choices } = settled;
  const comparison = COMPARISONS.find((name) => name === choices.compare);
  if (comparison)
    return { comparison, compared: comparison === "association" ? sidesOf(unpivoted, values) : undefined };
  const compared =
    choices.compare === undefined
      ? comparedByRules(settled, candidates)
      : comparedNamed(unpivoted, variableMeant(unpivoted, choices.compare, choices), given);
  return { comparison: compared && "levels", compared };
}

/**
 * What can be said before the comparison is known. The subject can be weighed only where one thing alone could be
 * compared, and the blocks are asked about unless they are that thing.
 */
function decideAhead(settled: Settled, likely: Variable[]): Pick<Roles, "subject" | "uses"> {
  const { table, unpivoted, given, choices } = settled;
  const only = likely.length === 1 ? likely[0] : undefined;
  const subject =
    choices.subject === undefined
      ? only && decideSubjectAndUses({ ...settled, comparison: "levels", compared: only }).subject
      : subjectNamed(unpivoted, choices.subject);
  const { blocks } = unpivoted.places;
  const areBlocksOpen = table.frames.length > 1 && traitsOf(unpivoted, blocks).varies && blocks !== only;
  return { subject, uses: new Map([...(areBlocksOpen ? [[blocks, undefined] as const] : []), ...given]) };
}

/** Stages 4 and 5: each role is what the user chose, or else what the rules agree on, or else open. */
export function decideRoles(table: Table, choices: Choices): Roles {
  const { values, areValuesOpen } = decideValues(table, choices);
  const whole = unpivot(table, values, choices);
  const { uses: given, unknown } = givenUses(table, whole, choices);
  const unpivoted = withLevelsPicked(table, whole, given);
  // A variable is compared, whatever was once said of it.
  const named = choices.compare && variableMeant(whole, choices.compare, choices);
  if (named && !given.get(named)?.startsWith("=")) given.delete(named);

  const settled: Settled = { table, unpivoted, given, choices };
  const subject = subjectNamed(unpivoted, choices.subject ?? "none") ?? [];
  const candidates = candidatesIn(unpivoted, [...given.keys(), ...(subject.length === 1 ? subject : [])]);
  const found = decideComparison(settled, values, candidates);
  const lacksSides = found.comparison === "association" && !found.compared;
  const roles = { table, values, areValuesOpen: areValuesOpen || lacksSides, unpivoted, whole, candidates, unknown };
  if (found.comparison && !roles.areValuesOpen)
    return { ...roles, ...found, ...decideSubjectAndUses({ ...settled, ...found }) };
  // What the rules would compare depends on what was measured, so it waits for that.
  const chosen = choices.compare === undefined ? {} : found;
  return { ...roles, ...chosen, ...decideAhead(settled, found.compared ? [found.compared] : candidates) };
}
