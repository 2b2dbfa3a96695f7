import type { Analysis, ManyAnalyses } from "../analysis";
import { designById } from "../designs";
import { prepositionOf } from "../designs/baseline";
import { reportedNames } from "./reported";

// How a sentence names the groups.

/** "for Drug", or "at Week 8". */
export const forGroup = (analysis: Analysis, name: string): string =>
  `${prepositionOf(reportedNames(analysis), designById(analysis.design))} ${name}`;

/** For many outcomes in two groups, "Drug against Placebo". */
export const directionOfEffects = (analysis: ManyAnalyses): string | undefined =>
  analysis.names.length === 2 && analysis.effect.isSigned && !designById(analysis.design).hasOwnMeasures
    ? reportedNames(analysis).join(" against ")
    : undefined;
