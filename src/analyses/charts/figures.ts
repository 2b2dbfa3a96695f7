import type { Measure } from "../../data/dataset";
import { settleSizes, subtract } from "../../engine/procedures/differences";
import { medianOf } from "../../engine/procedures/describe";
import { sorted } from "../../engine/procedures/ranking";
import type { ChartData, Compared, DotsData, NamedOutline, RatingsData, ScatterData, SequenceData } from "./chart-data";
import { outline, spots, thinSubjects, trace } from "./plot-data";

export interface FigureInput extends Compared {
  names: string[];
  /** Without missing values, and aligned by subject where the design matches them. */
  columns: Float64Array[];
  columnMeasures?: Measure[];
  isYesOrNo?: boolean;
  /** Where a sequence is split. */
  cut?: number;
}

/** More shades than this cannot be told apart. */
const MOST_LEVELS = 11;
const MOST_CURVES = 6;

const compared = ({ measure, factor, brackets, isAdjusted, alpha, reference }: FigureInput): Compared => ({
  measure,
  factor,
  brackets,
  isAdjusted,
  alpha,
  reference,
});

const samplesOf = ({ names, columns, measure }: FigureInput): NamedOutline[] =>
  columns.map((column, i) => ({ ...outline(sorted(column), measure), name: names[i] }));

/** Each column's count at each level. Undefined unless every value is one of a few levels, which averages are not. */
export function levelCounts(
  columns: Float64Array[],
  measure: Measure,
): { levels: string[]; counts: number[][] } | undefined {
  if (!columns.every((column) => column.every(Number.isInteger))) return undefined;
  const extreme = (pick: (a: number, b: number) => number, start: number): number =>
    columns.reduce((found, column) => column.reduce((a, b) => pick(a, b), found), start);
  const [low, high] = measure.levels
    ? [1, measure.levels.length]
    : [extreme(Math.min, Infinity), extreme(Math.max, -Infinity)];
  if (high - low >= MOST_LEVELS) return undefined;

  const levels = measure.levels ?? Array.from({ length: high - low + 1 }, (_, i) => String(low + i));
  const counts = columns.map((column) => {
    const tally = levels.map(() => 0);
    for (const value of column) tally[value - low]++;
    return tally;
  });
  return { levels, counts };
}

function ratings(input: FigureInput): RatingsData | undefined {
  const { measure, names, columns, isYesOrNo } = input;
  const found = measure.isRating || isYesOrNo ? levelCounts(columns, measure) : undefined;
  if (!found) return undefined;
  const samples = found.counts.map((counts, i) => ({ name: names[i], counts }));
  return { ...compared(input), kind: "ratings", levels: found.levels, samples, isYesOrNo };
}

/** The value tested is marked on the dots only where `look` gives it, since a difference has no place on their axis. */
export const dotsOrRatings = (
  input: FigureInput,
  look: Pick<DotsData, "title" | "subjects" | "reference">,
): ChartData =>
  ratings(input) ?? { ...compared(input), kind: "dots", samples: samplesOf(input), reference: undefined, ...look };

export const subjectBySubject = (input: FigureInput): ChartData =>
  dotsOrRatings(input, { title: "Subject by subject", subjects: thinSubjects(input.columns) });

/** `isPaired` where the two columns measure the same thing. */
export function scatter({ names, columns, measure, columnMeasures }: FigureInput, isPaired: boolean): ScatterData {
  const measures = names.map((name, i) => {
    const ofColumn = (isPaired ? undefined : columnMeasures?.[i]) ?? measure;
    return { ...ofColumn, name: ofColumn === measure ? name : (ofColumn.name ?? name) };
  });
  return { kind: "scatter", measures, spots: spots(columns[0], columns[1]), count: columns[0].length, isPaired };
}

export function inOrder(input: FigureInput): SequenceData {
  const { columns, measure } = input;
  const cut = input.cut ?? (measure.levels?.length === 2 ? 1.5 : medianOf(sorted(columns[0])));
  return { kind: "sequence", measure, trace: trace(columns[0], cut), cut };
}

export function pairDifferences({ names, columns: [x, y], measure, alpha, reference = 0 }: FigureInput): DotsData {
  return {
    kind: "dots",
    title: "Differences within pairs",
    measure: { name: "Difference", unit: measure.unit, numberFormat: measure.numberFormat },
    isDifference: true,
    samples: [{ ...outline(sorted(settleSizes(subtract(x, y, 0)).values)), name: names.join(" − ") }],
    brackets: [],
    isAdjusted: false,
    alpha,
    reference,
  };
}

/** Nothing where there are too many curves to tell apart. */
export const cumulative = (input: FigureInput, reference?: number): ChartData[] =>
  input.columns.length > MOST_CURVES
    ? []
    : [{ kind: "cumulative", measure: input.measure, samples: samplesOf(input), reference }];
