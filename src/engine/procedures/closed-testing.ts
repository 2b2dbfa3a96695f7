import { logChiSquareUpper } from "../math/chi-square";
import { sum } from "../math/sums";
import type { Significance } from "./method";

// Closed testing (Marcus, Peritz and Gabriel 1976). A hypothesis parts the groups into blocks, each of groups that are
// alike. A pair differs only if every hypothesis that puts it in one block is rejected. A block is a set of bits.

export const MOST_CLOSED_GROUPS = 6;

export interface Closure {
  groupCount: number;
  /** Subjects recur across the groups, so the tests of separate blocks are not independent. */
  areMatched: boolean;
  /** Where each other group is compared with this one alone. */
  control?: number;
}

type Hypothesis = number[];
type Pair = [number, number];

const bitsOf = ([first, second]: Pair): number => (1 << first) | (1 << second);

const groupsIn = (block: number): number[] => [...Array(MOST_CLOSED_GROUPS).keys()].filter((i) => block & (1 << i));

function partitions(count: number): Hypothesis[] {
  if (count === 0) return [[]];
  const bit = 1 << (count - 1);
  return partitions(count - 1).flatMap((blocks) => [
    [...blocks, bit],
    ...blocks.map((joined) => blocks.map((block) => (block === joined ? block | bit : block))),
  ]);
}

/** The hypotheses that put a pair in one block, each as its blocks of two or more. */
function hypothesesHolding(pair: Pair, { groupCount, control }: Closure): Hypothesis[] {
  const bits = bitsOf(pair);
  return partitions(groupCount)
    .map((blocks) => blocks.filter((block) => block & (block - 1)))
    .filter((blocks) => blocks.some((block) => (block & bits) === bits))
    .filter((blocks) => control === undefined || blocks.length === 1);
}

/** By Bonferroni's rule, or Fisher's where the blocks are independent. */
function joinedLogP(logPs: number[], { areMatched }: Closure): number {
  if (areMatched || logPs.length === 1) return Math.min(0, Math.log(logPs.length) + Math.min(...logPs));
  return logChiSquareUpper(-2 * sum(logPs), 2 * logPs.length);
}

/** A pair's adjusted log p, where every block's is at hand. */
export const closedLogP = (pair: Pair, closure: Closure, logPOf: (groups: number[]) => number): number =>
  Math.max(
    ...hypothesesHolding(pair, closure).map((hypothesis) => joinedLogP(hypothesis.map(groupsIn).map(logPOf), closure)),
  );

/** The relative errors of a first and a second look at a block's p. The third is the test itself. */
const ROUGH_ERRORS = [0.25, 0.05];
/** A rough p is taken to be at most this many standard errors too low. */
const MARGIN = 4;

/**
 * Each pair's adjusted p, and whether all that went into it was exact. Only the greatest hypothesis matters, so a block
 * is looked at more closely only while a hypothesis that holds it could be the greatest. `testOf` is given three or
 * more groups.
 */
export async function closedTesting(
  pairs: { pair: Pair; found: Significance }[],
  closure: Closure,
  testOf: (groups: number[], roughError: number | undefined, shareDone: number) => Promise<Significance>,
): Promise<{ logP: number; isExact: boolean }[]> {
  // `logMost` is the most that log p could be, and once there are no looks left, the log p itself.
  type BlockBound = { logMost: number; looksLeft: number; isExact?: boolean };
  const UNSEEN: BlockBound = { logMost: 0, looksLeft: ROUGH_ERRORS.length + 1 };
  const settled = ({ logP, method }: Significance): BlockBound => ({
    logMost: logP,
    looksLeft: 0,
    isExact: method === "exact",
  });
  const known = new Map(pairs.map(({ pair, found }) => [bitsOf(pair), settled(found)]));
  const knownOf = (block: number): BlockBound => known.get(block) ?? UNSEEN;

  const adjusted = [];
  for (const { pair } of pairs) {
    const hypotheses = hypothesesHolding(pair, closure);
    for (;;) {
      const logPs = hypotheses.map((hypothesis) =>
        joinedLogP(
          hypothesis.map((block) => knownOf(block).logMost),
          closure,
        ),
      );
      const logP = Math.max(...logPs);
      const greatest = hypotheses[logPs.indexOf(logP)];
      const block = greatest.reduce((a, b) => (knownOf(b).looksLeft > knownOf(a).looksLeft ? b : a));
      const { looksLeft } = knownOf(block);
      if (looksLeft === 0) {
        adjusted.push({ logP, isExact: greatest.every((member) => knownOf(member).isExact) });
        break;
      }
      const roughError = looksLeft > 1 ? ROUGH_ERRORS[UNSEEN.looksLeft - looksLeft] : undefined;
      const found = await testOf(groupsIn(block), roughError, adjusted.length / pairs.length);
      const logMost = Math.min(0, found.logP + MARGIN * (found.relativeError ?? 0.01));
      // For a small p, the test itself aims no closer than the second look would.
      const next = { logMost, looksLeft: found.logP < Math.log(0.002) ? 1 : looksLeft - 1 };
      known.set(block, roughError && found.method !== "exact" ? next : settled(found));
    }
  }
  return adjusted;
}
