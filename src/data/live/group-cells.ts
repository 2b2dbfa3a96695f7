import type { Cell } from "../cell";
import { facesOf, isBare, type Variable } from "../sheet/3-unpivot/variable";
import { pickedLevel } from "../sheet/5-decide/given";
import type { Plan } from "../sheet/6-assemble/plan";
import { distinct } from "../sheet/lists";
import { between } from "../sheet/rect";
import type { Expression, Source } from "./expression";
import { labelPlace, lastDataRow } from "./ranges";

// Rows are told apart by their labels, never by their places, so that sorting the sheet changes nothing.

/** Where the values of one group of one outcome stand, and what tells their rows from the others. */
export interface GroupCells {
  /** The columns that hold them, from the left. */
  places: number[];
  /** The data rows of one column, or of a run of columns. */
  range(left: number, right?: number): Source;
  /** The column that labels each row with its level, if there is one. */
  labelsOf(variable: Variable): Source | undefined;
  /** Where the groups share their columns: the labels that part them, and this group's. */
  byLabel?: { labels: Source; label: Cell };
  /** What a row must meet to count, such as Sex = "F". */
  conditions: Expression[];
}

function spellingsOf(variable: Variable, level: number): Cell[] {
  const face = facesOf(variable).find(({ origin }) => origin === "column")!;
  return face.spellings[face.codes[variable.codes.indexOf(level)]];
}

/** Undefined where the values span several blocks, or where no column of labels picks their rows. */
export function groupCellsOf(plan: Plan, recordIds: number[], isMatched: boolean): GroupCells | undefined {
  const { records, compared, uses, table, whole } = plan;
  const columns = distinct(recordIds.map((record) => records.columnAt(record)));
  const [{ frame }] = columns;
  if (columns.some((column) => column.frame !== frame)) return undefined;
  const places = distinct(columns.map(({ place }) => place)).sort((a, b) => a - b);
  const isByLabel = compared?.side === "row";
  // A column that is a group by itself may end before its neighbours do.
  const last = lastDataRow(frame, places.length === 1 && !isByLabel && !isMatched ? places[0] : undefined);
  const range = (left: number, right = left): Source => ({
    kind: "source",
    sheet: frame.sheet.name,
    at: between(frame.dataRows[0], left, last, right),
    isAcross: frame.dataRows.length === 1,
  });
  function labelsOf(variable: Variable): Source | undefined {
    const place = labelPlace(variable, frame);
    return place === undefined ? undefined : range(place);
  }
  const levelOf = (variable: Variable): number => records.codesOf(variable)[recordIds[0]];

  const conditions: Expression[] = [];
  for (const [variable, use] of frame.dataRows.length > 1 ? uses : []) {
    if (variable.side !== "row" || !(use === "each" || use!.startsWith("="))) continue;
    const labels = labelsOf(variable);
    if (!labels) return undefined;
    const level = use === "each" ? levelOf(variable) : pickedLevel(table, whole, variable, use!);
    conditions.push({ kind: "equals", of: labels, spellings: spellingsOf(variable, level) });
  }
  const cells = { places, range, labelsOf, conditions };
  if (!isByLabel) return cells;
  const labels = records.count(compared) > 1 ? labelsOf(compared) : undefined;
  return labels && { ...cells, byLabel: { labels, label: spellingsOf(compared, levelOf(compared))[0] } };
}

/** The `ids` and `combine` of MWU.GROUP. Neither is there where each value stands for itself, in its row. */
interface Subjects {
  ids?: Expression;
  combine?: Expression;
}

/** How a formula matches or averages a subject's values; undefined where it cannot. `isBlock`: they stand side by side. */
export function subjectsOf(
  { records, compared, unit, withUse, choices, unpivoted }: Plan,
  cells: GroupCells,
  { isMatched, isBlock }: { isMatched: boolean; isBlock: boolean },
): Subjects | undefined {
  const design = [...(compared ? [compared] : []), ...withUse("each")];
  const hasReplicates = (...variables: Variable[]): boolean => records.count(...variables, ...design) < records.size;
  const averagesDownColumns = unit.some(({ side }) => side === "column") && hasReplicates(...unit);
  const [id, ...otherIds] = unit.filter((variable) => variable !== compared && variable.side === "row");
  if (averagesDownColumns || otherIds.length > 0) return undefined;
  if (!id) return {};

  const isAveraged = withUse("change").length === 0 && hasReplicates(id);
  const recurs = !records.determine([id], unpivoted.places.row);
  if (!isAveraged && !(isMatched && (cells.byLabel || recurs))) return {};
  const idColumn = recurs ? cells.labelsOf(id) : undefined;
  if (!idColumn && !isBare(id) && !isBlock) return undefined;
  return {
    ids: idColumn ?? { kind: "line numbers", of: cells.range(cells.places[0]) },
    combine: isAveraged ? { kind: "constant", value: choices.combine ?? "mean" } : undefined,
  };
}
