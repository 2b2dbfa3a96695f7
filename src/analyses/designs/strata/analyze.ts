import { stackColumns, type StratifiedGroups } from "../../../data/factors";
import type { EngineContext } from "../../../engine/context";
import { MOST_CLOSED_GROUPS } from "../../../engine/procedures/closed-testing";
import { weightedChance } from "../../../engine/procedures/stratified";
import type { AnalysisRequest, Check, FollowUp, GroupSummary, Question, SingleAnalysis } from "../../analysis";
import { readSettings } from "../../arguments/formula";
import type { ChartData, StrataData } from "../../charts/chart-data";
import { dotsOrRatings } from "../../charts/figures";
import { MOST_IN_FOREST } from "../../charts/outcomes-figure";
import { groupedDots, MOST_DOT_CELLS } from "../../charts/two-factors";
import { checkMaker } from "../../checks/check";
import type { RankTest } from "../../rank-test";
import { summarize } from "../../report/describe";
import { hypothesesEnding, stratified, type StratifiedTest } from "../../stratified";
import { areSubjects, effectIn, warningsOf } from "../../stratified/findings";
import { followUpOf } from "../../wizard/follow-up";
import { analyzeOne } from "../../wizard/one-outcome";
import type { Design } from "../design";

export interface StrataSummary {
  name: string;
  count: number;
  /** None where each stratum has at most one value of a group, as a subject has. */
  rows: { name: string; groups: (GroupSummary | undefined)[]; effect: ReturnType<typeof effectIn> }[];
  confidence: number;
  /** What a reader of the pooled figures must be told. */
  warnings: string[];
}

const MOST_IN_TABLE = 1000;

function summaryOf(result: StratifiedTest, { measure }: SingleAnalysis): StrataSummary {
  const {
    data,
    options: { confidence },
    stratified: { strata },
  } = result;
  const { name, names } = data.strata;
  const listed = areSubjects(strata) || names.length > MOST_IN_TABLE ? [] : names;
  const rows = listed.map((stratumName, place) => ({
    name: stratumName,
    groups: data.samples.map((sample) => {
      const values = sample.values.filter((_, i) => sample.strata[i] === place);
      return values.length > 0 ? summarize({ ...sample, values, sorted: undefined }, measure) : undefined;
    }),
    effect: effectIn(strata[place], confidence),
  }));
  return { name, count: names.length, rows, confidence, warnings: warningsOf(result) };
}

/** It is turned round as the write-up's estimate is. */
function forest(
  { stratified: { strata } }: StratifiedTest,
  analysis: SingleAnalysis,
  summary: StrataSummary,
): StrataData {
  const turned = <T>(both: T[]): T[] => (analysis.isSecondFirst ? [...both].reverse() : both);
  const rowOf = (name: string, included: typeof strata): StrataData["rows"][number] => {
    const seen = included.map((stratum) => ({ ...stratum, deviations: turned(stratum.deviations) }));
    const sizes = turned([0, 1].map((group) => included.reduce((total, stratum) => total + stratum.sizes[group], 0)));
    return { name, sizes, ...weightedChance(seen, summary.confidence) };
  };
  const rows = summary.rows.flatMap(({ name, effect }, place) => (effect ? [rowOf(name, [strata[place]])] : []));
  const names = turned(analysis.groups.map(({ name }) => name));
  return {
    kind: "strata",
    names,
    factor: summary.name,
    level: summary.confidence,
    rows: [...rows, rowOf("Overall", strata)],
  };
}

/** The same test of each pair, by closed testing where the groups are few enough. */
async function pairsOf(
  data: StratifiedGroups,
  question: Question,
  context: EngineContext,
): Promise<{ followUp?: FollowUp; checks: Check[] }> {
  const test: RankTest = {
    ...stratified,
    pairwise: {
      test: stratified,
      // Sets of groups share their strata, so their tests are not taken to be independent.
      areMatched: true,
      overall: (some, step) => stratified.run(some as StratifiedGroups, readSettings(stratified.options), step),
    },
  };
  const adjust = data.samples.length <= MOST_CLOSED_GROUPS ? "closed" : "holm";
  const found = await followUpOf(test, data, { ...question, settings: { adjust } }, context);
  const strataOf = data.samples.map(({ strata }) => new Set(strata));
  const apart = found.followUp?.comparisons.find(
    ({ first, second }) => !data.samples[first].strata.some((stratum) => strataOf[second].has(stratum)),
  );
  if (!apart) return found;
  const text = `${data.samples[apart.first].name} and ${data.samples[apart.second].name} never share a stratum, so their p of 1 says nothing.`;
  return { ...found, checks: [...found.checks, checkMaker("Pairs that were not compared")("Caution", text)] };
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
  };
  const names = data.samples.map(({ name }) => name);
  const analysis = await analyzeOne(design, test, dataset, question, context);
  const { followUp, checks } = await pairsOf(data, question, context);
  const { measure, factor, alpha } = analysis;
  const strata = summaryOf(result, analysis);

  const columns = data.samples.map(({ values }) => values);
  const brackets = followUp?.comparisons.map(({ first, second, adjustedP }) => ({
    first,
    second,
    logP: Math.log(adjustedP),
  }));
  const pooled = brackets
    ? dotsOrRatings({ names, columns, measure, factor, brackets, isAdjusted: true, alpha }, { title: "The groups" })
    : analysis.figure;
  const long = stackColumns(
    { name: factor ?? "Group", names },
    data.strata,
    columns,
    data.samples.map((sample) => sample.strata),
  );
  const count = strata.rows.length;
  const figures: ChartData[] = [
    ...(count > 0 && count <= MOST_IN_FOREST && names.length === 2 ? [forest(result, analysis, strata)] : []),
    ...(count > 0 && count * names.length <= MOST_DOT_CELLS ? [groupedDots(long, measure)] : []),
  ];
  const [figure = pooled, ...otherFigures] = figures;
  return {
    ...analysis,
    design: "strata",
    checks: [...analysis.checks, ...checks],
    followUp,
    strata,
    figure,
    otherFigures,
  };
}
