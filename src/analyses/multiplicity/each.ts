import type { Cell, Grid } from "../../data/cell";
import { missingCodeNotes } from "../../data/cells/missing-codes";
import type { Outcomes } from "../../data/cells/read-outcomes";
import type { Outcome } from "../../data/dataset";
import { badInput, FormulaError } from "../../data/errors";
import { checkSpillSize } from "../../data/limits";
import { columnOf, countIn } from "../../data/samples";
import { capitalized, counted } from "../../data/wording";
import { stepOf, type EngineContext } from "../../engine/context";
import { NoAnswer } from "../../engine/errors";
import { adjustP, type Adjustment } from "../../engine/procedures/adjust";
import { probabilityOf } from "../../engine/procedures/significance";
import type { OutcomeRow } from "../analysis";
import { hasIncomplete, incompleteText } from "../checks/sampling";
import { errorText } from "../p-value";
import type { Options, RankTest, Result } from "../rank-test";
import { summarize } from "../report/describe";
import { methodName } from "../report/method-names";

// Many outcomes: a map of one test's definition over them.

/** What reading, ranking and describing one small outcome costs. */
const OUTCOME_WORK = 1e5;
const HEADER = ["Outcome", "p-value", "Adjusted p", "log10 p", "Statistic", "Effect", "Note"];
const SUMMARIES = ["n", "Median", "Q1", "Q3"];

function notesOn({ data, method, relativeError, joined }: Result, { columns }: Outcome, empty: string[]): string {
  const error = relativeError === undefined ? "" : `, with a standard error of ${errorText(relativeError)}`;
  const notes = missingCodeNotes(columns);
  if (method !== "exact") notes.unshift(`${capitalized(methodName(method))}${error}.`);
  if (empty.length > 0) notes.push(`No numbers in ${empty.join(", ")}.`);
  if (hasIncomplete(data)) notes.push(incompleteText(data));
  if (joined > 0) notes.push(`${counted(joined, "value")} tied as on paper.`);
  return notes.join(" ");
}

export function checkOutcomeCount({ names, outcomes }: Outcomes): void {
  if (outcomes.length === 0) throw badInput("There is no outcome with numbers. Select the table of values.");
  checkSpillSize((outcomes.length + 1) * (HEADER.length + SUMMARIES.length * names.length));
}

/** The rows are not adjusted yet. `onResult` sees each whole result, which is not kept. */
export async function testEach(
  test: RankTest,
  { names, outcomes }: Outcomes,
  options: Options,
  context: EngineContext,
  onResult?: (result: Result, row: OutcomeRow) => Promise<void>,
): Promise<OutcomeRow[]> {
  context.announce(OUTCOME_WORK * outcomes.length);
  const rows: OutcomeRow[] = [];
  for (const outcome of outcomes) {
    const { measure, columnMeasures } = outcome;
    const row: OutcomeRow = { measure, columnMeasures, groups: [], note: outcome.problem ?? "" };
    const step = stepOf(context, rows.push(row) - 1, outcomes.length);
    if (outcome.problem) continue;
    const columns = outcome.columns.map((cells, i) => columnOf(names[i], cells));
    const filled = columns.filter(({ cells }) => countIn(cells) > 0);
    const empty = columns.filter((column) => !filled.includes(column)).map(({ name }) => name);
    try {
      if (filled.length < Math.min(2, names.length))
        throw badInput(`No numbers in ${empty.join(", ")}, so there is nothing to compare.`);
      const data = test.input.from(filled);
      row.groups = data.samples.map((sample, i) => summarize(sample, columnMeasures?.[i] ?? measure));
      const result = await test.run(data, options, step);
      const { logP, method, relativeError, statistic, effect = 0 } = result;
      const p = probabilityOf(logP);
      row.result = { p, adjustedP: p, logP, method, relativeError, statistic, effect };
      row.note = notesOn(result, outcome, empty);
      await onResult?.(result, row);
    } catch (error) {
      if (!(error instanceof FormulaError || error instanceof NoAnswer)) throw error;
      row.note = error.message;
    }
  }
  return rows;
}

/** Sets each row's adjusted p. */
export function adjustRows(rows: OutcomeRow[], adjustment: Adjustment): OutcomeRow[] {
  const tested = rows.flatMap(({ result }) => result ?? []);
  adjustP(
    tested.map(({ p }) => p),
    adjustment,
  ).forEach((p, i) => (tested[i].adjustedP = p));
  return rows;
}

export function eachGrid(rows: OutcomeRow[], names: string[]): Grid {
  const body = rows.map(({ measure, result, note, groups }) => {
    const figures = result
      ? [result.p, result.adjustedP, result.logP / Math.LN10, result.statistic, result.effect]
      : ["", "", "", "", ""];
    const row: Cell[] = [measure.name ?? "", ...figures, note];
    for (const name of names) {
      const group = groups.find((summary) => summary.name === name);
      row.push(group?.n ?? "", group?.median ?? "", group?.q1 ?? "", group?.q3 ?? "");
    }
    return row;
  });
  return [[...HEADER, ...names.flatMap((name) => SUMMARIES.map((summary) => `${summary} ${name}`))], ...body];
}
