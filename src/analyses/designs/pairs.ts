import { settleSizes, subtract } from "../../engine/procedures/differences";
import { pairDifferences, scatter, subjectBySubject } from "../charts/figures";
import { EACH_ROW } from "../checks/independence";
import { analyzeColumns } from "../wizard/columns";
import { comparesLevels, type Design } from "./design";

export const pairs: Design = {
  id: "pairs",
  fits: (dataset) => comparesLevels(dataset) && dataset.isMatched === true && dataset.names.length === 2,
  label: "Compare pairs",
  hint: "The same or matched subjects, twice.",
  purpose: "The paired values were compared",
  noun: "Condition",
  matched: "pairs",
  independence: {
    advice: `${EACH_ROW} If a subject has several pairs, use one for each.`,
    series: ([x, y]) => [{ name: "the differences", values: settleSizes(subtract(x.values, y.values, 0)).values }],
  },
  figure: subjectBySubject,
  // A difference from a stand-in is not a measurement.
  diagnostics: (input) => [...(input.measure.standIns ? [] : [pairDifferences(input)]), scatter(input, true)],
  analyze: analyzeColumns,
};
