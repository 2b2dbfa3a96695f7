import type { Dataset } from "../../data/dataset";
import { capitalized, counted, firstFew, whole } from "../../data/wording";
import type { EngineContext } from "../../engine/context";
import { adjustP, type Adjustment } from "../../engine/procedures/adjust";
import type { Check, ManyAnalyses, NamedEstimate, OutcomeRow, Question } from "../analysis";
import { readSettings } from "../arguments/formula";
import { MOST_IN_FOREST, outcomesFigure, secondAgainstFirst } from "../charts/outcomes-figure";
import { checkMaker } from "../checks/check";
import { independence } from "../checks/independence";
import { whatWasRead } from "../checks/sampling";
import { baselineOf } from "../designs/baseline";
import type { Design } from "../designs/design";
import { eachOptionsOf } from "../formulas-of-test";
import { adjust, ADJUSTMENT_NAMES } from "../multiplicity/adjustment";
import { adjustRows, checkOutcomeCount, eachGrid, testEach } from "../multiplicity/each";
import { isSignificant } from "../p-value";
import type { Findings, RankTest } from "../rank-test";
import { pInHeadline, sidesOf } from "../report/hypotheses";
import { isByCurve } from "../report/method-names";
import { liveFormula } from "./live-formula";

const MOST_NAMED = 3;

const someOf = (rows: OutcomeRow[]): string =>
  firstFew(
    rows.map(({ measure }) => measure.name ?? ""),
    MOST_NAMED,
  );

function conclusion(tested: OutcomeRow[], alpha: number, isAdjusted: boolean, finding = "a difference"): string {
  if (tested.length === 0) return "None of the outcomes could be tested.";
  const byP = [...tested].sort((a, b) => a.result!.logP - b.result!.logP);
  const found = byP.filter(({ result }) => isSignificant(result!.adjustedP, alpha));
  const { adjustedP } = byP[0].result!;
  const figure = `smallest ${isAdjusted ? "adjusted " : ""}${pInHeadline(Math.log(adjustedP), alpha)}`;
  const all = counted(tested.length, "outcome");
  return found.length > 0
    ? `There is evidence of ${finding} in ${whole(found.length)} of ${all}: ${someOf(found)} (${figure}).`
    : `There is not enough evidence of ${finding} in any of ${all} (${figure}), though it is not ruled out.`;
}

/** `smallestP` is the least that an outcome of these sizes can have, or null where that is too small to matter. */
const isOutOfReach = (count: number, adjustment: Adjustment, smallestP: number | null, alpha: number): boolean =>
  smallestP !== null && !isSignificant(adjustP(new Array<number>(count).fill(smallestP), adjustment)[0], alpha);

function multiplicity(
  count: number,
  adjustment: Adjustment,
  smallestP: number | null,
  alpha: number,
  noun: string,
): Check {
  const check = checkMaker("Many tests");
  if (adjustment === "none") {
    const chance = Number((count * alpha).toPrecision(2));
    return check(
      "Caution",
      `p is not adjusted, so about ${chance} of ${counted(count, noun)} could pass ${alpha} by chance alone.`,
    );
  }
  const adjusted = `p is adjusted for ${counted(count, noun)} by ${ADJUSTMENT_NAMES[adjustment]}.`;
  if (!isOutOfReach(count, adjustment, smallestP, alpha))
    return check("Fine", `${adjusted} Include every ${noun} that you looked at.`);
  const remedy = isSignificant(smallestP!, alpha)
    ? `Adjust for the false discovery rate, or test fewer ${noun}s.`
    : "Collect more data.";
  return check("Caution", `${adjusted} With these sizes and ties, none could then reach ${alpha}. ${remedy}`);
}

/** `auto` takes a curve only where it is close. */
function outcomeChecks(rows: OutcomeRow[], noun: string, isAuto: boolean): Check[] {
  const untested = rows.filter(({ result }) => !result);
  const curved = rows.filter(({ result }) => result && isByCurve(result.method));
  const see = "The table's notes say why.";
  return [
    ...(untested.length > 0
      ? [checkMaker(`${capitalized(noun)}s left out`)("Caution", `Not tested: ${someOf(untested)}. ${see}`)]
      : []),
    ...(curved.length > 0
      ? [
          checkMaker("Approximate p-value")(
            isAuto ? "Fine" : "Caution",
            `p is from a large-sample curve for ${someOf(curved)}. Say so when you report it.`,
          ),
        ]
      : []),
  ];
}

/** Of the tests that take many outcomes, the one that ranks differences is the one that estimates a shift of matched values. */
function standInChecks({ input, shift }: RankTest, { outcomes }: Dataset): Check[] {
  if (!input.areMatched || !shift || !outcomes.some(({ measure }) => measure.standIns)) return [];
  const text =
    "This test uses the size of differences, so p may depend on the numbers that stand in for results beyond a limit.";
  return [checkMaker("Results beyond a limit")("Caution", text)];
}

/** The interval of a chance, as one of the rank-biserial correlation, or else that of a correlation. */
function effectLimits(
  estimates: NamedEstimate[],
  isCorrelation = false,
): { lower?: number; upper?: number; level?: number } {
  const interval = estimates.find(({ kind }) => kind === "chance")?.interval;
  if (interval) return { lower: 2 * interval.lower! - 1, upper: 2 * interval.upper! - 1, level: interval.level };
  const ofCorrelation = isCorrelation ? estimates[0]?.interval : undefined;
  return ofCorrelation ? { lower: ofCorrelation.lower!, upper: ofCorrelation.upper!, level: ofCorrelation.level } : {};
}

/** `lastRows` are those of the last outcomes, where they were tested apart. */
export async function analyzeMany(
  design: Design,
  test: RankTest,
  dataset: Dataset,
  question: Question,
  context: EngineContext,
  lastRows: OutcomeRow[],
): Promise<ManyAnalyses> {
  const { alpha, settings } = question;
  const { names, factor, handling } = dataset;
  const { outcomeNoun = "outcome", hasOwnMeasures, testsLocation } = design;
  checkOutcomeCount(dataset);
  const each = test.each!;
  const options = readSettings({ ...test.options, adjust }, settings);
  const findings = new Map<OutcomeRow, Findings>();
  const smallest: (number | null)[] = [];
  let sides: ManyAnalyses["sides"];
  // The first outcomes stand for all in the wording and in what the sizes allow. A forest plot needs no more.
  const first = { ...dataset, outcomes: dataset.outcomes.slice(0, dataset.outcomes.length - lastRows.length) };
  const firstRows = await testEach(test, first, options, context, async (result, row) => {
    if (findings.size >= MOST_IN_FOREST) return;
    findings.set(row, await test.findings(result, context));
    smallest.push(await test.smallestP(result, alpha / dataset.outcomes.length, context));
    sides = sidesOf(result.alternative);
  });

  const outcomes = adjustRows([...firstRows, ...lastRows], options.adjust);
  const tested = outcomes.filter(({ result }) => result);
  const smallestP = smallest.includes(null) || smallest.length === 0 ? null : Math.min(...(smallest as number[]));
  const adjustment = ADJUSTMENT_NAMES[options.adjust];
  const rows = tested.map((row) => ({
    name: row.measure.name ?? "",
    ...row.result!,
    medians: row.measure.isRating || hasOwnMeasures ? undefined : row.groups.map(({ median }) => median),
    ...effectLimits(findings.get(row)?.estimates ?? [], hasOwnMeasures),
  }));
  const reference = [...findings.values()][0]?.reference;
  const isSecondFirst = names.length === 2 && each.effect.isSigned && !reference && baselineOf(dataset) === 0;
  const effects = { names: hasOwnMeasures ? [] : names, effect: each.effect, alpha, rows };
  // A count in brackets belongs to one outcome.
  const rules = [...findings.values()].flatMap((found) => found.rules.map((rule) => rule.replace(/ \([\d,]+\)/, "")));
  const hasFormula = each.help !== undefined && names.length > 1;
  return {
    kind: "many",
    design: design.id,
    alpha,
    title: [...findings.values()][0]?.title ?? test.name,
    testName: test.name,
    sides,
    conclusion: conclusion(tested, alpha, adjustment !== undefined, design.finding),
    rules: [...new Set(rules)],
    handling,
    checks: [
      ...whatWasRead(dataset, handling),
      await independence(design.independence, null, context),
      multiplicity(tested.length, options.adjust, smallestP, alpha, outcomeNoun),
      ...standInChecks(test, dataset),
      ...outcomeChecks(outcomes, outcomeNoun, options.method === "auto"),
    ],
    factor,
    names,
    tested: testsLocation ? reference : undefined,
    symbol: test.symbol,
    effect: each.effect,
    isSecondFirst,
    adjustment,
    outcomes,
    isOutOfReach: isOutOfReach(tested.length, options.adjust, smallestP, alpha),
    formula: liveFormula(
      `${test.id}.EACH`,
      hasFormula ? "outcomes" : "long",
      test.input.outcomes ?? test.input,
      eachOptionsOf(test, each),
      settings,
    ),
    grid: eachGrid(outcomes, names),
    figure: outcomesFigure(isSecondFirst ? secondAgainstFirst(effects) : effects),
    diagnostics: [],
  };
}
