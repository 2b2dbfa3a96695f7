import { DOSES } from "../../analyses/arguments/example-data";
import { formulasOf, type Formula } from "../../analyses/arguments/formula";
import { groupRanges } from "../../analyses/arguments/inputs";
import { range } from "../../analyses/arguments/kinds";
import { adjust } from "../../analyses/multiplicity/adjustment";
import { summarize } from "../../analyses/report/describe";
import type { Cell, Grid } from "../../data/cell";
import type { CellRange } from "../../data/cells/range";
import { readPValues } from "../../data/cells/read-p-values";
import { readGroupTable } from "../../data/cells/read-table";
import { checkSpillSize } from "../../data/limits";
import type { Groups } from "../../data/samples";
import { adjustP, type Adjustment } from "../../engine/procedures/adjust";
import { rankGroups } from "../../engine/procedures/group-ranking";

const { grid } = formulasOf({
  title: "Many groups and many tests",
  keywords: "multiple comparisons testing correction FDR q-value false discovery descriptive IQR",
});

function describeGroups({ samples }: Groups): Grid {
  const { rankSums } = rankGroups(samples.map(({ sorted }) => sorted));
  const rows = samples
    .map((sample) => summarize(sample))
    .map(({ name, n, minimum, q1, median, q3, maximum }, i) => [
      name,
      n,
      minimum,
      q1,
      median,
      q3,
      maximum,
      rankSums[i] / n,
    ]);
  return [["Group", "n", "Minimum", "Q1", "Median", "Q3", "Maximum", "Mean rank"], ...rows];
}

function adjustRange(given: CellRange, adjustment: Adjustment): Grid {
  checkSpillSize(given.size);
  const { lines, p, places } = readPValues(given);
  const adjusted = adjustP(p, adjustment);
  const results = lines.map(({ cells, headings }, i) => {
    const result = Array.from(cells, (value, at): Cell =>
      Number.isNaN(value) ? "" : (adjusted[places[i][at] ?? -1] ?? value),
    );
    for (const { index, text } of headings) result[index] = text;
    return result;
  });
  return given.rows.length === 1 ? results : results[0].map((_, row) => results.map((column) => column[row]));
}

export const tableFormulas: Formula[] = [
  grid({
    name: "RANKS.DESCRIBE",
    summary: "A table of each group's size, extremes, quartiles and mean rank.",
    details: "It reads its groups as KRUSKAL.TEST does. Quartiles are as in QUARTILE.INC.",
    parameters: groupRanges,
    example: { about: "Describe three doses.", args: [DOSES], result: [["None", 4, 3, 3.75, 4.5, 5.25, 6, 3]] },
    run: ({ table, groups }) => describeGroups(readGroupTable(table, groups, { fewestGroups: 1 })),
  }),
  grid({
    name: "RANKS.ADJUST",
    summary:
      "P-values adjusted for the number of tests, by Holm's method, Bonferroni's, or for the false discovery rate.",
    details:
      "The result has the same shape. Blanks stay empty and do not count, and a heading stays. A symmetric matrix of all pairs counts each pair once.",
    parameters: { p: range("The p-values, one for each test that was made."), adjust },
    example: { about: "Three tests, by Holm's method.", args: [[[0.01, 0.04, 0.03]]], result: [[0.03, 0.06, 0.06]] },
    run: ({ p, adjust: adjustment }) => adjustRange(p, adjustment),
  }),
];
