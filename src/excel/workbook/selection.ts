import type { Area } from "../functions/area";
import { inWorkbook, WorkbookProblem } from "./problem";
import type { ReadOptions } from "./read-areas";
import { readSnapshot, type Snapshot } from "./snapshot";
import { cellCount, POSITION, toArea } from "./used-areas";

const MOST_AREAS = 20;

/**
 * Reads the selected cells, or the table around a single one, unless `isPassedOver` says not to; and with them, what is
 * `kept` on other sheets. Undefined where there are no data.
 */
export function readSelection(
  options: ReadOptions,
  isPassedOver: (cell: Area) => boolean,
  kept: readonly Area[] = [],
): Promise<Snapshot | "passed over" | undefined> {
  return inWorkbook("read the selection", async (context) => {
    const selected = context.workbook.getSelectedRanges().load("areaCount");
    const sheet = context.workbook.worksheets.getActiveWorksheet().load("name");
    await context.sync();
    if (selected.areaCount > MOST_AREAS) {
      throw new WorkbookProblem(`${selected.areaCount} separate ranges are selected. Select at most ${MOST_AREAS}.`);
    }

    // Naming the properties matters: loading all of them hangs Excel when the whole sheet is selected.
    const ranges = selected.areas.load(POSITION);
    await context.sync();
    const areas = ranges.items.map((range) => toArea(sheet.name, range));
    if (cellCount(areas) === 1 && isPassedOver(areas[0])) return "passed over";
    return readSnapshot(context, [...kept.filter((area) => area.sheet !== sheet.name), ...areas], options);
  });
}

export function selectArea({ sheet: name, row, column, rowCount, columnCount }: Area): Promise<void> {
  return inWorkbook("select the cells", async (context) => {
    const sheet = context.workbook.worksheets.getItem(name);
    sheet.activate();
    sheet.getRangeByIndexes(row, column, rowCount, columnCount).select();
    await context.sync();
  });
}
