import type { EngineContext } from "../context";
import type { Significance } from "../procedures/method";
import type { sampleTail as sampleLoaded } from "./sample-tail";
import type { Tail } from "./sampler";
import { labelSampler, type Shuffle } from "./shuffle";

export type { Tail } from "./sampler";
export type { Shuffle } from "./shuffle";

/** Most p-values are counted, so the code that samples loads when one first is not. */
export const sampleTail: typeof sampleLoaded = async (...args) =>
  (await import(/* webpackChunkName: "simulation" */ "./sample-tail")).sampleTail(...args);

/** The same, over the orders of labels. */
export const simulateTail = (
  shuffle: Shuffle,
  observed: number,
  tail: Tail,
  context: EngineContext,
  seed?: number,
): Promise<Significance> => sampleTail(labelSampler(shuffle), observed, tail, context, seed);
