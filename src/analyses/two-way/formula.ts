import { readFactors } from "../../data/cells/read-factors";
import { SITES } from "../arguments/example-data";
import { formulasOf } from "../arguments/formula";
import { optional, range } from "../arguments/kinds";
import { stratified } from "../stratified";

export const twoWayFormula = formulasOf(stratified.family).grid({
  name: "TWOWAY.EFFECTS",
  summary: "The effects of two factors and their interaction, on ranks, for independent or repeated values.",
  details:
    "It takes a long table, and is approximate, since an interaction has no exact test. Without ids it agrees with R's " +
    "rankFD. With ids either factor may be within subjects, or both, and those who missed a visit stay in. Each " +
    "combination of levels needs two values, and there may be 1,000. For exact tests at each level, give an .EACH its by.",
  parameters: {
    values: range("One column of values, under a heading or not."),
    first: range("A column that names each row's level of the first factor, such as the genotype."),
    second: range("The same for the second factor, such as the treatment or the day."),
    ids: optional(range("A column that names each row's subject, where subjects were measured more than once."), null),
  },
  example: {
    about: "Does the drug's effect depend on the site?",
    args: SITES,
    result: [["Arm × Site", 0, 1, 4.06436, 1, "approximate: ANOVA-type statistic on pseudo-ranks, independent values"]],
  },
  async run({ values, first, second, ids }, context) {
    const { effectsGrid, effectsOf } = await import(/* webpackChunkName: "two-way" */ "./effects");
    const data = readFactors(values, first, second, ids);
    return effectsGrid(effectsOf(data, context), data.notes);
  },
});
