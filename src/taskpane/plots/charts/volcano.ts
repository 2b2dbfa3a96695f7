import type * as Plot from "@observablehq/plot";
import type { OutcomeEffect, VolcanoData } from "../../../analyses/charts/chart-data";
import { isSignificant } from "../../../analyses/p-value";
import { pSymbol } from "../../../analyses/write-up/style";
import { whole } from "../../../data/wording";
import type { Chart } from "../chart";
import { INSET, textAt, uprightAxis } from "../layout/frame";
import { fitted, LINE_HEIGHT, textWidth } from "../layout/text";
import { type Drawing, sentences } from "./common";
import { BOTTOM, describeSign, dots, effectAxis, levelOf } from "./outcomes";

const HEIGHT = 230;
const MOST_NAMED = 10;
const LARGEST_RADIUS = 7;

/** Names the first of the points, each on the side toward the middle, but none that would cover a name or a dot. */
function nameMarks(points: { name: string; x: number; y: number }[], count: number, middle: number): Plot.Markish {
  const taken: { from: number; to: number; y: number }[] = [];
  return points.slice(0, count).map(({ name, x, y }) => {
    const text = fitted(name, 80);
    const side = x > middle ? -1 : 1;
    const [from, to] = [x, x + side * (textWidth(text) + LARGEST_RADIUS + 4)].sort((a, b) => a - b);
    if (taken.some((box) => box.from < to && from < box.to && Math.abs(box.y - y) < LINE_HEIGHT - 2)) return null;
    if (points.some((dot) => from < dot.x && dot.x < to && Math.abs(dot.y - y) < LINE_HEIGHT / 2)) return null;
    taken.push({ from, to, y });
    return textAt(text, x + side * (LARGEST_RADIUS + 2), y, { textAnchor: side > 0 ? "start" : "end", fontSize: 10 });
  });
}

export function volcanoChart(data: VolcanoData, { style }: Drawing): Chart {
  const { rows, alpha, count, significantCount, fold, names } = data;
  const most = Math.max(...rows.map((row) => row.count));
  const radius = (row: VolcanoData["rows"][number]): number =>
    Math.max(1.8, Math.min(2.2, LARGEST_RADIUS / Math.sqrt(most)) * Math.sqrt(row.count));
  const strength = ({ logP }: OutcomeEffect): number => -logP / Math.LN10;
  return {
    title: "Effect against evidence",
    description: sentences(
      rows.length < count
        ? `The area of a dot grows with the number of the ${whole(count)} outcomes that lie there.`
        : `Each dot is one of the ${whole(count)} outcomes.`,
      `Filled dots have ${levelOf(data, style)} (${whole(significantCount)} in all).`,
      fold ? `To the right of 0, the median for ${names[0]} is higher than for ${names[1]}.` : describeSign(data),
      !!fold?.atLimit && `Outcomes with one median of 0 (${whole(fold.atLimit)} in all) stand at the edges.`,
    ),
    options(palette, width) {
      const y = uprightAxis(
        { measure: { name: `−log₁₀ ${pSymbol(style)}` }, values: [0, ...rows.map(strength)] },
        HEIGHT,
      );
      const [top, right] = [10, 12];
      const length = width - y.margin - right;
      const x = effectAxis(data, length, fold?.limit);
      const named = rows.slice(0, MOST_NAMED).filter(({ adjustedP }) => isSignificant(adjustedP, alpha));
      const points = rows.map((row) => ({
        name: row.count > 1 ? `${whole(row.count)} outcomes` : row.name,
        x: y.margin + INSET + ((length - 2 * INSET) * (row.effect - x.domain[0])) / (x.domain[1] - x.domain[0]),
        y: top + INSET + (HEIGHT - 2 * INSET) * (1 - y.at(strength(row))),
      }));
      return {
        height: top + HEIGHT + BOTTOM,
        marginTop: top,
        marginRight: right,
        marginBottom: BOTTOM,
        marginLeft: y.margin,
        x,
        y: y.scale,
        marks: [
          dots(data, palette, { y: (row) => y.at(strength(row)), r: { value: radius, scale: null }, fillOpacity: 0.7 }),
          nameMarks(points, named.length, y.margin + length / 2),
        ],
      };
    },
  };
}
