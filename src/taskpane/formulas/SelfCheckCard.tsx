import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { CopyButton } from "../common/CopyButton";
import { FactsView } from "../common/GridView";
import { Notice } from "../common/Notice";
import { Hint } from "../common/Page";
import { TaskStatus } from "../common/TaskStatus";
import { useTask } from "../common/use-task";
import { bugReport, checkThisExcel, type SelfCheck, verdictOf, wordsOf } from "./self-check";

function Outcome({ check }: { check: SelfCheck }): ReactElement {
  const { host, lines } = check;
  const hasFailed = lines.some(({ outcome }) => outcome === "failed");
  const facts = lines.map((line) => [line.name, wordsOf(line)]);
  return (
    <>
      <Notice intent={hasFailed ? "warning" : "success"}>{verdictOf(check)}</Notice>
      <FactsView label="Checks" facts={facts} />
      <Hint>{host}</Hint>
      <CopyButton text={bugReport(check)} label="Copy result" />
    </>
  );
}

export function SelfCheckCard(): ReactElement {
  const [isAsked, setAsked] = useState(false);
  const task = useTask(isAsked ? checkThisExcel : undefined);
  return (
    <>
      <Hint>
        Tries a few formulas with known answers on a scratch sheet, then removes the sheet. That clears Excel’s undo
        history, so your earlier edits can no longer be undone. The result holds none of your data.
      </Hint>
      <div>
        <Button disabledFocusable={task.status === "running"} onClick={isAsked ? task.restart : () => setAsked(true)}>
          Run the check
        </Button>
      </div>
      <TaskStatus task={task} doing="Checking" />
      {task.value && <Outcome check={task.value} />}
    </>
  );
}
