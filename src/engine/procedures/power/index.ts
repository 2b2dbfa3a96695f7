import type { EngineContext } from "../../context";
import { exactNull } from "../../distributions/null-distribution";
import { runsDistribution } from "../../distributions/runs";
import { untiedUDistribution } from "../../distributions/untied-u";
import { NoAnswer } from "../../errors";
import { isTwoSided, probabilityOf, reverse, type Alternative } from "../significance";
import { edgeworthLowerTail, shapeOfU } from "./edgeworth";
import { hazardsLowerTail, hazardsRunsTail, lowerTailWork, runsTailWork } from "./hazards";
import { exchange, type Scenario } from "./model";
import { simulatePower, simulationWork } from "./simulation";

/** This admits every tail at 100 a side, and the usual ones to 140. */
const EXACT_WORK = 1.8e8;
/** This admits the runs test to 1,000 a side. */
const RUNS_WORK = 3.2e9;
/** Edgeworth's series is within 0.002 of the exact power where both of these hold. */
const SMOOTH_SIZE = 20;
const SMOOTH_SKEWNESS = 0.3;
/** By Chebyshev's inequality, less than 0.005 of any distribution lies this many deviations to one side. */
const FAR = 15;

/** The chance of U ≤ critical, U ≥ nm − critical or both, by the best method that is quick. */
function rejectionChance(
  scenario: Scenario,
  critical: number,
  alternative: Alternative,
  context: EngineContext,
): number {
  const { model, n, m } = scenario;
  if (n > m) return rejectionChance(exchange(scenario), critical, reverse(alternative), context);
  const sides = [
    ...(alternative === "greater" ? [] : [scenario]),
    ...(alternative === "less" ? [] : [exchange(scenario)]),
  ];
  const total = (tails: number[]): number => Math.min(1, tails[0] + (tails[1] ?? 0));
  if (model === "hazards" && lowerTailWork(scenario, critical) <= EXACT_WORK) {
    context.announce(sides.length * lowerTailWork(scenario, critical));
    return total(sides.map((side) => hazardsLowerTail(side, critical)));
  }
  context.announce(1e6);
  const shapes = sides.map(shapeOfU);
  const isSmooth = n >= SMOOTH_SIZE && Math.abs(shapes[0].skewness) <= SMOOTH_SKEWNESS;
  if (isSmooth || shapes.every(({ mean, deviation }) => Math.abs(critical - mean) > FAR * deviation)) {
    return total(shapes.map((shape) => edgeworthLowerTail(shape, critical)));
  }
  context.announce(simulationWork(scenario));
  return simulatePower(
    scenario,
    alternative === "greater" ? -Infinity : critical,
    alternative === "less" ? Infinity : n * m - critical,
  );
}

/** The power of the exact U test, without ties. */
export async function uPower(
  scenario: Scenario,
  alpha: number,
  alternative: Alternative,
  context: EngineContext,
): Promise<number> {
  const { model, prob, n, m } = scenario;
  const tails = isTwoSided(alternative) ? 2 : 1;
  const nullDistribution = exactNull(untiedUDistribution(n, m), context);
  const critical = await nullDistribution.criticalValue("lower", alpha / tails);
  if (critical === null) return 0;
  if (prob === 0.5) return probabilityOf(Math.log(tails) + (await nullDistribution.logTail("lower", critical)));
  const key = `U power ${n} ${m} ${model} ${prob} ${critical} ${tails === 2 ? "both" : alternative}`;
  return probabilityOf(
    Math.log(await context.remember(key, () => rejectionChance(scenario, critical, alternative, context))),
  );
}

/** The exact power of the two-sample runs test, which rejects on few runs, under proportional hazards. */
export async function runsPower(
  prob: number,
  n: number,
  m: number,
  alpha: number,
  context: EngineContext,
): Promise<number> {
  const scenario: Scenario = { model: "hazards", prob, n, m };
  const critical = await exactNull(runsDistribution(n, m), context).criticalValue("lower", alpha);
  if (critical === null) return 0;
  const work = runsTailWork(scenario, critical);
  if (work > RUNS_WORK) {
    throw new NoAnswer(
      `The exact power of the runs test is limited to about 1,000 a side, and n = ${n} with m = ${m} is past that.`,
    );
  }
  const power = await context.remember(`runs power ${n} ${m} ${prob} ${critical}`, () => {
    context.announce(work);
    return hazardsRunsTail(scenario, critical);
  });
  return probabilityOf(Math.log(power));
}
