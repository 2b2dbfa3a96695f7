import type { Grid } from "../../data/cell";
import { type FormulaCall, evaluateCall, formulaOf } from "../common/call";
import type { TaskControls } from "../common/use-task";
import type { ReferenceTable, TablePart } from "./table";

export const PAPER_SIZES = [3, 4, 5, 6, 7, 8];
export const LARGEST_N = 50;

/** The cells that the 1947 print has wrong by more than rounding, with what it prints. */
const MISPRINTS = [
  { n: 4, m: 3, u: 0, printed: ".028" },
  { n: 5, m: 2, u: 0, printed: ".047" },
  { n: 6, m: 1, u: 2, printed: ".428" },
  { n: 6, m: 4, u: 12, printed: ".545" },
  { n: 7, m: 4, u: 14, printed: ".538" },
  { n: 8, m: 3, u: 10, printed: ".387" },
  { n: 8, m: 5, u: 14, printed: ".217" },
];

function misprintNotes(sizes: number[], parts: TablePart[]): string[] {
  const lines = MISPRINTS.filter(({ n }) => sizes.includes(n)).map(({ n, m, u, printed }) => {
    const exact = parts[sizes.indexOf(n)].grid[1 + u][m] as number;
    return `n = ${n}, m = ${m}, U = ${u}: printed ${printed}, correctly ${exact.toFixed(3).slice(1)}`;
  });
  if (lines.length === 0) return [];
  const cells = lines.length === 1 ? "this cell" : `these ${lines.length} cells`;
  const normal = "Its normal column is also off in places: at n = 8, U = 31 it prints .481 for .479.";
  return [`The 1947 print has ${cells} wrong:`, ...lines, ...(sizes.includes(8) ? [normal] : [])];
}

/** Mann and Whitney's Table I, a block for each of the sizes. */
export async function tableI(sizes: number[], withNormal: boolean, { signal }: TaskControls): Promise<ReferenceTable> {
  const parts = await Promise.all(
    sizes.map(async (n) => {
      const call: FormulaCall = ["MWU.TABLE", n, withNormal];
      const grid = (await evaluateCall(call, signal)) as Grid;
      return { caption: `n = ${n}`, grid, live: [[{ formula: formulaOf(call) }]] };
    }),
  );
  const normal = withNormal ? ["The t and normal columns are the normal approximation for m = n."] : [];
  return {
    sheetName: sizes.length === 1 ? `Table I, n = ${sizes[0]}` : "Table I",
    title: "Table I of Mann and Whitney (1947)",
    guide: "The probability of a U no larger than the row's, for samples of n and m (the columns) without ties.",
    parts,
    decimals: 3,
    notes: [...normal, ...misprintNotes(sizes, parts)],
  };
}
