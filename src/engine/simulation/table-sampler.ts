import type { Margins } from "../distributions/cross-table";
import { patternKey } from "../distributions/pattern-key";
import type { TableStatistic } from "../distributions/table-statistics";
import { accumulate, sum } from "../math/sums";
import { drawHypergeometric, logFactorialsTo } from "./hypergeometric";
import type { Random } from "./random";
import { extremity, type Sampler, type Walk } from "./sampler";

/** The work of drawing one cell, and of proposing one move. */
export const CELL_DRAW_WORK = 75;
const PROPOSAL_WORK = 130;
/** At the widest reach, a move shifts a cell by up to this many of its standard deviations. */
const [WIDEST_REACH, WIDEST_STEP] = [100, 3];

export const tableKey = ({ rows, columns }: Margins, { name }: TableStatistic): string =>
  `${name} of tables ${patternKey(rows)} by ${patternKey(columns)}`;

const CHOICES = 1024;

/** A list from which to pick a row or a column at random: mostly in proportion to its size. */
function bySize(sizes: Int32Array): Int32Array {
  const total = sum(sizes);
  const ends = accumulate(Float64Array.from(sizes, (size) => (0.9 * size) / total + 0.1 / sizes.length));
  return new Int32Array(CHOICES).map((_, i) => ends.findIndex((end) => end * CHOICES > i + 0.5));
}

/** Random cross tables with these margins (Patefield 1981), at a cost that does not grow with the number of values. */
export function tableSampler(margins: Margins, statistic: TableStatistic): Sampler {
  const [rows, columns] = [margins.rows, margins.columns].map((sizes) => Int32Array.from(sizes));
  const [height, width, total] = [rows.length, columns.length, sum(rows)];
  const { measure } = statistic;
  const logs = logFactorialsTo(total);
  const [drawn, rooms] = [new Int32Array(height * width), new Int32Array(width)];

  function randomize(cells: Int32Array, random: Random): void {
    rooms.set(columns);
    for (let row = 0, at = 0, free = total; row < height - 1; free -= rows[row++]) {
      for (let column = 0, left = rows[row], others = free; column < width; column++, at++) {
        others -= rooms[column];
        cells[at] = drawHypergeometric(rooms[column], others, left, logs, random);
        left -= cells[at];
        rooms[column] -= cells[at];
      }
    }
    cells.set(rooms, (height - 1) * width);
  }

  // Most rectangles have a corner in a large row and column, which can give or take whatever the others need.
  const [rowAt, columnAt] = [rows, columns].map(bySize);

  /** How much to add to the corners a and d of a rectangle, and to take from b and c, which keeps the margins. */
  function stepOf(a: number, b: number, c: number, d: number, spread: number, { random, reach }: Walk): number {
    const choice = random.upTo(WIDEST_REACH);
    // A fresh draw forgets at once, but far into a tail it would seldom stay above the floor.
    if (choice < 0.8 * reach) return drawHypergeometric(a + c, b + d, a + b, logs, random) - a;
    const step = 1 + ((((choice % 1) * WIDEST_STEP * spread * reach) / WIDEST_REACH) | 0);
    if (b < step || c < step) return 0;
    const logRatio =
      logs[a] + logs[b] + logs[c] + logs[d] - (logs[a + step] + logs[b - step] + logs[c - step] + logs[d + step]);
    return logRatio >= 0 || random.upTo(1) < Math.exp(logRatio) ? step : 0;
  }

  function stir(cells: Int32Array, start: number, walk: Walk, moves: number): number {
    const { random, tail, floor } = walk;
    let value = start;
    for (let move = 0; move < moves; move++) {
      const down = random.upTo(CHOICES);
      const across = random.upTo(2 * CHOICES);
      const row = rowAt[down | 0];
      const column = columnAt[across >> 1];
      const otherRow = (row + 1 + (((down % 1) * (height - 1)) | 0)) % height;
      const otherColumn = (column + 1 + (((across % 1) * (width - 1)) | 0)) % width;
      const left = across & 1 ? column : otherColumn;
      const right = column + otherColumn - left;
      const a = row * width + left;
      const b = row * width + right;
      const c = otherRow * width + left;
      const d = otherRow * width + right;
      // It depends on the margins alone, so that a move is as likely as its reverse.
      const precision = total * (1 / rows[row] + 1 / rows[otherRow]) * (1 / columns[left] + 1 / columns[right]);
      const step = stepOf(cells[a], cells[b], cells[c], cells[d], 1 / Math.sqrt(precision), walk);
      if (step === 0) continue;
      shift(cells, a, b, c, d, step);
      const moved = measure(cells);
      walk.tried++;
      if (extremity(moved, tail) >= floor) value = moved;
      else {
        walk.refused++;
        shift(cells, a, b, c, d, -step);
      }
    }
    return value;
  }

  const [freeCells, measureWork] = [(height - 1) * (width - 1), 10 + statistic.cellWork * height * width];
  return {
    key: tableKey(margins, statistic),
    start: drawn,
    randomize,
    measure,
    draw(random) {
      randomize(drawn, random);
      return measure(drawn);
    },
    stir,
    widestReach: WIDEST_REACH,
    memoryAt: (depth) => 15 + freeCells * (1 + 8 / (2 + depth)),
    measureWork,
    drawWork: 50 + CELL_DRAW_WORK * freeCells + measureWork,
    moveWork: PROPOSAL_WORK + measureWork / 2,
  };
}

function shift(cells: Int32Array, a: number, b: number, c: number, d: number, step: number): void {
  cells[a] += step;
  cells[b] -= step;
  cells[c] -= step;
  cells[d] += step;
}
