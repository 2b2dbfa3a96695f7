// Times analyzeSheet on a file in this fresh process, and prints the result as JSON. Arguments: a small file of the same
// kind, which loads the code and settles the choices; the file; and how the label of each wanted answer starts.
import { analyzeSheet } from "exact-ranks";
import { peakMegabytes, timeOf } from "./clock.mjs";

const [small, file, ...answers] = process.argv.slice(2);

let choices = {};
for (const answer of answers) {
  const { open } = await analyzeSheet({ file: small }, choices);
  const option = open.flatMap(({ options }) => options).find(({ label }) => label.startsWith(answer));
  choices = { ...choices, ...option?.choices };
}
await analyzeSheet({ file: small }, choices);

const before = peakMegabytes();
const time = await timeOf(async () => {
  const { open } = await analyzeSheet({ file }, choices);
  if (open.length > 0) throw new Error(`The table was not read: ${open[0].question}`);
});
console.log(JSON.stringify({ time, megabytes: peakMegabytes() - before }));
