import type { Analysis, LiveFormula } from "../../../../analyses/analysis";
import type { Style } from "../../../../analyses/write-up/style";
import type { Grid } from "../../../../data/cell";
import type { Dataset } from "../../../../data/dataset";
import { capitalized } from "../../../../data/wording";
import { callText, literal } from "../../../../excel/workbook/notation";
import { type FormulaCell, type PlannedCell, put, type SheetPlan } from "../../../../excel/workbook/sheet-plan";
import { giveWay } from "../../../../runtime/give-way";
import type { Rendered } from "../../../plots/picture";
import { dated } from "./alerts";
import { type DataBlock, putDataBlock, type ReadData } from "./data-block";
import { namedReport } from "../headline";
import { putFreshness, type Setting } from "./freshness";
import { whyNotLive } from "./liveness";
import { gridFormats } from "./number-formats";
import { LINE_HEIGHT, linesIn, Page } from "./page";
import { numberWidth } from "./paper-tables";
import { putSummary } from "./summary";

/** A later version's report may have more rows, and must still have room to spill. */
const SPARE_ROWS = 8;
const WIDE_TEXT_COLUMNS = 9;
const MOST_SIZED_COLUMNS = 60;

function callOf({ name, takes, firstSetting, settings }: LiveFormula, block: DataBlock): FormulaCell {
  const ranges = block.rangesFor(takes);
  const skipped = Array<null>(Math.max(0, firstSetting - ranges.length)).fill(null);
  return {
    formula: callText(name, [
      ...ranges,
      ...skipped,
      ...settings.map((setting) => (setting === null ? null : literal(setting))),
    ]),
  };
}

/** Writes a grid, or makes room for it to spill, and returns its first row. One of more than two columns has a header. */
function putGrid(page: Page, analysis: Analysis, grid: Grid, isLive: boolean): number {
  const { row } = page;
  const hasHeader = grid[0].length > 2;
  if (hasHeader) page.header(grid[0].map(String), isLive ? grid[0].map(() => "") : grid[0]);
  const body = grid.slice(hasHeader ? 1 : 0);
  if (!hasHeader) page.format(1, 1, { align: "Left" }, body.length);
  const single = analysis.kind === "single" ? analysis : undefined;
  const formats = gridFormats(body, single?.measure, (line, column) =>
    hasHeader ? single?.followUp?.columnKinds?.[column] : single?.rowKinds?.[line],
  );
  page.rows(body, formats, !isLive);
  return row;
}

function putRanks({ plan, row }: Page, analysis: Analysis, column: number): void {
  if (analysis.kind !== "single" || !Array.isArray(analysis.ranks?.grid)) return;
  const { grid, note } = analysis.ranks;
  put(plan, row - 1, column, [[dated(`Ranks${note ? `. ${note}` : ""}`)]], { style: "heading" });
  put(plan, row, column, grid, { align: "Right" });
  plan.formats.push({ row, column, rowCount: 1, columnCount: grid[0].length, style: "header", wrap: true });
}

function aboutLiveReport({ kind, formula }: Analysis, { names: [x, y], outcomes }: Dataset): string {
  const hasStandIns = outcomes.some(({ measure, columnMeasures = [] }) =>
    [measure, ...columnMeasures].some(({ standIns }) => standIns),
  );
  return [
    "Live formulas, which need the Exact Ranks add-in. They read hidden rows too.",
    formula.takes === "columns" && `Here x is ${x}${y === undefined ? "" : `, and y is ${y}`}.`,
    kind === "single" && "Its count of blank cells includes room left for the data to grow.",
    hasStandIns && "Its medians and shifts may rest on the numbers that stand in for results beyond a limit.",
  ]
    .filter(Boolean)
    .join(" ");
}

export interface Report {
  analysis: Analysis;
  data: ReadData;
  style: Style;
  figure: Rendered;
  /** It holds values all the same where formulas could not follow the data. */
  wantsLive: boolean;
}

export async function reportSheet(
  { analysis, data, style, figure, wantsLive }: Report,
  setting: Setting,
): Promise<SheetPlan> {
  const { dataset, recipe } = data;
  const reason = wantsLive ? whyNotLive(analysis, data) : undefined;
  const isLive = wantsLive && !reason;
  const columnCount = Math.min(MOST_SIZED_COLUMNS, 12 + 4 * dataset.names.length);
  const page = new Page(capitalized(analysis.testName), numberWidth(analysis), columnCount);
  await giveWay();
  const note = (text: string): void => page.paragraph(text, "note", undefined, WIDE_TEXT_COLUMNS);
  const unlessLive = (text: string): PlannedCell => (isLive ? text : dated(text));
  await putSummary(page, analysis, style, figure);
  await giveWay();

  page.heading(unlessLive("Full report"));
  note(
    isLive ? aboutLiveReport(analysis, dataset) : `Fixed values from the Exact Ranks add-in. ${reason ?? ""}`.trim(),
  );
  const parts = [analysis, ...(analysis.kind === "single" && analysis.followUp ? [analysis.followUp] : [])];
  const rows = parts.map(({ grid }, i) => {
    const row = putGrid(page, analysis, isLive || i > 0 ? grid : namedReport(analysis), isLive);
    page.row += isLive && grid[0].length === 2 ? SPARE_ROWS : 1;
    return row;
  });

  page.heading(dated("Assumptions"));
  for (const { title, verdict, text } of analysis.checks)
    page.paragraph(`${title}: ${verdict.toLowerCase()}. ${text}`, undefined, undefined, WIDE_TEXT_COLUMNS);

  page.heading(unlessLive("The data as analysed"));
  note(
    [
      ...recipe.sources.map((source, i) => `${dataset.names[i]}: ${source}.`),
      ...(dataset.notes ?? []),
      ...analysis.handling,
    ].join(" "),
  );
  page.next(19);
  const block = await putDataBlock(page.plan, data, { row: page.row, column: 0 }, isLive);
  const { headings } = block;
  const headingLines = headings.reduce((most, heading) => Math.max(most, 1 + linesIn(heading, page.numberWidth)), 2);
  if (headings.length > 0)
    page.format(0, headings.length, { wrap: true, rowHeight: LINE_HEIGHT * Math.min(4, headingLines) });
  putRanks(page, analysis, headings.length + 1);

  if (isLive) parts.forEach(({ formula }, i) => put(page.plan, rows[i], 0, [[callOf(formula, block)]]));
  await giveWay();
  await putFreshness(page.plan, analysis, data, setting, isLive ? { row: rows[0], block } : undefined);
  return page.plan;
}
