// Times one workload in this fresh process, and prints the result as JSON. Arguments: its index, and the later rounds.
import { evaluate } from "exact-ranks";
import { ALL_WORKLOADS } from "./all-workloads.mjs";
import { timeOf } from "./clock.mjs";

/** V8 optimizes code only once it has run for a while. Warming ends at either limit. */
const [WARMING_MS, WARMING_ROUNDS] = [1000, 100];

const [index, laterRounds] = process.argv.slice(2).map(Number);
let round = 0;

function time() {
  const calls = ALL_WORKLOADS[index].calls(round++);
  return timeOf(async () => {
    for (const call of calls) await evaluate(...call);
  });
}

const peakMegabytes = () => process.resourceUsage().maxRSS / 1024;

const first = await time();
const result = { first, later: [], megabytes: peakMegabytes() };
if (laterRounds > 0) {
  for (let spent = first; spent < WARMING_MS && round < WARMING_ROUNDS;) spent += await time();
  while (result.later.length < laterRounds) result.later.push(await time());
  result.megabytes = peakMegabytes();
}
console.log(JSON.stringify(result));
