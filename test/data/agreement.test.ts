// The pane and a formula, given the same cells, give the same p. Otherwise the pane asks, or the formula refuses.
// The reference is the same test on the clean numbers that the cells were made from.
import { analyzeSheet, evaluate } from "../../src";
import { setLanguages } from "../../src/data/vocabulary";
import { column } from "../oracles/expectations";
import { seededRandom, type Random } from "../oracles/patterns";

const SHEETS = 30;
const pick = (random: Random, options) => options[random.between(0, options.length - 1)];
const sideBySide = (columns) =>
  Array.from({ length: Math.max(...columns.map(({ length }) => length)) }, (_, i) =>
    columns.map((own) => own[i] ?? null),
  );
const mean = (values) => values.reduce((a, b) => a + b) / values.length;
const measures = (random: Random, count: number, centre: number) =>
  Array.from({ length: count }, () => Number((centre + 9 * random.uniform()).toFixed(2)));

const GROUPS = [
  ["Control", "Drug", "Diet"],
  ["WT", "Aa", "aa"],
  ["K", "Na", "Ca"],
  ["-", "+", "++"],
  ["对照组", "模型组", "治疗组"],
  ["Zorp", "Quib", "Flen"],
];
const VISITS = [
  ["Before", "After", "Follow-up"],
  ["Vortest", "Nachtest", "Nachbefragung"],
  ["T1", "T2", "T3"],
  ["Zorp", "Quib", "Flen"],
];

/** How one sheet writes its numbers. */
const writer = (random: Random) =>
  pick(random, [Number, Number, String, (value) => String(value).replace(".", ","), (value) => `${value} cm`]);

function wide(random: Random) {
  const [names, write, isEven] = [pick(random, GROUPS), writer(random), random.between(0, 1)];
  const groups = names.map((_, i) => measures(random, isEven ? 5 : 4 + i, 10 + 2 * i));
  const label = write === Number ? pick(random, [null, "Mean", "Mittelwert", "Keskiarvo"]) : null;
  const columns = groups.map((own, i) => [
    names[i],
    ...own.map(write),
    ...Array(6 - own.length).fill(pick(random, [null, "NA", "k.A."])),
    ...(label ? [mean(own)] : []),
  ]);
  const first = pick(random, [[], [], [["No.", 1, 2, 3, 4, 5, 6, label]]]);
  const rows = sideBySide([...first, ...columns]);
  return { rows, formula: ["KRUSKAL.TEST", rows], clean: ["KRUSKAL.TEST", sideBySide(groups)] };
}

function long(random: Random) {
  const [names, write] = [pick(random, [...GROUPS, [1, 2, 3]]), writer(random)];
  const groups = names.map((_, i) => measures(random, random.between(4, 5), 10 + 2 * i));
  const misspelt = (name) =>
    /^[A-Z][a-z]{3}/.test(name) ? pick(random, [name, name, name.toUpperCase(), `${name} `]) : name;
  const none = pick(random, [[], [], ["Unknown"], ["k.A."], ["NA"], [999]]);
  const records = [
    ...groups.flatMap((own, i) => own.map((value) => [misspelt(names[i]), write(value)])),
    ...[...none, ...none].map((label, i) => [label, write(12.25 + 7 * i)]),
  ];
  if (random.between(0, 1)) records.sort((a, b) => String(a[1]).slice(3).localeCompare(String(b[1]).slice(3)));
  const table = [
    pick(random, [
      ["Group", "Weight"],
      ["Gruppe", "Messwert"],
      ["Ryhmä", "Paino"],
    ]),
    ...records,
  ];
  const rows = random.between(0, 1) ? table : table.map((row, i) => [i ? 100 + i : "Mouse ID", ...row]);
  const [labels, values] = [0, 1].map((i) => column(table.map((row) => row[i])));
  return {
    rows,
    formula: ["KRUSKAL.TEST", ...pick(random, [[values, labels], [values, labels], [rows]])],
    clean: ["KRUSKAL.TEST", sideBySide(groups)],
  };
}

function repeated(random: Random) {
  const [names, write] = [pick(random, VISITS), writer(random)];
  const subjects = measures(random, 6, 20).map((own) => measures(random, 3, own));
  const [heading, idOf] = pick(random, [
    ["ID", (i) => i + 1],
    ["Proband", (i) => 101 + i],
    ["Plant", (i) => `P${i + 1}`],
    ["Koehenkilö", (i) => i + 1],
  ]);
  const clean = ["FRIEDMAN.TEST", subjects];
  if (random.between(0, 2) === 0) {
    const rows = [
      [heading, "Visit", "Score"],
      ...subjects.flatMap((own, i) => own.map((value, j) => [idOf(i), names[j], write(value)])),
    ];
    const [ids, visits, values] = [0, 1, 2].map((i) => column(rows.map((row) => row[i])));
    return {
      rows,
      formula: ["FRIEDMAN.TEST", pick(random, [rows, evaluate("RANKS.PIVOT", values, visits, ids)])],
      clean,
    };
  }
  const total = write === Number ? pick(random, [null, "Total", "Summe", "Yhteensä"]) : null;
  const rows = [
    [heading, ...names, ...(total ? [total] : [])],
    ...subjects.map((own, i) => [idOf(i), ...own.map(write), ...(total ? [3 * mean(own)] : [])]),
  ];
  return { rows, formula: ["FRIEDMAN.TEST", rows], clean };
}

const REMEDY = /RANKS\.PIVOT|MWU\.GROUP|give it as groups|this column as groups|[Ll]eave (?:it|them) out|end the range/;

afterEach(() => setLanguages());

test.each(
  [wide, long, repeated].flatMap((make) => [
    [make.name, "all", make],
    [make.name, "no", make],
  ]),
)("%s tables, with %s languages", async (_, languages, make) => {
  const random = seededRandom(22);
  const [faults, answered] = [[], { pane: 0, formula: 0 }];
  // With no words, one for no answer is a name like any other, and a report lists it as a group.
  const isUnreadable = (rows) => languages === "no" && /Unknown|k\.A\./.test(JSON.stringify(rows));
  setLanguages(languages === "no" ? [] : undefined);
  for (let count = 0; count < SHEETS; count++) {
    const { rows, formula, clean } = make(random);
    if (isUnreadable(rows)) continue;
    const right = await evaluate(...clean);
    const isRight = (p) => Math.abs(p - right) <= 1e-9 * right;
    const { results, sentence } = await analyzeSheet({ rows });
    const given = await evaluate(...(await Promise.all(formula))).catch(({ message }) => message);
    if (results.length > 0 && !(results.length === 1 && isRight(results[0].p)))
      faults.push(`${sentence} ${JSON.stringify(rows)}`);
    if (!isRight(given) && !REMEDY.test(given)) faults.push(`${given} ${JSON.stringify(formula)}`);
    answered.pane += results.length;
    answered.formula += Number(isRight(given));
  }
  expect(faults).toEqual([]);
  expect(answered.formula).toBeGreaterThan(SHEETS / 10);
  if (languages === "all") expect(answered.pane).toBeGreaterThan(SHEETS / 5);
});
