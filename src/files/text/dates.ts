import { type Formatted, parseIsoDate } from "../iso-date";

const YEAR_LAST = /^(\d\d?)([./-])(\d\d?)\2(\d{4})( .+)?$/;

/**
 * Reads the dates and times of a text file. `01/02/2024` is two dates, so it stays text unless its column shows which
 * number is the day: by one above 12, or by points, which are used only with the day first.
 */
export function dateReader(rows: string[][]): (field: string, column: number) => Formatted | undefined {
  const dayFirst = new Set<number>();
  const monthFirst = new Set<number>();
  for (const row of rows)
    row.forEach((field, column) => {
      const [, first, mark, second] = YEAR_LAST.exec(field.trim()) ?? [];
      if (Number(first) > 12 || mark === ".") dayFirst.add(column);
      if (Number(second) > 12) monthFirst.add(column);
    });

  return (field, column) => {
    const match = YEAR_LAST.exec(field);
    if (!match || dayFirst.has(column) === monthFirst.has(column)) return parseIsoDate(field);
    const [, first, , second, year, time = ""] = match;
    return parseIsoDate((dayFirst.has(column) ? [year, second, first] : [year, first, second]).join("-") + time);
  };
}
