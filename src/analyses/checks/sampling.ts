import type { Dataset } from "../../data/dataset";
import type { Matched } from "../../data/samples";
import { counted, whole } from "../../data/wording";
import type { Check } from "../analysis";
import { errorText, isSignificant, pText } from "../p-value";
import type { TestData, Result } from "../rank-test";
import { methodName, ONLY_VERY_SMALL } from "../report/method-names";
import { checkMaker } from "./check";

// The checks that every test has.

export function whatWasRead({ cautions, notes = [] }: Dataset, handling: string[]): Check[] {
  const prepared = [...notes, ...handling].join(" ");
  return [
    ...(cautions.length > 0 ? [checkMaker("What was read")("Caution", cautions.join(" "))] : []),
    ...(prepared ? [checkMaker("How the data were prepared")("Yours to judge", prepared)] : []),
  ];
}

/** A floor on p below this limits nobody, and is not mentioned. */
const WORTH_STATING = 1e-6;

export function enoughData(smallestP: number | null, alpha: number): Check {
  const check = checkMaker("Sample size");
  const figure = smallestP && pText(Math.log(smallestP), alpha);
  if (smallestP !== null && !isSignificant(smallestP, alpha)) {
    const limit = `With these sizes and ties, p cannot fall below ${figure}, so no result could be significant at ${alpha}.`;
    return check("Caution", `${limit} Collect more data, or measure more finely.`);
  }
  const smallest = smallestP && smallestP > WORTH_STATING ? `: the smallest p that they allow is ${figure}` : "";
  return check(
    "Fine",
    `These sizes can give a significant result at ${alpha}${smallest}. A small effect may still be missed.`,
  );
}

export const incompleteText = ({ incomplete, samples }: Matched): string =>
  `Dropped: ${counted(incomplete, "row")} with ${samples.length === 2 ? "only one value" : "a value missing"}, which leaves ${whole(samples[0].values.length)}.`;

/** The same for a paper. */
export function leftOutSentence({ incomplete, samples }: Matched): string {
  const all = counted(incomplete + samples[0].values.length, samples.length === 2 ? "pair" : "subject");
  return `Of ${all}, ${whole(incomplete)} lacked a value and ${incomplete === 1 ? "was" : "were"} left out.`;
}

export const hasIncomplete = (data: TestData): data is Matched => "incomplete" in data && data.incomplete > 0;

export function incompleteRows(data: TestData): Check[] {
  if (!hasIncomplete(data)) return [];
  const advice = "Check that each row really is one subject, and that values are not missing because of their size.";
  const text = `${incompleteText(data)} ${advice}`;
  if (data.samples.length === 2) return [checkMaker("Incomplete pairs")("Caution", text)];
  return [checkMaker("Incomplete rows")("Caution", `${text} The stratified test would keep them.`, "STRATIFIED")];
}

/** A simulation with a greater standard error leaves the first digit of p in doubt. */
const ROUGH_ERROR = 0.15;

/** Only where the p-value is not exact. */
export function approximation(
  { method, logP, relativeError, isOnlyVerySmall, options }: Result,
  alpha: number,
): Check[] {
  if (method === "exact") return [];
  const check = checkMaker("Approximate p-value");
  if (relativeError !== undefined) {
    const source = `The p-value is from a simulation of the permutation test. Its standard error is ${errorText(relativeError)}`;
    if (relativeError > ROUGH_ERROR)
      return [check("Caution", `${source}, so only its rough size is known. Report it as below a round figure.`)];
    if (Math.abs(logP - Math.log(alpha)) < 2 * relativeError)
      return [check("Caution", `${source}, so the exact p could lie on either side of ${alpha}.`)];
    return [check("Fine", `${source}, and it is the same every time.`)];
  }
  const source = `The p-value is from ${method === "kolmogorov" ? "" : "the "}${methodName(method)}`;
  if (isOnlyVerySmall) return [check("Fine", `${source}. ${ONLY_VERY_SMALL}`)];
  if (options.method === "auto") return [check("Fine", `${source}, which is close for data like these.`)];
  const advice =
    "It can be far out for small samples, many ties or a very small p. For an exact one, change Method under Other options.";
  return [check("Caution", `${source}. ${advice}`)];
}
