import type { Dataset } from "../../data/dataset";
import { columnOf, numbersIn, type Sample } from "../../data/samples";
import type { EngineContext } from "../../engine/context";
import { countSigns, settleSizes, subtract } from "../../engine/procedures/differences";
import { probabilityOf } from "../../engine/procedures/significance";
import type { FollowUp, HypothesisForms, Question, SingleAnalysis } from "../analysis";
import { readSettings } from "../arguments/formula";
import { confidence } from "../arguments/shared";
import type { Bracket } from "../charts/chart-data";
import type { FigureInput } from "../charts/figures";
import { independence } from "../checks/independence";
import {
  approximation,
  enoughData,
  hasIncomplete,
  incompleteRows,
  leftOutSentence,
  whatWasRead,
} from "../checks/sampling";
import { baselineOf, prepositionOf } from "../designs/baseline";
import type { Design } from "../designs/design";
import { isSignificant } from "../p-value";
import type { TestData, Findings, RankTest, Result, Wording } from "../rank-test";
import { gridOf, joinedNotes, layOutReport } from "../report";
import {
  hypothesisAbout,
  hypothesisFor,
  hypothesisFormsOf,
  conclusion,
  foundAlternative,
  sidesOf,
  type Hindrance,
} from "../report/hypotheses";
import { summarize } from "../report/describe";
import { asYesOrNo, yesOrNoHypotheses } from "../yes-or-no";
import { answersOf, proportionTestFor, type YesOrNo } from "../yes-or-no/proportion-tests";
import { followUpOf } from "./follow-up";
import { liveFormula } from "./live-formula";
import { ratioEstimates } from "./ratio";

/** Matched values are compared within a subject, and others all with all. */
function isConstant(data: TestData): boolean {
  const [first] = data.samples;
  const isMatched = "incomplete" in data && data.samples.length > 1;
  return data.samples.every(({ values }) => values.every((value, i) => value === first.values[isMatched ? i : 0]));
}

const hindranceOf = (data: TestData, { hasTies }: Findings): Hindrance =>
  isConstant(data) ? "constant" : hasTies ? "tied" : "few";

/** Undefined where every pair changed, unless `isWanted` all the same. */
function countHigher({ samples: [x, y] }: TestData, isWanted: boolean): SingleAnalysis["higherIn"] {
  const { positives, negatives, zeros } = countSigns(settleSizes(subtract(x.values, y.values, 0)).values);
  return isWanted || zeros > 0 ? [positives, negatives] : undefined;
}

function bracketsOf({ data, logP }: Result, { isBound }: Findings, followUp?: FollowUp): Bracket[] {
  if (followUp)
    return followUp.comparisons.map(({ first, second, adjustedP }) => ({ first, second, logP: Math.log(adjustedP) }));
  return data.samples.length === 2 ? [{ first: 0, second: 1, logP, isBound }] : [];
}

/** A sequence of two kinds is tested as 1s and 0s, but drawn and described as it was given. */
const samplesAsGiven = ({ isSequence }: Design, { samples }: TestData, [cells]: Float64Array[]): Sample[] =>
  isSequence ? [{ name: samples[0].name, headings: [], skipped: 0, values: numbersIn(cells) }] : samples;

/** What the test found or, where it is not significant, what it asked. */
const hypothesisFound = (
  test: RankTest,
  result: Result,
  names: string[],
  alpha: number,
  wording: Wording,
  answers?: YesOrNo,
): HypothesisForms =>
  hypothesisFormsOf((measured) => {
    const hypotheses = answers
      ? yesOrNoHypotheses(result, answers, { ...wording, measured })
      : test.hypotheses(names, result.options, result, { ...wording, measured });
    return hypothesisFor(hypotheses, foundAlternative(result, alpha));
  });

export async function analyzeOne(
  design: Design,
  test: RankTest,
  dataset: Dataset,
  question: Question,
  context: EngineContext,
): Promise<SingleAnalysis> {
  const { alpha, settings } = question;
  const { names, factor } = dataset;
  const { measure, columnMeasures, columns } = dataset.outcomes[0];
  const data = test.input.from(
    columns.map((cells, i) => columnOf(names[i], cells)),
    measure.levels,
  );
  const result = await test.run(data, readSettings(test.options, settings), context);
  const findings = await test.findings(result, context);
  const smallestP = await test.smallestP(result, alpha, context);
  const isHindered = smallestP !== null && !isSignificant(smallestP, alpha);
  const { followUp, checks: followUpChecks } = await followUpOf(test, data, question, context);

  const { logP, method, relativeError, draws, isWeighted, isBanded } = result;
  // A test of a shift or of another quantile is no test of proportions, and reads only as it was asked.
  const isPlain = !findings.reference && (result.options.quantile ?? 0.5) === 0.5;
  const proportionTest = isPlain ? proportionTestFor(test.id, design, dataset.outcomes) : undefined;
  const answers = proportionTest && answersOf(dataset.outcomes[0]);
  const baseline = baselineOf(dataset);
  const isSecondFirst = isPlain && names.length === 2 && baseline === 0;
  const wording = { isSecondFirst, preposition: prepositionOf(names, design) };
  const hypothesisForms = hypothesisFound(test, result, names, alpha, wording, answers);
  const hypothesis = hypothesisAbout(measure, hypothesisForms);
  const handling = [...dataset.handling, ...joinedNotes(result.joined)];
  const shown = samplesAsGiven(design, data, columns);
  const arePairs = design.matched === "pairs" && !design.hasOwnMeasures;
  const figure: FigureInput = {
    names,
    columns: shown.map(({ values }) => values),
    measure,
    isYesOrNo: answers && true,
    columnMeasures,
    factor,
    brackets: bracketsOf(result, findings, followUp),
    isAdjusted: followUp?.adjustment !== undefined,
    alpha,
    reference: findings.reference,
    cut: findings.cut,
  };
  const ratios = isPlain ? await ratioEstimates(test, result, measure, context) : [];
  const rows = layOutReport(test, result, findings);
  const analysis: SingleAnalysis = {
    kind: "single",
    design: design.id,
    alpha,
    title: findings.title,
    testName: test.name,
    sides: sidesOf(result.alternative),
    p: probabilityOf(logP),
    logP,
    method,
    relativeError,
    draws,
    isWeighted,
    isBanded,
    isBound: findings.isBound,
    hasTies: findings.hasTies,
    tested: findings.reference,
    higherIn: arePairs && isPlain ? countHigher(data, Boolean(measure.isRating || answers)) : undefined,
    kinds: findings.kinds,
    baseline,
    isSecondFirst,
    smallestP: isHindered ? smallestP : undefined,
    hypothesis,
    hypothesisForms,
    conclusion: conclusion(hypothesis, logP, alpha, isHindered ? hindranceOf(data, findings) : undefined),
    measure,
    columnMeasures,
    factor,
    groups: shown.map((sample, i) => summarize(sample, columnMeasures?.[i] ?? measure)),
    statistics: findings.statistics,
    estimates: [...findings.estimates.slice(0, 1), ...ratios, ...findings.estimates.slice(1)],
    rules: findings.rules,
    handling: [...handling, ...(hasIncomplete(data) ? [leftOutSentence(data)] : [])],
    checks: [
      ...whatWasRead(dataset, handling),
      await independence(design.independence, data, context),
      ...incompleteRows(data),
      enoughData(smallestP, alpha),
      ...approximation(result, alpha),
      // Ties, spread and symmetry mean nothing for two answers.
      ...(answers ? [] : await test.checks(result, dataset)),
      ...((await test.designChecks?.(result, dataset)) ?? []),
      ...followUpChecks,
    ],
    followUp,
    formula: liveFormula(`${test.id}.REPORT`, test.input.takes, test.input, test.options, settings),
    grid: gridOf(rows),
    rowKinds: rows.map(([, , kind]) => kind),
    ranks: await test.ranks?.(result),
    figure: design.figure(figure),
    otherFigures: followUp && !answers ? test.followUpFigures?.(result, followUp, alpha) : undefined,
    diagnostics: answers
      ? []
      : [...(design.diagnostics?.(figure) ?? []), ...((await test.charts?.(result, context)) ?? [])],
  };
  return answers
    ? asYesOrNo(analysis, proportionTest, answers, result, readSettings({ confidence }, settings).confidence)
    : analysis;
}
