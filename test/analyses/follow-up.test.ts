// "R" is R 4.2.2.
import { evaluate } from "../../src";
import { criticalDifference } from "../../src/analyses/charts/mean-ranks";
import { groupsTable } from "../../src/analyses/write-up/tables";
import { logNormalCdf } from "../../src/engine/math/normal";
import { logRangeUpper } from "../../src/engine/math/studentized-range";
import { closedTesting } from "../../src/engine/procedures/closed-testing";
import { expectNear, expectRefusal, expectSameLog } from "../oracles/expectations";
import { normalSource, sampleOf } from "../oracles/populations";
import { analysisOf, ask, datasetOf } from "./wizard/datasets";

const tableOf = (columns) =>
  Array.from({ length: Math.max(...columns.map(({ length }) => length)) }, (_, i) =>
    columns.map((own) => own[i] ?? null),
  );
const column = async (heading, ...call) => {
  const [header, ...rows] = (await evaluate(...(call as [string]))) as never[][];
  return rows.map((row) => row[header.indexOf(heading as never)]);
};
const adjusted = (...call) => column("Adjusted p", ...call);

// prettier-ignore
const GROUPS = tableOf([[10, 9.5, 10.5, 9.5], [14, 11.5, 11.5, 9.5, 11.5], [13, 11.5, 13.5, 12], [13.5, 13.5, 13, 14]]);
// prettier-ignore
const VISITS = [
  [18.5, 19.5, 21.5, 21.5], [21.5, 23, 23, 25.5], [19, 21.5, 21.5, 24.5], [21, 24.5, 23, 27],
  [19, 22.5, 23, 24.5], [22, 22, 23, 24], [23, 24.5, 26, 27], [22, 23, 23, 24.5],
];

describe("closed testing", () => {
  test("gives what counting every block in whole numbers gives", async () => {
    const all = [8 / 63, 0.03143150234281558, 0.047413151265181905, 2 / 7, 11 / 63, 0.2];
    expectNear(await adjusted("KRUSKAL.PAIRS", GROUPS, null, null, "closed"), all, 1e-9);
    expectNear(await adjusted("KRUSKAL.PAIRS", GROUPS, null, null, "closed", 1), [8 / 63, 1 / 35, 1 / 35], 1e-9);
    expectNear(
      await adjusted("FRIEDMAN.PAIRS", VISITS, null, "closed"),
      [2, 1, 1, 24, 1, 2].map((own) => own / 64),
      1e-9,
    );
  });

  test("with a control, is the greatest .TEST of the sets that hold the pair, simulated or not", async () => {
    const normal = normalSource(7);
    const groups = [0, 0, 0.3, 1].map((mean) => [...sampleOf(14, () => mean + normal())]);
    const testOf = (...places) => evaluate("KRUSKAL.TEST", tableOf(places.map((i) => groups[i])));
    const ofSets = await Promise.all([testOf(0, 3), testOf(0, 1, 3), testOf(0, 2, 3), testOf(0, 1, 2, 3)]);
    const call = ["KRUSKAL.PAIRS", tableOf(groups), null, null, "closed", 1];
    expectNear((await adjusted(...call))[2], Math.max(...(ofSets as number[])));
    expect((await column("Method", ...call))[2]).toBe("exact; the adjusted p is approximate");
  });

  test("takes a close look only at the blocks that could decide", async () => {
    const pairs = [1, 2, 3, 4, 5].map((first) => ({ pair: [first, 0], found: { logP: -5, method: "exact" } }));
    const lookedAt: string[] = [];
    const found = await closedTesting(
      pairs as never,
      { groupCount: 6, areMatched: false, control: 0 },
      async (groups, rough) => {
        if (!rough) lookedAt.push(groups.join(""));
        // The rough look is two standard errors too low.
        const logP = (groups.join("") === "0123" ? -4.8 : -9) - 2 * (rough ?? 0);
        return { logP, method: "simulation", relativeError: rough ?? 0.01 };
      },
    );
    expect(lookedAt).toEqual(["0123"]);
    expect(found.map(({ logP, isExact }) => [logP, isExact])).toEqual([
      ...Array(3).fill([-4.8, false]),
      [-5, true],
      [-5, true],
    ]);
  });
});

test("the studentized range is SciPy's, and for two groups a normal tail however far out", () => {
  const tails = [
    [1, 3],
    [3.5, 5],
    [6, 20],
  ].map(([range, count]) => Math.exp(logRangeUpper(range, count)));
  expectNear(tails, [0.7592873587706612, 0.09633846396542678, 0.003602433764930746], 1e-9);
  for (const range of [0.01, 8, 90])
    expectSameLog(logRangeUpper(range, 2), Math.LN2 + logNormalCdf(-range / Math.SQRT2));
  // R's qtukey(0.95, 4, Inf).
  expectNear(criticalDifference(4, 14, 0.05), 3.633159581796 * Math.sqrt(20 / 168), 1e-7);
});

test("Steel–Dwass and Nemenyi agree with SciPy's studentized range", async () => {
  const dwass = [0.28548324616532683, 0.0927572116926707, 0.08968937891234063];
  expectNear((await adjusted("KRUSKAL.PAIRS", GROUPS, null, "steel-dwass")).slice(0, 3), dwass, 1e-8);
  const nemenyi = [0.2546860188280925, 0.044291452876506376, 0.00004984699642063273];
  expectNear((await adjusted("FRIEDMAN.PAIRS", VISITS, "nemenyi")).slice(0, 3), nemenyi, 1e-8);
});

test.each([
  [["KRUSKAL.PAIRS", GROUPS, null, "steel-dwass", "holm"], "Leave adjust empty"],
  [["FRIEDMAN.PAIRS", VISITS, "nemenyi", null, 1], "Leave control empty"],
  [["KRUSKAL.PAIRS", GROUPS, null, "nemenyi"], 'Use "steel-dwass"'],
  [["FRIEDMAN.PAIRS", VISITS, "steel-dwass"], 'Use "nemenyi"'],
  [["KRUSKAL.PAIRS", GROUPS, null, "dunn", "closed"], 'needs the test "exact"'],
  [["KRUSKAL.PAIRS", [[5, 2, 9, 4, 1, 8, 3]], null, null, "closed"], "up to 6 groups, but there are 7"],
  [["RANKS.ADJUST", [[0.1, 0.2]], "closed"], '"holm"'],
])("options that do not go together are refused: %#", (call, mention) =>
  expectRefusal(evaluate(...(call as [string])), "#VALUE!", mention),
);

describe("the pane", () => {
  /** Groups of these sizes that do not overlap, or that are all alike. */
  const ofSizes = (design, sizes, step = 100) =>
    datasetOf(
      design,
      Object.fromEntries(sizes.map((n, i) => ["ABCDEFGH"[i], [...sampleOf(n, (row) => step * i + row * (1 + i / 8))]])),
    );
  const choiceFor = (dataset, entries = {}) => {
    const { test, adjust } = ask(dataset, { entries }).question.settings;
    return `${test} ${adjust}`;
  };

  test.each([
    ["groups", [4, 4, 4], "exact closed"],
    ["groups", [5, 5, 5, 5, 5], "exact closed"],
    ["groups", [3, 3, 3], "dunn holm"],
    ["groups", [4, 4, 2, 2], "dunn holm"],
    ["groups", [5, 5, 5, 5, 5, 5, 5], "dunn holm"],
    ["groups", [6, 6, 6, 6, 6, 6, 6], "exact holm"],
    ["repeated", [6, 6, 6], "exact closed"],
    ["repeated", [6, 6, 6, 6], "dunn holm"],
    ["repeated", [5, 5, 5], "dunn holm"],
  ])("for %s of %j chooses %s by the sizes alone, and that can find a difference", async (design, sizes, expected) => {
    expect([choiceFor(ofSizes(design, sizes)), choiceFor(ofSizes(design, sizes, 0))]).toEqual([expected, expected]);
    const pairsBy = (test, adjust) => {
      const table = tableOf(ofSizes(design, sizes).outcomes[0].columns);
      return adjusted(
        ...(design === "groups" ? ["KRUSKAL.PAIRS", table, null] : ["FRIEDMAN.PAIRS", table]),
        test,
        adjust,
      );
    };
    // Dunn's test needs the largest groups at the two ends.
    if (new Set(sizes).size === 1)
      expect(Math.min(...(await pairsBy(...(expected.split(" ") as [string, string]))))).toBeLessThan(0.05);
    if (expected.startsWith("dunn"))
      expect(Math.min(...(await pairsBy("exact", sizes.length > 6 ? "holm" : "closed")))).toBeGreaterThan(0.05);
  });

  test("counts complete subjects and the control's size, and offers only options that go together", () => {
    const gap = ofSizes("repeated", [6, 6, 6]);
    gap.outcomes[0].columns[1][2] = NaN;
    expect(choiceFor(gap)).toBe("dunn holm");
    expect(choiceFor(ofSizes("groups", [3, 4, 4]), { control: "A" })).toBe("dunn holm");
    const dataset = ofSizes("groups", [4, 4, 4]);
    expect(choiceFor(dataset, { test: "dunn", adjust: "closed" })).toBe("dunn holm");
    const { settings } = ask(dataset, { entries: { test: "steel-dwass", adjust: "holm", control: "A" } }).question;
    expect([settings.test, settings.adjust, settings.control]).toEqual(["steel-dwass", undefined, undefined]);
  });

  test("puts letters in the table of medians, unless there is a control", async () => {
    const dataset = datasetOf(
      "groups",
      Object.fromEntries([..."PQRS"].map((name, i) => [name, GROUPS.map((row) => row[i] ?? NaN)])),
    );
    expect(groupsTable(await analysisOf(dataset)).map((row) => row[3])).toEqual(["Letters", "a", "ab", "b", "b"]);
    expect(groupsTable(await analysisOf(dataset, { entries: { control: "P" } }))[0]).toHaveLength(3);
  });

  test("offers a diagram of mean ranks after Friedman's test, with a critical difference for Nemenyi's", async () => {
    const dataset = datasetOf(
      "repeated",
      Object.fromEntries([..."PQRS"].map((name, i) => [name, VISITS.map((row) => row[i])])),
    );
    const figures = async (entries) => ((await analysisOf(dataset, { entries })) as { otherFigures }).otherFigures;
    expect(await figures({})).toMatchObject([
      { meanRanks: [1.0625, 2.25, 2.75, 3.9375], criticalDifference: undefined },
    ]);
    expectNear((await figures({ test: "nemenyi" }))[0].criticalDifference, 3.633159581796 * Math.sqrt(20 / 96), 1e-7);
    expect(await figures({ control: "P" })).toEqual([]);
  });
});
