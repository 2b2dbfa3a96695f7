import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";

// A workload makes the calls for one round. No two rounds share a cache entry that holds their answer.

export function uniformFrom(seed) {
  const generator = mersenne(seed);
  return () => uniformFloat64(generator);
}

/** One call, whose arguments are made from the round's uniform numbers. */
export const seeded = (name, argumentsFrom) => (round) => [[name, ...argumentsFrom(uniformFrom(round + 1), round)]];

export const listOf = (count, itemAt) => Array.from({ length: count }, (_, i) => itemAt(i));
export const column = (size, valueAt) => listOf(size, (i) => [valueAt(i)]);
export const columnsOf = (grid) => grid[0].map((_, at) => grid.map((row) => [row[at]]));
export const equal = (count, value) => new Array(count).fill(value);

/** A column for each group, with blanks below the shorter ones. */
export const tableOf = (sizes, valueIn) =>
  listOf(Math.max(...sizes), (row) => sizes.map((size, group) => (row < size ? valueIn(group) : "")));

// Scales, each of which makes a value of a uniform number.

export const untied = (u) => u;
export const levels = (count) => (u) => Math.ceil(count * u);

/** Counts that are 0 with chance `share`, and otherwise geometric with about this mean. */
export const counts = (share, mean) => (u) => (u < share ? 0 : Math.ceil(-mean * Math.log((1 - u) / (1 - share))));

export const twoSamples = (name, size, scale) =>
  seeded(name, (uniform) => listOf(2, () => column(size, () => scale(uniform()))));

/** `scale` is also given the group. */
export const groups = (name, sizes, scale, ...options) =>
  seeded(name, (uniform) => [tableOf(sizes, (group) => scale(uniform(), group)), ...options]);

/** y takes `share` of its variation from x. */
export const pairs = (name, size, share, scale) =>
  seeded(name, (uniform) => {
    const x = column(size, uniform);
    return [x.map(([u]) => [scale(u)]), x.map(([u]) => [scale(share * u + (1 - share) * uniform())])];
  });

/** The columns of a long table, with a row for each of `count` places. */
export const long = (name, count, rowAt) =>
  seeded(name, (uniform) => columnsOf(listOf(count, (i) => rowAt(i, uniform))));

/** Groups in turn, within strata of these sizes. The first group is the higher by `lift` of the range. */
export function strata(sizes, groupCount, levelCount, lift) {
  const owners = sizes.flatMap((size, stratum) => equal(size, `Site ${stratum}`));
  return long("STRATIFIED.TEST", owners.length, (i, uniform) => [
    Math.floor(levelCount * (uniform() + (i % groupCount === 0 ? lift : 0))),
    "ABCD"[i % groupCount],
    owners[i],
  ]);
}

// Rounded measurements with a real effect: normal values to a tenth of a standard deviation.

export const normal = (uniform) => Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform());
export const rounded = (value) => Math.round(10 * value) / 10;

/** A column for each group, whose means rise by `step` standard deviations. */
export const inSteps = (uniform, groupCount, size, step) =>
  tableOf(equal(groupCount, size), (group) => rounded(normal(uniform) + group * step));

export const measured = (name, groupCount, size, step, ...options) =>
  seeded(name, (uniform) => [inSteps(uniform, groupCount, size, step), ...options]);
