import type { Measure } from "../../data/dataset";
import { nameAndUnit } from "../../data/vocabulary";
import type { Analysis, SingleAnalysis } from "../analysis";
import type { ChartData } from "../charts/chart-data";
import { designById } from "../designs";
import { hypothesisAbout } from "../report/hypotheses";
import { cellFormatOf } from "./cell-format";
import { differenceNotationOf, notationOf, signed, withUnit } from "./notation";

type OfOneMeasure = Analysis & { measure: Measure };

/** A number is not rounded, since it is part of the hypothesis. */
function testedText({ measure, design }: SingleAnalysis, value: number): string {
  const { show, unit } = (designById(design).testsLocation ? notationOf : differenceNotationOf)(measure, [value]);
  const cell = cellFormatOf(measure);
  if (cell.kind !== "number") return withUnit(show(value), unit);
  const size = Number(Math.abs(cell.isPercent ? 100 * value : value).toPrecision(14));
  return withUnit(signed(value, cell.prefix + size), unit);
}

/** The worker knows no cell formats, so its hypotheses give the value tested as a bare number. This words it as the cells do. */
function withTestedValueWorded(analysis: SingleAnalysis): SingleAnalysis {
  if (!analysis.tested) return analysis;
  const { tested, hypothesis, conclusion, estimates } = analysis;
  function reworded(text: string): string {
    // It follows the names, which may hold numbers too. After "minus" it has no sign.
    const words = text.split(/([ ,])/);
    const place = Math.max(words.lastIndexOf(String(tested)), words.lastIndexOf(String(Math.abs(tested))));
    if (place >= 0) words[place] = testedText(analysis, Number(words[place]));
    return words.join("");
  }
  return {
    ...analysis,
    hypothesis: reworded(hypothesis),
    conclusion: conclusion.replace(hypothesis, () => reworded(hypothesis)),
    estimates: estimates.map(({ subject, ...estimate }) => ({
      ...estimate,
      subject: typeof subject === "object" ? { ...subject, lower: reworded(subject.lower) } : subject,
    })),
  };
}

function withHeading(analysis: OfOneMeasure, heading: string): OfOneMeasure {
  const { name, unit } = nameAndUnit(heading.trim());
  function retitled(chart: ChartData): ChartData {
    if (chart.kind === "scatter") return { ...chart, measures: chart.measures.map((axis) => ({ ...axis, unit })) };
    if (!("measure" in chart)) return chart;
    const isDifference = chart.kind === "dots" && chart.isDifference;
    return { ...chart, measure: { ...chart.measure, unit, ...(!isDifference && { name }) } };
  }
  const measure = { ...analysis.measure, name, unit };
  const { figure, otherFigures, diagnostics } = analysis;
  const named = {
    measure,
    figure: retitled(figure),
    otherFigures: otherFigures?.map(retitled),
    diagnostics: diagnostics.map(retitled),
  };
  if (analysis.kind === "many") return { ...analysis, ...named };
  const hypothesis = hypothesisAbout(measure, analysis.hypothesisForms);
  return {
    ...analysis,
    ...named,
    hypothesis,
    conclusion: analysis.conclusion.replace(analysis.hypothesis, () => hypothesis),
  };
}

/** Whether all its values measure one thing, which the user may name. */
export const hasOneMeasure = (analysis: Analysis): analysis is OfOneMeasure =>
  analysis.measure !== undefined && !designById(analysis.design).hasOwnMeasures;

/** An analysis in the user's terms. `heading` is what they say was measured, such as "Weight (g)". */
export function worded(analysis: Analysis, heading?: string): Analysis {
  if (!hasOneMeasure(analysis)) return analysis;
  const named = heading === undefined ? analysis : withHeading(analysis, heading);
  return named.kind === "single" ? withTestedValueWorded(named) : named;
}
