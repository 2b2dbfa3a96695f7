import { scatter } from "../charts/figures";
import { EACH_ROW } from "../checks/independence";
import { analyzeColumns } from "../wizard/columns";
import type { Design } from "./design";

export const correlation: Design = {
  id: "correlation",
  fits: ({ compare }) => compare === "association",
  label: "Ask: do two measures go together?",
  hint: "Both are measured on each subject, as height and weight.",
  purpose: "Association was tested",
  noun: "Variable",
  finding: "an association",
  matched: "pairs",
  hasOwnMeasures: true,
  independence: {
    advice: `${EACH_ROW} Two measures that both drift with time go together whatever their causes.`,
    series: (samples) => samples,
  },
  figure: (input) => scatter(input, false),
  analyze: analyzeColumns,
};
