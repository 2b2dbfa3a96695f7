// Times one workload in this fresh process, and prints the result as JSON. Arguments: its title, and the later rounds.
import { evaluate } from "exact-ranks";
import { peakMegabytes, timeOf } from "./clock.mjs";
import { GUARDS } from "./workloads/guards.mjs";
import { SHOWN } from "./workloads/shown.mjs";

/** V8 optimizes code only once it has run for a while. Warming ends at either limit. */
const [WARMING_MS, WARMING_ROUNDS] = [1000, 100];

const workload = [...SHOWN, ...GUARDS].find(({ title }) => title === process.argv[2]);
const laterRounds = Number(process.argv[3]);
let round = 0;

function time() {
  const calls = workload.calls(round++);
  return timeOf(async () => {
    for (const call of calls) await evaluate(...call);
  });
}

const first = await time();
const later = [];
if (laterRounds > 0) {
  for (let spent = first; spent < WARMING_MS && round < WARMING_ROUNDS;) spent += await time();
  while (later.length < laterRounds) later.push(await time());
}
console.log(JSON.stringify({ first, later, megabytes: peakMegabytes() }));
