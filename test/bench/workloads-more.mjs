import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";

// As in workloads.mjs, no two rounds share a cache entry that holds their answer.

/** One call, whose arguments are made from the round's uniform numbers. */
const seeded = (name, argumentsFrom) => (round) => {
  const generator = mersenne(round + 1);
  return [[name, ...argumentsFrom(() => uniformFloat64(generator))]];
};

const column = (size, value) => Array.from({ length: size }, () => [value()]);

const untied = (u) => u;
const levels = (count) => (u) => Math.ceil(count * u);
const mostlyZeros = (u) => Math.max(0, Math.ceil(100 * u) - 75);

/** One-sided, as kSamples' test is. */
const trend = (sizes, scale) =>
  seeded("JONCKHEERE.TEST", (uniform) => [
    Array.from({ length: Math.max(...sizes) }, (_, row) => sizes.map((size) => (row < size ? scale(uniform()) : ""))),
    null,
    "greater",
  ]);

/** y takes `share` of its variation from x. */
const pairs = (name, size, share, scale) =>
  seeded(name, (uniform) => {
    const x = column(size, uniform);
    return [x.map(([u]) => [scale(u)]), x.map(([u]) => [scale(share * u + (1 - share) * uniform())])];
  });

const samples = (name, n, m, shift, scale) =>
  seeded(name, (uniform) => [column(n, () => scale(uniform() + shift)), column(m, () => scale(uniform()))]);

const slowest = (title, calls) => ({ title, sorts: 100, isFirstOnly: true, calls });

export const MORE_WORKLOADS = [
  {
    title: "JONCKHEERE.TEST, three tied groups of 6",
    rival: "jt.test",
    timesFaster: 1000,
    calls: trend([6, 6, 6], levels(8)),
  },
  {
    title: "KS.TEST, 5,000 a side on 100 levels",
    rival: "ks.test",
    timesFaster: 10,
    calls: samples("KS.TEST", 5000, 5000, 0, levels(100)),
  },
  { title: "KENDALL.TEST, 100,000 pairs, no ties", sorts: 10, calls: pairs("KENDALL.TEST", 1e5, 0.1, untied) },
  slowest("JONCKHEERE.TEST, tied groups of 2, 100 and 106: the slowest count found", trend([2, 100, 106], levels(200))),
  slowest("KENDALL.TEST, 1,000 pairs that are mostly zeros", pairs("KENDALL.TEST", 1000, 0.2, mostlyZeros)),
  { title: "SPEARMAN.TEST, 1,000,000 pairs", isFirstOnly: true, calls: pairs("SPEARMAN.TEST", 1e6, 0.1, untied) },
];
