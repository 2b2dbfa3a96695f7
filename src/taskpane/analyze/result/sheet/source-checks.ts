import type { InputCell } from "../../../../data/cell";
import { sum } from "../../../../engine/math/sums";
import { fitsInCell, literal, referenceTo } from "../../../../excel/workbook/notation";
import { isNear, type Part, sameRows } from "./fingerprint";
import type { WatchedCells, WatchedColumn } from "./watched";

// Formulas that are TRUE while a table is as it was read. They use only Excel's own functions.

/** Up to this many columns each have a range of their own, so that one may be moved, or another put between them. */
const MOST_SINGLE_COLUMNS = 30;

const holdsText = ({ cells }: WatchedColumn): boolean => cells.some((cell) => typeof cell === "string");

/** Runs of adjacent columns, but for those that must stand alone. */
function runsOf(
  columns: WatchedColumn[],
  standsAlone: (column: WatchedColumn) => boolean = () => false,
): WatchedColumn[][] {
  const runs: WatchedColumn[][] = [];
  columns.forEach((next, i) => {
    const last = columns[i - 1];
    if (last?.column === next.column - 1 && !standsAlone(next) && !standsAlone(last)) runs[runs.length - 1].push(next);
    else runs.push([next]);
  });
  return runs;
}

const rangeOf = (rows: WatchedCells["body"], run: WatchedColumn[]): string =>
  referenceTo({ ...rows, column: run[0].column, columnCount: run.length });

const halves = <T>(list: T[]): T[][] =>
  list.length > 1 ? [list.slice(0, list.length >> 1), list.slice(list.length >> 1)] : [];

export const formulasOfAll = async <T>(
  items: T[],
  formulasOf: (item: T, place: number) => Promise<string[]>,
): Promise<string[]> => (await Promise.all(items.map(formulasOf))).flat();

/** The formulas for some runs of columns: one, or where that would be too long, one for each half. */
async function fitted(
  runs: WatchedColumn[][],
  formulaOf: (runs: WatchedColumn[][]) => Promise<string>,
): Promise<string[]> {
  const formula = await formulaOf(runs);
  if (fitsInCell(formula)) return [formula];
  const parts = runs.length > 1 ? halves(runs) : halves(runs[0]).map((run) => [run]);
  return formulasOfAll(parts, (part) => fitted(part, formulaOf));
}

export async function sameData({ table, body, columns }: WatchedCells): Promise<string[]> {
  const partOf = (run: WatchedColumn[]): Part => ({
    range: rangeOf(body, run),
    columns: run.map(({ cells }) => cells),
  });
  const formulaOf = (inOrder: boolean) => (runs: WatchedColumn[][]) => sameRows(runs.map(partOf), { inOrder });
  const ways = [
    ...(columns.length <= MOST_SINGLE_COLUMNS ? [columns.map((column) => [column])] : []),
    runsOf(columns, holdsText),
    runsOf(columns),
  ];
  for (const runs of ways.filter(({ length }) => length <= MOST_SINGLE_COLUMNS)) {
    const formula = await formulaOf(table.dependsOnOrder)(runs);
    if (fitsInCell(formula)) return [formula];
  }
  // Across several formulas, only its place can tell which cells belong to a row.
  return fitted(runsOf(columns), formulaOf(true));
}

function sameCell(range: string, cell: InputCell): string {
  if (typeof cell === "string") return `EXACT(${range},${literal(cell)})`;
  if (cell === null || cell === undefined) return `${range}=""`;
  return typeof cell === "object" ? `ISERROR(${range})` : `${range}=${literal(cell)}`;
}

export async function sameHeadings({ body, columns, titles }: WatchedCells): Promise<string[]> {
  const areFew = columns.length <= MOST_SINGLE_COLUMNS;
  const ofColumns = await formulasOfAll(columns[0].headings, (_, line) => {
    const row = { ...body, row: body.row - columns[0].headings.length + line, rowCount: 1 };
    async function sameRun(run: WatchedColumn[]): Promise<string> {
      const [range, cells] = [rangeOf(row, run), run.map(({ headings }) => headings[line])];
      return run.length === 1
        ? sameCell(range, cells[0])
        : sameRows([{ range, columns: [cells], isAcross: true }], { inOrder: true });
    }
    return fitted(
      runsOf(columns, () => areFew),
      async (runs) => `(${(await Promise.all(runs.map(sameRun))).join(")*(")})`,
    );
  });
  return [...titles.map(({ at, cell }) => sameCell(referenceTo(at), cell)).filter(fitsInCell), ...ofColumns];
}

/** By the count and the sum of the visible cells, since no function that is not volatile tells which rows are hidden. */
export function sameRowsShown({ table, body, columns, hiddenRows }: WatchedCells): string[] {
  if (!table.leavesOutHidden) return [];
  const hidden = new Set(hiddenRows);
  const used = columns.slice(0, MOST_SINGLE_COLUMNS);
  const ranges = used.map((column) => rangeOf(body, [column])).join(",");
  const shown = used.flatMap(({ cells }) => cells.filter((cell, row) => cell !== null && !hidden.has(row)));
  const numbers = Float64Array.from(shown.filter((cell) => typeof cell === "number"));
  const sameSum = isNear(`SUBTOTAL(109,${ranges})`, sum(numbers), 1e-12 * sum(numbers.map(Math.abs)));
  const hasError = shown.some((cell) => typeof cell === "object");
  return [`SUBTOTAL(103,${ranges})=${shown.length}`, ...(hasError ? [] : [sameSum])];
}

export const stillExists = ({ body, columns }: WatchedCells): string =>
  columns
    .slice(0, MOST_SINGLE_COLUMNS)
    .map((column) => `ISREF(${rangeOf(body, [column])})`)
    .join("*");
