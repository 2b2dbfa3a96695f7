import type { CacheValue } from "../engine/context";
import type { PersistentStore } from "./persistent-store";
import { RecentlyUsed } from "./recently-used";
import { sizeOf } from "./stored-record";

/** The most that all the caches of one workbook hold in memory together. */
export const MEMORY_BYTES = 64e6;

/** Where the values that a call needed came from. */
export interface Usage {
  memoryHits: number;
  storageHits: number;
  computations: number;
}

export const noUsage = (): Usage => ({ memoryHits: 0, storageHits: 0, computations: 0 });

/** The memoized distributions: memory, over storage where there is any. */
export class DistributionCache {
  private readonly memory: RecentlyUsed<CacheValue>;

  constructor(
    maxBytes: number,
    readonly store?: PersistentStore,
  ) {
    this.memory = new RecentlyUsed(maxBytes, sizeOf);
  }

  get memoryBytes(): number {
    return this.memory.size;
  }

  async remember<T extends CacheValue>(key: string, compute: () => T, usage: Usage): Promise<T> {
    const stored = this.store && !this.memory.has(key) ? await this.store.read(key) : undefined;
    // Look after the wait, in which another call may have computed it.
    const held = this.memory.get(key);
    if (held !== undefined) {
      usage.memoryHits++;
      return held as T;
    }
    const value = (stored as T | undefined) ?? compute();
    usage[stored === undefined ? "computations" : "storageHits"]++;
    this.memory.set(key, value);
    if (stored === undefined) void this.store?.write(key, value);
    return value;
  }

  async clear(): Promise<void> {
    this.memory.clear();
    await this.store?.clear();
  }
}
