import type * as Plot from "@observablehq/plot";
import type { CourseData, GroupedDotsData } from "../../../analyses/charts/chart-data";
import { pSymbol, type Style, withoutZero } from "../../../analyses/write-up/style";
import { capitalized, whole } from "../../../data/wording";

// What the two figures of two factors share.

type Crossed = CourseData | GroupedDotsData;

/** They tell the series apart in grey. */
const SYMBOLS = ["circle", "square", "triangle", "diamond2", "star", "wye"] as const;

export const symbolOf = (series: number): Plot.SymbolType => SYMBOLS[series % SYMBOLS.length];

export const filledCells = ({ cells }: Crossed): NonNullable<Crossed["cells"][number][number]>[] =>
  cells.flat().filter((cell) => cell !== undefined);

export const measureTitle = ({ measure }: Crossed): string => capitalized(measure.name || "Values");

/** Such as "n = 6" or "n = 4 to 7". */
export function sizesText(data: Crossed): string {
  const counts = filledCells(data).map(({ count }) => count);
  return `n = ${[...new Set([Math.min(...counts), Math.max(...counts)])].map(whole).join(" to ")}`;
}

export const pName = ({ isAdjusted }: Crossed, style: Style): string =>
  `${isAdjusted ? "adjusted " : ""}${pSymbol(style)}`;

export const levelText = (data: Crossed, style: Style): string =>
  `${pName(data, style)} ≤ ${withoutZero(String(data.alpha))}`;
