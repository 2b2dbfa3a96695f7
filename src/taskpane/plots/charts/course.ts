import * as Plot from "@observablehq/plot";
import type { CourseData } from "../../../analyses/charts/chart-data";
import { capitalized, whole } from "../../../data/wording";
import type { Chart } from "../chart";
import { textAt, uprightAxis } from "../layout/frame";
import { legend, lineLook } from "../layout/legend";
import { fitted, LINE_HEIGHT, widest } from "../layout/text";
import { chooseLog } from "../layout/value-axis";
import { seriesColor } from "../palette";
import { type Drawing, sentences } from "./common";
import { filledCells, levelText, measureTitle, sizesText, symbolOf } from "./crossed";

const HEIGHT = 200;
const INSET = 14;
/** With more levels than this, the quartiles are a band, since bars would crowd. */
const MOST_WITH_BARS = 12;

/** Names such as "Day 0", "Day 7" and "Day 28" are placed by their numbers, and others evenly. Both run from 0 to 1. */
export function placesOf(names: string[]): { places: number[]; labels: string[]; unit?: string } {
  const parts = names.map((name) => /^(\D*?)(-?\d+(?:\.\d+)?)(\D*)$/.exec(name));
  const numbers = parts.map((match) => Number(match?.[2]));
  const isScale = parts.every(
    (match, i) => match && match[1] === parts[0]![1] && match[3] === parts[0]![3] && !(numbers[i] <= numbers[i - 1]),
  );
  const span = numbers[names.length - 1] - numbers[0];
  // Doses that rise by a factor would pile up at the start.
  const isSpread =
    isScale && (names.length > MOST_WITH_BARS || numbers.every((number, i) => !(number - numbers[i - 1] < span / 30)));
  const places = names.map((_, i) => (isSpread ? (numbers[i] - numbers[0]) / span : i / (names.length - 1)));
  return isScale
    ? { places, labels: parts.map((match) => match![2]), unit: `${parts[0]![1]} ${parts[0]![3]}`.trim() }
    : { places, labels: names };
}

/** Medians over time with their quartiles, and a faint line for each subject. */
export function courseChart(data: CourseData, { style, isLog: wanted }: Drawing): Chart {
  const { measure, series, along, cells, subjects, subjectCount, marked } = data;
  const values = [
    ...filledCells(data).flatMap(({ quartiles }) => quartiles),
    ...subjects.flatMap((subject) => subject.values),
  ];
  const axis = { measure, values: values.filter((value) => !Number.isNaN(value)) };
  const isLog = chooseLog(axis, wanted);
  const hasBars = along.names.length <= MOST_WITH_BARS;
  const { places, labels, unit } = placesOf(along.names);
  const title = unit && !along.name.toLowerCase().includes(unit.toLowerCase()) ? `${along.name} (${unit})` : along.name;
  return {
    title: `${measureTitle(data)} over ${along.name}`,
    description: sentences(
      `Thick lines join the medians, and ${hasBars ? "bars" : "bands"} show the interquartile range, with ${sizesText(data)}.`,
      subjectCount > 0 &&
        `Faint lines are single subjects${subjects.length < subjectCount ? `: ${whole(subjects.length)} of the ${whole(subjectCount)}` : ""}.`,
      marked &&
        (marked.length > 0
          ? `Asterisks mark the levels with ${levelText(data, style)}.`
          : `No level has ${levelText(data, style)}.`),
    ),
    isLog,
    paperWidth: 420,
    options(palette, width) {
      const y = uprightAxis({ ...axis, isLog }, HEIGHT);
      const key = legend(
        series.names.map((name, i) => ({ name, look: lineLook(i, palette) })),
        "line",
        width,
      );
      const top = key.height + (marked?.length ? 8 : 0);
      const shown = labels.map((label) => fitted(label, 70));
      const right = Math.max(6, widest(shown.slice(-1)) / 2 - INSET + 2);
      const length = width - y.margin - right - 2 * INSET;
      // Each label that clears the one before it.
      const room = (widest(shown) + 6) / length;
      const ticks = places.reduce(
        (kept, place, i) => (place - places[kept[kept.length - 1]] < room ? kept : [...kept, i]),
        [] as number[],
      );
      const dodge = (i: number): number =>
        hasBars ? ((i - (series.names.length - 1) / 2) * Math.min(6, 16 / series.names.length)) / length : 0;

      const faint = subjects.map((subject) => {
        const points = subject.values.flatMap((value, level) =>
          Number.isNaN(value) ? [] : [[places[level] + dodge(subject.series), y.at(value)]],
        );
        return Plot.line(points, {
          stroke: seriesColor(palette, subject.series),
          strokeWidth: 0.7,
          strokeOpacity: subjects.length > 30 ? 0.18 : 0.3,
        });
      });
      const summaries = series.names.map((_, i) => {
        const color = seriesColor(palette, i);
        const points = cells.flatMap((level, j) => {
          const [y1, median, y2] = level[i]?.quartiles.map(y.at) ?? [];
          return level[i] ? [{ x: places[j] + dodge(i), y1, median, y2 }] : [];
        });
        const spread = { x: "x", y1: "y1", y2: "y2" };
        return [
          hasBars
            ? Plot.ruleX(points, { ...spread, stroke: color, strokeWidth: 1.6 })
            : Plot.areaY(points, { ...spread, fill: color, fillOpacity: 0.2 }),
          Plot.line(points, { x: "x", y: "median", ...lineLook(i, palette) }),
          hasBars ? Plot.dot(points, { x: "x", y: "median", r: 3.4, symbol: symbolOf(i), fill: color }) : null,
        ];
      });
      const bottom = 14 + 2 * LINE_HEIGHT;
      return {
        height: top + HEIGHT + bottom,
        marginTop: top,
        marginRight: right,
        marginBottom: bottom,
        marginLeft: y.margin,
        x: {
          domain: [0, 1],
          inset: INSET,
          ticks: ticks.map((i) => places[i]),
          tickFormat: (_: number, i: number) => shown[ticks[i]],
          label: fitted(capitalized(title), length),
        },
        y: { ...y.scale, labelOffset: y.margin - 3 },
        marks: [
          faint,
          summaries,
          marked?.map((level) => textAt("*", y.margin + INSET + places[level] * length, top, { fontSize: 15 })),
          key.marks,
        ],
      };
    },
  };
}
