// What a reader needs of the write-up, from the worker's own analyses.
import { conclusion } from "../../../src/analyses/report/hypotheses";
import { writeUp } from "../../../src/analyses/write-up";
import { italic, plain, rich, unbrokenRuns, unbrokenText } from "../../../src/analyses/write-up/rich-text";
import { pairsTable } from "../../../src/analyses/write-up/tables";
import { worded } from "../../../src/analyses/write-up/worded";
import { pInFull } from "../../../src/taskpane/analyze/result/headline";
import { sortedOutcomes } from "../../../src/taskpane/analyze/result/outcome-order";
import { ratings } from "../../oracles/many-groups";
import { analysisOf, datasetOf, outcomeOf } from "../wizard/datasets";
import { pair, single, threeGroups } from "./fixtures";

const resultsOf = (analysis) => writeUp("APA", analysis).results.map(plain).join(" ");
const methodsOf = (analysis) => plain(writeUp("APA", analysis).methods);

const IL6 = { Vehicle: [1.2, 2.5, 3.1, 4, 5.5, 9, 14, 2.2], Drug: [6, 8.5, 12, 19, 27, 44, 90, 15] };
const measure = { name: "IL-6", unit: "pg/mL" };

test("a fall from baseline reads as a fall, though the formula's report keeps first less second", async () => {
  const columns = {
    Baseline: [150, 148, 160, 155, 142, 151, 149, 158],
    "Week 8": [141, 141, 150, 149, 136, 140, 144, 149],
  };
  const found = await analysisOf(datasetOf("pairs", columns, { measure: { name: "BP", unit: "mmHg" } }));
  expect(resultsOf(found)).toMatch(
    /BP tended to be lower at Week 8 than at Baseline.* BP was typically 8 mmHg lower at Week 8 than at Baseline \(pseudomedian −8, 96\.1% CI \[−10, −6\]\)\. .* r = −1\.00\.$/,
  );
  expect(found["grid"]).toContainEqual(["Pseudomedian", 8]);
  expect(methodsOf(found)).toContain("The test statistic is for Baseline against Week 8.");
});

test("the treated group is given against the control, whichever comes first, with a ratio for skewed data", async () => {
  const { Vehicle, Drug } = IL6;
  for (const [columns, control] of [
    [{ Vehicle, Drug }, 0],
    [{ Drug, Vehicle }, 1],
  ]) {
    // R 4.2.2's wilcox.test on the logarithms gives 4.86, from 1.94 to 12.27.
    expect(resultsOf(await analysisOf(datasetOf("two-groups", columns, { measure, control })))).toContain(
      "IL-6 was typically 12.7 pg/mL higher for Drug than for Vehicle (Hodges–Lehmann shift 12.7, 95% CI [4.5, 38.5]). " +
        "IL-6 was typically 4.9 times as high for Drug as for Vehicle (Hodges–Lehmann ratio 4.9, 95% CI [1.9, 12.3]). " +
        "The probability of a higher value for Drug than for Vehicle, counting a tie as half, was .92, 95% CI [.64, .99]. " +
        "The rank-biserial correlation was r = .84.",
    );
  }
  for (const first of [[0, ...Vehicle], Vehicle.map((value) => 100 - value)])
    expect(resultsOf(await analysisOf(datasetOf("two-groups", { first, Drug })))).not.toContain("ratio ");
});

test("pairs are given against the control, and else later less earlier", async () => {
  const columns = { Low: [5, 6, 7, 8], None: [1, 2, 3, 4], High: [9, 10, 11, 12] };
  const found = await analysisOf(datasetOf("groups", columns, { control: 1 }), { entries: { control: "" } });
  expect(
    pairsTable("APA", found, found["followUp"])
      .map((row) => `${row[0]} ${row[3]} ${row[4]}`)
      .slice(1),
  ).toEqual(["Low − None 1.00 4 [1, 7]", "High − Low 1.00 4 [1, 7]", "High − None 1.00 8 [5, 11]"]);
});

test("many outcomes are given against the control too, in the text, the figure and the order of the table", async () => {
  const { Vehicle, Drug } = IL6;
  const outcomes = [outcomeOf([Vehicle, Drug], { name: "Up" }), outcomeOf([Drug, Vehicle], { name: "Down" })];
  const found = await analysisOf(datasetOf("two-groups", IL6, { outcomes, control: 0 }));
  // Drug is the higher in 59 of the 64 pairs, and (59 − 5)/64 = 0.84375.
  expect(resultsOf(found)).toContain(
    "between Vehicle and Drug: Up (higher for Drug, r = .84, adjusted p = .006) and Down (lower for Drug, r = −.84,",
  );
  expect(methodsOf(found)).toContain("given as r (rank-biserial correlation), for Drug against Vehicle.");
  expect(found["figure"]).toMatchObject({
    names: ["Drug", "Vehicle"],
    rows: [{ effect: 0.84375, lower: expect.closeTo(0.28, 1), medians: [17, 3.55] }, { effect: -0.84375 }],
  });
  expect(sortedOutcomes(found, { by: "effect", isFalling: true })[0].measure.name).toBe("Up");
});

test("many answers of 0 or 1 have percentages, though one is always 0; zeros alone are no answers", async () => {
  const [none, all] = [Array(6).fill(0), Array(6).fill(1)];
  const textOf = async (first) => {
    const outcomes = [outcomeOf(first, { name: "Nausea" }), outcomeOf([none, none], { name: "Rash" })];
    return resultsOf(await analysisOf(datasetOf("two-groups", IL6, { outcomes })));
  };
  expect(await textOf([none, all])).toContain("Nausea (0% for Vehicle and 100% for Drug, adjusted p = .004)");
  expect(await textOf([none, none])).toContain("median and IQR");
});

test("the Methods say how each interval was found, and a limit just past one half does not read as one half", async () => {
  const found = await analysisOf(datasetOf("two-groups", { A: [4, 5, 6], B: [1, 2, 3] }));
  expect(methodsOf(found)).toContain("sizes allow; that of the probability is an approximate score interval.");
  expect(resultsOf(found)).toContain("95% CI [.501, 1.00]");
  expect(methodsOf(await analysisOf(datasetOf("two-groups", IL6)))).toContain(
    "that of the Hodges–Lehmann ratio comes from the shift of the logarithms;",
  );
  expect(methodsOf(await analysisOf(datasetOf("correlation", IL6)))).toContain(
    "The confidence interval of the rank correlation is approximate, from the jackknife on Fisher's scale.",
  );
});

test("the other tests too name the measure, and give treated against control and later against earlier", async () => {
  const { Vehicle, Drug } = IL6;
  const groups = datasetOf("two-groups", { Vehicle, Drug: Drug.map((value) => value + 20) }, { measure, control: 0 });
  const median = await analysisOf(groups, { test: "MEDIAN" });
  expect(median["hypothesis"]).toBe("the median IL-6 of Drug is higher than that of Vehicle");
  expect(resultsOf(median)).toContain("V = 8");
  expect(methodsOf(median)).toContain("V counts the values of Vehicle below the pooled median.");
  expect((await analysisOf(groups, { test: "RUNS" }))["hypothesis"]).toMatch(/level, spread or shape of IL-6$/);

  const visits = { Baseline: Vehicle, "Week 8": Drug };
  expect(resultsOf(await analysisOf(datasetOf("pairs", visits, { measure }), { test: "SIGN" }))).toMatch(
    /that IL-6 was more often higher at Week 8 than at Baseline, .* \(median difference 13\.9,/,
  );
  const later = { ...visits, End: Drug.map((value) => 2 * value) };
  expect(resultsOf(await analysisOf(datasetOf("repeated", later), { test: "STRATIFIED" }))).toContain(
    "End was higher than Baseline",
  );
});

test.each(["dunn", "nemenyi"])("a pair has no direction where its effect goes against its %s test", async (test) => {
  // B is the highest in 68 subjects of 100 and the lowest in the rest. So its mean rank is well above A's, but its 32
  // falls are the largest changes, and take 2,704 of the 5,050 that the signed ranks add up to.
  const A = Array.from({ length: 100 }, (_, i) => 100 + i);
  const [B, C] = [
    [2, -50],
    [1, 60],
  ].map(([most, rest]) => A.map((value, i) => value + (i < 68 ? most : rest)));
  const found = await analysisOf(datasetOf("repeated", { A, B, C }), { entries: { test } });
  expect(resultsOf(found)).toMatch(/: B differed from A \(.*r = −\.07, adjusted p < \.001\) and C was higher than A /);
});

test("where no outcome could be tested, or only one, the text claims no more", async () => {
  const { Vehicle } = IL6;
  const alike = outcomeOf([Vehicle, Vehicle], { name: "Alike" });
  const beside = (other) => analysisOf(datasetOf("pairs", IL6, { outcomes: [alike, other] }));
  const none = await beside(alike);
  expect(resultsOf(none)).toBe("None of the outcomes could be tested. The table's notes say why.");
  expect(methodsOf(none)).toContain("(α = .05), with no p to report.");
  expect(resultsOf(await beside(outcomeOf([Vehicle, [...Vehicle].reverse()], { name: "Mixed" })))).toContain(
    "no outcome tested differed significantly between Vehicle and Drug. Another 1 could not be tested.",
  );
});

test("a quartile of the differences is not called typical", async () => {
  const found = await analysisOf(datasetOf("pairs", IL6), { test: "SIGN", entries: { quantile: "0.25" } });
  expect(resultsOf(found)).toContain("The 0.25 quantile (Vehicle − Drug) was −");
  expect(resultsOf(found)).not.toContain("typically");
  // Vehicle is the higher once, by 3, and that is the interval's upper limit. Both the interval and p are exact.
  const once = { ...IL6, Vehicle: [IL6.Drug[0] + 3, ...IL6.Drug.slice(1).map((value, i) => value - (i + 1) / 4)] };
  expect(
    resultsOf(await analysisOf(datasetOf("pairs", once), { test: "SIGN", entries: { quantile: "0.25" } })),
  ).toContain("includes zero although the test is significant, because away from the median, the interval and");
});

test.each([
  ["Follow-up", "higher at Follow-up than at Baseline"],
  ["Treated", "higher for Treated than for Baseline"],
])("beside Baseline, %s takes a preposition that suits both", async (name, words) => {
  const found = await analysisOf(datasetOf("pairs", { Baseline: IL6.Vehicle, [name]: IL6.Drug }, { measure }));
  expect(found["hypothesis"]).toContain(words);
});

test("a sequence gives the count of each kind", async () => {
  const textOf = async (values, measure) => resultsOf(await analysisOf(datasetOf("sequence", { values }, { measure })));
  expect(await textOf([1, 1, 2, 1, 2], { levels: ["Pass", "Fail"] })).toMatch(
    /^The sequence had 3 values of "Pass" and 2 values of "Fail"\./,
  );
  expect(await textOf([1, 1, 0, 1], {})).toContain("had 3 values of 1 and 1 value of 0.");
  expect(await textOf([9, 5, 5, 5, 1, 2], {})).toContain("had 1 value above the median and 2 values below the median.");
});

test("the claim takes the name that the user types, and loses it again", async () => {
  const found = await analysisOf(datasetOf("two-groups", IL6, { measure }));
  expect(["TNF $& (ng)", ""].map((heading) => worded(found, heading).conclusion)).toEqual([
    "There is evidence that TNF $& tended to be lower for Vehicle than for Drug (p = 0.00295).",
    "There is evidence that values for Vehicle tend to be lower than for Drug (p = 0.00295).",
  ]);
});

test("the Methods give a simulation's draws and error", () => {
  const simulated = (more) => methodsOf(single({ method: "simulation", relativeError: 0.0095, ...more }));
  expect(simulated({ draws: 408_000 })).toContain(
    "The simulation used 408,000 random permutations and a fixed seed, and its standard error was 0.95% of p.",
  );
  expect(simulated({ draws: 48_000, isWeighted: true })).toContain(
    "48,000 random permutations, drawn by importance sampling, and a fixed seed",
  );
  expect(simulated({ isBanded: true })).toContain(
    "multilevel splitting, neighbouring values pooled into bands, and a fixed seed",
  );
});

test("a correlation of 1 says how few pairs changed", async () => {
  const text = resultsOf(
    await analysisOf(datasetOf("pairs", { Pre: ratings(0, 0, 0, 30), Post: ratings(0, 0, 0, 22, 8) })),
  );
  expect(text).toContain("Of 30 pairs, the value was higher for Pre in 0, higher for Post in 8, and the same in 22.");
  expect(text).toContain("correlation, among the 8 pairs that differed, was r = 1.00.");
});

test("a significant pair after an overall test that is not has a word, and so has an interval at odds with its pair", () => {
  expect(resultsOf({ ...threeGroups(), p: 0.46, logP: Math.log(0.46) })).toContain(
    "The overall test was not significant",
  );
  expect(resultsOf(threeGroups())).toMatch(
    /\.400\)\. Each interval is for its pair alone and is not adjusted, so it need not/,
  );
  expect(resultsOf(threeGroups([pair(0, 1, 0.01), pair(0, 2, 0.006), pair(1, 2, 0.02)]))).toMatch(/\.020\)\.$/);
});

test("a headline has no exponent, and a statement stays on one line", () => {
  const figureOf = (p) => /\((.*)\)/.exec(conclusion("it is so", Math.log(p), 0.05))[1];
  expect([0.0264, 4.06e-5, 2e-7, 4.06e-12].map(figureOf)).toEqual([
    "p = 0.0264",
    "p = 0.0000406",
    "p = 0.0000002",
    "p < 0.0001",
  ]);
  expect([4.06e-5, 4.06e-12].map((p) => pInFull(single({ p, logP: Math.log(p) })))).toEqual([
    "",
    " In full, p = 4.06e-12.",
  ]);
  const runs = unbrokenRuns(rich`So ${italic("H")}(2) = 7.1 (exact ${italic("p")} = .013).`);
  expect(runs.map(({ spans, isUnbroken }) => (isUnbroken ? `{${plain(spans)}}` : plain(spans))).join("")).toBe(
    "So {H(2) = 7.1} (exact {p = .013}).",
  );
  expect(unbrokenText(rich`So ${italic("p")} = .013 here.`)).toBe("So p\u00a0=\u00a0.013 here.");
  expect(unbrokenText(rich`(F(1, 15.2) = 9.48)`)).not.toContain(" ");
  expect(runs[3].spans[0]).toEqual(italic("p")[0]);
});

test("rating items on one scale get a bar for each item and group, and others a forest plot", async () => {
  const figureOf = async (levels) => {
    const outcomes = [
      outcomeOf(
        [
          [1, 2, 2],
          [3, 3, 2],
        ],
        { name: "Easy", isRating: true, levels: ["Low", "Mid", "High"] },
      ),
      outcomeOf(
        [
          [1, 1, NaN],
          [3, 1, 2],
        ],
        { name: "Fun", isRating: true, levels },
      ),
    ];
    return (await analysisOf(datasetOf("pairs", { Old: [], New: [] }, { outcomes })))["figure"];
  };
  expect(await figureOf(["Low", "Mid", "High"])).toMatchObject({
    kind: "items",
    items: [
      {
        name: "Easy",
        counts: [
          [1, 2, 0],
          [0, 1, 2],
        ],
      },
      {
        name: "Fun",
        counts: [
          [2, 0, 0],
          [1, 0, 1],
        ],
      },
    ],
  });
  expect(await figureOf(["No", "Some", "Much"])).toMatchObject({ kind: "forest" });
});
