import type { Margins } from "../distributions/cross-table";
import { sum } from "../math/sums";

// Many values on many levels make a table too large to draw. Neighbouring levels are then pooled into bands. Once the
// statistic is rescaled, its null distribution has the same mean and variance, and very nearly the same shape.

/** At first the table has about this many cells, and a variable has between these numbers of bands. */
const [CELLS, FEWEST_BANDS, MOST_BANDS] = [72, 6, 24];
/** A tail is resolved while the values that decide it are spread over this many bands or more. */
const BANDS_IN_TAIL = 5;
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

const outsideLargest = (sizes: Float64Array): number => sum(sizes) - sizes.reduce((a, b) => Math.max(a, b));

/** Pools the small levels into about `count` bands, and gives the share of all values that a band holds. */
function pooled(sizes: Float64Array, count: number): { sizes: Float64Array; share: number } {
  if (sizes.length <= count + 1) return { sizes, share: 0 };
  const usual = outsideLargest(sizes) / count;
  const bands = [sizes[0]];
  for (let level = 1; level < sizes.length; level++) {
    // Bands of one width would put the statistic on a lattice.
    const width = usual * (0.8 + 0.4 * ((bands.length * GOLDEN_RATIO) % 1));
    if (bands[bands.length - 1] + sizes[level] <= width) bands[bands.length - 1] += sizes[level];
    else bands.push(sizes[level]);
  }
  return { sizes: Float64Array.from(bands), share: bands.length < sizes.length ? usual / sum(sizes) : 0 };
}

export interface Banding {
  margins: Margins;
  /** The bands are too coarse for a tail below this, which a few values at the very end of the range decide. */
  logSmallestTail: number;
}

/** `fineness` multiplies the number of bands. Rows that are groups are never pooled. */
export function banded({ rows, columns }: Margins, areRowsOrdered: boolean, fineness: number): Banding {
  const [inRows, inColumns] = [rows, columns].map(outsideLargest);
  // The variable with more values outside its largest tie gets more bands, and a sparse one needs few.
  const wanted = (outside: number, most: number): number =>
    Math.max(FEWEST_BANDS, Math.min(most, (MOST_BANDS * outside) / sum(rows)));
  const mostRowBands = Math.max(Math.sqrt(CELLS * Math.sqrt(inRows / inColumns)), CELLS / columns.length);
  const rowBands = areRowsOrdered ? wanted(inRows, mostRowBands) : Infinity;
  const columnBands = wanted(inColumns, CELLS / Math.min(rows.length, rowBands));
  const [ofRows, ofColumns] = [pooled(rows, fineness * rowBands), pooled(columns, fineness * columnBands)];
  return {
    margins: { rows: ofRows.sizes, columns: ofColumns.sizes },
    logSmallestTail: Math.max(
      inColumns * Math.log(BANDS_IN_TAIL * ofRows.share),
      inRows * Math.log(BANDS_IN_TAIL * ofColumns.share),
    ),
  };
}
