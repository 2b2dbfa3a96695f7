// Live sheets as versions 0.1 (commit 116fd87) and 0.2 (commit 10d5c6c) inserted them in the sandbox, one to a line of
// the fixture: their data, and every cell that was written, with long notes cut short. The p-values are counted by hand.
import { readFileSync } from "node:fs";
import path from "node:path";
import { near } from "../oracles/expectations";
import { openSandbox, type Sandbox } from "./harness";
import { Pane } from "./harness/pane";

const SHEETS = readFileSync(path.join(__dirname, "../fixtures/inserted-sheets.jsonl"), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

/** The label beside p, p, and an edit that moves it. */
const EXPECTED = {
  "a long table": ["p-value", 4 / 70, "B2", 1],
  // Only the smallest of six differences is negative: 2 of the 64 sets of signs on each side.
  pairs: ["p-value", 4 / 64, "A2", 1],
  "the sign test": ["p-value", 14 / 64, "A2", 1],
  // Three of the four WT are above the median: 17 of 70 on each side.
  "the median test": ["p-value", 34 / 70, "B5", 30],
  "a sequence": ["p-value", 4 / 70, "A2", "T"],
  "groups in names, which had a fixed column": ["p-value", 4 / 70, "B2", 1],
  // The 3! orders of groups that lie apart, of 9!/3!³ = 1680.
  "three groups and their pairs": ["p-value", 6 / 1680, "B2", 99],
  "three outcomes": ["Q1", 4 / 70, "B2", 1],
};

let sandbox: Sandbox;
beforeAll(async () => {
  sandbox = await openSandbox({ blanksAsZero: true });
});

test.each(SHEETS)("$version: $about", async ({ about, sheet, data, cells }) => {
  const [label, p, cell, value] = EXPECTED[about];
  await sandbox.addSheet(sheet);
  await sandbox.write("A1", data);
  await sandbox.addSheet(`Report of ${sheet}`);
  const rows = Array.from({ length: 130 }, () => Array(16).fill(null));
  for (const [address, entry] of Object.entries(cells))
    rows[Number(address.slice(1)) - 1][address.charCodeAt(0) - 65] = entry;
  await sandbox.write("A1", rows);

  const shown = () => sandbox.read("A1:P130");
  const warns = async () => (await shown()).flat().some((text) => /^The data have changed/.test(String(text)));
  expect((await sandbox.read("A1:P130", "ValueTypes")).flat()).not.toContain("Error");
  expect((await shown()).findLast(([own]) => own === label)[1]).toEqual(near(p));
  expect(await warns()).toBe(false);
  await sandbox.write(`'${sheet}'!${cell}`, [[value]]);
  expect(await warns()).toBe(true);
  // They keep nothing from which they could be made again.
  expect(await new Pane(sandbox).button("Refresh").count()).toBe(0);
});
