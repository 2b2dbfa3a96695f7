// Regularities that labels have and measurements lack.

export const distinct = <T>(items: Iterable<T>): T[] => [...new Set(items)];
export const share = <T>(items: readonly T[], test: (item: T, i: number) => unknown): number =>
  items.length === 0 ? 0 : items.filter(test).length / items.length;

const rises = (numbers: readonly number[]): boolean => numbers.every((own, i) => !(own <= numbers[i - 1]));
export const isMonotone = (numbers: readonly number[]): boolean => rises(numbers) || rises(numbers.map((own) => -own));

/** 1, 2, 3 … from any whole number. */
export const counts = (numbers: readonly number[]): boolean =>
  Number.isInteger(numbers[0]) && numbers.every((own, i) => own === numbers[0] + i);

/** Equal steps, as of times. */
export const hasEvenSteps = (numbers: readonly number[]): boolean =>
  isMonotone(numbers) &&
  numbers.every((own, i) => i < 2 || Math.abs((own - numbers[i - 1]) / (numbers[1] - numbers[0]) - 1) < 1e-6);

/** As doses and times are chosen: 0, 24, 0.125, 500. */
export const isRound = (number: number): boolean =>
  /^-?(?:\d{1,2}5?0*|0\.0*\d{1,2}5?|\d{1,2}\.[27]?5)$/.test(String(number));

/** Do the labels lie in runs or in a cycle, as an experimenter lays them out, more neatly than chance would have them? */
export function isLaidOut<T>(labels: readonly T[]): boolean {
  const sizes = new Map<T, number>();
  const runs: { label: T; length: number }[] = [];
  for (const label of labels) {
    sizes.set(label, (sizes.get(label) ?? 0) + 1);
    if (runs[runs.length - 1]?.label === label) runs[runs.length - 1].length++;
    else runs.push({ label, length: 1 });
  }
  if (sizes.size < 2 || 2 * sizes.size > labels.length + 1) return false;
  const isLopsided = Math.max(...sizes.values()) > 0.85 * labels.length;
  const byChance = labels.length - [...sizes.values()].reduce((sum, size) => sum + size * size, 0) / labels.length;
  if (runs.length === sizes.size) return !isLopsided;
  if (runs.length <= 0.4 * byChance) return true;
  if (sizes.size === 2) return runs.length >= 4 && share(runs, ({ length }) => length === runs[0].length) >= 0.8;
  const lastFollower = new Map<T, T>();
  let foreseen = 0;
  runs.slice(1).forEach(({ label }, i) => {
    if (lastFollower.get(runs[i].label) === label) foreseen++;
    lastFollower.set(runs[i].label, label);
  });
  const repeats = runs.length - 1 - lastFollower.size;
  const isEven = Math.max(...sizes.values()) <= 3 * Math.min(...sizes.values()) || runs.length > 20;
  return !isLopsided && isEven && repeats >= sizes.size - 1 && foreseen >= (runs.length > 20 ? 0.8 : 1) * repeats;
}

/** For each place, the place whose label holds there, as under a merged cell; −1 before the first. */
export function holders(
  isLabelled: readonly boolean[],
  startsAnew: (place: number) => boolean = () => false,
): number[] {
  const places = [...isLabelled.keys()].filter((place) => isLabelled[place]);
  const span = isLabelled.length / places.length;
  // Labels may stand in the middle of their spans.
  if (places.length > 1 && Number.isInteger(span) && places.every((place, i) => place === places[0] + i * span))
    return isLabelled.map((_, place) => places[Math.floor(place / span)]);
  let holder = -1;
  return isLabelled.map((own, place) => (holder = own ? place : startsAnew(place) ? -1 : holder));
}
