import * as Plot from "@observablehq/plot";
import { sum } from "../../../engine/math/sums";
import { legend } from "../layout/legend";
import { textWidth } from "../layout/text";
import { evenTicks } from "../layout/ticks";
import { type Palette, shadeAt } from "../palette";
import { percentTicks } from "./common";

// Stacked bars of the shares at each level. Ratings diverge from the middle of their scale. Of two answers, the one
// that is counted starts at 0, so that the axis gives its share.

interface Segment {
  from: number;
  to: number;
  level: number;
}

function segmentsOf(counts: number[], isYesOrNo: boolean): Segment[] {
  const [total, middle] = [sum(counts), (counts.length - 1) / 2];
  const belowMiddle = sum(counts.map((count, level) => (count * (1 - Math.sign(level - middle))) / 2));
  let edge = isYesOrNo ? 0 : -belowMiddle / total;
  return (isYesOrNo ? [1, 0] : [...counts.keys()])
    .map((level) => ({ from: edge, to: (edge += counts[level] / total), level }))
    .filter(({ from, to }) => to > from);
}

export function describeBars(levels: string[], isYesOrNo = false): string {
  if (isYesOrNo) return `Each bar shows the percentages of “${levels[1]}” and of “${levels[0]}”.`;
  const middle = levels.slice(Math.floor((levels.length - 1) / 2), Math.floor(levels.length / 2) + 1);
  return `Each bar shows the percentage at each level, lined up ${middle.length > 1 ? "between" : "on"} ${middle.join(" and ")}.`;
}

export interface LevelBars {
  key: ReturnType<typeof legend>;
  /** `length` is that of the axis, in pixels. */
  axis(length: number): Plot.ScaleOptions;
  bar(row: number, y: number, thickness: number, length: number): Plot.Markish;
}

/** `rows` has each bar's count at each level. */
export function levelBars(
  levels: string[],
  rows: number[][],
  isYesOrNo: boolean,
  palette: Palette,
  width: number,
): LevelBars {
  const segments = rows.map((counts) => segmentsOf(counts, isYesOrNo));
  const low = Math.min(0, ...segments.flat().map(({ from }) => from));
  const high = Math.max(0, ...segments.flat().map(({ to }) => to));
  const shades = levels.map((_, level) => shadeAt(palette, levels.length > 1 ? level / (levels.length - 1) : 0.5));
  const edge = { stroke: palette.muted, strokeWidth: 0.5 };
  const entries = levels.map((name, level) => ({ name, look: { fill: shades[level].fill, ...edge } }));
  return {
    key: legend(isYesOrNo ? entries.reverse() : entries, "square", width),
    axis: (length) => ({
      domain: [low, high],
      ticks: evenTicks(low, high, length / (high - low) > 140 ? 0.25 : 0.5).filter(
        (tick) => tick >= low && tick <= high + 1e-9,
      ),
      tickFormat: (share: number) => percentTicks(Math.abs(share)),
    }),
    bar: (row, y, thickness, length) =>
      segments[row].map(({ from, to, level }) => {
        const text = `${Math.round(100 * (to - from))}%`;
        const { fill, text: ink } = shades[level];
        return [
          Plot.rect([0], { x1: from, x2: to, y1: y - thickness / 2, y2: y + thickness / 2, fill, ...edge }),
          ((to - from) * length) / (high - low) > textWidth(text) + 1
            ? Plot.text([text], { x: (from + to) / 2, y, fill: ink, fontSize: 10 })
            : null,
        ];
      }),
  };
}
