import { readGroups } from "../../data/cells/read-samples";
import { readSequence } from "../../data/cells/read-sequence";
import { badInput } from "../../data/errors";
import { groupsOf, sequenceOf, type Groups, type Sequence } from "../../data/samples";
import { quoted } from "../../data/wording";
import type { EngineContext } from "../../engine/context";
import { pooledRuns, sequenceRuns, splitAtCut, type Cut, type Runs } from "../../engine/procedures/runs";
import type { ValuesOf } from "../arguments/formula";
import type { Input } from "../arguments/inputs";
import { numberIn, optional, range, setting, withField, wordIn } from "../arguments/kinds";
import { direction, method, TWO_SIDED_RULES } from "../arguments/shared";
import { testOnLattice, type LatticeResult } from "../lattice";
import { rankBoth } from "../mann-whitney/statistic";
import type { Result } from "../rank-test";

export type RunsData = Groups | Sequence;

export const isPooled = (data: RunsData): data is Groups => data.samples.length === 2;

export const ranges = {
  x: range("A sequence in sheet order, of numbers or two categories; or, with y, the first group."),
  y: optional(range("The second group, for the two-sample test. Leave it out to test x for randomness."), null),
};

export const input: Input<RunsData> = {
  takes: "columns",
  parameters: ranges,
  read: ({ x, y }) => (y ? readGroups(x!, y) : readSequence(x!)),
  from: (columns, levels) =>
    columns.length === 2
      ? groupsOf(columns)
      : sequenceOf(columns[0], [], levels && ((value) => quoted(levels[value - 1] ?? String(value)))),
};

const alternative = direction(
  '"less" (few runs; default with y), "greater" (many runs), "two-sided" (default without y) or "two-sided-distance".',
);

const cut = setting<Cut>(
  'Where to divide a sequence of numbers: "median" (default), "mean" or a number. Values equal to it drop.',
  '"median", "mean" or a number',
  (content) => numberIn(content) ?? (["median", "mean"] as const).find((word) => word === wordIn(content)),
);

export const options = {
  // Two groups that differ in any way give fewer runs, so the pane offers them no other direction.
  alternative: withField(optional(alternative, null), ({ design }) =>
    design.isSequence ? TWO_SIDED_RULES : undefined,
  ),
  method,
  cut: withField(optional(cut, "median"), ({ design, measure }) =>
    design.isSequence && measure.levels?.length !== 2
      ? { label: "Split at (median, mean or a number)", initial: "median" }
      : undefined,
  ),
};

interface Counted {
  runs: Runs;
  /** Where a sequence of numbers was divided, and how many of them equal that. */
  cutAt: number | null;
  dropped: number;
}

export type RunsTest = Result<RunsData, ValuesOf<typeof options>> & LatticeResult & Counted;

export function countRuns(data: RunsData, at: Cut): Counted {
  const { values } = data.samples[data.samples.length - 1];
  if (isPooled(data)) {
    if (values.length === 1) {
      throw badInput(
        `y is the single value ${values[0]}. To divide x at that value, leave y empty and give it as cut, the last argument.`,
      );
    }
    if (at !== "median") throw badInput(`cut is ${at}, but a cut divides one sequence. Leave out either y or cut.`);
    return { runs: pooledRuns(rankBoth(data)), cutAt: null, dropped: 0 };
  }
  if (data.categories) return { runs: sequenceRuns(Uint8Array.from(values)), cutAt: null, dropped: 0 };
  const { isAbove, at: cutAt } = splitAtCut(values, at);
  return { runs: sequenceRuns(isAbove), cutAt, dropped: values.length - isAbove.length };
}

export async function run(data: RunsData, chosen: RunsTest["options"], context: EngineContext): Promise<RunsTest> {
  const counted = countRuns(data, chosen.cut);
  const asked = { alternative: chosen.alternative ?? (isPooled(data) ? "less" : "two-sided"), method: chosen.method };
  const tested = await testOnLattice(counted.runs, asked, context);
  return { data, options: chosen, joined: data.joined, statistic: counted.runs.most, ...counted, ...tested };
}
