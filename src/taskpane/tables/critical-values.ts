import type { Cell, Grid } from "../../data/cell";
import { type FormulaCall, evaluateCall, evaluateIfAnswered, formulaOf } from "../common/call";
import type { TaskControls } from "../common/use-task";
import type { ReferenceTable, TablePart } from "./table";

export interface Level {
  alpha: number;
  tails: 1 | 2;
  /** The largest sample size in the table. */
  size: number;
}

const NONE = "An empty cell means that samples so small cannot reach this level.";

const describe = ({ alpha, tails }: Level): string => `α = ${alpha}, ${tails === 1 ? "one" : "two"}-sided`;
const sizesFrom = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, i) => first + i);

/** One size after another, so that progress can be shown. */
async function forEachSize<T>(sizes: number[], work: (n: number) => Promise<T>, controls: TaskControls): Promise<T[]> {
  const results: T[] = [];
  for (const n of sizes) controls.onProgress(results.push(await work(n)) / sizes.length);
  return results;
}

async function criticalU(level: Level, { signal }: TaskControls): Promise<ReferenceTable> {
  const call: FormulaCall = ["MWU.CRITTABLE", level.alpha, level.size, level.tails];
  const grid = (await evaluateCall(call, signal)) as Grid;
  const statistic = level.tails === 2 ? "the smaller of the two U's" : "the U of the group expected to be lower";
  return {
    sheetName: "Critical U",
    title: "Critical values of Mann–Whitney U",
    guide: `Significant when ${statistic} is at or below the value. For data without ties.`,
    parts: [{ caption: describe(level), grid, live: [[{ formula: formulaOf(call) }]] }],
    notes: [NONE],
  };
}

async function criticalRuns(level: Level, controls: TaskControls): Promise<ReferenceTable> {
  const sizes = sizesFrom(2, level.size);
  const callFor = (n: number, m: number): FormulaCall => ["RUNS.CRIT", level.alpha, n, m, level.tails];
  const evaluateRow = (n: number): Promise<Grid[]> =>
    Promise.all(sizes.map((m) => evaluateCall(callFor(n, m), controls.signal) as Promise<Grid>));
  const limits = await forEachSize(sizes, evaluateRow, controls);

  const matrix = <T>(cell: (i: number, j: number) => T): (Cell | T)[][] => [
    ["n \\ m", ...sizes],
    ...sizes.map((n, i) => [n, ...sizes.map((_, j) => cell(i, j))]),
  ];
  const part = (caption: string, side: 0 | 1): TablePart => ({
    caption: `${caption} (${describe(level)})`,
    grid: matrix((i, j) => limits[i][j][0][side]),
    live: matrix((i, j) => ({ formula: `INDEX(${formulaOf(callFor(sizes[i], sizes[j]))},1,${side + 1})` })),
  });
  return {
    sheetName: "Critical runs",
    title: "Critical numbers of runs",
    guide: "For n values of one kind and m of the other. Significant when the number of runs reaches the limit.",
    parts: [part("Too few: at or below", 0), part("Too many: at or above", 1)],
    notes: [NONE],
  };
}

async function criticalSignedRank(level: Level, controls: TaskControls): Promise<ReferenceTable> {
  const sizes = sizesFrom(1, level.size);
  const callFor = (n: number): FormulaCall => ["SIGNRANK.CRIT", level.alpha, n, level.tails];
  const limits = await forEachSize(sizes, (n) => evaluateIfAnswered(callFor(n), controls.signal), controls);
  const header = ["n", "T"];
  const statistic = level.tails === 2 ? "the smaller of T⁺ and T⁻" : "the rank sum expected to be smaller";
  return {
    sheetName: "Critical signed-rank",
    title: "Critical values of the signed-rank statistic",
    guide: `Significant when ${statistic} is at or below T. For n differences with no zeros or ties.`,
    parts: [
      {
        caption: describe(level),
        grid: [header, ...sizes.map((n, i) => [n, (limits[i] ?? "") as Cell])],
        live: [header, ...sizes.map((n) => [n, { formula: `IFNA(${formulaOf(callFor(n))},"")` }])],
      },
    ],
    notes: [NONE],
  };
}

export const CRITICAL_TABLES = {
  u: { label: "Critical values of U", largestSize: 100, build: criticalU },
  runs: { label: "Critical numbers of runs", largestSize: 50, build: criticalRuns },
  signedRank: { label: "Critical values for signed-rank", largestSize: 200, build: criticalSignedRank },
};
