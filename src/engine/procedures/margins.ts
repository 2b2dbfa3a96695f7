import { logStates, type Margins } from "../distributions/cross-table";
import { NoAnswer } from "../errors";
import { orderOf } from "../math/order";
import { startsOf } from "../math/labels";

/** The sizes of a variable's tie groups, and the group of each value. */
function levelsOf(values: Float64Array): { sizes: Float64Array; levels: Int32Array } {
  const order = orderOf(values);
  const [sizes, levels] = [new Float64Array(values.length), new Int32Array(values.length)];
  let last = -1;
  for (let i = 0, value = NaN; i < order.length; value = values[order[i++]]) {
    if (values[order[i]] !== value) last++;
    sizes[last]++;
    levels[order[i]] = last;
  }
  return { sizes: sizes.subarray(0, last + 1), levels };
}

/**
 * Paired values as a cross table: its margins, and the row of each pair, column by column. The rows are the coarser.
 */
export function crossTabulate(x: Float64Array, y: Float64Array): { margins: Margins; labels: Int32Array } {
  if (x.length < 2) throw new NoAnswer("A correlation needs at least two complete pairs.");
  const both = [levelsOf(x), levelsOf(y)];
  const constant = both.findIndex(({ sizes }) => sizes.length === 1);
  if (constant >= 0) {
    throw new NoAnswer(
      `All values of ${"xy"[constant]} are the same, so there is no correlation. Both measures must vary.`,
    );
  }
  const margins = marginsOf(both[0].sizes, both[1].sizes);
  const [row, column] = margins.rows === both[0].sizes ? both : both.reverse();
  const next = startsOf(margins.columns);
  const labels = new Int32Array(x.length);
  for (let i = 0; i < labels.length; i++) labels[next[column.levels[i]]++] = row.levels[i];
  return { margins, labels };
}

/** Two levels come before all else, since their distribution is U's. */
const finenessOf = (sizes: Float64Array): number => (sizes.length <= 2 ? sizes.length - 3 : logStates(sizes));

/** Puts the coarser variable in the rows, by a rule that gives the same table when the two are swapped. */
export function marginsOf(one: Float64Array, other: Float64Array): Margins {
  const first = one.findIndex((size, i) => size !== other[i]);
  const isFiner = first >= 0 && (finenessOf(one) - finenessOf(other) || one[first] - other[first]) > 0;
  return isFiner ? { rows: other, columns: one } : { rows: one, columns: other };
}

/** The number of pairs of values from different groups. */
export function untiedPairs(sizes: Float64Array): number {
  let pairs = 0;
  for (let group = 0, passed = 0; group < sizes.length; passed += sizes[group++]) pairs += passed * sizes[group];
  return pairs;
}
