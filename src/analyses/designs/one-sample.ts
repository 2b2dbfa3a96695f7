import { cumulative, dotsOrRatings } from "../charts/figures";
import { EACH_VALUE } from "../checks/independence";
import { analyzeColumns } from "../wizard/columns";
import type { Design } from "./design";

export const oneSample: Design = {
  id: "one-sample",
  fits: ({ compare }) => compare === "value",
  label: "Compare one sample with a value",
  hint: "Such as a target, a norm or a hypothesised median.",
  purpose: "The sample was tested",
  noun: "Group",
  testsLocation: true,
  independence: { advice: `${EACH_VALUE}.`, series: (samples) => samples },
  figure: (input) => dotsOrRatings(input, { title: "The sample", reference: input.reference }),
  diagnostics: (input) => cumulative(input, input.reference),
  analyze: analyzeColumns,
};
