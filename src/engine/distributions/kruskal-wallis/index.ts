import type { EngineContext } from "../../context";
import { LOG_LARGEST_COUNT, logMultinomial } from "../../math/masses";
import { accumulate, sum } from "../../math/sums";
import { justBelow } from "../../simulation/sampler";
import { patternKey } from "../pattern-key";
import { countLattice, latticeWork } from "./lattice";
import type { Layout } from "./layout";
import { selectionWork } from "./selection-work";
import { countSelections } from "./selections";

/** A way to an exact tail, with its estimated work. */
export interface Count {
  work: number;
  logUpper(spread: number, context: EngineContext): Promise<number>;
}

export const distributionKey = ({ sizes, tieSizes }: Layout): string =>
  `H ${patternKey(sizes)} ties ${patternKey(tieSizes)}`;

/** Without ties, many outcomes share one distribution, so the whole of it is worth this many single tails. */
const WHOLE_TABLE_WORTH = 3;
const WORK_PER_REPORT = 2e7;

/** The spreads in falling order, and then the chance of each or more. */
function tabulate(ways: Map<number, number>): Float64Array {
  const spreads = Float64Array.from(ways.keys()).sort().reverse();
  const atLeast = accumulate(spreads.map((spread) => ways.get(spread) ?? 0));
  const table = new Float64Array(2 * ways.size);
  table.set(spreads);
  table.set(
    atLeast.map((count) => count / atLeast[ways.size - 1]),
    ways.size,
  );
  return table;
}

export const byLattice = (layout: Layout, work = latticeWork(layout)): Count => ({
  work,
  async logUpper(spread, context) {
    const table = await context.remember(distributionKey(layout), () => {
      context.announce(work);
      return tabulate(countLattice(layout, context.progress));
    });
    const [length, edge] = [table.length / 2, justBelow(spread)];
    let last = 0;
    while (last + 1 < length && table[last + 1] >= edge) last++;
    return Math.log(table[length + last]);
  },
});

export function bySelections(layout: Layout): Count {
  const { work, ticks } = selectionWork(layout);
  const logUpper: Count["logUpper"] = (spread, context) =>
    context.remember(`${distributionKey(layout)} upper ${spread}`, () => {
      context.announce(work);
      const ticksPerReport = Math.ceil((ticks * WORK_PER_REPORT) / work);
      let done = 0;
      const tick = (): void => {
        if (++done % ticksPerReport === 0) context.progress?.(Math.min(1, done / ticks));
      };
      return Math.log(countSelections(layout, justBelow(spread), tick)) - logMultinomial(layout.sizes);
    });
  return { work, logUpper };
}

/** The cheaper way to count, for three or more groups; null where the counts would overflow. */
export function cheapestCount(layout: Layout): Count | null {
  if (logMultinomial(layout.sizes) > LOG_LARGEST_COUNT) return null;
  const worth = layout.tieSizes.length === sum(layout.sizes) ? WHOLE_TABLE_WORTH : 1;
  const selections = bySelections(layout);
  const lattice = byLattice(layout, latticeWork(layout, worth * selections.work));
  return lattice.work < worth * selections.work ? lattice : selections;
}
