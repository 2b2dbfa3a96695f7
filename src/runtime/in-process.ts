import { testById } from "../analyses";
import { readSettings } from "../analyses/arguments/formula";
import { testOptionsOf } from "../analyses/formulas-of-test";
import type { TestData, RankTest } from "../analyses/rank-test";
import type { Argument, Cell, Grid } from "../data/cell";
import { badInput } from "../data/errors";
import { MOST_GROUPS } from "../data/limits";
import { columnOf, type SampleColumn } from "../data/samples";
import { listed } from "../data/wording";
import type { EngineContext } from "../engine/context";
import { probabilityOf } from "../engine/procedures/significance";
import { evaluateFormula } from "../formulas/evaluate";
import { DistributionCache, MEMORY_BYTES, noUsage } from "./cache";
import { asFormulaError } from "./failure";
import type { TestResult, Values } from "./node-types";

const cache = new DistributionCache(MEMORY_BYTES);
const usage = noUsage();
export const context: EngineContext = {
  remember: (key, compute) => cache.remember(key, compute, usage),
  announce: () => undefined,
};

/**
 * Evaluates a formula as Excel would, such as `evaluate("MWU.TEST", [[1], [4]], [[2], [3]], "less")`.
 * Ranges are arrays of rows; an omitted argument is null or left off. It computes on the calling thread.
 * It rejects with an error whose `code` is "#VALUE!" or "#N/A" and whose `message` names the cause.
 */
export async function evaluate(name: string, ...args: Argument[]): Promise<Cell | Grid> {
  try {
    return await evaluateFormula(name, { args, context });
  } catch (error) {
    throw asFormulaError(error);
  }
}

/** Numbers from a program are all data: none is taken for a heading or a summary. */
export function toColumn(name: string, given: Values): SampleColumn {
  if (!Array.isArray(given) && !ArrayBuffer.isView(given)) throw badInput(`${name} must be an array of numbers.`);
  const cells = Float64Array.from(given, (value, index) => {
    if (value === null || value === undefined) return NaN;
    if (typeof value === "number" && Math.abs(value) !== Infinity) return value + 0;
    throw badInput(`${name}[${index}] is ${String(value)}. Use finite numbers, with NaN or null for a missing value.`);
  });
  return columnOf(name, cells);
}

function toColumns(samples: readonly Values[], isTable: boolean, areMatched: boolean): SampleColumn[] {
  if (isTable && !(Array.isArray(samples) && samples.length >= 2 && samples.length <= MOST_GROUPS)) {
    throw badInput(`Give an array of 2 to ${MOST_GROUPS} arrays of numbers.`);
  }
  const columns = samples.map((given, i) => toColumn(isTable ? `samples[${i}]` : "xy"[i], given));
  if (areMatched && columns.some(({ cells }) => cells.length !== columns[0].cells.length)) {
    throw badInput("The arrays go together one by one, so they must be of the same length.");
  }
  return columns;
}

/** Runs a test on arrays of numbers, with its options by name. It rejects as `evaluate` does. */
export function runTest(id: string, samples: readonly Values[], options?: object): Promise<TestResult> {
  const test = testById(id);
  const { input } = test;
  return runOn(test, () => input.from(toColumns(samples, input.takes === "table", input.areMatched ?? false)), options);
}

export async function runOn(test: RankTest, read: () => TestData, options: object = {}): Promise<TestResult> {
  try {
    const names = Object.keys(testOptionsOf(test));
    const unknown = Object.keys(options).find((name) => !names.includes(name));
    if (unknown) throw badInput(`There is no option ${unknown}. Use ${listed(names)}.`);
    const { logP, method, relativeError, statistic, effect } = await test.run(
      read(),
      readSettings(test.options, { ...options }),
      context,
    );
    const p = probabilityOf(logP);
    return {
      p,
      log10p: logP / Math.LN10 + 0,
      method,
      statistic,
      ...(effect !== undefined && { effect }),
      ...(relativeError !== undefined && { standardError: relativeError * p }),
    };
  } catch (error) {
    throw asFormulaError(error);
  }
}
