export const distinct = <T>(items: Iterable<T>): T[] => [...new Set(items)];
/** Each number once, the least first. */
export const rising = (numbers: Iterable<number>): number[] => distinct(numbers).sort((a, b) => a - b);
export const lastOf = <T>(items: readonly T[]): T => items[items.length - 1];

/** The one value that all the items have, if they do. */
export const sole = <T>(items: readonly T[]): T | undefined => (distinct(items).length === 1 ? items[0] : undefined);

export function haveSameItems<T>(a: readonly T[], b: readonly T[]): boolean {
  const items = new Set(a);
  return a.length === b.length && b.every((item) => items.has(item));
}

/** The compiler checks the options against the value's type, so that a misspelt kind or use is an error. */
export const isAmong = <T extends string>(value: T | undefined, ...options: NoInfer<T>[]): boolean =>
  value !== undefined && options.includes(value);

// Real sheets have strays, so the reader's rules go by half, most or nearly all. None of these holds of an empty list.

type Test<T> = (item: T, i: number) => unknown;

export const share = <T>(items: readonly T[], test: Test<T>): number =>
  items.length === 0 ? 0 : items.filter(test).length / items.length;
export const halfOrMore = <T>(items: readonly T[], test: Test<T>): boolean => share(items, test) >= 0.5;
export const most = <T>(items: readonly T[], test: Test<T>): boolean => share(items, test) > 0.5;
export const nearlyAll = <T>(items: readonly T[], test: Test<T>): boolean => share(items, test) >= 0.8;

/** A layout shows in so many rows, and so many columns. Looking no further keeps a large table quick. */
export const [ROWS_SEEN, COLUMNS_SEEN] = [2000, 60];

export const firstRows = <T>(items: readonly T[]): T[] => items.slice(0, ROWS_SEEN);
export const firstColumns = <T>(items: readonly T[]): T[] => items.slice(0, COLUMNS_SEEN);
