import * as Plot from "@observablehq/plot";
import { IN_PIXELS, textAt } from "./frame";
import { type Marking, stack, tiersOf } from "./significance";
import { LINE_HEIGHT, textWidth, widest } from "./text";

const TIER = 20;

/** Brackets or letters, and the height that they need above the data, with that of any legend over them. */
export function marksAbove(
  marking: Marking,
  place: (group: number) => number,
  band: number,
  width: number,
  legendHeight = 0,
): [number, Plot.Markish] {
  if (marking.tags) {
    const isStacked = widest(marking.tags) > band - 4;
    const height =
      legendHeight + 6 + LINE_HEIGHT * (isStacked ? Math.max(...marking.tags.map(({ length }) => length)) : 1);
    const look = { lineAnchor: "bottom", fontSize: marking.tags.includes("*") ? 15 : undefined } as const;
    return [
      height,
      marking.tags.map((tag, i) => textAt(isStacked ? [...tag].join("\n") : tag, place(i), height - 2, look)),
    ];
  }
  const stacked = stack(marking, place, textWidth);
  const height = legendHeight + 8 + TIER * tiersOf(stacked);
  const marks = stacked.map(({ from, to, label, tier }) => {
    const y = height - 8 - TIER * tier;
    const corners = [
      [from + 2, y + 4],
      [from + 2, y],
      [to - 2, y],
      [to - 2, y + 4],
    ];
    const middle = Math.min((from + to) / 2, width - textWidth(label) / 2);
    return [Plot.line(corners, { ...IN_PIXELS, strokeWidth: 1 }), textAt(label, middle, y - 8)];
  });
  return [height, marks];
}
