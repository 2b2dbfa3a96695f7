import * as Plot from "@observablehq/plot";
import type { RatingsData } from "../../../analyses/charts/chart-data";
import { whole } from "../../../data/wording";
import { sum } from "../../../engine/math/sums";
import type { Chart } from "../chart";
import { IN_PIXELS, textAt } from "../layout/frame";
import { markingOf, stack, tiersOf } from "../layout/significance";
import { fitted, LINE_HEIGHT, textWidth, titleLines, widest } from "../layout/text";
import { type Drawing, sentences } from "./common";
import { describeBars, levelBars } from "./level-bars";

const ROW = 46;
const BAR = 22;
const TIER = 19;
const LEFT = 16;

/** A stacked bar for each group. */
export function ratingsChart(data: RatingsData, { style }: Drawing): Chart {
  const { measure, levels, samples, isYesOrNo = false } = data;
  const marking = markingOf(
    data,
    samples.map(({ name }) => name),
    style,
  );

  return {
    title: isYesOrNo ? "The proportions" : "The ratings",
    description: sentences(describeBars(levels, isYesOrNo), marking.description),
    paperWidth: 400,
    options(palette, width) {
      const { key, axis, bar } = levelBars(
        levels,
        samples.map(({ counts }) => counts),
        isYesOrNo,
        palette,
        width,
      );
      const place = (group: number): number => key.height + (group + 1) * ROW - BAR / 2 - 6;
      const stacked = stack(marking, place, textWidth);
      const right = width - Math.max(LEFT, marking.tags ? widest(marking.tags) + 12 : 8 + TIER * tiersOf(stacked));
      const label = titleLines(
        `${measure.name ? `${measure.name}: share` : "Share"} of ${isYesOrNo ? "subjects" : "ratings"}`,
        right - LEFT,
      );
      const bottom = 24 + LINE_HEIGHT * label.length;

      const bars = samples.map((sample, i) => {
        const y = place(i);
        const size = ` (n = ${whole(sum(sample.counts))})`;
        const name = fitted(sample.name, right - LEFT - textWidth(size)) + size;
        return [
          textAt(name, LEFT, y - BAR / 2 - 8, { textAnchor: "start" }),
          Plot.ruleX([0], { y1: y - BAR / 2 - 2, y2: y + BAR / 2 + 5 }),
          bar(i, y, BAR, right - LEFT),
          marking.tags && textAt(marking.tags[i], right + 6, y, { textAnchor: "start" }),
        ];
      });
      const brackets = stacked.map(({ from, to, label, tier }) => {
        const x = right + 8 + TIER * tier;
        const corners = [
          [x - 4, from + 2],
          [x, from + 2],
          [x, to - 2],
          [x - 4, to - 2],
        ];
        return [
          Plot.line(corners, { ...IN_PIXELS, strokeWidth: 1 }),
          textAt(label, x + 9, (from + to) / 2, { rotate: 90 }),
        ];
      });

      return {
        height: key.height + samples.length * ROW + bottom,
        marginTop: key.height,
        marginRight: width - right,
        marginBottom: bottom,
        marginLeft: LEFT,
        x: { ...axis(right - LEFT), label: label.join("\n") },
        y: { type: "identity", axis: null },
        marks: [bars, brackets, key.marks],
      };
    },
  };
}
