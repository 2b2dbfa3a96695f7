import type { EngineContext } from "../../engine/context";
import { untiedUDistribution } from "../../engine/distributions/untied-u";
import { normalCdf } from "../../engine/math/normal";
import { meanOf } from "../../engine/math/sums";
import { medianOf, quantileOf, roundedMeanOf, varianceOf } from "../../engine/procedures/describe";
import { bothRankSums } from "../../engine/procedures/ranking";
import { criticalTable, tableColumn } from "../../engine/procedures/tables";
import type { Cell, Grid } from "../../data/cell";
import type { Groups } from "../../data/samples";
import { distinctNames } from "../report/ranks";
import { rankBoth } from "./statistic";

const oneTo = (last: number): number[] => Array.from({ length: last }, (_, i) => i + 1);

/** One block of the 1947 paper's Table I. */
export async function tableOne(n: number, withNormal: boolean, context: EngineContext): Promise<Grid> {
  const columns: number[][] = [];
  for (const m of oneTo(n)) columns.push(await tableColumn(n, m, context));
  const { mean, variance } = untiedUDistribution(n, n);
  const rows = columns[n - 1].map((_, u): Cell[] => {
    const t = (mean - u - 0.5) / Math.sqrt(variance);
    return [u, ...columns.map((column) => column[u] ?? ""), ...(withNormal ? [t, normalCdf(-t)] : [])];
  });
  return [["U", ...oneTo(n), ...(withNormal ? ["t", "normal"] : [])], ...rows];
}

export async function criticalGrid(level: number, size: number, context: EngineContext): Promise<Grid> {
  const table = await criticalTable(level, size, context);
  const row = (n: number): Cell[] =>
    [...table.subarray((n - 1) * size, n * size)].map((u) => (Number.isNaN(u) ? "" : u));
  return [["n \\ m", ...oneTo(size)], ...oneTo(size).map((n) => [n, ...row(n)])];
}

export function descriptionGrid(groups: Groups): Grid {
  const [x, y] = groups.samples;
  const samples = groups.samples.map(({ sorted }) => sorted);
  const row = (label: string, figure: (values: Float64Array) => number | null): Cell[] => [
    label,
    ...samples.map((values) => figure(values) ?? ""),
  ];
  const grid: Grid = [
    ["Statistic", ...distinctNames(groups)],
    row("Count", (values) => values.length),
    row("Minimum", (values) => values[0]),
    row("Lower quartile", (values) => quantileOf(values, 0.25)),
    row("Median", medianOf),
    row("Upper quartile", (values) => quantileOf(values, 0.75)),
    row("Maximum", (values) => values[values.length - 1]),
    row("Mean", roundedMeanOf),
    row("Variance", varianceOf),
  ];
  if (!y) return grid;
  const [n, m] = samples.map((values) => values.length);
  const [xRanks, yRanks] = bothRankSums(rankBoth(groups));
  const [xVariance, yVariance] = samples.map(varianceOf);
  return [
    ...grid,
    ["Mean rank", xRanks / n, yRanks / m],
    ["E(XY)", meanOf(x.values) * meanOf(y.values), ""],
    ["V(X+Y)", xVariance === null || yVariance === null ? "" : xVariance + yVariance, ""],
  ];
}
