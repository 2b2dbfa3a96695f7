import type { Design } from "../design";
import { groups } from "../groups";
import { byLevel } from "../second-variable";
import { analyzeFactorial } from "./analyze";

/** Its tests, and so its questions, are those of the compared variable alone, at each level of the second. */
export const factorial: Design = {
  ...groups,
  id: "factorial",
  fits: ({ compare, second }) => compare === "levels" && second?.use === "factor",
  label: "Study two factors together",
  hint: "Both effects and their interaction, and then a comparison at each level of the second.",
  independence: {
    advice:
      "Subjects must be independent of each other. Where one was measured more than once, the Data step must say which " +
      "values are its own.",
  },
  asTested: byLevel,
  analyze: analyzeFactorial,
};
