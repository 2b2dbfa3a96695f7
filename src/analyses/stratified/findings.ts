import type { StratifiedGroups } from "../../data/factors";
import { counted, firstFew, rounded, whole } from "../../data/wording";
import type { Stratum } from "../../engine/distributions/stratified/stratum";
import { sum } from "../../engine/math/sums";
import { uOf } from "../../engine/procedures/mann-whitney";
import { rank, tiesOf } from "../../engine/procedures/ranking";
import {
  findReversal,
  hasTwoGroups,
  shareExplained,
  stratified,
  weightedChance,
} from "../../engine/procedures/stratified";
import type { Check, NamedEstimate } from "../analysis";
import { checkMaker } from "../checks/check";
import { sharedRanksText, tiesCheck } from "../checks/ties";
import { chanceOfHigher } from "../mann-whitney/findings";
import type { Findings, ReportRow } from "../rank-test";
import { byGroup, estimateText, limitRows, named, noteIf, tieFindings } from "../report/rows";
import type { StratifiedTest } from "./statistic";

const MOST_LISTED = 100;

/** For two groups P(x > y), and for more epsilon squared. Undefined where the stratum has one group. */
export function effectIn(
  stratum: Stratum,
  confidence: number,
): { estimate: number; lower?: number; upper?: number } | undefined {
  if (!hasTwoGroups(stratum)) return undefined;
  return stratum.sizes.length === 2
    ? weightedChance([stratum], confidence)
    : { estimate: shareExplained(stratified([stratum])) };
}

/** Where no stratum has two values of one group, the strata are subjects or the like. */
export const areSubjects = (strata: Stratum[]): boolean =>
  strata.every(({ sizes }) => sizes.every((size) => size <= 1));

const tiedValues = (strata: Stratum[]): number => sum(strata.map(({ tieSizes }) => tiesOf({ sizes: tieSizes }).values));

function reversalText({ samples, strata: { names } }: StratifiedGroups, strata: Stratum[]): string[] {
  const reversal = areSubjects(strata) ? undefined : findReversal(strata);
  if (!reversal) return [];
  const [[x, y], [high, low]] = [reversal.groups.map((group) => samples[group].name), reversal.strata];
  return [
    `The strata point opposite ways: ${x} tends to be higher than ${y} in ${names[high]}, and lower in ${names[low]}.`,
  ];
}

/** Where neither comparison is further from 0 than this, as a z, their signs are noise. */
const CLEAR_Z = 1.5;

function poolingText({ data: { samples }, stratified: { deviation, q } }: StratifiedTest): string[] {
  if (samples.length > 2) return [];
  const [x, y] = samples.map(({ sorted }) => sorted);
  const pairs = x.length * y.length;
  const pooled = (uOf(rank(x, y)) - pairs / 2) / Math.sqrt((pairs * (x.length + y.length + 1)) / 12);
  return noteIf(
    pooled * deviation < 0 && Math.max(q, pooled ** 2) > CLEAR_Z ** 2,
    "Pooled over the strata, the groups would differ the other way.",
  );
}

function idleText({ strata: { names } }: StratifiedGroups, strata: Stratum[]): string[] {
  const idle = names.filter((_, place) => !hasTwoGroups(strata[place]));
  return noteIf(idle.length > 0, `A stratum with only one group adds nothing to the test: ${firstFew(idle, 4)}.`);
}

export const warningsOf = (result: StratifiedTest): string[] => [
  ...idleText(result.data, result.stratified.strata),
  ...reversalText(result.data, result.stratified.strata),
  ...poolingText(result),
];

export function findings(result: StratifiedTest): Findings {
  const { data, options, statistic, effect } = result;
  const { strata, deviation, mean, variance, q, df } = result.stratified;
  const [x, y] = data.samples;
  const isOfTwo = data.samples.length === 2;
  const [total, tied, z] = [
    sum(strata.map((stratum) => stratum.total)),
    tiedValues(strata),
    Math.sign(deviation) * Math.sqrt(q),
  ];
  const byStratum = (figure: (stratum: Stratum) => string): string =>
    [
      ...strata.slice(0, MOST_LISTED).map((stratum, place) => `${data.strata.names[place]}: ${figure(stratum)}`),
      ...noteIf(strata.length > MOST_LISTED, `and ${whole(strata.length - MOST_LISTED)} more`),
    ].join("; ");
  const effectText = (stratum: Stratum): string =>
    hasTwoGroups(stratum) ? rounded(effectIn(stratum, options.confidence)!.estimate) : "none";
  const chance = named(chanceOfHigher(x.name, y.name), {
    ...weightedChance(strata, options.confidence),
    level: options.confidence,
  });
  const share: NamedEstimate = { name: "effect within strata", symbol: "ε²", kind: "coefficient", estimate: effect! };
  const ofTwo: ReportRow[] = [
    ["x name", x.name, "name"],
    ["y name", y.name, "name"],
    ["Sum of x's scores", statistic],
    ["Null mean of the sum", mean],
    ["Null variance of the sum", variance],
    ["z", z],
    ["Confidence asked", options.confidence],
    ...limitRows("Effect", "Effect P(x > y)", chance),
  ];
  return {
    title: `${!isOfTwo && areSubjects(strata) ? "Prentice" : "van Elteren"} stratified test`,
    ...tieFindings(tied > 0, "tied values within a stratum shared their mean rank"),
    rows: [
      ["Groups", data.samples.length],
      ["Sizes", byGroup(data, ({ values }) => whole(values.length))],
      ["N", total],
      ["Strata", strata.length],
      ["Sizes in each stratum", byStratum(({ sizes }) => sizes.slice(0, 12).join(", "))],
      ["Effect in each stratum", `${isOfTwo ? "P(x > y)" : "Epsilon squared"}. ${byStratum(effectText)}`],
      ["Q", q],
      ["df", df],
      ["Epsilon squared", shareExplained(result.stratified)],
      ...ofTwo.map((row): ReportRow => (isOfTwo ? row : [row[0], ""])),
      ["Values in ties", tied],
    ],
    notes: warningsOf(result),
    evidence: `${isOfTwo ? `z = ${rounded(z)}` : `Q = ${rounded(q)}, df = ${df}`}, N = ${whole(total)} in ${whole(strata.length)} ${strata.length === 1 ? "stratum" : "strata"}`,
    finding: isOfTwo ? `Within strata, the estimated P(${x.name} > ${y.name}) was ${estimateText(chance)}.` : undefined,
    statistics: [isOfTwo ? { symbol: "z", value: z } : { symbol: "Q", value: q, df }],
    estimates: [isOfTwo ? chance : share],
  };
}

export function designChecks(result: StratifiedTest): Check[] {
  const { data } = result;
  const { strata } = result.stratified;
  const cautions = (title: string, texts: string[], advice = ""): Check[] =>
    texts.map((text) => checkMaker(title)("Caution", text + advice));
  const reversal = cautions(
    "Agreement of the strata",
    reversalText(data, strata),
    " Chance may do that, but one test can also hide real effects that cancel. Report each stratum's effect.",
  );
  const alike = checkMaker("Agreement of the strata")(
    "Fine",
    "The test asks for an effect that runs one way in all strata, and none clearly runs against another.",
  );
  const missed = strata.filter(({ total }) => total < data.samples.length).length;
  const kept = `${counted(missed, "subject")} missed a condition. Check that values are not missing because of their size.`;
  return [
    ...(areSubjects(strata)
      ? noteIf(missed > 0, kept).map((text) => checkMaker("Missing values")("Yours to judge", text))
      : reversal.length > 0
        ? reversal
        : [alike]),
    ...cautions("Strata with one group", idleText(data, strata)),
    ...cautions(
      "Pooling would mislead",
      poolingText(result),
      " Go by the comparison within strata, and not by the overall figures.",
    ),
  ];
}

export const checks = ({ stratified: { strata, informative } }: StratifiedTest): Check[] => [
  informative.length === 0
    ? tiesCheck("Caution", "Each stratum has one value throughout, so the test can show nothing. Measure more finely.")
    : tiesCheck(
        "Fine",
        `${sharedRanksText(tiedValues(strata), "values of a stratum")} Ties between strata do not matter.`,
      ),
];
