import type { Analysis } from "../../../../analyses/analysis";
import { designOf } from "../../../../analyses/designs";
import type { RoomToGrow } from "../../../../data/live/expression";
import type { Rect } from "../../../../data/sheet/rect";
import { sum } from "../../../../engine/math/sums";
import { cellName, fitsInCell, literal, rangeName, referenceTo } from "../../../../excel/workbook/notation";
import type { ReadArea } from "../../../../data/sheet/selected";
import { put, type SheetPlan } from "../../../../excel/workbook/sheet-plan";
import { CHECK_ROW, IS_STALE, MISSED_ROW, STALE_ROW, UNSEEN } from "./alerts";
import type { DataBlock, ReadData } from "./data-block";
import { isNear, sameRows } from "./fingerprint";
import { formulasOfAll, sameData, sameHeadings, sameRowsShown, stillExists } from "./source-checks";
import { watchedCells } from "./watched";

// The summary is fixed, so it must notice when its source has moved on, and say so only then.

/** The workbook as a report finds it. */
export interface Setting {
  areas: readonly ReadArea[];
  /** Nothing follows the data, so Refresh may take in whatever is added there. */
  canGrow: boolean;
  isManual: boolean;
}

const REFRESH = "Choose Refresh in the Exact Ranks pane.";
const ALERTS = {
  gone: "Cells that this report was made from have been deleted, so it cannot be checked against them.",
  changed: `The data have changed, so this report is out of date. ${REFRESH}`,
  changedUnderLive: `The data have changed, so the summary and figure are out of date. ${REFRESH}`,
  refiltered: `This report is of the rows that were visible, and others are visible now. ${REFRESH}`,
  unsure: "The source has changed and the live formulas have no answer yet, so the summary may be out of date.",
  parted: `The live report below no longer gives the p of this summary. ${REFRESH}`,
  missed: `There are rows after the data that this report leaves out. ${REFRESH}`,
  missedForGood: "There are rows after the data that this report leaves out. To take them in, make a new report.",
  manual: "Calculation is set to manual, so this sheet may be behind the data. Press F9 before you rely on it.",
  wasManual: "Calculation was manual when this sheet was made. If it still is, press F9 before you rely on it.",
};
/** Each is a formula over the whole of a group. */
const MOST_GROUPS_CHECKED = 30;
/** As an .EACH formula spills them. */
const P_COLUMN = 1;

/** The first alert whose condition holds, or else "". */
const firstOf = (alerts: [condition: string | undefined, alert: keyof typeof ALERTS][], otherwise = '""'): string =>
  alerts.reduceRight(
    (rest, [condition, alert]) => (condition ? `IF(${condition},${literal(ALERTS[alert])},${rest})` : rest),
    otherwise,
  );

/** TRUE where the report that spills from `row` has an answer, and it is not the summary's. A simulated p may wander. */
function hasParted(analysis: Analysis, row: number): string | undefined {
  const differs = (live: string, p: number): string => `IFERROR(NOT(${isNear(live, p, 1e-9 * p)}),FALSE)`;
  const answered = (test: string): string => `AND(NOT(ISERROR(${cellName(row, 0)})),${test})`;
  if (analysis.kind === "many") {
    const results = analysis.outcomes.flatMap(({ result }) => result ?? []);
    if (results.some(({ method }) => method === "simulation")) return undefined;
    const cells = rangeName({ row: row + 1, column: P_COLUMN, rowCount: analysis.outcomes.length, columnCount: 1 });
    return answered(differs(`SUM(${cells})`, sum(Float64Array.from(results, ({ p }) => p))));
  }
  if (analysis.kind !== "single" || analysis.method === "simulation") return undefined;
  const place = analysis.rowKinds?.indexOf("p") ?? -1;
  return place < 0 ? undefined : answered(differs(cellName(row + place, 1), analysis.p));
}

/** TRUE while a live block holds the values that were analysed, whatever has happened to other rows of the source. */
async function sameValues({ dataset }: ReadData, { groups }: DataBlock): Promise<string[]> {
  if (groups.length === 0 || groups.length > MOST_GROUPS_CHECKED) return [];
  const { matched, isSequence = false } = designOf(dataset);
  const tables = matched ? [groups] : groups.map((group) => [group]);
  const formulas = await Promise.all(tables.map((parts) => sameRows(parts, { inOrder: isSequence })));
  return formulas.every(fitsInCell) ? formulas : [];
}

function isNotOutgrown({ sheet, at, lastDatum, filled }: RoomToGrow): string {
  const count = (cells: Rect): string => `COUNTA(${referenceTo({ sheet, ...cells })})`;
  return `${count(at)}-${count(lastDatum)}<=${filled}`;
}

/** INFO is not in every Excel, and answers in the user's language: Manual, Manuell, Manuel. */
const manualAlert = (wasManual: boolean): string =>
  `IFERROR(${firstOf([['LEFT(INFO("recalc"),3)="Man"', "manual"]])},${literal(wasManual ? ALERTS.wasManual : "")})`;

/** Writes the checks and the warnings. `live` is given where the full report spills from a row. */
export async function putFreshness(
  plan: SheetPlan,
  analysis: Analysis,
  data: ReadData,
  { areas, canGrow, isManual }: Setting,
  live?: { row: number; block: DataBlock },
): Promise<void> {
  const checks: string[] = [];
  /** Gives each test a cell, and returns what is TRUE when one of them fails. */
  function failing(tests: string[]): string | undefined {
    if (tests.length === 0) return undefined;
    const cells = { row: CHECK_ROW, column: 1 + checks.length, rowCount: 1, columnCount: tests.length };
    checks.push(...tests.map((test) => `IFERROR(IF(${test},1,0),0)`));
    return `MIN(${rangeName(cells, "$")})=0`;
  }
  const anyOf = (...conditions: (string | undefined)[]): string =>
    `OR(${conditions.filter(Boolean).join(",") || "FALSE"})`;

  const tables = watchedCells(data.recipe.watched, areas);
  const isGone = failing(tables.map(stillExists));
  const isRenamed = failing(await formulasOfAll(tables, sameHeadings));
  const isEdited = failing(await formulasOfAll(tables, sameData));
  const isRefiltered = failing(tables.flatMap(sameRowsShown));
  const valuesDiffer = live && isEdited && failing(await sameValues(data, live.block));
  const isUnsure = valuesDiffer && failing(live.block.groups.map(({ range }) => `SUM(1*ISERROR(${range}))=0`));
  const isChanged = anyOf(isRenamed, valuesDiffer ? `AND(${isEdited},${valuesDiffer},NOT(${isUnsure}))` : isEdited);
  const isMissed = failing([...data.recipe.tails.map(isNotOutgrown), ...(live?.block.hasRoom ?? [])]);

  const isStale = `IFERROR(IF(${anyOf(isGone)},0,IF(${anyOf(isChanged, isRefiltered)},1,0)),0)`;
  const cells = [isStale, ...checks].map((formula) => ({ formula }));
  put(plan, CHECK_ROW, 0, [cells], { numberFormat: UNSEEN });
  const stale = firstOf([
    [isGone, "gone"],
    [isChanged, live ? "changedUnderLive" : "changed"],
    [`${IS_STALE}=1`, "refiltered"],
    [isUnsure && `AND(${isEdited},${isUnsure})`, "unsure"],
    [live && hasParted(analysis, live.row), "parted"],
  ]);
  const missed = firstOf(
    [[isMissed && `AND(${isMissed},NOT(${anyOf(isGone)}))`, canGrow ? "missed" : "missedForGood"]],
    manualAlert(isManual),
  );
  put(plan, STALE_ROW, 0, [[{ formula: stale }]], { style: "alert" });
  put(plan, MISSED_ROW, 0, [[{ formula: missed }]], { style: "alert" });
}
