import { Button, Checkbox } from "@fluentui/react-components";
import { type ReactElement, useRef } from "react";
import { firstAnswers, NO_TEST } from "../../../analyses/wizard/questions";
import { sentenceOf } from "../../../data/sheet/7-describe/sentence";
import type { Choices } from "../../../data/sheet/choices";
import { counted, firstFew } from "../../../data/wording";
import { addressOf } from "../../../excel/workbook/notation";
import { useLayout } from "../../common/layout";
import { Notice } from "../../common/Notice";
import { Hint } from "../../common/Page";
import { TaskStatus } from "../../common/TaskStatus";
import { CellQuestion } from "./CellQuestion";
import { NoData } from "./NoData";
import { Particulars } from "./Particulars";
import { PreviewTable } from "./PreviewTable";
import { RolesCard } from "./RolesCard";
import type { DataChoices } from "./use-dataset";
import type { FollowedSelection } from "./use-selection";
import { WhatWasRead } from "./WhatWasRead";

function Reading({ data }: { data: DataChoices }): ReactElement {
  const layout = useLayout();
  const { task, shown, choices, choose } = data;
  const top = useRef<HTMLDivElement>(null);
  const status = task.status !== "running" && <TaskStatus task={task} doing="Checking the cells" />;
  if (!shown) return <>{status}</>;

  const { found, open, card, preview } = shown;
  const onCard = ["values", "compare", "subject", ...card.others.map(({ name }) => name)];
  const offCard = open.find(({ names }) => !names.some((name) => onCard.includes(name)));
  // The button that was pressed goes with its question.
  function answer(change: Choices): void {
    top.current?.focus();
    choose(change);
  }
  return (
    <>
      <div ref={top} tabIndex={-1} className={layout.stack} style={{ outlineStyle: "none" }}>
        <p className={layout.subheading} role="status">
          {found
            ? sentenceOf(found.dataset, found.summary)
            : open.length > 0 && `The sheet leaves ${counted(open.length, "thing")} for you to say.`}
        </p>
        {offCard && <CellQuestion key={offCard.question + offCard.words} open={offCard} onAnswer={answer} />}
        {found && !firstAnswers(found.dataset) && <Notice intent="error">{NO_TEST}</Notice>}
        <PreviewTable preview={preview} />
        <RolesCard card={card} choices={choices} isPending={task.status === "running"} choose={choose} />
        {found && <WhatWasRead found={found} />}
        {status}
      </div>
      <Particulars reading={shown} data={data} />
    </>
  );
}

export function DataStep({ followed, data }: { followed: FollowedSelection; data: DataChoices }): ReactElement {
  const layout = useLayout();
  const { task, isWatching, reread, isGathering, setGathering } = followed;
  const isStopped = task.status === "failed" || task.status === "cancelled";
  const snapshot = isStopped ? undefined : followed.snapshot;
  const readNow = (): void => reread("follow");
  const isClicked = snapshot?.selected.every(({ rowCount, columnCount }) => rowCount * columnCount === 1);
  const areas = (isClicked && data.shown?.blocks) || snapshot?.areas;
  return (
    <>
      {isStopped && <TaskStatus task={task} doing="Reading the selection" />}
      {areas ? (
        <>
          <Hint>Selected: {firstFew(areas.map(addressOf), 4)}</Hint>
          <Reading key={data.selectionId} data={data} />
        </>
      ) : (
        <NoData onSelected={readNow} />
      )}
      {(areas || isGathering) && (
        <Checkbox
          className={layout.checkbox}
          label="My groups are on separate sheets: keep these data, and add what I select on the next"
          checked={isGathering}
          onChange={(_, { checked }) => setGathering(checked === true)}
        />
      )}
      {(!isWatching || task.status === "failed") && (
        <div>
          <Button onClick={readNow}>Read the selection</Button>
        </div>
      )}
    </>
  );
}
