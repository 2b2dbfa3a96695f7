import { LARGEST_SIZE } from "../../limits";
import { isNonAnswer } from "../../vocabulary";
import { listed, whole } from "../../wording";
import type { Variable } from "../3-unpivot/variable";
import { cellQuestion, type OpenRole } from "../choices";
import { cellName } from "../rect";
import { numberIn } from "../sheet";
import { orderQuestion } from "./cell-questions";
import { type Coding, scaleFor } from "./coding";
import type { Plan } from "./plan";
import type { Reading } from "./reduce";

/** The value that each level of a counted variable stands for: its number, or its place on a scale. */
export function codeCounted({ records, choices }: Plan, variable: Variable): Coding {
  const levels = records.usedLevels(variable).filter((level) => !isNonAnswer(variable.levels[level], variable.levels));
  const words = levels.map((level) => variable.levels[level]);
  const coding: Coding = { recoded: new Map(), words: [], handling: [] };
  const numbers = words.map(numberIn);
  const scale = numbers.every(Number.isFinite)
    ? { values: numbers, levels: undefined }
    : scaleFor(words, choices.order);
  if (!scale) return { ...coding, question: orderQuestion(words) };
  words.forEach((word, i) => coding.recoded.set(word, scale.values[i]));
  if (scale.values === numbers) return coding;
  coding.words = [...words].sort((a, b) => coding.recoded.get(a)! - coding.recoded.get(b)!);
  coding.handling.push(
    `Words were ranked as ${listed(
      coding.words.map((word) => `${word} = ${coding.recoded.get(word)}`),
      "and",
    )}.`,
  );
  return { ...coding, levels: scale.levels };
}

/** Where the values cannot be counts. */
export function countsQuestion({ records }: Plan, values: Float64Array): OpenRole | undefined {
  const bad = values.findIndex((value) => value < 0 || value % 1 > 0);
  const total = values.reduce((sum, value) => sum + (value || 0), 0);
  if (bad < 0)
    return total > LARGEST_SIZE
      ? cellQuestion(`The counts add up to ${whole(total)}, and the limit is ${whole(LARGEST_SIZE)}.`, [])
      : undefined;
  const [{ frame, row }, column] = [records.rowAt(bad), records.columnAt(bad)];
  return cellQuestion(
    `${cellName(row, column.place)} holds ${values[bad]}, but a count must be a whole number, 0 or more.`,
    [],
    {
      cell: { sheet: frame.sheet.name, row, column: column.place },
    },
  );
}

/** Each value as often as its count. */
export function repeated({ records }: Plan, variable: Variable, { recoded }: Coding, counts: Reading[]): Reading[] {
  const codes = records.codesOf(variable);
  return counts.flatMap(({ record, value: count }) => {
    const value = recoded.get(variable.levels[codes[record]]);
    return value === undefined ? [] : new Array<Reading>(count).fill({ record, value, count: 1 });
  });
}
