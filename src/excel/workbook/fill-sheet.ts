import type { Cell } from "../../data/cell";
import { withoutDateSystem } from "../../data/date-system";
import { mapGivingWay } from "../../runtime/give-way";
import { ACTION_BYTES, BatchMeter } from "./batch-meter";
import type { Block, Format, Picture, PlannedCell, SheetPlan } from "./sheet-plan";

const STYLES: Record<NonNullable<Format["style"]>, { font: Excel.Interfaces.RangeFontUpdateData; fill?: string }> = {
  title: { font: { bold: true, size: 15, color: "#0C5F32" } },
  heading: { font: { bold: true, size: 12, color: "#0C5F32" } },
  header: { font: { bold: true, color: "#242424" }, fill: "#E3F1E8" },
  label: { font: { bold: true } },
  note: { font: { color: "#616161" } },
  lead: { font: { bold: true, size: 12, color: "#242424" }, fill: "#E3F1E8" },
  caution: { font: { color: "#242424" }, fill: "#FFF4CE" },
  alert: { font: { bold: true, color: "#B10E1C" } },
};

/** Without the apostrophe, Excel would take `=1+1` for a formula and `1-2` for a date. */
function toEntry(cell: PlannedCell): Cell {
  if (typeof cell === "object") return `=${cell.formula}`;
  return typeof cell === "string" && cell !== "" ? `'${cell}` : cell;
}

/** Sets the formulas or the number formats of the cells from a corner on. */
function writeRows(
  sheet: Excel.Worksheet,
  meter: BatchMeter,
  { row, column }: Pick<Block, "row" | "column">,
  property: "formulas" | "numberFormat",
  rows: Cell[][],
): Promise<void> {
  return meter.inRuns(rows, (run, first) => {
    sheet.getRangeByIndexes(row + first, column, run.length, run[0].length)[property] = run;
  });
}

async function applyFormat(sheet: Excel.Worksheet, meter: BatchMeter, format: Format): Promise<void> {
  if (format.numberFormat) {
    const row = Array<string>(format.columnCount).fill(withoutDateSystem(format.numberFormat));
    await writeRows(sheet, meter, format, "numberFormat", Array<string[]>(format.rowCount).fill(row));
  }
  await meter.makeRoom(ACTION_BYTES * Object.keys(format).length);
  const range = sheet.getRangeByIndexes(format.row, format.column, format.rowCount, format.columnCount);
  if (format.merge) range.merge();
  if (format.style) {
    const { font, fill } = STYLES[format.style];
    range.format.font.set(font);
    if (fill) range.format.fill.color = fill;
  }
  if (format.align) range.format.horizontalAlignment = format.align;
  if (format.wrap) range.format.wrapText = true;
  if (format.wrap || format.atTop) range.format.verticalAlignment = "Top";
  if (format.rowHeight) range.format.rowHeight = format.rowHeight;
}

async function writeBlock(sheet: Excel.Worksheet, meter: BatchMeter, block: Block): Promise<void> {
  const entries = await mapGivingWay(block.cells, (line) => line.map(toEntry));
  await writeRows(sheet, meter, block, "formulas", entries);
  if (!block.numberFormats) return;
  const formats = await mapGivingWay(block.numberFormats, (line) => line.map(withoutDateSystem));
  await writeRows(sheet, meter, block, "numberFormat", formats);
}

function addPicture(sheet: Excel.Worksheet, { png, description, ...position }: Picture): void {
  sheet.shapes.addImage(png).set({ ...position, altTextDescription: description });
}

/** Carries out a plan on a sheet that is empty. */
export async function fillSheet(sheet: Excel.Worksheet, plan: SheetPlan): Promise<void> {
  if (plan.hidesGridlines) sheet.showGridlines = false;
  const meter = new BatchMeter(sheet.context);
  for (const [column, width] of plan.columnWidths.entries()) {
    await meter.makeRoom(2 * ACTION_BYTES);
    sheet.getRangeByIndexes(0, column, 1, 1).format.columnWidth = width;
  }
  for (const block of plan.blocks) await writeBlock(sheet, meter, block);
  for (const format of plan.formats) await applyFormat(sheet, meter, format);
  await sheet.context.sync();
  for (const picture of plan.pictures) {
    addPicture(sheet, picture);
    await sheet.context.sync();
  }
}
