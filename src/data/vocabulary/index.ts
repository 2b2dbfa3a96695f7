// What the words in a sheet mean, to the pane and to formulas. An unknown word is no evidence.

export { isGroupHeading, plainHeadingKind, saysId, type HeadingKind } from "./headings";
export { headingKind, mentionsCount, namesPeople, subjectNoun, withoutCountWord } from "./long-headings";
export { setLanguages } from "./lexicon";
export { isControl, isStrength, nameKind, splitOccasion, type NameKind } from "./names";
export { naturalOrder } from "./order";
export * from "./results";
export { scaleOf, type Scale } from "./scales";
export * from "./summaries";
export { isAside, nameAndUnit } from "./units";
export { numberedName, plainWords } from "./words";
