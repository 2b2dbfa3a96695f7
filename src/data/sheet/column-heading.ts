import { isSubjectHeading } from "../cells/heading-words";
import { safeHeading } from "../cells/headings";
import { isPlainSummaryLabel } from "../vocabulary";

/** A group's name over its column of data. The reader would take "Mouse" for IDs, "Average" for a summary, and 10 for a value. */
export function columnHeading(name: string): string {
  const key = name.toLowerCase();
  return isSubjectHeading(key) || isPlainSummaryLabel(key) ? `${name} values` : safeHeading(name);
}
