export type CacheValue = number | Float64Array;

/**
 * Called before a costly step with its estimated work, where a unit is about a nanosecond of a desktop processor.
 * It may throw, to move the call to a place where it can take its time.
 */
export type Announce = (work: number) => void;

/** All that the engine asks of whoever runs it. */
export interface EngineContext {
  /** The value kept under `key`, or else that of `compute`, which is then kept. Callers never change it. */
  remember<T extends CacheValue>(key: string, compute: () => T): Promise<T>;
  announce: Announce;
  /** Long work calls this often, with the share done from 0 to 1. It is also the sign that its worker is alive. */
  progress?: (share: number) => void;
  /** Set where a first look at a permutation p will do: `auto` may then simulate it, to this relative error. */
  roughError?: number;
}

/** Keeps nothing and allows any amount of work. */
export const plainContext: EngineContext = {
  remember: async (_key, compute) => compute(),
  announce: () => undefined,
};

/** The context for one of `count` like steps, whose progress is its part of the whole. */
export function stepOf(context: EngineContext, step: number, count: number): EngineContext {
  const { progress } = context;
  if (!progress) return context;
  progress(step / count);
  return { ...context, progress: (share) => progress((step + share) / count) };
}
