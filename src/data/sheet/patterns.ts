import { numberedName } from "../vocabulary";
import { lastOf, nearlyAll } from "./lists";

// Regularities that labels have and measurements lack.

const rises = (numbers: readonly number[]): boolean => numbers.every((number, i) => !(number <= numbers[i - 1]));
export const isMonotone = (numbers: readonly number[]): boolean =>
  rises(numbers) || rises(numbers.map((number) => -number));

/** So many numbers do not count up by chance. */
export const SURE_COUNT = 5;

/** 1, 2, 3 … from any whole number. */
export const countsUp = (numbers: readonly number[]): boolean =>
  Number.isInteger(numbers[0]) && numbers.every((number, i) => number === numbers[0] + i);

/** 3 of "Rat 3" or "#3". */
export const serialOf = (label: string): number => numberedName(label)?.number ?? Number(label.replace("#", ""));

/** Equal steps, as of times. */
export const hasEvenSteps = (numbers: readonly number[]): boolean =>
  isMonotone(numbers) &&
  numbers.every((number, i) => i < 2 || Math.abs((number - numbers[i - 1]) / (numbers[1] - numbers[0]) - 1) < 1e-6);

/** As doses and times are chosen: 0, 24, 0.125, 500. */
export const isRound = (number: number): boolean =>
  /^-?(?:\d{1,2}5?0*|0\.0*\d{1,2}5?|\d{1,2}\.[27]?5)$/.test(String(number));

/** Fewer numbers than this fall into runs, or take few values, by chance. */
export const FEWEST_FOR_PATTERN = 6;
/** One label on more of the lines than this makes runs by chance. */
const LOPSIDED = 0.85;
/** Labels are sorted in part where they have no more than this share of the runs of a shuffle. */
const FEW_RUNS = 0.4;
/** A cycle of more runs than this may have slips. */
const LONG_CYCLE = 20;
/** A planned level may lose this share of its values, and this share of the levels may lose more. */
const [LOST_VALUES, UNEVEN_LEVELS] = [0.05, 0.15];

/** A B C A B C: each label is followed as it was the last time. `sizes` are those of the labels, rising. */
function formsCycle<T>(runLabels: T[], sizes: number[]): boolean {
  const lastFollower = new Map<T, T>();
  const wereForeseen: boolean[] = [];
  runLabels.slice(1).forEach((label, i) => {
    if (lastFollower.has(runLabels[i])) wereForeseen.push(lastFollower.get(runLabels[i]) === label);
    lastFollower.set(runLabels[i], label);
  });
  if (wereForeseen.length < sizes.length - 1) return false;
  if (runLabels.length > LONG_CYCLE) return nearlyAll(wereForeseen, Boolean);
  return wereForeseen.every(Boolean) && lastOf(sizes) <= 3 * sizes[0];
}

/** Each label is as frequent as the next, whatever their order, as in a randomized design. `sizes` rise. */
function areEvenlyReplicated(sizes: number[]): boolean {
  const usual = sizes[sizes.length >> 1];
  const slack = sizes.length > 2 ? LOST_VALUES * usual : 0;
  const uneven = sizes.filter((size) => Math.abs(size - usual) > slack);
  return usual > 1 && usual * sizes.length > FEWEST_FOR_PATTERN && uneven.length <= UNEVEN_LEVELS * sizes.length;
}

/** Are the labels evenly replicated, or in runs or a cycle, more neatly than chance would have them? */
export function isPlanned<T>(labels: readonly T[], { byOrderAlone = false } = {}): boolean {
  const sizeByLabel = new Map<T, number>();
  const runs: { label: T; length: number }[] = [];
  for (const label of labels) {
    sizeByLabel.set(label, (sizeByLabel.get(label) ?? 0) + 1);
    if (runs.length > 0 && lastOf(runs).label === label) lastOf(runs).length++;
    else runs.push({ label, length: 1 });
  }
  const sizes = [...sizeByLabel.values()].sort((a, b) => a - b);
  if (sizes.length < 2 || 2 * sizes.length > labels.length + 1) return false;
  if (!byOrderAlone && areEvenlyReplicated(sizes)) return true;
  const isLopsided = lastOf(sizes) > LOPSIDED * labels.length;
  // A A A B B B.
  if (runs.length === sizes.length) return !isLopsided;
  const runsByChance = labels.length - sizes.reduce((sum, size) => sum + size * size, 0) / labels.length;
  if (runs.length <= FEW_RUNS * runsByChance) return true;
  // A A B B A A B B.
  if (sizes.length === 2) return runs.length >= 4 && nearlyAll(runs, ({ length }) => length === runs[0].length);
  const runLabels = runs.map(({ label }) => label);
  return !isLopsided && formsCycle(runLabels, sizes);
}

/** For each place, the place whose label holds there, as under a merged cell; −1 before the first. */
export function holders(
  isLabelled: readonly boolean[],
  startsAnew: (place: number) => boolean = () => false,
): number[] {
  const places = [...isLabelled.keys()].filter((place) => isLabelled[place]);
  const span = isLabelled.length / places.length;
  // Labels may stand in the middle of their spans.
  const isInMiddle = span > 2 && Math.abs(2 * places[0] + 1 - span) <= 1;
  const areEvenlySpaced = places.length > 1 && places.every((place, i) => place === places[0] + i * span);
  if (isInMiddle && areEvenlySpaced) return isLabelled.map((_, place) => places[Math.floor(place / span)]);
  let holder = -1;
  return isLabelled.map((hasLabel, place) => (holder = hasLabel ? place : startsAnew(place) ? -1 : holder));
}
