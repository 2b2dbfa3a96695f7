// Subjects that are matched by their order. Subject n has the value n.5 before, and 1n.5 after.
import { _, cycle, down, read, table, times } from "./sheets";

const BY_ORDER = { subject: "position" };
const pairsOf = ({ aligned: [before, after] }) =>
  before.map((value, i) => [value, after[i]]).filter((pair) => pair.every(Number.isFinite));
const pairs = (...subjects) => subjects.map((n) => [n + 0.5, n + 10.5]);

test.each([
  ["in runs of three", times(3, "Before", "After"), [1.5, 2.5, 3.5, 11.5, 12.5, 13.5], [1, 2, 3]],
  ["in turn", cycle(3, "Before", "After"), [1.5, 11.5, 2.5, 12.5, 3.5, 13.5], [1, 2, 3]],
  ["in turn, and the first is missing", cycle(3, "Before", "After"), ["NA", 11.5, 2.5, 12.5, 3.5, 13.5], [2, 3]],
  [
    "in either order",
    ["Before", "After", "After", "Before", "Before", "After"],
    [1.5, 11.5, 12.5, 2.5, 3.5, 13.5],
    [1, 2, 3],
  ],
  [
    "in runs, and the first of one is missing",
    times(5, "Before", "After"),
    [1.5, 2.5, 3.5, 4.5, "NA", "NA", 12.5, 13.5, 14.5, 15.5],
    [2, 3, 4],
  ],
  [
    "under merged labels, and the first is missing",
    ["Before", _, _, _, _, "After"],
    ["NA", 2.5, 3.5, 4.5, 5.5, 11.5, 12.5, 13.5, 14.5, "NA"],
    [2, 3, 4],
  ],
])("occasions come %s", async (_name, labels, values, subjects) => {
  expect(pairsOf(await read(table(["Time", "Score"], labels, values), BY_ORDER))).toEqual(pairs(...subjects));
});

test("a missing value keeps its place in a block", async () => {
  const block = (title, ...values) => [[title], ["Score"], ...down(values), []];
  const rows = [...block("Before", "NA", 2.5, 3.5, 4.5, 5.5), ...block("After", 11.5, 12.5, _, 14.5, 15.5)];
  expect(pairsOf(await read(rows, { compare: "blocks", ...BY_ORDER }))).toEqual(pairs(2, 4, 5));
});
