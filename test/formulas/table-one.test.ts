import { readFileSync } from "node:fs";
import path from "node:path";
import { evaluate } from "../../src";
import { expectNear } from "../oracles/expectations";

// Table I of Mann and Whitney (1947) as printed, beside the exact count of orders for each cell.
const read = (file) =>
  readFileSync(path.join(__dirname, "../fixtures", file), "utf8")
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split(",").map(Number));

const cells = read("table-i.csv");

test("all 409 cells equal their fractions, and all but the seven misprints round to the print", async () => {
  const misprints = [];
  for (const [n, m, u, printed, count, total] of cells) {
    const value = (await evaluate("MWU.TABLE", n))[u + 1][m];
    expectNear([value, await evaluate("MWU.PEXACT", u, n, m)], [count / total, count / total], 1e-13);
    if (Math.abs(value - printed) > 0.0005 + 1e-12) misprints.push([n, m, u].join());
  }
  expect(cells).toHaveLength(409);
  expect(misprints).toEqual(["4,3,0", "5,2,0", "6,1,2", "6,4,12", "7,4,14", "8,3,10", "8,5,14"]);
});

test("a column ends at the middle of its distribution", async () => {
  const [header, ...rows] = (await evaluate("MWU.TABLE", 5)) as unknown[][];
  expect(header).toEqual(["U", 1, 2, 3, 4, 5]);
  expect([1, 2, 3, 4, 5].map((m) => rows.findLastIndex((row) => row[m] !== ""))).toEqual([3, 5, 8, 10, 13]);
});

test("the t and normal columns agree with the print to its last digit, but for .481 at u = 31", async () => {
  const block = await evaluate("MWU.TABLE", 8, true);
  for (const [u, t, normal] of read("table-i-normal.csv")) {
    expect(Math.abs(block[u + 1][9] - t)).toBeLessThan(0.0011);
    expect(Math.abs(block[u + 1][10] - (u === 31 ? 0.479 : normal))).toBeLessThan(0.0011);
  }
});
