import { stratified } from "../analyses/stratified";
import { effectsOf } from "../analyses/two-way/effects";
import { badInput } from "../data/errors";
import { stratifiedOf, type Factor, type LongData } from "../data/factors";
import { asFormulaError } from "./failure";
import { context, runOn, toColumn } from "./in-process";
import type { DirectedOptions, EffectResult, Labels, TestResult, TwoWayResult, Values } from "./node-types";

// The package's functions for two factors, which take an array for each column of a long table.

function toFactor(name: string, given: Labels, values: Float64Array): Factor {
  if ((!Array.isArray(given) && !ArrayBuffer.isView(given)) || given.length !== values.length)
    throw badInput(`${name} must be an array with a label for each of the values.`);
  const places = new Map<string, number>();
  const codes = Int32Array.from(given, (label, index) => {
    if (Number.isNaN(values[index])) return -1;
    if (typeof label !== "string" && !Number.isFinite(label))
      throw badInput(`${name}[${index}] is ${String(label)}. Use a string or a number.`);
    if (!places.has(String(label))) places.set(String(label), places.size);
    return places.get(String(label))!;
  });
  return { name, names: [...places.keys()], codes };
}

function toLongData(given: Values, labels: Record<string, Labels>): LongData {
  const values = toColumn("values", given).cells;
  const [first, second, ids] = Object.entries(labels).map(([name, given]) => toFactor(name, given, values));
  return { values, factors: [first, second], subjects: ids?.codes, notes: [] };
}

export const runStratified = (
  values: Values,
  groups: Labels,
  strata: Labels,
  options?: DirectedOptions,
): Promise<TestResult> => runOn(stratified, () => stratifiedOf(toLongData(values, { groups, strata })), options);

export async function runTwoWay(
  values: Values,
  first: Labels,
  second: Labels,
  ids?: Labels | null,
): Promise<TwoWayResult> {
  try {
    const { effects } = effectsOf(toLongData(values, { first, second, ...(ids && { ids }) }), context);
    const [a, b, interaction] = effects.map(({ test }): EffectResult | null =>
      test
        ? { p: test.p, log10p: test.logP / Math.LN10 + 0, statistic: test.statistic, df1: test.df1, df2: test.df2 }
        : null,
    );
    return { first: a, second: b, interaction };
  } catch (error) {
    throw asFormulaError(error);
  }
}
