import { designOf } from "../../../analyses/designs";
import type { InputCell } from "../../../data/cell";
import { type Choices, isColumnLetter, isRowNumber, namedVariables } from "../../../data/sheet/choices";
import type { ReadArea } from "../../../data/sheet/selected";
import { listed } from "../../../data/wording";
import { digestOf } from "../../../excel/workbook/footprint";
import type { ReadData } from "../result/sheet/data-block";
import { watchedCells } from "../result/sheet/watched";

// The user's choices name columns and rows by their places, which may since have come to hold something else.

/** Texts in no order. A long list is known by its digest. */
interface Texts {
  first: string[];
  count: number;
  digest: string;
}

/** What a report was of, whatever its values. */
export interface Identity {
  design: string;
  /** By the sheet's own names, in the report's order. */
  groups: string[];
  /** The levels of a second variable, likewise. */
  levels: string[];
  measures: Texts;
  variables: Texts;
  /** Of the columns that played a part. */
  headings: Texts;
  /** A digest of where those columns stood, unless neither a choice nor the lack of a heading made that matter. */
  columnPlaces?: string;
  /** Likewise of where the tables began, and of what the rows that choices name began with. */
  rowPlaces?: string;
}

const MOST_NAMED = 6;

function textsOf(all: (string | undefined)[]): Texts {
  const texts = all.filter((text): text is string => Boolean(text)).sort();
  return { first: texts.slice(0, MOST_NAMED), count: texts.length, digest: digestOf(JSON.stringify(texts)) };
}

const textOf = (cell: InputCell): string => String((typeof cell === "object" ? cell?.basicValue : cell) ?? "").trim();

export interface Circumstances {
  /** The groups' names as the sheet has them. */
  groups: string[];
  choices: Choices;
  areas: readonly ReadArea[];
  /** The table's columns are its subjects, which may come and go. */
  isAcross: boolean;
}

export function identityOf(
  { dataset, recipe }: ReadData,
  { groups, choices, areas, isAcross }: Circumstances,
): Identity {
  const tables = watchedCells(recipe.watched, areas);
  const columns = tables.map((table) =>
    table.columns
      .slice(0, isAcross ? 1 : undefined)
      .map(({ column, headings }) => ({ column, heading: headings.map(textOf).join(" ").trim() })),
  );
  const headings = columns.map((ofTable) => ofTable.map(({ heading }) => heading));
  const areDistinct = headings.every((ofTable) => !ofTable.includes("") && new Set(ofTable).size === ofTable.length);

  const { values = [], reversed = [], headings: headingRows = [], others = {} } = choices;
  // "A.1" is a part of the names in column A.
  const named = [...namedVariables(choices), ...Object.keys(others), ...values, ...reversed, ...headingRows].map(
    (name) => name.split(".")[0],
  );
  const rows = named.filter(isRowNumber).map((number) => Number(number) - 1);
  const rowStarts = tables.map(({ body, columns: [{ cells }] }) => [
    body.row,
    ...rows.map((row) => cells[row - body.row]).filter((cell) => typeof cell === "string"),
  ]);
  return {
    design: designOf(dataset).id,
    groups,
    levels: dataset.second?.names ?? [],
    measures: textsOf(dataset.outcomes.map(({ measure }) => measure.name)),
    variables: textsOf([dataset.factor, dataset.second?.name]),
    headings: textsOf(headings.flat()),
    columnPlaces: named.some(isColumnLetter) || !areDistinct ? digestOf(JSON.stringify(columns)) : undefined,
    rowPlaces: rows.length > 0 ? digestOf(JSON.stringify(rowStarts)) : undefined,
  };
}

function listOf({ first, count }: Texts): string {
  const shown = [
    ...first.map((text) => `“${text}”`),
    ...(count > first.length ? [`${count - first.length} more`] : []),
  ];
  return count === 0 ? "none" : listed(shown, "and");
}

/** In a sentence, how a new reading is of something else than the old; undefined where it is not. */
export function mismatch(was: Identity, now: Identity): string | undefined {
  const parts: [what: string, was: Texts, now: Texts][] = [
    ["what was measured", was.measures, now.measures],
    ["the variables", was.variables, now.variables],
    ["the groups", textsOf(was.groups), textsOf(now.groups)],
    ["the levels", textsOf(was.levels), textsOf(now.levels)],
    ["the headings", was.headings, now.headings],
  ];
  const changed = parts.find(([, before, after]) => before.digest !== after.digest);
  if (changed)
    return `For ${changed[0]}, this report has ${listOf(changed[1])}, but the cells now give ${listOf(changed[2])}.`;
  if (was.design !== now.design) return "The cells no longer show the design that this report tested.";
  if (was.columnPlaces !== now.columnPlaces) return "Columns that this report knows by their places have moved.";
  return was.rowPlaces === now.rowPlaces ? undefined : "Rows that this report knows by their places have moved.";
}
