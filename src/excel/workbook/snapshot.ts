import { distinct } from "../../data/sheet/lists";
import type { ReadArea } from "../../data/sheet/selected";
import type { Area } from "../functions/area";
import { inWorkbook } from "./problem";
import { readArea, type ReadOptions, sameArea } from "./read-areas";
import { areasOfData, surroundingsOf } from "./table-areas";

/** Cells read from one sheet, or from several. */
export interface Snapshot {
  /** By each sheet's name: what finds it again after it has been renamed. */
  sheetIds: Map<string, string>;
  /** As the user selected them: one cell of a table, or for whole columns far more than was read. */
  selected: Area[];
  /** What the selection stands for: its cells with data, or the region around its one cell. */
  areas: ReadArea[];
  /** All of each sheet that is small enough, since a table may reach over blank rows and columns. */
  around: ReadArea[];
}

/** The most that was read of each sheet. */
export const widestOf = ({ areas, around }: Snapshot): ReadArea[] => [
  ...around,
  ...areas.filter(({ sheet }) => !around.some((wider) => wider.sheet === sheet)),
];

/** Undefined where the selection holds no data, unless `earlier` has them. */
export async function readSnapshot(
  context: Excel.RequestContext,
  selected: Area[],
  options: ReadOptions,
  earlier?: Snapshot,
): Promise<Snapshot | undefined> {
  const snapshot: Snapshot = { sheetIds: new Map(), selected: [], areas: [], around: [] };
  for (const name of distinct(selected.map(({ sheet }) => sheet))) {
    const sheet = context.workbook.worksheets.getItem(earlier?.sheetIds.get(name) ?? name).load("id, name");
    await context.sync();
    const isOnSheet = (area: Area): boolean => area.sheet === name;
    const onSheet = selected.filter(isOnSheet).map((area) => ({ ...area, sheet: sheet.name }));
    const areas = (await areasOfData(sheet, onSheet)) ?? earlier?.areas.filter(isOnSheet);
    if (!areas) continue;
    snapshot.sheetIds.set(sheet.name, sheet.id);
    snapshot.selected.push(...onSheet);
    for (const [i, area] of areas.entries()) {
      const onProgress = (share: number): void => options.onProgress?.((i + share) / areas.length);
      snapshot.areas.push(await readArea(sheet, area, { ...options, onProgress }));
    }
    const around = await surroundingsOf(sheet, onSheet, areas);
    if (around) snapshot.around.push(await readArea(sheet, around, { signal: options.signal }));
  }
  return snapshot.areas.length > 0 ? snapshot : undefined;
}

/** Reads areas as if the user had selected them. */
export const readSelected = (selected: Area[], options: ReadOptions = {}): Promise<Snapshot | undefined> =>
  inWorkbook("read the data", (context) => readSnapshot(context, selected, options));

/** Reads the same selection again, with any rows added inside it. Where nothing has changed, it gives back the very snapshot that it was given. */
export function readAgain(snapshot: Snapshot, options: ReadOptions = {}): Promise<Snapshot> {
  return inWorkbook("read the data", async (context) => {
    const fresh = (await readSnapshot(context, snapshot.selected, options, snapshot))!;
    const [now, before] = [fresh, snapshot].map(({ areas, around }) => [...areas, ...around]);
    if (now.length !== before.length) return fresh;
    for (const [i, area] of now.entries()) if (!(await sameArea(area, before[i]))) return fresh;
    return snapshot;
  });
}
