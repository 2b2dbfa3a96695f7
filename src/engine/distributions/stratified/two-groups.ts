import type { Announce } from "../../context";
import { OutOfReach } from "../../errors";
import { planConvolution } from "./convolution";
import { inversionPlanningWork, planInversion } from "./inversion";
import type { LowerTail } from "./lattice";

/** An exact tail by the cheaper of counting and inversion. `work` is what is known of its cost beforehand. */
export function planTail(tail: LowerTail | undefined): {
  work: number;
  run(limit: number, announce: Announce): number;
} {
  if (tail && tail.excess < 0) return { work: 0, run: () => -Infinity };
  const counting = tail && planConvolution(tail);
  const [countingWork, planningWork] = [counting?.work ?? Infinity, tail ? inversionPlanningWork(tail) : Infinity];
  function run(limit: number, announce: Announce): number {
    const isInverted = 2 * planningWork < countingWork;
    if (isInverted) announce(planningWork);
    const plans = [counting, isInverted ? planInversion(tail!) : undefined].flatMap((plan) => plan ?? []);
    for (const plan of plans.filter(({ work }) => work <= limit).sort((a, b) => a.work - b.work)) {
      announce(plan.work);
      const logP = plan.run();
      if (logP !== undefined) return logP;
    }
    throw new OutOfReach(`These strata have too many arrangements to count. Use method "auto" or "simulation".`);
  }
  return { work: Math.min(countingWork, 2 * planningWork), run };
}
