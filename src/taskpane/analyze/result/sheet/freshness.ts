import type { Analysis } from "../../../../analyses/analysis";
import { designOf } from "../../../../analyses/designs";
import type { Dataset } from "../../../../data/dataset";
import { sum } from "../../../../engine/math/sums";
import { cellName, literal, rangeName } from "../../../../excel/workbook/notation";
import type { FormulaCell } from "../../../../excel/workbook/sheet-plan";

// The summary is fixed, so beside a live report it must notice when the two have parted.

const OUT_OF_DATE = "The data have changed. The summary and figure are out of date; the full report below is live.";
const NO_ANSWER = "The live report below has no answer, so this summary cannot be checked against the data.";

/** Its size, median and quartiles. */
const FIGURES_PER_GROUP = 4;

const isNear = (live: string, value: number, scale = Math.abs(value)): string =>
  `ABS(${live}-(${literal(value)}))<=${literal(Number((1e-10 * scale).toPrecision(2)))}`;

const sameTotal = (live: string, values: Float64Array): string => isNear(live, sum(values), sum(values.map(Math.abs)));

/** A report's p and statistic, which are found by their values, or all the figures of a table of outcomes. */
function sameReport(analysis: Analysis, row: number): string[] {
  const { grid } = analysis;
  if (analysis.kind === "many") {
    // A formula knows nothing of stand-ins, so its quartiles, which come last, may then differ from the start.
    const hasStandIns = analysis.outcomes.some(({ measure }) => measure.standIns);
    const columnCount = grid[0].length - (hasStandIns ? FIGURES_PER_GROUP * analysis.names.length : 0);
    const cells = rangeName({ row, column: 0, rowCount: grid.length, columnCount });
    const figures = grid.flatMap((line) => line.slice(0, columnCount).filter((cell) => typeof cell === "number"));
    return [sameTotal(`SUM(${cells})`, Float64Array.from(figures))];
  }
  return [analysis.p, ...analysis.statistics.map(({ value }) => value)].flatMap((value) => {
    const place = grid.findIndex(([, cell]) => cell === value);
    return place < 0 ? [] : [isNear(cellName(row + place, 1), value)];
  });
}

/** An edit can move a median or a dot and leave the ranks alone. SUM passes over numbers stored as text, hence the count. */
function sameData(dataset: Dataset, ranges: string[]): string[] {
  const [{ columns, measure }] = dataset.outcomes;
  if (designOf(dataset).isSequence && measure.levels) return [];
  const weighted = Float64Array.from(columns.flatMap((column, i) => Array.from(column, (value) => (i + 1) * value)));
  const values = weighted.filter((value) => !Number.isNaN(value));
  const total = ranges.map((range, i) => `${i + 1}*SUM(${range})`).join("+");
  return [`OR(COUNT(${ranges.join(",")})<>${values.length},${sameTotal(total, values)})`];
}

/** A warning once the report at `row`, or the data in `ranges`, differ from what was analysed, and until then "". */
export function staleWarning(analysis: Analysis, row: number, dataset: Dataset, ranges: string[]): FormulaCell {
  const tests = [...sameReport(analysis, row), ...(analysis.kind === "single" ? sameData(dataset, ranges) : [])];
  const warning = `IF(AND(${tests.join(",")}),"",${literal(OUT_OF_DATE)})`;
  return {
    formula: `IF(ISERROR(${cellName(row, 0)}),${literal(NO_ANSWER)},IFERROR(${warning},${literal(OUT_OF_DATE)}))`,
  };
}
