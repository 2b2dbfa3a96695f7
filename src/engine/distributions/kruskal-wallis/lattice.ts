import { accumulate, sum } from "../../math/sums";
import { scoresByPosition, spreadOf, type Layout } from "./layout";

// The whole distribution, value by value. For each count of values in every group so far, a dense box holds the ways to
// each combination of score sums. The first group has no axis, since the others fix its sum. Groups of one size may
// trade places, so they are kept in falling order of their counts, which spares most boxes.

/** The most cells that two layers of boxes may have. */
const MOST_CELLS = 3e7;
const MOST_BOXES = 5e4;
const MOST_WORK = 5e9;
const CELL_WORK = 2;
const ROW_WORK = 25;
const BOX_WORK = 4000;

interface Box {
  counts: number[];
  /** For each group, the least sum and the number of sums. The last group's run along a row. */
  least: number[];
  widths: number[];
  /** How far the sums together lie above their least. */
  slack: number;
  start: number;
  cells: number;
}

const product = (factors: number[]): number => factors.reduce((a, b) => a * b, 1);

/** The largest group goes without an axis, and the next largest has the longest rows. */
const axisOrder = (sizes: number[]): number[] => [sizes[sizes.length - 1], ...sizes.slice(0, -1)];

/** The sum of the lowest 0, 1, 2 … scores. */
const lowestSums = (layout: Layout): Float64Array => accumulate(Float64Array.from([0, ...scoresByPosition(layout)]));

/** The number of sums that `count` of the lowest `dealt` values span. */
const widthOf = (below: Float64Array, count: number, dealt: number): number =>
  below[dealt] - below[dealt - count] - below[count] + 1;

/** The boxes after each number of values, laid end to end within that layer. */
function layersOf(sizes: number[], below: Float64Array): Box[][] {
  const layers = Array.from(below, (): Box[] => []);
  const vectors = sizes.reduce<number[][]>(
    (heads, size) =>
      heads.flatMap((head) => {
        const most = Math.min(size, ...head.filter((_, earlier) => sizes[earlier] === size));
        return Array.from({ length: most + 1 }, (_, count) => [...head, count]);
      }),
    [[]],
  );
  for (const counts of vectors) {
    const dealt = sum(counts);
    const least = counts.map((count) => below[count]);
    const widths = counts.map((count) => widthOf(below, count, dealt));
    const [start, cells] = [cellsOf(layers[dealt]), product(widths.slice(1))];
    layers[dealt].push({ counts, least, widths, slack: below[dealt] - sum(least), start, cells });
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
  // Among groups of one size, the counts are a multiset.
  const alikeBefore = (group: number): number => group - sizes.indexOf(sizes[group]);
  const boxes = product(sizes.map((size, group) => (size + 1 + alikeBefore(group)) / (1 + alikeBefore(group))));
  // Laying out the boxes is itself some work, so a low guess comes first.
  const smallBox = product(sizes.slice(0, -1).map((size) => (size * scores[scores.length - 1]) / 8));
  const lowGuess = sizes.length * boxes * (BOX_WORK + smallBox);
  if (boxes > MOST_BOXES || lowGuess > Math.min(rival, MOST_WORK)) return Infinity;
  const below = lowestSums(layout);
  const lastBox = product(sizes.slice(0, -1).map((size) => widthOf(below, size, below.length - 1)));
  if (2 * lastBox > MOST_CELLS) return Infinity;
  const layers = layersOf(axisOrder(sizes), below);
  if (layers.some((layer) => 2 * cellsOf(layer) > MOST_CELLS)) return Infinity;
  const work = ({ cells, widths }: Box): number =>
    BOX_WORK + cells * (CELL_WORK + ROW_WORK / widths[widths.length - 1]);
  return sizes.length * sum(layers.flat().map(work));
}

/**
 * Adds a box of the old layer into one of the new. A cell has an index for each group, and moves to `corner` plus the
 * indices times their `steps`. The first group's index is what the others leave, and a cell where that cannot be is empty.
 */
function addBox(from: Float64Array, source: Box, to: Float64Array, corner: number, steps: number[]): void {
  const widths = Int32Array.from(source.widths);
  const strides = Int32Array.from(steps, (step) => step - steps[0]);
  const last = widths.length - 1;
  const index = new Int32Array(last);
  let at = (corner + source.slack * steps[0]) | 0;
  for (
    let row = source.start | 0, end = (row + source.cells) | 0, slack = source.slack | 0;
    row < end;
    row += widths[last]
  ) {
    const first = Math.max(0, slack - widths[0] + 1);
    const stride = strides[last];
    addRow(from, row + first, row + Math.min(widths[last], slack + 1), to, at + first * stride, stride);
    for (let group = last - 1; group > 0; group--) {
      at += strides[group];
      slack--;
      if (++index[group] < widths[group]) break;
      at -= strides[group] * index[group];
      slack += index[group];
      index[group] = 0;
    }
  }
}

function addRow(from: Float64Array, start: number, end: number, to: Float64Array, place: number, stride: number): void {
  for (let i = start | 0, at = place | 0; i < end; i = (i + 1) | 0, at = (at + stride) | 0) to[at] += from[i];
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
      sizes.forEach((size, group) => {
        // The first of the groups that are alike so far trades places with the one that takes the value.
        const taker = sizes.findIndex((other, g) => other === size && source.counts[g] === source.counts[group]);
        const target = targets.get(source.counts.map((count, g) => (g === taker ? count + 1 : count)).join());
        if (!target) return;
        const strideOf = (g: number): number => (g === 0 ? 0 : product(target.widths.slice(g + 1)));
        const shift = strideOf(taker) * (score + source.least[taker] - target.least[taker]);
        const steps = sizes.map((_, g) => strideOf(g === group ? taker : g === taker ? group : g));
        addBox(from, source, to, target.start + shift, steps);
      });
    }
    [from, to] = [to, from];
    progress?.((dealt / layers.length) ** 3);
  }
  return waysBySpread(layout, sizes, layers[layers.length - 1][0], from);
}

function waysBySpread(layout: Layout, sizes: number[], box: Box, cells: Float64Array): Map<number, number> {
  const { least, widths } = box;
  // Times this, a spread is a whole number, which is quicker to look up and the same in any order of the groups.
  const multiple = product([...new Set(sizes)]);
  const parts = sizes.map((size, group) =>
    Float64Array.from({ length: widths[group] }, (_, i) =>
      Math.round(multiple * spreadOf(layout, size, least[group] + i)),
    ),
  );
  const places = new Map<number, number>();
  const ways: number[] = [];
  for (let cell = 0; cell < box.cells; cell++) {
    if (cells[cell] === 0) continue;
    let [whole, slack] = [0, box.slack];
    for (let group = widths.length - 1, rest = cell; group > 0; rest = (rest / widths[group--]) | 0) {
      whole += parts[group][rest % widths[group]];
      slack -= rest % widths[group];
    }
    whole += parts[0][slack];
    const place = places.get(whole);
    if (place === undefined) places.set(whole, ways.push(cells[cell]) - 1);
    else ways[place] += cells[cell];
  }
  return new Map(Array.from(places, ([whole, place]) => [whole / multiple, ways[place]]));
}
