import type { Groups } from "../../data/samples";
import type { KruskalWallis } from "../../engine/procedures/kruskal-wallis";
import type { ValuesOf } from "../arguments/formula";
import { permutationMethod } from "../arguments/shared";
import type { Result } from "../rank-test";

export const options = { method: permutationMethod };

export type KruskalWallisTest = Result<Groups, ValuesOf<typeof options>> & { kruskalWallis: KruskalWallis };
