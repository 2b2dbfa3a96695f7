import type { Area } from "../functions/area";
import { inWorkbook } from "./problem";
import { readAreas, type ReadOptions, type Snapshot } from "./read-areas";
import { areasOfData } from "./table-areas";

/** Reads areas as if the user had selected them. Undefined where they hold no data. */
export function readSelected(selected: Area[], options: ReadOptions = {}): Promise<Snapshot | undefined> {
  return inWorkbook("read the data", async (context) => {
    const sheet = context.workbook.worksheets.getItem(selected[0].sheet).load("id, name");
    await context.sync();
    const areas = await areasOfData(sheet, selected);
    return areas && readAreas(sheet, selected, areas, options);
  });
}
