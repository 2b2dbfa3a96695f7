import type { Analysis } from "../../analysis";
import type { ColumnHeading, DesignTable } from "../../write-up/design-table";
import { valuesOf } from "../../write-up/estimates";
import { measureOfShifts } from "../../write-up/reported";
import { pSymbol, type Style } from "../../write-up/style";
import { pHeadings, shiftHeading } from "../../write-up/tables";
import { asFactorial, eventOf, type FactorialAnalysis } from "./summary";

function effectsTable(style: Style, { alpha, measure, factorial: { effects } }: FactorialAnalysis): DesignTable[] {
  if (!effects) return [];
  const table: DesignTable = {
    subject: "effects",
    columns: [
      ["Effect", "text"],
      ["F", "statistic"],
      ["df1", "statistic"],
      ["df2", "statistic"],
      [pSymbol(style), "p"],
    ],
    rows: effects.effects.map(({ name, test }) => [
      name,
      test?.statistic,
      test?.df1,
      test?.df2,
      test?.p ?? "not tested",
    ]),
    measure,
    alpha,
    note: "F is the ANOVA-type statistic on ranks. These tests are approximate.",
  };
  return [table];
}

function comparisonsTable(style: Style, analysis: FactorialAnalysis): DesignTable[] {
  const { names, outcomes, alpha, adjustment, measure, factorial } = analysis;
  const event = eventOf(analysis);
  const { comparisons, factors } = factorial;
  if (comparisons.length === 0) return [];
  const isOfTwo = names.length === 2;
  const hasShifts = comparisons.some(({ shift }) => shift);
  const pairName = ({ first, second }: (typeof comparisons)[number]): string => `${names[first]} − ${names[second]}`;
  // The table of levels has the p of two groups already.
  const pColumns = isOfTwo ? [] : pHeadings(style, adjustment).map((heading): ColumnHeading => [heading, "p"]);
  const table: DesignTable = {
    subject: isOfTwo ? "differences" : "pairs",
    columns: [
      [factors[1], "text"],
      ...pColumns,
      ...(event ? [] : [["Rank-biserial r", "coefficient"] as ColumnHeading]),
      ...(hasShifts ? [[shiftHeading(comparisons), "difference"] as ColumnHeading] : []),
    ],
    rows: comparisons.map((pair) => [
      outcomes[pair.level].measure.name + (isOfTwo ? "" : `: ${pairName(pair)}`),
      ...[pair.p, pair.adjustedP].slice(0, pColumns.length),
      ...(event ? [] : [pair.rankBiserial]),
      ...(hasShifts ? [pair.shift && valuesOf(pair.shift)] : []),
    ]),
    measure: measureOfShifts({ event, measure }),
    alpha,
    note: [isOfTwo && `Each is for ${pairName(comparisons[0])}.`, hasShifts && "The intervals are not adjusted."]
      .filter(Boolean)
      .join(" "),
  };
  return [table];
}

export const factorialTables = (style: Style, analysis: Analysis): DesignTable[] =>
  [effectsTable, comparisonsTable].flatMap((tables) => tables(style, asFactorial(analysis)));
