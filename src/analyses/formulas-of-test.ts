import type { EngineContext } from "../engine/context";
import type { Adjustment } from "../engine/procedures/adjust";
import { probabilityOf } from "../engine/procedures/significance";
import { formulasOf, readSettings, type Formula, type Parameters } from "./arguments/formula";
import { by, type Ranges } from "./arguments/inputs";
import { adjust } from "./multiplicity/adjustment";
import { pairOptions, type PairOptions } from "./multiplicity/pair-options";
import { USUAL_ALPHA } from "./p-value";
import { namesOf, type OfManyOutcomes, type Options, type RankTest, type Result } from "./rank-test";

const PAIRS_DETAILS =
  "It spills a row for each pair. The statistic, the effect and the shift are for first − second, and the intervals are not " +
  "adjusted. With groups of 4, no exact test could reach 0.05 after Holm's adjustment; the Method column says when that is so. " +
  'For up to six groups, adjust "closed" finds more, with the same chance of a false finding.';

const EACH_DETAILS =
  "It spills a row for each outcome, with n, the median and the quartiles of each group. An outcome that cannot be read or " +
  "tested has the cause in its Note, and does not count in the adjustment. Note also names any approximation. " +
  "With by, each outcome is tested at each of its levels, and all are adjusted as one family.";

const pick = (parameters: Parameters, names: string[]): Parameters =>
  Object.fromEntries(names.map((name) => [name, parameters[name]]));

export const testOptionsOf = ({ options }: RankTest): Parameters =>
  pick(
    options,
    Object.keys(options).filter((name) => name !== "confidence"),
  );

export const eachOptionsOf = ({ options }: RankTest, { settings }: OfManyOutcomes): Parameters =>
  pick({ ...options, adjust }, settings);

/** All of a test's formulas: those that are views of its definition, and its own. */
export function formulasOfTest(test: RankTest): Formula[] {
  const { id, input, help, pairwise, each } = test;
  const { scalar, grid } = formulasOf(test.family);
  const defaults = readSettings(test.options);
  const run = async (values: Options, context: EngineContext): Promise<Result> => {
    const data = input.read(values as Ranges);
    return test.run(input.arrange ? await input.arrange(data) : data, { ...defaults, ...values }, context);
  };

  const formulas = [
    scalar({
      name: `${id}.TEST`,
      ...help.test,
      parameters: { ...input.parameters, ...testOptionsOf(test) },
      run: async (values, context) => probabilityOf((await run(values, context)).logP),
    }),
    grid({
      name: `${id}.REPORT`,
      ...help.report,
      parameters: { ...input.parameters, ...test.options },
      async run(values, context) {
        const result = await run(values, context);
        const { gridOf, layOutReport } = await import(/* webpackChunkName: "report" */ "./report");
        return gridOf(layOutReport(test, result, await test.findings(result, context)));
      },
    }),
  ];
  if (pairwise?.help) {
    formulas.push(
      grid({
        name: `${id}.PAIRS`,
        ...pairwise.help,
        details: `${pairwise.help.details} ${PAIRS_DETAILS}`,
        parameters: { ...input.parameters, ...pairOptions } as Parameters,
        async run(values, context) {
          const data = input.read(values as Ranges);
          const { comparePairs } = await import(/* webpackChunkName: "many" */ "./multiplicity/pairs");
          const { pairsGrid } = await import(/* webpackChunkName: "many" */ "./multiplicity/pairs-grid");
          return pairsGrid(
            await comparePairs(pairwise, data, values as PairOptions, USUAL_ALPHA, context),
            namesOf(data),
          );
        },
      }),
    );
  }
  if (each?.help) {
    formulas.push(
      grid({
        name: `${id}.EACH`,
        ...each.help,
        details: `${each.help.details} ${EACH_DETAILS}`,
        parameters: { ...input.outcomes!.parameters, ...eachOptionsOf(test, each), by } as Parameters,
        async run(values, context) {
          const outcomes = input.outcomes!.read(values as Ranges);
          const { adjustRows, checkOutcomeCount, eachGrid, testEach } = await import(
            /* webpackChunkName: "many" */ "./multiplicity/each"
          );
          checkOutcomeCount(outcomes);
          const rows = await testEach(test, outcomes, { ...defaults, ...values }, context);
          return eachGrid(adjustRows(rows, values.adjust as Adjustment), outcomes.names);
        },
      }),
    );
  }
  return [...formulas, ...(test.formulas ?? [])];
}
