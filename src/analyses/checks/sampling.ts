import type { Dataset } from "../../data/dataset";
import { errorText, isSignificant, pText } from "../../data/p-value";
import type { Matched } from "../../data/samples";
import { counted, whole } from "../../data/wording";
import type { Check } from "../analysis";
import type { Data, Result } from "../rank-test";
import { methodName } from "../report/method-names";
import { checkMaker } from "./check";

// The checks that every test has.

export function whatWasRead({ cautions }: Dataset, handling: string[]): Check[] {
  return [
    ...(cautions.length > 0 ? [checkMaker("What was read")("Caution", cautions.join(" "))] : []),
    ...(handling.length > 0 ? [checkMaker("How the data were prepared")("Yours to judge", handling.join(" "))] : []),
  ];
}

export function enoughData(smallestP: number | null, alpha: number): Check {
  const check = checkMaker("Sample size");
  const figure = smallestP && pText(Math.log(smallestP), alpha);
  if (smallestP !== null && !isSignificant(smallestP, alpha)) {
    const limit = `With these sizes and ties, p cannot fall below ${figure}, so no result could be significant at ${alpha}.`;
    return check("Caution", `${limit} Collect more data, or measure more finely.`);
  }
  const smallest = smallestP && smallestP > 1e-6 ? `: the smallest p that they allow is ${figure}` : "";
  return check(
    "Fine",
    `These sizes can give a significant result at ${alpha}${smallest}. A small effect may still be missed.`,
  );
}

export const incompleteText = ({ incomplete, samples }: Matched): string =>
  `Dropped: ${counted(incomplete, "row")} with ${samples.length === 2 ? "only one value" : "a value missing"}, which leaves ${whole(samples[0].values.length)}.`;

export const hasIncomplete = (data: Data): data is Matched => "incomplete" in data && data.incomplete > 0;

export function incompleteRows(data: Data): Check[] {
  if (!hasIncomplete(data)) return [];
  const advice = "Check that each row really is one subject, and that values are not missing because of their size.";
  const title = data.samples.length === 2 ? "Incomplete pairs" : "Incomplete rows";
  return [checkMaker(title)("Caution", `${incompleteText(data)} ${advice}`)];
}

/** Only where the p-value is not exact. */
export function approximation({ method, relativeError, options }: Result): Check[] {
  if (method === "exact") return [];
  const check = checkMaker("Approximate p-value");
  if (relativeError !== undefined) {
    const error = `Its standard error is ${errorText(relativeError)}, and it is the same every time.`;
    return [check("Fine", `The p-value is from a simulation of the permutation test. ${error}`)];
  }
  const advice =
    options.method === "auto"
      ? "Say so when you report it."
      : "It can be far out for small samples, many ties or a very small p. For an exact one, change Method under Other options.";
  return [
    check("Caution", `The p-value is from ${method === "kolmogorov" ? "" : "the "}${methodName(method)}. ${advice}`),
  ];
}
