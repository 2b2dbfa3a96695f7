import { means, tokensOf, type Meaning, type Token } from "./lexicon";
import { withoutAside } from "./words";

/** What a heading says that its column holds. The values have the last word. */
export type HeadingKind =
  | "note"
  | "numbering"
  | "order"
  | "replicate"
  /** Sets whose members belong together, such as a litter or a judge's marks. */
  | "block"
  | "subject"
  | "group"
  /** Could form groups, but is more often recorded in passing. */
  | "trait"
  | "time"
  /** Names what was measured in each row, so that rows of different kinds must not be pooled. */
  | "facet"
  | "covariate"
  | "count"
  | "rating"
  /** Whether a time ended in an event. */
  | "censoring"
  /** Such a time. */
  | "duration"
  /** Any measurement. */
  | "value";

export const TIME_UNITS = ["second", "minute", "hour", "day", "week", "month", "year"] as const;

/** Each kind with its lists. A word that is in several has the first kind. */
const KINDS: [HeadingKind, ...Meaning[]][] = [
  ["note", "note"],
  ["numbering", "numbering"],
  ["count", "count"],
  ["covariate", "covariate"],
  ["trait", "trait"],
  ["facet", "facet"],
  ["time", "time", "visit", "hour", "day", "week", "month", "year"],
  ["value", "value"],
  ["order", "order"],
  ["replicate", "replicate"],
  ["block", "block"],
  ["group", "sureGroup", "group"],
  ["subject", "subject", "vessel", "id"],
  ["rating", "rating"],
];

export const kindOfToken = (token: Token): HeadingKind | undefined =>
  KINDS.find(
    ([kind, ...meanings]) => means(token, ...meanings) && !(kind === "time" && /^[a-z]$/.test(token.key)),
  )?.[0];

/** A heading's own words, without a tag: "Mouse" of "Mouse no." and of "ID of the mouse". */
export function coreOf(heading: string): { core: Token[]; tag?: Token } {
  const tokens = tokensOf(withoutAside(heading)).filter((token, _, all) => all.length === 1 || !means(token, "filler"));
  const [first, last] = [tokens[0], tokens[tokens.length - 1]];
  if (tokens.length > 1 && means(last, "id", "tag")) return { core: tokens.slice(0, -1), tag: last };
  const isTagged = tokens.length > 1 && (means(first, "id") || (means(first, "tag") && means(last, "subject")));
  return isTagged ? { core: tokens.slice(1), tag: first } : { core: tokens };
}

/** The kind of a heading that is one known word or phrase, with a tag at most. */
export function plainHeadingKind(heading: string): HeadingKind | undefined {
  const { core, tag } = coreOf(heading);
  const kind = core.length === 1 ? kindOfToken(core[0]) : undefined;
  if (!tag || kind === "note") return kind;
  // "Número de pacientes" counts them.
  if (kind === "subject" && means(tag, "numbering") && tag.start < core[0].start && core[0].key.endsWith("s"))
    return "count";
  const isId = means(tag, "id") || (means(tag, "numbering") && tag.key.length < 3 && kind !== "count");
  return isId && (!kind || ["numbering", "trait", "value"].includes(kind)) && !isSiteOrSex(core, tag)
    ? "subject"
    : kind;
}

/** "Site ID" is a trait still, though "Hospital no." is a patient's. */
const isSiteOrSex = ([token]: Token[], tag: Token): boolean => means(token, "trait") && means(tag, "id");

/** Can head nothing but a column of groups, where "Treatment" may head one group's own values. */
export function isGroupHeading(heading: string): boolean {
  const { core } = coreOf(heading);
  return core.length === 1 && means(core[0], "sureGroup");
}

/** "Patient ID" must number its rows, while "Patient" may head the results of patients. */
export function saysId(heading: string): boolean {
  const { core, tag } = coreOf(heading);
  return (
    !!tag ||
    (core.length === 1 && (means(core[0], "id", "tag") || (means(core[0], "subject") && /id$|^mrn$/.test(core[0].key))))
  );
}
