import { columnIndex } from "../../cells/columns";
import { nameKind } from "../../vocabulary";
import { type Choices, isColumnLetter, isRowNumber, namedVariables } from "../choices";
import { distinct } from "../lists";
import { type Area, between, columnsIn, lastColumn, lastRow, overlapOf } from "../rect";
import type { Selection } from "../selected";
import { Sheet } from "../sheet";
import { isHeadingOf, namesSubjects } from "../word-kinds";
import type { Block, FoundTable, NamedLines } from "./block";
import { blocksAround, firstSubtable } from "./from-click";
import { blocksSelected } from "./from-ranges";
import { sectionsOf } from "./sections";
import { subtableAt, subtableOf } from "./subtable";

const NOTHING: FoundTable = { blocks: [], isOnPurpose: false, strays: [] };

function namedLines(choices: Choices): NamedLines {
  const names = [...(choices.values ?? []), ...namedVariables(choices)];
  return {
    columns: names.filter(isColumnLetter).map(columnIndex),
    rows: names.filter(isRowNumber).map((name) => Number(name) - 1),
  };
}

function tableOnSheet(sheet: Sheet, selected: Area[], named: NamedLines): FoundTable {
  const [first] = selected;
  if (selected.length === 1 && first.rowCount * first.columnCount <= 1) {
    const clicked = first.rowCount === 1 ? first : undefined;
    const main = clicked ? subtableAt(sheet, clicked.row, clicked.column) : firstSubtable(sheet);
    return main ? { ...NOTHING, blocks: blocksAround(sheet, main, named), clicked } : NOTHING;
  }
  const ranges = selected
    .map((at) => overlapOf(at, sheet.bounds))
    .filter((at) => at.rowCount > 0 && at.columnCount > 0);
  return ranges.length > 0 ? blocksSelected(sheet, ranges, named) : NOTHING;
}

/** Tables that touch are told apart where the heading of the first one's labels comes again. */
function cutAtLabels(block: Block): Block[] {
  const { sheet, at } = block;
  const section = sectionsOf(sheet, at).find(({ dataRowCount }) => dataRowCount > 0);
  const row = section && subtableOf(sheet, section, at).headingRow;
  if (row === undefined) return [block];
  const [first, ...others] = columnsIn(at).filter((column) => sheet.isFilledAt(row, column));
  const heading = sheet.textAt(row, first);
  const headsLabels = (namesSubjects(heading) || isHeadingOf(heading, "time")) && !nameKind(heading);
  const holdsWords = section!.worded.has(first) && !section!.numeric.has(first);
  if (!headsLabels && !holdsWords) return [block];
  const starts = [at.column, ...others.filter((column) => sheet.textAt(row, column) === heading), lastColumn(at) + 1];
  return starts.slice(1).map((next, i) => ({ sheet, at: between(at.row, starts[i], lastRow(at), next - 1) }));
}

/** Stage 1: from the selection to the blocks of one table. */
export function findTable({ selected, areas }: Selection, choices: Choices): FoundTable {
  const tables = distinct(selected.map(({ sheet }) => sheet)).map((name) => {
    const isOnSheet = ({ sheet }: Area): boolean => sheet === name;
    const read = areas.filter(isOnSheet);
    return read.length > 0
      ? tableOnSheet(new Sheet(name, read), selected.filter(isOnSheet), namedLines(choices))
      : NOTHING;
  });
  return {
    blocks: tables.flatMap(({ blocks }) => blocks).flatMap(cutAtLabels),
    clicked: tables.find(({ clicked }) => clicked)?.clicked,
    isOnPurpose: tables.some(({ isOnPurpose }) => isOnPurpose),
    strays: tables.flatMap(({ strays }) => strays),
  };
}
