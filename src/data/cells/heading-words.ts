import { isGroupHeading, plainHeadingKind, saysId, type HeadingKind } from "../vocabulary";

// A formula cannot ask, so it goes only by headings that are one known word or phrase: "Diet", but not "Control diet".

const headingOf =
  (...kinds: (HeadingKind | undefined)[]) =>
  (text: string): boolean =>
    kinds.includes(plainHeadingKind(text));

/** Heads a column of groups, or else one group's own values. */
export const mayBeGroupHeading = (text: string): boolean => isGroupHeading(text) || headingOf("group", "trait")(text);

/** Heads a column that names or numbers the subjects. */
export const isSubjectHeading = headingOf("subject", "numbering", "replicate", "block", "order");

/** Under these, whole numbers are IDs. Under "Patient" they may be one group's ages, and "No" may stand beside "Yes". */
export const headsIds = (text: string): boolean =>
  isSubjectHeading(text) && !/^no$/i.test(text) && (saysId(text) || plainHeadingKind(text) === "numbering");

export const isOutcomeHeading = headingOf("facet");

export const isTimeHeading = headingOf("time");

/** Heads the levels of a scale in a table of counts. */
export const isScaleHeading = (text: string): boolean =>
  isGroupHeading(text) || headingOf("rating", "value", "facet")(text);
