import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import type { Analysis, SingleAnalysis } from "../../../analyses/analysis";
import { designTables } from "../../../analyses/write-up";
import { printed } from "../../../analyses/write-up/design-table";
import { hasMedians } from "../../../analyses/write-up/groups";
import { lettersOf } from "../../../analyses/write-up/letters";
import type { Style } from "../../../analyses/write-up/style";
import { groupsTable, labelWithUnit, pairsTable } from "../../../analyses/write-up/tables";
import { hasOneMeasure, worded } from "../../../analyses/write-up/worded";
import { capitalized } from "../../../data/wording";
import { Fold } from "../../common/Fold";
import { FactsView, GridView } from "../../common/GridView";
import { useLayout } from "../../common/layout";
import { Notice } from "../../common/Notice";
import { Hint } from "../../common/Page";
import { RichText } from "../../common/RichText";
import { TextField } from "../../common/TextField";
import { chartOf } from "../../plots/charts";
import { ChartView } from "../../plots/ChartView";
import { FigureView } from "./FigureView";
import { cautionsOf, namedReport, pInFull, testLine } from "./headline";
import { OutcomesTable } from "./OutcomesTable";
import { PaperTable } from "./PaperTable";
import type { Presentation, PresentationState } from "./presentation";
import { WriteUpView } from "./WriteUpView";

/** More would make the page slow. */
const MOST_PAIRS_SHOWN = 200;

const useStyles = makeStyles({
  verdict: { borderLeft: `4px solid ${tokens.colorBrandStroke1}` },
  conclusion: typographyStyles.subtitle2,
});

function Tables({ analysis, style }: { analysis: SingleAnalysis; style: Style }): ReactElement {
  const { followUp } = analysis;
  const letters = lettersOf(analysis);
  const pairs = useMemo(() => followUp && pairsTable(style, analysis, followUp), [style, analysis, followUp]);
  return (
    <>
      {hasMedians(analysis) && (
        <PaperTable label={`Table of ${analysis.event ? "counts" : "medians"}`} table={groupsTable(analysis)}>
          {letters && <Hint>{letters.note}</Hint>}
        </PaperTable>
      )}
      {pairs && (
        <PaperTable label="Table of pairs" table={pairs.slice(0, 1 + MOST_PAIRS_SHOWN)} whole={() => pairs}>
          {pairs.length > 1 + MOST_PAIRS_SHOWN && (
            <Hint>These are the first {MOST_PAIRS_SHOWN}. A copy or a sheet has them all.</Hint>
          )}
        </PaperTable>
      )}
    </>
  );
}

function DesignTables({ analysis, style }: { analysis: Analysis; style: Style }): ReactElement[] {
  const tables = useMemo(() => designTables(style, analysis), [style, analysis]);
  return tables.map((table) => (
    <PaperTable key={table.subject} label={`Table of ${table.subject}`} table={printed(style, table)}>
      {table.note && <Hint>{table.note}</Hint>}
    </PaperTable>
  ));
}

function Reports({ analysis }: { analysis: SingleAnalysis }): ReactElement {
  const { ranks, followUp } = analysis;
  return (
    <>
      <Fold title="Full report">
        <FactsView label="Report" facts={namedReport(analysis)} />
        {followUp && <GridView label="Report of the pairs" grid={followUp.grid} />}
      </Fold>
      {ranks && (
        <Fold title="Table of ranks">
          {ranks.note && <Hint>{ranks.note}</Hint>}
          {ranks.grid === "too many" ? (
            <Hint>There are too many values to list.</Hint>
          ) : (
            <GridView label="Ranks" grid={ranks.grid} />
          )}
        </Fold>
      )}
    </>
  );
}

function Diagnostics({ analysis, presentation }: { analysis: Analysis; presentation: Presentation }): ReactElement[] {
  const { style, isLog, isGrey } = presentation;
  const charts = useMemo(
    () => analysis.diagnostics.map((data) => chartOf(data, { style, isLog })),
    [analysis, style, isLog],
  );
  return charts.map((chart, i) => <ChartView key={i} chart={chart} isGrey={isGrey} />);
}

export function ResultStep({
  analysis: found,
  presentation,
}: {
  analysis: Analysis;
  presentation: PresentationState;
}): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  const [{ style, heading }, change] = presentation;
  const analysis = useMemo(() => worded(found, heading), [found, heading]);
  const cautions = cautionsOf(analysis);
  return (
    <>
      <section className={mergeClasses(layout.card, styles.verdict)} aria-label="Conclusion">
        <p className={styles.conclusion} role="status">
          <RichText spans={[{ text: analysis.conclusion }]} />
        </p>
        <Hint>
          <RichText spans={[{ text: `${capitalized(testLine(analysis))}.${pInFull(analysis)}` }]} />
        </Hint>
      </section>
      {cautions.length > 0 && (
        <Notice intent="warning">
          Before you rely on this, read the cautions under Assumptions:{" "}
          {cautions.map(({ title }) => title.toLowerCase()).join("; ")}.
        </Notice>
      )}
      <FigureView data={analysis.figure} presentation={presentation} />
      {hasOneMeasure(found) && (
        <TextField
          label="What was measured"
          placeholder="Such as Weight (g)"
          value={heading ?? labelWithUnit(found.measure.name ?? "", found.measure.unit).trim()}
          onChange={(text) => change({ heading: text })}
        />
      )}
      <WriteUpView analysis={analysis} style={style} onStyle={(chosen) => change({ style: chosen })} />
      <DesignTables analysis={analysis} style={style} />
      {analysis.kind === "many" ? (
        <OutcomesTable analysis={analysis} style={style} />
      ) : (
        <Tables analysis={analysis} style={style} />
      )}
      <div>
        {analysis.otherFigures?.map((data, i) => (
          <Fold key={i} title={chartOf(data, { style }).title}>
            <FigureView data={data} presentation={presentation} isUntitled />
          </Fold>
        ))}
        {analysis.kind === "single" && <Reports analysis={analysis} />}
        {analysis.diagnostics.length > 0 && (
          <Fold title="Diagnostic plots">
            <Diagnostics analysis={analysis} presentation={presentation[0]} />
          </Fold>
        )}
      </div>
    </>
  );
}
