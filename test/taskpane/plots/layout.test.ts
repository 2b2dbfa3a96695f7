import { crc32, inflateSync } from "node:zlib";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { groupLabels } from "../../../src/taskpane/plots/layout/group-labels";
import { compactLetters } from "../../../src/analyses/write-up/letters";
import { markingOf, stack } from "../../../src/taskpane/plots/layout/significance";
import { swarms } from "../../../src/taskpane/plots/layout/swarm";
import { chooseLog, rulerOf } from "../../../src/taskpane/plots/layout/value-axis";
import { withResolution } from "../../../src/taskpane/plots/png";

const SEEDED = { seed: 1, numRuns: 200 };
const upTo = (length) => Array.from({ length }, (_, i) => i);
const allPairs = (count, pOf) =>
  upTo(count).flatMap((second) => upTo(second).map((first) => ({ first, second, logP: Math.log(pOf(first, second)) })));

test.each([
  [{ name: "Mass", unit: "g" }, [0.12, 0.38], "Mass (g)", "0.1 0.2 0.3 0.4"],
  [{ numberFormat: "0.0%" }, [0.11, 0.38], "Value (%)", "10 20 30 40"],
  [{ numberFormat: "$0.00" }, [-9, 18], "Value", "−$10 $0 $10 $20"],
  [{ numberFormat: "mm:ss" }, [100 / 86400, 200 / 86400], "Value (min:s)", "1:30 2:00 2:30 3:00 3:30"],
  [{ numberFormat: "d mmm" }, [45000, 45002], "Value", "15 Mar 16 Mar 17 Mar"],
  [{ levels: ["No", "Yes"] }, [1, 2], "Value", "No Yes"],
  [{}, [1e-7, 4e-7], "Value", "10⁻⁷ 2×10⁻⁷ 3×10⁻⁷ 4×10⁻⁷"],
  [{}, [2, 2], "Value", "1 2 3"],
])("an axis for %j", (measure, values, title, labels) => {
  const ruler = rulerOf({ measure, values }, 4);
  expect([ruler.title, ruler.ticks.map(({ label }) => label).join(" ")]).toEqual([title, labels]);
});

test("a log scale is chosen for crowded amounts, can be switched, and keeps zeros", () => {
  const skewed = { measure: {}, values: [0, 1, 2, 3, 5, 900] };
  expect([chooseLog(skewed), chooseLog(skewed, false)]).toEqual([true, false]);
  expect(chooseLog({ measure: {}, values: [1, 40, 50, 60, 100] })).toBe(false);
  expect(chooseLog({ measure: {}, values: [-1, 2, 3, 900] }, true)).toBeUndefined();
  const { ticks, title, at } = rulerOf({ ...skewed, isLog: true }, 5);
  expect([title, ...ticks.map(({ label }) => label)]).toEqual(["Value, log scale", "0", "1", "10", "100", "1000"]);
  [0, 1, 10, 1000].forEach((value, i) => expect(at(value)).toBeCloseTo([0, 0.25, 0.5, 1][i]));
});

test("any values lie on their axis, whose labels all differ", () => {
  const values = fc.array(
    fc.double({ min: -1e12, max: 1e12, noNaN: true }).map((v) => Number(v.toFixed(9))),
    { minLength: 1 },
  );
  fc.assert(
    fc.property(values, fc.boolean(), (values, wanted) => {
      const axis = { measure: {}, values: wanted ? values.map(Math.abs) : values };
      const { at, ticks } = rulerOf({ ...axis, isLog: chooseLog(axis, wanted) }, 5);
      expect(axis.values.filter((value) => !(Math.abs(at(value) - 0.5) < 0.5001))).toEqual([]);
      expect(new Set(ticks.map(({ label }) => label)).size).toBe(ticks.length);
    }),
    SEEDED,
  );
});

test("two groups share a letter just where they do not differ", () => {
  const pairs = allPairs(6, () => 0);
  fc.assert(
    fc.property(fc.subarray(pairs), (differing) => {
      const letters = compactLetters(6, differing)!;
      const apart = pairs.filter(
        ({ first, second }) => ![...letters[first]].some((own) => letters[second].includes(own)),
      );
      expect(apart).toEqual(differing);
    }),
    SEEDED,
  );
});

test("few pairs all get brackets; of many, those that differ do, or letters, or asterisks against a control", () => {
  const marking = (count, brackets) =>
    markingOf({ measure: {}, brackets, isAdjusted: true, alpha: 0.05 }, upTo(count).map(String), "APA");
  expect(
    marking(
      3,
      allPairs(3, () => 0.3),
    ).brackets.map(({ label }) => label),
  ).toEqual(Array(3).fill("p = .300"));
  expect(
    marking(
      4,
      allPairs(4, (i, j) => (j - i === 3 ? 0.01 : 0.3)),
    ),
  ).toEqual({
    brackets: [{ first: 0, second: 3, label: "p = .010" }],
    description: "Brackets mark the pairs with adjusted p ≤ .05.",
  });
  const twoKinds = (i, j) => (i < 3 === j < 3 ? 0.3 : 0.01);
  expect(marking(6, allPairs(6, twoKinds)).tags).toEqual([..."aaabbb"]);
  const againstFirst = allPairs(9, (_, j) => (j > 1 ? 0.01 : 0.3)).filter(({ first }) => first === 0);
  expect(marking(9, againstFirst).tags).toEqual(["", "", ..."*******"]);
});

test("brackets share a tier unless they or their labels would touch", () => {
  const brackets = allPairs(3, () => 1).map((pair) => ({ ...pair, label: "" }));
  const tiers = (length) =>
    stack(
      { brackets, description: "" },
      (i) => 60 * i,
      () => length,
    ).map(({ tier }) => tier);
  expect([tiers(40), tiers(70)]).toEqual([
    [0, 0, 1],
    [0, 1, 2],
  ]);
});

test("dots do not cover each other while there is room, and stay within reach when there is none", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(30), { minLength: 1, maxLength: 20 }), (heights) => {
      const [offsets] = swarms([heights], 6, 999);
      const gaps = heights.flatMap((y, i) => upTo(i).map((j) => Math.hypot(offsets[i] - offsets[j], y - heights[j])));
      expect(Math.min(...gaps)).toBeGreaterThanOrEqual(6);
      expect(Math.max(...swarms([heights], 6, 8)[0].map(Math.abs))).toBeLessThanOrEqual(8 + 1e-9);
    }),
    SEEDED,
  );
});

test("names are wrapped where that is enough, and else slanted with both their ends", () => {
  expect(groupLabels([{ name: "Wild type", size: "n = 8" }], 45).labels).toEqual(["Wild\ntype\nn = 8"]);
  const { labels, isSlanted } = groupLabels([{ name: `Start${"x".repeat(300)}End`, size: "" }], 45);
  expect([isSlanted, labels[0]]).toEqual([true, expect.stringMatching(/^Startx+…x+End$/)]);
});

test("a PNG states 300 dpi once, with checksums that zlib accepts, and keeps its pixels", () => {
  const chunksOf = (png: Buffer) => {
    const chunks = [];
    for (let at = 8; at < png.length; at += 12 + png.readUInt32BE(at)) {
      const end = at + 8 + png.readUInt32BE(at);
      expect(png.readUInt32BE(end)).toBe(crc32(png.subarray(at + 4, end)));
      chunks.push({ type: png.toString("latin1", at + 4, at + 8), data: png.subarray(at + 8, end) });
    }
    return chunks;
  };
  const pixels = (chunks) =>
    inflateSync(Buffer.concat(chunks.filter(({ type }) => type === "IDAT").map(({ data }) => data)));
  const icon = readFileSync(`${__dirname}/../../../assets/icon-16.png`);
  const chunks = chunksOf(Buffer.from(withResolution(withResolution(icon, 96), 300)));
  // 11,811 dots a metre, twice, and the unit.
  expect(chunks.filter(({ type }) => type === "pHYs").map(({ data }) => data.toString("hex"))).toEqual([
    "00002e2300002e2301",
  ]);
  expect(pixels(chunks)).toEqual(pixels(chunksOf(icon)));
});
