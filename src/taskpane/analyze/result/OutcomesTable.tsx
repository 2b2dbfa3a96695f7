import { Button, makeStyles } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import type { ManyAnalyses, OutcomeRow } from "../../../analyses/analysis";
import { directionOfEffects } from "../../../analyses/write-up/naming";
import { reportedEffectSize } from "../../../analyses/write-up/reported";
import { coefficient, type Style } from "../../../analyses/write-up/style";
import { outcomeEntries, outcomeHeadings, pHeadings, type TextTable } from "../../../analyses/write-up/tables";
import { whole } from "../../../data/wording";
import { useLayout } from "../../common/layout";
import { sortedOutcomes, type Order } from "./outcome-order";
import { PaperTable } from "./PaperTable";

const PAGE = 100;

const useStyles = makeStyles({ sort: { minWidth: 0, padding: 0, whiteSpace: "nowrap", fontWeight: "inherit" } });

export function OutcomesTable({ analysis, style }: { analysis: ManyAnalyses; style: Style }): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  // Levels, such as days, have an order of their own.
  const [order, setOrder] = useState<Order | undefined>(analysis.levelsOf ? undefined : { by: "p", isFalling: false });
  const [shown, setShown] = useState(PAGE);
  const outcomes = useMemo(() => (order ? sortedOutcomes(analysis, order) : analysis.outcomes), [analysis, order]);

  // In a narrow pane the p-values come first, so as to be in view. The copy has them last, as a paper does.
  const pCount = pHeadings(style, analysis.adjustment).length;
  const rearranged = ([name, ...rest]: string[], effect: string, note: string): string[] => [
    name,
    ...rest.slice(-pCount),
    effect,
    ...rest.slice(0, -pCount),
    note,
  ];
  const entries = (row: OutcomeRow): string[] => outcomeEntries(style, analysis, row);
  const table = [
    rearranged(outcomeHeadings(style, analysis), "Effect", "Note"),
    ...outcomes
      .slice(0, shown)
      .map((row) =>
        rearranged(
          entries(row),
          row.result ? coefficient(style, reportedEffectSize(analysis, row.result.effect)) : "",
          row.note,
        ),
      ),
  ];
  const forPaper = (): TextTable => [outcomeHeadings(style, analysis), ...outcomes.map(entries)];

  const direction = directionOfEffects(analysis);
  const keys: Order["by"][] = ["name", ...Array<"p">(pCount).fill("p"), "effect"];
  const headings = table[0].map((heading, j) => {
    const by: Order["by"] | undefined = keys[j];
    const isCurrent = order !== undefined && j === keys.lastIndexOf(order.by);
    return (
      <th key={j} scope="col" aria-sort={!isCurrent ? undefined : order.isFalling ? "descending" : "ascending"}>
        {by ? (
          <Button
            appearance="transparent"
            size="small"
            className={styles.sort}
            onClick={() => setOrder({ by, isFalling: by === order?.by && !order.isFalling })}
          >
            {heading}
            <span aria-hidden>{isCurrent ? (order.isFalling ? "\u00a0↓" : "\u00a0↑") : ""}</span>
          </Button>
        ) : (
          heading
        )}
      </th>
    );
  });

  return (
    <PaperTable
      label={`Table of ${analysis.levelsOf ? "levels" : "outcomes"}`}
      table={table}
      whole={forPaper}
      headings={headings}
    >
      <div className={layout.row}>
        <span className={layout.hint} role="status">
          The effect is the {analysis.effect.name}
          {direction && `, for ${direction}`}. Choose a heading to sort by it.
          {outcomes.length > shown && ` Showing ${whole(shown)} of ${whole(outcomes.length)}.`}
        </span>
        {outcomes.length > shown && (
          <Button size="small" onClick={() => setShown(shown + PAGE)}>
            Show more
          </Button>
        )}
      </div>
    </PaperTable>
  );
}
