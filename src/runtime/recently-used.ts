/** Values that keep within a total size by forgetting the least recently used. lru-cache would add 7 kB to the load. */
export class RecentlyUsed<T> {
  size = 0;
  /** The least recently used first. */
  private readonly entries = new Map<string, { value: T; size: number }>();

  constructor(
    private readonly maxSize: number,
    private readonly sizeOf: (value: T, key: string) => number,
  ) {}

  has(key: string): boolean {
    return this.entries.has(key);
  }

  get(key: string): T | undefined {
    const entry = this.entries.get(key);
    if (entry && this.entries.delete(key)) this.entries.set(key, entry);
    return entry?.value;
  }

  /** A value that is larger than the whole is not kept, and drives nothing out. */
  set(key: string, value: T): void {
    this.delete(key);
    const size = this.sizeOf(value, key);
    if (size > this.maxSize) return;
    this.entries.set(key, { value, size });
    this.size += size;
    while (this.size > this.maxSize) this.delete(this.entries.keys().next().value!);
  }

  clear(): void {
    this.entries.clear();
    this.size = 0;
  }

  private delete(key: string): void {
    this.size -= this.entries.get(key)?.size ?? 0;
    this.entries.delete(key);
  }
}
