import { brunnerMunzel } from "./brunner-munzel";
import { friedman } from "./friedman";
import { jonckheere } from "./jonckheere";
import { kendall } from "./kendall";
import { kolmogorovSmirnov } from "./kolmogorov-smirnov";
import { kruskalWallis } from "./kruskal-wallis";
import { mannWhitney } from "./mann-whitney";
import { medianTest } from "./median";
import type { RankTest } from "./rank-test";
import { runsTest } from "./runs";
import { signTest } from "./sign";
import { signedRank } from "./signed-rank";
import { spearman } from "./spearman";
import { stratified } from "./stratified";

/** Every test. For each design, the pane recommends the first that serves it. */
export const TESTS: readonly RankTest[] = [
  mannWhitney,
  signedRank,
  kruskalWallis,
  friedman,
  spearman,
  brunnerMunzel,
  kolmogorovSmirnov,
  jonckheere,
  kendall,
  signTest,
  medianTest,
  runsTest,
  stratified,
];

export function testById(id: string): RankTest {
  const test = TESTS.find((candidate) => candidate.id === id);
  if (!test) throw new Error(`There is no test ${id}.`);
  return test;
}
