import type { Groups } from "../../data/samples";
import type { Jonckheere } from "../../engine/procedures/jonckheere";
import type { ValuesOf } from "../arguments/formula";
import { alternativeWhere, permutationMethod } from "../arguments/shared";
import type { Result } from "../rank-test";

export const options = { alternative: alternativeWhere("values tend to fall or rise"), method: permutationMethod };

export type JonckheereTest = Result<Groups, ValuesOf<typeof options>> & { jonckheere: Jonckheere };
