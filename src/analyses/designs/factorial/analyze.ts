import type { Dataset } from "../../../data/dataset";
import { FormulaError } from "../../../data/errors";
import type { LongData } from "../../../data/factors";
import { whole } from "../../../data/wording";
import { stepOf, type EngineContext } from "../../../engine/context";
import { NoAnswer } from "../../../engine/errors";
import { isSignificant } from "../../p-value";
import { testById } from "../..";
import type { AnalysisRequest, Check, FactorialSummary, ManyAnalyses, SingleAnalysis } from "../../analysis";
import type { ChartData } from "../../charts/chart-data";
import { course, groupedDots, MOST_DOT_CELLS } from "../../charts/two-factors";
import { checkMaker } from "../../checks/check";
import { effectsGrid, effectsOf } from "../../two-way/effects";
import { analyzeOne } from "../../wizard/one-outcome";
import type { Design } from "../design";
import { averaged, byLevel, factorNames, longForm, plainDesign } from "../second-variable";
import { comparisonsOf, MOST_LEVELS_APART } from "./comparisons";
import { conclusionOf } from "./conclusion";
import type { FactorialAnalysis } from "./summary";

/** With fewer in a cell, the F distribution is a rough guide. */
const FEWEST_IN_CELL = 5;

function effectsAndCheck(
  data: LongData,
  { outcomes }: ManyAnalyses,
  context: EngineContext,
): Pick<FactorialSummary, "effects" | "fewest"> & { check: Check } {
  const check = checkMaker("Table of effects");
  const least = outcomes.flatMap(({ groups }) => groups).reduce((size, { n }) => Math.min(size, n), Infinity);
  const fewest = least < FEWEST_IN_CELL ? least : undefined;
  const text =
    "No exact test of an interaction exists, so these three p-values are approximate. " +
    (fewest ? `With as few as ${fewest} in a combination of the factors, they are only a rough guide. ` : "") +
    "They are about ranks: an interaction means that the chance of a higher value changes from level to level.";
  try {
    return { effects: effectsOf(data, context), fewest, check: check(fewest ? "Caution" : "Yours to judge", text) };
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    return { check: check("Caution", `The effects and their interaction were not tested. ${error.message}`) };
  }
}

function missedVisits({ second, outcomes }: Dataset, name: string): Check[] {
  if (!second!.isWithin) return [];
  const visits = outcomes[0].subjects!.flatMap((subjects) => {
    const counts = new Map<number, number>();
    for (const subject of subjects) counts.set(subject, 1 + (counts.get(subject) ?? 0));
    return [...counts].filter(([, count]) => count < second!.names.length).map(([subject]) => subject);
  });
  if (visits.length === 0) return [];
  const text = `Subjects who lack a level of ${name} (${whole(new Set(visits).size)}) were kept. Check that values are not missing because of their size, as when the sickest drop out.`;
  return [checkMaker("Missing values")("Caution", text)];
}

/** The first is the one for a paper. Bars of ratings stay first, and the forest plot of the levels comes last. */
function figuresOf(
  dataset: Dataset,
  data: LongData,
  levels: ManyAnalyses,
  { comparisons, average }: FactorialSummary,
): ChartData[] {
  const { second, names, isOrdered, isMatched } = dataset;
  const [{ measure }] = dataset.outcomes;
  const { alpha, adjustment, outcomes, figure, otherFigures = [] } = levels;
  const brackets = comparisons.map(({ level, first, second, adjustedP }) => ({
    level,
    first,
    second,
    logP: Math.log(adjustedP),
  }));
  const marks = { brackets, isAdjusted: adjustment !== undefined, alpha };
  const marked = [...outcomes.keys()].filter((level) => isSignificant(outcomes[level].result?.adjustedP ?? 1, alpha));
  const dots = names.length * outcomes.length <= MOST_DOT_CELLS ? [groupedDots(data, measure, marks)] : [];
  const alongSecond = second!.isOrdered
    ? [{ ...course(data, measure, second!.isWithin, marks), marked: average ? undefined : marked }]
    : [];
  const alongCompared =
    isOrdered && isMatched ? [course({ ...data, factors: [data.factors[1], data.factors[0]] }, measure, true)] : [];
  const ofFactors = second!.isWithin && outcomes.length > 2 ? [...alongSecond, ...dots] : [...dots, ...alongSecond];
  return figure.kind === "items" ? [figure, ...ofFactors, ...otherFigures] : [...ofFactors, ...alongCompared, figure];
}

export async function analyzeFactorial(
  design: Design,
  request: AnalysisRequest,
  context: EngineContext,
): Promise<FactorialAnalysis> {
  const { dataset, question } = request;
  const { second } = dataset;
  const [test, plain, factors] = [testById(question.test), plainDesign(dataset), factorNames(dataset)];
  const [atLevels, data] = [byLevel(dataset), longForm(dataset)];
  const eachLevel = { ...plain, independence: design.independence, outcomeNoun: "level" };
  const levels = (await plain.analyze(
    eachLevel,
    { dataset: atLevels, question },
    stepOf(context, 0, 3),
  )) as ManyAnalyses;
  const { effects, fewest, check } = effectsAndCheck(data, levels, context);

  const isLong = second!.isWithin && second!.isOrdered && second!.names.length > MOST_LEVELS_APART;
  const means = isLong ? averaged({ ...dataset, handling: [], cautions: [] }) : undefined;
  const unlessNoAnswer = (error: unknown): undefined | Promise<never> =>
    error instanceof NoAnswer || error instanceof FormulaError ? undefined : Promise.reject(error);
  const average: SingleAnalysis | undefined =
    means && (await analyzeOne(plain, test, means, question, stepOf(context, 1, 3)).catch(unlessNoAnswer));
  const averageChecks = (average?.checks ?? []).filter(({ verdict }) => verdict === "Caution");

  const factorial: FactorialSummary = {
    factors,
    plain: { design: levels.design, title: levels.title },
    effects,
    fewest,
    average,
    ...(await comparisonsOf(test, atLevels, levels, question, stepOf(context, 2, 3))),
  };
  const [figure, ...otherFigures] = figuresOf(dataset, data, levels, factorial);
  return {
    ...levels,
    design: design.id,
    title: average
      ? `${average.title} of the averages`
      : `${effects ? "approximate tests of the effects, and " : ""}${levels.title} at each level`,
    testName: "two-factor analysis",
    conclusion: conclusionOf(levels, factorial),
    checks: [
      ...averageChecks.map((caution) => ({ ...caution, title: `${caution.title} (averages)`, suggests: undefined })),
      ...levels.checks,
      check,
      ...missedVisits(dataset, factors[1]),
    ],
    measure: dataset.outcomes[0].measure,
    levelsOf: factors[1],
    factorial,
    formula: { ...levels.formula, takes: "long" },
    grid: effects ? effectsGrid(effects) : levels.grid,
    figure,
    otherFigures,
  };
}
