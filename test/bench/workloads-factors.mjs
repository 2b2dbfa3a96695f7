import { uniformFrom } from "./workloads.mjs";

/** A long table with a row for each of `count` places. No two rounds share their ties. */
const long = (name, count, rowAt) => (round) => {
  const uniform = uniformFrom(round + 1);
  const rows = Array.from({ length: count }, (_, i) => rowAt(i, uniform));
  return [[name, ...rows[0].map((_, column) => rows.map((row) => [row[column]]))]];
};

/** Groups in turn, within strata of these sizes. The first group is the higher by `lift` of the range. */
function strata(sizes, groups, levels, lift) {
  const owners = sizes.flatMap((size, stratum) => Array(size).fill(`Site ${stratum}`));
  return long("STRATIFIED.TEST", owners.length, (i, uniform) => [
    Math.floor(levels * (uniform() + (i % groups === 0 ? lift : 0))),
    "ABCD"[i % groups],
    owners[i],
  ]);
}

const inRegion = (title, calls) => ({ title, sorts: 30, isFirstOnly: true, calls });

export const FACTOR_WORKLOADS = [
  { title: "STRATIFIED.TEST, four strata of 20 tied values", sorts: 1, calls: strata([20, 20, 20, 20], 2, 8, 0.1) },
  inRegion("The same, two strata of 1,000 on 300 levels", strata([1000, 1000], 2, 300, 0.03)),
  inRegion("The same, three groups with 8.4 million arrangements", strata([3, 3, 3, 3, 6, 4, 3], 3, 1e6, 0.2)),
  {
    title: "The same, 100,000 values in 20 strata, with 240 events",
    calls: long("STRATIFIED.TEST", 1e5, (i, uniform) => [
      Number(uniform() < (i % 2 === 0 ? 0.0028 : 0.002)),
      "AB"[i % 2],
      `Site ${Math.floor(20 * uniform())}`,
    ]),
  },
  {
    title: "TWOWAY.EFFECTS, 100,000 independent values in 4 × 5",
    sorts: 10,
    calls: long("TWOWAY.EFFECTS", 1e5, (i, uniform) => [uniform(), "ABCD"[i % 4], `Diet ${i % 5}`]),
  },
  {
    title: "The same, 20,000 subjects at 5 visits",
    sorts: 10,
    calls: long("TWOWAY.EFFECTS", 1e5, (i, uniform) => [
      uniform(),
      "ABCD"[Math.floor(i / 5) % 4],
      `Day ${i % 5}`,
      `P${Math.floor(i / 5)}`,
    ]),
  },
];
