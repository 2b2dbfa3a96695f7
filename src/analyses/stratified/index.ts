import { readFactors } from "../../data/cells/read-factors";
import { badInput } from "../../data/errors";
import { stackColumns, stratifiedOf, type StratifiedGroups } from "../../data/factors";
import { isTwoSided } from "../../engine/procedures/significance";
import {
  rankStrata,
  shareExplained,
  stratified as statisticOf,
  weightedChance,
} from "../../engine/procedures/stratified";
import { smallestStratifiedP, stratifiedSignificance } from "../../engine/procedures/stratified-p";
import { SITES } from "../arguments/example-data";
import type { Input } from "../arguments/inputs";
import { range } from "../arguments/kinds";
import { onFirstUse } from "../on-first-use";
import { directed, type RankTest } from "../rank-test";
import { amongText, tendencyHypotheses, tendText } from "../report/hypotheses";
import { options, type StratifiedTest } from "./statistic";

const report = () => import(/* webpackChunkName: "report" */ "./findings");

/** What sorting one value into its stratum, and setting one group of a stratum apart, costs. */
const [VALUE_WORK, CELL_WORK] = [400, 4000];

const input: Input<StratifiedGroups> = {
  takes: "long",
  parameters: {
    values: range("One column of values, under a heading or not."),
    groups: range("A column that names each row's group. With two groups, x is the first to appear."),
    strata: range("A column that names each row's site, batch, experiment or subject."),
  },
  read: ({ values, groups, strata }) => stratifiedOf(readFactors(values!, groups!, strata!)),
  // Aligned columns have a subject in each row, who is a stratum.
  from(columns) {
    const rows = columns.map(({ cells }) => Int32Array.from(cells.keys()));
    const names = Array.from(
      { length: Math.max(...rows.map(({ length }) => length)) },
      (_, row) => `Subject ${row + 1}`,
    );
    const conditions = { name: "Condition", names: columns.map(({ name }) => name) };
    return stratifiedOf(
      stackColumns(
        conditions,
        { name: "Subject", names },
        columns.map(({ cells }) => cells),
        rows,
      ),
    );
  },
};

/** `ending` says what is allowed for. */
export const hypothesesEnding =
  (ending: string): RankTest["hypotheses"] =>
  (names, _chosen, _result, wording = {}) =>
    names.length === 2
      ? tendencyHypotheses(names, wording, 0, ending)
      : { differs: `${tendText(wording)} to differ among ${amongText(names, "groups")}${ending}` };

/**
 * A value's score is its midrank in its stratum over the stratum's size + 1, and groups are permuted within strata.
 * Van Elteren (1960); Prentice (1979) for subjects as strata.
 */
export const stratified: RankTest<StratifiedGroups, typeof options, StratifiedTest> = {
  id: "STRATIFIED",
  name: "stratified test",
  symbol: "Q",
  family: {
    title: "Two factors",
    keywords:
      "stratified van Elteren Prentice blocks batch site centre missed visits two-way ANOVA factorial interaction mixed time",
  },
  uses: {
    strata: "Values are ranked within each stratum, so differences between the strata do not matter.",
    repeated: "Prentice's form of Friedman's test. It keeps the subjects who missed a condition.",
  },
  input,
  options,
  async run(data, chosen, context) {
    const { samples, strata } = data;
    if (samples.length > 2 && !isTwoSided(chosen.alternative))
      throw badInput(
        `alternative is "${chosen.alternative}", but ${samples.length} groups have no direction. Leave it out.`,
      );
    context.announce(
      samples.reduce((work, { values }) => work + VALUE_WORK * values.length + CELL_WORK * strata.names.length, 0),
    );
    const found = statisticOf(rankStrata(samples, strata.names.length));
    const significance = await stratifiedSignificance(found, chosen.alternative, chosen.method, context);
    const common = { data, joined: data.joined, stratified: found, ...significance };
    if (samples.length > 2) return { ...common, options: chosen, statistic: found.q, effect: shareExplained(found) };
    const effect = 2 * weightedChance(found.strata, chosen.confidence).estimate - 1;
    return { ...common, ...directed(chosen, found.deviation), statistic: found.mean + found.deviation, effect };
  },
  hypotheses: hypothesesEnding(" within strata"),
  findings: onFirstUse(report, "findings"),
  smallestP: async (result, alpha) => smallestStratifiedP(result.stratified, result.options.alternative, alpha),
  checks: onFirstUse(report, "checks"),
  designChecks: onFirstUse(report, "designChecks"),
  help: {
    test: {
      summary: "The p-value of van Elteren's test, which compares groups within sites, batches or subjects.",
      details:
        "It takes a long table. A stratum with one group adds nothing. With subjects as strata it is Prentice's form of " +
        "Friedman's test, which keeps those who missed a visit. Only two groups can have a direction.",
      example: { about: "Does the drug raise the score, allowing for the site?", args: SITES, result: 0.0333333 },
    },
    report: {
      summary: "The whole stratified test: p-value, each stratum's sizes and effect, and a sentence for a paper.",
      details:
        "Two columns, label and value. For two groups the effect is P(x > y), weighed over the strata, with an interval.",
      example: {
        about: "Two sites, in full.",
        args: SITES,
        result: [
          ["Strata", 2],
          ["Effect P(x > y)", 1],
        ],
      },
    },
  },
};
