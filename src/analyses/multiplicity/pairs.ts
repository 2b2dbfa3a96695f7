import { shownAs } from "../../data/cells/content";
import { placeOfControl } from "../../data/cells/control";
import { badInput } from "../../data/errors";
import { whole } from "../../data/wording";
import { stepOf, type EngineContext } from "../../engine/context";
import { NoAnswer } from "../../engine/errors";
import { logNormalCdf } from "../../engine/math/normal";
import { logRangeUpper } from "../../engine/math/studentized-range";
import { adjustP, type Adjustment } from "../../engine/procedures/adjust";
import { closedTesting, MOST_CLOSED_GROUPS } from "../../engine/procedures/closed-testing";
import type { Significance } from "../../engine/procedures/method";
import { probabilityOf } from "../../engine/procedures/significance";
import type { Comparison } from "../analysis";
import { readSettings } from "../arguments/formula";
import { isSignificant, USUAL_ALPHA } from "../p-value";
import type { TestData, Pairwise, Result } from "../rank-test";
import { ableFollowUp, pairsAmong, rangeTestFor, type Pair, type PairOptions } from "./pair-options";

// The follow-up of three or more groups: one pair's test for each pair, and an adjustment.

const MOST_PAIRS = 1000;
/** Each pair is ranked anew, so its values count again. */
const MOST_VALUES = 5e6;

export interface PairResult extends Comparison, Significance {
  /** A paired test had nothing to rank. */
  neverDiffer: boolean;
  /** In closed testing: whether every test that decided the adjusted p was exact. */
  isAdjustedExactly?: boolean;
}

export interface Pairs {
  test: PairOptions["test"];
  adjustment: Adjustment | "closed" | "range";
  comparisons: PairResult[];
  control?: number;
  /** Where no pair is significant: the smallest adjusted p that exact tests could give, and another follow-up that may. */
  smallestAdjustedP?: number;
  remedy?: "closed" | "dunn";
}

function choosePairs({ samples }: TestData, control: number | undefined): Pair[] {
  const pairs = pairsAmong(samples.length, control);
  const values = pairs.flat().reduce((total, group) => total + samples[group].values.length, 0);
  if (pairs.length <= MOST_PAIRS && values <= MOST_VALUES) return pairs;
  throw badInput(
    `There are ${whole(pairs.length)} pairs with ${whole(values)} values among them, and the limits are ${whole(MOST_PAIRS)} and ` +
      `${whole(MOST_VALUES)}. Compare each group with a control, or take fewer groups.`,
  );
}

/** Refuses options that do not go together. */
function adjustmentOf({ test, adjust, control }: PairOptions, areMatched: boolean, count: number): Pairs["adjustment"] {
  if (adjust === "closed" && test === "dunn")
    throw badInput('adjust is "closed", which needs the test "exact". With "dunn", use "holm".');
  if (test === "exact" || test === "dunn") {
    if (adjust !== "closed" || count <= MOST_CLOSED_GROUPS) return adjust ?? "holm";
    throw badInput(
      `adjust is "closed", which takes up to ${MOST_CLOSED_GROUPS} groups, but there are ${count}. Use "holm".`,
    );
  }
  const rangeTest = rangeTestFor(areMatched);
  if (test !== rangeTest)
    throw badInput(
      `test is "${test}", which is not offered for ${areMatched ? "repeated measures" : "independent groups"}. Use "${rangeTest}".`,
    );
  if (adjust) throw badInput(`adjust is "${adjust}", but "${test}" has an adjustment of its own. Leave adjust empty.`);
  if (control)
    throw badInput(
      `control is ${shownAs(control)}, but "${test}" compares all pairs. Leave control empty, or use "exact" or "dunn".`,
    );
  return "range";
}

const only = (data: TestData, places: number[]): TestData =>
  ({ ...data, samples: places.map((i) => data.samples[i]) }) as TestData;

/** Null where the two never differ, which leaves a paired test nothing to rank. */
const unlessAlike = (run: Promise<Result>): Promise<Result | null> =>
  run.catch((error: unknown) => (error instanceof NoAnswer ? null : Promise.reject(error)));

/** On the ranks of two groups alone, Dunn's z is Steel and Dwass's. */
function zFor(
  { dunn }: Pairwise<TestData>,
  data: TestData,
  test: PairOptions["test"],
): ((...pair: Pair) => number) | undefined {
  if (test === "steel-dwass") return (...pair) => dunn!(only(data, pair))(0, 1);
  return test === "exact" ? undefined : dunn!(data);
}

async function adjusted(
  { areMatched, overall }: Pairwise<TestData>,
  data: TestData,
  { comparisons, adjustment, control }: Pairs,
  context: EngineContext,
): Promise<Pick<PairResult, "adjustedP" | "isAdjustedExactly">[]> {
  const groupCount = data.samples.length;
  if (adjustment === "range") {
    const pOf = (z: number): number => probabilityOf(logRangeUpper(Math.SQRT2 * Math.abs(z), groupCount));
    return comparisons.map(({ statistic }) => ({ adjustedP: pOf(statistic.value) }));
  }
  if (adjustment !== "closed")
    return adjustP(
      comparisons.map(({ p }) => p),
      adjustment,
    ).map((adjustedP) => ({ adjustedP }));
  const found = await closedTesting(
    comparisons.map((comparison) => ({ pair: [comparison.first, comparison.second], found: comparison })),
    { groupCount, areMatched, control },
    (groups, roughError, done) =>
      overall(only(data, groups), { ...context, roughError, progress: () => context.progress?.(done) }),
  );
  return found.map(({ logP, isExact }) => ({ adjustedP: probabilityOf(logP), isAdjustedExactly: isExact }));
}

export async function comparePairs(
  pairwise: Pairwise<TestData>,
  data: TestData,
  chosen: PairOptions,
  alpha: number,
  context: EngineContext,
): Promise<Pairs> {
  const { test, areMatched } = pairwise;
  const adjustment = adjustmentOf(chosen, areMatched, data.samples.length);
  const control = chosen.control ? placeOfControl(data.samples, chosen.control) : undefined;
  const places = choosePairs(data, control);
  const zOf = zFor(pairwise, data, chosen.test);
  // Beside a z, the pair's own test gives only the estimates, so its cheapest p will do.
  const options = readSettings(test.options, { confidence: chosen.confidence, method: zOf ? "normal" : "auto" });
  const halves = adjustment === "closed" ? 2 : 1;
  const results: (Result | null)[] = [];
  const comparisons: PairResult[] = [];
  for (const [first, second] of places) {
    const step = stepOf(context, results.length, halves * places.length);
    const result = await unlessAlike(test.run(only(data, [first, second]), options, step));
    const z = zOf?.(first, second);
    const logP = z === undefined ? (result?.logP ?? 0) : Math.min(0, Math.LN2 + logNormalCdf(-Math.abs(z)));
    const rankBiserial = result?.effect ?? 0;
    results.push(result);
    comparisons.push({
      first,
      second,
      logP,
      p: probabilityOf(logP),
      adjustedP: probabilityOf(logP),
      statistic: z === undefined ? { symbol: test.symbol, value: result?.statistic ?? 0 } : { symbol: "z", value: z },
      rankBiserial,
      isContrary: z !== undefined && z * rankBiserial < 0,
      shift: result ? await test.shift?.(result, step) : undefined,
      method: zOf ? "normal-uncorrected" : (result?.method ?? "exact"),
      neverDiffer: !result,
    });
  }
  const pairs: Pairs = { test: chosen.test, adjustment, comparisons, control };
  const adjustments = await adjusted(pairwise, data, pairs, halves > 1 ? stepOf(context, 1, 2) : context);
  adjustments.forEach((figures, i) => Object.assign(comparisons[i], figures));
  const level = Math.min(alpha, USUAL_ALPHA);
  if (zOf || adjustment === "range" || comparisons.some(({ adjustedP }) => isSignificant(adjustedP, level)))
    return pairs;

  const smallest: number[] = [];
  for (const result of results)
    smallest.push(result ? ((await test.smallestP(result, level / places.length, context)) ?? 0) : 1);
  const able = ableFollowUp(
    data.samples.map(({ values }) => values.length),
    areMatched,
    control,
    alpha,
  );
  return {
    ...pairs,
    // Closed testing never gives less than a pair's own p.
    smallestAdjustedP: Math.min(...adjustP(smallest, adjustment === "closed" ? "none" : adjustment)),
    // Where the sizes would do, it is the ties that hinder, and Dunn's test suffers less from them.
    remedy: pairwise.dunn && able && (able === "closed" && adjustment !== "closed" ? "closed" : "dunn"),
  };
}

export const isOutOfReach = ({ smallestAdjustedP }: Pairs, alpha: number): boolean =>
  smallestAdjustedP !== undefined && !isSignificant(smallestAdjustedP, alpha);
