import { designOf } from "../../../analyses/designs";
import type { InputCell } from "../../../data/cell";
import { firstFew } from "../../../data/wording";
import { digestOf } from "../../../excel/workbook/footprint";
import { type Snapshot, widestOf } from "../../../excel/workbook/snapshot";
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
  /** Each of those columns has a heading of its own, by which it is known wherever it stands. */
  isHeaded: boolean;
  /** Where those columns stood. */
  places: string;
  /** How many of the rows that were read stood outside the tables, as titles and summaries do. */
  otherRows: number;
}

const MOST_NAMED = 6;

function textsOf(all: (string | undefined)[]): Texts {
  const texts = all.filter((text): text is string => Boolean(text)).sort();
  return { first: texts.slice(0, MOST_NAMED), count: texts.length, digest: digestOf(JSON.stringify(texts)) };
}

const textOf = (cell: InputCell): string => String((typeof cell === "object" ? cell?.basicValue : cell) ?? "").trim();
const rowsIn = (rects: readonly { rowCount: number }[]): number => Math.max(0, ...rects.map((own) => own.rowCount));

export function identityOf({ dataset, recipe }: ReadData, groups: string[], snapshot: Snapshot): Identity {
  const tables = watchedCells(recipe.watched, widestOf(snapshot));
  const headings = tables.map(({ columns }) => columns.map((own) => own.headings.map(textOf).join(" ").trim()));
  return {
    design: designOf(dataset).id,
    groups,
    levels: dataset.second?.names ?? [],
    measures: textsOf(dataset.outcomes.map(({ measure }) => measure.name)),
    variables: textsOf([dataset.factor, dataset.second?.name]),
    headings: textsOf(headings.flat()),
    isHeaded: headings.every((own) => !own.includes("") && new Set(own).size === own.length),
    places: digestOf(JSON.stringify(tables.map(({ columns }) => columns.map(({ column }) => column)))),
    otherRows: rowsIn(snapshot.areas) - rowsIn(recipe.watched),
  };
}

function listOf({ first, count }: Texts): string {
  const shown = first.map((text) => `“${text}”`);
  if (count > first.length) return `${shown.join(", ")} and ${count - first.length} more`;
  return count === 0 ? "none" : firstFew(shown, MOST_NAMED);
}

/**
 * In a sentence, how a new reading is of something else than the old; undefined where it is not. Where the table runs
 * across, its columns are subjects, which may come and go.
 */
export function mismatch(
  was: Identity,
  now: Identity,
  { isAcross, hasChoices }: { isAcross: boolean; hasChoices: boolean },
): string | undefined {
  const parts: [what: string, was: Texts, now: Texts][] = [
    ["what was measured", was.measures, now.measures],
    ["the variables", was.variables, now.variables],
    ["the groups", textsOf(was.groups), textsOf(now.groups)],
    ["the levels", textsOf(was.levels), textsOf(now.levels)],
  ];
  if (!isAcross) parts.push(["the headings", was.headings, now.headings]);
  const changed = parts.find(([, before, after]) => before.digest !== after.digest);
  if (changed)
    return `For ${changed[0]}, this report has ${listOf(changed[1])}, but the cells now give ${listOf(changed[2])}.`;
  if (was.design !== now.design) return "The cells no longer show the design that this report tested.";
  if (hasChoices && !isAcross && !was.isHeaded && was.places !== now.places)
    return "Columns have moved, and their headings do not tell them apart.";
  if (hasChoices && was.otherRows !== now.otherRows)
    return "Rows have moved, so that other ones would be left out than before.";
  return undefined;
}
