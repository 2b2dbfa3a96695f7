import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";

// As in workloads.mjs, no two rounds share a cache entry that holds their answer.

function uniformFor(round) {
  const generator = mersenne(round + 1);
  return () => uniformFloat64(generator);
}

/** A column for each group, with blanks below the shorter ones. */
const tableOf = (sizes, value) =>
  Array.from({ length: Math.max(...sizes) }, (_, row) => sizes.map((size, group) => (row < size ? value(group) : "")));

const equal = (groups, size) => new Array(groups).fill(size);

/** `value` takes a uniform number and the group. */
const drawn = (name, sizes, value) => (round) => {
  const uniform = uniformFor(round);
  return [[name, tableOf(sizes, (group) => value(uniform(), group))]];
};

/** Distinct values but for one pair, which halves the step of every rank sum and saves the least work. */
const oneTie = (sizes) => (round) => {
  const uniform = uniformFor(round);
  const total = sizes.reduce((a, b) => a + b);
  const keyed = Array.from({ length: total }, (_, rank) => [uniform(), rank === round + 1 ? round : rank]);
  keyed.sort((a, b) => a[0] - b[0]);
  return [["KRUSKAL.TEST", tableOf(sizes, () => keyed.pop()[1])]];
};

/** A gene in each row, measured to two decimals, so that some have a tie. */
const genes = (count) => (round) => {
  const uniform = uniformFor(round);
  const values = Array.from({ length: count }, () => equal(12, 0).map(() => Math.round(500 + 400 * uniform()) / 100));
  return [["MWU.EACH", values, [[...equal(6, "Sick"), ...equal(6, "Well")]]]];
};

const slowest = (title, calls) => ({ title, sorts: 100, isFirstOnly: true, calls });

export const GROUP_WORKLOADS = [
  {
    title: "KRUSKAL.TEST, three tied groups of 6",
    rival: "qn.test",
    timesFaster: 1000,
    calls: drawn("KRUSKAL.TEST", equal(3, 6), (u, group) => Math.ceil(8 * u) + group),
  },
  slowest("KRUSKAL.TEST, groups of 5, 6, 6 and 6: the slowest count found", oneTie([5, 6, 6, 6])),
  slowest(
    "KRUSKAL.TEST, three groups of 20 that are apart, simulated to the work limit",
    drawn("KRUSKAL.TEST", equal(3, 20), (u, group) => u + group),
  ),
  { title: "KRUSKAL.TEST, 5 groups of 100,000", sorts: 20, calls: drawn("KRUSKAL.TEST", equal(5, 1e5), (u) => u) },
  {
    title: "FRIEDMAN.TEST, 100,000 subjects in 5 conditions",
    sorts: 20,
    calls: drawn("FRIEDMAN.TEST", equal(5, 1e5), (u) => u),
  },
  { title: "MWU.EACH, 20,000 outcomes, 6 v 6", rival: "wilcox.test", timesFaster: 5, calls: genes(20_000) },
];
