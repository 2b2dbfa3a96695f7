import { designById } from "../../../src/analyses/designs";
import { analyze } from "../../../src/analyses/wizard/analyze";
import { firstAnswers, questionnaire } from "../../../src/analyses/wizard/questions";
import { plainContext } from "../../../src/engine/context";

export const outcomeOf = (columns, measure = {}) => ({
  measure,
  columns: columns.map((own) => Float64Array.from(own)),
});

const COMPARISONS = { "one-sample": "value", sequence: "order", correlation: "association" };
export const structureOf = (design) => ({
  compare: COMPARISONS[design] ?? "levels",
  isMatched: ["pairs", "repeated", "correlation"].includes(design),
});

/** `columns` are by name. */
export const datasetOf = (design, columns, { measure, ...rest } = {} as Record<string, unknown>) => ({
  ...structureOf(design),
  names: Object.keys(columns),
  outcomes: [outcomeOf(Object.values(columns), measure)],
  handling: [],
  cautions: [],
  ...rest,
});

export const ask = (dataset, answers = {}) => questionnaire(dataset, { ...firstAnswers(dataset), ...answers });

/** The analysis that the wizard shows after these answers. */
export const analysisOf = (dataset, answers = {}) =>
  analyze({ dataset, question: ask(dataset, answers).question }, plainContext) as Promise<never>;

export const mainFigure = (input) => designById(input.design).figure(input);
export const dataDiagnostics = (input) => designById(input.design).diagnostics?.(input) ?? [];

/** One check as "Verdict: text", and the test that it suggests. */
export function checkIn({ checks }, title) {
  const { verdict, text, suggests } = checks.find((check) => check.title === title) ?? {};
  return verdict && `${verdict}: ${text}${suggests ? ` → ${suggests}` : ""}`;
}
