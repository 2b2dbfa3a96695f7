import { centredResidue, nextPowerOfTwo } from "../../../math/integers";
import { MOST_POINTS, Spectrum } from "../../inversion/spectrum";
import { Blocks, FFT_WORK, TERM_WORK } from "./blocks";
import type { Circle } from "./circle";
import { largestGroup } from "../problem";
import { Resultant } from "./resultant";
import type { Series } from "./series";
import { SeriesApart } from "./series-apart";
import { SeriesWhole } from "./series-whole";
import { spreadPoints, type SpectrumPlan } from "./walk";

// For few draws from many items, where little of the circle can be skipped. FFTs give the power sums
// Σ size·(odds·e^(−iθ·score))ʰ at every angle, and a series in them takes the place of the mean over ψ.

const PROBED_POINTS = 16_384;

/** How many power sums the angles need, at a sample of them. */
const sampleNeeds = (series: Series, first: Resultant, period: number): number[] =>
  spreadPoints(period, first.work).map((index) => {
    first.reachFrom(index);
    return series.ordersAt(first.re ** 2 + first.im ** 2);
  });

function pointWork(series: Series, needs: number[], groups: number, blockSize: number): number {
  const shareNeeding = (h: number): number => needs.filter((orders) => orders >= h).length / needs.length;
  let work = 10 + FFT_WORK + (15 * groups) / blockSize;
  for (const orders of needs.filter(Boolean))
    work += (100 + series.lastTerms[orders] * (2 + 2 * orders)) / needs.length;
  for (let h = 2; h < series.lastTerms.length; h++) {
    work += Math.min(FFT_WORK, shareNeeding(h) * groups * TERM_WORK) + (4 * groups) / blockSize;
  }
  return work;
}

/** Adds one block's points to the spectrum, each with as many power sums as it needs. */
function blockAdder(circle: Circle, blocks: Blocks, series: Series, spectrum: Spectrum): (block: number) => void {
  const { size, sums } = blocks;
  const negligible = Math.exp(-circle.cut);
  const [points, needs] = [new Int32Array(size), new Uint8Array(size)];
  return (block) => {
    const first = blocks.moveTo(block);
    let count = 0;
    for (let i = 0; i < size; i++) {
      needs[i] = series.ordersAt((first[2 * i] + series.oddsApart) ** 2 + first[2 * i + 1] ** 2);
      if (needs[i] > 0) points[count++] = i;
    }
    // Block 0 is its own mirror image; each other stands for one in the second half too.
    const copies = block === 0 ? 1 : 2;
    for (let orders = 1; count > 0; orders++) {
      if (orders > 1) blocks.takeNext(points, count);
      let waiting = 0;
      for (let place = 0; place < count; place++) {
        const i = points[place];
        if (needs[i] > orders) {
          points[waiting++] = i;
          continue;
        }
        series.take(sums, i, orders);
        if (Math.abs(series.re) + Math.abs(series.im) < negligible) continue;
        const index = centredResidue(block + (circle.period / size) * i, circle.period);
        spectrum.add(index, copies * series.re, copies * series.im);
      }
      count = waiting;
    }
  };
}

/** From the blocks that `choose` picks among so many. Undefined where the points are too many to keep. */
function spectrumOf(
  circle: Circle,
  draws: number,
  series: Series,
  blockSize: number,
  choose = (count: number): number[] => Array.from({ length: count }, (_, block) => block),
): Spectrum | undefined {
  const { problem, period } = circle;
  // Scores are measured from the largest group's, which leaves that group with no angle.
  const base = problem.scores[largestGroup(problem)];
  const scores = problem.scores.map((score) => score - base);
  const spectrum = new Spectrum(circle, draws * base);
  const blocks = new Blocks({ scores, sizes: problem.sizes, odds: series.odds }, blockSize, period);
  const addBlock = blockAdder(circle, blocks, series, spectrum);
  for (const block of choose(Math.ceil(period / blockSize / 2))) {
    addBlock(block);
    if (spectrum.isFull) return undefined;
  }
  return spectrum;
}

/**
 * Each block samples the whole circle, so a few tell how many points matter. To find that out by failing takes seconds.
 */
function wouldFit(circle: Circle, draws: number, series: Series, blockSize: number): boolean {
  const probes = Math.ceil(PROBED_POINTS / blockSize);
  const spread = (count: number): number[] =>
    Array.from({ length: probes }, (_, i) => Math.floor(((i + 0.5) * count) / probes));
  const share = spectrumOf(circle, draws, series, blockSize, spread)!.size / (probes * blockSize);
  return (share * circle.period) / 2 < 0.98 * MOST_POINTS;
}

/** Undefined where the method does not apply, or is more work than `ceiling`. */
export function planPowerSums(coarse: Circle, ceiling: number): SpectrumPlan | undefined {
  const { problem, tilt } = coarse;
  const { draws, sizes } = problem;
  if (draws === null || (FFT_WORK * coarse.period) / 2 > ceiling) return undefined;
  const blockSize = nextPowerOfTwo(Math.min(coarse.period / 8 + 16, Math.max(1024, Math.min(sizes.length, 2 ** 15))));
  const blockCount = 2 * Math.ceil((coarse.period / blockSize - 1) / 2) + 1;
  const circle = { ...coarse, period: blockCount * blockSize };
  const odds = problem.scores.map((score) => Math.exp(tilt.intercept - tilt.rate * score));
  const series = SeriesWhole.of(circle, draws, odds) ?? SeriesApart.of(circle, draws, odds, largestGroup(problem));
  if (!series) return undefined;
  const groupOdds = odds.map((x, k) => sizes[k] * x);
  const first = new Resultant(problem.scores, groupOdds, 0, circle.period);
  const needs = sampleNeeds(series, first, circle.period);
  const points = ((needs.filter(Boolean).length / needs.length) * circle.period) / 2;
  const work = ((blockCount + 1) / 2) * blockSize * pointWork(series, needs, sizes.length, blockSize);
  if (points > 1.5 * MOST_POINTS || !(work < ceiling)) return undefined;
  if (points > 0.8 * MOST_POINTS && !wouldFit(circle, draws, series, blockSize)) return undefined;
  return { work, compute: () => spectrumOf(circle, draws, series, blockSize) };
}
