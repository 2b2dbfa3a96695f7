import { cumulative, dotsOrRatings } from "../charts/figures";
import { EACH_VALUE } from "../checks/independence";
import { analyzeColumns } from "../wizard/columns";
import { comparesLevels, type Design } from "./design";

export const groups: Design = {
  id: "groups",
  fits: (dataset) => comparesLevels(dataset) && !dataset.isMatched && dataset.names.length > 2,
  label: "Compare independent groups",
  hint: "Different subjects in each group.",
  purpose: "The groups were compared",
  noun: "Group",
  independence: { advice: `${EACH_VALUE}, or compare repeated measures.`, series: (samples) => samples },
  figure: (input) => dotsOrRatings(input, { title: "The groups" }),
  diagnostics: (input) => cumulative(input),
  analyze: analyzeColumns,
};

export const twoGroups: Design = {
  ...groups,
  id: "two-groups",
  fits: (dataset) => comparesLevels(dataset) && !dataset.isMatched && dataset.names.length === 2,
  label: "Compare two independent groups",
  purpose: "The two groups were compared",
  independence: { ...groups.independence, advice: `${EACH_VALUE}, or compare pairs.` },
};
