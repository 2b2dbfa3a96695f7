import type { ManyAnalyses, OutcomeRow } from "../../../analyses/analysis";
import { reportedEffectSize } from "../../../analyses/write-up/reported";

export interface Order {
  by: "name" | "p" | "effect";
  isFalling: boolean;
}

const NAMES = new Intl.Collator("en", { numeric: true });

/** Outcomes that were not tested come last, unless the order is by name. Adjusting keeps the order of p. */
export function sortedOutcomes(analysis: ManyAnalyses, { by, isFalling }: Order): OutcomeRow[] {
  const sign = isFalling ? -1 : 1;
  return [...analysis.outcomes].sort((a, b) => {
    if (by === "name") return sign * NAMES.compare(a.measure.name ?? "", b.measure.name ?? "");
    if (!a.result || !b.result) return Number(!a.result) - Number(!b.result);
    return (
      sign *
      (by === "p" ? a.result.logP - b.result.logP : reportedEffectSize(analysis, a.result.effect - b.result.effect))
    );
  });
}
