import { lastOf } from "../lists";
import { columnsIn, lastRow, type Rect } from "../rect";
import type { Sheet } from "../sheet";
import { type RowShape, type Section, shapeOf, TELLING_ROWS } from "./section";
import { startsAnew } from "./starts";

function addRow(section: Section, shape: RowShape): void {
  section.last = shape.row;
  if (shape.numbers.length > 0) {
    section.firstDatum ??= shape.row;
    section.dataRowCount++;
    for (const column of shape.numbers) section.numeric.add(column);
    for (const column of shape.words) section.worded.add(column);
  } else if (section.firstDatum === undefined && section.head.length <= TELLING_ROWS) section.head.push(shape);
}

/** Far down a section, one number shows that the next row is more of the same. */
function skipPlainRows(sheet: Sheet, section: Section, end: number): void {
  if (section.dataRowCount <= TELLING_ROWS) return;
  const [column] = section.numeric;
  while (section.last < end && sheet.kindAt(section.last + 1, column) === "number") section.last++;
}

/** Cuts a rectangle wherever new titles or headings follow data. Blank rows alone cut nothing. */
export function sectionsOf(sheet: Sheet, at: Rect): Section[] {
  const columns = columnsIn(at);
  const sections: Section[] = [];
  for (let row = at.row; row <= lastRow(at); row++) {
    const shape = shapeOf(sheet, row, columns);
    if (shape.isBlank) continue;
    if (sections.length === 0 || startsAnew(sheet, lastOf(sections), shape, columns))
      sections.push({ first: row, last: row, dataRowCount: 0, numeric: new Set(), worded: new Set(), head: [] });
    addRow(lastOf(sections), shape);
    skipPlainRows(sheet, lastOf(sections), lastRow(at));
    row = lastOf(sections).last;
  }
  // Words right under the data, with no data under them, may be results.
  const [before, final] = sections.slice(-2);
  if (final && final.firstDatum === undefined && final.first === before.last + 1) before.last = sections.pop()!.last;
  return sections;
}
