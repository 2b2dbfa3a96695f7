import type { Measure } from "../../data/dataset";
import type { LongData } from "../../data/factors";
import { sorted } from "../../engine/procedures/ranking";
import type { CourseData, Crossed, GroupedDotsData } from "./chart-data";
import { outline } from "./plot-data";

// The figures of two factors. The first has a colour for each level, and the second runs along the axis.

/** More columns of dots than this do not fit on a page. */
export const MOST_DOT_CELLS = 40;
const MOST_LINES = 100;

type Marks = Pick<Crossed, "brackets" | "isAdjusted" | "alpha">;
const UNMARKED: Marks = { brackets: [], isAdjusted: false, alpha: 0 };

function crossed({ values, factors }: LongData, measure: Measure, marks: Marks): Crossed {
  const [{ codes: colours, ...series }, { codes: places, ...along }] = factors;
  const gathered = along.names.map(() => series.names.map((): number[] => []));
  values.forEach((value, i) => gathered[places[i]][colours[i]].push(value));
  function cellOf(inCell: number[]): Crossed["cells"][number][number] {
    if (inCell.length === 0) return undefined;
    const { count, dots, quartiles } = outline(sorted(Float64Array.from(inCell)), measure);
    return { count, dots, quartiles };
  }
  return { measure, series, along, cells: gathered.map((level) => level.map(cellOf)), ...marks };
}

export const groupedDots = (data: LongData, measure: Measure, marks = UNMARKED): GroupedDotsData => ({
  ...crossed(data, measure, marks),
  kind: "grouped dots",
});

/** `isWithin` where subjects recur along the axis, and so have lines of their own. */
export function course(data: LongData, measure: Measure, isWithin: boolean, marks = UNMARKED): CourseData {
  const { values, subjects, factors } = data;
  const [series, along] = factors;
  const lines = new Map<number, CourseData["subjects"][number]>();
  for (let i = 0; isWithin && i < values.length; i++) {
    const key = subjects![i] * series.names.length + series.codes[i];
    if (!lines.has(key)) lines.set(key, { series: series.codes[i], values: along.names.map(() => NaN) });
    lines.get(key)!.values[along.codes[i]] = values[i];
  }
  const stride = Math.ceil(lines.size / MOST_LINES);
  const shown = [...lines.values()].sort((a, b) => a.series - b.series).filter((_, i) => i % stride === 0);
  return { ...crossed(data, measure, marks), kind: "course", subjects: shown, subjectCount: lines.size };
}
