import type { Matched } from "../../data/samples";
import type { Friedman } from "../../engine/procedures/friedman";
import type { ValuesOf } from "../arguments/formula";
import { permutationMethod } from "../arguments/shared";
import type { Result } from "../rank-test";

export const options = { method: permutationMethod };

export type FriedmanTest = Result<Matched, ValuesOf<typeof options>> & { friedman: Friedman };
