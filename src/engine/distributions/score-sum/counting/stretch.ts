import { binomials } from "../../../math/integers";
import { addCells, addFilled, findFilled } from "./cells";

// Counts the ways to each sum, one group at a time, adding positive terms only. A sum is held as its excess over the
// least that as many items can give, and sums that can only end more than `reach` above the least are never made.

/** Counts are in this unit, so that the whole range of a double holds them: enough for any draw from 2,000 items. */
export const ONE_WAY = 2 ** -1000;
/** The work is estimated from about this many items, and half as many rows. */
const SAMPLES = 20;
/** The cost of starting on a row, in additions. */
const ROW_WORK = 15;

/** The items in rising order. */
export interface Items {
  /** The sum of the i lowest scores, at index i. */
  sums: Float64Array;
  /** Where each group begins, and where the last one ends. */
  edges: number[];
}

export type Rows = Pick<Stretch, "size" | "additions" | "count">;

/** The groups from `firstGroup` up to `endGroup`, with a row of sums for each number of items taken from them. */
export class Stretch {
  readonly start: number;
  readonly end: number;
  readonly mostTaken: number;
  private readonly sums: Float64Array;
  private readonly edges: number[];
  /** Where each row begins among the cells, and where the last one ends. */
  protected readonly rowStarts: number[] = [0];

  constructor(
    { sums, edges }: Items,
    firstGroup: number,
    endGroup: number,
    private readonly draws: number,
    private readonly reach: number,
  ) {
    this.sums = sums;
    this.edges = edges.slice(firstGroup, endGroup + 1);
    [this.start, this.end] = [edges[firstGroup], edges[endGroup]];
    this.mostTaken = Math.min(draws, this.end - this.start);
    for (let taken = 0; taken <= this.mostTaken; taken++)
      this.rowStarts.push(this.rowStarts[taken] + this.rowLength(taken));
  }

  get size(): number {
    return this.rowStarts[this.mostTaken + 1];
  }

  /** The least excess of a whole draw that has at least `taken` of these items. */
  leastExcess(taken: number): number {
    const { sums, start, draws } = this;
    return start + taken <= draws ? 0 : sums[start + taken] - sums[start] + sums[draws - taken] - sums[draws];
  }

  /** About how many additions `count` makes. */
  additions(): number {
    const { edges, start } = this;
    const itemStride = Math.ceil((this.end - start) / SAMPLES);
    let total = 0;
    for (let i = start + (itemStride >> 1), group = 0, filled = 1; i < this.end; i += itemStride) {
      for (; edges[group + 1] <= i; group++) filled *= edges[group + 1] - edges[group] + 1;
      const [from, to, more] = [edges[group], edges[group + 1], i - edges[group] + 1];
      const [fewest, most] = [Math.max(0, this.fewest(to) - more), Math.min(from - start, this.most(to) - more)];
      const stride = Math.max(1, (2 * (most - fewest + 1)) / SAMPLES);
      for (let row = fewest + stride / 2; row < most + 1; row += stride) {
        const width = this.width(from, to, Math.floor(row), more);
        // The groups so far can fill only so many cells, and a row is scanned for them once for each group.
        total += stride * (ROW_WORK + Math.min(width, (2 * filled) / (from - start + 1) + width / (to - from)));
      }
    }
    return total * itemStride;
  }

  /** The rows, in units of ONE_WAY. */
  count(): Float64Array[] {
    const { sums, edges, start, rowStarts } = this;
    const cells = new Float64Array(this.size);
    const places = new Int32Array(Math.min(this.size, this.reach + 1) >> 1);
    cells[0] = ONE_WAY;
    for (let group = 0; group + 1 < edges.length; group++) {
      const [from, to] = [edges[group], edges[group + 1]];
      const score = sums[from + 1] - sums[from];
      const ways = binomials(to - from, this.draws);
      this.completeRows?.(cells, from, Math.min(from - start, this.most(to)));
      for (let taken = Math.min(from - start, this.most(to) - 1); taken >= Math.max(0, this.fewest(from)); taken--) {
        const source = rowStarts[taken] | 0;
        const [fewest, most] = [Math.max(1, this.fewest(to) - taken), Math.min(to - from, this.most(to) - taken)];
        let widest = 0;
        for (let more = fewest; more <= most; more++) widest = Math.max(widest, this.width(from, to, taken, more));
        if (widest === 0) continue;
        const filled = most - fewest > 1 ? findFilled(cells, source, widest | 0, places) : -1;
        for (let more = fewest; more <= most; more++) {
          const shift = more * score - (sums[start + taken + more] - sums[start + taken]);
          const [target, width] = [(rowStarts[taken + more] + shift) | 0, this.width(from, to, taken, more) | 0];
          if (filled < 0) addCells(cells, target, source, width, ways[more]);
          else addFilled(cells, target, source, width, ways[more], places, filled);
        }
      }
    }
    this.completeRows?.(cells, this.end, this.mostTaken);
    return rowStarts.slice(1).map((rowEnd, taken) => cells.subarray(rowStarts[taken], rowEnd));
  }

  /** Fills in any rows up to `lastRow` that were not counted for the items before item `i`. */
  protected completeRows?(cells: Float64Array, i: number, lastRow: number): void;

  protected rowLength(taken: number): number {
    const last = Math.min(this.end, this.sums.length - 1 - (this.draws - this.start - taken));
    return Math.max(0, Math.min(this.reach - this.leastExcess(taken), this.greatest(last, taken)) + 1);
  }

  /** The last row that is counted for the items before item `i`. */
  protected most(i: number): number {
    return Math.min(this.draws, i - this.start);
  }

  /** A whole draw has at least this many of these items before item `i`. */
  protected fewest(i: number): number {
    return this.draws - this.start - (this.sums.length - 1 - i);
  }

  /** The greatest excess of `taken` of these items before item `i`. */
  protected greatest(i: number, taken: number): number {
    const { sums, start } = this;
    return sums[i] - sums[i - taken] - (sums[start + taken] - sums[start]);
  }

  /** How many of a row's sums can end within reach, when `more` of a group and the lowest items left join them. */
  protected width(from: number, to: number, taken: number, more: number): number {
    const { sums, start, draws } = this;
    const below = Math.min(start, draws - taken - more);
    const toCome = sums[from + more] - sums[from] + sums[below] + sums[to + draws - taken - more - below] - sums[to];
    const least = sums[start + taken] - sums[start] + toCome - sums[draws];
    return Math.max(0, Math.min(this.greatest(from, taken), this.reach - least) + 1);
  }
}
