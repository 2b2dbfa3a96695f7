import type { Groups } from "../../data/samples";
import type { KolmogorovSmirnov } from "../../engine/procedures/kolmogorov-smirnov";
import type { ValuesOf } from "../arguments/formula";
import { alternativeWhere, ONE_TWO_SIDED_RULE, permutationMethod } from "../arguments/shared";
import type { Result } from "../rank-test";

export const options = {
  alternative: alternativeWhere("x tends to be less or greater", ONE_TWO_SIDED_RULE),
  method: permutationMethod,
};

export type KolmogorovSmirnovTest = Result<Groups, ValuesOf<typeof options>> & { kolmogorovSmirnov: KolmogorovSmirnov };
