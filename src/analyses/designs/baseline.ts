import type { Dataset } from "../../data/dataset";
import type { Design } from "./design";

/** The place of the group that a paper gives the others against: the control, or the first dose or visit. */
export const baselineOf = ({ compare, control, isOrdered, isMatched }: Dataset): number | undefined =>
  compare === "levels" ? (control ?? (isOrdered || isMatched ? 0 : undefined)) : undefined;

const TIME = /\b(min|h|hours?|days?|weeks?|months?|years?|visit|baseline|follow-?up)\b/i;

/** "at Week 8", but "for Drug". One word serves all the names, and "for" suits any. */
export const prepositionOf = (names: string[], { matched, hasOwnMeasures }: Design): "at" | "for" =>
  matched && !hasOwnMeasures && names.every((name) => TIME.test(name)) ? "at" : "for";
