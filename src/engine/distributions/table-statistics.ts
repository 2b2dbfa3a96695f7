import { sum } from "../math/sums";
import { centredRanks } from "../math/labels";
import type { Margins } from "./cross-table";
import { placementSpread, studentize } from "./placements";

// The tests' statistics as functions of a cross table, whose cells are listed row by row.

export interface TableStatistic {
  name: string;
  measure(cells: Int32Array): number;
  /** The size of its null values, by which to carry a value over to a table whose levels were pooled. */
  scale: number;
  /** The work of `measure` for each cell. */
  cellWork: number;
}

/** Of the centred ranks of values with these ties. */
export const sumOfSquares = (sizes: Float64Array): number =>
  sum(centredRanks(sizes).map((rank, i) => sizes[i] * rank * rank));

function rowSum(cells: Int32Array, row: number, scores: Float64Array): number {
  let total = 0;
  for (let column = 0, at = row * scores.length; column < scores.length; column++)
    total += cells[at++] * scores[column];
  return total;
}

/** Kruskal and Wallis's Σ D²/size, where each row is a group. */
export function spreadOfTable({ rows, columns }: Margins): TableStatistic {
  const scores = centredRanks(columns);
  function measure(cells: Int32Array): number {
    let spread = 0;
    for (let row = 0; row < rows.length; row++) {
      const deviation = rowSum(cells, row, scores);
      spread += (deviation * deviation) / rows[row];
    }
    return spread;
  }
  return { name: "H", measure, scale: sumOfSquares(columns), cellWork: 2 };
}

/** Spearman's sum of products of centred ranks. */
export function rankProductOfTable({ rows, columns }: Margins): TableStatistic {
  const [ofRow, ofColumn] = [rows, columns].map(centredRanks);
  function measure(cells: Int32Array): number {
    let total = 0;
    for (let row = 0; row < rows.length; row++) total += ofRow[row] * rowSum(cells, row, ofColumn);
    return total;
  }
  return { name: "rank product", measure, scale: Math.sqrt(sumOfSquares(rows) * sumOfSquares(columns)), cellWork: 2 };
}

/** Kendall's S, which has this null variance. */
export function concordanceOfTable({ rows, columns }: Margins, variance: number): TableStatistic {
  // Each column's count in the rows so far.
  const earlier = new Float64Array(columns.length);
  function measure(cells: Int32Array): number {
    earlier.fill(0);
    let s = 0;
    for (let row = 0, at = 0, passed = 0; row < rows.length; passed += rows[row++]) {
      for (let column = 0, lower = 0; column < columns.length; column++, at++) {
        s += cells[at] * (2 * lower + earlier[column] - passed);
        lower += earlier[column];
        earlier[column] += cells[at];
      }
    }
    return s;
  }
  return { name: "S", measure, scale: Math.sqrt(variance), cellWork: 3 };
}

/** Brunner and Munzel's W, where the rows are y and x. */
export function studentizedOfTable({ rows: [m, n], columns }: Margins): TableStatistic {
  const scores = centredRanks(columns);
  const [ys, xs] = [0, 1].map(() => new Float64Array(columns.length));
  function measure(cells: Int32Array): number {
    for (let column = 0; column < columns.length; column++) xs[column] = columns[column] - (ys[column] = cells[column]);
    const spread = placementSpread(xs, columns) + placementSpread(ys, columns);
    return studentize(n, m, n * m + rowSum(cells, 1, scores), spread);
  }
  return { name: "W", measure, scale: 1, cellWork: 7 };
}
