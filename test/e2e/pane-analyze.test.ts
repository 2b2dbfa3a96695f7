// From a selection to a figure, a write-up and an inserted sheet. "R" is R 4.2.2, with the coin package where named.
import { readFileSync } from "node:fs";
import { near } from "../oracles/expectations";
import { openSandbox, type Sandbox } from "./harness";
import { Pane } from "./harness/pane";

const BEFORE = [140, 152, 138, 160, 147, 155, 149, 143, 158];
const AFTER = [131, 150, 141, 146, 136, 148, 144, 144, 145];

let sandbox: Sandbox;
let pane: Pane;
beforeAll(async () => {
  sandbox = await openSandbox({
    prepare: (context) => context.grantPermissions(["clipboard-read", "clipboard-write"]),
  });
  pane = new Pane(sandbox);
});

const formulasOnSheet = async () =>
  (await sandbox.read("A1:H90", "Formulas")).flat().filter((cell) => /^=[A-Z]/.test(String(cell)));

/** The two rows under a live sheet's title. */
const warnings = async () => (await sandbox.read("A2:A3")).flat().join("");

const clipboard = (type: string) =>
  sandbox.page.evaluate(async (wanted) => (await (await navigator.clipboard.read())[0].getType(wanted)).text(), type);

async function saved(button: string) {
  const [download] = await Promise.all([sandbox.page.waitForEvent("download"), pane.button(button).click()]);
  return readFileSync(await download.path());
}

test("two groups: four clicks to a live report, whose fixed parts say when the data have moved on", async () => {
  await pane.select("Fitness!A1:B37");
  await pane.button("Next").click();
  await pane.choose("values for farm tend to be higher than for town");
  await pane.button("Next").click();
  expect(await pane.check("Independence")).toContain("Yours to judge");
  await pane.button("Next").click();
  const conclusion = await pane.conclusion();
  expect(conclusion).toBe(
    "There is not enough evidence that values for farm tend to be higher than for town (p = 0.264), though it is not ruled out.",
  );

  await pane.choose("AMA");
  await pane.field("What was measured").fill("Fitness (points)");
  const named = await pane.conclusion();
  expect(named).toContain("that Fitness tended to be higher for farm than for town");
  await pane.button("Copy write-up").click();
  await pane.sees("Copied");
  expect(await clipboard("text/plain")).toMatch(
    /^Fitness had a median of .* points .*\(U = 243; exact one-sided P = .26\)/,
  );
  expect(await clipboard("text/html")).toContain("<i>U</i> = 243");

  expect(await pane.write("Insert")).toBe("Mann–Whitney test");
  // p is from coin's exact wilcox_test; the rank sum is the textbook's.
  expect(await pane.labelledCells()).toMatchObject({
    [named]: "",
    "Write-up, in AMA style": "",
    "p-value": near(0.264484029550865),
    "x name": expect.stringMatching(/^farm/),
    "Rank sum of x": 321,
  });
  expect(await pane.pictures()).toEqual([expect.stringContaining("The groups")]);
  expect(await warnings()).toBe("");

  await sandbox.write("Fitness!B38", [[5]]);
  expect(await warnings()).toContain("There are rows after the data");
  await sandbox.write("Fitness!B38", [[null]]);

  // The largest value grows, which moves a dot and no rank.
  const towns = (await sandbox.read("Fitness!B2:B37")).flat() as number[];
  await sandbox.write(`Fitness!B${2 + towns.indexOf(Math.max(...towns))}`, [[25.5]]);
  expect(await warnings()).toContain("The data have changed");
  await sandbox.write("Fitness!A2", [[1.5]]);
  await pane.sees("p = 0.526");
  expect(await pane.labelledCells()).toMatchObject({
    "p-value": near(0.525756816527039),
    [`Out of date: ${named}`]: "",
  });
});

test("the figure is saved, copied and inserted, and names stay text all the way", async () => {
  const [first, second] = ["=1+1", `<img src=x> & "co"`];
  await pane.useData(
    [
      [`'${first}`, second],
      [110, 1.5],
      [130, 2.5],
      [1500, 3.5],
      [170, 120],
    ],
    `O'Neil "A" 1`,
  );
  await pane.sayIndependent();
  await pane.goTo("Result");
  expect(await pane.conclusion()).toContain(`between ${first} and ${second}`);
  expect(await pane.panel.locator("img").count()).toBe(0);

  const textsIn = (svg: Buffer) =>
    sandbox.page.evaluate((xml) => {
      const picture = new DOMParser().parseFromString(xml, "image/svg+xml");
      return [...picture.querySelectorAll("text, parsererror, img")].map(({ textContent }) => textContent);
    }, String(svg));
  expect(await textsIn(await saved("Save SVG"))).toEqual(
    expect.arrayContaining([`${second}n = 4`, "Value, log scale", "P = .06"]),
  );
  await pane.field("Log scale").uncheck();
  await pane.field("Greyscale").check();
  const grey = await saved("Save SVG");
  expect(await textsIn(grey)).toContain("Value");
  expect(
    String(grey)
      .match(/#\w{6}/g)!
      .filter((color) => !/^#(..)\1\1$/.test(color)),
  ).toEqual([]);

  // 90 mm at 300 dpi, which is 11,811 dots a metre.
  const png = await saved("Save PNG");
  expect([png.readUInt32BE(16), png.readUInt32BE(png.indexOf("pHYs") + 4)]).toEqual([1063, 11811]);
  await pane.button("Copy figure").click();
  await pane.sees("The figure was copied");
  expect(await clipboard("image/png")).toContain("PNG");
  await pane.button("Insert figure").click();
  await pane.sees("The figure is on the new sheet “Figure”");
  expect(await pane.pictures()).toHaveLength(1);

  for (const as of ["Live formulas", "Values"] as const) {
    await pane.write("Insert", as);
    // R's wilcox.test gives 4/70 for these.
    expect(await pane.labelledCells()).toMatchObject({ "x name": first, "y name": second, "p-value": near(4 / 70) });
  }
  expect((await formulasOnSheet()).join()).not.toContain("MWU.");
});

test("pairs, with the sign test chosen in place of the recommended one", async () => {
  await pane.useData([["Before", "After"], ...BEFORE.map((before, i) => [before, AFTER[i]]), [150, "NA"]]);
  await pane.choose("Yes: each row is one subject");
  await pane.goTo("Question");
  await pane.button("Other tests").click();
  await pane.choose(/^Sign test/);
  await pane.goTo("Result");
  await pane.sees("(n = 9 pairs)");
  await pane.write("Insert", "Live formulas");
  // R's binom.test(7, 9).
  expect(await pane.labelledCells()).toMatchObject({ "p-value": near(0.1796875), Before: "After" });
  expect(await warnings()).toBe("");
  expect(await pane.pictures()).toEqual([expect.stringContaining("Subject by subject")]);
});

test("three groups: the pairs are in the pane, and live in the sheet", async () => {
  const rows = [1.5, 2.5, 3.5, 4.5].flatMap((value) =>
    ["Red", "Green", "Blue"].map((name, i) => [name, value + 10 * i]),
  );
  await pane.useData([["Colour", "Mass (g)"], ...rows]);
  await pane.goTo("Result");
  // Each pair is apart, which 2 of the 70 orders are, and closed testing adds nothing to that.
  expect(await pane.panel.getByRole("row", { name: "Red − Green" }).innerText()).toMatch(/\.03\s+\.03\s+−1\.00\s+−10/);
  await pane.write("Insert");
  const cells = await sandbox.read("A1:D80");
  expect(cells).toContainEqual(["Red", "Blue", near(2 / 70), near(2 / 70)]);
  // 3! of the 12!/4!³ orders keep all three apart.
  expect(cells).toContainEqual(["p-value", near(6 / 34650), "", ""]);
  expect(await warnings()).toBe("");
});

test("yes-or-no answers are counted, and repeated measures can be drawn by their mean ranks", async () => {
  const answers = BEFORE.flatMap((_, row) => [
    ["Placebo", row < 7 ? "Yes" : "No"],
    ["Drug", row < 1 ? "Yes" : "No"],
  ]);
  await pane.useData([["Group", "Relapse"], ...answers]);
  await pane.goTo("Result");
  const counts = pane.panel.getByRole("table", { name: "Table of counts" });
  expect(await counts.innerText()).toMatch(/Placebo\s+9\s+7 \(78%\)/);

  const visits = BEFORE.map((first, row) => [`S${row + 1}`, ...[0, 1, 2].map((visit) => first - visit * (4.5 + row))]);
  await pane.useData([["Subject", "Week 0", "Week 4", "Week 8"], ...visits]);
  await pane.choose(/^Yes: each Subject/);
  await pane.goTo("Result");
  await pane.button("Critical-difference diagram").click();
  await pane.panel.getByText("Week 8 (1.00)").waitFor();
  await pane.sees("Every pair differs significantly");
});

test("many outcomes: a table that sorts, and a sheet that notices a change", async () => {
  const rows = [1.5, 2.5, 3.5, 4.5, 5.5, 6.5, 7.5, 8.5].map((value, i) => [
    i < 4 ? "Drug" : "Placebo",
    (7 * value) % 5,
    value,
  ]);
  await pane.useData([["Group", "Albumin (g/L)", "Urea (mmol/L)"], ...rows], "Many");
  await pane.pick("What was measured?", "Albumin (g/L) and Urea (mmol/L)");
  await pane.goTo("Result");
  const names = () =>
    pane.panel.getByRole("table", { name: "Table of outcomes" }).getByRole("rowheader").allInnerTexts();
  await pane.conclusion();
  expect(await names()).toEqual(["Urea (mmol/L)", "Albumin (g/L)"]);
  await pane.button("Outcome").click();
  expect(await names()).toEqual(["Albumin (g/L)", "Urea (mmol/L)"]);

  await pane.write("Insert");
  expect(await sandbox.read("A1:I30")).toContainEqual([
    "Urea (mmol/L)",
    3,
    2.25,
    3.75,
    7,
    6.25,
    7.75,
    near(2 / 70),
    near(4 / 70),
  ]);
  expect(await warnings()).toBe("");
  await sandbox.write("Many!C2", [[9.5]]);
  expect(await warnings()).toContain("The data have changed");
});
