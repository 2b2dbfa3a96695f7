import { nameAndUnit } from "../../data/vocabulary";
import type { Analysis, SingleAnalysis } from "../analysis";
import type { ChartData } from "../charts/chart-data";
import { designById } from "../designs";
import { claimAbout } from "../report/claims";
import { cellFormatOf } from "./cell-format";
import { differenceNotationOf, notationOf, signed, withUnit } from "./notation";

/** A number is not rounded, since it is part of the hypothesis. */
function testedText({ measure, design }: SingleAnalysis, value: number): string {
  const { show, unit } = (designById(design).testsLocation ? notationOf : differenceNotationOf)(measure, [value]);
  const cell = cellFormatOf(measure);
  if (cell.kind !== "number") return withUnit(show(value), unit);
  const size = Number(Math.abs(cell.isPercent ? 100 * value : value).toPrecision(14));
  return withUnit(signed(value, cell.prefix + size), unit);
}

/** The worker knows no cell formats, so its claims give the value tested as a bare number. This words it as the cells do. */
function withTestedValueWorded(analysis: SingleAnalysis): SingleAnalysis {
  if (!analysis.tested) return analysis;
  const { tested, claim, conclusion, estimates } = analysis;
  function reworded(text: string): string {
    // It follows the names, which may hold numbers too. After "minus" it has no sign.
    const words = text.split(/([ ,])/);
    const place = Math.max(words.lastIndexOf(String(tested)), words.lastIndexOf(String(Math.abs(tested))));
    if (place >= 0) words[place] = testedText(analysis, Number(words[place]));
    return words.join("");
  }
  return {
    ...analysis,
    claim: reworded(claim),
    conclusion: conclusion.replace(claim, () => reworded(claim)),
    estimates: estimates.map(({ subject, ...estimate }) => ({
      ...estimate,
      subject: typeof subject === "object" ? { ...subject, lower: reworded(subject.lower) } : subject,
    })),
  };
}

function withHeading(analysis: SingleAnalysis, heading: string): SingleAnalysis {
  const { name, unit } = nameAndUnit(heading.trim());
  function retitled(chart: ChartData): ChartData {
    if (chart.kind === "scatter") return { ...chart, measures: chart.measures.map((own) => ({ ...own, unit })) };
    if (!("measure" in chart)) return chart;
    const isDifference = chart.kind === "dots" && chart.isDifference;
    return { ...chart, measure: { ...chart.measure, unit, ...(!isDifference && { name }) } };
  }
  const { measure, figure, diagnostics, claimForms, conclusion } = analysis;
  const claim = claimAbout({ ...measure, name }, claimForms);
  return {
    ...analysis,
    claim,
    conclusion: conclusion.replace(analysis.claim, () => claim),
    measure: { ...measure, name, unit },
    figure: retitled(figure),
    diagnostics: diagnostics.map(retitled),
  };
}

/** Whether all its values measure one thing, which the user may name. */
export const hasOneMeasure = (analysis: Analysis): analysis is SingleAnalysis =>
  analysis.kind === "single" && !designById(analysis.design).hasOwnMeasures;

/** An analysis in the user's terms. `heading` is what they say was measured, such as "Weight (g)". */
export const worded = (analysis: Analysis, heading?: string): Analysis =>
  hasOneMeasure(analysis)
    ? withTestedValueWorded(heading === undefined ? analysis : withHeading(analysis, heading))
    : analysis;
