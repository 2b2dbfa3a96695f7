import type { Assembled } from "../sheet/6-assemble";
import type { Plan } from "../sheet/6-assemble/plan";
import { countsUp } from "../sheet/patterns";
import { between } from "../sheet/rect";
import type { Recipe, Source } from "./expression";
import { labelPlace, lastDataRow } from "./ranges";

/** A plain table of outcomes with its headings, and its labels, as an .EACH formula takes them. */
export function wholeTable(
  { records, compared, groups, table, uses, withUse, unpivoted }: Plan,
  { read, isMatched }: Assembled,
): Recipe["whole"] {
  const [frame] = table.frames;
  const places = records.columns.map(({ place }) => place);
  const [each, ...others] = withUse("each");
  const isPlain =
    read.every(
      ({ coding, recordIds, readings }) => coding.recoded.size === 0 && readings.length === recordIds.length,
    ) && [...uses.values()].every((use) => use === "each" || use === "ignore");
  const isOneBlock = table.frames.length === 1 && frame.headingRows.length === 1 && countsUp(places);
  if (!compared || !isPlain || !isOneBlock || isMatched || others.length > 0) return undefined;
  const isAcross = compared.side === "column";
  const isInOrder = groups.every((level, i) => level === i) && groups.length === compared.levels.length;
  const labels = labelPlace(isAcross ? each : compared, frame);
  const hasLineForEach = each === unpivoted.places[isAcross ? "row" : "column"];
  if (!isInOrder || !hasLineForEach || labels === undefined) return undefined;
  // Across, the formula wants a group's name over every column, and the outcomes' names next to the values.
  if (isAcross && (compared.origin !== "heading" || compared.isHeld || labels !== places[0] - 1)) return undefined;
  const [top, last, right] = [frame.headingRows[0], lastDataRow(frame), places[places.length - 1]];
  const source = (...corners: Parameters<typeof between>): Source => ({
    kind: "source",
    sheet: frame.sheet.name,
    at: between(...corners),
    isAcross,
  });
  return isAcross
    ? { values: source(frame.dataRows[0], labels, last, right), labels: source(top, labels, top, right) }
    : { values: source(top, places[0], last, right), labels: source(top, labels, last, labels) };
}
