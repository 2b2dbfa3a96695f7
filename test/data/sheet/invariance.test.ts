// The same data in another layout, or under other words, are read the same or asked about. The oracle is the design
// that each sheet was made from.
import fc from "fast-check";
import { FormulaError } from "../../../src/data/errors";
import { setLanguages } from "../../../src/data/vocabulary";
import { _, ids, read, table, times, transposed } from "./sheets";

const WORDS = {
  English: {
    id: "Patient",
    value: "Weight",
    factor: "Group",
    time: "Visit",
    groups: ["Control", "Treated", "Placebo"],
    times: ["Before", "After", "Follow-up"],
  },
  Spanish: {
    id: "Paciente",
    value: "Peso",
    factor: "Grupo",
    time: "Visita",
    groups: ["Control", "Tratado", "Placebo"],
    times: ["Antes", "Después", "Seguimiento"],
  },
  German: {
    id: "Proband",
    value: "Gewicht",
    factor: "Gruppe",
    time: "Zeitpunkt",
    groups: ["Kontrolle", "Behandelt", "Placebo"],
    times: ["Vorher", "Nachher", "Nachbefragung"],
  },
  Russian: {
    id: "Пациент",
    value: "Вес",
    factor: "Группа",
    time: "Визит",
    groups: ["Контроль", "Опыт", "Плацебо"],
    times: ["До", "После", "Наблюдение"],
  },
  Japanese: {
    id: "患者",
    value: "体重",
    factor: "群",
    time: "時点",
    groups: ["対照", "処置", "プラセボ"],
    times: ["前", "後", "追跡"],
  },
  nonsense: {
    id: "Qwil",
    value: "Zorb",
    factor: "Flarn",
    time: "Vrex",
    groups: ["Blick", "Snorf", "Trask"],
    times: ["Plonk", "Gwerp", "Krad"],
  },
};

const study = fc
  .record({ k: fc.integer({ min: 2, max: 3 }), n: fc.integer({ min: 6, max: 12 }), isMatched: fc.boolean() })
  .chain(({ k, n, isMatched }) =>
    fc
      .uniqueArray(fc.noBias(fc.integer({ min: 1000, max: 9000 })), { minLength: k * n, maxLength: k * n })
      .map((all) => ({
        isMatched,
        columns: Array.from({ length: k }, (_, j) => all.slice(j * n, (j + 1) * n).map((value) => value / 100)),
      })),
  );

/** The study as a wide and a long sheet, each down and across, with the choices that describe it. */
function layouts({ isMatched, columns }, words) {
  const names = (isMatched ? words.times : words.groups).slice(0, columns.length);
  const subjects = ids("P", columns[0].length * (isMatched ? 1 : columns.length), 101);
  const wide = isMatched ? table([words.id, ...names], subjects, ...columns) : table(names, ...columns);
  const heading = isMatched ? words.time : words.factor;
  const records = columns.flatMap((values, j) =>
    values.map((value, i) => [subjects[isMatched ? i : j * values.length + i], names[j], value]),
  );
  const long = [[words.id, heading, words.value], ...records];
  const places = (first, name) => names.map((_, j) => name(first + j + Number(isMatched)));
  const subject = (name) => (isMatched ? name : "none");
  return [
    [wide, { values: places(65, String.fromCharCode), compare: "columns", subject: subject("rows") }],
    [transposed(wide), { values: places(1, String), compare: "rows", subject: subject("columns") }],
    [long, { values: ["C"], compare: "B", subject: subject("A") }],
    [transposed(long), { values: ["3"], compare: "2", subject: subject("1") }],
  ];
}

async function expectRead(sheet, choices, { isMatched, columns }, mayAsk) {
  const seen = await read(sheet, choices);
  if (mayAsk && seen.asks) return;
  const design = (isMatched ? ["pairs", "repeated"] : ["two-groups", "groups"])[columns.length - 2];
  expect([seen.question, seen.design, seen.values.sort()]).toEqual([undefined, design, [...columns].sort()]);
}

const holdsFor = (check) => fc.assert(fc.asyncProperty(study, check), { seed: 20, numRuns: 8 });

afterEach(() => setLanguages());

describe.each(Object.entries(WORDS))("in %s", (_language, words) => {
  test("every layout gives the same data when told", () =>
    holdsFor(async (made) => {
      for (const [sheet, choices] of layouts(made, words)) await expectRead(sheet, choices, made, false);
    }));

  test("no layout is filled in wrongly", () =>
    holdsFor(async (made) => {
      for (const [sheet] of layouts(made, words)) await expectRead(sheet, {}, made, true);
    }));
});

describe("the order of the rows", () => {
  /** Three or four groups crossed with a second variable, both in numeric codes or in words, in a random order. */
  const factorial = fc
    .record({
      groups: fc.constantFrom(["Blick", "Snorf", "Trask"], [0, 50, 100, 150]),
      levels: fc.constantFrom(["Plonk", "Gwerp"], [1, 2, 3, 4], [60, 80], ["1d", "28d"]),
      repeats: fc.integer({ min: 2, max: 4 }),
    })
    .chain(({ groups, levels, repeats }) => {
      const cells = times(repeats, ...groups.flatMap((group) => levels.map((level) => [group, level])));
      const rows = cells.map((cell, i) => [...cell, (1000 + ((i * 7919) % 997)) / 100, 0.37 * i * i + 0.01, 91.3 - i]);
      return fc.shuffledSubarray(rows, { minLength: rows.length });
    });

  test("never hides a second factor", () =>
    fc.assert(
      fc.asyncProperty(factorial, async (rows) => {
        const sheet = [["Flarn", "Vrex", "Zorb", "Qwil", "Krad"], ...rows];
        expect((await read(sheet, { select: "C3", values: ["C"], compare: "A", subject: "none" })).asks).toBe("B");
      }),
      { seed: 20, numRuns: 60 },
    ));
});

test("with no vocabulary at all, no layout is filled in wrongly", () => {
  setLanguages([]);
  return holdsFor(async (made) => {
    for (const [sheet, choices] of layouts(made, WORDS.English)) {
      await expectRead(sheet, {}, made, true);
      await expectRead(sheet, choices, made, false);
    }
  });
});

test("any cells under any choices give data, a question or a refusal in words", async () => {
  const words = "a b ID Group Before After Mean Count Agree Disagree <1 NA WT1 WT2 KO1 KO2".split(" ");
  const cell = fc.constantFrom(_, _, 1, 2, 3, 2.5, 999, 2024, ...words, true, { type: "Error", basicValue: "#N/A" });
  const rows = fc
    .integer({ min: 1, max: 5 })
    .chain((width) => fc.array(fc.array(cell, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 8 }));
  const line = fc.constantFrom("A", "B", "C", "D", "1", "2", "3");
  const variable = fc.oneof(line, fc.constantFrom("columns", "rows", "blocks", "1.1", "A.2", "Group"));
  const use = fc.constantFrom(..."each strata factor average sum change counts ignore =a =here".split(" "));
  const choices = fc.record(
    {
      select: fc.constantFrom("A1", "B2", "A:B", "A1:A5,C1:C5", "Z9"),
      values: fc.uniqueArray(line, { minLength: 1, maxLength: 3 }),
      compare: fc.oneof(variable, fc.constantFrom("association", "value", "order")),
      subject: fc.oneof(variable, fc.constantFrom("none", "A+rows", "position")),
      others: fc.dictionary(variable, use, { maxKeys: 2 }),
      groups: fc.constantFrom(["a"], ["a", "b"]),
      headings: fc.constantFrom([], ["1"], ["2"]),
      missing: fc.constant(words),
    },
    { requiredKeys: [] },
  );
  const property = fc.asyncProperty(rows, fc.oneof(fc.constant({}), choices), async (sheet, chosen) => {
    const seen = await read(sheet, chosen).catch((error) =>
      error instanceof FormulaError ? { question: error.message } : Promise.reject(error),
    );
    expect(seen.question ?? seen.sentence).not.toMatch(/undefined|NaN|\[object/);
  });
  await fc.assert(property, { seed: 13, numRuns: 500 });
});
