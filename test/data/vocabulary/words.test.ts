// The meanings are those of ordinary dictionaries. The examples are model-labelled.
import * as words from "../../../src/data/vocabulary";

const each = (table) =>
  Object.entries(table).flatMap(([kind, texts]) => `${texts}`.split(", ").map((text) => [text, kind]));
const misread = (read, table) =>
  each(table).flatMap(([text, kind]) => (String(read(text)) === kind ? [] : [`${text}: ${read(text)}`]));

test("headings", () => {
  const table = {
    subject:
      "PatientID, patient_id, patientid, Mouse no., ID of the mouse, Proband, Probandennummer, Tier-Nr., Plant, Flask, Nº de paciente, Hasta No, 患者编号, 被験者ID, Пациент, Study ID, Hospital no.",
    numbering: "No., N°, №, #, 序号, Unnamed: 0",
    group: "Group, Study arm, Type of diet, TRATAMIENTO, Behandlungsgruppe, Perlakuan, Группа, 组别, Dose (mg/kg)",
    trait: "Sex, What is your gender?, CİNSİYET, Jenis Kelamin, 性別, Site ID",
    time: "Visit, Time (min), Día, Zeitpunkt, Woche",
    count: "n, Number of patients, Número de pacientes, Häufigkeit",
    covariate: "Age (years), Age at entry, Âge, Età, 年齢",
    note: "Comments, Start date, Observaciones",
    rating: "Pain score, Puntaje",
    value: "Value, Result, Messwert, 結果",
    censoring: "Censored, Event, Death (1 = yes), Survival status",
    duration: "Survival time, Days to death, Follow-up time (months), 生存时间",
    undefined: "Lipid, Control group, 对照组, Kontrollgruppe, Mouse 1, Group 2, eta, Iron content, D",
  };
  expect(misread(words.headingKind, table)).toEqual([]);
});

test("names", () => {
  const table = {
    occasion:
      "Before, gripPost, VASpre, Follow-up, Vortest, Nachbefragung, Left, Visit 2, Pós, ÖNCE, öntest, ONTEST, Sontest, İzleme, Sebelum, До лечения, 治疗后, 介入前",
    time: "Day 3, 24 h, T1, week8, 2019, March, 3. gün, Hari ke-7, 第3天, 6 meses",
    separate: "WT, KO, +/+, Trp53-/-, Female, Healthy controls, Group A, Kontrollgruppe, 对照组, Самцы",
    control: "Control, Vehicle, DMSO, Con, Témoin, Sem tratamento, Контроль",
    treatment: "Treated, Drug, Perlakuan",
    dose: "10 mg, 5 µM, Low dose, 2000 mg, Dosis alta",
    individual: "Mouse 1, Rat #3, P01, Patient 7",
    replicate: "Rep 1, Flask 2, No 1, Exp 3, Trial 1, #2, Ulangan 3",
    item: "Q1, Item 3",
    measure: "Weight (kg), BMI, Glucose concentration, Körpergewicht, Young's modulus, 体重",
    undefined: "Pos, Once, Con sal, 前列腺, CYP2D6, OD, rest_alpha, Vitamin F",
  };
  expect(misread(words.nameKind, table)).toEqual([]);
});

test.each([
  ["Pain pre", "Pain", "pre"],
  ["gripPost", "grip", "Post"],
  ["Pain week 12", "Pain", "week 12"],
  ["BDI_T1", "BDI", "T1"],
  ["Dolor antes", "Dolor", "antes"],
  ["Pain (baseline)", "Pain", "baseline"],
  ["Glucose 0.5 h (mM)", "Glucose (mM)", "0.5 h"],
  ["Post 2", "", "Post 2"],
  ["治疗前血压", "血压", "治疗前"],
])("%s names an occasion", (text, rest, occasion) => expect(words.splitOccasion(text)).toEqual({ rest, occasion }));

test.each([
  "Control, 10 mg, 50 mg, 1 g",
  "0, 500 nM, 1 µM, 0.1 mM",
  "Vehicle, 0,5 mg/kg, 2 mg/kg, 1,000 mg/kg",
  "Baseline, 30 min, 2 h, Day 1, Week 2, 3 months",
  "Day -1, Day 0, Day 7",
  "Antes, Después, Seguimiento",
  "Placebo, Low dose, Medium dose, High dose",
  "对照组, 低剂量组, 中剂量组, 高剂量组",
  "Jan, Mar, Oct",
  "November, December, January",
  "T0, T1, T10",
  "None, IL-6 5 ng, IL-6 10 ng",
  "Day 1 (n=4), Day 3 (n=5), Day 10 (n=4)",
  "2nd, 3rd, 11th",
  "10^4, 10^5, 10^10",
  "2020-12-01, 2021-01-15",
  "Young, Middle-aged, Old",
  "-5, 2, 10",
  "4 °C, 20 °C, 37 °C",
])("%s are in order", (list) => {
  const names = list.split(", ");
  const shuffled = [...names].sort();
  expect(words.naturalOrder(shuffled)).toEqual(shuffled.map((name) => names.indexOf(name)));
});

test.each(["Control, Drug", "Group 1, Group 2", "A 10 mg, B 20 mg", "10 mg, 2 h", "1 g, 1000 mg", "Mouse 1, Mouse 2"])(
  "%s have no order",
  (list) => expect(words.naturalOrder(list.split(", "))).toBeUndefined(),
);

test("summaries", () => {
  const read = (text) => (words.isSureSummary(text) ? "sure" : words.mayBeSummary(text) ? "maybe" : "no");
  const table = {
    sure: "Mean of controls, SEM, Std. Dev., Mittelwert, Summe, Rata-rata, Итого, 平均值, Desvio padrão",
    maybe: "Average, Total, N, S.D., Media, Moyenne, Total score",
    no: "Sem tratamento, Meaning, Cell count, Control",
  };
  expect(misread(read, table)).toEqual([]);
});

test("text in the place of a number", () => {
  const read = (text) =>
    words.censoredEnd(text) ?? (words.isNonAnswer(text) ? "none" : words.looksLikeDatum(text) ? "datum" : "word");
  const table = {
    low: "<0.5, <LQ, < ПО, n.n., ND, Below the detection limit, 未检出",
    high: "≥ 100, TNTC, OVRFLW, over 300",
    none: "k.A., k. A., s/d, Unknown, Don’t know, Não sei, 不明",
    datum: "5.6*, Undetermined, ca. 5",
    word: "Nose, NSP, KA, S.D., NN, <none>, Ca2, Overweight",
  };
  expect(misread(read, table)).toEqual([]);
});

test("parts of headings", () => {
  expect(["Count Control", "Control (n)", "Control"].map(words.withoutCountWord)).toEqual(Array(3).fill("Control"));
  expect(["Mouse ID", "Proband"].map(words.subjectNoun)).toEqual([
    ["mouse", "mice"],
    ["subject", "subjects"],
  ]);
  expect(["Patient ID", "Patient", "Lipid"].map(words.saysId)).toEqual([true, false, false]);
  expect(words.nameAndUnit("Edad (años)")).toEqual({ name: "Edad", unit: "años" });
});

test("with no vocabulary, words say nothing and signs still do", () => {
  words.setLanguages([]);
  try {
    expect([words.headingKind("Group"), words.nameKind("Before"), words.scaleOf(["No", "Yes"])]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
    expect(words.censoredEnd("<LQ")).toBe("low");
    expect(words.naturalOrder(["1 g", "5 mg"])).toEqual([1, 0]);
  } finally {
    words.setLanguages();
  }
});
