import type { Dataset } from "../../data/dataset";
import { correlation } from "./correlation";
import type { Design } from "./design";
import { factorial } from "./factorial";
import { groups, twoGroups } from "./groups";
import { oneSample } from "./one-sample";
import { pairs } from "./pairs";
import { repeated } from "./repeated";
import { sequence } from "./sequence";
import { strata } from "./strata";

export const DESIGNS: readonly Design[] = [
  twoGroups,
  pairs,
  groups,
  repeated,
  oneSample,
  sequence,
  correlation,
  strata,
  factorial,
];

export function designById(id: Design["id"]): Design {
  const design = DESIGNS.find((candidate) => candidate.id === id);
  if (!design) throw new Error(`There is no design ${id}.`);
  return design;
}

export function designOf(dataset: Dataset): Design {
  const design = DESIGNS.find((candidate) => candidate.fits(dataset));
  if (!design) throw new Error("No design fits these data.");
  return design;
}

/** The data as the tests are given them, whose design settles which tests are offered and what they ask. */
export const asTested = (dataset: Dataset): Dataset => designOf(dataset).asTested?.(dataset) ?? dataset;
