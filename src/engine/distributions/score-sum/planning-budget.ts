import type { Announce } from "../../context";
import { MOST_CELLS } from "./counting/count";

/** The search for splits stops after this much work, so that a refusal comes at once. */
const PLANNING_ALLOWANCE = 2e8;

/** Meters the planning of one tail, and the counts that are kept for the next, across all of its cases. */
export class PlanningBudget {
  private spent = 0;
  private keptCells = 0;

  constructor(private readonly announce: Announce) {}

  get isExhausted(): boolean {
    return this.spent > PLANNING_ALLOWANCE;
  }

  spend(work: number): void {
    this.spent += work;
    this.announce(work);
  }

  renew(): void {
    this.spent = 0;
  }

  /** Sets aside room for this many more cells, where there is any. */
  mayKeep(cells: number): boolean {
    if (this.keptCells + cells > MOST_CELLS) return false;
    this.keptCells += cells;
    return true;
  }
}
