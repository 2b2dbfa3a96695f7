import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { TESTS } from "../../../src/analyses";
import { ask, datasetOf, outcomeOf } from "./datasets";

const two = { Farm: [1, 2], Town: [3, 4] };
const three = { ...two, City: [5, 6] };
const labels = (offers) => offers.map(({ label }) => label);
const fieldsOf = ({ fields }, place) => labels(fields.filter((field) => field.place === place));

test.each([
  ["two-groups", ["MWU", "BRUNNER", "KS", "MEDIAN", "RUNS"]],
  ["pairs", ["SIGNRANK", "SIGN"]],
  ["one-sample", ["SIGNRANK", "SIGN"]],
  ["groups", ["KRUSKAL", "JONCKHEERE"]],
  ["repeated", ["FRIEDMAN", "STRATIFIED"]],
  ["correlation", ["SPEARMAN", "KENDALL"]],
  ["sequence", ["RUNS"]],
])("for %s the tests are %j", (design, ids) => {
  expect(
    ask(datasetOf(design, /^(groups|repeated)$/.test(design) ? three : two)).tests.map(({ value }) => value),
  ).toEqual(ids);
});

test("the directions are put in the groups' names, and follow the difference tested", () => {
  const asked = ask(datasetOf("two-groups", two), { direction: "less", entries: { shift: "-2,5", alpha: "1%" } });
  expect(labels(asked.directions)).toEqual([
    "values tend to differ between Farm and Town minus 2.5",
    ...["higher", "lower"].map((than) => `values for Farm tend to be ${than} than for Town minus 2.5`),
  ]);
  expect(asked.question).toEqual({
    design: "two-groups",
    test: "MWU",
    alpha: 0.01,
    settings: { alternative: "less", method: "auto", shift: -2.5, confidence: "0.95" },
  });
  expect(fieldsOf(asked, "other")).toEqual([
    "Alpha",
    "Method",
    "Difference to test against (first − second)",
    "Confidence",
  ]);
});

test("one sample has no value to test against until the user gives one", () => {
  const dataset = datasetOf("one-sample", { Days: [1, 2] });
  expect([ask(dataset).question, ask(dataset).fields.find(({ place }) => place === "main")]).toEqual([
    undefined,
    expect.objectContaining({ label: "Value to compare with", entry: "", advice: "Enter a number." }),
  ]);
  expect(ask(dataset, { entries: { value: "7" } }).directions[1].label).toBe("values of Days tend to be higher than 7");
});

test("an entry that a formula would refuse holds the question back", () => {
  const { question, fields } = ask(datasetOf("sequence", { x: [1, 2, 3] }), { entries: { alpha: "5", cut: "mode" } });
  expect([question, fields.flatMap(({ advice }) => advice ?? [])]).toEqual([
    undefined,
    ["Enter a number between 0 and 1, such as 0.05 or 95%.", 'Enter "median", "mean" or a number.'],
  ]);
});

test("a test with one direction offers no other, whatever was chosen before", () => {
  const { directions, question } = ask(datasetOf("two-groups", two), { test: "RUNS", direction: "greater" });
  expect([labels(directions), question.settings]).toEqual([
    ["Farm and Town differ in level, spread or shape"],
    { method: "auto" },
  ]);
});

test("three groups are followed up by all pairs, or against a control", () => {
  const { fields } = ask(datasetOf("groups", three));
  expect(labels(fields.find(({ place }) => place === "main").choices)).toEqual([
    "All pairs",
    "Each with Farm",
    "Each with Town",
    "Each with City",
  ]);
});

test("many outcomes are offered only the tests that can map over them, and ask for the adjustment", () => {
  const outcomes = [0, 1].map(() => outcomeOf(Object.values(two)));
  const dataset = datasetOf("two-groups", two, { outcomes });
  expect([labels(ask(dataset).tests), fieldsOf(ask(dataset), "main")]).toEqual([
    ["Mann–Whitney test"],
    ["Adjust p for the number of tests"],
  ]);
});

test("no file of the wizard names a test, or a row of a report", () => {
  const root = path.join(__dirname, "../../..");
  const folder = path.join(root, "src/taskpane/analyze");
  const { rows } = JSON.parse(readFileSync(path.join(root, "test/formulas/released.json"), "utf8"));
  const reportLabels = Object.values(rows)
    .flat()
    .filter((label: string) => / .* |^p-value|^log10/.test(label));
  const words = [
    ...TESTS.flatMap(({ id, name }) => [`"${id}"`, `${id}.TEST`, `${id}.REPORT`, name]),
    ...reportLabels.map((label) => `"${label}"`),
  ];
  // The example's credit says whose textbook example it is.
  const files = (readdirSync(folder, { recursive: true }) as string[]).filter(
    (file) => /\.tsx?$/.test(file) && !file.endsWith("example.ts"),
  );
  expect(
    files.flatMap((file) =>
      words
        .filter((word) => readFileSync(path.join(folder, file), "utf8").includes(word))
        .map((word) => `${file}: ${word}`),
    ),
  ).toEqual([]);
});

describe("the value to compare with is typed as the cells show theirs", () => {
  const scale = { levels: ["Low", "Mid", "High"] };
  const typed = (measure, value, design = "one-sample") => {
    const columns = design === "pairs" ? { A: [1], B: [2] } : { A: [1] };
    const { question, fields } = ask(datasetOf(design, columns, { measure }), { entries: { value } });
    return question?.settings.value ?? fields.find(({ name }) => name === "value").advice;
  };

  // Excel counts in days, and DATE(2024, 3, 31) is 45,382.
  test.each([
    ["mm:ss", "2:00", 120 / 86_400],
    ["mm:ss.0", "−0:12.5", -12.5 / 86_400],
    ["mm:ss", "1:02:03", 3723 / 86_400],
    ["[h]:mm", "36:00", 1.5],
    ["h:mm AM/PM", "6:00 pm", 0.75],
    ["h:mm AM/PM", "12:00 AM", 0],
    ["mm:ss", "0", 0],
    ["mm:ss", "2", "Enter a time in minutes and seconds, such as 2:30."],
    ["h:mm", "2:75", "Enter a time in hours and minutes, such as 2:30."],
    ["d mmm yyyy", "2024-03-31", 45_382],
    ["d mmm yyyy", "2023-02-30", "Enter a date with the year first, such as 2024-03-31."],
    ["0.0%", "50%", 0.5],
    ["0.0%", "50", "Enter a percentage, such as 50%."],
    ['"$"#,##0', "$5", 5],
    [undefined, "2,5", 2.5],
  ])("%s: %s", (numberFormat, text, expected) => expect(typed({ numberFormat }, text)).toBe(expected));

  test.each([
    [{ unit: "cm" }, "137 cm", 137],
    [{ unit: "cm" }, "2 m", "Enter a number."],
    [{ unit: "%" }, "50%", 50],
    [scale, "mid", 2],
    [scale, "middling", "Enter a level, such as Mid, or its place from 1 to 3."],
  ])("%j: %s", (measure, text, expected) => expect(typed(measure, text)).toBe(expected));

  test("a difference of dates is in days", () => {
    expect(["7", "x"].map((text) => typed({ numberFormat: "d mmm" }, text, "pairs"))).toEqual([
      7,
      "Enter a number of days.",
    ]);
  });
});

test.each([
  [50, "holm"],
  [51, "bh"],
])("%d outcomes are adjusted by %s at first", (count, adjustment) => {
  const one = datasetOf("two-groups", { A: [1], B: [2] });
  expect(ask({ ...one, outcomes: new Array(count).fill(one.outcomes[0]) }).question.settings.adjust).toBe(adjustment);
});
