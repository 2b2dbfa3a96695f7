// Prints the table in docs/performance.md. An argument keeps only the workloads from that index on, up to a second one.
import { execFileSync } from "node:child_process";
import os from "node:os";
import { fileURLToPath } from "node:url";
import { timeRival } from "./rivals.mjs";
import { ALL_WORKLOADS } from "./all-workloads.mjs";
import { timeOf } from "./clock.mjs";
import { uniformFrom } from "./workloads.mjs";

const PROCESSES = 3;
const LATER_ROUNDS = 5;

const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];
const figure = (value) => Number(value.toPrecision(value < 10 ? 2 : 3)).toLocaleString("en-US");

async function timeSort() {
  const times = [];
  for (let seed = 0; seed < 21; seed++) {
    const values = Float64Array.from({ length: 200_000 }, uniformFrom(seed));
    times.push(await timeOf(() => values.sort()));
  }
  return median(times);
}

function measure(index, rounds) {
  const script = fileURLToPath(new URL("measure.mjs", import.meta.url));
  return JSON.parse(execFileSync(process.execPath, [script, index, rounds], { encoding: "utf8" }));
}

function row(workload, index, sort) {
  const runs = Array.from({ length: PROCESSES }, (_, run) =>
    measure(index, run > 0 || workload.isFirstOnly ? 0 : LATER_ROUNDS),
  );
  const first = median(runs.map((run) => run.first));
  const later = median(runs[0].later);
  const rival = workload.rival && timeRival(workload.rival, workload.calls(0)[0]);
  const shown = (time) => {
    if (time === undefined) return "";
    if (!workload.rival) return `${figure(time)} ms, ${figure(time / sort)} sorts`;
    return `${figure(time)} ms${rival ? `, ${figure(rival / time)} ×` : ""}`;
  };
  let target = workload.sorts ? `${workload.sorts} ${workload.sorts === 1 ? "sort" : "sorts"}` : "";
  if (workload.rival) {
    const found = rival ? `${figure(rival)} ms` : "not installed, so skipped";
    target = `${figure(workload.timesFaster)} × faster than ${workload.rival} (${found})`;
  }
  return [workload.title, target, shown(first), shown(later), figure(Math.max(...runs.map((run) => run.megabytes)))];
}

const sort = await timeSort();
const [from = 0, to = Infinity] = process.argv.slice(2).map(Number);
console.log(
  `${os.cpus()[0].model}, ${os.cpus().length} cores, Node ${process.version}. One sort: ${figure(sort)} ms.\n`,
);
console.log("| Work | Target | First call | Later calls | Peak MB |\n|---|---|---|---|---|");
ALL_WORKLOADS.forEach((workload, index) => {
  if (index >= from && index <= to) console.log(`| ${row(workload, index, sort).join(" | ")} |`);
});
console.log(`\nLoad over the last five minutes: ${figure(os.loadavg()[1])}.`);
