// Sheets as people lay them out. The expected columns are the ones that each sheet was made from.
import {
  _,
  area,
  close,
  NONE,
  computed,
  cycle,
  down,
  ids,
  LATE,
  numbers,
  POST,
  PRE,
  read,
  table,
  times,
  X,
  Y,
  Z,
} from "./sheets";

/** A case with answers has no result without them. */
const check = async (_name, sheet, design, names, values, answers) => {
  if (answers.length > 0) expect((await read(sheet)).found).toBeUndefined();
  const seen = await read(sheet, ...answers);
  expect({ question: seen.question, design: seen.design, names: seen.names, values: seen.values }).toEqual({
    design,
    names,
    values: close(values),
  });
};
const cases = (list) => test.each(list.map((own) => (own.length === 5 ? [...own, []] : own)))("%s", check);
const asked = (own, ...answers) => [...own, answers];
const COLUMNS = { compare: "columns" };
const thrice = (values) => values.flatMap((value) => [value - 0.2, value + 0.3, value - 0.1]);
const AGREE = ["Strongly disagree", "Disagree", "Neither agree nor disagree", "Agree", "Strongly agree"];
const [A, B] = [
  [2, 4, 5, 4, 3, 5, 4, 1],
  [2, 1, 3, 2, 4, 2, 3, 5],
];
const worded = (values, words = AGREE) => values.map((value) => words[value - 1]);
const repeated = (counts, first = 1) => counts.flatMap((count, i) => times(count, first + i));

describe("a column for each group", () => {
  const two = (name, sheet, names = ["WT", "KO"], values = [X, Y]) => [name, sheet, "two-groups", names, values];
  const plain = table(["WT", "KO"], X, Y);
  const withLabels = (first, ...rest) => [...table([first, "WT", "KO"], numbers(7), X, Y), ...rest];
  cases([
    two("under headings", plain),
    asked(two("without headings", down(X, Y), ["Column A", "Column B"]), NONE),
    two("of unequal length", table(["farm", "town"], X.slice(0, 3), Y), ["farm", "town"], [X.slice(0, 3), Y]),
    two("with an empty column between", table(["WT", _, "KO"], X, [], Y)),
    two("under a title and a row of units", [["Figure 2c"], [], ["WT", "KO"], ["(g)", "(g)"], ...down(X, Y)]),
    two("under a merged heading", [["Body weight (g)", _], ...plain]),
    two("under an instrument's preamble", [["Operator:", "JS"], ["Wavelength:", 450], [], ...plain]),
    two("over a note", [...plain, [], ["* two animals were weighed a day late"]]),
    two("over labelled summaries", withLabels(_, ["Average", 11, 10], ["SD", 1, 1], ["n", 7, 7])),
    two(
      "over summaries of other kinds",
      withLabels("No.", [], ["Mean", 11.4, 9.8], ["Fold change", 1, 0.86], ["p", 0.02]),
    ),
    two("numbered as replicates", withLabels("Replicate")),
    asked(two("numbered as mice, of which none is both", withLabels("Mouse")), NONE),
    two("over formulas", [...plain, [computed("=MAX(A2:A8)", 13.4), computed("=MAX(B2:B8)", 10.7)]]),
    two("over a Table's totals", [...plain, [computed("=SUBTOTAL(103,[WT])", 7), computed("=SUBTOTAL(103,[KO])", 7)]]),
    two(
      "each over its own formula",
      table(
        ["WT", "KO"],
        [...X.slice(0, 4), computed("=MEDIAN(A2:A5)", 10.6)],
        [...Y, computed("=MEDIAN(B2:B8)", 9.7)],
      ),
      undefined,
      [X.slice(0, 4), Y],
    ),
    two("each over its own label and mean", table(["WT", "KO"], [...X, "Mean", 11.4], [...Y, "Mean", 9.8])),
    two("over unlabelled means", [...plain, [80.1 / 7, 68.4 / 7]]),
    two(
      "beside their summaries",
      table(["WT", "KO", _, _, "WT", "KO"], X, Y, [], ["Mean", "SD"], [11.4, 1.3], [9.8, 0.9]),
    ),
    two("right beside their summaries", table(["WT", "KO"], X, Y, ["Mean", "SD"], [11.4, 1.3])),
    two("over summaries that are labelled at the right", [...plain, [7, 7, "n"]]),
    two("under their summaries", [[_, "WT", "KO"], ["Mean", 11.4, 9.8], ...down(numbers(7), X, Y)]),
    asked(two("over a summary in unknown words", withLabels("No.", ["Zorb", 7, 7])), "It is a summary"),
    two("one below the other", down(["WT", ...X, _, "KO", ...Y])),
    two("in tables one below the other", [
      ["WT"],
      ...table(["Mouse", "Weight"], numbers(7), X),
      [],
      ["KO"],
      ...table(["Mouse", "Weight"], numbers(7), Y),
    ]),
    asked(two("of words without headings", down(worded(A), worded(B)), ["Column A", "Column B"], [A, B]), NONE),
    two("beside comments", table(["WT", "KO", "Notes"], X, Y, [_, "weighed twice"])),
    asked(
      two("each beside its own IDs", table(["Mouse ID", "WT", "Mouse ID", "KO"], ids("a", 7), X, ids("b", 7), Y)),
      NONE,
    ),
    two("headed by years", table([2023, 2024], X.slice(0, 5), Y), ["2023", "2024"], [X.slice(0, 5), Y]),
    asked(two("headed by bands", table(["<40", "40+"], X, Y), ["<40", "40+"]), NONE),
    two("with units in the cells", table(["WT", "KO"], ...[X, Y].map((own) => own.map((value) => `${value} cm`)))),
    two("of ratings, one headed Treatment", table(["Control", "Treatment"], A, B), ["Control", "Treatment"], [A, B]),
    two(
      "of whole numbers, one headed Patients",
      table(["Patients", "Controls"], PRE, [...LATE].reverse()),
      ["Patients", "Controls"],
      [PRE, [...LATE].reverse()],
    ),
    two("of ratings, one headed Wild type", table(["Wild type", "Mutant"], A, B), ["Wild type", "Mutant"], [A, B]),
    asked(
      two(
        "of ratings, one headed as a line",
        table(["Parental line", "Edited"], A, B),
        ["Parental line", "Edited"],
        [A, B],
      ),
      NONE,
    ),
    asked(
      two(
        "of ratings, headed as methods",
        table(["Old method", "New method"], A, B),
        ["Old method", "New method"],
        [A, B],
      ),
      NONE,
    ),
    asked(two("of words", table(["Online", "In person"], worded(A), worded(B)), ["Online", "In person"], [A, B]), NONE),
    two("of words, headed as groups", table(["Placebo", "Drug"], worded(A), worded(B)), ["Placebo", "Drug"], [A, B]),
    two("selected apart", [area(down(["WT", ...X])), area(down(["KO", ...Y]), { column: 3 })]),
    asked(
      two("selected one below the other", [area(down(X), { row: 1 }), area(down(Y), { row: 9 })], ["A2:A8", "A10:A16"]),
      NONE,
    ),
    asked(
      two(
        "selected as blocks",
        [
          area([
            [1.5, 7],
            [3, 4.5],
          ]),
          area(
            [
              [9, 2.5],
              [6, 8],
            ],
            { column: 3 },
          ),
        ],
        ["A1:B2", "D1:E2"],
        [
          [1.5, 7, 3, 4.5],
          [9, 2.5, 6, 8],
        ],
      ),
      { compare: "blocks" },
      NONE,
    ),
    asked(
      [
        "three, under doses in bold",
        [area(table([0, 10, 50], X, Y, Z), { boldRows: [0] })],
        "groups",
        ["Group 0", "Group 10", "Group 50"],
        [X, Y, Z],
      ],
      NONE,
    ),
    asked(
      [
        "three, under a control and doses",
        table(["Vehicle", 10, 50], X, Y, Z),
        "groups",
        ["Vehicle", "Group 10", "Group 50"],
        [X, Y, Z],
      ],
      NONE,
    ),
    asked(["three, named by letters", table(["A", "B", "C"], X, Y, Z), "groups", ["A", "B", "C"], [X, Y, Z]], NONE),
    asked(
      [
        "three, numbered",
        table(["Sample 1", "Sample 2", "Sample 3"], X, Y, Z),
        "groups",
        ["Sample 1", "Sample 2", "Sample 3"],
        [X, Y, Z],
      ],
      NONE,
    ),
  ]);
});

describe("a row for each group", () => {
  const rows = [
    ["Sham", ...X],
    ["Lesion", ...Y],
  ];
  const two = (name, sheet, names = ["Sham", "Lesion"]) => [name, sheet, "two-groups", names, [X, Y]];
  cases([
    asked(two("named at the left", rows), NONE),
    asked(two("unnamed", [X, Y], ["Row 1", "Row 2"]), NONE),
    asked(two("under a title", [["Fig. 3b"], [], ...rows]), NONE),
    asked(
      two("beside a title", [
        ["Fig. 3b", ...rows[0]],
        [_, ...rows[1]],
      ]),
      NONE,
    ),
    asked(two("within a margin", [["Fig. 3b"], [], ...rows.map((row) => [_, ...row]), [], ["Note: in mm"]]), NONE),
    asked(two("under numbered animals", [["Animal", ...numbers(7)], ...rows]), NONE),
    asked(two("under replicates' names", [[_, ...ids("Rep ", 7)], ...rows]), NONE),
    asked(two("under numbers", [["Group", ...numbers(7)], ...rows]), NONE),
    asked(
      two("beside their means", [
        ["Group", ...ids("Rep", 7), "Mean", "SEM"],
        [...rows[0], 11.4, 0.5],
        [...rows[1], 9.8, 0.3],
      ]),
      NONE,
    ),
    asked(
      two("beside formulas", [
        [...rows[0], computed("=MIN(B1:H1)", 9.6)],
        [...rows[1], computed("=MIN(B2:H2)", 8.1)],
      ]),
      NONE,
    ),
    two("as one row of labels and one of values", [
      ["Group", ...times(7, "Sham", "Lesion")],
      ["Volume", ...X, ...Y],
    ]),
    two("under merged labels", [
      [_, "Sham", ...times(6, _), "Lesion"],
      ["Volume", ...X, ...Y],
    ]),
    asked(
      two("under names that hold the group", [
        [...ids("Sham_", 7), ...ids("Lesion_", 7)],
        [...X, ...Y],
      ]),
      NONE,
    ),
    asked(
      [
        "four short ones",
        [X, Y, Z, LATE].map((own, i) => [["Oak", "Ash", "Elm", "Yew"][i], ...own.slice(0, 5)]),
        "groups",
        ["Oak", "Ash", "Elm", "Yew"],
        [X, Y, Z, LATE].map((own) => own.slice(0, 5)),
      ],
      NONE,
    ),
    asked(
      [
        "of doses",
        [
          ["Dose", ...ids("Rep ", 7)],
          [0, ...X],
          [10, ...Y],
          [50, ...Z],
        ],
        "groups",
        ["Dose 0", "Dose 10", "Dose 50"],
        [X, Y, Z],
      ],
      NONE,
    ),
    [
      "of pairs by name",
      [
        [_, ..."abcdefghij"],
        ["Before", ...PRE],
        ["After", ...POST],
      ],
      "pairs",
      ["Before", "After"],
      [PRE, POST],
    ],
    asked(
      [
        "of words",
        [
          ["Staff", ...worded(A)],
          ["Students", ...worded(B)],
        ],
        "two-groups",
        ["Staff", "Students"],
        [A, B],
      ],
      NONE,
    ),
    [
      "of pairs",
      [
        ["Patient", ...numbers(10)],
        ["Before", ...PRE],
        ["After", ...POST],
      ],
      "pairs",
      ["Before", "After"],
      [PRE, POST],
    ],
  ]);
});

describe("a row for each subject", () => {
  const pairs = (name, headings, first, ...rest) => [
    name,
    table(headings, ...(first ? [first] : []), PRE, POST, ...rest),
    "pairs",
    headings.slice(first ? 1 : 0).slice(0, 2),
    [PRE, POST],
  ];
  const change = PRE.map((value, i) => POST[i] - value);
  cases([
    pairs("without IDs", ["Pre-test", "Post-test"]),
    pairs("on two sides", ["Left", "Right"]),
    pairs("in a crossover", ["Subject", "Placebo", "Drug"], numbers(10)),
    asked(
      pairs("by name", [_, "Method A", "Method B"], ["Ann", "Bo", "Cy", "Di", "Ed", "Flo", "Gus", "Hal", "Ivy", "Jo"]),
      COLUMNS,
      "Yes: each row",
    ),
    pairs(
      "with IDs in no order",
      ["study_id", "baseline", "week_12"],
      [407, 112, 351, 290, 118, 502, 233, 164, 475, 389],
    ),
    asked(pairs("numbered under any heading", ["Tyre", "Brand A", "Brand B"], numbers(10)), COLUMNS, {
      subject: "rows",
    }),
    asked(
      pairs(
        "beside IDs under any heading",
        ["Chart", "Before", "After"],
        [407, 112, 351, 290, 118, 502, 233, 164, 475, 389],
      ),
      { values: ["B", "C"] },
    ),
    asked(pairs("by litter", ["Litter", "WT", "KO"], numbers(10)), "Yes: each Litter"),
    pairs("beside their differences", ["ID", "Before", "After", "Difference"], numbers(10), change),
    pairs(
      "beside a formula",
      ["ID", "Drug A", "Drug B", "B vs A"],
      ids("S", 10),
      change.map((value, i) => computed(`=C${i + 2}-B${i + 2}`, value)),
    ),
    pairs(
      "beside age and sex",
      ["ID", "T0", "T1", "Age", "Sex"],
      numbers(10),
      LATE.map((value) => value - 90),
      cycle(5, "F", "M"),
    ),
    asked(
      [
        "at weeks given as numbers",
        [[_, "Week"], ["Rat", 0, 4, 8], ...down(ids("R", 10), PRE, POST, LATE)],
        "repeated",
        ["Week 0", "Week 4", "Week 8"],
        [PRE, POST, LATE],
      ],
      COLUMNS,
    ),
    asked(
      [
        "for judges",
        table(["Judge", "Wine A", "Wine B", "Wine C"], numbers(7), X, Y, Z),
        "repeated",
        ["Wine A", "Wine B", "Wine C"],
        [X, Y, Z],
      ],
      COLUMNS,
    ),
    [
      "in words",
      table(["Respondent", "Before", "After"], numbers(8), worded(A), worded(B)),
      "pairs",
      ["Before", "After"],
      [A, B],
    ],
    [
      "read three times",
      table(["Patient", "Before", "After"], times(3, ...ids("P", 10)), thrice(PRE), thrice(POST)),
      "pairs",
      ["Before", "After"],
      [PRE, POST],
    ],
  ]);
});

describe("a long table", () => {
  const [arms, both] = [times(7, "Placebo", "Drug"), [...X, ...Y]];
  const two = (name, sheet, names = ["Placebo", "Drug"], values = [X, Y]) => [name, sheet, "two-groups", names, values];
  const visits = (heading, first, second, subjects = ids("P", 10)) =>
    table(["Subject", heading, "SBP"], [...subjects, ...[...subjects].reverse()], times(10, first, second), [
      ...PRE,
      ...[...POST].reverse(),
    ]);
  const qualtrics = [
    ["StartDate", "Progress", "Duration (in seconds)", "ResponseId", "Q1", "Q2"],
    [
      "Start Date",
      "Progress",
      "Duration (in seconds)",
      "Response ID",
      "Which campus do you study at?",
      "The library has the books that I need.",
    ],
    ["startDate", "progress", "duration", "_recordId", "QID1", "QID2"].map((id) => `{"ImportId":"${id}"}`),
    ...down(
      numbers(16).map((day) => `2024-03-${10 + day} 09:30`),
      times(16, 100),
      [...PRE, ...POST].slice(4),
      ids("R_1x", 16),
      times(8, "North", "South"),
      worded([...A, ...B]),
    ),
  ];
  cases([
    two("with the labels last", table(["Weight", "Arm"], both, arms)),
    two("without headings", down(arms, both)),
    asked(
      two(
        "with IDs, dates and ages",
        table(
          ["Pt no.", "Date", "Age", "Sex", "Treatment", "CRP"],
          numbers(14, 201),
          numbers(14, 45000),
          [...PRE, ...POST].slice(6).map((value) => value - 90),
          cycle(7, "F", "M"),
          arms,
          both,
        ),
      ),
      "Ignore",
    ),
    two("coded", table(["id", "group", "score"], numbers(14), times(7, 2, 1), both), ["Group 1", "Group 2"], [Y, X]),
    two("coded under any heading", table(["Irrigated", "Yield"], times(7, 0, 1), both), ["Irrigated 0", "Irrigated 1"]),
    two("by yes and no", table(["Smoker", "FEV1"], times(7, "No", "Yes"), both), ["Smoker No", "Smoker Yes"]),
    two("with labels in merged cells", table(["Diet", "Gain"], ["Placebo", ...times(6, _), "Drug"], both)),
    two(
      "with a mean after each group",
      table(["Arm", "Gain"], [...times(7, "Placebo"), "Mean", ...times(7, "Drug"), "Mean"], [...X, 11.4, ...Y, 9.8]),
    ),
    two("with a group that has no values", table(["Arm", "Gain"], [...arms, "Sham", "Sham"], [...both, "NA", _])),
    two(
      "graded by signs",
      table(["Arm", "Staining"], times(3, "Placebo", "Drug"), ["-", "+", "-", "++", "+++", "+"]),
      undefined,
      [
        [1, 2, 1],
        [3, 4, 2],
      ],
    ),
    two(
      "with a subtotal formula",
      table(
        ["Arm", "Gain"],
        [...times(8, "Placebo"), ...times(7, "Drug")],
        [...X, computed("=SUM(B2:B8)", 80.1), ...Y],
      ),
    ),
    two(
      "numbered afresh in each genotype",
      table(["Genotype", "Mouse", "Glucose"], times(7, "WT", "KO"), cycle(2, ...numbers(7)), both),
      ["WT", "KO"],
    ),
    two("with the group in the name", table(["Sample", "Ct"], [...ids("WT", 7), ...ids("KO", 7)], both), ["WT", "KO"]),
    two("of times taken", table(["Design", "Time"], times(8, "Old", "New"), [...A, ...B]), ["Old", "New"], [A, B]),
    two(
      "with replicates in rows",
      table(
        ["Animal", "Arm", "Well", "OD"],
        times(3, ...ids("m", 14)),
        times(3, ...arms),
        cycle(14, 1, 2, 3),
        thrice(both),
      ),
    ),
    asked(
      two(
        "with replicates of IDs that restart",
        table(["Strain", "Mouse", "OD"], times(21, "B6", "129S"), cycle(2, ...times(3, ...numbers(7))), thrice(both)),
        ["B6", "129S"],
      ),
      "No: each Mouse of",
    ),
    two(
      "with replicates in columns",
      table(
        ["Mouse", "Arm", "Rep 1", "Rep 2", "Mean"],
        ids("m", 14),
        arms,
        both.map((value) => value - 1),
        both.map((value) => value + 1),
        both,
      ),
    ),
    asked(two("from Qualtrics", qualtrics, ["North", "South"], [A, B]), { values: ["F"] }),
    two(
      "from a web form",
      table(
        ["Timestamp", "What is your gender?", "How often do you cycle?"],
        numbers(16, 45000.5),
        times(8, "Woman", "Man"),
        worded([...A, ...B], ["Never", "Rarely", "Sometimes", "Often", "Always"]),
      ),
      ["Woman", "Man"],
      [A, B],
    ),
    [
      "of doses, out of order",
      table(["Dose (mg)", "Response"], times(7, 50, 0, 10), [...Z, ...X, ...Y]),
      "groups",
      ["0 mg", "10 mg", "50 mg"],
      [X, Y, Z],
    ],
    [
      "of grades, beside a measure",
      table(["Severity", "CRP"], times(7, "Severe", "Mild", "Moderate"), [...Z, ...X, ...Y]),
      "groups",
      ["Mild", "Moderate", "Severe"],
      [X, Y, Z],
    ],
    asked(["of visits", visits("Visit", "V1", "V2"), "pairs", ["V1", "V2"], [PRE, POST]], "Yes: each Subject"),
    asked(
      ["of weeks", visits("Week", 0, 12, numbers(10)), "pairs", ["Week 0", "Week 12"], [PRE, POST]],
      "Yes: each Subject",
    ),
    asked(
      ["of conditions", visits("Condition", "Quiet", "Noise", numbers(10)), "pairs", ["Quiet", "Noise"], [PRE, POST]],
      "Yes: each Subject",
    ),
    [
      "of blocks",
      table(["Block", "Variety", "Yield"], cycle(3, ...numbers(7)), times(7, "A", "B", "C"), [...X, ...Y, ...Z]),
      "repeated",
      ["A", "B", "C"],
      [X, Y, Z],
    ],
  ]);
});

describe("counts", () => {
  const [P, Q] = [
    [1, 3, 4, 4, 6],
    [5, 6, 0, 2, 1],
  ];
  const two = (name, sheet, first = 1) => [
    name,
    sheet,
    "two-groups",
    ["Drug", "Placebo"],
    [repeated(P, first), repeated(Q, first)],
  ];
  const reversed = (cells) => [...cells].reverse();
  cases([
    asked(two("of scores", table(["Pain score", "Drug", "Placebo"], numbers(5, 0), P, Q), 0), NONE, "The cells count"),
    asked(
      two("headed as counts", table(["Cups a day", "Drug (n)", "Placebo (n)"], numbers(5), P, Q)),
      "The cells count",
    ),
    two(
      "of words, with totals",
      table(["Answer", "Drug", "Placebo", "Total"], [...AGREE, "Total"], [...P, 18], [...Q, 14], [6, 9, 4, 6, 7, 32]),
    ),
    two(
      "of words, and of those who did not know",
      table([_, "Drug", "Placebo"], [...AGREE, "Don't know"], [...P, 2], [...Q, 3]),
    ),
    asked(
      two("of bands", table(["Age", "Drug", "Placebo"], ["<10", "10-19", "20-29", "30-39", "40+"], P, Q)),
      NONE,
      "The cells count",
    ),
    two("across", [
      ["Arm", ...AGREE],
      ["Drug", ...P],
      ["Placebo", ...Q],
    ]),
    asked(
      two("across, under numbers", [
        ["Rating", ...numbers(5)],
        ["Drug", ...P],
        ["Placebo", ...Q],
      ]),
      NONE,
      "The cells count",
    ),
    two("before their values", table(["n Drug", "n Placebo", "Stars"], P, Q, numbers(5))),
    two(
      "in a long table",
      table(["Arm", "Rating", "Count"], times(5, "Drug", "Placebo"), cycle(2, ...numbers(5)), [...P, ...Q]),
    ),
    [
      "of words from the top down",
      table([_, "Drug", "Placebo"], reversed(AGREE), reversed(P), reversed(Q)),
      "two-groups",
      ["Drug", "Placebo"],
      [reversed(repeated(P)), reversed(repeated(Q))],
    ],
  ]);
});

describe("one column", () => {
  const coins = [..."HHTHTTTHHHTH"];
  const marks = coins.map((coin) => (coin === "H" ? 1 : 2));
  const as = (first, second) => coins.map((coin) => (coin === "H" ? first : second));
  cases(
    [
      ["of tosses", down(coins), "sequence", ["the values"], [marks]],
      ["of tosses in a row", [coins], "sequence", ["the values"], [marks]],
      [
        "of answers that end in N",
        table(["Day", "Rain"], numbers(13), [...as("Y", "N"), "N"]),
        "sequence",
        ["Rain"],
        [[...marks, 2]],
      ],
      ["of signs", table(["Residual"], as("+", "-")), "sequence", ["Residual"], [marks]],
      [
        "of results by part",
        table(["Part", "Status"], ids("SN-", 12, 100), as("OK", "Defect")),
        "sequence",
        ["Status"],
        [marks],
      ],
      [
        "of results by batch",
        table(["Batch", "Outcome"], numbers(12), as("Win", "Loss")),
        "sequence",
        ["Outcome"],
        [marks],
      ],
      ["of zeros and ones", table(["Trial", "Hit"], numbers(12), as(1, 0)), "sequence", ["Hit"], [as(1, 0)]],
      ["of numbers beside their IDs", table(["Plot", "Yield"], numbers(7), X), "one-sample", ["Yield"], [X]],
    ].map((own) =>
      asked(own, {
        values: own[1][0].length === 2 ? ["B"] : undefined,
        compare: own[2] === "sequence" ? "order" : "value",
      }),
    ),
  );
});

describe("many outcomes", () => {
  const genes = ["Actb", "Il6", "Tnf", "Max"].map((gene, i) => [
    gene,
    ...[...X.slice(0, 3), ...Y.slice(0, 3)].map((value) => value + i),
  ]);
  const third = [X, Y].map((own) => own.slice(0, 3).map((value) => value + 2));
  test.each([
    [
      "genes under samples' names",
      [["Gene", ...ids("WT_", 3), ...ids("KO_", 3)], ...genes],
      "two-groups",
      4,
      "Tnf",
      third,
    ],
    [
      "genes under a row of groups",
      [["Sample", ...ids("S", 6)], ["Group", ...times(3, "WT", "KO")], ...genes],
      "two-groups",
      4,
      "Tnf",
      third,
    ],
    [
      "the items of a survey",
      table(
        ["ID", "Sex", "Q1", "Q2", "Q3"],
        numbers(16),
        times(8, "F", "M"),
        worded([...B, ...A]),
        worded([...B, ...B]),
        worded([...A, ...B]),
      ),
      "two-groups",
      3,
      "Q3",
      [A, B],
    ],
    [
      "each before and after",
      table(
        ["ID", "Pain pre", "Mood pre", "Sleep pre", "Pain post", "Mood post", "Sleep post"],
        numbers(7),
        Z,
        Z,
        X,
        X,
        Y,
        Y,
      ),
      "pairs",
      3,
      "Sleep",
      [X, Y],
    ],
  ])("%s", async (_name, sheet, design, count, name, values) => {
    const ratings = sheet[0][1] === "Sex" ? [{ values: ["C", "D", "E"], compare: "Sex" }] : [];
    const seen = await read(sheet, ...ratings, ...(design === "pairs" ? [] : ["Test each"]));
    expect([seen.question, seen.design, seen.outcomes?.length]).toEqual([undefined, design, count]);
    expect([seen.outcomes[2].measure.name, seen.valuesOf(2)]).toEqual([name, close(values)]);
  });
});
