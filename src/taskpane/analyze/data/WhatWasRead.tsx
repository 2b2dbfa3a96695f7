import { makeStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { notationOf } from "../../../analyses/write-up/notation";
import type { TableData } from "../../../data/sheet";
import type { DesignCell } from "../../../data/sheet/7-describe/summary";
import { counted, whole } from "../../../data/wording";
import { useLayout } from "../../common/layout";
import { Notice } from "../../common/Notice";

const MOST_CELLS_SHOWN = 12;

const useStyles = makeStyles({ list: { margin: 0, padding: 0, listStyleType: "none", display: "grid", gap: "4px" } });

/** Such as "6 mice (18 readings), from 2.7 to 16.1". */
export function describeCell(
  { dataset: { outcomes, compare }, summary: { noun } }: TableData,
  { group, subjects, readings, low, high }: DesignCell,
): string {
  const [{ measure, columnMeasures }] = outcomes;
  const groupMeasure = columnMeasures?.[group] ?? measure;
  const show = (value: number): string =>
    groupMeasure.levels?.[value - 1] ?? notationOf(groupMeasure, [low, high]).show(value);
  const hasRange =
    subjects > 1 && outcomes.length === 1 && !(compare === "order" && groupMeasure.levels) && !groupMeasure.standIns;
  const size = compare === "order" ? counted(subjects, "value") : `${whole(subjects)} ${noun[subjects === 1 ? 0 : 1]}`;
  return `${size}${readings > subjects ? ` (${counted(readings, "reading")})` : ""}${hasRange ? `, from ${show(low)} to ${show(high)}` : ""}`;
}

/** The size and the range of each cell of the design, and all that was done to the data. */
export function WhatWasRead({ found }: { found: TableData }): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  const { names, second, outcomes, cautions, notes = [] } = found.dataset;
  const handling = [...notes, ...found.dataset.handling];
  const { cells } = found.summary;
  const nameOf = ({ group, level }: DesignCell): string =>
    second ? `${names[group]}, ${second.names[level!]}` : names[group];
  return (
    <>
      <ul className={styles.list} aria-label="Groups">
        {outcomes.length > 1 && (
          <li className={layout.hint}>For {(outcomes.find(({ problem }) => !problem) ?? outcomes[0]).measure.name}:</li>
        )}
        {cells.slice(0, MOST_CELLS_SHOWN).map((cell, i) => (
          <li key={i}>
            <span className={layout.subheading}>{nameOf(cell)}</span>: {describeCell(found, cell)}
          </li>
        ))}
        {cells.length > MOST_CELLS_SHOWN && <li>and {cells.length - MOST_CELLS_SHOWN} more</li>}
      </ul>
      {handling.length > 0 && (
        <ul className={styles.list} aria-label="What was done to the data">
          {handling.map((sentence) => (
            <li key={sentence} className={layout.hint}>
              {sentence}
            </li>
          ))}
        </ul>
      )}
      {cautions.map((caution) => (
        <Notice key={caution} intent="warning">
          {caution}
        </Notice>
      ))}
    </>
  );
}
