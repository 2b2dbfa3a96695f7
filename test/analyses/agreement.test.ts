import { evaluate } from "../../src";
import { writeUp } from "../../src/analyses/write-up";
import { plain } from "../../src/analyses/write-up/rich-text";
import { pairsTable } from "../../src/analyses/write-up/tables";
import { kendall, kendallInterval } from "../../src/engine/procedures/kendall";
import { spearman, spearmanInterval } from "../../src/engine/procedures/spearman";
import { byLabel, column } from "../oracles/expectations";
import { ratings } from "../oracles/many-groups";
import { correlated, normalSource, percentOf, sampleOf, SHAPES } from "../oracles/populations";
import { analysisOf, datasetOf } from "./wizard/datasets";

const report = async (id, x, y, ...rest) => byLabel(await evaluate(`${id}.REPORT`, column(x), column(y), ...rest));
const textOf = (analysis) => writeUp("APA", analysis).results.map(plain).join(" ");

test("Brunner–Munzel's interval leaves out one half where p is 0.009", async () => {
  const found = await report("BRUNNER", [1, 2, 3, 4, 5, 8], [6, 7, 9, 10, 11, 12]);
  expect([found["p-value"] < 0.01, found["Effect upper limit"] < 0.5, found.Notes]).toEqual([true, true, "None."]);
});

test.each([
  [0, 40],
  [0.5, 150],
])("with a 90%% floor, the correlations' intervals cover at a latent r of %d and %d pairs", async (r, size) => {
  const [normal, shape] = [normalSource(3), SHAPES["90% zeros"]];
  const all = correlated(normal, 100_000, r, shape);
  for (const [truth, intervalOf] of [
    [r && spearman(...all).rho, (x, y) => spearmanInterval(spearman(x, y), 0.95)],
    [r && kendall(...all).tau, (x, y) => kendallInterval(kendall(x, y), 0.95)],
  ] as const) {
    const covered = await percentOf(400, () => {
      const [x, y] = correlated(normal, size, r, shape);
      const limits = x.some(Boolean) && y.some(Boolean) ? intervalOf(x, y) : null;
      return limits ? limits.lower <= truth && truth <= limits.upper : undefined;
    });
    expect(Math.abs(covered - 95)).toBeLessThan(4.5);
  }
});

test.each([
  ["MWU", "Effect", 0.5, "probability of superiority"],
  ["MWU", "Shift", 0, "Hodges–Lehmann shift"],
  ["BRUNNER", "Effect", 0.5, "probability of superiority"],
  ["SIGNRANK", "Pseudomedian", 0, "pseudomedian"],
  ["SIGN", "Quantile", 0, "median"],
  ["SPEARMAN", "rho", 0, "rank correlation"],
  ["KENDALL", "tau-b", 0, "rank correlation"],
])("%s has a note just where the interval of %s is at odds with p", async (id, label, value, name) => {
  const normal = normalSource(5);
  let clashes = 0;
  for (let run = 0; run < 80; run++) {
    const [x, z] = correlated(normal, 9, 0.6, (own) => Math.round(2 * own));
    const found = await report(id, [...x], [...z.map((own) => own + 1 + (run % 2))], run % 3 ? null : "less");
    const [lower, upper] = ["lower", "upper"].map((end) => found[`${label} ${end} limit`]);
    if (lower === "none" && upper === "none") continue;
    const isAtOdds = (lower > value || upper < value) !== found["p-value"] <= 0.05;
    const notes: string = found.Notes;
    if (!notes.includes(`tied that the ${name}`)) expect(notes.includes(`The interval for the ${name}`)).toBe(isAtOdds);
    clashes += Number(isAtOdds);
  }
  expect(clashes).toBeGreaterThan(0);
});

test("the note gives the cause", async () => {
  const [x, y] = [
    [1, 2, 3, 5, 7],
    [4, 6, 8, 9, 10],
  ];
  expect((await report("MWU", x, y, null, null, null, 0.9)).Notes).toContain(
    "The interval for the Hodges–Lehmann shift excludes zero although the test is not significant, because its confidence level, 90.5%, does not match the level of the test.",
  );
  expect((await report("MWU", [1, 2, 3, 5, 8], [4, 6, 7, 9, 10], "less")).Notes).toContain(
    "includes one half although the test is significant, because the interval is two-sided and the test one-sided.",
  );
  const tied = datasetOf("two-groups", { A: ratings(8, 8, 4), B: ratings(2, 8, 10) });
  expect(textOf(await analysisOf(tied))).toContain(
    "The interval for the Hodges–Lehmann shift includes zero although the test is significant, because the test allows for ties and the interval does not.",
  );
});

test("with mostly zeros, no sentence and no table gives a shift of 0 beside a small p", async () => {
  const [A, B] = [ratings(58, 1, 1), ratings(44, 6, 5, 5)];
  const why = "So many values are tied that the Hodges–Lehmann shift says nothing of the size of a difference.";
  const found = await report("MWU", A, B);
  expect(found.Summary).toMatch(/exact\)\. The estimated P\(x > y\) was 0\.38/);
  expect(found.Notes).toContain(why);
  for (const id of ["SIGNRANK", "SIGN"]) expect((await report(id, A, B)).Summary).toMatch(/exact\)\.$/);
  expect(textOf(await analysisOf(datasetOf("two-groups", { A, B }))).split("shift")).toHaveLength(2);

  const three = await analysisOf(datasetOf("groups", { A, B, C: A }), { entries: { test: "dunn" } });
  expect(textOf(three)).not.toContain("shift");
  expect(pairsTable("APA", three, three["followUp"])[0].join()).not.toContain("Shift");
  expect(three["followUp"]["grid"][1][9]).toContain("ties hold the shift at 0");
});

test("Friedman's notes count the subjects that it dropped", async () => {
  const normal = normalSource(6);
  const rows = [...Array.from({ length: 5 }, () => [...sampleOf(3, normal)]), [1, null, 2], [null, 4, 3]];
  expect(byLabel(await evaluate("FRIEDMAN.REPORT", rows)).Notes).toContain(
    "Dropped for a missing value: 2 of 7 subjects.",
  );
});
