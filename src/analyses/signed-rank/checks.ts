import { checkSymmetry } from "../../engine/procedures/assumptions/symmetry";
import { sorted, tiesOf } from "../../engine/procedures/ranking";
import type { Check } from "../analysis";
import { checkMaker } from "../checks/check";
import { sharedRanksText, zeroDifferences } from "../checks/ties";
import type { SignedRank } from "./statistic";

const SIGN_TEST = "the sign test, which needs no symmetry.";

function symmetry(differences: Float64Array, what: string): Check {
  const check = checkMaker("Symmetry");
  const { skewness, departure } = checkSymmetry(sorted(differences));
  const finding = `The ${what} trail off further on the ${skewness > 0 ? "high" : "low"} side.`;
  switch (departure) {
    case "none":
      return check("Fine", `The ${what} lie about evenly around their middle, as this test assumes.`);
    case "unknown":
      return check(
        "Yours to judge",
        `There are too few ${what} to tell. If you expect them to be lopsided, use ${SIGN_TEST}`,
        "SIGN",
      );
    case "possible":
      return check(
        "Yours to judge",
        `${finding} Chance could do that here. If you expect it to be real, use ${SIGN_TEST}`,
        "SIGN",
      );
    case "clear":
      return check(
        "Caution",
        `${finding} That alone can give a small p. To ask about the median, use ${SIGN_TEST}`,
        "SIGN",
      );
  }
}

export function checks({ data, options, signs, ranks, differences }: SignedRank): Check[] {
  const what = data.samples.length === 2 ? "difference" : "value";
  const treatment = options.zeros === "drop" ? "dropped" : "ranked, then left out";
  const others = sharedRanksText(tiesOf(ranks.ranking).values, "differences");
  return [zeroDifferences(signs, { what, value: options.value, treatment, others }), symmetry(differences, `${what}s`)];
}
