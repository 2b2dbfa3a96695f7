import * as Plot from "@observablehq/plot";
import type { StrataData } from "../../../analyses/charts/chart-data";
import { signed } from "../../../analyses/write-up/notation";
import { percent, whole } from "../../../data/wording";
import { type Chart, DASHED } from "../chart";
import { INSET, textAt } from "../layout/frame";
import { fitted, LINE_HEIGHT, widest } from "../layout/text";
import { seriesColor } from "../palette";
import { BOTTOM } from "./outcomes";

const ROW = 19;
const OVERALL_GAP = 7;

/** A forest plot of each stratum's effect, over a diamond for all of them. */
export function strataChart({ names: [higher, lower], factor, level, event, rows }: StrataData): Chart {
  const [strata, overall] = [rows.slice(0, -1), rows[rows.length - 1]];
  const weightOf = ({ sizes: [n, m] }: typeof overall): number => (n * m) / (n + m + 1);
  const heaviest = Math.max(...strata.map(weightOf));
  const reach = Math.ceil(20 * Math.max(0.05, ...rows.flatMap((row) => [-row.lower, row.upper]))) / 20;
  const ticks = event ? [-reach, 0, reach] : [0, 0.5, 1];
  const effect = event
    ? `proportion of “${event}” for ${higher} less that for ${lower}`
    : `probability of a higher value for ${higher} than for ${lower}, counting a tie as half`;
  return {
    title: `The effect at each level of ${factor}`,
    description:
      `Each square is a stratum's ${effect}, with its ` +
      `${percent(level)} confidence interval. Larger squares weigh more. The diamond spans the interval of their weighted mean, and ` +
      "the dashed line marks no difference.",
    paperWidth: 400,
    options(palette, width) {
      const names = rows.map(({ name }) => fitted(name, 0.3 * width));
      const sizes = rows.map((row) => row.sizes.map(whole).join(" vs "));
      const [left, right, top] = [widest(names) + 10, widest(sizes) + 12, LINE_HEIGHT + 4];
      const y = (row: typeof overall): number =>
        top + (rows.indexOf(row) + 0.5) * ROW + (row === overall ? OVERALL_GAP : 0);
      const [color, middle] = [seriesColor(palette, 0), y(overall)];
      const diamond = [
        [overall.lower, middle],
        [overall.estimate, middle - 6],
        [overall.upper, middle],
        [overall.estimate, middle + 6],
      ];
      return {
        height: top + rows.length * ROW + OVERALL_GAP + BOTTOM,
        marginTop: top,
        marginRight: right,
        marginBottom: BOTTOM,
        marginLeft: left,
        x: {
          domain: [ticks[0], ticks[2]],
          inset: INSET,
          ticks,
          tickFormat: event ? (tick: number) => signed(tick, Math.abs(100 * tick).toFixed(0)) : String,
          label: fitted(event ? `${higher} − ${lower} (% points)` : `P(${higher} > ${lower})`, width - left),
        },
        y: { type: "identity", axis: null },
        r: { type: "identity" },
        marks: [
          Plot.ruleX([ticks[1]], { strokeDasharray: DASHED }),
          Plot.ruleY(strata, { y, x1: "lower", x2: "upper", strokeWidth: 1.2 }),
          Plot.dot(strata, {
            x: "estimate",
            y,
            symbol: "square",
            fill: color,
            r: (row) => Math.max(2, 5.5 * Math.sqrt(weightOf(row) / heaviest)),
          }),
          Plot.line(diamond, { curve: "linear-closed", fill: color, stroke: "currentColor", strokeWidth: 1 }),
          textAt(fitted(factor, 0.6 * width), 2, LINE_HEIGHT / 2 + 1, { textAnchor: "start", fontWeight: "bold" }),
          textAt("n", width - 2, LINE_HEIGHT / 2 + 1, { textAnchor: "end", fontStyle: "italic" }),
          rows.map((row, i) => [
            textAt(names[i], 2, y(row), { textAnchor: "start", fontWeight: row === overall ? "bold" : undefined }),
            textAt(sizes[i], width - 2, y(row), { textAnchor: "end" }),
          ]),
        ],
      };
    },
  };
}
