// How often the pane's default analysis has any caution.
import { analyze } from "../../../src/analyses/wizard/analyze";
import { ask } from "../../analyses/wizard/datasets";
import { CLEAN, FAULTY } from "../../oracles/checked-data";
import { watchedContext } from "../../oracles/many-groups";
import { normalSource, percentOf } from "../../oracles/populations";
import { printHeader, printRow } from "./table";

const RUNS = 500;

export async function cautions() {
  const normal = normalSource(2);
  printHeader("Data", "With any caution, %");
  for (const [title, make] of Object.entries({ ...CLEAN, ...FAULTY })) {
    const context = watchedContext();
    async function run() {
      const dataset = make(normal);
      // Dunn's test spares the time of closed testing, which has no check of its own at these sizes.
      const { question } = ask(dataset, { entries: { test: "dunn" } });
      const { checks } = await analyze({ dataset, question }, context);
      return checks.some(({ verdict }) => verdict === "Caution");
    }
    printRow(title, Math.round(await percentOf(RUNS, run)));
  }
}
