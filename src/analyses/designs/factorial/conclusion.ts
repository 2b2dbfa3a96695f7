import { firstFew, listed } from "../../../data/wording";
import type { FactorialSummary, ManyAnalyses } from "../../analysis";
import { isSignificant } from "../../p-value";
import { amongText, pInHeadline } from "../../report/hypotheses";

/** Below this, the digits of an approximate p mean little. */
const SMALLEST_APPROXIMATE = 0.0001;

const approximateP = (logP: number, alpha: number): string =>
  Math.exp(logP) < SMALLEST_APPROXIMATE && alpha >= SMALLEST_APPROXIMATE
    ? `p < ${SMALLEST_APPROXIMATE}`
    : pInHeadline(logP, alpha);

export function conclusionOf(
  { names, outcomes, alpha, adjustment, isOutOfReach }: ManyAnalyses,
  { factors, effects, average }: FactorialSummary,
): string {
  if (average) return `On each subject's average over ${factors[1]}: ${average.conclusion.replace(/^T/, "t")}`;
  const tested = (effects?.effects ?? []).flatMap(({ name, test }, i) =>
    test
      ? [
          {
            isFound: isSignificant(test.p, alpha),
            text: `${i < 2 ? `an effect of ${name}` : "an interaction"} (${approximateP(test.logP, alpha)})`,
          },
        ]
      : [],
  );
  const [found, rest] = [true, false].map((isFound) =>
    tested.filter((effect) => effect.isFound === isFound).map(({ text }) => text),
  );
  const levels = outcomes.flatMap(({ measure, result }) => (result ? [{ name: measure.name!, ...result }] : []));
  const differing = levels.filter(({ adjustedP }) => isSignificant(adjustedP, alpha)).map(({ name }) => name);
  const least = `smallest ${adjustment ? "adjusted " : ""}${pInHeadline(Math.log(Math.min(1, ...levels.map(({ adjustedP }) => adjustedP))), alpha)}`;
  return [
    found.length > 0 && `There is evidence of ${listed(found, "and")}.`,
    rest.length > 0 && `There is not enough evidence of ${listed(rest)}.`,
    levels.length === 0
      ? `No level of ${factors[1]} could be tested alone.`
      : differing.length > 0
        ? `Level by level, ${amongText(names, "groups")} differ at ${firstFew(differing, 3)} (${least}).`
        : `${isOutOfReach ? "The data are too few to show" : "There is not enough evidence of"} a difference at any single level of ${factors[1]} (${least}).`,
  ]
    .filter(Boolean)
    .join(" ");
}
