import { isFinal, judge, judgeFormats, PROBES } from "../../src/taskpane/formulas/probes";
import { bugReport, verdictOf, wordsOf } from "../../src/taskpane/formulas/self-check";

// The real one starts workers.
jest.mock("../../src/runtime", () => ({}));

const probe = (name) => PROBES.find((own) => own.name === name);
const checkWith = (answers) => ({
  host: "Some Excel",
  lines: PROBES.map((own) => judge(own, answers[own.name] ?? own.expected)),
});

test.each([
  [{}, "All 15 checks passed."],
  [
    { "Defined name": "#VALUE!", "Column of a table": 7 },
    "13 checks passed. The formulas work in this Excel, with 2 things to avoid.",
  ],
  [{ "Defined name": 7, "Blank cell skipped": 6 }, "1 of 15 checks failed. Please copy the result into a bug report."],
])("the verdict on the wrong answers %j", (answers, verdict) => {
  expect(verdictOf(checkWith(answers))).toBe(verdict);
});

test("a failure shows its formula, and a limit shows what to avoid", () => {
  expect(wordsOf(judge(probe("Real zero counted"), 6))).toBe("Passed");
  expect(wordsOf(judge(probe("Real zero counted"), 5))).toBe("Failed. =MWU.U(D1:D3,E1:E3) gave 5, not 6.");
  expect(wordsOf(judge(probe("Defined name"), 7))).toBe(
    "Do not give a formula a defined name. Type its cells, such as B2:B40.",
  );
});

test("the bug report has the wrong answer behind a piece of advice", () => {
  globalThis.navigator ??= { userAgent: "Some browser" };
  expect(bugReport(checkWith({ "Column of a table": 7 }))).toContain(
    "avoid: Column of a table. =MWU.U(…[Score],E1:E3) gave 7, not 6.",
  );
});

test("a cell that may still be calculating is asked again", () => {
  const answers = ["#BUSY!", "#VALUE!", 7, 6];
  expect(answers.map((answer) => isFinal(probe("Defined name"), answer))).toEqual([false, true, true, true]);
  expect(answers.map((answer) => isFinal(probe("Real zero counted"), answer))).toEqual([false, false, false, true]);
});

test("number formats must come back as they were written, but for escapes", () => {
  expect(wordsOf(judgeFormats(["0.000", "0.0%", "yyyy\\-mm\\-dd"]))).toBe("Passed");
  expect(judgeFormats(["0,000", "0,0%", "JJJJ-MM-TT"])).toMatchObject({
    outcome: "avoid",
    evidence: "0.000  0.0%  yyyy-mm-dd came back as 0,000  0,0%  JJJJ-MM-TT.",
  });
});
