/**
 * Makes a memory of one result for each owner, which goes when the owner does. The result is computed again unless the
 * key has the very same items as the last time.
 */
export function lastResult<T>(): (owner: object, key: readonly unknown[], compute: () => T) => T {
  const known = new WeakMap<object, { key: readonly unknown[]; result: T }>();
  return (owner, key, compute) => {
    const last = known.get(owner);
    if (last?.key.length === key.length && last.key.every((item, i) => item === key[i])) return last.result;
    const result = compute();
    known.set(owner, { key, result });
    return result;
  };
}
