import type { EngineContext } from "../context";
import { uDistribution } from "../distributions/mann-whitney";
import { logChanceOfEnd, tailOf } from "../distributions/stratified/lattice";
import { covariancesOf, directionsOf, enumerate, logArrangements } from "../distributions/stratified/quadratic-form";
import { inStandardOrder, strataKey, withScores, type Stratum } from "../distributions/stratified/stratum";
import { planTail } from "../distributions/stratified/two-groups";
import { logNormalCdf } from "../math/normal";
import { logAdd, sum } from "../math/sums";
import { sampleTail, type Tail } from "../simulation";
import { strataSampler } from "../simulation/strata-sampler";
import { isStratifiedCurveClose } from "./curve-error";
import { byAlternative } from "./directed";
import { chiSquareSignificance } from "./many-groups";
import type { PermutationMethod, Significance } from "./method";
import { permutationSignificance, SLIGHT_COUNT, unlessBelow } from "./permutation";
import { byMethod, logPValue, statisticAt, type Alternative } from "./significance";
import type { Stratified } from "./stratified";

/** `auto` is exact for two groups in strata of one size up to the first total, and of four sizes up to the second. */
const PROMISED_TOTALS = [2000, 200, 200, 200];
/** For more groups, it is exact up to this many arrangements. */
const PROMISED_ARRANGEMENTS = 1e7;
const MOST_SEARCHED = 1e5;
/** Scores are fractions, so an arrangement within this of the data's statistic equals it. */
const SLACK = 1e-9;
const LONGEST_TAIL = 2e9;

const totalOf = (strata: Stratum[]): number => sum(strata.map(({ total }) => total));

/** The groups in an order that the sheet's rows have no part in, so that a simulated p has none either. */
function withGroupsInOrder(strata: Stratum[]): { ordered: Stratum[]; first: number } {
  const marks = strata[0].sizes.map((_, group) =>
    [1, 2].flatMap((power) =>
      (["sizes", "deviations"] as const).map((figure) =>
        sum(strata.map((stratum) => stratum[figure][group] ** power * stratum.total)),
      ),
    ),
  );
  const order = [...marks.keys()].sort((a, b) => marks[a].map((mark, i) => mark - marks[b][i]).find(Boolean) ?? 0);
  const reordered = (figures: number[]): number[] => order.map((group) => figures[group]);
  const ordered = strata.map((stratum) => ({
    ...stratum,
    sizes: reordered(stratum.sizes),
    deviations: reordered(stratum.deviations),
  }));
  return { ordered: inStandardOrder(ordered), first: order.indexOf(0) };
}

function simulateTwo(
  { informative, deviation }: Stratified,
  tail: Tail,
  context: EngineContext,
): Promise<Significance> {
  const { ordered, first } = withGroupsInOrder(informative);
  const turned = tail === "both" || first === 0 ? tail : tail === "upper" ? "lower" : "upper";
  const value = first === 0 ? deviation : -deviation;
  const edge = { upper: value - SLACK, lower: value + SLACK, both: Math.max(0, Math.abs(value) - SLACK) }[turned];
  return sampleTail(strataSampler(ordered, [Float64Array.of(1), Float64Array.of(0)]), edge, turned, context);
}

function tailOfTwo(
  statistic: Stratified,
  tail: Tail,
  method: PermutationMethod,
  context: EngineContext,
): Promise<Significance> {
  const { informative, deviation, variance } = statistic;
  const z = deviation / Math.sqrt(variance);
  const logP = tail === "both" ? Math.LN2 + logNormalCdf(-Math.abs(z)) : logNormalCdf(tail === "lower" ? z : -z);
  const sides =
    method === "asymptotic" || method === "simulation" ? [] : tail === "both" ? (["lower", "upper"] as const) : [tail];
  const plans = sides.map((side) => {
    const event = tailOf(informative, side, tail === "both" && (side === "upper") === deviation < 0 ? -1 : 1);
    return { ...planTail(event), key: `${side} ${event?.excess}` };
  });
  const exactWork = plans.reduce((total, { work }) => total + work, 0);
  const isPromised = totalOf(informative) <= PROMISED_TOTALS[new Set(informative.map(({ total }) => total)).size - 1];
  const limit = isPromised ? Infinity : LONGEST_TAIL * (method === "exact" ? 10 : 1);
  async function logExactP(): Promise<number> {
    let total = -Infinity;
    for (const { key, run } of plans)
      total = logAdd(
        total,
        await context.remember(`${strataKey(informative)} ${limit} ${key}`, () => run(limit, context.announce)),
      );
    return total;
  }
  return permutationSignificance(
    {
      exactWork,
      isExactPromised: isPromised || exactWork <= SLIGHT_COUNT,
      logExactP,
      simulate: () => simulateTwo(statistic, tail, context),
      curve: { logP: Math.min(0, logP), method: "normal-uncorrected" },
      isCurveClose: isStratifiedCurveClose(informative),
    },
    method,
    context,
  );
}

async function byMannWhitney(
  { sizes: [n, m], tieSizes, deviations }: Stratum,
  alternative: Alternative,
  method: "auto" | "exact",
  context: EngineContext,
): Promise<Significance> {
  const statistic = statisticAt(uDistribution(n, m, tieSizes), (n * m + deviations[0]) / 2);
  const found = await byMethod(statistic.distribution, method, context, (nullDistribution) =>
    logPValue(nullDistribution, statistic, alternative),
  );
  return { logP: found.value, method: found.method };
}

const directionsIn = (strata: Stratum[]): Float64Array[] =>
  directionsOf(covariancesOf(strata.map(withScores), strata[0].sizes.length));

function ofMany(
  { informative, q, df }: Stratified,
  method: PermutationMethod,
  context: EngineContext,
): Promise<Significance> {
  const arrangements = Math.round(Math.exp(logArrangements(informative)));
  const exactWork = arrangements * (15 + 2 * df);
  const { ordered } = withGroupsInOrder(informative);
  const least = Number(q.toPrecision(12)) - SLACK;
  function count(): number {
    context.announce(exactWork);
    return Math.log(enumerate(ordered, directionsIn(ordered), least).share);
  }
  return permutationSignificance(
    {
      exactWork,
      isExactPromised: arrangements <= PROMISED_ARRANGEMENTS,
      logExactP: () => context.remember(`${strataKey(ordered)} upper ${least}`, count),
      simulate: () => sampleTail(strataSampler(ordered, directionsIn(ordered)), least, "upper", context),
      curve: chiSquareSignificance(q, df),
      isCurveClose: isStratifiedCurveClose(informative),
    },
    method,
    context,
  );
}

/** With more than two groups there is no direction, and `alternative` plays no part. */
export async function stratifiedSignificance(
  statistic: Stratified,
  alternative: Alternative,
  method: PermutationMethod,
  context: EngineContext,
): Promise<Significance> {
  const { strata, informative, deviation } = statistic;
  if (informative.length === 0) return { logP: 0, method: "exact" };
  if (strata[0].sizes.length > 2) return ofMany(statistic, method, context);
  if (informative.length === 1 && (method === "auto" || method === "exact"))
    return byMannWhitney(informative[0], alternative, method, context);
  return byAlternative(deviation, alternative, (tail) => tailOfTwo(statistic, tail, method, context));
}

/**
 * The smallest p that these sizes and ties allow; null where it is below alpha, or three or more groups have too many
 * arrangements.
 */
export function smallestStratifiedP(
  { informative }: Stratified,
  alternative: Alternative,
  alpha: number,
): number | null {
  if (informative.length === 0) return 1;
  if (informative[0].sizes.length > 2) {
    if (logArrangements(informative) > Math.log(MOST_SEARCHED)) return null;
    const search = (least: number) => enumerate(informative, directionsIn(informative), least);
    return unlessBelow(alpha, Math.log(search(search(0).greatest - SLACK).share));
  }
  const [less, greater] = [logChanceOfEnd(informative, "lower"), logChanceOfEnd(informative, "upper")];
  const either = Math.min(less, greater);
  // By distance, the far end may count too, so this is only a bound.
  return unlessBelow(
    alpha,
    { less, greater, "two-sided": Math.LN2 + either, "two-sided-distance": either }[alternative],
  );
}
