import type { Dataset } from "../dataset";
import { badInput } from "../errors";
import { lastResult } from "../last-result";
import type { Recipe } from "../live/expression";
import { recipeOf } from "../live/recipe";
import { findTable } from "./1-find";
import { framesOf } from "./2-frame";
import { type Table, tableOf } from "./3-unpivot/table";
import { decideRoles } from "./5-decide";
import { assemble } from "./6-assemble";
import { planOf } from "./6-assemble/plan";
import { type Card, cardOf } from "./7-describe/card";
import { choicesOf, openRoles } from "./7-describe/open";
import { type Preview, previewOf } from "./7-describe/preview";
import { type Summary, summaryOf } from "./7-describe/summary";
import type { Choices, OpenRole } from "./choices";
import { type Area, between, lastColumn, lastRow } from "./rect";
import type { Selection } from "./selected";

/** The data of a table whose roles are all filled, and how they came from it. */
export interface TableData {
  dataset: Dataset;
  recipe: Recipe;
  summary: Summary;
  /** The words that were ranked, lowest first. */
  words: string[];
}

/** A table as it was read. It has either open roles, or its data. */
export interface SheetReading {
  /** Where its blocks stand. */
  blocks: Area[];
  card: Card;
  /** The filled roles, as they could be passed back. */
  roles: Choices;
  open: OpenRole[];
  preview: Preview;
  found?: TableData;
}

const lastTable = lastResult<Table>();

/**
 * The one reading of a selection, for the pane, `analyzeSheet` and the command. Each stage has a folder. Given the very
 * same selection again, it repeats only the stages that the new choices bear on.
 */
export function readSheet(selection: Selection, choices: Choices): SheetReading {
  const located = findTable(selection, choices);
  const frames = framesOf(selection, located.blocks, choices);
  if (frames.length === 0)
    throw badInput("There are no data in the selection. Select one cell of your table, or its columns.");

  const roles = decideRoles(
    lastTable(frames, [], () => tableOf(located, frames)),
    choices,
  );
  const card = cardOf(roles, choices);
  const open = openRoles(roles, card, choices);
  const plan = open.length === 0 ? planOf(roles, choices) : undefined;
  const assembled = plan && assemble(plan);
  const reading = {
    blocks: frames.map(({ sheet, at, columns }) => ({
      sheet: sheet.name,
      ...between(at.row, columns[0].place, lastRow(at), lastColumn(at)),
    })),
    card,
    roles: choicesOf(roles, card, choices),
    open,
    preview: previewOf(roles, plan?.records ?? roles.unpivoted.records),
  };
  if (!assembled) return reading;
  if (!("dataset" in assembled)) return { ...reading, open: [assembled] };
  const found = {
    dataset: assembled.dataset,
    recipe: recipeOf(plan, assembled),
    summary: summaryOf(plan, assembled),
    words: assembled.read[0].coding.words,
  };
  return { ...reading, found };
}
