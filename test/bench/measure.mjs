// Times one workload in this fresh process, and prints the result as JSON. Arguments: its title, and "later" to time
// later calls too.
import { evaluate } from "exact-ranks";
import { peakMegabytes, timeOf } from "./clock.mjs";
import { GUARDS } from "./workloads/guards.mjs";
import { SHOWN } from "./workloads/shown.mjs";

/** V8 optimizes code only once it has run for a while. Warming ends at either limit. */
const [WARMING_MS, WARMING_ROUNDS] = [1000, 100];
/** The time of a call depends on its data, so quick ones are timed until they have taken this long. */
const [LATER_MS, FEWEST_LATER, MOST_LATER] = [2000, 5, 101];

const workload = [...SHOWN, ...GUARDS].find(({ title }) => title === process.argv[2]);
let round = 0;

function time() {
  const calls = workload.calls(round++);
  return timeOf(async () => {
    for (const call of calls) await evaluate(...call);
  });
}

const first = await time();
const later = [];
if (process.argv[3] === "later") {
  for (let spent = first; spent < WARMING_MS && round < WARMING_ROUNDS;) spent += await time();
  for (
    let spent = 0;
    later.length < FEWEST_LATER || (spent < LATER_MS && later.length < MOST_LATER);
    spent += later.at(-1)
  )
    later.push(await time());
}
console.log(JSON.stringify({ first, later, megabytes: peakMegabytes() }));
