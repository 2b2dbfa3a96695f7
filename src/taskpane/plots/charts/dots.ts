import * as Plot from "@observablehq/plot";
import type { DotsData } from "../../../analyses/charts/chart-data";
import { whole } from "../../../data/wording";
import { type Chart, DASHED } from "../chart";
import { INSET, uprightAxis } from "../layout/frame";
import { groupLabels, SLANT } from "../layout/group-labels";
import { marksAbove } from "../layout/marks-above";
import { type Marking, markingOf } from "../layout/significance";
import { swarms } from "../layout/swarm";
import { fitted, LINE_HEIGHT } from "../layout/text";
import { type Axis, chooseLog } from "../layout/value-axis";
import { seriesColor } from "../palette";
import { describeReference, type Drawing, sentences, valuesWith } from "./common";
import { describeDots, describeStandIns, quartileBars, valueDots } from "./dot-columns";

const HEIGHT = 200;
const NARROWEST_BAND = 17;
const RIGHT = 10;

/** The one size of many groups, which is better said once than under each. */
const sharedSize = ({ samples }: DotsData): number | undefined =>
  samples.length > 4 && samples.every(({ count }) => count === samples[0].count) ? samples[0].count : undefined;

function describe(data: DotsData, marking: Marking, isLog?: boolean): string {
  const { samples, subjects, measure, reference, isDifference } = data;
  const most = Math.max(...samples.map(({ count }) => count));
  const shown = subjects?.length ?? Math.max(...samples.map(({ dots }) => dots.length));
  const dots = subjects
    ? `Lines join each subject's values${shown < most ? `, for ${whole(shown)} of the ${whole(most)}` : ""}.`
    : describeDots(shown, most);
  return sentences(
    dots,
    `Bars show the median and the interquartile range${sharedSize(data) ? `, with n = ${whole(most)} for each` : ""}.`,
    isLog && samples.some(({ dots }) => dots[0] === 0) && "Zeros are set apart, below the log scale.",
    describeStandIns(measure),
    describeReference(measure, reference, isDifference),
    marking.description,
  );
}

/** Upright dots with the median and the quartiles. Matched values are joined by lines. */
export function dotsChart(data: DotsData, { style, isLog: wanted }: Drawing): Chart {
  const { title, measure, factor, samples, subjects, reference, isDifference } = data;
  const columns = samples.map(({ dots }, i) => subjects?.map((values) => values[i]) ?? dots);
  const axis: Axis = {
    measure,
    isDifference,
    values: valuesWith(
      [...samples.flatMap(({ dots, quartiles }) => [...dots, ...quartiles]), ...(subjects?.flat() ?? [])],
      reference,
    ),
  };
  const isLog = chooseLog(axis, wanted);
  const marking = markingOf(
    data,
    samples.map(({ name }) => name),
    style,
  );
  const groups = samples.map(({ name, count }) => ({ name, size: sharedSize(data) ? "" : `n = ${whole(count)}` }));

  return {
    title,
    description: describe(data, marking, isLog),
    isLog,
    leastWidth: 100 + NARROWEST_BAND * samples.length,
    paperWidth: Math.min(640, 90 + 64 * samples.length),
    options(palette, width) {
      const y = uprightAxis({ ...axis, isLog }, HEIGHT);
      const bandAfter = (left: number): number => (width - RIGHT - left) / samples.length;
      const under = groupLabels(groups, bandAfter(y.margin));
      const left = Math.max(y.margin, under.overhang - bandAfter(under.overhang) / 2);
      const band = bandAfter(left);
      const place = (group: number): number => left + (group + 0.5) * band;
      const [top, significance] = marksAbove(marking, place, band, width);
      const bottom = 11 + under.height + (factor ? LINE_HEIGHT + 3 : 0);

      const most = Math.max(...columns.map(({ length }) => length));
      const r = Math.max(1.3, Math.min(most > 100 ? 1.6 : most > 30 ? 2.3 : 3, band / 10));
      const reach = Math.min(subjects ? 0.14 * band : 0.38 * band, 60);
      const heights = columns.map((values) => values.map((value) => y.at(value) * (HEIGHT - 2 * INSET)));
      const offsets = swarms(heights, 2 * r + 0.6, reach);
      const points = columns.map((values, i) =>
        values.map((value, j) => ({ x: i + offsets[i][j] / band, y: y.at(value), value })),
      );
      const half = Math.min(0.34, 24 / band);
      const summaries = samples.map(({ quartiles }, i) => quartileBars(i, quartiles.map(y.at), half));
      const lines = subjects?.flatMap((_, subject) => points.map((column) => ({ ...column[subject], subject })));

      return {
        height: top + HEIGHT + bottom,
        marginTop: top,
        marginRight: RIGHT,
        marginBottom: bottom,
        marginLeft: left,
        x: {
          domain: [-0.5, samples.length - 0.5],
          ticks: [...samples.keys()],
          tickFormat: (i: number) => under.labels[i],
          tickRotate: under.isSlanted ? -SLANT : 0,
          label: factor ? fitted(factor, width - left - RIGHT) : null,
        },
        y: { ...y.scale, labelOffset: y.margin - 3 },
        marks: [
          reference === undefined ? null : Plot.ruleY([y.at(reference)], { strokeDasharray: DASHED }),
          lines &&
            Plot.line(lines, { x: "x", y: "y", z: "subject", stroke: palette.muted, strokeWidth: most > 30 ? 0.5 : 1 }),
          points.map((column, i) => {
            const fill = seriesColor(palette, subjects || samples.length > palette.series.length ? 0 : i);
            return valueDots(column, measure, { r, fill }, palette);
          }),
          summaries,
          significance,
        ],
      };
    },
  };
}
