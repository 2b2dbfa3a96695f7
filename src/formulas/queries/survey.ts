import { wholeOf } from "../../data/cells/line";
import { missingCodeNotes } from "../../data/cells/missing-codes";
import { scanLine, unitOf } from "../../data/cells/numbers";
import { toRange } from "../../data/cells/range";
import { readColumns } from "../../data/cells/read-samples";
import { readSequence } from "../../data/cells/read-sequence";
import type { Outcome } from "../../data/dataset";
import { badInput, FormulaError } from "../../data/errors";
import { columnHeading } from "../../data/sheet/column-heading";
import { type ColumnsRead, type Found, foundIn } from "../../data/sheet/found";
import type { Choices } from "../../data/sheet/layout";
import { namingOf } from "../../data/sheet/naming";
import { type Outline, type Reading, readSheet } from "../../data/sheet/reading";
import { termsOf } from "../../data/sheet/recipe";
import type { AreaMarks, SelectedArea } from "../../data/sheet/selected";
import { holdsValue } from "../../data/sheet/table/strip";
import type { Expression } from "../../data/live/expression";
import { capitalized } from "../../data/wording";
import type { EngineContext } from "../../engine/context";
import { doubtOf } from "./survey-doubt";
import { located, type Rows, sourceUnder, termEvaluator } from "./survey-terms";

export interface SurveyRequest {
  sheet: string;
  areas: AreaMarks[];
  choices: Choices;
}

/** All that the Data step shows. It has either a doubt, or what was found. */
export interface Survey extends Outline {
  found?: Found;
}

const ENDS_IN_DATA = "A last value that equals a summary of those before it was taken as data.";
const NOT_LIVE = "A live formula would refuse a last value that looks like a summary.";

/** One outcome's columns, each under its name as a report's sheet has them, through the reader of the formulas. */
function readOne({ study }: Reading, names: string[], terms: Expression[], grids: Rows[]): ColumnsRead {
  const empty = grids.findIndex((rows) => !rows.some(([cell]) => holdsValue(cell)));
  if (empty >= 0)
    throw badInput(
      `${names[empty]} has no values in the rows that are used. Select other cells, or change how they are read.`,
    );
  const height = Math.max(...grids.map(({ length }) => length));
  const ranges = grids.map((rows, i) =>
    toRange(names[i], [[columnHeading(names[i])], ...rows, ...Array<null[]>(height - rows.length).fill([null])]),
  );
  try {
    if (study.isSequence) {
      const { samples, categories, notes } = readSequence(ranges[0]);
      const levels = categories?.map((shown) => shown.replace(/^"(.*)"$/, "$1"));
      return { columns: [samples[0].values.map((value) => 2 - value)], notes, levels };
    }
    const { columns, notes } = readColumns(ranges, { areVariables: study.layout.pairing === "correlated" });
    const cells = columns.map((column) => column.cells.slice(1));
    // The user has been asked about 999 already.
    const asked = [cells, ...cells.map((own) => [own])].flatMap(missingCodeNotes);
    return {
      columns: cells,
      notes: notes
        .filter((note) => !asked.includes(note))
        .map((note) => note.replace(/ \(row \d+(?: to row \d+)?\)/g, "")),
    };
  } catch (error) {
    throw located(error, sourceUnder(terms[names.indexOf((error as FormulaError).place?.argument ?? "")]), 1);
  }
}

/** Without the search for summaries by their values. Among many outcomes, they are known by label or formula. */
function numbersOf(name: string, rows: Rows): Float64Array {
  const line = wholeOf(toRange(name, rows));
  return scanLine(line, 0, unitOf(line)).cells;
}

async function readData(
  reading: Reading,
  areas: SelectedArea[],
  { sheet, choices: { endsInData } }: SurveyRequest,
  context: EngineContext,
): Promise<Found> {
  const { study, table } = reading;
  const { names } = namingOf(study, table);
  const terms = termsOf(study);
  const evaluate = termEvaluator(areas, context);
  const read: (ColumnsRead & Pick<Outcome, "problem">)[] = [];
  for (const own of terms) {
    try {
      const grids = await Promise.all(own.map(evaluate));
      read.push(
        terms.length === 1 && !endsInData
          ? readOne(reading, names, own, grids)
          : { columns: grids.map((rows, i) => numbersOf(names[i], rows)), notes: endsInData ? [ENDS_IN_DATA] : [] },
      );
    } catch (error) {
      if (terms.length === 1 || !(error instanceof FormulaError)) throw error;
      read.push({ columns: [], notes: [], problem: capitalized(error.message) });
    }
  }
  const found = foundIn(reading, read, terms, sheet);
  return endsInData ? { ...found, recipe: { ...found.recipe, notLive: NOT_LIVE } } : found;
}

/** Reads the selected cells, one range for each area, as the user has chosen and otherwise as is likeliest. */
export async function survey(request: SurveyRequest, ranges: readonly Rows[], context: EngineContext): Promise<Survey> {
  const areas = request.areas.map((area, i) => ({ ...area, cells: ranges[i] }));
  const reading = readSheet(areas, request.choices);
  const { outline } = reading;
  if (outline.doubt) return outline;
  try {
    return { ...outline, found: await readData(reading, areas, request, context) };
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    return { ...outline, doubt: doubtOf(error, reading.table) };
  }
}
