// For each follow-up: how often any pair of like groups is called different, and the share of true differences found.
import { columnOf } from "../../../src/data/samples";
import { testById } from "../../../src/analyses";
import { readSettings } from "../../../src/analyses/arguments/formula";
import { pairOptions, rangeTestFor } from "../../../src/analyses/multiplicity/pair-options";
import { comparePairs } from "../../../src/analyses/multiplicity/pairs";
import { watchedContext } from "../../oracles/many-groups";
import { normalSource, sampleOf } from "../../oracles/populations";
import { printHeader, printRow } from "./table";

const RUNS = 1000;

/** The test, the size of each group, and the groups' means in SDs. */
const DESIGNS = [
  ["KRUSKAL", 4, [0, 0, 0]],
  ["KRUSKAL", 4, [0, 0, 2]],
  ["KRUSKAL", 8, [0, 0, 3]],
  ["KRUSKAL", 4, [0, 0, 0, 0]],
  ["KRUSKAL", 4, [0, 0, 0, 2]],
  ["KRUSKAL", 5, [0, 0, 3, 3]],
  ["KRUSKAL", 4, [0, 1.5, 3, 4.5]],
  ["FRIEDMAN", 8, [0, 0, 0]],
  ["FRIEDMAN", 10, [0, 0, 2]],
  ["FRIEDMAN", 10, [0, 0, 2, 2]],
] as const;

export async function familywise() {
  const normal = normalSource(3);
  printHeader("Groups", "Means", "Closed testing", "Exact and Holm", "Dunn and Holm", "Steel–Dwass or Nemenyi");
  for (const [id, size, means] of DESIGNS) {
    const { input, pairwise } = testById(id);
    const followUps = [{ adjust: "closed" }, {}, { test: "dunn" }, { test: rangeTestFor(pairwise.areMatched) }];
    const tallies = followUps.map(() => ({ wrong: 0, found: 0, differing: 0 }));
    const context = watchedContext();
    for (let run = 0; run < RUNS; run++) {
      const data = input.from(
        means.map((mean, i) =>
          columnOf(
            "ABCDEF"[i],
            sampleOf(size, () => mean + normal()),
          ),
        ),
      );
      for (const [i, settings] of followUps.entries()) {
        const { comparisons } = await comparePairs(pairwise, data, readSettings(pairOptions, settings), 0.05, context);
        const differing = comparisons.filter(({ first, second }) => means[first] !== means[second]);
        tallies[i].wrong += Number(comparisons.some((pair) => pair.adjustedP <= 0.05 && !differing.includes(pair)));
        tallies[i].found += differing.filter(({ adjustedP }) => adjustedP <= 0.05).length;
        tallies[i].differing += differing.length;
      }
    }
    const hasLikeGroups = new Set(means).size < means.length;
    const cells = tallies.map(({ wrong, found, differing }) =>
      [
        hasLikeGroups ? ((100 * wrong) / RUNS).toFixed(1) : "–",
        differing ? Math.round((100 * found) / differing) : "–",
      ].join(" / "),
    );
    printRow(`${means.length} of ${size}${pairwise.areMatched ? ", matched" : ""}`, means.join(", "), ...cells);
  }
}
