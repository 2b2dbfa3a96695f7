import { useEffect, useEffectEvent, useMemo, useState } from "react";
import type { Area } from "../../../excel/functions/area";
import { whenEditingEnds } from "../../../excel/workbook/cell-edit";
import { watchPaneVisibility, watchWorkbook, type WorkbookEvent } from "../../../excel/workbook/events";
import { readKept } from "../../../excel/workbook/kept-row";
import { EDITING_CELL, SHEET_GONE, type WorkbookProblem } from "../../../excel/workbook/problem";
import { readAgain } from "../../../excel/workbook/snapshot";
import type { Snapshot } from "../../../excel/workbook/snapshot";
import { readSelection } from "../../../excel/workbook/selection";
import { cellCount } from "../../../excel/workbook/used-areas";
import { type Task, type TaskControls, useTask } from "../../common/use-task";

/** A drag or a held key raises many events. */
const SETTLE_MS = 120;

interface Request {
  /** `follow` takes the selection. `resume` takes it only if it is a range of data. `refresh` reads the held cells again. */
  mode: "follow" | "resume" | "refresh";
  held?: Snapshot;
  /** Groups on other sheets, which stay while another is selected. */
  kept?: Area[];
}

/** Going to a bad cell and correcting it must not lose the data. Enter may leave the cursor just below them. */
const isWithin = (cell: Area, { areas, selected }: Snapshot): boolean =>
  // A click on another column says that it is the one meant.
  !selected.some(
    (area) =>
      area.sheet === cell.sheet &&
      area.rowCount * area.columnCount === 1 &&
      area.column !== cell.column &&
      selected.length === 1,
  ) &&
  areas.some(({ sheet, row, column, rowCount, columnCount }) => {
    const [down, across] = [cell.row - row, cell.column - column];
    return sheet === cell.sheet && down >= 0 && down <= rowCount && across >= 0 && across < columnCount;
  });

/** Null where no data are selected. */
async function read({ mode, held, kept }: Request, controls: TaskControls): Promise<Snapshot | null> {
  if (held && mode === "refresh") return readAgain(held, controls);
  const selection = await readSelection(
    controls,
    (cell) => held !== undefined && (mode === "resume" || isWithin(cell, held)),
    kept,
  );
  // A click on a report's sheet is not a choice of data.
  if (typeof selection === "object" && (cellCount(selection.selected) > 1 || !(await readKept()))) return selection;
  if (!held || (selection === undefined && mode === "follow")) return null;
  return readAgain(held, controls).catch((problem: WorkbookProblem) =>
    problem.code === SHEET_GONE ? null : Promise.reject(problem),
  );
}

export interface FollowedSelection {
  /** The last one read. It stays while the next is being read. */
  snapshot?: Snapshot;
  task: Task<Snapshot | null>;
  /** False where Excel would not send events. */
  isWatching: boolean;
  /** Reads the selection, or with `refresh`, the same cells again. */
  reread: (mode: Request["mode"]) => void;
  /** What is selected on one sheet stays when the user selects on another. */
  isGathering: boolean;
  setGathering: (isOn: boolean) => void;
}

/** Reads the selection while `isFollowing`. After that it keeps to the same cells, and notices edits to them. */
export function useSelection(isFollowing: boolean): FollowedSelection {
  const [request, setRequest] = useState<Request>();
  const [held, setHeld] = useState<Snapshot>();
  const [isVisible, setVisible] = useState(true);
  const [isWatching, setWatching] = useState(true);
  const [isGathering, setGathering] = useState(false);
  const task = useTask(
    useMemo(() => request && ((controls: TaskControls) => read(request, controls)), [request]),
    SETTLE_MS,
  );
  if (task.status === "done" && (task.value ?? undefined) !== held) setHeld(task.value ?? undefined);

  const reread = (mode: Request["mode"]): void =>
    setRequest({ mode, held, kept: isGathering ? held?.selected : undefined });

  const onEvent = useEffectEvent((event: WorkbookEvent) => {
    if (!isVisible) return;
    // Other sheets calculate all the time, as reports do, and must not keep the data from being read.
    if (event.kind === "cells" && held && ![...held.sheetIds.values()].includes(event.sheetId)) return;
    if (isFollowing) reread("follow");
    else if (event.kind === "cells" && held) reread("refresh");
  });
  useEffect(() => {
    const watchers = [watchWorkbook((event) => onEvent(event)), watchPaneVisibility(setVisible)];
    watchers[0].catch(() => setWatching(false));
    // Without word of the pane's visibility, we only read more often than we need to.
    watchers[1].catch(() => undefined);
    return () => watchers.forEach((watcher) => void watcher.then((stop) => stop()).catch(() => undefined));
  }, []);

  const catchUp = useEffectEvent(() => {
    if (isFollowing) reread("resume");
    else if (held) reread("refresh");
  });
  useEffect(() => {
    if (isFollowing && isVisible) catchUp();
  }, [isFollowing, isVisible]);
  useEffect(() => {
    if (isVisible) catchUp();
  }, [isVisible]);

  const isHeldUp = task.status === "failed" && (task.error as WorkbookProblem).code === EDITING_CELL;
  useEffect(() => {
    if (!isHeldUp) return;
    const retry = (): void => setRequest((last) => last && { ...last });
    void whenEditingEnds().then(retry, retry);
  }, [isHeldUp]);

  return {
    snapshot: held,
    task,
    isWatching,
    reread,
    isGathering,
    setGathering(isOn) {
      setGathering(isOn);
      if (!isOn) setRequest({ mode: "follow" });
    },
  };
}
