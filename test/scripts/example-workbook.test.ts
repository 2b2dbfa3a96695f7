import { strFromU8, unzipSync } from "fflate";
import { exampleWorkbook } from "../../scripts/example-workbook";

test("the example workbook has the data as numbers and the formulas as text", async () => {
  const parts = unzipSync(await exampleWorkbook());
  const xml = (name) => strFromU8(parts[`xl/${name}.xml`]);
  const captured = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);

  expect(captured(xml("workbook"), /<sheet [^>]*name="([^"]+)"/g)).toEqual([
    "Fitness",
    "Cities",
    "Comfort",
    "Three groups",
    "Pairs",
    "Two factors",
    "Survey",
  ]);
  const fitness = xml("worksheets/sheet1");
  const numbersIn = (column) => captured(fitness, new RegExp(`<c r="${column}\\d+"><v>([^<]+)`, "g")).map(Number);
  expect(numbersIn("A")).toEqual([14.8, 7.3, 5.6, 6.3, 9, 4.2, 10.6, 12.5, 12.9, 16.1, 11.4, 2.7]);
  expect(numbersIn("B")).toHaveLength(36);
  expect(fitness).not.toContain("<f>");
  expect(xml("sharedStrings")).toContain("=MWU.U(A1:A37, B1:B37)");
});
