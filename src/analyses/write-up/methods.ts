import packageJson from "../../../package.json";
import { capitalized, listed, whole } from "../../data/wording";
import type { MethodUsed } from "../../engine/procedures/method";
import type { Analysis, ManyAnalyses, NamedEstimate, SingleAnalysis } from "../analysis";
import { designById } from "../designs";
import { errorPercent } from "../p-value";
import { directionOfEffects } from "./naming";
import { reportedEstimates, reportedPairs } from "./reported";
import { levelText, withArticle } from "./results";
import { italic, joined, type Rich, rich, symbol } from "./rich-text";
import { pSymbol, type Style } from "./style";

const SOURCES: Record<MethodUsed, string> = {
  exact: "the exact null distribution",
  simulation: "a Monte Carlo sample of the permutation distribution",
  saddlepoint: "a saddlepoint approximation",
  normal: "the normal approximation with a continuity correction",
  "normal-uncorrected": "the normal approximation without a continuity correction",
  "chi-square": "the chi-square approximation",
  t: "the t approximation",
  kolmogorov: "Kolmogorov's limiting distribution",
};

function pSource(style: Style, analysis: Analysis): Rich {
  const p = italic(pSymbol(style));
  if (analysis.kind === "single")
    return rich`${analysis.isBound ? "an upper bound on " : ""}${p} from ${SOURCES[analysis.method]}`;
  const methods = new Set(analysis.outcomes.flatMap(({ result }) => (result ? [SOURCES[result.method]] : [])));
  return methods.size > 0 ? rich`each ${p} from ${listed([...methods])}` : rich`no ${p} to report`;
}

/** What a reader needs to judge, or to repeat, a simulation. */
function simulationSentence(style: Style, analysis: Analysis): Rich {
  const p = italic(pSymbol(style));
  if (analysis.kind === "many") {
    const worst = analysis.outcomes.reduce((most, { result }) => Math.max(most, result?.relativeError ?? 0), 0);
    return worst > 0
      ? rich`Each simulation had a fixed seed, and a standard error of at most ${errorPercent(worst)} of ${p}.`
      : [];
  }
  const { relativeError, draws, isWeighted, isBanded } = analysis;
  if (relativeError === undefined) return [];
  const weighting = isWeighted ? ", drawn by importance sampling," : "";
  const means = draws ? `${whole(draws)} random permutations${weighting}` : "multilevel splitting";
  const bands = isBanded ? ", neighbouring values pooled into bands," : "";
  return rich`The simulation used ${means}${bands} and a fixed seed, and its standard error was ${errorPercent(relativeError)} of ${p}.`;
}

/** The estimates may be turned round, but a statistic is given as the formula has it. */
export const orderSentence = ({ isSecondFirst, statistics, groups: [first, second] }: SingleAnalysis): string =>
  isSecondFirst && statistics.length > 0 ? `The test statistic is for ${first.name} against ${second.name}.` : "";

const FROM_ORDER = "is distribution-free, so its level is one that the sample sizes allow";

/** That of a difference in proportions is among the rules of its test. */
const INTERVAL_METHODS: Partial<Record<NamedEstimate["kind"], string>> = {
  difference: FROM_ORDER,
  location: FROM_ORDER,
  ratio: "comes from the shift of the logarithms",
  chance: "is an approximate score interval",
  coefficient: "is approximate, from the jackknife on Fisher's scale",
};

function intervalsSentence(analysis: SingleAnalysis): string {
  const described = reportedEstimates(analysis).filter(({ interval, kind }) => interval && INTERVAL_METHODS[kind]);
  const clauses = described.map(
    ({ name, kind }, i) =>
      `${i === 0 ? "The confidence interval" : "that"} of the ${kind === "chance" ? "probability" : name} ${INTERVAL_METHODS[kind]}`,
  );
  return clauses.length > 0 ? `${clauses.join("; ")}.` : "";
}

function outcomesSentences(analysis: ManyAnalyses): Rich {
  const { adjustment, levelsOf, effect, outcomes } = analysis;
  const direction = directionOfEffects(analysis);
  return joined(
    [
      adjustment
        ? `The results were adjusted for the number of ${levelsOf ? "levels" : "outcomes"} by ${adjustment}.`
        : "",
      levelsOf || outcomes.some(({ event }) => event)
        ? ""
        : rich`Effect sizes are given as ${symbol(effect.symbol)} (${effect.name})${direction ? `, for ${direction}` : ""}.`,
    ],
    " ",
  );
}

function followUpSentences(style: Style, analysis: SingleAnalysis): Rich {
  const { followUp, groups, event } = analysis;
  if (!followUp) return [];
  const { control, tests, adjustment, closure } = followUp;
  const pairs =
    control === undefined ? "All pairs were then compared" : `Each was then compared with ${groups[control].name}`;
  const closed = closure
    ? rich` (Marcus, Peritz and Gabriel, 1976), which also tests each set of groups that holds the pair${closure.isExact ? "" : rich`; some of those ${italic(pSymbol(style))} values were not exact`}`
    : "";
  const adjusted = adjustment ? rich`adjusted by ${adjustment}${closed}` : "with no adjustment";
  const hasShifts = reportedPairs(analysis, followUp).some(({ shift }) => shift);
  const effects = event
    ? "Differences in proportions (with unadjusted intervals)"
    : rich`${hasShifts ? "Shifts (Hodges–Lehmann, with unadjusted intervals) and rank" : "Rank"}-biserial correlations (${italic("r")})`;
  return rich`${pairs} by two-sided ${tests}, ${adjusted}. ${effects} are for the first of a pair against the second.`;
}

/** `more` is what a design adds after the tests' own particulars. */
export function methodsParagraph(style: Style, analysis: Analysis, more: Rich = []): Rich {
  const { design, title, sides, alpha, rules } = analysis;
  const levelsOf = analysis.kind === "many" && analysis.levelsOf;
  const each = levelsOf ? ` at each level of ${levelsOf}` : " on each outcome";
  const purpose = designById(design).purpose + (analysis.kind === "many" ? each : "");
  const particulars =
    analysis.kind === "single"
      ? [orderSentence(analysis), intervalsSentence(analysis), followUpSentences(style, analysis)]
      : [outcomesSentences(analysis)];
  return joined(
    [
      rich`${purpose} by ${withArticle(title)} (${sides ? `${sides}, ` : ""}${levelText(alpha)}), with ${pSource(style, analysis)}.`,
      simulationSentence(style, analysis),
      rules.length > 0 ? `${capitalized(rules.join("; "))}.` : "",
      ...particulars,
      more,
      `The analysis used the Exact Ranks add-in for Excel, version ${packageJson.version}.`,
    ],
    " ",
  );
}
