import * as Plot from "@observablehq/plot";
import type { ItemsData } from "../../../analyses/charts/chart-data";
import { plain } from "../../../analyses/write-up/rich-text";
import { pClause, pSymbol } from "../../../analyses/write-up/style";
import type { Chart } from "../chart";
import { textAt } from "../layout/frame";
import { fitted, LINE_HEIGHT, textWidth, widest } from "../layout/text";
import { type Drawing, sentences } from "./common";
import { describeBars, levelBars } from "./level-bars";

const [HEADING, ROW, BAR, RIGHT] = [24, 17, 14, 16];
const BOTTOM = 24 + LINE_HEIGHT;

/** Under each item's name and p, a stacked bar for each group. */
export function itemsChart(
  { levels, isYesOrNo, names, items, alpha, isAdjusted }: ItemsData,
  { style }: Drawing,
): Chart {
  return {
    title: "The items, group by group",
    description: sentences(describeBars(levels, isYesOrNo), isAdjusted && `Each ${pSymbol(style)} is adjusted.`),
    paperWidth: 400,
    options(palette, width) {
      const { key, axis, bar } = levelBars(
        levels,
        items.flatMap(({ counts }) => counts),
        isYesOrNo,
        palette,
        width,
      );
      const labels = names.map((name) => fitted(name, 0.28 * width));
      const left = widest(labels) + 10;
      const [length, block] = [width - left - RIGHT, HEADING + ROW * names.length];
      const marks = items.map(({ name, adjustedP }, item) => {
        const top = key.height + item * block + HEADING;
        const p = plain(pClause(style, Math.log(adjustedP), alpha));
        return [
          textAt(fitted(name, width - textWidth(p) - 16), 2, top - 8, { textAnchor: "start" }),
          textAt(p, width - 2, top - 8, { textAnchor: "end" }),
          Plot.ruleX([0], { y1: top - 1, y2: top + ROW * names.length + 1 }),
          labels.map((label, group) => {
            const y = top + ROW * (group + 0.5);
            return [
              textAt(label, left - 6, y, { textAnchor: "end" }),
              bar(item * names.length + group, y, BAR, length),
            ];
          }),
        ];
      });
      return {
        height: key.height + items.length * block + 6 + BOTTOM,
        marginTop: key.height,
        marginRight: RIGHT,
        marginBottom: BOTTOM,
        marginLeft: left,
        x: { ...axis(length), label: `Share of ${isYesOrNo ? "subjects" : "ratings"}` },
        y: { type: "identity", axis: null },
        marks: [marks, key.marks],
      };
    },
  };
}
