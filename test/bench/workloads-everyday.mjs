import { uniformFrom } from "./workloads.mjs";

// Rounded measurements with a real effect: normal values to a tenth of a standard deviation.

/** One call, whose arguments are made from the round's normal values. */
const seeded = (name, argumentsFrom) => (round) => {
  const uniform = uniformFrom(round + 1);
  const normal = () => Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform());
  return [[name, ...argumentsFrom(normal)]];
};

const rounded = (value) => Math.round(10 * value) / 10;
const rows = (count, rowAt) => Array.from({ length: count }, (_, row) => rowAt(row));

/** A column for each group, whose means rise by `step` standard deviations. */
const table = (normal, groups, size, step) =>
  rows(size, () => rows(groups, (group) => rounded(normal() + group * step)));
const columnsOf = (grid) => grid[0].map((_, column) => grid.map((row) => [row[column]]));

const inSteps = (name, groups, size, step, ...options) =>
  seeded(name, (normal) => [table(normal, groups, size, step), ...options]);
const closed = (size, step) => inSteps("KRUSKAL.PAIRS", 6, size, step, null, null, "closed");

export const EVERYDAY_WORKLOADS = [
  { title: "KRUSKAL.TEST, three groups of 12 (exact)", sorts: 8, calls: inSteps("KRUSKAL.TEST", 3, 12, 0.6) },
  { title: "KRUSKAL.TEST, three groups of 50", sorts: 8, calls: inSteps("KRUSKAL.TEST", 3, 50, 0.3) },
  {
    title: "KRUSKAL.TEST, four groups of 10",
    rival: "kruskal_test",
    timesFaster: 10,
    calls: inSteps("KRUSKAL.TEST", 4, 10, 0.45),
  },
  {
    title: "BRUNNER.TEST, 40 a side",
    sorts: 8,
    calls: seeded("BRUNNER.TEST", (normal) => columnsOf(table(normal, 2, 40, 0.6))),
  },
  { title: "FRIEDMAN.TEST, 30 subjects in 4 conditions", sorts: 8, calls: inSteps("FRIEDMAN.TEST", 4, 30, 0.3) },
  {
    title: "SPEARMAN.TEST, 100 pairs",
    sorts: 8,
    calls: seeded("SPEARMAN.TEST", (normal) =>
      columnsOf(rows(100, normal).map((x) => [rounded(x), rounded(0.3 * x + normal())])),
    ),
  },
  {
    title: "KRUSKAL.EACH, 100 outcomes, four groups of 10",
    sorts: 100,
    // From no effect in the first outcome to a p near 1E-5 in the last.
    calls: seeded("KRUSKAL.EACH", (normal) => [
      rows(40, (row) => rows(100, (outcome) => rounded(normal() + ((row % 4) * outcome) / 130))),
      rows(40, (row) => ["ABCD"[row % 4]]),
    ]),
  },
  { title: "KRUSKAL.PAIRS by closed testing, six groups of 8", sorts: 60, calls: closed(8, 0.6) },
  { title: "The same, six groups of 150", calls: closed(150, 0.15) },
];
