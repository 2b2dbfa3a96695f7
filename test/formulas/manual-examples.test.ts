import { evaluate } from "../../src";
import { byLabel, column, expectNear } from "../oracles/expectations";

// The worked examples of docs/your-data.md and docs/two-factors.md. The p-values are counts of arrangements.

test("a heading, an NA and a row of means", async () => {
  const control = column(["Control", 12.1, 14.3, "NA", 11.8, 13.5, 12.925]);
  expectNear(await evaluate("MWU.TEST", control, column(["Drug", 15.2, 17.9, 16.4, 14.8, 18.1, 16.48])), 2 / 126);
});

test("visits by patient", async () => {
  const ranges = [
    ["Pain", 7, 4, 6, 5, 3],
    ["Visit", "Before", "After", "Before", "After", "After"],
    ["ID", "P1", "P1", "P2", "P2", "P3"],
  ];
  expect(await evaluate("RANKS.PIVOT", ...ranges.map(column))).toEqual([
    ["Before", "After"],
    [7, 4],
    [6, 5],
    ["", 3],
  ]);
});

test("a group called NA is kept once it is renamed", async () => {
  const labels = column(["Region", "NA", "NA", "EU", "EU"]);
  const renamed = await evaluate("RANKS.RECODE", labels, [["NA", "EU"]], [["America", "Europe"]]);
  expect(renamed).toEqual(column(["Region", "America", "America", "Europe", "Europe"]));
});

test("a drug that is ahead at both sites", async () => {
  const scores = column(["Score", 11, 12, 13, 14, 15, 16, 31, 32, 33, 34, 35, 36]);
  const atSite = ["Placebo", "Placebo", "Placebo", "Drug", "Drug", "Drug"];
  const arms = column(["Arm", ...atSite, ...atSite]);
  const sites = column(["Site", ...Array(6).fill("North"), ...Array(6).fill("South")]);
  expectNear(byLabel(await evaluate("STRATIFIED.REPORT", scores, arms, sites))["p-value"], 2 / 20 ** 2);
  // 83 of the 924 arrangements have a U of 9 or less.
  expectNear(await evaluate("MWU.TEST", [[11, 12, 13, 31, 32, 33]], [[14, 15, 16, 34, 35, 36]]), (2 * 83) / 924);
});
