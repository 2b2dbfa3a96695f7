import type { Grid } from "../../data/cell";
import type { Dataset } from "../../data/dataset";
import type { NamedEstimate, SingleAnalysis } from "../analysis";
import { checkMaker } from "../checks/check";

// A result such as "<0.5" is ranked by a number that stands in for it. Whatever changes when that number is moved far
// out depends on it, and is not shown.

const HIDDEN = "depends on a stand-in";

/** The same data with their stand-ins far beyond the measured values; undefined where they have none. */
export function withStandInsMoved(dataset: Dataset): Dataset | undefined {
  const [outcome] = dataset.outcomes;
  const measures = outcome.columns.map((_, i) => outcome.columnMeasures?.[i] ?? outcome.measure);
  if (!measures.some(({ standIns }) => standIns)) return undefined;
  const sizeIn = (cells: Float64Array): number =>
    cells.reduce((most, value) => Math.max(most, Math.abs(value) || 0), 1);
  const far = 10 ** Math.ceil(1 + Math.log10(Math.max(...outcome.columns.map(sizeIn))));
  const columns = outcome.columns.map((cells, i) => {
    const { low, high } = measures[i].standIns ?? {};
    return cells.map((value) => (value === low?.value ? -far : value === high?.value ? far : value));
  });
  return { ...dataset, outcomes: [{ ...outcome, columns }] };
}

const isSame = (a?: NamedEstimate, b?: NamedEstimate): boolean => JSON.stringify(a) === JSON.stringify(b);

const blanked = (grid: Grid, other: Grid): Grid =>
  grid.map((row, i) => row.map((cell, j) => (cell === other[i][j] ? cell : HIDDEN)));

/** `moved` is the same analysis of `withStandInsMoved`. */
export function withoutDependents(analysis: SingleAnalysis, moved: SingleAnalysis): SingleAnalysis {
  const { followUp, estimates, grid, checks } = analysis;
  const pValues = ({ p, followUp: pairs }: SingleAnalysis): string =>
    [p, ...(pairs?.comparisons.map((pair) => pair.p) ?? [])].join();
  if (pValues(analysis) !== pValues(moved)) {
    const text =
      "A p-value here uses the size of differences, so it depends on the number that stands in for results beyond a limit. " +
      "A test that uses only their order, such as the sign test or Dunn's test, does not.";
    const suggests = followUp ? undefined : "SIGN";
    checks.push(checkMaker("Results beyond a limit")("Caution", text, suggests));
  }
  return {
    ...analysis,
    estimates: estimates.filter((estimate, i) => isSame(estimate, moved.estimates[i])),
    grid: analysis.p === moved.p ? blanked(grid, moved.grid) : grid,
    followUp: followUp && {
      ...followUp,
      comparisons: followUp.comparisons.map((pair, i) =>
        isSame(pair.shift, moved.followUp!.comparisons[i].shift) ? pair : { ...pair, shift: undefined },
      ),
      grid: blanked(followUp.grid, moved.followUp!.grid),
    },
  };
}
