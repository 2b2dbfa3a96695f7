import { sum } from "../math/sums";
import type { Distribution } from "./distribution";
import { doubledMidranks, rankDistribution, WORK_LIMIT } from "./score-sum";

const PROMISED_PAIRS = 100_000;

/** The distribution of T⁺ given the tie groups of the nonzero differences, which rank above `rankedZeros` zeros. */
export function signedRankDistribution(tieSizes: Float64Array, rankedZeros = 0): Distribution {
  const n = sum(tieSizes) + rankedZeros;
  return rankDistribution({
    name: `signed-rank ${n} zeros ${rankedZeros}`,
    scoreSum: { scores: doubledMidranks(tieSizes, rankedZeros), sizes: tieSizes, draws: null },
    offset: 0,
    workLimit: n <= PROMISED_PAIRS ? Infinity : WORK_LIMIT,
    refusal:
      `The exact distribution for ${n} pairs is past the work limit, which applies above 100,000 pairs. ` +
      `SIGNRANK.TEST with method "auto" gives a saddlepoint approximation.`,
  });
}

export function untiedSignedRankDistribution(n: number): Distribution {
  const halves = signedRankDistribution(new Float64Array(n).fill(1));
  const { countAll } = halves;
  return {
    ...halves,
    key: `signed-rank ${n}`,
    step: 1,
    countAll: countAll && ((announce) => countAll(announce).filter((_, halfSteps) => halfSteps % 2 === 0)),
  };
}
