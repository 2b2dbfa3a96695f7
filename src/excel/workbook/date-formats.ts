import { countedFrom1904, showsDate } from "../../data/date-system";

/** The formats of some cells, with those of dates marked where the workbook counts its days from 1904. */
export async function withDateSystem(context: Excel.RequestContext, formats: string[][]): Promise<string[][]> {
  const dates = new Set([...new Set(formats.flat())].filter(showsDate));
  if (dates.size === 0) return formats;
  // No released API tells the system, but Excel's own DATE follows it.
  const secondDay = context.workbook.functions.date(1904, 1, 2).load("value");
  await context.sync();
  if (secondDay.value !== 1) return formats;
  return formats.map((row) => row.map((pattern) => (dates.has(pattern) ? countedFrom1904(pattern) : pattern)));
}
