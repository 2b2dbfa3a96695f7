import { isSignificant } from "../p-value";
import type { ChartData, OutcomeEffect, OutcomeEffects, VolcanoData } from "./chart-data";

export const MOST_IN_FOREST = 50;
/** A volcano plot keeps one dot of each kind in each cell of a grid this fine. */
const CELLS_A_SIDE = 120;

/** A ratio to a median of 0 has no place on the axis, so few may be such. */
const MOST_AT_LIMIT = 0.2;

/** A rank effect nearly fixes its own p, so a volcano plot shows more by the fold change, where the data have one. */
function byFoldChange(outcomes: OutcomeEffects): OutcomeEffects & Pick<VolcanoData, "fold"> {
  const { rows } = outcomes;
  if (!rows.every(({ medians }) => medians?.length === 2 && medians.every((median) => median >= 0))) return outcomes;
  const folds = rows.map(({ medians: [x, y] = [] }) => (x === y ? 0 : Math.log2(x / y)));
  const finite = folds.filter(Number.isFinite);
  const widest = finite.reduce((most, fold) => Math.max(most, Math.abs(fold)), 0);
  const atLimit = rows.length - finite.length;
  if (widest === 0 || atLimit > MOST_AT_LIMIT * rows.length) return outcomes;
  const limit = widest * (atLimit > 0 ? 1.1 : 1);
  return {
    ...outcomes,
    effect: { name: "log₂ ratio of medians", isSigned: true },
    rows: rows.map((row, i) => ({ ...row, effect: Math.max(-limit, Math.min(limit, folds[i])) })),
    fold: { limit, atLimit },
  };
}

export function secondAgainstFirst(outcomes: OutcomeEffects): OutcomeEffects {
  const negated = (value?: number): number | undefined => value && -value;
  const rows = outcomes.rows.map((row) => ({
    ...row,
    effect: 0 - row.effect,
    lower: negated(row.upper),
    upper: negated(row.lower),
    medians: row.medians && [...row.medians].reverse(),
  }));
  return { ...outcomes, names: [...outcomes.names].reverse(), rows };
}

/** A forest plot of the effects or, where its rows would not fit on a page, a volcano plot. */
export function outcomesFigure(given: OutcomeEffects): ChartData {
  if (given.rows.length <= MOST_IN_FOREST) return { ...given, kind: "forest" };

  const outcomes = byFoldChange(given);
  const { rows, alpha } = outcomes;
  const isFound = ({ adjustedP }: OutcomeEffect): boolean => isSignificant(adjustedP, alpha);
  const byP = [...rows].sort((a, b) => a.logP - b.logP);
  const widest = rows.reduce((most, { effect }) => Math.max(most, Math.abs(effect)), 0);
  const dots = new Map<string, VolcanoData["rows"][number]>();
  for (const row of byP) {
    const cell = [row.effect / (2 * widest), row.logP / byP[0].logP].map((share) => Math.round(share * CELLS_A_SIDE));
    const key = `${cell} ${isFound(row)}`;
    if (!dots.has(key)) dots.set(key, { ...row, count: 0 });
    dots.get(key)!.count++;
  }
  return {
    ...outcomes,
    kind: "volcano",
    rows: [...dots.values()],
    count: rows.length,
    significantCount: rows.filter(isFound).length,
  };
}
