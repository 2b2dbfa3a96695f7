import packageJson from "../../../package.json";
import { capitalized, listed } from "../../data/wording";
import type { MethodUsed } from "../../engine/procedures/method";
import type { Analysis, SingleAnalysis } from "../analysis";
import { designById } from "../designs";
import { levelText } from "./results";
import { italic, joined, type Rich, rich } from "./rich-text";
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
  return rich`each ${p} from ${listed([...methods])}`;
}

function followUpSentences({ followUp, groups, measure }: SingleAnalysis): Rich {
  if (!followUp) return [];
  const { control, tests, adjustment } = followUp;
  const pairs =
    control === undefined ? "All pairs were then compared" : `Each was then compared with ${groups[control].name}`;
  const adjusted = adjustment ? `adjusted by ${adjustment}` : "with no adjustment";
  const effects = measure.isRating ? "Rank" : "Shifts (Hodges–Lehmann, with unadjusted intervals) and rank";
  return rich`${pairs} by two-sided ${tests}, ${adjusted}. ${effects}-biserial correlations (${italic("r")}) are for the first of a pair against the second.`;
}

export function methodsParagraph(style: Style, analysis: Analysis): Rich {
  const { design, title, sides, alpha, rules } = analysis;
  const purpose = designById(design).purpose + (analysis.kind === "many" ? " on each outcome" : "");
  const particulars =
    analysis.kind === "single"
      ? [followUpSentences(analysis)]
      : [analysis.adjustment ? `The results were adjusted for the number of outcomes by ${analysis.adjustment}.` : ""];
  return joined(
    [
      rich`${purpose} by the ${title} (${sides ? `${sides}, ` : ""}${levelText(alpha)}), with ${pSource(style, analysis)}.`,
      rules.length > 0 ? `${capitalized(rules.join("; "))}.` : "",
      ...particulars,
      `The analysis used the Exact Ranks add-in for Excel, version ${packageJson.version}.`,
    ],
    " ",
  );
}
