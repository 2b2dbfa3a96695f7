// Every screen at the narrowest width, in each theme, and by keyboard alone.
import { openSandbox, type Sandbox } from "./harness";
import { Pane } from "./harness/pane";

let sandbox: Sandbox;
let pane: Pane;
beforeAll(async () => {
  sandbox = await openSandbox({ paneWidth: 320 });
  pane = new Pane(sandbox);
});

/** The add-in starts again in the new theme, with nothing selected. */
async function setTheme(theme: string) {
  const isForced = theme === "high-contrast";
  await sandbox.page.emulateMedia({
    forcedColors: isForced ? "active" : "none",
    colorScheme: isForced ? "dark" : "light",
  });
  await pane.select("Fitness!K60");
  await sandbox.page.evaluate(`sandbox.host.settings.theme = "${theme}"`);
  await sandbox.restartAddIn();
}

test("the keyboard alone leads from a selection to an inserted sheet, and on to another tab", async () => {
  const { keyboard } = sandbox.page;
  await pane.select("Cities!A1:B10");
  await pane.sees("Selected: Cities");
  await pane.sees("Are they the same subjects?");
  await sandbox.pane.getByRole("tab", { name: "Analyze" }).focus();
  await pane.tabTo("No: different subjects", "Space");
  await pane.sees("2 independent groups");
  await pane.tabTo("Next", "Enter");
  await pane.sees("To find out whether");
  expect(await pane.focused()).toBe("Your question");
  await pane.tabTo("values tend to differ between Des Moines", "ArrowDown");
  for (const next of ["Sample size", "For your paper"]) {
    await pane.tabTo("Next", "Enter");
    await pane.sees(next);
  }
  await pane.tabTo(/Insert$/, "Enter");
  await pane.sees("Written to the new sheet");
  expect((await pane.labelledCells()).Alternative).toMatch(/^greater/);

  await sandbox.pane.getByRole("tab", { name: "Analyze" }).focus();
  await keyboard.press("ArrowRight");
  await keyboard.press("Enter");
  await pane.sees("Table I of Mann and Whitney");
});

test.each(["light", "dark", "high-contrast"] as const)(
  "%s: no serious axe finding, and nothing too wide at 320 px",
  async (theme) => {
    await setTheme(theme);
    const flaws: string[] = [];
    async function inspect(text: string, ...folds: string[]) {
      await pane.sees(text);
      for (const fold of folds) await pane.button(fold).click();
      flaws.push(...(await pane.flaws()).map((flaw) => `${text}: ${flaw}`));
    }

    await inspect("Select your data in the sheet");
    expect(await sandbox.pane.getByRole("tab").allInnerTexts()).toEqual(["Analyze", "Tables", "Plan", "Formulas"]);
    expect(await sandbox.pane.getByRole("main").getAttribute("data-theme")).toBe(theme);
    await pane.useData([
      ["A_heading_that_is_far_too_long_for_so_narrow_a_pane", "b"],
      [1, 3],
      [2, 4],
    ]);
    await inspect("for you to say");
    await pane.sayIndependent();
    await inspect("2 subjects", "Groups and their names", "How cells are read");
    await pane.goTo("Question");
    await inspect("To find out whether", "Other options");
    await pane.goTo("Assumptions");
    await inspect("Sample size");
    await pane.goTo("Result");
    await inspect("For your paper", "Full report", "Table of ranks", "Diagnostic plots");
    if (theme === "dark") {
      const rows = [1.5, 2.5, 3.5, 4.5].map((value, i) => [i < 2 ? "Drug" : "Placebo", 9 - value, value]);
      await pane.useData([["Group", "Albumin (g/L)", "Urea (mmol/L)"], ...rows]);
      await pane.pick("What was measured?", "Albumin (g/L) and Urea (mmol/L)");
      await pane.goTo("Result");
      await inspect("Table of outcomes");
    }
    await pane.openTab("Tables");
    await pane.pick("Larger sample size, n", "4");
    await inspect("this cell wrong");
    await pane.openTab("Plan");
    await inspect("Power against sample size", "More options");
    await pane.openTab("Formulas");
    await inspect("Formula reference", "Median", "Cache", "Check this Excel");
    expect(flaws).toEqual([]);
  },
);
