import { Stretch, type Items, type Rows } from "./stretch";

/**
 * To take some items is to leave the rest, so a row is the reverse of the row for the rest, and only the first half of
 * the rows need be counted. They must be whole for that, so it pays unless the tail is far out.
 */
class MirroredStretch extends Stretch {
  constructor(items: Items) {
    super(items, 0, items.edges.length - 1, items.sums.length - 1, Infinity);
  }

  protected override completeRows(cells: Float64Array, i: number, lastRow: number): void {
    const { rowStarts } = this;
    for (let taken = this.most(i) + 1; taken <= lastRow; taken++) {
      const last = this.greatest(i, taken) | 0;
      const [row, mirrorEnd] = [rowStarts[taken] | 0, (rowStarts[i - taken] + last) | 0];
      for (let e = 0; e <= last; e++) cells[row + e] = cells[mirrorEnd - e];
    }
  }

  protected override rowLength(taken: number): number {
    return this.greatest(this.end, taken) + 1;
  }

  protected override most(i: number): number {
    return i >> 1;
  }

  protected override fewest(): number {
    return 0;
  }

  protected override width(from: number, _to: number, taken: number): number {
    return this.greatest(from, taken) + 1;
  }
}

/** The rows of a stretch, in whole, counted from its lowest group up or from its highest down. */
export function mirroredRows(
  { sums, edges }: Items,
  firstGroup: number,
  endGroup: number,
  from: "lowest" | "highest",
): Rows {
  const [start, end] = [edges[firstGroup], edges[endGroup]];
  const edgesWithin = edges.slice(firstGroup, endGroup + 1);
  const sumsWithin = sums.slice(start, end + 1);
  if (from === "lowest")
    return new MirroredStretch({ sums: sumsWithin, edges: edgesWithin.map((edge) => edge - start) });
  // The running sums in reverse are those of the negated scores, but for a constant. Negating reverses each row, which
  // makes it the row for the rest.
  const negated = new MirroredStretch({
    sums: sumsWithin.reverse(),
    edges: edgesWithin.map((edge) => end - edge).reverse(),
  });
  return { size: negated.size, additions: () => negated.additions(), count: () => negated.count().reverse() };
}
