import { isPlanned } from "../../../src/data/sheet/patterns";
import { numbers, read } from "./sheets";

test("a pattern is found among more labels than a call takes arguments", () => {
  expect(isPlanned(numbers(200_000).flatMap((id) => [id, id]))).toBe(true);
});

test("each of hundreds of subtotals is left out", async () => {
  const rows = numbers(500).flatMap((i) => [
    ...numbers(4).map((j) => [i % 2 ? "Control" : "Drug", ((i * 37 + j * 11) % 101) + 0.5]),
    ["Mean", 1000],
  ]);
  const { values } = await read([["Group", "Weight"], ...rows], { values: ["B"], compare: "A", subject: "none" });
  expect(values.map(({ length }) => length)).toEqual([1000, 1000]);
});

test.each([
  [30, undefined],
  [300, "These outcomes are too many to follow their sheet."],
])("%d genes down one column get formulas only while those read little", async (count, notLive) => {
  const rows = numbers(10 * count, 0).map((i) => [i % 2 ? "KO" : "WT", `G${Math.floor(i / 10)}`, Math.sin(i)]);
  const choices = { values: ["C"], compare: "A", subject: "none", others: { B: "each" } };
  const { found, outcomes } = await read([["Line", "Gene", "Level"], ...rows], choices);
  expect([outcomes.length, found.recipe.notLive]).toEqual([count, notLive]);
});
