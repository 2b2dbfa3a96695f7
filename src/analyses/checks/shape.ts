import type { Groups, SortedSample } from "../../data/samples";
import { findCrossing } from "../../engine/procedures/assumptions/crossing";
import { canJudgeSpread, findUnequalSpread, interquartileRange } from "../../engine/procedures/assumptions/spread";
import type { Check } from "../analysis";
import { checkMaker } from "./check";

const NOT_SHIFT = "read the result as which group tends to be higher, not as a shift in location or in the median.";

function widerText(wide: SortedSample, narrow: SortedSample): string {
  const ratio = interquartileRange(wide.sorted) / interquartileRange(narrow.sorted);
  if (ratio === Infinity) return `The values of ${narrow.name} are all the same, unlike those of ${wide.name}.`;
  return ratio >= 1.5
    ? `The middle half of ${wide.name} is ${Number(ratio.toPrecision(2))} times as wide as that of ${narrow.name}.`
    : `The values of ${wide.name} are more spread out than those of ${narrow.name}.`;
}

/** `distortion` is present where the spreads differ in a way that bears on p. */
function unequalSpread({ samples }: Groups): { finding: string; distortion?: string } | undefined {
  const found = findUnequalSpread(samples.map(({ sorted }) => sorted));
  if (!found) return undefined;
  const [wide, narrow] = [samples[found.wide], samples[found.narrow]];
  // Where the wider group is much the larger, the test loses power instead.
  const way = wide.values.length > 1.5 * narrow.values.length ? "large" : "small";
  return {
    finding: widerText(wide, narrow),
    distortion: found.departure === "clear" ? `Unequal spread can make p too ${way}` : undefined,
  };
}

/** `remedy` completes the note for a test that has one. */
export function spreadNotes(groups: Groups, remedy = ""): string[] {
  const { finding, distortion } = unequalSpread(groups) ?? {};
  return distortion ? [`${finding} ${distortion}${remedy}.`] : [];
}

/** `remedy` is a test that allows for unequal spreads, by its id and its name. */
export function similarShape(groups: Groups, remedy?: { id: string; name: string }): Check {
  const check = checkMaker("Spread and shape");
  const { finding, distortion } = unequalSpread(groups) ?? {};
  if (distortion) {
    const advice = remedy ? `: the ${remedy.name} allows for it` : ", so be wary of one near alpha";
    return check("Caution", `${finding} So ${NOT_SHIFT} ${distortion}${advice}.`, remedy?.id);
  }
  if (finding) {
    const advice = `There is no clear sign that this distorts p. If you expect a real difference in spread, ${NOT_SHIFT}`;
    return check("Yours to judge", `${finding} ${advice}`);
  }
  if (!groups.samples.every(({ sorted }) => canJudgeSpread(sorted))) {
    const advice = `Unless you expect the groups to be alike in shape, ${NOT_SHIFT}`;
    return check("Yours to judge", `There are too few values to compare. ${advice}`);
  }
  return check(
    "Fine",
    "The groups look alike in spread. If their shapes are alike too, you can read the result as a shift in location.",
  );
}

/** For two sorted samples. `remedy` is a test that responds to any difference. */
export function noCrossing(x: Float64Array, y: Float64Array, remedy: { id: string; name: string }): Check {
  const check = checkMaker("Crossing curves");
  const { above, below, isClear } = findCrossing(x, y);
  if (isClear) {
    const finding =
      "The cumulative curves cross clearly: one group is higher at the low end and the other at the high end.";
    const advice = `Neither is “stochastically larger”, and the test can miss such a difference. The ${remedy.name} responds to it.`;
    return check("Caution", `${finding} ${advice}`, remedy.id);
  }
  if (Math.min(above, below) > 0) {
    const advice = "Look at the plot before you call one group “stochastically larger”, which means higher all along.";
    return check("Fine", `The cumulative curves cross, but by no more than chance would have them. ${advice}`);
  }
  return check(
    "Fine",
    "The cumulative curves never cross, so a small p can be read as one group being “stochastically larger”: higher all along.",
  );
}
