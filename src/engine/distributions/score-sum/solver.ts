import { logAdd, logComplement } from "../../math/sums";
import { logBinomialLower } from "../binomial";
import { logHypergeometricLower } from "../hypergeometric";
import { countLowerTails, isCountable } from "./counting/count";
import type { PlanningBudget } from "./planning-budget";
import { planFewLevels } from "./counting/few-levels";
import { Inverter } from "./inversion/inverter";
import { knownTail, type Plan, type Planner } from "./plan";
import { describe, extremeSum, largestGroup, negate, reduce, type Problem, type ScoreSum } from "./problem";
import { splitByCount, splitByGroup, trim, type Case } from "./split";
import { TILT_WORK } from "./tilt";

/** A plan this cheap is taken without looking for a better one. */
const SLIGHT_WORK = 8e5;
/** The same for up to five levels, whose integrand has so many peaks that no inversion is cheaper. */
const FEW_LEVELS_WORK = 3e6;
/** Only a plan dearer than this is worth the search for a split, unless each case would be a closed form. */
const SPLITTING_WORK = 2e7;
const CASE_WORK = 3000;
/** The least work of an inversion over two angles, for each group. */
const PEAK_WORK = 3000;
/** One minus the other tail is used only where it leaves at least this. */
const LEAST_COMPLEMENT = Math.log(0.01);

/** With no more groups than this, the sum is binomial or hypergeometric. */
const closedFormGroups = ({ draws }: Problem): number => (draws === null ? 1 : 2);

export function plannerFor(original: ScoreSum, budget: PlanningBudget): Planner {
  const { scoreSum, offset, unit } = reduce(original);
  const solver = new Solver(describe(scoreSum), budget);
  return { plan: (limit, ceiling) => solver.plan(Math.floor((limit - offset) / unit), ceiling) };
}

/**
 * Chooses the least work among counting, inversion, and splitting into simpler cases, from the problem and the limit
 * alone. It keeps what it computes, so that the nearby tails of a search for a critical value cost little.
 */
class Solver implements Planner {
  private readonly parts = new Map<string, Planner>();
  private inverter: Inverter | undefined;
  /** The work of the splits that have been run. Unlike an inversion's, little of it serves the next tail. */
  private splitWork = 0;
  private counted: { reach: number; cells: number; logTail(excess: number): number } | undefined;

  constructor(
    private readonly problem: Problem,
    private readonly budget: PlanningBudget,
  ) {}

  plan(limit: number, ceiling: number): Plan | undefined {
    const { problem } = this;
    if (limit < problem.min) return knownTail(-Infinity);
    if (limit >= problem.max) return knownTail(0);
    if (problem.scores.length <= closedFormGroups(problem)) return this.planClosedForm(limit);
    if (limit > problem.mean) return this.planComplement(limit, ceiling);
    const core = trim(problem, limit);
    if (core.rest.scores.length <= 0.75 * problem.scores.length) return this.planCases([core], limit, ceiling);
    return this.planDirect(limit, ceiling, true);
  }

  /** In reduced form the sum counts the items taken from the highest group. */
  private planClosedForm(limit: number): Plan {
    const { scores, sizes, draws, deviation } = this.problem;
    return {
      work: 500 + 40 * deviation,
      run: () =>
        draws === null
          ? logBinomialLower(limit, sizes[0], 0.5, 0.5)
          : logHypergeometricLower(limit - draws * scores[0], sizes[1], sizes[0], draws),
    };
  }

  private planComplement(limit: number, ceiling: number): Plan | undefined {
    const { scoreSum, offset } = negate(this.problem);
    const mirror = this.problem.draws === null ? this : this.part("mirror", scoreSum);
    const other = mirror.plan(-limit - 1 - offset, ceiling);
    if (!other) return undefined;
    return {
      work: other.work,
      run: () => {
        const logOther = other.run();
        if (logOther !== undefined && logComplement(logOther) > LEAST_COMPLEMENT) return logComplement(logOther);
        return this.runWithoutInversion(limit, ceiling);
      },
    };
  }

  private planDirect(limit: number, ceiling: number, mayInvert: boolean): Plan | undefined {
    const { problem, budget } = this;
    let best: Plan | undefined;
    const bar = (): number => best?.work ?? ceiling;
    const offer = (plan: Plan | undefined): void => {
      if (plan && plan.work < bar()) best = plan;
    };

    const isFewLevels = problem.draws !== null && problem.scores.length <= 5;
    const isSlight = (): boolean => best !== undefined && best.work < (isFewLevels ? FEW_LEVELS_WORK : SLIGHT_WORK);
    offer(planFewLevels(problem, limit));
    if (!isSlight()) offer(this.planCount(limit));
    if (isSlight()) return best;

    // With very many groups even the peak at θ = 0 is too much, which is known before any of the costly planning.
    if (problem.draws !== null && PEAK_WORK * problem.scores.length > ceiling) return best;

    if (!this.inverter?.serves(limit)) {
      budget.spend(TILT_WORK * (problem.scores.length + 200));
      this.inverter = new Inverter(problem, limit);
    }
    const { tilt } = this.inverter;
    const inversion = mayInvert ? this.inverter.plan(limit) : undefined;
    if (inversion)
      offer({ work: inversion.work, run: () => inversion.run() ?? this.runWithoutInversion(limit, ceiling) });

    const splittingWork = problem.scores.length <= closedFormGroups(problem) + 1 ? FEW_LEVELS_WORK : SPLITTING_WORK;
    // Many cases take more time and memory than their estimates say, so they must win clearly.
    const splitBar = (): number => (best ? best.work / 2 - this.splitWork : ceiling);
    const isWorthSplitting = (): boolean =>
      !budget.isExhausted && (!best || (best.work > splittingWork && splitBar() > 0));
    const group = largestGroup(problem);
    if (isWorthSplitting() && (!mayInvert || problem.sizes[group] >= problem.items / 10)) {
      offer(this.planCases(splitByGroup(problem, tilt, group), limit, splitBar()));
    }
    if (isWorthSplitting() && problem.draws === null && problem.scores[0] > problem.items) {
      offer(this.planCases(splitByCount(problem, tilt), limit, splitBar()));
    }
    return best;
  }

  /** Counting and splitting add positive terms only, so they stand in where a difference would lose digits. */
  private runWithoutInversion(limit: number, ceiling: number): number | undefined {
    this.budget.renew();
    return this.planDirect(limit, ceiling, false)?.run();
  }

  private planCount(limit: number): Plan | undefined {
    const { problem } = this;
    const excess = limit - problem.min;
    if (this.counted && excess <= this.counted.reach) return knownTail(this.counted.logTail(excess));
    if (!isCountable(problem)) return undefined;
    // A little further than needed, for the next tail of a search.
    const reach = Math.min(problem.max - problem.min, Math.ceil(excess + Math.min(excess, problem.deviation) / 8));
    this.budget.spend(10 * problem.items);
    const { work, cells, run } = countLowerTails(problem, reach);
    return {
      work,
      run: () => {
        const logTail = run();
        if (this.budget.mayKeep(cells - (this.counted?.cells ?? 0))) this.counted = { reach, cells, logTail };
        return logTail(excess);
      },
    };
  }

  private planCases(cases: Case[], limit: number, ceiling: number): Plan | undefined {
    const steps: { logWeight: number; plan: Plan }[] = [];
    let work = 0;
    for (const { name, logWeight, offset, rest } of cases) {
      const restLimit = limit - offset;
      if (restLimit < (rest.draws === null ? 0 : extremeSum(rest, rest.draws, "lowest"))) continue;
      const isCertain = rest.draws !== null && restLimit >= extremeSum(rest, rest.draws, "highest");
      const planningWork = isCertain ? 300 : CASE_WORK + 50 * rest.scores.length;
      this.budget.spend(planningWork);
      const plan = isCertain ? knownTail(0) : this.part(name, rest).plan(restLimit, ceiling - work);
      work += planningWork + (plan?.work ?? Infinity);
      if (!plan || work >= ceiling || (cases.length > 1 && this.budget.isExhausted)) return undefined;
      steps.push({ logWeight, plan });
    }
    return {
      work,
      run: () => {
        if (cases.length > 1) this.splitWork += work;
        let logTotal = -Infinity;
        for (const { logWeight, plan } of steps) {
          const logTail = plan.run();
          if (logTail === undefined) return undefined;
          logTotal = logAdd(logTotal, logWeight + logTail);
        }
        return logTotal;
      },
    };
  }

  private part(name: string, scoreSum: ScoreSum): Planner {
    const planner = this.parts.get(name) ?? plannerFor(scoreSum, this.budget);
    this.parts.set(name, planner);
    return planner;
  }
}
