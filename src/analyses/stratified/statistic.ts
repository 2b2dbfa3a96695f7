import type { StratifiedGroups } from "../../data/factors";
import type { Stratified } from "../../engine/procedures/stratified";
import type { ValuesOf } from "../arguments/formula";
import { withField } from "../arguments/kinds";
import { alternative, confidence, permutationMethod, TWO_SIDED_RULES } from "../arguments/shared";
import type { Result } from "../rank-test";

export const options = {
  alternative: withField(alternative, ({ names }) => (names.length === 2 ? TWO_SIDED_RULES : undefined)),
  method: permutationMethod,
  confidence,
};

export type StratifiedTest = Result<StratifiedGroups, ValuesOf<typeof options>> & { stratified: Stratified };
