import * as Plot from "@observablehq/plot";
import type { MeanRanksData } from "../../../analyses/charts/chart-data";
import { isSignificant } from "../../../analyses/p-value";
import { setsAlike } from "../../../analyses/write-up/letters";
import { whole } from "../../../data/wording";
import type { Chart } from "../chart";
import { IN_PIXELS, textAt } from "../layout/frame";
import { fitted, LINE_HEIGHT, textWidth, widest } from "../layout/text";
import { sentences } from "./common";

const [AXIS_ROOM, RULER_ROOM, BAR_ROW, NAME_ROW, ELBOW] = [36, 24, 8, 16, 8];

/** A critical-difference diagram (Demšar 2006): each condition hangs from its mean rank, and bars join those alike. */
export function meanRanksChart(data: MeanRanksData): Chart {
  const { names, meanRanks, subjects, pairs, alpha, source, criticalDifference } = data;
  const count = names.length;
  const sets = setsAlike(
    count,
    pairs.filter(({ adjustedP }) => isSignificant(adjustedP, alpha)),
  );
  const joined = sets?.filter(({ length }) => length > 1) ?? [];
  const rising = [...names.keys()].sort((a, b) => meanRanks[a] - meanRanks[b]);
  const half = Math.ceil(count / 2);
  // Each side is listed from its outer end, so that no lines cross.
  const sides = [rising.slice(0, half), rising.slice(half).reverse()];
  const hasRuler = criticalDifference !== undefined && criticalDifference <= count - 1;

  return {
    title: "Critical-difference diagram",
    description: sentences(
      `Each line marks a mean rank over ${whole(subjects)} subjects; rank 1 is the lowest value.`,
      !sets
        ? "Too many pairs differ to mark them."
        : joined.length > 0
          ? `The dots on one bar do not differ significantly at ${alpha} (${source}).`
          : `Every pair differs significantly at ${alpha} (${source}).`,
      criticalDifference !== undefined && `The critical difference (CD) is ${criticalDifference.toFixed(2)}.`,
    ),
    paperWidth: 400,
    options(_palette, width) {
      const labels = names.map((name, i) => {
        const figure = ` (${meanRanks[i].toFixed(2)})`;
        return fitted(name, 0.3 * width - textWidth(figure)) + figure;
      });
      const [left, right] = sides.map((side) => widest(side.map((i) => labels[i])) + ELBOW + 6);
      const at = (rank: number): number => left + ((rank - 1) / (count - 1)) * (width - left - right);
      const top = AXIS_ROOM + (hasRuler ? RULER_ROOM : 0);
      const firstName = top + BAR_ROW * (joined.length + 2);
      const line = (points: number[][], strokeWidth = 1): Plot.Markish =>
        Plot.line(points, { ...IN_PIXELS, strokeWidth });

      const hung = sides.map((side, isRight) =>
        side.map((i, row) => {
          const [x, y, end] = [
            at(meanRanks[i]),
            firstName + NAME_ROW * row,
            isRight ? at(count) + ELBOW : at(1) - ELBOW,
          ];
          return [
            line([
              [x, top],
              [x, y],
              [end, y],
            ]),
            textAt(labels[i], end + (isRight ? 4 : -4), y, { textAnchor: isRight ? "start" : "end" }),
          ];
        }),
      );
      const bars = joined.map((set, row) => {
        const points = set.map((i) => [at(meanRanks[i]), top + BAR_ROW * (row + 1)]);
        return [line(points, 2.5), Plot.dot(points, { ...IN_PIXELS, r: 2.8, fill: "currentColor" })];
      });
      const [from, to] = [at(1), at(1 + (criticalDifference ?? 0))];
      const ruler = hasRuler && [
        line([
          [from, LINE_HEIGHT + 7],
          [from, LINE_HEIGHT + 3],
          [to, LINE_HEIGHT + 3],
          [to, LINE_HEIGHT + 7],
        ]),
        textAt("CD", (from + to) / 2, LINE_HEIGHT / 2 + 1),
      ];
      const step = Math.ceil(20 / (at(2) - at(1)));
      return {
        height: firstName + NAME_ROW * half,
        marginTop: top,
        marginRight: right,
        marginBottom: 0,
        marginLeft: left,
        x: {
          axis: "top",
          domain: [1, count],
          ticks: names.map((_, i) => i + 1).filter((rank) => (rank - 1) % step === 0),
          tickFormat: "d",
          label: "Mean rank",
          labelOffset: AXIS_ROOM - 3,
        },
        y: { type: "identity", axis: null },
        marks: [hung, bars, ruler || null],
      };
    },
  };
}
