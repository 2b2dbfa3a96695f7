import { logFisherUpper } from "../math/fisher";
import { sum } from "../math/sums";

// The ANOVA-type statistic on relative effects: Brunner, Dette and Munk (1997) for independent values, and Brunner,
// Munzel and Puri (1999) for repeated ones, some of which may be missing.

/** Each cell of the design must have two values or more, and a subject at most one in it. */
export interface TwoWayLayout {
  /** With their ties settled, and the same in rising order. */
  values: Float64Array;
  sorted: Float64Array;
  /** Each value's cell: its level of the first factor times the number of the second's, plus its level of the second. */
  cells: Int32Array;
  levelCounts: [number, number];
  /** Whether subjects recur across each factor. */
  areWithin: [boolean, boolean];
  subjects?: Subjects;
}

/** Each subject's values as a chain: the place of its last, and for each value that of the one before, or −1. */
export interface Subjects {
  lasts: Int32Array;
  previous: Int32Array;
}

/** From each value's subject, numbered from 0. */
export function chainSubjects(subjects: Int32Array): Subjects {
  const lasts = new Int32Array(1 + subjects.reduce((a, b) => Math.max(a, b), 0)).fill(-1);
  const previous = new Int32Array(subjects.length);
  for (let i = 0; i < subjects.length; i++) {
    previous[i] = lasts[subjects[i]];
    lasts[subjects[i]] = i;
  }
  return { lasts: lasts.filter((place) => place >= 0), previous };
}

export interface AnovaType {
  statistic: number;
  df1: number;
  df2: number;
  logP: number;
}

/** A variance below this share of the cells' own is rounding. */
const NO_VARIANCE = 1e-11;

/** Each value's place in the mean of the cells' distributions, with `weights` for a value of each cell. */
function scoresOf({ values, sorted, cells }: TwoWayLayout, weights: Float64Array): Float64Array {
  const places = new Int32Array(values.length);
  const masses = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) {
    let low = 0;
    for (let high = values.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (sorted[middle] < values[i]) low = middle + 1;
      else high = middle;
    }
    masses[(places[i] = low)] += weights[cells[i]];
  }
  let below = 0;
  const middles = masses.map((mass) => (below += mass) - mass / 2);
  return values.map((_, i) => middles[places[i]]);
}

/** The covariances of the cells' means, row by row, from the scores less those means. */
function covariancesOf(
  residuals: Float64Array,
  cells: Int32Array,
  sizes: Float64Array,
  previous: Int32Array,
): Float64Array {
  const count = sizes.length;
  const [products, shared] = [new Float64Array(count * count), new Int32Array(count * count)];
  for (let i = 0; i < previous.length; i++) {
    for (let j = previous[i]; j >= 0; j = previous[j]) {
      const at = cells[i] * count + cells[j];
      products[at] += residuals[i] * residuals[j];
      shared[at]++;
    }
  }
  const covariances = products.map((product, at) => {
    const [row, column] = [Math.floor(at / count), at % count];
    const both = shared[at] + shared[column * count + row];
    return both && (product + products[column * count + row]) / ((sizes[row] - 1) * (sizes[column] - 1) + both - 1);
  });
  cells.forEach(
    (cell, i) => (covariances[cell * (count + 1)] += residuals[i] ** 2 / (sizes[cell] * (sizes[cell] - 1))),
  );
  return covariances;
}

/** Projects a figure for each cell, in place. Each factor is centred if it is part of the effect, and else averaged over. */
function project(figures: Float64Array, [rows, columns]: [number, number], isInEffect: boolean[]): Float64Array {
  [
    [rows, columns, columns, 1],
    [columns, 1, rows, columns],
  ].forEach(([length, stride, lines, gap], factor) => {
    for (let line = 0; line < lines; line++) {
      const end = line * gap + length * stride;
      let mean = 0;
      for (let at = line * gap; at < end; at += stride) mean += figures[at] / length;
      for (let at = line * gap; at < end; at += stride) figures[at] = isInEffect[factor] ? figures[at] - mean : mean;
    }
  });
  return figures;
}

/** Satterthwaite's degrees of freedom for a sum of independent variances, each estimated from `sizes` subjects. */
const satterthwaite = (variances: Float64Array, sizes: Float64Array): number =>
  sum(variances) ** 2 / sum(variances.map((variance, i) => variance ** 2 / (sizes[i] - 1)));

/** The first factor's effect, the second's, and their interaction. One is undefined where its ranks do not vary. */
export function twoWayEffects(layout: TwoWayLayout): (AnovaType | undefined)[] {
  const { cells, levelCounts, areWithin } = layout;
  const count = levelCounts[0] * levelCounts[1];
  const isRepeated = areWithin.includes(true);
  const [sizes, means, firsts] = [0, 1, 2].map(() => new Float64Array(count));
  for (const cell of cells) sizes[cell]++;
  // Pseudo-ranks weigh the cells alike, and midranks the values.
  const scores = scoresOf(
    layout,
    sizes.map((size) => (isRepeated ? 1 : 1 / size)),
  );
  // Measured from one of its own scores, a constant cell has residuals of exactly 0.
  cells.forEach((cell, i) => (firsts[cell] = scores[i]));
  cells.forEach((cell, i) => (means[cell] += (scores[i] - firsts[cell]) / sizes[cell]));
  const residuals = scores.map((score, i) => score - firsts[cells[i]] - means[cells[i]]);
  firsts.forEach((first, cell) => (means[cell] += first));
  const { lasts, previous } = isRepeated ? layout.subjects! : chainSubjects(new Int32Array(0));
  const covariances = covariancesOf(residuals, cells, sizes, previous);
  const cellVariances = sizes.map((_, cell) => covariances[cell * (count + 1)]);

  // The groups of subjects are the levels of the factor that is between them, if there is one.
  const between = areWithin.indexOf(false);
  const groupOf = (cell: number): number => [Math.floor(cell / levelCounts[1]), cell % levelCounts[1]][between] ?? 0;
  const [groupSizes, groupVariances] = [0, 1].map(() => new Float64Array(levelCounts[between] ?? 1));
  for (const last of lasts) groupSizes[groupOf(cells[last])]++;
  for (let cell = 0; cell < count; cell++)
    groupVariances[groupOf(cell)] += sum(covariances.subarray(cell * count, (cell + 1) * count));

  return [
    [true, false],
    [false, true],
    [true, true],
  ].map((isInEffect, effect) => {
    const projected = covariances.slice();
    for (let row = 0; row < count; row++)
      project(projected.subarray(row * count, (row + 1) * count), levelCounts, isInEffect);
    let [trace, traceOfSquare] = [0, 0];
    for (let row = 0; row < count; row++) {
      trace += projected[row * (count + 1)];
      for (let column = 0; column < count; column++)
        traceOfSquare += projected[row * count + column] * projected[column * count + row];
    }
    if (!(trace > NO_VARIANCE * sum(cellVariances))) return undefined;
    const statistic = sum(project(means.slice(), levelCounts, isInEffect).map((mean) => mean * mean)) / trace;
    const df1 = Number((trace ** 2 / traceOfSquare).toPrecision(13));
    const df2 = !isRepeated
      ? satterthwaite(cellVariances, sizes)
      : effect === between
        ? satterthwaite(groupVariances, groupSizes)
        : df1 * (lasts.length - groupSizes.length);
    return { statistic, df1, df2, logP: logFisherUpper(statistic, df1, df2) };
  });
}
