import type { Outcome } from "../../data/dataset";
import type { ManyAnalyses } from "../analysis";
import { areYesOrNo } from "../yes-or-no/proportion-tests";
import type { ItemsData } from "./chart-data";
import { levelCounts } from "./figures";

/** More would not fit on a page. */
const MOST_BARS = 48;

/** A stacked bar for each item and group. Undefined unless all the items that were tested share one short scale. */
export function itemsFigure(outcomes: Outcome[], analysis: ManyAnalyses): ItemsData | undefined {
  const { names, alpha, adjustment } = analysis;
  const tested = outcomes.flatMap((outcome, i) => {
    const { result } = analysis.outcomes[i];
    return result ? [{ ...outcome, adjustedP: result.adjustedP }] : [];
  });
  if (tested.length === 0 || tested.length * names.length > MOST_BARS) return undefined;
  const [{ measure }, isYesOrNo] = [tested[0], areYesOrNo(tested)];
  const isAlike = tested.every(
    (item) => (isYesOrNo || item.measure.isRating) && `${item.measure.levels}` === `${measure.levels}`,
  );
  const found =
    isAlike &&
    levelCounts(
      tested.flatMap(({ columns }) => columns),
      measure,
    );
  if (!found) return undefined;
  const items = tested.map(({ measure: { name = "" }, adjustedP }, i) => ({
    name,
    adjustedP,
    counts: found.counts.slice(i * names.length, (i + 1) * names.length),
  }));
  return { kind: "items", levels: found.levels, isYesOrNo, names, items, alpha, isAdjusted: adjustment !== undefined };
}
