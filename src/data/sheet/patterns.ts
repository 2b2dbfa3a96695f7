// Regularities that labels have and measurements lack.

export const distinct = <T>(items: Iterable<T>): T[] => [...new Set(items)];
export const share = <T>(items: readonly T[], test: (item: T, i: number) => unknown): number =>
  items.length === 0 ? 0 : items.filter(test).length / items.length;

const rises = (numbers: readonly number[]): boolean => numbers.every((number, i) => !(number <= numbers[i - 1]));
export const isMonotone = (numbers: readonly number[]): boolean =>
  rises(numbers) || rises(numbers.map((number) => -number));

/** 1, 2, 3 … from any whole number. */
export const counts = (numbers: readonly number[]): boolean =>
  Number.isInteger(numbers[0]) && numbers.every((number, i) => number === numbers[0] + i);

/** Equal steps, as of times. */
export const hasEvenSteps = (numbers: readonly number[]): boolean =>
  isMonotone(numbers) &&
  numbers.every((number, i) => i < 2 || Math.abs((number - numbers[i - 1]) / (numbers[1] - numbers[0]) - 1) < 1e-6);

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
  const ranked = [...sizes.values()].sort((a, b) => a - b);
  const [smallest, largest] = [ranked[0], ranked[ranked.length - 1]];
  const isLopsided = largest > 0.85 * labels.length;
  const runsByChance = labels.length - ranked.reduce((sum, size) => sum + size * size, 0) / labels.length;
  // In runs: A A A B B B, or far fewer runs than a shuffle would have.
  if (runs.length === sizes.size) return !isLopsided;
  if (runs.length <= 0.4 * runsByChance) return true;
  // In a cycle: A A B B A A B B, or A B C A B C, where each label is followed as it was the last time.
  if (sizes.size === 2) return runs.length >= 4 && share(runs, ({ length }) => length === runs[0].length) >= 0.8;
  const lastFollower = new Map<T, T>();
  let foreseen = 0;
  runs.slice(1).forEach(({ label }, i) => {
    if (lastFollower.get(runs[i].label) === label) foreseen++;
    lastFollower.set(runs[i].label, label);
  });
  const repeats = runs.length - 1 - lastFollower.size;
  const isLong = runs.length > 20;
  const isEven = isLong || largest <= 3 * smallest;
  return !isLopsided && isEven && repeats >= sizes.size - 1 && foreseen >= (isLong ? 0.8 : 1) * repeats;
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
  return isLabelled.map((hasLabel, place) => (holder = hasLabel ? place : startsAnew(place) ? -1 : holder));
}
