import type { GroupedDotsData } from "../../../analyses/charts/chart-data";
import { isSignificant } from "../../../analyses/p-value";
import { plain } from "../../../analyses/write-up/rich-text";
import { pClause, type Style } from "../../../analyses/write-up/style";
import { capitalized } from "../../../data/wording";
import type { Chart } from "../chart";
import { INSET, uprightAxis } from "../layout/frame";
import { groupLabels, SLANT } from "../layout/group-labels";
import { legend } from "../layout/legend";
import { marksAbove } from "../layout/marks-above";
import type { Marking } from "../layout/significance";
import { swarms } from "../layout/swarm";
import { fitted, LINE_HEIGHT } from "../layout/text";
import { chooseLog } from "../layout/value-axis";
import { seriesColor } from "../palette";
import { type Drawing, sentences } from "./common";
import { filledCells, levelText, measureTitle, pName, sizesText, symbolOf } from "./crossed";
import { describeDots, describeStandIns, quartileBars, valueDots } from "./dot-columns";

const HEIGHT = 200;
const RIGHT = 10;
/** Between levels, as a share of one column of dots. */
const GAP = 0.7;
/** For a bracket's p, beside that of the next level. */
const LABEL_ROOM = 56;
const MOST_BRACKETS_A_LEVEL = 4;
/** Past this many levels, a p over each would not fit. */
const MOST_ALL_MARKED = 6;

/** A place is a level's, times the number of series, plus a series'. */
function markingOf(data: GroupedDotsData, style: Style): Marking {
  const { brackets, series, along, alpha } = data;
  const count = series.names.length;
  const isEach = count === 2 && along.names.length <= MOST_ALL_MARKED;
  const shown = brackets.filter(({ logP }) => isEach || isSignificant(Math.exp(logP), alpha));
  if (along.names.some((_, level) => shown.filter((bracket) => bracket.level === level).length > MOST_BRACKETS_A_LEVEL))
    return { brackets: [], description: "Too many pairs differ to mark them." };
  return {
    brackets: shown.map(({ level, first, second, logP }) => ({
      first: level * count + first,
      second: level * count + second,
      label: plain(pClause(style, logP, alpha)),
    })),
    description:
      shown.length === 0
        ? ""
        : isEach
          ? `Brackets give the ${pName(data, style)} at each level.`
          : `Brackets mark the pairs with ${levelText(data, style)}.`,
  };
}

/** A cluster of dots for each level of one factor, with a column in it for each level of the other. */
export function groupedDotsChart(data: GroupedDotsData, { style, isLog: wanted }: Drawing): Chart {
  const { measure, series, along, cells } = data;
  const [count, levels, filled] = [series.names.length, along.names.length, filledCells(data)];
  const axis = { measure, values: filled.flatMap(({ dots, quartiles }) => [...dots, ...quartiles]) };
  const isLog = chooseLog(axis, wanted);
  const marking = markingOf(data, style);
  const most = Math.max(...filled.map(({ dots }) => dots.length));
  const shift = (place: number): number => (place - (count - 1) / 2) / (count + GAP);
  return {
    title: `${measureTitle(data)} by ${series.name} and ${along.name}`,
    description: sentences(
      describeDots(most, Math.max(...filled.map((cell) => cell.count))),
      `Bars show the median and the interquartile range, with ${sizesText(data)}.`,
      describeStandIns(measure),
      marking.description,
    ),
    isLog,
    leastWidth:
      60 +
      levels * Math.max(13 * (count + GAP), marking.brackets.length > 0 && levels <= MOST_ALL_MARKED ? LABEL_ROOM : 0),
    paperWidth: Math.min(640, Math.max(280, 80 + 32 * levels * (count + GAP))),
    options(palette, width) {
      const y = uprightAxis({ ...axis, isLog }, HEIGHT);
      const names = along.names.map((name) => ({ name, size: "" }));
      const clusterAfter = (left: number): number => (width - RIGHT - left) / levels;
      const under = groupLabels(names, clusterAfter(y.margin));
      const left = Math.max(y.margin, under.overhang - clusterAfter(under.overhang) / 2);
      const [cluster, band] = [clusterAfter(left), clusterAfter(left) / (count + GAP)];
      const xOf = (place: number): number => Math.floor(place / count) + shift(place % count);
      const look = (place: number) => ({ symbol: symbolOf(place % count), fill: seriesColor(palette, place % count) });
      const key = legend(
        series.names.map((name, i) => ({ name, look: { ...look(i), r: 4 } })),
        "square",
        width,
      );
      const [above, significance] = marksAbove(
        marking,
        (place) => left + (xOf(place) + 0.5) * cluster,
        band,
        width,
        key.height,
      );

      const r = Math.max(1.3, Math.min(most > 30 ? 2 : 2.8, band / 7));
      const columns = cells.flat().map((cell) => cell?.dots ?? []);
      const heights = columns.map((values) => values.map((value) => y.at(value) * (HEIGHT - 2 * INSET)));
      const offsets = swarms(heights, 2 * r + 0.6, Math.min(0.36 * band, 40));
      const marks = cells.flat().map((cell, place) => {
        if (!cell) return null;
        const points = cell.dots.map((value, i) => ({
          x: xOf(place) + offsets[place][i] / cluster,
          y: y.at(value),
          value,
        }));
        return [
          valueDots(points, measure, { r, ...look(place) }, palette),
          quartileBars(xOf(place), cell.quartiles.map(y.at), Math.min(0.4 * band, 20) / cluster),
        ];
      });
      const bottom = 14 + under.height + LINE_HEIGHT;
      return {
        height: above + HEIGHT + bottom,
        marginTop: above,
        marginRight: RIGHT,
        marginBottom: bottom,
        marginLeft: left,
        x: {
          domain: [-0.5, levels - 0.5],
          ticks: [...along.names.keys()],
          tickFormat: (i: number) => under.labels[i],
          tickRotate: under.isSlanted ? -SLANT : 0,
          label: fitted(capitalized(along.name), width - left - RIGHT),
        },
        y: { ...y.scale, labelOffset: y.margin - 3 },
        marks: [marks, significance, key.marks],
      };
    },
  };
}
