import { mirroredRows } from "../../../src/engine/distributions/score-sum/counting/mirrored-stretch";
import { ONE_WAY } from "../../../src/engine/distributions/score-sum/counting/stretch";
import { total } from "../../oracles/permutation";

/** By listing every subset: for each number taken, the ways to each sum from the least up. */
function listedRows(scores) {
  const rows = Array.from({ length: scores.length + 1 }, () => []);
  for (let subset = 0; subset < 2 ** scores.length; subset++) {
    const taken = scores.filter((_, i) => subset & (1 << i));
    const excess = total(taken) - total(scores.slice(0, taken.length));
    rows[taken.length][excess] = (rows[taken.length][excess] ?? 0) + 1;
  }
  return rows.map((row) => Array.from(row, (ways) => ways ?? 0));
}

test.each([
  [[1, 1, 1, 1, 1, 1, 1], 0, 7],
  [[6, 1, 2, 1, 1, 3], 0, 6],
  [[2, 1, 1, 2, 8, 3], 0, 5],
  [[3, 2, 1, 5, 1, 1, 2], 2, 6],
])("of groups of %j, those from %i up to %i have the rows that listing gives", (sizes, first, end) => {
  const scores = sizes.flatMap((size, group) => new Array(size).fill(group * group + group - 5));
  const partialSums = (list) => [0, ...list.map((_, i) => total(list.slice(0, i + 1)))];
  const items = { sums: Float64Array.from(partialSums(scores)), edges: partialSums(sizes) };
  const expected = listedRows(scores.slice(items.edges[first], items.edges[end]));
  for (const from of ["lowest", "highest"] as const) {
    const rows = mirroredRows(items, first, end, from).count();
    expect(rows.map((row) => Array.from(row, (ways) => ways / ONE_WAY))).toEqual(expected);
  }
});
