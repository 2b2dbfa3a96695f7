import { accumulate, sum } from "../../math/sums";
import { scoresByPosition, spreadOf, type Layout } from "./layout";

// The whole distribution, value by value. For each count of values in every group so far, a dense box holds the ways to
// each combination of score sums. The first group has no axis, since the others fix its sum.

/** The most cells that two layers of boxes may have. */
const MOST_CELLS = 3e7;
const MOST_BOXES = 5e4;
const MOST_WORK = 5e9;
const CELL_WORK = 2;
const ROW_WORK = 25;
const BOX_WORK = 4000;

interface Box {
  counts: number[];
  /** For each axis, the least sum and the number of sums. The last axis runs along a row. */
  least: number[];
  widths: number[];
  start: number;
  cells: number;
}

const product = (factors: number[]): number => factors.reduce((a, b) => a * b, 1);

/** The largest group goes without an axis, and the next largest has the longest rows. */
const axisOrder = (sizes: number[]): number[] => [sizes[sizes.length - 1], ...sizes.slice(0, -1)];

/** The sum of the lowest 0, 1, 2 … scores. */
const lowestSums = (layout: Layout): Float64Array => accumulate(Float64Array.from([0, ...scoresByPosition(layout)]));

/** The boxes after each number of values, laid end to end within that layer. */
function layersOf(sizes: number[], below: Float64Array): Box[][] {
  const layers = Array.from(below, (): Box[] => []);
  const vectors = sizes.reduce<number[][]>(
    (heads, size) => heads.flatMap((head) => Array.from({ length: size + 1 }, (_, count) => [...head, count])),
    [[]],
  );
  for (const counts of vectors) {
    const dealt = sum(counts);
    const least = counts.slice(1).map((count) => below[count]);
    const widths = counts.slice(1).map((count) => below[dealt] - below[dealt - count] - below[count] + 1);
    layers[dealt].push({ counts, least, widths, start: cellsOf(layers[dealt]), cells: product(widths) });
  }
  return layers;
}

function cellsOf(layer: Box[]): number {
  const last = layer[layer.length - 1];
  return last ? last.start + last.cells : 0;
}

/** The estimated work; Infinity where memory would not do, or where it is plainly more than `rival`. */
export function latticeWork(layout: Layout, rival = Infinity): number {
  const { sizes, scores } = layout;
  const boxes = product(sizes.map((size) => size + 1));
  // Laying out the boxes is itself some work, so a low guess comes first.
  const smallBox = product(sizes.slice(0, -1).map((size) => (size * scores[scores.length - 1]) / 8));
  const lowGuess = sizes.length * boxes * (BOX_WORK + smallBox);
  if (boxes > MOST_BOXES || lowGuess > Math.min(rival, MOST_WORK)) return Infinity;
  const layers = layersOf(axisOrder(sizes), lowestSums(layout));
  if (layers.some((layer) => 2 * cellsOf(layer) > MOST_CELLS)) return Infinity;
  const work = ({ cells, widths }: Box): number =>
    BOX_WORK + cells * (CELL_WORK + ROW_WORK / widths[widths.length - 1]);
  return sizes.length * sum(layers.flat().map(work));
}

/** Adds a box of the old layer into one of the new, where `corner` is the place of its first cell. */
function addBox(from: Float64Array, source: Box, to: Float64Array, target: Box, corner: number): void {
  const widths = Int32Array.from(source.widths);
  const strides = widths.map((_, axis) => product(target.widths.slice(axis + 1)));
  const last = widths.length - 1;
  const index = new Int32Array(last);
  for (let row = source.start | 0, at = corner | 0, end = (row + source.cells) | 0; row < end; row += widths[last]) {
    addRow(from, row, to, at, widths[last]);
    for (let axis = last - 1; axis >= 0; axis--) {
      at += strides[axis];
      if (++index[axis] < widths[axis]) break;
      at -= strides[axis] * index[axis];
      index[axis] = 0;
    }
  }
}

function addRow(from: Float64Array, row: number, to: Float64Array, at: number, length: number): void {
  for (let i = 0; i < length; i++) to[at + i] += from[row + i];
}

/** The number of ways to each spread. */
export function countLattice(layout: Layout, progress?: (share: number) => void): Map<number, number> {
  const sizes = axisOrder(layout.sizes);
  const below = lowestSums(layout);
  const layers = layersOf(sizes, below);
  const room = layers.reduce((most, layer) => Math.max(most, cellsOf(layer)), 0);
  let [from, to] = [new Float64Array(room).fill(1, 0, 1), new Float64Array(room)];
  for (let dealt = 1; dealt < layers.length; dealt++) {
    const targets = new Map(layers[dealt].map((box) => [box.counts.join(), box]));
    const score = below[dealt] - below[dealt - 1];
    to.fill(0, 0, cellsOf(layers[dealt]));
    for (const source of layers[dealt - 1]) {
      sizes.forEach((_, group) => {
        const target = targets.get(source.counts.map((count, g) => (g === group ? count + 1 : count)).join());
        if (!target) return;
        const shift = (axis: number): number =>
          source.least[axis] - target.least[axis] + (axis + 1 === group ? score : 0);
        const corner = target.widths.reduce((place, width, axis) => place * width + shift(axis), 0);
        addBox(from, source, to, target, target.start + corner);
      });
    }
    [from, to] = [to, from];
    progress?.((dealt / layers.length) ** 3);
  }
  const [{ least, widths, cells }] = layers[layers.length - 1];
  const ways = new Map<number, number>();
  for (let cell = 0; cell < cells; cell++) {
    if (from[cell] === 0) continue;
    let [spread, left] = [0, below[below.length - 1]];
    for (let axis = widths.length - 1, rest = cell; axis >= 0; rest = Math.floor(rest / widths[axis--])) {
      const scoreSum = least[axis] + (rest % widths[axis]);
      spread += spreadOf(layout, sizes[axis + 1], scoreSum);
      left -= scoreSum;
    }
    spread += spreadOf(layout, sizes[0], left);
    ways.set(spread, (ways.get(spread) ?? 0) + from[cell]);
  }
  return ways;
}
