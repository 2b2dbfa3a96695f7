import { LARGEST_SIZE } from "../../limits";
import { isNonAnswer } from "../../vocabulary";
import { whole } from "../../wording";
import type { Variable } from "../3-unpivot/variable";
import { cellQuestion, type OpenRole } from "../choices";
import { cellName } from "../rect";
import { numberIn } from "../sheet";
import { orderQuestion } from "./cell-questions";
import { type Coding, noCoding } from "./coding";
import type { Plan } from "./plan";
import type { Reading } from "./reduce";
import { textAt } from "./texts";
import { rankingOf, scaleFor } from "./words";

/** The value that each level of a counted variable stands for: its number, or its place on a scale. */
export function codeCounted({ records, choices }: Plan, variable: Variable): Coding {
  const labels = records
    .usedLevels(variable)
    .map((level) => variable.levels[level])
    .filter((label) => !isNonAnswer(label, variable.levels));
  const recodedAs = (values: number[]): Coding["recoded"] => new Map(labels.map((label, i) => [label, values[i]]));
  const numbers = labels.map(numberIn);
  if (numbers.every(Number.isFinite)) return { ...noCoding(), recoded: recodedAs(numbers) };
  const scale = scaleFor(labels, choices.order);
  if (!scale) return { ...noCoding(), question: orderQuestion(labels) };
  return { ...rankingOf(labels, scale), recoded: recodedAs(scale.values), levels: scale.levels };
}

/** Where the values cannot be counts. */
export function countsQuestion({ records }: Plan, values: Float64Array): OpenRole | undefined {
  const bad = values.findIndex((value) => value < 0 || value % 1 > 0);
  if (bad >= 0) {
    const { at } = textAt(records, bad);
    const question = `${cellName(at.row, at.column)} holds ${values[bad]}, but a count must be a whole number, 0 or more.`;
    return cellQuestion(question, [], { cell: at });
  }
  const total = values.reduce((sum, value) => sum + (value || 0), 0);
  return total > LARGEST_SIZE
    ? cellQuestion(`The counts add up to ${whole(total)}, and the limit is ${whole(LARGEST_SIZE)}.`, [])
    : undefined;
}

/** Each value as often as its count. */
export function repeated({ records }: Plan, variable: Variable, { recoded }: Coding, counts: Reading[]): Reading[] {
  const codes = records.codesOf(variable);
  return counts.flatMap(({ record, value: count }) => {
    const value = recoded.get(variable.levels[codes[record]]);
    return value === undefined ? [] : new Array<Reading>(count).fill({ record, value, count: 1 });
  });
}
