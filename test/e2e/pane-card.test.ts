// The Data step's card of four roles, at the narrowest width.
import { ids, numbers, table, times, X, Y } from "../data/sheet/sheets";
import { openSandbox, type Sandbox } from "./harness";
import { Pane } from "./harness/pane";

let sandbox: Sandbox;
let pane: Pane;
beforeAll(async () => {
  sandbox = await openSandbox({ paneWidth: 320 });
  pane = new Pane(sandbox);
});

/** The exact wilcox_test of X against Y, in R 4.2.2 with coin, is 0.02389. */
const X_AGAINST_Y = "p = 0.0239";
const [ARMS, BOTH] = [times(7, "Placebo", "Drug"), [...X, ...Y]];

async function clickIn(sheet: string, rows, cell: string) {
  await sandbox.addSheet(sheet);
  await sandbox.write("A1", rows);
  await pane.select(cell);
  await pane.sees(new RegExp(`Selected: .*${sheet}!A1`));
}

async function result() {
  await pane.goTo("Result");
  return pane.conclusion();
}

afterEach(() => pane.goTo("Data"));

test("Control and Treated in two columns take one selection and no answer", async () => {
  await pane.useData(table(["Control", "Treated"], X, Y));
  await pane.sees("2 independent groups: Control and Treated.");
  for (let step = 0; step < 3; step++) await pane.button("Next").click();
  expect(await pane.conclusion()).toContain(X_AGAINST_Y);
});

test("a trial's records give the change in pain by arm, or age instead, and Next waits for each open role", async () => {
  const baseline = [62, 55, 71, 48, 66, 59, 74, 64, 51, 69, 57, 73, 60, 53];
  const rows = table(
    ["Patient", "Arm", "Age", "Sex", "BMI", "Smoker", "Pain baseline", "Pain week 12"],
    ids("P", 14),
    ARMS,
    [45, 59, 38, 52, 41, 49, 47, 66, 55, 72, 61, 57, 70, 63],
    [..."FFMFMFFMMFMMFM"],
    [24.1, 27.3, 22.8, 31.2, 25.5, 28.9, 23.4, 26.7, 29.8, 21.9, 30.4, 24.8, 27.9, 25.1],
    [..."NNYNNNNYNYNNYN"].map((letter) => (letter === "Y" ? "Yes" : "No")),
    baseline,
    baseline.map((pain, i) => Number((pain - BOTH[i]).toFixed(1))),
  );
  await clickIn("Trial", rows, "H3");
  await pane.sees("for you to say");
  expect(await pane.button("Next").isDisabled()).toBe(true);
  await pane.pick("What was measured?", "Pain baseline and Pain week 12");
  await pane.pick("What is compared?", "Arm: Placebo and Drug");
  await pane.sees("The sheet leaves 1 thing for you to say.");
  expect(await pane.button("Next").isDisabled()).toBe(true);
  await pane.use("The columns", "Take the change, last minus first");
  expect(await pane.groups()).toEqual([
    expect.stringMatching(/^Placebo: 7 patients, from [-−]13.4 to [-−]9.6$/),
    expect.stringMatching(/^Drug: 7 patients, from [-−]10.7 to [-−]8.1$/),
  ]);
  expect(await result()).toContain(X_AGAINST_Y);

  await pane.goTo("Data");
  await pane.pick("What was measured?", "Age");
  await pane.sees("Age in 2 independent groups, by Arm: Placebo and Drug.");
  // U is 2. Of the C(14, 7) = 3,432 splits, 4 have so low a U, and 4 so high a one.
  expect(await result()).toContain("p = 0.00233");
});

test("in 50 columns the clicked one comes first, and the keyboard alone leads to another's result", async () => {
  const names = numbers(48, 0).map(
    (i) => ["Al", "Be", "Co", "Du", "Ek", "Fo"][i % 6] + "bdgklmnr"[Math.floor(i / 6)] + "ase",
  );
  // Only the first measure has X under Placebo and Y under Drug.
  const measures = names.map((_, j) => BOTH.map((_, i) => BOTH[(i + (j && 1 + (j % 5))) % 14] + j));
  await clickIn("Wide", table(["Mouse", "Arm", ...names], ids("m", 14), ARMS, ...measures), "AN3");
  await pane.sees(`${names[37]} in 2 independent groups`);
  const offers = await pane.field("What was measured?").getByRole("option").allInnerTexts();
  expect(offers[0]).toBe(names[37]);
  expect(offers).toEqual(expect.arrayContaining(names));
  expect(await pane.flaws()).toEqual([]);

  await sandbox.pane.getByRole("tab", { name: "Analyze" }).focus();
  await pane.tabTo("What was measured", ...names[0].slice(0, 3));
  await pane.sees(`${names[0]} in 2 independent groups`);
  for (const next of ["To find out whether", "Sample size", X_AGAINST_Y]) {
    await pane.tabTo("Next", "Enter");
    await pane.sees(next);
  }
});

test("averaged readings are counted apart from their subjects", async () => {
  const readings = BOTH.flatMap((value) => [value - 1, value, value + 1]);
  await pane.useData(table(["Mouse", "Arm", "Size"], times(3, ...ids("m", 14)), times(3, ...ARMS), readings));
  expect(await pane.groups()).toEqual([
    "Placebo: 7 mice (21 readings), from 9.6 to 13.4",
    "Drug: 7 mice (21 readings), from 8.1 to 10.7",
  ]);
  expect(await result()).toContain(X_AGAINST_Y);
});

test("a sort that turns the groups round leaves a one-sided question as it was asked", async () => {
  await pane.useData(table(["Diet", "Gain"], times(7, "Oats", "Rice"), BOTH), "Sorted");
  await pane.goTo("Question");
  await pane.choose("values for Oats tend to be higher than for Rice");
  // coin's one-sided p, which is half the other since the groups are of one size.
  const asked = await result();
  expect(asked).toContain("p = 0.0119");
  await sandbox.sort("Sorted!A2:B15", 1);
  await pane.sees("Your data changed in the sheet");
  expect(await pane.conclusion()).toBe(asked);
});

test("groups on separate sheets are named after them", async () => {
  await clickIn("WT", table(["Weight"], X), "A2");
  await pane.panel.getByRole("checkbox", { name: "My groups are on separate sheets" }).check();
  await clickIn("KO", table(["Weight"], Y), "A2");
  await pane.sees("Weight in 2 independent groups: WT and KO.");
  expect(await result()).toContain(X_AGAINST_Y);
});
