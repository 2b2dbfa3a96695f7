import { isPlainSummaryLabel, isSummaryLabel } from "../../vocabulary";
import { anyOf, plainWords } from "./plain-words";

// The reader knows the labels of summaries. A sheet also has them within longer labels, as in "Mean of controls".

const WITHIN = new RegExp(
  `(?:^| )${anyOf("means? median avg ave aver stdev stddev sem s_e_m p_value t_?test 95%_ci")}(?: |$)`,
);
const LOOSELY = /^(?:average|total) | (?:average|total|sd)$|^(?:p|mode|sample size)$/;
const DERIVED = new RegExp(
  `(?:^| )${anyOf("diff difference change delta δ ratio gain loss improvement reduction")}(?: |$)`,
);
const LONGEST = 40;

/** A label that can only mark a summary, such as Mean or SEM. */
export const isSureSummary = (text: string): boolean =>
  text.length < LONGEST &&
  (WITHIN.test(plainWords(text)) ||
    (isPlainSummaryLabel(text.trim().toLowerCase()) && !/^\s*(?:average|count|total\s*$)/i.test(text)));

/** The same, or one that might also be an answer or a name, such as Average, N or Max. */
export const mayBeSummary = (text: string): boolean =>
  text.length < LONGEST &&
  (isSummaryLabel(text.trim().toLowerCase()) || isSureSummary(text) || LOOSELY.test(plainWords(text)));

/** The heading of a column that is worked out from those beside it. */
export const isDerivedHeading = (text: string): boolean => mayBeSummary(text) || DERIVED.test(plainWords(text));
