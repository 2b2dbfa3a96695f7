import { cumulative, subjectBySubject } from "../charts/figures";
import { EACH_ROW } from "../checks/independence";
import { analyzeColumns } from "../wizard/columns";
import { comparesLevels, type Design } from "./design";

export const repeated: Design = {
  id: "repeated",
  fits: (dataset) => comparesLevels(dataset) && dataset.isMatched === true && dataset.names.length > 2,
  label: "Compare repeated measures",
  hint: "The same or matched subjects, under each condition.",
  purpose: "The repeated measures were compared",
  noun: "Condition",
  matched: "subjects",
  // It has no series, since subjects may be listed in any order of level.
  independence: {
    advice: `${EACH_ROW} If the conditions always came in one order, time or practice could explain a difference.`,
  },
  figure: subjectBySubject,
  diagnostics: (input) => cumulative(input),
  analyze: analyzeColumns,
};
