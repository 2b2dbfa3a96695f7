import { blockOf } from "./recipe";
import { groupPlaces } from "./rows";
import { combinesRows, type Study } from "./study";
import { linesOf } from "./table/strip";
import type { Recipe } from "../live/expression";

/** A table of outcomes as it stands, with a label for each row in use, where that gives the same groups in the same order. */
export function wholeTableOf(study: Study): Recipe["whole"] {
  const { columns, layout, groups, outcomes } = study;
  const own = outcomes.map((outcome) => outcome.columns[0]);
  const { length } = own[0].cells;
  const isPlain = outcomes.every(({ coding }, i) => coding.from.length === 0 && own[i].cells.length === length);
  const block =
    groups && isPlain && layout.pairing === "independent" && !combinesRows(study) && own[0].headingAt
      ? blockOf(own, length)
      : undefined;
  if (!block) return undefined;
  const groupOf = groupPlaces(columns, layout);
  const lines = study.linesOf(own[0]);
  const step = block.isAcross ? "column" : "row";
  const headingLines = block.at[step] - own[0].headingAt![step];
  const isInOrder = [...new Set(lines.map(groupOf))].every((group, i) => group === i);
  const values = { ...block, at: linesOf(block, -headingLines, headingLines + length) };
  const labels = { ...groups!.source, at: linesOf(groups!.source, -headingLines, headingLines + length) };
  return isInOrder && !groups!.made && lines.length === length ? { values, labels } : undefined;
}
