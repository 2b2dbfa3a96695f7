import { EDITING_CELL } from "../workbook/problem";
import { type Area, parseArea, splitAddress } from "./area";
import { partOfTable } from "./table-reference";

function areaAt(address: string | undefined): Area {
  const area = address && parseArea(address);
  if (!area) throw new Error("the name does not stand for one block of cells");
  return area;
}

async function locateInTable(context: Excel.RequestContext, table: Excel.Table, brackets: string): Promise<Area> {
  const whole = table.getRange().load("address");
  const body = table.getDataBodyRange().load("address");
  const columns = table.columns.load("name");
  await context.sync();
  const columnNames = columns.items.map(({ name }) => name);
  return partOfTable({ whole: areaAt(whole.address), body: areaAt(body.address), columnNames }, brackets);
}

/** A name may belong to the workbook or to any sheet, and we are not told which sheet the formula is on. */
async function locateDefinedName(
  context: Excel.RequestContext,
  name: string,
  sheets: Excel.Worksheet[],
  isSheetNamed: boolean,
): Promise<Area> {
  const items = [...sheets, context.workbook].map(({ names }) => names.getItemOrNullObject(name));
  await context.sync();
  const found = items.filter((item) => !item.isNullObject);
  if (found.length === 0) throw new Error("the name is not in this workbook");
  if (found.length > 1 && !isSheetNamed) throw new Error("the name is defined more than once");

  const range = found[0].getRangeOrNullObject().load("address");
  await context.sync();
  return areaAt(range.isNullObject ? undefined : range.address);
}

async function locate(context: Excel.RequestContext, address: string): Promise<Area> {
  const { sheet, rest } = splitAddress(address);
  const [name] = rest.split("[");
  const table = context.workbook.tables.getItemOrNullObject(name);
  const worksheets = context.workbook.worksheets.load("name");
  await context.sync();

  const sheets = worksheets.items.filter((item) => sheet === undefined || item.name === sheet);
  if (sheets.length === 0) throw new Error("the sheet is not in this workbook");
  if (!table.isNullObject) return locateInTable(context, table, rest.slice(name.length));
  if (name !== rest) throw new Error("the table is not in this workbook");
  return locateDefinedName(context, name, sheets, sheet !== undefined);
}

/** Asks Excel where defined names and parts of tables are, such as `Weights` and `Table1[Score]`. */
export async function locateNames(addresses: string[], onProgress: () => void): Promise<Map<string, Area | Error>> {
  const outcomes = new Map<string, Area | Error>();
  // One batch each, so that a name which Excel rejects fails alone. A workbook has few.
  for (const address of addresses) {
    const located = await Excel.run((context) => locate(context, address)).catch((error: OfficeExtension.Error) =>
      error.code === EDITING_CELL ? Promise.reject(error) : new Error(error.message),
    );
    outcomes.set(address, located);
    onProgress();
  }
  return outcomes;
}
