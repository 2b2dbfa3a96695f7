import { near } from "../oracles/expectations";
import { openSandbox } from "./harness";
import { Pane } from "./harness/pane";

// At each site all five of one arm are above all five of the other, which is 1 arrangement in 252.

test("a long table goes to a sheet with its site as a second factor, and as strata", async () => {
  const sandbox = await openSandbox({ paneWidth: 320 });
  const pane = new Pane(sandbox);
  const rows = ["Leeds", "York"].flatMap((site, s) =>
    ["Placebo", "Drug"].flatMap((arm, a) =>
      [3.1, 0.4, 2.2, 4.7, 1.5].map((value) => [arm, site, value + 6 * a + 3 * s]),
    ),
  );
  await pane.useData([["Arm", "Site", "Score"], ...rows], "Trial");
  const cellsBy = async (label) => (await sandbox.read("A1:K90")).filter(([own]) => own === label);
  await pane.pick("What is compared?", "Arm: Placebo and Drug");

  await pane.use("Site", "Study it too, as a second factor");
  await pane.goTo("Result");
  expect(await pane.conclusion()).toContain("Placebo and Drug differ at Leeds and York (smallest adjusted p = 0.0159)");
  expect(await pane.flaws()).toEqual([]);
  await pane.write("Insert");
  expect((await cellsBy("York"))[1].slice(7, 9)).toEqual([near(2 / 252), near(4 / 252)]);
  expect(await pane.pictures()).toEqual([expect.stringContaining("Brackets give the adjusted p at each level")]);

  await sandbox.select("Trial!A1:C21");
  await pane.goTo("Data");
  await pane.use("Site", "Allow for it, in one test");
  await pane.goTo("Result");
  expect(await pane.conclusion()).toContain("higher for Drug than for Placebo, allowing for Site");
  await pane.write("Insert");
  expect((await cellsBy("p-value"))[0][1]).toEqual(near(2 / 252 ** 2));
  expect(await pane.pictures()).toEqual([expect.stringContaining("The diamond spans")]);
});
