import { Button, makeStyles, Spinner, tokens } from "@fluentui/react-components";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { isCalculationManual } from "../../../excel/workbook/calculation";
import { whenEditingEnds } from "../../../excel/workbook/cell-edit";
import { watchWorkbook } from "../../../excel/workbook/events";
import { readKept } from "../../../excel/workbook/kept-row";
import { Notice } from "../../common/Notice";
import { useAction } from "../../common/use-action";
import { refreshReport } from "./refresh";

interface ActiveReport {
  id: string;
  name: string;
  isManual: boolean;
}

async function activeReport(): Promise<ActiveReport | undefined> {
  await whenEditingEnds();
  const kept = await readKept();
  return kept && { id: kept.id, name: kept.name, isManual: await isCalculationManual() };
}

/** The report on the active sheet, if that is one. */
function useActiveReport(): ActiveReport | undefined {
  const [turns, setTurns] = useState(0);
  const [report, setReport] = useState<ActiveReport>();
  useEffect(() => {
    const watcher = watchWorkbook(({ kind }) => kind === "sheet" && setTurns((count) => count + 1));
    // The Data step tells the user where Excel sends no events.
    watcher.catch(() => undefined);
    return () => void watcher.then((stop) => stop()).catch(() => undefined);
  }, []);
  useEffect(() => {
    let isLatest = true;
    const show = (found?: ActiveReport): void => void (isLatest && setReport(found));
    activeReport().then(show, () => show());
    return () => void (isLatest = false);
  }, [turns]);
  return report;
}

const useStyles = makeStyles({
  bar: {
    flexShrink: 0,
    display: "flex",
    flexDirection: "column",
    gap: "6px",
    padding: "6px 16px",
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  line: { display: "flex", alignItems: "center", gap: "8px", "& > span": { flexGrow: 1 } },
});

/** Offers to make a report again while its sheet is the active one. */
export function RefreshBar(): ReactElement | null {
  const styles = useStyles();
  const report = useActiveReport();
  const { start, isBusy, notice } = useAction();
  /** The names of the sheets that the notice is about: the one that was refreshed, and any new one. */
  const [concerned, setConcerned] = useState<string[]>([]);
  const controller = useRef<AbortController>(undefined);
  if (!report && concerned.length > 0 && !isBusy) setConcerned([]);
  if (!report) return null;

  async function refresh({ id, name }: ActiveReport): Promise<string> {
    const { signal } = (controller.current = new AbortController());
    setConcerned([name]);
    try {
      const { message, sheet } = await refreshReport(id, { signal, onProgress: () => undefined });
      setConcerned([name, sheet]);
      return message;
    } catch (error) {
      if ((error as Error).name === "AbortError") return "Cancelled. The report was left as it is.";
      throw error;
    }
  }

  return (
    <section className={styles.bar} aria-label="This report">
      <div className={styles.line}>
        <span>This sheet is a report.</span>
        {isBusy && (
          <Button size="small" onClick={() => controller.current?.abort()}>
            Cancel
          </Button>
        )}
        <Button
          size="small"
          icon={isBusy ? <Spinner size="extra-tiny" aria-hidden /> : null}
          disabledFocusable={isBusy}
          onClick={() => start(() => refresh(report))}
        >
          Refresh
        </Button>
      </div>
      {report.isManual && (
        <Notice intent="warning">
          Calculation is set to manual, so this report may be behind its data without saying so. Press F9.
        </Notice>
      )}
      {concerned.includes(report.name) && notice}
    </section>
  );
}
