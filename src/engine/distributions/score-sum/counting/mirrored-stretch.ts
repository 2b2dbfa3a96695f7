import { Stretch, type Items } from "./stretch";

/**
 * To take some items is to leave the rest, so a row is the reverse of the row for the rest, and only the first half of
 * the rows need be counted. They must be whole for that, so it pays unless the tail is far out.
 */
export class MirroredStretch extends Stretch {
  /** `draws` must be at least half of the stretch's items. */
  constructor(items: Items, firstGroup: number, endGroup: number, draws: number) {
    super(items, firstGroup, endGroup, draws, Infinity);
  }

  protected override completeRows(cells: Float64Array, i: number, lastRow: number): void {
    const { rowStarts, start } = this;
    for (let taken = this.most(i) + 1; taken <= lastRow; taken++) {
      const last = this.greatest(i, taken) | 0;
      const [row, mirrorEnd] = [rowStarts[taken] | 0, (rowStarts[i - start - taken] + last) | 0];
      for (let e = 0; e <= last; e++) cells[row + e] = cells[mirrorEnd - e];
    }
  }

  protected override rowLength(taken: number): number {
    return this.greatest(this.end, taken) + 1;
  }

  protected override most(i: number): number {
    return (i - this.start) >> 1;
  }

  protected override fewest(): number {
    return 0;
  }

  protected override width(from: number, _to: number, taken: number): number {
    return this.greatest(from, taken) + 1;
  }
}
