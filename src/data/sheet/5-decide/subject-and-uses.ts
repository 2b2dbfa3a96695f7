import { canBeNamed, type Unpivoted, withFace } from "../3-unpivot/unpivoted";
import { hasOrigin, type Variable } from "../3-unpivot/variable";
import { layoutOf } from "../4-weigh/layout";
import { USE_RULES } from "../4-weigh/others";
import { decide, DESIGN_USES } from "../4-weigh/rules";
import { LONG_RULES } from "../4-weigh/subject-long";
import { WIDE_RULES } from "../4-weigh/subject-wide";
import { NONE, type Subject, UNCOMPARED_RULES } from "../4-weigh/subject";
import { traitsOf } from "../4-weigh/traits";
import type { Choices, Use } from "../choices";
import { haveSameItems, isAmong } from "../lists";
import { subjectNamed } from "./given";
import type { Roles } from "./roles";

/** What is known once the values are. */
export interface Settled extends Pick<Roles, "table" | "unpivoted" | "comparison" | "compared"> {
  choices: Choices;
  /** The uses that the user chose. */
  given: Map<Variable, Use>;
}

function decideSubject(settled: Settled, uses: Map<Variable, Use>): Subject | undefined {
  const {
    table: { isOnPurpose },
    unpivoted,
    comparison,
    compared,
  } = settled;
  if ([...uses.values()].includes("counts") || comparison === "order") return NONE;
  const others = unpivoted.variables.filter((other) => other !== compared && traitsOf(unpivoted, other).varies);
  if (!compared || comparison === "association") return decide(UNCOMPARED_RULES, { unpivoted, others });
  const layout = layoutOf(unpivoted, compared);
  const context = { ...layout, unpivoted, isOnPurpose, compared, traits: traitsOf(unpivoted, compared), others, uses };
  return decide(layout.isWide ? WIDE_RULES : LONG_RULES, context, haveSameItems);
}

/**
 * Labels of two parts are asked about once. That is by their parts where each line has its own label, and for headings
 * where the whole has no name or a part has a role. Otherwise it is whole.
 */
function dropTwiceAsked(
  uses: Roles["uses"],
  design: Variable[],
  { unpivoted, given }: Settled,
  subject: Subject = NONE,
): void {
  for (const { part } of [...uses.keys(), ...design]) {
    if (!part) continue;
    const whole = withFace(unpivoted, part.of);
    const hasRole =
      part.of.origin === "heading" && [...design, ...given.keys()].some((one) => one.part?.of === part.of);
    const isByParts = hasRole || traitsOf(unpivoted, whole).isPlace || !canBeNamed(unpivoted, whole);
    if (!given.has(whole) && isByParts) uses.delete(whole);
    else if (uses.has(whole) || subject.includes(whole))
      for (const other of uses.keys()) if (other.part?.of === part.of && !given.has(other)) uses.delete(other);
  }
}

/** The design, or the line that a value is on, already says all that the variable does. */
const isAccountedFor = (unpivoted: Unpivoted, variable: Variable, design: Variable[], combined: Variable[]): boolean =>
  unpivoted.records.determine([...design, ...combined], variable) ||
  (traitsOf(unpivoted, variable).isPlace && combined.some((other) => unpivoted.records.determine([variable], other)));

function decideUses(settled: Settled, subject?: Subject): Roles["uses"] {
  const { table, unpivoted, compared, given, choices } = settled;
  const givenAs = (...wanted: Use[]): Variable[] =>
    [...given.keys()].filter((variable) => isAmong(given.get(variable), ...wanted));
  const design = [...(compared ? [compared] : []), ...givenAs(...DESIGN_USES)];
  const combined = givenAs("average", "sum", "change", "counts");
  const layout = compared && layoutOf(unpivoted, compared);
  const uses: Roles["uses"] = new Map();
  for (const variable of unpivoted.variables.filter((other) => other !== compared)) {
    const traits = traitsOf(unpivoted, variable);
    if (given.has(variable)) uses.set(variable, given.get(variable));
    if (given.has(variable) || subject?.includes(variable) || !traits.varies) continue;
    // Stacked blocks are asked about even where the compared labels tell them apart.
    const areStackedBlocks = hasOrigin(variable, "blocks") && compared?.side === "row";
    if (!areStackedBlocks && isAccountedFor(unpivoted, variable, design, combined)) continue;
    const context = { table, unpivoted, variable, traits, compared, layout, subject, areValuesGiven: !!choices.values };
    uses.set(variable, decide(USE_RULES, context));
  }
  dropTwiceAsked(uses, design, settled, subject);
  return uses;
}

/** The subject and the uses depend on each other, so the uses are weighed before it and again after. */
export function decideSubjectAndUses(settled: Settled): Pick<Roles, "subject" | "uses"> {
  const { unpivoted, comparison, compared, given, choices } = settled;
  const usesSoFar = (): Map<Variable, Use> => {
    const found = [...decideUses(settled)].filter(([, use]) => use && use !== "ignore") as [Variable, Use][];
    return new Map([...found, ...given]);
  };
  let subject =
    choices.subject === undefined
      ? decideSubject(settled, usesSoFar())
      : subjectNamed(unpivoted, choices.subject, compared);
  // The two values of a correlation always belong together, by their line.
  if (comparison === "association" && subject?.length === 0) subject = [layoutOf(unpivoted, compared!).across];
  return { subject, uses: decideUses(settled, subject) };
}
