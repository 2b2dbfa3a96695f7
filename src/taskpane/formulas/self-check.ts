import { counted } from "../../data/wording";
import { describeHost } from "../../excel/workbook/host";
import { enterProbe } from "../../excel/workbook/probe-formula";
import { withScratchSheet } from "../../excel/workbook/scratch-sheet";
import { runtime } from "../../runtime";
import type { TaskControls } from "../common/use-task";
import { type CheckLine, FORMATTED, isFinal, judge, judgeFormats, type Probe, PROBES, scratchPlan } from "./probes";

export interface SelfCheck {
  host: string;
  lines: CheckLine[];
}

const PATIENCE_MS = 30_000;
const POLL_MS = 250;

function checkFormulas({ signal, onProgress }: TaskControls): Promise<CheckLine[]> {
  return withScratchSheet(scratchPlan(), async (read, sheetName) => {
    const rejections = new Map<Probe, string>();
    for (const [i, probe] of PROBES.entries()) {
      await enterProbe(sheetName, `A${i + 1}`, probe.formula, probe.alias).catch(({ message }: Error) =>
        rejections.set(probe, `“${message}”`),
      );
    }
    for (let waited = 0; ; waited += POLL_MS) {
      const answers = (await read(`A1:A${PROBES.length}`)).flat();
      if (waited >= PATIENCE_MS || PROBES.every((probe, i) => rejections.has(probe) || isFinal(probe, answers[i]))) {
        const [formats] = await read(FORMATTED.address, "numberFormat");
        return [...PROBES.map((probe, i) => judge(probe, rejections.get(probe) ?? answers[i])), judgeFormats(formats)];
      }
      onProgress(waited / PATIENCE_MS);
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      signal.throwIfAborted();
    }
  });
}

export async function checkThisExcel(controls: TaskControls): Promise<SelfCheck> {
  const formulas = await checkFormulas(controls);
  const { worker, storage } = await runtime.status();
  const line = (name: string, passed: boolean, advice: string): CheckLine =>
    passed ? { name, outcome: "passed" } : { name, outcome: "failed", advice };
  return {
    host: describeHost(),
    lines: [
      ...formulas,
      line("Background worker", worker, "Answers are the same, but a long computation can freeze the pane."),
      line("Storage for the cache", storage, "Answers are the same, but are computed afresh each time Excel starts."),
    ],
  };
}

export function verdictOf({ lines }: SelfCheck): string {
  const count = (outcome: CheckLine["outcome"]): number => lines.filter((line) => line.outcome === outcome).length;
  if (count("failed"))
    return `${count("failed")} of ${lines.length} checks failed. Please copy the result into a bug report.`;
  if (!count("avoid")) return `All ${lines.length} checks passed.`;
  return `${count("passed")} checks passed. The formulas work in this Excel, with ${counted(count("avoid"), "thing")} to avoid.`;
}

/** A line as the user reads it. Advice says more to them than the formula that led to it. */
export const wordsOf = ({ outcome, advice, evidence }: CheckLine): string =>
  ({ passed: "Passed", avoid: `${advice}`, failed: `Failed. ${advice ?? evidence}` })[outcome];

export const bugReport = ({ host, lines }: SelfCheck): string =>
  [
    "Exact Ranks: Check this Excel",
    host,
    navigator.userAgent,
    ...lines.map(({ name, outcome, evidence = "" }) => `${outcome}: ${name}. ${evidence}`.trim()),
  ].join("\n");
