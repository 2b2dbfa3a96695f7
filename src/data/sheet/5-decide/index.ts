import { unpivot, type Unpivoted, variableNamed } from "../3-unpivot";
import { partsOf, type Table } from "../3-unpivot/table";
import { type Values, valuesNamed } from "../3-unpivot/values";
import { hasOrigin, type Variable } from "../3-unpivot/variable";
import { candidatesIn, COMPARE_RULES } from "../4-weigh/compare";
import { layoutOf } from "../4-weigh/layout";
import { valuesContext } from "../4-weigh/measures";
import { USE_RULES } from "../4-weigh/others";
import { decide, DESIGN_USES } from "../4-weigh/rules";
import { LONG_RULES } from "../4-weigh/subject-long";
import { WIDE_RULES } from "../4-weigh/subject-wide";
import { type Subject, UNCOMPARED_RULES } from "../4-weigh/subject";
import { mayBeCounted, traitsOf } from "../4-weigh/traits";
import { likelyValues, VALUES_RULES } from "../4-weigh/values";
import { type Choices, COMPARISONS, namedVariables, type Use } from "../choices";
import { haveSameItems, isAmong } from "../lists";
import { comparedNamed, givenUses, subjectNamed, withLevelsPicked } from "./given";

/** The four roles. One that is undefined is open. */
export interface Roles {
  table: Table;
  /** While the role is open, those that are likeliest. */
  values: Values;
  areValuesOpen: boolean;
  /** Of the picked levels only. */
  unpivoted: Unpivoted;
  /** Of all levels. */
  whole: Unpivoted;
  comparison?: "levels" | (typeof COMPARISONS)[number];
  /** For a correlation, the two lines of values. */
  compared?: Variable;
  /** Those that could be compared. */
  candidates: Variable[];
  subject?: Subject;
  /** Every variable that is left, and varies within the design. */
  uses: Map<Variable, Use | undefined>;
  /** Names in the choices that stand for nothing. */
  unknown: string[];
}

type Settled = Pick<Roles, "table" | "unpivoted" | "comparison" | "compared">;

function decideValues(table: Table, choices: Choices): Pick<Roles, "values" | "areValuesOpen"> {
  const given = choices.values?.length ? valuesNamed(table, choices.values, namedVariables(choices)) : undefined;
  if (given) return { values: given, areValuesOpen: false };
  const context = valuesContext(table, choices);
  const found = choices.values ? undefined : decide(VALUES_RULES, context, haveSameItems);
  return { values: { columns: partsOf(found ?? likelyValues(context)) }, areValuesOpen: !found };
}

function decideSubject({ unpivoted, comparison, compared }: Settled, uses: Map<Variable, Use>): Subject | undefined {
  if ([...uses.values()].includes("counts") || comparison === "order") return [];
  const others = unpivoted.variables.filter((other) => other !== compared && traitsOf(unpivoted, other).varies);
  if (!compared) return decide(UNCOMPARED_RULES, { unpivoted, others });
  const layout = layoutOf(unpivoted, compared);
  if (comparison === "association") return decide(UNCOMPARED_RULES, { unpivoted, others }) && [layout.across];
  const context = { ...layout, unpivoted, compared, traits: traitsOf(unpivoted, compared), others, uses };
  return decide(layout.isWide ? WIDE_RULES : LONG_RULES, context, haveSameItems);
}

function decideUses(
  { table, unpivoted, compared }: Settled,
  subject: Subject | undefined,
  given: Map<Variable, Use>,
  choices: Choices,
): Roles["uses"] {
  const { records, variables } = unpivoted;
  const design = [
    ...(compared ? [compared] : []),
    ...[...given.keys()].filter((variable) => isAmong(given.get(variable), ...DESIGN_USES)),
  ];
  const reduced = [...given.keys()].filter((variable) =>
    isAmong(given.get(variable), "average", "sum", "change", "counts"),
  );
  const layout = compared && layoutOf(unpivoted, compared);
  const uses: Roles["uses"] = new Map();
  for (const variable of variables) {
    if (variable === compared || (subject?.includes(variable) && !given.has(variable))) continue;
    const traits = traitsOf(unpivoted, variable);
    const isAccountedFor = (): boolean =>
      records.determine([...design, ...reduced], variable) ||
      reduced.some((other) => records.determine([variable], other) && traits.isPlace);
    // Stacked blocks are asked about even where the compared labels tell them apart.
    const areStackedBlocks = hasOrigin(variable, "blocks") && compared?.side === "row";
    const context = { table, unpivoted, variable, traits, compared, layout, subject, areValuesGiven: !!choices.values };
    if (given.has(variable)) uses.set(variable, given.get(variable));
    else if (traits.varies && (areStackedBlocks || !isAccountedFor())) uses.set(variable, decide(USE_RULES, context));
  }
  // Whole labels say nothing that their parts do not.
  for (const { part } of [...uses.keys(), ...design]) {
    const whole = variables.find((other) => other === part?.of || other.alike.includes(part?.of as Variable));
    if (whole && !given.has(whole) && traitsOf(unpivoted, whole).isPlace) uses.delete(whole);
    else if (whole && (uses.has(whole) || subject?.includes(whole)))
      for (const piece of uses.keys()) if (piece.part?.of === part!.of && !given.has(piece)) uses.delete(piece);
  }
  return uses;
}

const filled = (uses: Roles["uses"]): Map<Variable, Use> =>
  new Map([...uses].flatMap(([variable, use]) => (use && use !== "ignore" ? [[variable, use] as const] : [])));

/** The subject and the uses depend on each other, so the uses are weighed before it and again after. */
function decideRest(settled: Settled, given: Map<Variable, Use>, choices: Choices): Pick<Roles, "subject" | "uses"> {
  const named =
    choices.subject === undefined ? undefined : subjectNamed(settled.unpivoted, choices.subject, settled.compared);
  const subject =
    choices.subject === undefined
      ? decideSubject(settled, new Map([...filled(decideUses(settled, undefined, given, choices)), ...given]))
      : named;
  // The two values of a correlation always belong together, by their line.
  const isUnmatched = settled.comparison === "association" && subject?.length === 0;
  const settledSubject = isUnmatched ? [layoutOf(settled.unpivoted, settled.compared!).across] : subject;
  return { subject: settledSubject, uses: decideUses(settled, settledSubject, given, choices) };
}

function decideCompare(
  settled: Settled,
  values: Values,
  given: Map<Variable, Use>,
  choices: Choices,
): Pick<Roles, "comparison" | "compared" | "candidates"> {
  const { unpivoted } = settled;
  const { records, places, variables } = unpivoted;
  const subject = subjectNamed(unpivoted, choices.subject ?? "none") ?? [];
  const candidates = candidatesIn(unpivoted, [...given.keys(), ...(subject.length === 1 ? subject : [])]);
  const comparison = COMPARISONS.find((name) => name === choices.compare);
  if (comparison === "association") {
    const sides = (values.rows ? [places.row] : [places.column, places.row]).find(
      (lines) => records.count(lines) === 2,
    );
    return { comparison, compared: sides, candidates };
  }
  if (comparison) return { comparison, candidates };
  const compared =
    choices.compare !== undefined
      ? comparedNamed(unpivoted, choices.compare, given)
      : decide(COMPARE_RULES, {
          unpivoted,
          candidates,
          areIndependent:
            choices.subject === "none" ||
            [...given.values()].includes("counts") ||
            variables.some((variable) => mayBeCounted(unpivoted, variable) === "sure"),
          isPassedOver(other, candidate) {
            const { uses } = decideRest({ ...settled, comparison: "levels", compared: candidate }, given, choices);
            return !uses.has(other) || uses.get(other) === "ignore";
          },
        });
  return { comparison: compared && "levels", compared, candidates };
}

/** Stages 4 and 5: each role is what the user chose, or else what the rules agree on, or else open. */
export function decideRoles(table: Table, choices: Choices): Roles {
  const { values, areValuesOpen } = decideValues(table, choices);
  const whole = unpivot(table, values, choices);
  const { uses: given, unknown } = givenUses(table, whole, choices);
  const unpivoted = withLevelsPicked(table, whole, given);
  // A variable is compared, whatever was once said of it.
  const named = choices.compare && variableNamed(whole, choices.compare);
  if (named && !given.get(named)?.startsWith("=")) given.delete(named);
  const found = decideCompare({ table, unpivoted }, values, given, choices);
  // What is compared depends on what was measured, so it waits for that.
  const isUnsure = areValuesOpen && choices.compare === undefined;
  const { comparison, compared } = isUnsure ? { comparison: undefined, compared: undefined } : found;
  const roles = {
    table,
    values,
    areValuesOpen: areValuesOpen || (comparison === "association" && !compared),
    unpivoted,
    whole,
    comparison,
    compared,
    candidates: found.candidates,
    unknown,
  };
  if (comparison && !roles.areValuesOpen) return { ...roles, ...decideRest(roles, given, choices) };

  // Until the comparison is known, the subject can be weighed only where there is one thing that it could be.
  const [likely, ...others] = found.compared ? [found.compared] : found.candidates;
  const tentative = { ...roles, comparison: "levels" as const, compared: likely };
  const subject =
    choices.subject !== undefined
      ? subjectNamed(unpivoted, choices.subject)
      : likely && others.length === 0
        ? decideRest(tentative, given, choices).subject
        : undefined;
  const { blocks } = unpivoted.places;
  const areBlocksOpen =
    table.frames.length > 1 &&
    traitsOf(unpivoted, blocks).varies &&
    blocks !== compared &&
    !given.has(blocks) &&
    !(blocks === likely && others.length === 0);
  return {
    ...roles,
    subject,
    uses: new Map<Variable, Use | undefined>([...(areBlocksOpen ? [[blocks, undefined] as const] : []), ...given]),
  };
}
