import type { Outcome } from "../../data/dataset";
import type { Design } from "../designs/design";

/** The values that a test is given. Where they are matched, only complete subjects count. */
export function testedColumns({ columns }: Outcome, { matched }: Design): Float64Array[] {
  const isComplete = (row: number): boolean => columns.every((column) => !Number.isNaN(column[row]));
  const areComplete = matched && columns.length > 0 ? Array.from(columns[0], (_, row) => isComplete(row)) : undefined;
  return columns.map((column) => column.filter((value, row) => areComplete?.[row] ?? !Number.isNaN(value)));
}
