import type { EngineContext } from "../context";
import { logChoose, logHypergeometricMass } from "../math/masses";
import { CompensatedSum, sum } from "../math/sums";
import type { Margins } from "./cross-table";

// Every cross table with given margins, one by one. Where most values share one level, as with rare events, the
// tables are few however large N is.

const TABLE_WORK = 90;
/** A mass comes from the one before it, but afresh this often, so that rounding cannot build up. */
const FRESH_EVERY = 64;
/** A sum is rescaled when a term is e to this power times its unit. */
const RESCALE_AT = 300;

const butLargest = (sizes: Float64Array): Float64Array => sizes.slice().sort().subarray(0, -1);

/** A bound on the log of the number of tables: the ways to split each of the smaller columns among the rows. */
function logTablesByColumn(rows: Float64Array, columns: Float64Array): number {
  const smallerRows = butLargest(rows);
  return sum(
    butLargest(columns).map((size) =>
      Math.min(
        logChoose(size + smallerRows.length, size),
        sum(smallerRows.map((room) => Math.log1p(Math.min(room, size)))),
      ),
    ),
  );
}

/** The estimated work of `logShareOfTables`, where the test of a table takes `cellWork` for each cell. */
export function sparseTableWork({ rows, columns }: Margins, cellWork: number): number {
  const logTables = Math.min(logTablesByColumn(rows, columns), logTablesByColumn(columns, rows));
  return Math.exp(logTables) * (TABLE_WORK + (2 + cellWork) * rows.length * columns.length);
}

/** The log of the chance of the tables that `isCounted`. Their cells are listed row by row. */
export function logShareOfTables(
  { rows, columns }: Margins,
  isCounted: (cells: Int32Array) => boolean,
  context: EngineContext,
): number {
  const width = columns.length;
  const cells = new Int32Array(rows.length * width);
  const rooms = Int32Array.from(rows);
  // The largest column comes last, and takes what the others leave.
  const order = [...columns.keys()].sort((a, b) => columns[a] - columns[b]);
  const last = order.pop()!;
  let [share, logUnit, tables, massDone] = [new CompensatedSum(), -Infinity, 0, 0];

  function visit(logMass: number): void {
    for (let row = 0; row < rows.length; row++) cells[row * width + last] = rooms[row];
    if (logMass > -20) massDone += Math.exp(logMass);
    if (++tables % 2 ** 17 === 0) context.progress?.(Math.min(1, massDone));
    if (!isCounted(cells)) return;
    if (logMass > logUnit + RESCALE_AT) {
      const carried = share.value * Math.exp(logUnit - logMass);
      [share, logUnit] = [new CompensatedSum(), logMass];
      share.add(carried);
    }
    share.add(Math.exp(logMass - logUnit));
  }

  /** Shares `left` values of a column among the rows from `row` on, which have `room` of the `free` places in all. */
  function fill(place: number, row: number, left: number, room: number, free: number, logMass: number): void {
    if (row === rows.length) {
      const rest = free - columns[order[place]];
      return place + 1 < order.length
        ? fill(place + 1, 0, columns[order[place + 1]], rest, rest, logMass)
        : visit(logMass);
    }
    const rowRoom = rooms[row];
    const others = room - rowRoom;
    const [least, most] = [Math.max(0, left - others), Math.min(left, rowRoom)];
    for (let count = least, logChance = 0; count <= most; count++) {
      if ((count - least) % FRESH_EVERY > 0)
        logChance += Math.log(((rowRoom - count + 1) * (left - count + 1)) / (count * (others - left + count)));
      else if (least < most) logChance = logHypergeometricMass(count, rowRoom, others, left);
      cells[row * width + order[place]] = count;
      rooms[row] = rowRoom - count;
      fill(place, row + 1, left - count, others, free, logMass + logChance);
    }
    rooms[row] = rowRoom;
  }

  fill(0, 0, columns[order[0]], sum(rows), sum(rows), 0);
  return logUnit + Math.log(share.value);
}
