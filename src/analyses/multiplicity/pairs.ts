import type { Grid } from "../../data/cell";
import { keyOf, type Content } from "../../data/cells/content";
import { placeOfControl } from "../../data/cells/control";
import { badInput } from "../../data/errors";
import { isSignificant, USUAL_ALPHA } from "../../data/p-value";
import { whole } from "../../data/wording";
import { stepOf, type EngineContext } from "../../engine/context";
import { NoAnswer } from "../../engine/errors";
import { logNormalCdf } from "../../engine/math/normal";
import { adjustP } from "../../engine/procedures/adjust";
import { probabilityOf } from "../../engine/procedures/significance";
import type { Comparison, FigureKind } from "../analysis";
import { readSettings, type ValuesOf } from "../arguments/formula";
import { choice, listField, optional, setting, withField } from "../arguments/kinds";
import { confidence } from "../arguments/shared";
import type { Data, Pairwise, Result } from "../rank-test";
import { methodName } from "../report/method-names";
import { adjust } from "./adjustment";

// The follow-up of three or more groups: a map of one pair's test over the pairs.

const MOST_PAIRS = 1000;
/** Each pair is ranked anew, so its values count again. */
const MOST_VALUES = 5e6;

const control = setting<Content>(
  "The group to compare each other one with, by its name or its position. The default is all pairs.",
  "a group's name or position",
  (content) => (keyOf(content) === undefined ? undefined : content),
);

export const pairOptions = {
  test: withField(
    optional(
      choice('"exact" (default) tests each pair by itself; "dunn" is Dunn\'s z on the ranks of all groups.', [
        "exact",
        "dunn",
      ]),
      "exact",
    ),
    listField("Test of each pair", { exact: "Exact, on the pair alone", dunn: "Dunn's test" }),
  ),
  adjust,
  control: withField(optional(control, null), ({ names }) => ({
    label: "Then compare",
    choices: [{ value: "", label: "All pairs" }, ...names.map((name) => ({ value: name, label: `Each with ${name}` }))],
  })),
  confidence,
};

export type PairOptions = ValuesOf<typeof pairOptions>;

export interface Pairs {
  comparisons: (Comparison & { method: string })[];
  control?: number;
  /** Where no pair is significant: the smallest adjusted p that exact tests could give. */
  smallestAdjustedP?: number;
}

function choosePairs({ samples }: Data, place: number | undefined): [number, number][] {
  const places = [...samples.keys()];
  const pairs = places.flatMap((first): [number, number][] =>
    place === undefined
      ? places.slice(first + 1).map((second) => [first, second])
      : first === place
        ? []
        : [[first, place]],
  );
  const values = pairs.flat().reduce((total, own) => total + samples[own].values.length, 0);
  if (pairs.length <= MOST_PAIRS && values <= MOST_VALUES) return pairs;
  throw badInput(
    `There are ${whole(pairs.length)} pairs with ${whole(values)} values among them, and the limits are ${whole(MOST_PAIRS)} and ` +
      `${whole(MOST_VALUES)}. Compare each group with a control, or take fewer groups.`,
  );
}

/** Null where the two never differ, which leaves a paired test nothing to rank. */
const unlessAlike = (run: Promise<Result>): Promise<Result | null> =>
  run.catch((error: unknown) => (error instanceof NoAnswer ? null : Promise.reject(error)));

export async function comparePairs(
  { test, dunn }: Pairwise<Data>,
  data: Data,
  chosen: PairOptions,
  alpha: number,
  context: EngineContext,
): Promise<Pairs> {
  const place = chosen.control ? placeOfControl(data.samples, chosen.control) : undefined;
  const pairs = choosePairs(data, place);
  const zOf = chosen.test === "dunn" ? dunn(data) : undefined;
  // Beside Dunn's z, the pair's own test gives only the estimates, so its cheapest p will do.
  const options = readSettings(test.options, { confidence: chosen.confidence, method: zOf ? "normal" : "auto" });
  const results: (Result | null)[] = [];
  const comparisons: Pairs["comparisons"] = [];
  for (const [first, second] of pairs) {
    const step = stepOf(context, results.length, pairs.length);
    const pair = { ...data, samples: [data.samples[first], data.samples[second]] } as Data;
    const result = await unlessAlike(test.run(pair, options, step));
    const z = zOf?.(first, second);
    const p = probabilityOf(z === undefined ? (result?.logP ?? 0) : Math.min(0, Math.LN2 + logNormalCdf(-Math.abs(z))));
    results.push(result);
    comparisons.push({
      first,
      second,
      p,
      adjustedP: p,
      statistic: z === undefined ? { symbol: test.symbol, value: result?.statistic ?? 0 } : { symbol: "z", value: z },
      rankBiserial: result?.effect ?? 0,
      shift: result ? await test.shift!(result, step) : undefined,
      method: zOf
        ? "Dunn's z, normal approximation"
        : result
          ? methodName(result.method)
          : "exact; the two never differ",
    });
  }
  adjustP(
    comparisons.map(({ p }) => p),
    chosen.adjust,
  ).forEach((p, i) => (comparisons[i].adjustedP = p));
  const level = Math.min(alpha, USUAL_ALPHA);
  if (zOf || comparisons.some(({ adjustedP }) => isSignificant(adjustedP, level)))
    return { comparisons, control: place };

  const smallest: number[] = [];
  for (const result of results)
    smallest.push(result ? ((await test.smallestP(result, level / pairs.length, context)) ?? 0) : 1);
  return { comparisons, control: place, smallestAdjustedP: Math.min(...adjustP(smallest, chosen.adjust)) };
}

export const isOutOfReach = ({ smallestAdjustedP }: Pairs, alpha: number): boolean =>
  smallestAdjustedP !== undefined && !isSignificant(smallestAdjustedP, alpha);

const COLUMNS: [heading: string, kind?: FigureKind][] = [
  ["First"],
  ["Second"],
  ["p-value"],
  ["Adjusted p"],
  ["Statistic"],
  ["Rank-biserial"],
  ["Shift", "difference"],
  ["Shift lower", "difference"],
  ["Shift upper", "difference"],
  ["Method"],
];
export const PAIRS_KINDS = COLUMNS.map(([, kind]) => kind);

export function pairsGrid(pairs: Pairs, names: string[]): Grid {
  const advice = isOutOfReach(pairs, USUAL_ALPHA)
    ? `; with so few values no pair could reach ${USUAL_ALPHA} after adjustment, but Dunn's test ("dunn") may`
    : "";
  const rows = pairs.comparisons.map(({ first, second, p, adjustedP, statistic, rankBiserial, shift, method }) => [
    names[first],
    names[second],
    p,
    adjustedP,
    statistic.value,
    rankBiserial,
    shift?.estimate ?? 0,
    shift?.interval?.lower ?? "",
    shift?.interval?.upper ?? "",
    method + advice,
  ]);
  return [COLUMNS.map(([heading]) => heading), ...rows];
}
