import type { Groups } from "../../data/samples";
import type { BrunnerMunzel } from "../../engine/procedures/brunner-munzel";
import type { ValuesOf } from "../arguments/formula";
import { alternative, confidence, permutationMethod } from "../arguments/shared";
import type { Result } from "../rank-test";

export const options = { alternative, method: permutationMethod, confidence };

export type BrunnerMunzelTest = Result<Groups, ValuesOf<typeof options>> & { brunnerMunzel: BrunnerMunzel };
