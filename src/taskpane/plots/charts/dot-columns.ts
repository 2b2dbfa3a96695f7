import * as Plot from "@observablehq/plot";
import type { Measure } from "../../../data/dataset";
import type { Palette } from "../palette";

// What the figures with upright columns of dots share.

export const describeDots = (shown: number, all: number): string =>
  shown < all ? `Up to ${shown} dots stand for each sample, extremes included.` : "Each dot is one value.";

export function describeStandIns({ standIns }: Measure): string | false {
  const censored = Object.values(standIns ?? {}).map(({ text }) => text);
  return censored.length > 0 && `Open dots are results of ${censored.join(" or ")}, drawn at the end of the scale.`;
}

/** A value that stands in for a result such as "<0.5" is no measurement, so its dot is open. */
export function valueDots(
  points: { x: number; y: number; value: number }[],
  { standIns }: Measure,
  { r, fill, symbol }: { r: number; fill: string; symbol?: Plot.DotOptions["symbol"] },
  { paper }: Palette,
): Plot.Markish {
  const censored = Object.values(standIns ?? {}).map(({ value }) => value);
  const [open, solid] = [true, false].map((isOpen) =>
    points.filter(({ value }) => censored.includes(value) === isOpen),
  );
  return [
    Plot.dot(solid, { x: "x", y: "y", r, symbol, fill, fillOpacity: 0.85 }),
    // The outline adds to its size.
    Plot.dot(open, { x: "x", y: "y", r: r - 0.4, symbol, fill: paper, stroke: fill, strokeWidth: 1 }),
  ];
}

/** The median's bar reaches `half` to either side of x. */
export const quartileBars = (x: number, [q1, median, q3]: number[], half: number): Plot.Markish => [
  Plot.ruleX([x], { y1: q1, y2: q3, strokeWidth: 1.2 }),
  Plot.ruleY([q1, q3], { x1: x - half / 2, x2: x + half / 2, strokeWidth: 1.2 }),
  Plot.ruleY([median], { x1: x - half, x2: x + half, strokeWidth: 2.2 }),
];
