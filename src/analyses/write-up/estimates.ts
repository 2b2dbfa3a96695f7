import type { Measure } from "../../data/dataset";
import { counted, percent, whole } from "../../data/wording";
import type { NamedEstimate, NamedStatistic, SingleAnalysis } from "../analysis";
import { nameInSentence } from "../report/hypotheses";
import { forGroup } from "./naming";
import { differenceNotationOf, type Notation, notationOf, signed, withUnit } from "./notation";
import { measureOfShifts, reportedNames } from "./reported";
import { joined, type Rich, rich, symbol } from "./rich-text";
import { coefficient, separator, type Style } from "./style";

/** Counts and rank sums, which are whole or halves, are given in full, and the rest to two decimals. */
export function statisticNumber(value: number): string {
  // Rounding in arithmetic must not make 27 read as 27.00.
  const size = Number(Math.abs(value).toFixed(9));
  const [units, decimals] = (Number.isInteger(2 * size) ? String(size) : size.toFixed(size < 0.1 ? 3 : 2)).split(".");
  return signed(value, whole(Number(units)) + (decimals ? `.${decimals}` : ""));
}

export function statisticClause({ symbol: name, value, df }: NamedStatistic): Rich {
  const freedom = df === undefined ? "" : `(${statisticNumber(df)})`;
  // A name in words, such as "runs", is no symbol.
  return rich`${/^[a-z ]{4,}$/i.test(name) ? name : symbol(name)}${freedom} = ${statisticNumber(value)}`;
}

export const valuesOf = ({ estimate, interval }: NamedEstimate): number[] =>
  [estimate, interval?.lower, interval?.upper].filter((value) => typeof value === "number");

function notationFor(
  style: Style,
  estimate: NamedEstimate,
  measure: Measure,
  values = valuesOf(estimate),
): Omit<Notation, "numberFormat"> {
  if (estimate.kind === "ratio") return notationOf({}, values);
  if (estimate.kind === "difference" || estimate.kind === "proportion") return differenceNotationOf(measure, values);
  if (estimate.kind === "location") return notationOf(measure, values);
  return { show: (value) => coefficient(style, value, estimate.kind === "chance" ? 0.5 : 1) };
}

/** "2.5 g", and "95% CI [1.0, 4.0]" or "95% CI, 1.0 to 4.0". It takes the decimals of the `values` among which it stands. */
export function estimateParts(
  style: Style,
  estimate: NamedEstimate,
  measure: Measure,
  values?: number[],
): [string, string] {
  const { show, unit } = notationFor(style, estimate, measure, values);
  const value = withUnit(show(estimate.estimate), unit);
  if (!estimate.interval) return [value, ""];
  const { lower, upper, level } = estimate.interval;
  const [low, high] = [
    lower === null ? (estimate.kind === "ratio" ? "0" : "−∞") : show(lower),
    upper === null ? "∞" : show(upper),
  ];
  const apa = `${lower === null ? "(" : "["}${low}, ${high}${upper === null ? ")" : "]"}`;
  return [value, `${percent(level)} CI${style === "APA" ? ` ${apa}` : `, ${low} to ${high}`}`];
}

/** "BP was 8.0 mmHg lower at Week 8 than at Baseline"; undefined where the estimate is of no such kind. */
function inWords(style: Style, estimate: NamedEstimate, analysis: SingleAnalysis): string | undefined {
  const { measure, event } = analysis;
  const names = reportedNames(analysis);
  const { kind, estimate: value, isOffCentre } = estimate;
  if (names.length !== 2 || value === 0 || isOffCentre || !["difference", "proportion", "ratio"].includes(kind)) return;
  const { show, unit } = notationFor(style, estimate, measureOfShifts(analysis));
  const size = withUnit(show(Math.abs(value)), unit);
  const [leading, other] = names.map((name) => forGroup(analysis, name));
  const subject = event
    ? "The proportion was"
    : measure.name
      ? `${nameInSentence(measure)} was typically`
      : "Values were typically";
  return kind === "ratio"
    ? `${subject} ${size} times as high ${leading} as ${other}`
    : `${subject} ${size} ${value > 0 ? "higher" : "lower"} ${leading} than ${other}`;
}

export function estimateSentence(style: Style, estimate: NamedEstimate, analysis: SingleAnalysis): Rich {
  const { measure, groups, higherIn } = analysis;
  const { name, subject, kind } = estimate;
  const [value, interval] = estimateParts(style, estimate, measureOfShifts(analysis));
  const words = inWords(style, estimate, analysis);
  // The words have the unit.
  const bare = notationFor(style, estimate, measureOfShifts(analysis)).show(estimate.estimate);
  if (words) return rich`${words} (${joined([`${name} ${bare}`, interval], separator(style))}).`;
  const end = interval && (style === "APA" ? `, ${interval}` : ` (${interval})`);
  if (typeof subject === "object") {
    const noun = measure.isRating ? "rating" : "value";
    return rich`The probability of a higher ${noun} for ${subject.higher} than for ${subject.lower}, counting a tie as half, was ${value}${end}.`;
  }
  const equals = estimate.symbol ? rich`${symbol(estimate.symbol)} = ` : "";
  // A coefficient of signed ranks knows nothing of the pairs that did not change.
  const changed = higherIn && kind === "coefficient" ? higherIn[0] + higherIn[1] : groups[0].n;
  const among = changed < groups[0].n ? `, among the ${counted(changed, "pair")} that differed,` : "";
  // One sample needs no name after each estimate.
  return rich`The ${name}${subject && groups.length > 1 ? ` (${subject})` : ""}${among} was ${equals}${value}${end}.`;
}
