import { DESIGNS, designOf } from "../../../src/analyses/designs";
import { resultsOf } from "../../../src/analyses/results";
import { analysisOf, datasetOf, outcomeOf } from "../wizard/datasets";

test.each([
  ["two-groups", "levels", false, 2],
  ["groups", "levels", false, 3],
  ["pairs", "levels", true, 2],
  ["repeated", "levels", true, 4],
  ["one-sample", "value", false, 1],
  ["sequence", "order", false, 1],
  ["correlation", "association", true, 2],
])("%s alone fits its data", (id, compare, isMatched, count) => {
  const dataset = { compare, isMatched, names: [..."ABCD"].slice(0, count) };
  expect(DESIGNS.filter((design) => design.fits(dataset)).map((design) => design.id)).toEqual([id]);
  expect(designOf(dataset).id).toBe(id);
});

// Each p is twice the share of the arrangements that are the most extreme one.
describe("the bare results", () => {
  const near = (p) => expect.closeTo(p, 12);

  test("of pairs count zero differences, and not incomplete rows", async () => {
    const dataset = datasetOf("pairs", { A: [1, 2, 3, 4, 5], B: [1, 3, 5, 7, NaN] }, { measure: { name: "Pain" } });
    const [p, test] = [near(2 / 8), expect.stringContaining("signed-rank")];
    expect(resultsOf(await analysisOf(dataset))).toEqual({
      results: [{ name: "Pain", test, p, adjustedP: p, sizes: [4, 4] }],
    });
  });

  test("of three groups name the pairs", async () => {
    const { pairs } = resultsOf(await analysisOf(datasetOf("groups", { A: [1, 2, 3], B: [4, 5, 6], C: [7, 8, 9] })));
    expect(pairs.map(({ first, second }) => first + second)).toEqual(["AB", "AC", "BC"]);
  });

  test("of many outcomes leave out those not tested", async () => {
    const apart = [
      [1, 2, 3],
      [4, 5, 6, 7],
    ];
    const outcomes = [
      outcomeOf(apart, { name: "X" }),
      outcomeOf([[1], []], { name: "Y" }),
      outcomeOf(apart, { name: "Z" }),
    ];
    const { results } = resultsOf(await analysisOf(datasetOf("two-groups", { A: [], B: [] }, { outcomes })));
    expect(results).toMatchObject(
      ["X", "Z"].map((name) => ({ name, p: near(2 / 35), adjustedP: near(4 / 35), sizes: [3, 4] })),
    );
  });
});
