import { headingKind, type HeadingKind, nameKind, type NameKind } from "../vocabulary";
import { isAmong } from "./lists";

export const isHeadingOf = (heading: string, ...kinds: HeadingKind[]): boolean =>
  isAmong(headingKind(heading), ...kinds);
export const isNameOf = (name: string, ...kinds: NameKind[]): boolean => isAmong(nameKind(name), ...kinds);

/** Patient, Litter, No., Replicate or Run order. */
export const namesSubjects = (heading: string): boolean =>
  isHeadingOf(heading, "subject", "block", "numbering", "replicate", "order");

/** A heading of labels of any kind: also Group, Sex or Day. */
export const namesLabels = (heading: string): boolean =>
  namesSubjects(heading) || isHeadingOf(heading, "group", "trait", "time");
