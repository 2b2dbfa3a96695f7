import { logChoose, logMultinomial } from "../../math/masses";
import { accumulate, logAdd, sum } from "../../math/sums";
import { justBelow } from "../../simulation/sampler";
import { scoresByPosition, spreadOf, type Layout } from "./layout";

const MOST_STATES = 20_000;

interface GreatestSpread {
  spread: number;
  logWays: number;
}

/**
 * The log chance of the greatest spread, which comes only where no two groups interleave. With ties the groups' order
 * matters, and is searched; null where there are too many distinct sizes for that, which takes at least 15 groups.
 */
export function logChanceOfGreatest(layout: Layout): number | null {
  const { sizes, tieSizes } = layout;
  const total = sum(sizes);
  const logAll = logMultinomial(sizes);
  if (tieSizes.length === total) return sum(sizes.map((_, i) => Math.log(i + 1))) - logAll;
  const kinds = [...new Set(sizes)];
  const left = kinds.map((kind) => sizes.filter((size) => size === kind).length);
  if (left.reduce((states, count) => states * (count + 1), 1) > MOST_STATES) return null;
  const upTo = accumulate(scoresByPosition(layout));
  const ends = accumulate(tieSizes.slice());
  const levels = new Int32Array(total);
  ends.forEach((end, level) => levels.fill(level, end - tieSizes[level], end));
  const known = new Map<string, GreatestSpread>();

  /** `run` counts the groups just before `start` that lie wholly in its tie group, and so have no order among them. */
  function bestFrom(start: number, run: number): GreatestSpread {
    if (start === total) return { spread: 0, logWays: 0 };
    const key = `${left} ${run}`;
    const found = known.get(key);
    if (found) return found;
    let best = { spread: -1, logWays: -Infinity };
    kinds.forEach((size, kind) => {
      if (left[kind] === 0) return;
      const end = start + size;
      const [first, last] = [levels[start], levels[end - 1]];
      const logChoices =
        first === last
          ? logChoose(ends[first] - start, size) - Math.log(run + 1)
          : logChoose(tieSizes[last], ends[last] - end);
      left[kind]--;
      const rest = bestFrom(end, first === last && end < ends[last] ? run + 1 : 0);
      const logWays = Math.log(++left[kind]) + logChoices + rest.logWays;
      const spread = rest.spread + spreadOf(layout, size, upTo[end - 1] - (upTo[start - 1] ?? 0));
      if (justBelow(spread) > best.spread) best = { spread, logWays };
      else if (spread >= justBelow(best.spread)) best.logWays = logAdd(best.logWays, logWays);
    });
    known.set(key, best);
    return best;
  }
  return Math.min(0, bestFrom(0, 0).logWays - logAll);
}
