import type { Cell } from "../../data/cell";
import { toRange } from "../../data/cells/range";
import { hasManyOutcomes, type Dataset } from "../../data/dataset";
import { FormulaError } from "../../data/errors";
import { capitalized } from "../../data/wording";
import { TESTS, testById } from "..";
import type { Question } from "../analysis";
import { readSettings, type OptionField, type Parameter, type Parameters, type Situation } from "../arguments/formula";
import { withField } from "../arguments/kinds";
import { optionalAlpha } from "../arguments/shared";
import { asTested, designOf } from "../designs";
import { eachOptionsOf } from "../formulas-of-test";
import { pairOptions } from "../multiplicity/pair-options";
import type { RankTest } from "../rank-test";
import { hypothesisFor } from "../report/hypotheses";
import { yesOrNoName } from "../yes-or-no/proportion-tests";
import { testedColumns } from "./tested-columns";
import { typedValue } from "./typed-value";

// What the wizard asks, and what it makes of the answers. The wizard itself only draws this.

export type Direction = "two-sided" | "greater" | "less";

/** The user's answers as they were left. `entries` are by the fields' names, and hold only what was changed. */
export interface Answers {
  test: string;
  direction: Direction;
  entries: Record<string, Cell>;
}

export interface Offer<T> {
  value: T;
  label: string;
  hint?: string;
}

export interface AskedField extends OptionField {
  name: string;
  entry: Cell;
  /** What the entry means, where that is not the entry itself. */
  value?: number;
  /** `main` fields are in plain view, and `other` ones are folded away. */
  place: "main" | "other";
  /** What to enter instead, where the entry is not allowed. */
  advice?: string;
}

export interface Questionnaire {
  /** The recommended one first. */
  tests: Offer<string>[];
  directions: Offer<Direction>[];
  fields: AskedField[];
  /** Undefined while a field has advice. */
  question?: Question;
}

const ALPHA = withField(optionalAlpha, { label: "Alpha", initial: "0.05" });
export const NO_TEST = "No test here takes many outcomes in this design. Pick one outcome, or one level.";
const USUAL = "The usual choice, unless you fixed the direction before seeing the data.";

const testsFor = (dataset: Dataset): RankTest[] =>
  TESTS.filter((test) => designOf(dataset).id in test.uses && (!hasManyOutcomes(dataset) || test.each));

export const testName = (id: string): string => testById(id).name;

export const canOffer = (dataset: Dataset, id: string): boolean =>
  testsFor(asTested(dataset)).some((test) => test.id === id);

/** Undefined where no test serves these data. */
export function firstAnswers(dataset: Dataset): Answers | undefined {
  const [test] = testsFor(asTested(dataset));
  return test && { test: test.id, direction: "two-sided", entries: {} };
}

function adviceOn(parameter: Parameter<unknown>, entry: Cell): string | undefined {
  try {
    if (String(entry).trim() !== "") return void parameter.read(toRange("", entry));
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
  }
  return `Enter ${parameter.allowed}.`;
}

function ask(parameters: Parameters, situation: Situation, { entries }: Answers): AskedField[] {
  return Object.entries(parameters).flatMap(([name, parameter]): AskedField[] => {
    const field = parameter.field?.(situation);
    if (!field) return [];
    const { choices, initial } = field;
    if (choices)
      return [
        {
          ...field,
          name,
          place: "other",
          entry: choices.find(({ value }) => value === entries[name])?.value ?? choices[0].value,
        },
      ];
    const entry = entries[name] ?? initial ?? "";
    const asked = { ...field, name, entry, place: initial === undefined ? "main" : "other" } as const;
    if (!field.measured) return [{ ...asked, advice: adviceOn(parameter, entry) }];
    const { value, allowed } = typedValue(String(entry), situation.measure, field.measured === "difference");
    return [{ ...asked, value, advice: value === undefined ? `Enter ${allowed}.` : undefined }];
  });
}

const settingsOf = (fields: AskedField[]): Record<string, Cell> =>
  Object.fromEntries(fields.filter(({ advice }) => !advice).map(({ name, entry, value }) => [name, value ?? entry]));

/** The options of the formula that will be run, and those of its follow-up. */
function optionsOf(test: RankTest, dataset: Dataset): Parameters {
  // No .EACH takes one sample, so none has the value to compare it with.
  if (hasManyOutcomes(dataset))
    return {
      ...(designOf(dataset).testsLocation && { value: test.options.value }),
      ...eachOptionsOf(test, test.each!),
    };
  return { ...test.options, ...(test.pairwise && pairOptions) };
}

export function questionnaire(given: Dataset, answers: Answers): Questionnaire {
  const dataset = asTested(given);
  const design = designOf(dataset);
  const { names, outcomes } = dataset;
  const test = testById(answers.test);
  const situation = {
    design,
    names,
    measure: outcomes[0].measure,
    outcomeCount: outcomes.length,
    entries: answers.entries,
    sizes:
      test.pairwise && !hasManyOutcomes(dataset) ? testedColumns(outcomes[0], design).map(({ length }) => length) : [],
  };
  const asked = ask({ alpha: ALPHA, ...optionsOf(test, dataset) }, situation, answers);
  const hasDirection = asked.some(({ name }) => name === "alternative");
  const direction = hasDirection ? answers.direction : "two-sided";

  const { alpha, ...settings } = settingsOf(asked);
  if (direction !== "two-sided") settings.alternative = direction;
  const hypotheses = test.hypotheses(names, readSettings(test.options, settings));
  const mainNames = hasManyOutcomes(dataset) ? ["adjust"] : ["control"];
  return {
    tests: testsFor(dataset).map(({ id, name, uses }) => ({
      value: id,
      label: capitalized(yesOrNoName(id, name, design, outcomes)),
      hint: uses[design.id],
    })),
    directions: hasDirection
      ? (["two-sided", "greater", "less"] as const).map((value) => ({
          value,
          label: hypothesisFor(hypotheses, value),
          hint: value === "two-sided" ? USUAL : undefined,
        }))
      : [{ value: "two-sided", label: hypothesisFor(hypotheses, test.fixedAlternative) }],
    fields: asked
      .filter(({ name, choices }) => choices?.length !== 1 && (name !== "alternative" || direction === "two-sided"))
      .map((field) => (mainNames.includes(field.name) ? { ...field, place: "main" } : field)),
    question: asked.some(({ advice }) => advice)
      ? undefined
      : { design: designOf(given).id, test: test.id, alpha: ALPHA.read(toRange("alpha", alpha)), settings },
  };
}
