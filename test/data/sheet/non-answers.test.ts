import { read, table, times } from "./sheets";

const RESPONSES = ["No response", "Partial response", "Complete response"];

test("No response is the lowest of a scale of responses, in counts and in rows", async () => {
  const counts = await read(table(["Response", "Drug", "Placebo"], RESPONSES, [1, 2, 3], [4, 1, 1]));
  const expected = [
    [1, 2, 2, 3, 3, 3],
    [1, 1, 1, 1, 2, 3],
  ];
  expect(counts.values).toEqual(expected);
  const words = expected.flat().map((level) => RESPONSES[level - 1]);
  const sheet = table(["Arm", "Outcome"], times(6, "Drug", "Placebo"), words);
  const rows = await read(sheet, { values: ["B"], compare: "A", subject: "none" });
  expect(rows.values).toEqual(expected);
});
