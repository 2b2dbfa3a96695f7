import { firstFew, shorten } from "../../wording";
import type { Frame } from "../2-frame/frame";
import type { TableColumn } from "../3-unpivot/table";
import { namesOfValues } from "../3-unpivot/values";
import { twinSets, valuesContext } from "../4-weigh/measures";
import type { Roles } from "../5-decide/roles";
import { MOST_SCALE_WORDS } from "../6-assemble/coding";
import type { Choices } from "../choices";
import { distinct, firstRows } from "../lists";
import { isFilled, textOf } from "../sheet";
import { MOST_OFFERED, type Offer, withoutRepeats } from "./offers";

export interface ValuesCard {
  picked: string[];
  isOpen: boolean;
  /** The clicked one first. */
  columns: Offer<string[]>[];
  rows: Offer<string[]>[];
  /** The likeliest picks. */
  sets: Offer<string[]>[];
}

export const labelOfColumn = ({ main, names }: TableColumn): string =>
  shorten(distinct(main.headings.filter(Boolean)).join(", ")) || `Column ${names[0]}`;

const couldBeMeasured = ({ nature, main }: TableColumn): boolean =>
  nature !== "note" &&
  (main.isNumeric || nature !== "label" || distinct(firstRows(main.cells)).length <= MOST_SCALE_WORDS);

function offerOfSet(columns: TableColumn[]): Offer<string[]> {
  const value = distinct(columns.flatMap(({ names }) => names));
  if (columns.length <= 3) return { value, label: firstFew(columns.map(labelOfColumn), 3) };
  const [first, last] = [columns[0], columns[columns.length - 1]].map(labelOfColumn);
  return { value, label: `All ${columns.length}, from ${first} to ${last}` };
}

function offersOfRows({ dataRows, columns }: Frame): Offer<string[]>[] {
  const [labels] = columns;
  return dataRows.flatMap((row, place) => {
    if (!columns.some(({ cells }) => isFilled(cells[place]))) return [];
    const label = labels.isNumeric ? "" : textOf(labels.cells[place]);
    return { value: [String(row + 1)], label: label || `Row ${row + 1}` };
  });
}

export function valuesCard({ table, values, areValuesOpen }: Roles, choices: Choices): ValuesCard {
  const { measures, twins, clicked } = valuesContext(table, choices);
  const { clickedColumn, mainFrame } = table;
  const suitable = table.columns.filter(couldBeMeasured);
  const columns = distinct([...suitable.filter((column) => column === clickedColumn), ...suitable]);
  const panel = measures.filter(({ main }) => main.panel === clicked?.main.panel);
  const pair = suitable.length === 2 ? suitable : [];
  const sets = [clicked ? [clicked] : [], twins, ...twinSets(measures), panel, measures, pair];
  const mayRunAcross =
    mainFrame.dataRows.length <= MOST_OFFERED && mainFrame.columns.length > 3 && (values.rows || measures.length > 2);
  return {
    picked: namesOfValues(values),
    isOpen: areValuesOpen,
    columns: columns.slice(0, MOST_OFFERED).map((column) => ({ value: column.names, label: labelOfColumn(column) })),
    rows: mayRunAcross ? offersOfRows(mainFrame) : [],
    sets: withoutRepeats(sets.filter(({ length }) => length > 0).map(offerOfSet)),
  };
}
