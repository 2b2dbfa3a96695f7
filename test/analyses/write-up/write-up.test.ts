import { version } from "../../../package.json";
import { writeUp } from "../../../src/analyses/write-up";
import { html, plain, symbol } from "../../../src/analyses/write-up/rich-text";
import * as tables from "../../../src/analyses/write-up/tables";
import { worded } from "../../../src/analyses/write-up/worded";
import { analyze } from "../../../src/analyses/wizard/analyze";
import { plainContext } from "../../../src/engine/context";
import { chance, group, many, outcome, pair, shift, single, threeGroups } from "./fixtures";
import { structureOf } from "../wizard/datasets";

const results = (analysis, style = "APA" as const) => writeUp(style, analysis).results.map(plain).join("\n");
const methods = (analysis) => plain(writeUp("APA", analysis).methods);

test("two groups, in APA style", () => {
  expect(results(single({ handling: ["The row “Mean” was left out."] }))).toBe(
    "IL-6 had a median of 12.3 pg/mL (IQR = 10.1–14.0, n = 8) for Vehicle and 15.2 pg/mL (IQR = 13.5–17.8, n = 9) for Drug. " +
      "The Mann–Whitney U test gave evidence that values for Vehicle tend to be lower than for Drug, U = 13.5, exact p = .026. " +
      "IL-6 was typically 2.50 pg/mL lower for Vehicle than for Drug (Hodges–Lehmann shift −2.50, 95.4% CI [−4.25, −0.50]). " +
      "The rank-biserial correlation was r = −.64.\nThe row “Mean” was left out.",
  );
  expect(methods(single())).toBe(
    "The two groups were compared by the Mann–Whitney U test (two-sided, α = .05), with p from the exact null distribution. " +
      `Tied values shared their mean rank. The confidence interval of the Hodges–Lehmann shift is distribution-free, so its level is one that the sample sizes allow. The analysis used the Exact Ranks add-in for Excel, version ${version}.`,
  );
});

test("two groups, in AMA style", () => {
  expect(results(single(), "AMA")).toBe(
    "IL-6 had a median of 12.3 pg/mL (IQR, 10.1-14.0; n = 8) for Vehicle and 15.2 pg/mL (IQR, 13.5-17.8; n = 9) for Drug. " +
      "The Mann–Whitney U test gave evidence that values for Vehicle tend to be lower than for Drug (U = 13.5; exact P = .03). " +
      "IL-6 was typically 2.50 pg/mL lower for Vehicle than for Drug (Hodges–Lehmann shift −2.50; 95.4% CI, −4.25 to −0.50). " +
      "The rank-biserial correlation was r = −0.64.",
  );
});

test("the verdict follows the chosen alpha, and an approximation is not called exact", () => {
  const analysis = single({ alpha: 0.01, method: "normal", sides: "one-sided" });
  expect(results(analysis)).toMatch(/did not give enough evidence that .*, U = 13.5, one-sided p = .026\./);
  expect(methods(analysis)).toContain("(one-sided, α = .01), with p from the normal approximation with a continuity");
});

test("an open interval, a bound, and sizes that allow no significant result", () => {
  const open = { ...shift, interval: { lower: null, upper: -0.5, level: 0.95 } };
  const text = results(single({ estimates: [open], isBound: true, smallestP: 0.1 }));
  expect(text).toContain("95% CI (−∞, −0.5]");
  expect(text).toContain("U = 13.5, p ≤ .027. Ties leave the statistic open, so this p is an upper bound");
  expect(text).toContain("no result could have been significant at α = .05: the smallest possible was p = .100.");
});

test("ratings lead with the chance of a higher one, and give no shift", () => {
  const measure = { name: "Was it useful?", isRating: true, levels: ["No", "Partly", "Yes"] };
  const analysis = single({ measure, estimates: [shift, chance] });
  expect(results(analysis)).toMatch(
    /^The probability of a higher rating for Drug than for Vehicle, counting a tie as half, was .82, 95% CI \[.54, .94\]. “Was it useful\?” had/,
  );
  expect(results(analysis)).not.toContain("shift");
});

test.each([
  [
    { design: "pairs", measure: {}, groups: [group("Before", 9, -1, 2, 3), group("After", 9, 4, 5, 6)] },
    "The median was 2 (IQR = −1 to 3) for Before and 5 (IQR = 4–6) for After (n = 9 pairs).",
  ],
  [{ design: "one-sample", groups: [group("IL-6", 9, 1, 2, 3)] }, "IL-6 had a median of 2 pg/mL (IQR = 1–3, n = 9)."],
  [
    {
      design: "correlation",
      columnMeasures: [{ unit: "kg" }, { numberFormat: "0%" }],
      groups: [group("Mass", 9, 1, 2, 3), group("Fat", 9, 0.1, 0.2, 0.3)],
    },
    "The median was 2 kg (IQR = 1–3) for Mass and 20% (IQR = 10–30) for Fat (n = 9 pairs).",
  ],
  [{ design: "sequence", measure: { levels: ["H", "T"] }, kinds: ["5 H", "3 T"] }, "The sequence had 5 H and 3 T."],
  [
    { design: "groups", groups: Array(7).fill(group("A", 9, 1, 2, 3)) },
    "The table gives the median, IQR, and size of each of the 7 groups.",
  ],
])("each design describes its data: %#", (changes, opening) => {
  expect(results(single(changes)).slice(0, opening.length)).toBe(opening);
});

test("a follow-up gives its adjustment, the pairs that differ, and the rest", () => {
  const figures = "shift −2.50 pg/mL, 95.4% CI [−4.25, −0.50], r = −.75, adjusted p";
  expect(results(threeGroups())).toContain(
    "H(2) = 7.13, exact p = .026.\n" +
      `In exact Mann–Whitney tests, adjusted by Holm's method, 1 of 3 pairs differed significantly: A was lower than C (${figures} = .006). ` +
      `There was not enough evidence of a difference for B versus C (${figures} = .070) and A versus B (${figures} = .400).`,
  );
  const four = [pair(0, 1, 0.4), pair(0, 2, 0.2), pair(0, 3, 0.9), pair(1, 2, 0.3)];
  expect(results(threeGroups(four, { adjustment: undefined }))).toContain(
    "not adjusted, none of 4 pairs differed significantly. The smallest value was p = .200.",
  );
  expect(results(threeGroups(four.map((own) => ({ ...own, adjustedP: 0.01 }))))).toMatch(
    /all 4 pairs differed significantly: A was lower than B \(adjusted p = .010\), .* The table gives the effects.$/,
  );
  expect(methods(threeGroups(four, { control: 1 }))).toContain(
    "Each was then compared with B by two-sided exact Mann–Whitney tests, adjusted by Holm's method.",
  );
});

test("many outcomes are counted by their adjusted p, the strongest first", () => {
  const unread = { measure: { name: "D" }, groups: [], note: "" };
  const analysis = many([outcome("A", 0.03), outcome("B", 0.01), outcome("C", 0.001), unread]);
  expect(results(analysis)).toBe(
    "After adjustment by Holm's method, 2 of the 3 outcomes tested differed significantly between Vehicle and Drug: " +
      "C (lower for Vehicle, r = −.80, adjusted p = .002) and " +
      "B (lower for Vehicle, r = −.80, adjusted p = .020). " +
      "Another 1 could not be tested. The table gives the median and IQR of each outcome.",
  );
  expect(methods(analysis)).toContain("adjusted for the number of outcomes by Holm's method.");
  expect(tables.outcomeEntries("APA", analysis, unread)).toEqual(["D", "", "", "", "not tested", ""]);
});

test("an outcome with no values in one group keeps the others in their columns", () => {
  const row = outcome("Fat", 0.01);
  expect(tables.outcomeEntries("APA", many([]), { ...row, groups: row.groups.slice(1) }).slice(1, 4)).toEqual([
    "",
    "0.625 [0.500, 0.700]",
    "0; 9",
  ]);
});

describe("from the worker's own analysis", () => {
  const analysed = async (test, design, columns, measure, settings = {}) => {
    const outcomes = [{ measure, columns: columns.map((column) => Float64Array.from(column)) }];
    const names = ["Day 2", "Day 9"].slice(0, columns.length);
    const dataset = { ...structureOf(design), names, outcomes, handling: [], cautions: [] };
    return worded(await analyze({ dataset, question: { design, test, alpha: 0.05, settings } }, plainContext));
  };

  test("the value tested is worded as the cells are, and a number in a name is left alone", async () => {
    const laps = [3, 4, 5, 6, 7, 8].map((minutes) => minutes / 1440);
    const timed = await analysed("SIGNRANK", "one-sample", [laps], { numberFormat: "mm:ss" }, { value: 2 / 1440 });
    // All six are above it: p = 2/2⁶.
    expect(timed.conclusion).toBe(
      "There is evidence that values of Day 2 tend to be higher than 2:00 min:s (p = 0.0313).",
    );
    const shifted = await analysed(
      "MWU",
      "two-groups",
      [
        [1, 2, 3],
        [7, 8, 9],
      ],
      { unit: "g" },
      { shift: -2 },
    );
    expect(results(shifted)).toMatch(/between Day 2 and Day 9 minus 2 g, U = 0, .* than for Day 9 minus 2 g, counting/);
    // Three against three: 2 of the 20 orders.
    expect(results(shifted)).toContain("the smallest possible was p = .100.");
  });

  test("a typed heading names the values in the text and the figures, and differences take only its unit", async () => {
    const analysis = worded(
      await analysed(
        "SIGNRANK",
        "pairs",
        [
          [1, 2, 3],
          [2, 4, 6],
        ],
        {},
      ),
      "Weight (g)",
    );
    expect(results(analysis)).toMatch(/^Weight had a median of 2.0 g/);
    expect([analysis.figure, analysis.diagnostics[0]]).toMatchObject([
      { measure: { name: "Weight", unit: "g" } },
      { measure: { name: "Difference", unit: "g" } },
    ]);
  });

  test("it says when no pair, or no outcome, could have passed the adjustment", async () => {
    // Four against four gives at least 2/70, and six pairs or two outcomes take that past 0.05.
    const columns = [0, 10, 20, 30].map((start) => Float64Array.of(start, start + 1, start + 2, start + 3));
    const run = async (test, design, names, outcomes, adjust) =>
      results(
        await analyze(
          {
            dataset: { ...structureOf(design), names, outcomes, handling: [], cautions: [] },
            question: { design, test, alpha: 0.05, settings: { adjust } },
          },
          plainContext,
        ),
      );
    const pairs = (adjust) => run("KRUSKAL", "groups", [..."ABCD"], [{ measure: {}, columns }], adjust);
    const outcomes = (adjust) =>
      run("MWU", "two-groups", [..."AB"], Array(2).fill({ measure: {}, columns: columns.slice(0, 2) }), adjust);
    for (const text of [pairs, outcomes]) {
      expect(await text("holm")).toMatch(
        /differed significantly( between A and B)?\. With these sizes and ties, none could have done so\./,
      );
      expect(await text("bh")).not.toContain("none could");
    }
  });

  test("pairs of ratings lead with how many rose and fell", async () => {
    expect(
      results(
        await analysed(
          "SIGNRANK",
          "pairs",
          [
            [1, 2, 2, 3, 3, 3],
            [2, 3, 4, 3, 3, 1],
          ],
          { isRating: true },
        ),
      ),
    ).toMatch(/^Of 6 pairs, the rating was higher at Day 2 in 1, higher at Day 9 in 3, and the same in 2\./);
  });
});

test("the tables", () => {
  expect(tables.groupsTable(single())).toEqual([
    ["Group", "n", "Median [IQR], pg/mL"],
    ["Vehicle", "8", "12.3 [10.1, 14.0]"],
    ["Drug", "9", "15.2 [13.5, 17.8]"],
  ]);
  const analysis = threeGroups();
  expect(tables.pairsTable("AMA", analysis, analysis.followUp!).slice(0, 2)).toEqual([
    ["Pair", "P", "Adjusted P", "Rank-biserial r", "Shift [95.4% CI], pg/mL"],
    ["A − B", ".20", ".40", "−0.75", "−2.50 [−4.25, −0.50]"],
  ]);
  expect(tables.outcomeEntries("APA", many([]), outcome("Fat", 0.01, { numberFormat: "0%" }))).toEqual([
    "Fat (%)",
    "25.0 [10.0, 40.0]",
    "62.5 [50.0, 70.0]",
    "8; 9",
    ".010",
    ".020",
  ]);
});

test("symbols are italic, and names stay text on the clipboard", () => {
  const text = html(writeUp("APA", single({ measure: { name: "<img src=x>", unit: "a&b" } })).results[0]);
  expect(text).toContain("&#60;img src=x&#62; had a median of 12.3 a&#38;b");
  expect(text).toContain("<i>U</i> = 13.5, exact <i>p</i> = .026");
  expect(html([...symbol("r_s"), ...symbol("ε²")])).toBe("<i>r</i><sub>s</sub>ε²");
  expect(tables.tableText([["=1+1", "a\tb"]])).toBe("'=1+1\ta b");
  expect(tables.tableHtml([["<b>"]])).not.toContain("<b>");
});
