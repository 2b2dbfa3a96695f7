/** Below this, clearing the counts of 65,536 digits costs more than comparisons do. */
const SHORTEST_FOR_RADIX = 2000;

/**
 * The positions of the values from the least up, by a radix sort of their bits, which is quicker than any sort with
 * comparisons. It assumes little-endian doubles, as in every browser.
 */
export function orderOf(values: Float64Array): Int32Array {
  const { length } = values;
  if (length < SHORTEST_FOR_RADIX) return Int32Array.from([...values.keys()].sort((a, b) => values[a] - values[b]));
  const digits = new Uint16Array(values.buffer, values.byteOffset, 4 * length);
  let [order, next] = [new Int32Array(length), new Int32Array(length)];
  for (let i = 0; i < length; i++) order[i] = i;
  const starts = new Int32Array(2 ** 16 + 1);
  for (let place = 0; place < 4; place++) {
    starts.fill(0);
    for (let i = 0; i < length; i++) starts[digits[4 * i + place] + 1]++;
    for (let digit = 1; digit < starts.length; digit++) starts[digit] += starts[digit - 1];
    for (let i = 0; i < length; i++) next[starts[digits[4 * order[i] + place]]++] = order[i];
    [order, next] = [next, order];
  }
  // The sign bit has put the negative values last, and by their size.
  const positives = starts[2 ** 15 - 1];
  next.set(order.subarray(positives).reverse());
  next.set(order.subarray(0, positives), length - positives);
  return next;
}
