import { ADJUSTMENTS, type Adjustment } from "../../engine/procedures/adjust";
import { choice, listField, optional, withField } from "../arguments/kinds";

export const ADJUST_LABEL = "Adjust p for the number of tests";

export const ADJUSTMENT_ALIASES = { fdr: "bh", "benjamini-hochberg": "bh", "benjamini-yekutieli": "by" } as const;

export const ADJUSTMENT_LABELS: Record<Adjustment, string> = {
  holm: "Holm",
  bonferroni: "Bonferroni",
  bh: "False discovery rate (Benjamini–Hochberg)",
  by: "False discovery rate (Benjamini–Yekutieli)",
  none: "Do not adjust",
};
const { bh, ...OTHER_LABELS } = ADJUSTMENT_LABELS;

/** More outcomes than this are a screen, for which the pane offers the false discovery rate first. */
const MOST_FOR_HOLM = 50;

export const adjust = withField(
  optional(
    choice(
      'How p is adjusted for the number of tests: "holm" (default), "bonferroni", "bh" or "fdr" (false discovery rate), "by" or "none".',
      ADJUSTMENTS,
      ADJUSTMENT_ALIASES,
    ),
    "holm",
  ),
  ({ outcomeCount }) =>
    listField(ADJUST_LABEL, outcomeCount > MOST_FOR_HOLM ? { bh, ...OTHER_LABELS } : ADJUSTMENT_LABELS),
);

/** Fit to follow "adjusted by". */
export const ADJUSTMENT_NAMES: Record<Adjustment | "closed" | "range", string | undefined> = {
  closed: "closed testing",
  range: "the studentized range",
  holm: "Holm's method",
  bonferroni: "Bonferroni's method",
  bh: "the Benjamini–Hochberg method",
  by: "the Benjamini–Yekutieli method",
  none: undefined,
};
