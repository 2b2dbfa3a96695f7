// Each kind of slip that could befall any one test is closed here for all of them, new ones included.
import { TESTS } from "../../src/analyses";
import { designById } from "../../src/analyses/designs";
import { writeUp } from "../../src/analyses/write-up";
import { plain } from "../../src/analyses/write-up/rich-text";
import { pairsTable } from "../../src/analyses/write-up/tables";
import { analyze } from "../../src/analyses/wizard/analyze";
import { plainContext } from "../../src/engine/context";
import { markingOf } from "../../src/taskpane/plots/layout/significance";
import { byLabel } from "../oracles/expectations";
import { sampleOf } from "../oracles/populations";
import { analysisOf, ask, datasetOf } from "./wizard/datasets";

const COLUMNS = { "two-groups": 2, pairs: 2, correlation: 2, groups: 3, repeated: 3, "one-sample": 1 };
const USES = TESTS.flatMap(({ id, uses, pairwise }) =>
  Object.keys(uses)
    .filter((design) => design in COLUMNS)
    .map((design) => ({ id, design, pairwise })),
);

/** Each column lies above the one before it, and rises along its rows; or with a sign of −1, the reverse. */
function trending(design, sign, rest = {}) {
  const isCorrelation = designById(design).hasOwnMeasures;
  const columns = Array.from({ length: COLUMNS[design] }, (_, place) =>
    sampleOf(9, (row) =>
      isCorrelation && place === 0 ? row : sign * (20 * (place + 1) + row * (1 + place / 7) + (row === 3 ? 1.5 : 0)),
    ),
  );
  return datasetOf(
    design,
    Object.fromEntries(columns.map((column, i) => [["First", "Second", "Third"][i], column])),
    rest,
  );
}

/** 1 where a sentence says that values rise toward the later column, or lie above the value tested, and −1 for the reverse. */
function directionOf(sentence: string): number {
  const words = sentence.replace(/higher values of First go with/, "").match(/higher|above|rise|lower|below|fall/g);
  expect(words).toHaveLength(1);
  const isUp = /higher|above|rise/.test(words[0]);
  const isAboutFirst = /First.*Second/.test(sentence) && !/go with|from First to/.test(sentence);
  return isUp === isAboutFirst ? -1 : 1;
}

const entries = { value: "0" };

const isDirected = ({ id, design }) => ask(trending(design, 1), { test: id, entries }).directions.length > 1;

describe.each(USES.filter(isDirected))("$id on $design", ({ id, design }) => {
  test.each([1, -1])(
    "data that go %d way give that claim, named or not, and whichever is the control",
    async (sign) => {
      for (const rest of [{}, { measure: { name: "Size" }, control: 0 }, { control: 1 }]) {
        const found = await analysisOf(trending(design, sign, rest), { test: id, entries });
        expect(found["conclusion"]).toContain(`There is evidence that ${found["hypothesis"]}`);
        // The widest gap between two curves says that they differ, and not which is higher.
        if (id === "KS") continue;
        expect(directionOf(found["hypothesis"])).toBe(sign);
        expect(directionOf(/that (.*?) \(/.exec(byLabel(found["grid"]).Summary)[1])).toBe(sign);
        for (const [words] of plain(writeUp("APA", found).results[0]).matchAll(/typically [^(]* than [^(]*/g))
          expect(directionOf(words)).toBe(sign);
      }
    },
  );

  test("the one-sided question that rising data answer is the one that says so", async () => {
    const dataset = trending(design, 1);
    for (const { value, label } of ask(dataset, { test: id, entries }).directions.slice(1)) {
      const { p } = await analysisOf(dataset, { test: id, entries, direction: value });
      expect(p < 0.05).toBe(directionOf(label) === 1);
    }
  });
});

describe.each(USES.filter(({ design }) => COLUMNS[design] > 1 && design !== "correlation"))(
  "$id on $design",
  ({ id, design }) => {
    test("each bracket shows the p of the table", async () => {
      const found = await analysisOf(trending(design, 1), { test: id, entries: { adjust: "bonferroni" } });
      const { figure, followUp, p, groups } = found as Record<string, never>;
      const wanted = followUp
        ? (followUp["comparisons"] as { adjustedP }[]).map(({ adjustedP }) => adjustedP)
        : COLUMNS[design] === 2
          ? [p]
          : [];
      const labels = markingOf(
        figure,
        (groups as { name }[]).map(({ name }) => name),
        "APA",
      ).brackets.map(({ label }) => label);
      expect(labels).toEqual(wanted.map((own) => (own < 0.001 ? "p < .001" : `p = ${own.toFixed(3).slice(1)}`)));
      expect((figure["brackets"] as { logP }[]).map(({ logP }) => Math.exp(logP) / wanted.shift())).toEqual(
        labels.map(() => expect.closeTo(1, 9)),
      );
    });
  },
);

describe.each(USES)("$id on $design", ({ id, design }) => {
  test("“exact” is said just where p is", async () => {
    const dataset = trending(design, 1);
    for (const method of ["auto", "asymptotic"]) {
      const { question } = ask(dataset, { test: id, entries });
      const found = await analyze(
        { dataset, question: { ...question, settings: { ...question.settings, method } } },
        plainContext,
      );
      const { results, methods } = writeUp("APA", found);
      const claims = [
        /exact (one-sided )?p/.test(plain(results[0])),
        /exact null/.test(plain(methods)),
        /^exact/.test(byLabel(found.grid).Method),
      ];
      expect(claims).toEqual(claims.map(() => found["method"] === "exact"));
    }
  });
});

describe.each(USES.filter(({ pairwise }) => pairwise))("the pairs of $id", ({ id, design, pairwise }) => {
  test("are called exact only if all of them are", async () => {
    const testsOf = async () => (await analysisOf(trending(design, 1), { test: id }))["followUp"]["tests"];
    expect(await testsOf()).toMatch(/^exact /);
    const { run } = pairwise.test;
    const spy = jest.spyOn(pairwise.test, "run");
    spy.mockImplementationOnce(async (...given) => ({ ...(await run(...given)), method: "saddlepoint" }));
    expect(await testsOf()).not.toContain("exact");
    spy.mockRestore();
  });

  test("are headed by the lowest confidence that any reaches", async () => {
    const found = await analysisOf(trending(design, 1), { test: id });
    const { comparisons } = found["followUp"] as { comparisons };
    [0.97, 0.952, 0.96].forEach((level, i) => (comparisons[i].shift.interval.level = level));
    expect(pairsTable("APA", found, found["followUp"])[0].pop()).toBe("Shift [≥95.2% CI]");
  });
});
