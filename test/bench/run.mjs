// Prints the tables of docs/performance.md that need no browser. With --guards it times the other paths instead. Any
// other argument keeps only the rows whose titles hold it.
import { execFileSync } from "node:child_process";
import os from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { timeOf } from "./clock.mjs";
import { timeRival } from "./rivals.mjs";
import { listOf, uniformFrom } from "./workloads/data.mjs";
import { GUARDS } from "./workloads/guards.mjs";
import { GROWING, smallWorkbook } from "./workloads/sheets.mjs";
import { SHOWN } from "./workloads/shown.mjs";

const PROCESSES = 3;
const COMMAND = { title: "`exact-ranks analyze`, the whole process: a workbook with three groups of 8", sorts: 15 };
const COMMAND_RUNS = 9;

const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];
const figure = (value) => Number(value.toPrecision(value < 10 ? 2 : 3)).toLocaleString("en-US");
const printRow = (...cells) => console.log(`| ${cells.join(" | ")} |`);

/** The environment is empty, since Node's own settings there can add to the time that it takes to start. */
const outputOf = (script, ...args) =>
  execFileSync(process.execPath, [fileURLToPath(new URL(script, import.meta.url)), ...args], {
    encoding: "utf8",
    env: {},
  });

function printHeader(...headings) {
  console.log();
  printRow(...headings);
  console.log(`|${"---|".repeat(headings.length)}`);
}

async function timeSort() {
  const times = [];
  for (let seed = 0; seed < 21; seed++) {
    const values = Float64Array.from({ length: 200_000 }, uniformFrom(seed));
    times.push(await timeOf(() => values.sort()));
  }
  return median(times);
}

const sort = await timeSort();

/** The cells for the target, the first call and later calls. */
function againstSorts({ sorts }, first, later) {
  const target = sorts
    ? `${sorts} ${sorts === 1 ? "sort" : "sorts"}${(later ?? first) > sorts * sort ? ", missed" : ""}`
    : "";
  return [target, ...[first, later].map((time) => (time ? `${figure(time)} ms, ${figure(time / sort)} sorts` : ""))];
}

function againstRival({ rival, timesFaster, calls }, first, later) {
  const theirs = timeRival(rival, calls(0)[0]);
  const found = theirs ? `${figure(theirs)} ms` : "not installed";
  return [
    `${figure(timesFaster)} × faster than ${rival} (${found})${theirs < timesFaster * later ? ", missed" : ""}`,
    ...[first, later].map((time) => `${figure(time)} ms${theirs ? `, ${figure(theirs / time)} ×` : ""}`),
  ];
}

function printWorkload(workload) {
  const { title, isFirstOnly, rival } = workload;
  const runs = listOf(PROCESSES, (run) =>
    JSON.parse(outputOf("measure.mjs", title, run > 0 || isFirstOnly ? "first" : "later")),
  );
  const times = [median(runs.map(({ first }) => first)), median(runs[0].later)];
  const peak = Math.max(...runs.map(({ megabytes }) => megabytes));
  printRow(title, ...(rival ? againstRival : againstSorts)(workload, ...times), figure(peak));
}

async function printCommand() {
  const file = await smallWorkbook();
  const times = listOf(COMMAND_RUNS, () => {
    const start = performance.now();
    outputOf("../../dist/node/cli.js", "analyze", file);
    return performance.now() - start;
  });
  printRow(COMMAND.title, ...againstSorts(COMMAND, median(times)), "");
}

async function printGrowth({ title, size, file, answers }) {
  const small = await file(size / 20);
  const measure = async (count) => JSON.parse(outputOf("measure-sheet.mjs", small, await file(count), ...answers));
  const runs = [await measure(size), await measure(10 * size)];
  const growthOf = (key) => `${figure(runs[1][key] / runs[0][key])} ×`;
  const cells = runs.map(({ time, megabytes }) => `${figure(time)} ms, ${figure(megabytes)} MB`);
  printRow(title, ...cells, growthOf("time"), growthOf("megabytes"));
}

const { values, positionals } = parseArgs({ options: { guards: { type: "boolean" } }, allowPositionals: true });
const isWanted = ({ title }) => title.includes(positionals[0] ?? "");

console.log(`${os.cpus()[0].model}, ${os.cpus().length} cores, Node ${process.version}. One sort: ${figure(sort)} ms.`);
printHeader("Work", "Target", "First call", "Later calls", "Peak MB");
(values.guards ? GUARDS : SHOWN).filter(isWanted).forEach(printWorkload);
if (!values.guards) {
  if (isWanted(COMMAND)) await printCommand();
  printHeader("Table", "As it is", "With ten times the rows", "Time", "Memory");
  for (const table of GROWING.filter(isWanted)) await printGrowth(table);
}
console.log(`\nLoad over the last five minutes: ${figure(os.loadavg()[1])}.`);
