import { runsDistribution } from "../distributions/runs";
import { NoAnswer } from "../errors";
import { settleTies } from "../ties/settle";
import { medianOf, roundedMeanOf } from "./describe";
import { sorted, type Ranking } from "./ranking";
import type { Statistic } from "./significance";

export type Cut = "median" | "mean" | number;

/** The number of runs among n symbols of one kind and m of the other. */
export type Runs = Statistic & { n: number; m: number };

/** The runs in a sequence of 1s and 0s. */
export function sequenceRuns(isFirstKind: Uint8Array): Runs {
  let [n, runs] = [0, 0];
  for (let i = 0; i < isFirstKind.length; i++) {
    n += isFirstKind[i];
    if (isFirstKind[i] !== isFirstKind[i - 1]) runs++;
  }
  const m = isFirstKind.length - n;
  return { n, m, distribution: runsDistribution(n, m), least: runs, most: runs };
}

/** Marks the settled values above the cut with 1 and those below with 0, and drops those that equal it. */
export function splitAtCut(values: Float64Array, cut: Cut): { isAbove: Uint8Array; at: number } {
  const at = cut === "median" ? medianOf(sorted(values)) : cut === "mean" ? roundedMeanOf(values) : cut;
  const [settled, [level]] = cut === "median" ? [values, [at]] : settleTies([values, Float64Array.of(at)]).values;
  const isAbove = Uint8Array.from(settled.filter((value) => value !== level).map((value) => (value > level ? 1 : 0)));
  if (isAbove.includes(0) && isAbove.includes(1)) return { isAbove, at };
  throw new NoAnswer(
    `No value of x lies ${isAbove.includes(1) ? "below" : "above"} the cut (${at}), so there are no runs to count. ` +
      "Give a cut with values on both sides.",
  );
}

/** The fewest or most runs inside a tie of `own` and `other` symbols that starts with one of `own`. */
function runsInside(leading: number, other: number, endsAlike: boolean, wantsMost: boolean): number | undefined {
  if (leading === 0) return undefined;
  if (other === 0) return endsAlike ? 1 : undefined;
  if (!endsAlike) return wantsMost ? 2 * Math.min(leading, other) : 2;
  if (leading === 1) return undefined;
  return wantsMost ? 2 * Math.min(leading - 1, other) + 1 : 3;
}

/** The fewest or most runs over every order of the tied values, by keeping the best total for each last symbol. */
function extremeRuns({ sizes, xCounts }: Ranking, wantsMost: boolean): number {
  const better = wantsMost ? Math.max : Math.min;
  const impossible = wantsMost ? -Infinity : Infinity;
  let [endingInX, endingInY] = [0, 0];
  for (let k = 0; k < sizes.length; k++) {
    const [xs, ys] = [xCounts[k], sizes[k] - xCounts[k]];
    // A group that starts with the last symbol so far continues that run.
    const beforeX = k === 0 ? 0 : better(endingInX - 1, endingInY);
    const beforeY = k === 0 ? 0 : better(endingInY - 1, endingInX);
    const fromX = (endsAlike: boolean): number => beforeX + (runsInside(xs, ys, endsAlike, wantsMost) ?? impossible);
    const fromY = (endsAlike: boolean): number => beforeY + (runsInside(ys, xs, endsAlike, wantsMost) ?? impossible);
    endingInX = better(fromX(true), fromY(false));
    endingInY = better(fromY(true), fromX(false));
  }
  return better(endingInX, endingInY);
}

/** Wald and Wolfowitz's runs in the pooled order of two samples. */
export function pooledRuns(ranking: Ranking): Runs {
  const [n, m] = [ranking.x.length, ranking.y.length];
  return {
    n,
    m,
    distribution: runsDistribution(n, m),
    least: extremeRuns(ranking, false),
    most: extremeRuns(ranking, true),
  };
}
