import { columnOf } from "../../data/samples";
import { cumulative, subjectBySubject } from "../charts/figures";
import { EACH_ROW } from "../checks/independence";
import { stratified } from "../stratified";
import { analyzeColumns } from "../wizard/columns";
import { comparesLevels, type Design } from "./design";
import { groups } from "./groups";
import { analyzeStrata } from "./strata/analyze";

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
  analyze(design, request, context) {
    if (request.question.test !== stratified.id) return analyzeColumns(design, request, context);
    // With missed visits kept the columns are no longer aligned, so they are described and drawn as groups are.
    const { names, outcomes } = request.dataset;
    const data = stratified.input.from(outcomes[0].columns.map((cells, i) => columnOf(names[i], cells)));
    return analyzeStrata({ ...groups, independence: design.independence }, data, request, context);
  },
};
