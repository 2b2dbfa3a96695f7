import { stackColumns, type StratifiedGroups } from "../../../data/factors";
import type { EngineContext } from "../../../engine/context";
import { MOST_CLOSED_GROUPS } from "../../../engine/procedures/closed-testing";
import { sum } from "../../../engine/math/sums";
import type { AnalysisRequest, Check, FollowUp, SingleAnalysis, StrataSummary } from "../../analysis";
import { readSettings } from "../../arguments/formula";
import type { ChartData, StrataData } from "../../charts/chart-data";
import { MOST_IN_FOREST } from "../../charts/outcomes-figure";
import { groupedDots, MOST_DOT_CELLS } from "../../charts/two-factors";
import { checkMaker } from "../../checks/check";
import type { Pairwise, RankTest } from "../../rank-test";
import { hypothesesEnding, stratified } from "../../stratified";
import { analyzeOne } from "../../wizard/one-outcome";
import { reportedNames } from "../../write-up/reported";
import { answersOf } from "../../yes-or-no/proportion-tests";
import type { Design } from "../design";
import { reportedEffect, summaryOf } from "./summary";

/** The same test of each pair. */
const pairwise: Pairwise<StratifiedGroups> = {
  test: stratified,
  // Sets of groups share their strata, so their tests are not taken to be independent.
  areMatched: true,
  overall: (data, context) => stratified.run(data, readSettings(stratified.options), context),
};

function forest(analysis: SingleAnalysis, summary: StrataSummary): StrataData {
  const [{ estimate, interval }] = analysis.estimates;
  const rows = summary.rows.flatMap(({ name, groups, effect }) => {
    const sizes = groups.map((group) => group?.n ?? 0);
    return effect
      ? [{ name, sizes: analysis.isSecondFirst ? sizes.reverse() : sizes, ...reportedEffect(effect, analysis) }]
      : [];
  });
  const overall = {
    name: "Overall",
    sizes: [0, 1].map((group) => sum(rows.map(({ sizes }) => sizes[group]))),
    ...reportedEffect({ estimate, lower: interval?.lower ?? undefined, upper: interval?.upper ?? undefined }, analysis),
  };
  return {
    kind: "strata",
    names: reportedNames(analysis),
    factor: summary.name,
    level: summary.confidence,
    event: analysis.event,
    rows: [...rows, overall],
  };
}

function pairsApart({ samples }: StratifiedGroups, followUp?: FollowUp): Check[] {
  const strataOf = samples.map(({ strata }) => new Set(strata));
  const apart = followUp?.comparisons.find(
    ({ first, second }) => !samples[first].strata.some((stratum) => strataOf[second].has(stratum)),
  );
  if (!apart) return [];
  const text = `${samples[apart.first].name} and ${samples[apart.second].name} never share a stratum, so their p of 1 says nothing.`;
  return [checkMaker("Pairs that were not compared")("Caution", text)];
}

export async function analyzeStrata(
  design: Design,
  data: StratifiedGroups,
  { dataset, question }: AnalysisRequest,
  context: EngineContext,
): Promise<SingleAnalysis> {
  const result = await stratified.run(data, readSettings(stratified.options, question.settings), context);
  const test: RankTest = {
    ...stratified,
    input: { ...stratified.input, from: () => data },
    run: async () => result,
    hypotheses: hypothesesEnding(dataset.second ? `, allowing for ${data.strata.name}` : ", subject by subject"),
    pairwise,
  };
  const names = data.samples.map(({ name }) => name);
  const settings = { ...question.settings, adjust: names.length <= MOST_CLOSED_GROUPS ? "closed" : "holm" };
  const analysis = await analyzeOne(design, test, dataset, { ...question, settings }, context);
  const { measure, factor, event } = analysis;
  const strata = summaryOf(result, measure, event ? answersOf(dataset.outcomes[0])!.yes : undefined);
  const long = stackColumns(
    { name: factor ?? "Group", names },
    data.strata,
    data.samples.map(({ values }) => values),
    data.samples.map((sample) => sample.strata),
  );
  const count = strata.rows.length;
  const figures: ChartData[] = [
    ...(count > 0 && count <= MOST_IN_FOREST && names.length === 2 ? [forest(analysis, strata)] : []),
    ...(count > 0 && count * names.length <= MOST_DOT_CELLS && !event ? [groupedDots(long, measure)] : []),
  ];
  const [figure = analysis.figure, ...otherFigures] = figures;
  return {
    ...analysis,
    design: "strata",
    checks: [...analysis.checks, ...pairsApart(data, analysis.followUp)],
    strata,
    figure,
    otherFigures,
  };
}
