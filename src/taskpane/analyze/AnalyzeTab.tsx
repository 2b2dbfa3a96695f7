import { Button, makeStyles } from "@fluentui/react-components";
import { type ReactElement, useEffect, useMemo, useRef, useState } from "react";
import type { Analysis } from "../../analyses/analysis";
import type { Snapshot } from "../../excel/workbook/snapshot";
import { runtime } from "../../runtime";
import { useLayout } from "../common/layout";
import { Notice } from "../common/Notice";
import { Page } from "../common/Page";
import { TaskStatus } from "../common/TaskStatus";
import { type TaskControls, useTask } from "../common/use-task";
import { type WriteAs, WriteControls } from "../common/WriteControls";
import { AssumptionsStep } from "./AssumptionsStep";
import { DataStep } from "./data/DataStep";
import { useDataset } from "./data/use-dataset";
import { useSelection } from "./data/use-selection";
import { QuestionStep } from "./question/QuestionStep";
import { useAnswers } from "./question/use-answers";
import { RefreshBar } from "./refresh/RefreshBar";
import { requestAnalysis } from "./request-analysis";
import { insertReport } from "./result/insert";
import { usePresentation } from "./result/presentation";
import { ResultStep } from "./result/ResultStep";
import { type Step, Steps, STEPS } from "./Steps";

const TITLES: Record<Step, string> = {
  Data: "Your data",
  Question: "Your question",
  Assumptions: "Assumptions",
  Result: "Result",
};

interface Progress {
  step: Step;
  /** The data as they were when the user came to this step. */
  seen?: Snapshot;
  /** Insert found that the data had changed. */
  wasInsertRefused?: boolean;
}

const useStyles = makeStyles({ buttons: { display: "flex", justifyContent: "flex-end", gap: "8px" } });

export function AnalyzeTab({ isShown }: { isShown: boolean }): ReactElement {
  const styles = useStyles();
  const layout = useLayout();

  const [{ step, seen, wasInsertRefused }, setProgress] = useState<Progress>({ step: "Data" });
  const followed = useSelection(step === "Data" && isShown);
  const { snapshot } = followed;
  const data = useDataset(snapshot);
  const dataset = data.read?.dataset;
  const { asking, question } = useAnswers(data.selectionId, dataset);

  // The analysis serves both of the last two steps.
  const position = STEPS.indexOf(step);
  const isAsked = position >= STEPS.indexOf("Assumptions");
  const work = useMemo(
    () =>
      isAsked && dataset && question
        ? (controls: TaskControls) => requestAnalysis(runtime, { dataset, question }, controls)
        : undefined,
    [isAsked, dataset, question],
  );
  const task = useTask(work);
  const analysis = task.value;
  const presentation = usePresentation(data.selectionId);

  // An edit that spoils the data leads back to where the bad cell is shown.
  if (step !== "Data" && (data.task.value?.open.length || data.task.status === "failed" || !snapshot))
    setProgress({ step: "Data" });

  const heading = useRef<HTMLHeadingElement>(null);
  const hasMoved = seen !== undefined;
  useEffect(() => {
    if (hasMoved) heading.current?.focus();
  }, [step, hasMoved]);

  const hasData = asking !== undefined && (step !== "Data" || followed.task.status === "done");
  const canOpen = (target: Step): boolean => target === "Data" || (hasData && (target === "Question" || !!question));
  const open = (target: Step): void => setProgress({ step: target, seen: snapshot });

  async function insert(subject: Analysis, as: WriteAs): Promise<string> {
    setProgress({ step, seen: snapshot });
    const { choices, namesInSheet } = data;
    const asked = { choices, answers: asking!.answers, question: question!, presentation: presentation[0] };
    const made = {
      snapshot: snapshot!,
      data: data.read!,
      namesInSheet,
      analysis: subject,
      wantsLive: as === "formulas",
    };
    return insertReport({ ...asked, ...made }, () => {
      setProgress({ step, seen: snapshot, wasInsertRefused: true });
      followed.reread("refresh");
    });
  }

  const footer =
    step === "Result" ? (
      <WriteControls verb="Insert" initial="formulas" subject={analysis} write={insert} />
    ) : (
      <>
        {step === "Data" && followed.task.status === "running" && (
          <TaskStatus task={followed.task} doing="Reading the selection" />
        )}
        {step === "Data" && followed.task.status === "done" && data.task.status === "running" && (
          <TaskStatus task={data.task} doing="Checking the cells" />
        )}
        <div className={styles.buttons}>
          {position > 0 && <Button onClick={() => open(STEPS[position - 1])}>Back</Button>}
          <Button
            appearance="primary"
            disabledFocusable={!canOpen(STEPS[position + 1])}
            onClick={() => open(STEPS[position + 1])}
          >
            Next
          </Button>
        </div>
      </>
    );

  return (
    <>
      <RefreshBar />
      <Steps current={step} canOpen={canOpen} onOpen={open} />
      <Page key={step} footer={footer}>
        <h2 ref={heading} tabIndex={-1} className={layout.heading}>
          {TITLES[step]}
        </h2>
        {step === "Data" && <DataStep followed={followed} data={data} />}
        {step !== "Data" && seen !== snapshot && (
          <Notice intent="info">
            Your data changed in the sheet and were read again. This step uses the new values.
            {wasInsertRefused && " Nothing was inserted: check the result, then choose Insert again."}
          </Notice>
        )}
        {step !== "Data" && <TaskStatus task={data.task} doing="Checking the cells" />}
        {step === "Question" && dataset && asking && <QuestionStep dataset={dataset} asking={asking} />}
        <TaskStatus task={task} doing="Working out the test" />
        {step === "Assumptions" && analysis && asking && (
          <AssumptionsStep analysis={analysis} onSwitch={(test) => asking.answer({ ...asking.answers, test })} />
        )}
        {step === "Result" && analysis && <ResultStep analysis={analysis} presentation={presentation} />}
      </Page>
    </>
  );
}
