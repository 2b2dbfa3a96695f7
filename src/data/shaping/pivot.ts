import type { Cell, Grid } from "../cell";
import { labelKeyOf, shownAs, type Content } from "../cells/content";
import { groupName, NO_LABEL } from "../cells/labels";
import { pickSpelling } from "../cells/match-labels";
import { badInput, noAnswer } from "../errors";
import { checkSpillSize } from "../limits";
import { listed } from "../wording";
import { LongTable, type LongTableRanges } from "./long-table";

const MOST_LABELS_LISTED = 6;

/** MWU.GROUP: the values whose label matches, with "" in the place of a missing one. */
export function pickGroup(ranges: LongTableRanges, wanted: Content): Grid {
  const table = new LongTable(ranges);
  const { labels, marks } = table.everyLabel;
  // The heading may read as one of the groups does, and comes before it.
  const alike = labels.filter(({ key }) => key === labelKeyOf(wanted));
  const mark = labels.indexOf(pickSpelling(alike, wanted, ({ content }) => content)!);
  if (mark === NO_LABEL) {
    const others = labels.slice(0, MOST_LABELS_LISTED).map(({ content }) => shownAs(content));
    const found = others.length === 0 ? "It is empty." : `It starts with ${listed(others, "and")}.`;
    const among = ranges.keep ? " in the rows that keep picks" : "";
    throw noAnswer(`No cell of ${ranges.labels.name} matches label ${shownAs(wanted)}${among}. ${found}`);
  }
  const places: number[] = [];
  marks.forEach((other, index) => other === mark && places.push(index));
  const subjects = table.subjects((index) => marks[index] === mark);
  checkSpillSize(subjects?.labels.length ?? places.length);
  return table.column(places, subjects).map((cell) => [cell]);
}

/** RANKS.PIVOT: a column for each label, under its name. */
export function pivot(ranges: LongTableRanges): Grid {
  const table = new LongTable(ranges);
  const { grouping } = table;
  if (grouping.labels.length === 0) {
    throw badInput(
      `${ranges.labels.name} has no label beside a value${ranges.keep ? " in the rows that keep picks" : ""}.`,
    );
  }
  const subjects = table.subjects();
  const height = subjects?.labels.length ?? grouping.labels.reduce((most, { count }) => Math.max(most, count), 0);
  checkSpillSize((height + 1) * grouping.labels.length);
  const places = grouping.labels.map((): number[] => []);
  grouping.marks.forEach((mark, index) => places[mark]?.push(index));
  const columns = places.map((groupPlaces) => table.column(groupPlaces, subjects));
  const rows = Array.from({ length: height }, (_, row): Cell[] => columns.map((column) => column[row] ?? ""));
  return [grouping.labels.map((label) => groupName(label, grouping)), ...rows];
}
