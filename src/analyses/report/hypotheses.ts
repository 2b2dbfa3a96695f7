import type { Measure } from "../../data/dataset";
import { listed } from "../../data/wording";
import { isTwoSided, probabilityOf, type Alternative } from "../../engine/procedures/significance";
import type { HypothesisForms } from "../analysis";
import { isSignificant, pText, USUAL_ALPHA } from "../p-value";
import { namesOf, type Hypotheses, type Findings, type RankTest, type Result, type Wording } from "../rank-test";
import { methodName } from "./method-names";

// The one set of sentences on what a result shows. A large p is a lack of evidence, and never that nothing differs.

/** The three alternatives, from a sentence with a place for "higher than", "lower than" or "different from". */
export const hypothesesThat = (sentence: (relation: string) => string): Required<Hypotheses> => ({
  less: sentence("lower than"),
  greater: sentence("higher than"),
  differs: sentence("different from"),
});

/** The two one-sided hypotheses, which are about the first name, from a sentence that may lead with the second. */
export function leadingFirst(
  [x, y]: string[],
  isSecondFirst: boolean | undefined,
  sentence: (direction: string, leading: string, other: string) => string,
): Required<Omit<Hypotheses, "differs">> {
  return isSecondFirst
    ? { less: sentence("higher", y, x), greater: sentence("lower", y, x) }
    : { less: sentence("lower", x, y), greater: sentence("higher", x, y) };
}

/** A heading that is a survey's question or statement needs quotes to be the subject of a sentence. */
export const nameInSentence = ({ name = "", isRating }: Measure): string =>
  /[?.!]$/.test(name) || name.split(" ").length > (isRating ? 2 : 5) ? `“${name}”` : name;

/** "values tend", or with a name the past tense, which suits one that is plural too. */
export const tendText = ({ measured }: Wording): string => (measured ? `${measured} tended` : "values tend");

export const offsetText = (value: number): string =>
  value === 0 ? "" : ` ${value > 0 ? "plus" : "minus"} ${Math.abs(value)}`;

export function tendencyHypotheses(
  names: string[],
  wording: Wording = {},
  offset = 0,
  ending = "",
): Required<Hypotheses> {
  const rest = offsetText(offset) + ending;
  const { preposition = "for" } = wording;
  const sentence = (direction: string, leading: string, other: string): string =>
    wording.measured
      ? `${tendText(wording)} to be ${direction} ${preposition} ${leading} than ${preposition} ${other}${rest}`
      : `values ${preposition} ${leading} tend to be ${direction} than ${preposition} ${other}${rest}`;
  return {
    ...leadingFirst(names, wording.isSecondFirst, sentence),
    differs: `${tendText(wording)} to differ between ${names.join(" and ")}${rest}`,
  };
}

/** A sentence with more names than this is hard to follow. */
export const MOST_NAMED = 4;

/** "A, B and C", or "the 7 groups". */
export const amongText = (names: string[], kind: string): string =>
  names.length > MOST_NAMED ? `the ${names.length} ${kind}` : listed(names, "and");

export const hypothesisFor = (hypotheses: Hypotheses, alternative: Alternative = "two-sided"): string =>
  (alternative === "less" || alternative === "greater" ? hypotheses[alternative] : undefined) ?? hypotheses.differs;

export const askedHypothesis = (test: RankTest, result: Result): string =>
  hypothesisFor(test.hypotheses(namesOf(result.data), result.options, result), result.alternative);

/** The alternative that the test found or, where it is not significant, that it asked. */
export function foundAlternative({ alternative, leaning, logP }: Result, alpha: number): Alternative | undefined {
  return alternative && isTwoSided(alternative) && isSignificant(probabilityOf(logP), alpha) ? leaning : alternative;
}

const foundHypothesis = (test: RankTest, result: Result, alpha: number): string =>
  askedHypothesis(test, { ...result, alternative: foundAlternative(result, alpha) });

/** No name holds it. */
const NAME_MARK = "\uffff";

/** A hypothesis in forms from which the pane can make it anew, should the user say what was measured. */
export const hypothesisFormsOf = (hypothesisOf: (measured?: string) => string): HypothesisForms => ({
  unnamed: hypothesisOf(),
  aroundName: hypothesisOf(NAME_MARK).split(NAME_MARK),
});

export const hypothesisAbout = (measure: Measure, { unnamed, aroundName }: HypothesisForms): string =>
  measure.name ? aroundName.join(nameInSentence(measure)) : unnamed;

export const sidesOf = (alternative?: Alternative): "two-sided" | "one-sided" | undefined =>
  alternative && (isTwoSided(alternative) ? "two-sided" : "one-sided");

/** A report's sentence for a paper. */
export function summary(test: RankTest, result: Result, { title, evidence, finding, isBound }: Findings): string {
  const { logP, alternative, method } = result;
  const gave = isSignificant(probabilityOf(logP), USUAL_ALPHA) ? "gave evidence" : "did not give enough evidence";
  const p = `${alternative ? `${sidesOf(alternative)} ` : ""}p ${isBound ? "≤" : "="} ${pText(logP)}`;
  const figures = `${evidence}; ${p}, ${isBound && method === "exact" ? "an exact bound" : methodName(method)}`;
  const hypothesis = foundHypothesis(test, result, USUAL_ALPHA);
  return `The ${title} ${gave}, at the ${USUAL_ALPHA} level, that ${hypothesis} (${figures}).${finding ? ` ${finding}` : ""}`;
}

/** Why no result could have been significant. */
export type Hindrance = "constant" | "tied" | "few";

const HINDRANCES: Record<Hindrance, string> = {
  constant: "The values compared are all the same, so they cannot show",
  tied: "These data are too few, or too often tied, to show",
  few: "These data are too few to show",
};

/** Below this, a headline would have more zeros than anyone counts. */
export const SMALLEST_IN_HEADLINE = 1e-7;
/** The headline then says only that p is below this, as papers do. */
const ROUND_SMALL_P = 0.0001;

/** "p = 0.0000406", with no exponent, which many readers misread. */
export function pInHeadline(logP: number, alpha: number): string {
  const text = pText(logP, alpha);
  if (Number(text) < SMALLEST_IN_HEADLINE)
    return alpha < ROUND_SMALL_P && logP > -Infinity ? `p = ${text}` : `p < ${ROUND_SMALL_P}`;
  return `p = ${text.replace(/^(\d)\.?(\d*)e-(\d)$/, (_, first, rest, places) => `0.${"0".repeat(places - 1)}${first}${rest}`)}`;
}

/** The pane's one plain sentence. */
export function conclusion(hypothesis: string, logP: number, alpha: number, hindrance?: Hindrance): string {
  const figure = pInHeadline(logP, alpha);
  if (isSignificant(probabilityOf(logP), alpha)) return `There is evidence that ${hypothesis} (${figure}).`;
  if (hindrance) return `${HINDRANCES[hindrance]} whether ${hypothesis} (${figure}).`;
  return `There is not enough evidence that ${hypothesis} (${figure}), though it is not ruled out.`;
}
