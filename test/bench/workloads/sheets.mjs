// Whole tables for analyzeSheet and the command.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import writeXlsx from "write-excel-file/node";
import { inSteps, listOf, normal, rounded, uniformFrom } from "./data.mjs";

let folder;

/** A new path for a file that lasts as long as this process. */
function scratchFile(name) {
  if (!folder) {
    folder = mkdtempSync(path.join(os.tmpdir(), "exact-ranks-"));
    process.on("exit", () => rmSync(folder, { recursive: true }));
  }
  return path.join(mkdtempSync(folder + path.sep), name);
}

async function workbookOf(rows) {
  const file = scratchFile("data.xlsx");
  await writeXlsx(rows.map((row) => row.map((value) => ({ value })))).toFile(file);
  return file;
}

function csvOf(rows) {
  const file = scratchFile("data.csv");
  writeFileSync(file, rows.join("\n"));
  return file;
}

export const smallWorkbook = () => workbookOf([["Control", "Low", "High"], ...inSteps(uniformFrom(1), 3, 8, 0.6)]);

function subjects(count, outcomes) {
  const uniform = uniformFrom(count);
  return [
    ["ID", "Group", ...listOf(outcomes, (i) => `Marker ${i + 1}`)],
    ...listOf(count, (row) => [
      `P${row}`,
      ["WT", "KO"][row % 2],
      ...listOf(outcomes, () => Math.round(5e4 + 1e4 * normal(uniform)) / 1000),
    ]),
  ];
}

function genes(count) {
  const uniform = uniformFrom(count);
  return [
    ["Gene", ...listOf(12, (i) => `${i < 6 ? "WT" : "KO"}_${i + 1}`)],
    ...listOf(count, (row) => [`G${row}x`, ...listOf(12, () => rounded(80 + 10 * normal(uniform)))]),
  ];
}

/** `answers` say how the labels of the wanted answers start. */
export const GROWING = [
  {
    title: "10,000 rows of 18 outcomes, in a .csv file",
    size: 10_000,
    file: (size) => csvOf(subjects(size, 18)),
    answers: ["All 18", "Test each"],
  },
  {
    title: "10,000 rows of one outcome, in an .xlsx file",
    size: 10_000,
    file: (size) => workbookOf(subjects(size, 1)),
    answers: [],
  },
  {
    title: "2,000 genes by 12 samples, in a .csv file",
    size: 2000,
    file: (size) => csvOf(genes(size)),
    answers: ["Test each"],
  },
];
