import { headingKind, namesPeople, numberedName } from "../../vocabulary";
import { titleOf } from "../3-unpivot/naming";
import type { Unpivoted } from "../3-unpivot/unpivoted";
import { isBare, type Variable } from "../3-unpivot/variable";
import { distinct, isAmong, sole } from "../lists";
import { agree } from "../numbers";
import { alignedValues, isRagged } from "./layout";
import { DOUBT, type Rules } from "./rules";
import { comparesOccasions, ID_RULES, NONE, type Subject, type SubjectContext, withIdentity } from "./subject";
import { mayBeCounted, traitsOf } from "./traits";

const valuesBy = ({ unpivoted, compared, beside }: SubjectContext, subject: Variable): number[][] =>
  alignedValues(
    unpivoted,
    compared,
    subject,
    beside.filter((other) => !unpivoted.records.determine([compared], other) && other !== subject),
  );

/** Headings are more often measures, whose values agree as a matter of course, unless they are numbered alike. */
const couldBeNames = (lines: Variable): boolean =>
  !isBare(lines) &&
  (lines.side === "row" || sole(lines.levels.map((level) => numberedName(level)?.stem)) !== undefined);

/** The IDs that stand along the compared lines; of several, the one that groups the others. */
function idBeside(context: SubjectContext): Variable | undefined {
  const { records } = context.unpivoted;
  const ids = withIdentity(context, "id").filter(({ side }) => side === context.across.side);
  const { family, identity, kind } = traitsOf(context.unpivoted, context.across);
  // Names that we do not know, one for each line, are IDs unless the values say otherwise.
  const areUnknown = !family && !identity && !kind && !mayBeCounted(context.unpivoted, context.across);
  const areNames = areUnknown && couldBeNames(context.across) && agree(valuesBy(context, context.across));
  return ids.sort((a, b) => records.count(a) - records.count(b))[0] ?? (areNames ? context.across : undefined);
}

/** The selection is part of a table whose rows have IDs, or other labels under a heading. */
function hasLabelsOutside({ records }: Unpivoted): boolean {
  const { sheet, at, headingRows, dataRows } = records.rows[0].frame;
  const whole = sheet.within();
  for (let column = at.column - 1; column >= 0 && whole.isFilledAt(dataRows[0], column); column--) {
    const headings = headingRows.map((row) => whole.textAt(row, column)).filter(Boolean);
    const holdsWords = whole.kindAt(dataRows[0], column) === "word";
    if (headings.some((heading) => holdsWords || headingKind(heading) === "subject")) return true;
  }
  return false;
}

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
    if (!id) return undefined;
    const { isSerial, isPlace, kind } = traitsOf(context.unpivoted, id);
    const mayRestart = isSerial && isPlace && kind !== "block" && !comparesOccasions(context);
    const arePeople = !context.traits.family && namesPeople(`${titleOf(id)} ${id.levels[0]}`);
    return mayRestart && !arePeople && !agree(valuesBy(context, id)) && DOUBT;
  },
  "names of separate groups": ({ traits }) => traits.family === "separate" && NONE,
  "a control and its treatments, with no IDs": (context) => {
    if (context.traits.family !== "arms" || idBeside(context)) return undefined;
    // Each replicate may be one experiment, with its own control.
    const { family, kind } = traitsOf(context.unpivoted, context.across);
    return family === "replicates" || kind === "replicate" ? DOUBT : NONE;
  },
  "columns picked from a larger table, whose rows may be subjects": (context) => {
    const { unpivoted, compared, traits, isOnPurpose } = context;
    if (traits.family === "occasions" || idBeside(context)) return undefined;
    const couldBeMatched = isOnPurpose && traits.family !== "separate" && !isRagged(unpivoted, compared, context);
    return (couldBeMatched || hasLabelsOutside(unpivoted)) && DOUBT;
  },
  "lists of unequal length": (context) => isRagged(context.unpivoted, context.compared, context) && NONE,
  "labels that may be IDs": (context) => {
    const { unpivoted, others, across, traits, uses } = context;
    const unexplained = others.filter((other) => other.side === across.side && !uses.has(other));
    const mayBeId = (label: Variable): boolean => {
      const { identity, kind } = traitsOf(unpivoted, label);
      return !isBare(label) && !identity && (label === across || !kind);
    };
    const recursInRuns = (label: Variable): boolean => {
      const { kind, isPlanned } = traitsOf(unpivoted, label);
      return !kind && isPlanned && unpivoted.records.count(label) > 3;
    };
    // Under Before and After each line is a subject, unless its label recurs.
    const matters = traits.family !== "occasions" || unexplained.some(recursInRuns);
    return unexplained.some(mayBeId) && matters && !idBeside(context) && DOUBT;
  },
  "values that go together": (context) => {
    if (context.traits.family === "occasions" || idBeside(context)) return undefined;
    const columns = valuesBy(context, context.across);
    // A control that is all 1 or all 100: each line was divided by its control.
    const isNormalized = columns.some((column) => distinct(column).length === 1 && [1, 100].includes(column[0]));
    return (isNormalized || agree(columns)) && DOUBT;
  },
  "a second factor along the lines": ({ uses, compared, unpivoted, traits }) =>
    traits.family !== "occasions" &&
    [...uses].some(
      ([other, use]) =>
        use === "factor" &&
        other.side === compared.side &&
        isAmong(traitsOf(unpivoted, other).family, "times", "occasions"),
    ) &&
    DOUBT,
};
