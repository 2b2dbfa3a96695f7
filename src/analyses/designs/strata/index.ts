import type { Dataset } from "../../../data/dataset";
import { stratifiedOf } from "../../../data/factors";
import type { Design } from "../design";
import { groups } from "../groups";
import { averaged, factorNames, longForm, plainDesign } from "../second-variable";
import { analyzeStrata } from "./analyze";

/** Where subjects recur, permuting values within strata would count one subject as several. */
function asTested(dataset: Dataset): Dataset {
  if (!dataset.isMatched && !dataset.second!.isWithin) return dataset;
  const name = factorNames(dataset)[1];
  const reason = dataset.second!.isWithin
    ? `Subjects recur across the levels of ${name}, so each subject's values were averaged over them.`
    : `Each subject has one level of ${name}, so comparing within subjects allows for it.`;
  return { ...averaged(dataset), handling: [...dataset.handling, reason] };
}

export const strata: Design = {
  ...groups,
  id: "strata",
  fits: ({ compare, second }) => compare === "levels" && second?.use === "strata",
  label: "Compare groups within strata",
  hint: "Such as sites, batches or repeats of an experiment.",
  purpose: "The groups were compared within strata",
  independence: {
    advice:
      "Each value must come from a different subject or unit. If some were measured twice, use one value for each.",
  },
  // Pooled over the strata, they would show what the test is meant to leave out.
  diagnostics: undefined,
  asTested,
  analyze(design, request, context) {
    const dataset = asTested(request.dataset);
    if (dataset.second) return analyzeStrata(design, stratifiedOf(longForm(dataset)), request, context);
    const plain = plainDesign(dataset);
    return plain.analyze(plain, { ...request, dataset }, context);
  },
};
