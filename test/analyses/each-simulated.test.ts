import { evaluateFormula } from "../../src/formulas/evaluate";
import { watchedContext } from "../oracles/many-groups";
import { normalSource } from "../oracles/populations";

/** With a cache of its own, so that no call can take another's answer. */
const afresh = (name, ...args) => evaluateFormula(name, { args, context: watchedContext() });

test("each simulated p of .EACH is the one that .TEST gives alone, in any order of the rows", async () => {
  const normal = normalSource(5);
  const labels = Array.from({ length: 40 }, (_, row) => ["ABCD"[row % 4]]);
  const rows = labels.map((_, row) => {
    const [weak, strong] = [0.1, 0.6].map((step) => Math.round(10 * (normal() + step * (row % 4))));
    // The third outcome shares the second's simulation, the fourth has its ties reversed, and the last has gaps.
    return [weak, strong, 2 * strong + 1, -strong, row % 7 === 3 ? null : strong];
  });
  const [, ...found] = (await afresh("KRUSKAL.EACH", rows, labels)) as unknown[][];
  expect(found.map((outcome) => outcome[6])).toEqual(new Array(5).fill(expect.stringContaining("standard error")));
  for (const [i, [, p]] of found.entries()) {
    const values = rows.map((row) => [row[i]]);
    expect(await afresh("KRUSKAL.TEST", values.reverse(), [...labels].reverse())).toBe(p);
  }
});
