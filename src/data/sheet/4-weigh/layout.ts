import type { Unpivoted } from "../3-unpivot/unpivoted";
import { isBare, NO_LABEL, type Variable } from "../3-unpivot/variable";
import { ROWS_SEEN } from "../lists";
import { areRagged } from "../numbers";
import { numberIn } from "../sheet";
import { traitsOf } from "./traits";

/** How the compared levels lie in the table. */
export interface Layout {
  /** The lines that have one compared level each: the columns, where Before and After head them. */
  along: Variable;
  /** The lines that cross those: the rows, in that example. */
  across: Variable;
  /** Each level has a line of its own, so that its values lie along that line. Otherwise the table is long. */
  isWide: boolean;
  /** The other labels that tell the lines of `along` apart. */
  beside: Variable[];
}

const MOST_LINES = 6;

/** Several lines, with no labels or only with numbers or IDs. */
export const areReplicates = (unpivoted: Unpivoted, lines: Variable): boolean =>
  unpivoted.records.count(lines) > 1 && (isBare(lines) || traitsOf(unpivoted, lines).identity !== undefined);

export function layoutOf(unpivoted: Unpivoted, compared: Variable): Layout {
  const { records, variables, places } = unpivoted;
  const [along, across] = compared.side === "row" ? [places.row, places.column] : [places.column, places.row];
  const beside = variables.filter((other) => {
    const { varies, identity, isPlace } = traitsOf(unpivoted, other);
    return other !== compared && other.side === compared.side && varies && !identity && !isPlace;
  });
  const crosses = traitsOf(unpivoted, across).varies && records.shareAcross(across, compared) > 0;
  const isWide =
    crosses &&
    (records.determine([compared], along) ||
      (areReplicates(unpivoted, across) && records.determine([compared, ...beside], along)));
  return { along, across, isWide, beside };
}

/** The values of the first few compared levels and subjects, aligned by `subject`, at the first level of each of `fixed`. */
export function alignedValues(
  { records }: Unpivoted,
  compared: Variable,
  subject: Variable,
  fixed: Variable[] = [],
): number[][] {
  const [levels, subjects] = [records.codesOf(compared), records.codesOf(subject)];
  const { codes: cells } = records.partition(fixed);
  const places = new Map<number, number>();
  const columns = new Map<number, number[]>();
  for (let i = 0; i < records.size && places.size < ROWS_SEEN; i++) {
    if (cells[i] !== 0 || levels[i] === NO_LABEL) continue;
    if (!columns.has(levels[i]) && columns.size < MOST_LINES) columns.set(levels[i], []);
    if (!places.has(subjects[i])) places.set(subjects[i], places.size);
    const column = columns.get(levels[i]);
    if (column) column[places.get(subjects[i])!] = numberIn(records.cellAt(i));
  }
  return [...columns.values()].map((column) => Array.from(column, (value) => value ?? NaN));
}

/** In a wide layout: are the compared lines lists of unequal length? */
export function isRagged({ records }: Unpivoted, compared: Variable, { along, across, beside }: Layout): boolean {
  const { codes: cells } = records.partition(beside.filter((other) => !records.determine([compared], other)));
  const [lines, places] = [records.codesOf(along), records.codesOf(across)];
  const byCell = new Map<number, Map<number, boolean[]>>();
  for (let i = 0; i < records.size; i++) {
    if (!byCell.has(cells[i])) byCell.set(cells[i], new Map());
    const cell = byCell.get(cells[i])!;
    if (!cell.has(lines[i])) cell.set(lines[i], []);
    cell.get(lines[i])![places[i]] = true;
  }
  return [...byCell.values()].some((cell) => {
    const lists = [...cell.values()].map((list) => Array.from(list, Boolean));
    const start = Math.min(...lists.map((list) => list.indexOf(true)));
    return areRagged(lists.map((list) => list.slice(start)));
  });
}
