import { logChiSquareUpper } from "../math/chi-square";
import { sum } from "../math/sums";
import type { Significance } from "./method";

// Closed testing (Marcus, Peritz and Gabriel 1976). A claim parts the groups into blocks, each of groups that are
// alike. A pair differs only if every claim that puts it in one block is rejected. A block is a set of bits.

export const MOST_CLOSED_GROUPS = 6;

export interface Closure {
  groupCount: number;
  /** Subjects recur across the groups, so the tests of separate blocks are not independent. */
  areMatched: boolean;
  /** Where each other group is compared with this one alone. */
  control?: number;
}

type Claim = number[];
type Pair = [number, number];

const bitsOf = ([first, second]: Pair): number => (1 << first) | (1 << second);

const groupsIn = (block: number): number[] => [...Array(MOST_CLOSED_GROUPS).keys()].filter((i) => block & (1 << i));

function partitions(count: number): Claim[] {
  if (count === 0) return [[]];
  const bit = 1 << (count - 1);
  return partitions(count - 1).flatMap((blocks) => [
    [...blocks, bit],
    ...blocks.map((joined) => blocks.map((block) => (block === joined ? block | bit : block))),
  ]);
}

/** The claims that put a pair in one block, each as its blocks of two or more. */
function claimsHolding(pair: Pair, { groupCount, control }: Closure): Claim[] {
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
  Math.max(...claimsHolding(pair, closure).map((claim) => joinedLogP(claim.map(groupsIn).map(logPOf), closure)));

/** The relative errors of a first and a second look at a block's p. The third is the test itself. */
const ROUGH_ERRORS = [0.25, 0.05];
/** A rough p is taken to be at most this many standard errors too low. */
const MARGIN = 4;

/**
 * Each pair's adjusted p, and whether all that went into it was exact. Only the greatest claim matters, so a block is
 * looked at more closely only while a claim that holds it could be the greatest. `testOf` is given three or more groups.
 */
export async function closedTesting(
  pairs: { pair: Pair; found: Significance }[],
  closure: Closure,
  testOf: (groups: number[], roughError: number | undefined, shareDone: number) => Promise<Significance>,
): Promise<{ logP: number; isExact: boolean }[]> {
  // `logMost` is the most that log p could be, and once there are no looks left, the log p itself.
  type Known = { logMost: number; looksLeft: number; isExact?: boolean };
  const UNSEEN: Known = { logMost: 0, looksLeft: ROUGH_ERRORS.length + 1 };
  const settled = ({ logP, method }: Significance): Known => ({
    logMost: logP,
    looksLeft: 0,
    isExact: method === "exact",
  });
  const known = new Map(pairs.map(({ pair, found }) => [bitsOf(pair), settled(found)]));
  const knownOf = (block: number): Known => known.get(block) ?? UNSEEN;

  const adjusted = [];
  for (const { pair } of pairs) {
    const claims = claimsHolding(pair, closure);
    for (;;) {
      const logPs = claims.map((claim) =>
        joinedLogP(
          claim.map((block) => knownOf(block).logMost),
          closure,
        ),
      );
      const logP = Math.max(...logPs);
      const greatest = claims[logPs.indexOf(logP)];
      const block = greatest.reduce((a, b) => (knownOf(b).looksLeft > knownOf(a).looksLeft ? b : a));
      const { looksLeft } = knownOf(block);
      if (looksLeft === 0) {
        adjusted.push({ logP, isExact: greatest.every((own) => knownOf(own).isExact) });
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
