import * as Plot from "@observablehq/plot";
import type { OutcomeEffect, OutcomeEffects } from "../../../analyses/charts/chart-data";
import { isSignificant } from "../../../analyses/p-value";
import { pSymbol, type Style, withoutZero } from "../../../analyses/write-up/style";
import { capitalized } from "../../../data/wording";
import { INSET } from "../layout/frame";
import { type Palette, seriesColor } from "../palette";

// What the forest and the volcano plot share.

export const BOTTOM = 40;

export function effectAxis(
  { effect }: OutcomeEffects,
  length: number,
  limit = 1,
): Plot.ScaleOptions & { domain: number[] } {
  const domain = [effect.isSigned ? -limit : 0, limit];
  const tickFormat = (value: number): string => String(value).replace("-", "−");
  const ticks = length < 130 ? 2 : 4;
  return {
    domain,
    inset: INSET,
    ticks,
    tickFormat,
    label: effect.name.startsWith("log") ? effect.name : capitalized(effect.name),
  };
}

export const describeSign = ({ effect, names }: OutcomeEffects): string | false =>
  effect.isSigned &&
  names.length === 2 &&
  `To the right of 0, values for ${names[0]} tend to be higher than for ${names[1]}.`;

/** Without an adjustment, the two p-values are the same. */
export const pName = ({ rows }: OutcomeEffects, style: Style): string =>
  (rows.some(({ logP, adjustedP }) => adjustedP > Math.exp(logP) * (1 + 1e-9)) ? "adjusted " : "") + pSymbol(style);

export const levelOf = (data: OutcomeEffects, style: Style): string =>
  `${pName(data, style)} ≤ ${withoutZero(String(data.alpha))}`;

export function dots({ rows, alpha }: OutcomeEffects, palette: Palette, options: Plot.DotOptions): Plot.Markish {
  const among = (isFound: boolean): OutcomeEffect[] =>
    rows.filter((row) => isSignificant(row.adjustedP, alpha) === isFound);
  return [
    Plot.dot(among(false), {
      x: "effect",
      fill: palette.paper,
      stroke: "currentColor",
      strokeOpacity: 0.55,
      strokeWidth: 1.1,
      ...options,
    }),
    Plot.dot(among(true), {
      x: "effect",
      fill: seriesColor(palette, 0),
      stroke: seriesColor(palette, 0),
      strokeWidth: 1.1,
      ...options,
    }),
  ];
}
