// The Tables, Plan and Formulas tabs. "R" is R 4.2.2.
import { readFileSync } from "node:fs";
import path from "node:path";
import { near } from "../oracles/expectations";
import { openSandbox, type Sandbox } from "./harness";
import { Pane } from "./harness/pane";

let sandbox: Sandbox;
let pane: Pane;
beforeAll(async () => {
  // An older Excel is the harder case for the self-check.
  sandbox = await openSandbox({ blanksAsZero: true });
  pane = new Pane(sandbox);
});

describe("Tables", () => {
  beforeAll(() => pane.openTab("Tables"));

  /** The sheet's rows from the header that follows a caption. */
  const blockUnder = (rows, caption: string) =>
    rows.slice(rows.findIndex(([first]) => String(first).startsWith(caption)) + 1);

  test("Table I is exported whole, at full precision, with its misprints noted; a second export gets a new name", async () => {
    expect(await pane.write("Export")).toBe("Table I");
    const rows = await sandbox.read("A1:K150");
    // Each of the paper's cells as a whole-number count of orders, over their total.
    const [, ...cells] = readFileSync(path.join(__dirname, "../fixtures/table-i.csv"), "utf8").trim().split("\n");
    const counted = cells.map((line) => line.split(",").map(Number));
    expect(counted).toHaveLength(409);
    expect(counted.map(([n, m, u]) => blockUnder(rows, `n = ${n}`)[1 + u][m])).toEqual(
      counted.map(([, , , , count, total]) => near(count / total)),
    );
    // The paper prints t = 3.308 and .001 at U = 0.
    const [header, first] = blockUnder(rows, "n = 8");
    expect([...header.slice(9), ...first.slice(9)]).toEqual([
      "t",
      "normal",
      expect.closeTo(3.308, 3),
      expect.closeTo(0.001, 2),
    ]);
    expect(await sandbox.read("B6:F6", "NumberFormat")).toEqual([Array(5).fill("0.000")]);
    const notes = rows.map(([text]) => String(text)).filter((text) => text.includes(": printed"));
    expect(notes).toHaveLength(7);
    expect(notes).toContain("n = 8, m = 5, U = 14: printed .217, correctly .218");

    expect(await pane.write("Export", "Live formulas")).toBe("Table I (2)");
    expect(await sandbox.read("A5", "Formulas")).toEqual([["=MWU.TABLE(3,TRUE)"]]);
    expect(await sandbox.read("A1:K150")).toEqual(
      rows.map((row) => row.map((cell) => (cell && typeof cell === "number" ? near(cell) : cell))),
    );
  });

  test("Table I for a larger n is shown a page at a time, and exported whole", async () => {
    await pane.pick("Larger sample size, n", "20");
    await pane.sees("Rows 1–90 of 201");
    await pane.button("More").click();
    const cells = pane.panel.getByRole("row", { name: /^150 / }).getByRole("cell");
    // R's pwilcox(150, 20, 20).
    expect(await cells.nth(19).innerText()).toBe(".091");
    expect(await pane.write("Export", "Values")).toBe("Table I, n = 20");
    expect(await sandbox.value("U156")).toEqual(near(0.0913154192764388));
  });

  test.each([
    // R's qwilcox(0.01, 10, 12) − 1.
    ["Critical values of U", "0.02", "α", [10, 12], 24],
    // Of the 924 orders of 6 and 6, 12 have three runs or fewer and 62 have four or fewer; the upper tail mirrors that.
    ["Critical numbers of runs", "0,05", "Too few", [5, 5], 3],
    // R's qsignrank(0.025, 10) − 1.
    ["Critical values for signed-rank", "5%", "α", [10, 1], 8],
  ])("%s are the same as values and as formulas", async (table, alpha, caption, [row, column], expected) => {
    await pane.pick("Table", table);
    await pane.field("Alpha").fill(alpha);
    await pane.field("Sizes up to").fill("12");
    await pane.write("Export", "Values");
    const rows = await sandbox.read("A1:M35");
    expect(blockUnder(rows, caption)[row][column]).toBe(expected);
    await pane.write("Export", "Live formulas");
    expect(await sandbox.read("A1:M35")).toEqual(rows);
  });

  test("an alpha that makes no sense is marked, and nothing can be exported", async () => {
    await pane.pick("Table", "Critical values of U");
    await pane.field("Alpha").fill("5");
    await pane.sees("Enter a number between 0 and 1.");
    expect(await pane.button("Export").isDisabled()).toBe(true);
  });
});

test("Plan gives the sample size, and both tests' power on one chart", async () => {
  await pane.openTab("Plan");
  // 60,000 simulated studies in R with exponential times had power 0.798 at 31 a side, and 0.806 at 32.
  expect(await pane.sees("in each group")).toBe("32 in each group");
  const chart = pane.panel.getByRole("img", { name: "Power against sample size" });
  await chart.getByText("Runs test").waitFor();
  expect(await chart.locator('[aria-label="line"] path').count()).toBe(2);
  await pane.field("Effect to detect, P(x > y)").fill("0.5");
  await pane.sees("other than 0.5, which means no effect");
  expect(await chart.count()).toBe(0);
});

describe("Formulas", () => {
  beforeAll(() => pane.openTab("Formulas"));

  test("the reference can be searched, and shows an example", async () => {
    await pane.field("Search formulas").fill("signed rank critical");
    await pane.button(/^SIGNRANK\.CRIT/).click();
    expect(await pane.sees("=SIGNRANK.CRIT(")).toBe("=SIGNRANK.CRIT(0.05, 10)");
    await pane.field("Search formulas").fill("zebra");
    await pane.sees("No formula matches");
  });

  test("the cache shows what the sheet's formulas put there, and can be cleared", async () => {
    await pane.button("Cache").click();
    await pane.sees(/in [1-9][\d,]* items/);
    await pane.button("Clear cache").click();
    await pane.sees("The cache was cleared.");
    expect(await pane.sees(/items/)).toBe("0 kB in 0 items");
  });

  test("Check this Excel passes, and removes its sheet", async () => {
    const sheets = await sandbox.sheetNames();
    await pane.button("Check this Excel").click();
    await pane.sees("That clears Excel’s undo history");
    await pane.button("Run the check").click();
    expect(await pane.sees(/checks (passed|failed)/)).toBe(
      "17 checks passed. The formulas work in this Excel, with 1 thing to avoid.",
    );
    expect(await pane.sees(/^Do not/)).toMatch(/^Do not join ranges/);
    expect(await sandbox.sheetNames()).toEqual(sheets);
  });
});
