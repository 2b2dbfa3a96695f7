import { TIME_UNITS } from "./headings";
import { isOneOf, means, mentions, tokensOf, type Token } from "./lexicon";
import { withoutAside } from "./words";

/** What the name of a column or of a level says. */
export type NameKind =
  /** One subject has them all: Before, Left, Visit 2. */
  | "occasion"
  /** The same subjects or not: Day 3, 24 h, T1, 2019, March. */
  | "time"
  /** One subject has only one: WT, Female, Group A. */
  | "separate"
  | "control"
  | "treatment"
  | "dose"
  | "individual"
  | "replicate"
  | "item"
  | "measure";

const GENOTYPE = /(?:[-+−]|fl|flox)\/(?:[-+−]|fl)/;
const DOSE = /\d ?(?:[kmµμunp]?(?:g|mol|Gy)|[mµμu][lL]|[mµμunp]M|M|I?U|pp[mb]|%|мк?г|мл)(?![\p{L}\d])/u;

const isNumber = (token: Token | undefined): boolean => means(token, "number");
export const isTimeUnit = (token: Token | undefined): boolean => means(token, ...TIME_UNITS);

/** How many tokens from `at` on say when or where something was measured, and of which kind they are. */
function occasionAt(tokens: readonly Token[], at: number, text: string): [number, "occasion" | "time"] | undefined {
  const [token, next] = [tokens[at], tokens[at + 1] as Token | undefined];
  const gap = Number(means(next, "filler"));
  const after = tokens[at + 1 + gap] as Token | undefined;
  if (means(token, "before", "during", "after", "followUp", "side")) return [1, "occasion"];
  if (means(token, "visit") && isNumber(after)) return [2 + gap, "occasion"];
  // S1 is a subject or a sample, and Y1 anything.
  const isMoment =
    (isTimeUnit(token) && !/^[syh]$/.test(token.key)) || means(token, "time") || /^[tv]$/.test(token.key);
  // A lone letter within a code, as in "CYP2D6", is no unit.
  const isInCode = (last: Token): boolean => /[a-z\d]/i.test(text.charAt(token.start - 1) + text.charAt(last.end));
  if (isMoment && isNumber(after) && !(token.key.length === 1 && /\d/.test(text.charAt(token.start - 1))))
    return [2 + gap, "time"];
  if (isNumber(token) && means(after, "visit")) return [2 + gap, "occasion"];
  if (isNumber(token) && isTimeUnit(after) && !(after!.key.length === 1 && isInCode(after!))) return [2 + gap, "time"];
  const isMonth =
    means(token, "months") && (token.key.length > 3 || tokens.every((other) => other === token || isNumber(other)));
  const isYear = /^(?:19|20)\d\d$/.test(token.key) && !/\d{3}\D+\d{3}/.test(text);
  return isMonth || isYear ? [1, "time"] : undefined;
}

/** The first run of tokens that name an occasion, with the numbers that belong to it: "Post 2", "0.5 h", "6 weeks after". */
function findOccasion(text: string): { start: number; end: number; kind: "occasion" | "time" } | undefined {
  const tokens = tokensOf(text);
  const first = tokens.findIndex((_, at) => occasionAt(tokens, at, text));
  if (first < 0 || /^fig/i.test(text) || (DOSE.test(text) && isNumber(tokens[first]) && !isTimeUnit(tokens[first + 1])))
    return undefined;
  let [at, kind]: [number, "occasion" | "time"] = [first, "time"];
  for (let found; at < tokens.length && ((found = occasionAt(tokens, at, text)) || isNumber(tokens[at]));) {
    if (found?.[1] === "occasion") kind = "occasion";
    at += found?.[0] ?? 1;
  }
  const lead = isNumber(tokens[first]) ? /(?:\d+[.,]|第)$/.exec(text.slice(0, tokens[first].start)) : null;
  return { start: lead?.index ?? tokens[first].start, end: tokens[at - 1].end, kind };
}

/** "Pain (week 12)" as "Pain" and "week 12". */
export function splitOccasion(text: string): { rest: string; occasion: string } | undefined {
  const found = findOccasion(text);
  if (!found) return undefined;
  const rest = `${text.slice(0, found.start).replace(/[\s_.,:-]+$/, "")} ${text.slice(found.end).replace(/^[\s_.,:-]+/, "")}`;
  return { rest: rest.replace(/ ?[([（] *[)\]）]/, "").trim(), occasion: text.slice(found.start, found.end) };
}

/** Names the group that the others are compared with. */
export const isControl = (text: string): boolean =>
  mentions(text, "control", "reference") || isOneOf(text, "bareControl") || text.trim() === "+/+";

/** Such as "Mouse 1", "Rep B", "P01" or "#2". */
function kindOfNumbered(text: string): NameKind | undefined {
  const tokens = tokensOf(text);
  const [stem, last] = [tokens[0], tokens[tokens.length - 1]];
  const isLettered = tokens.length === 2 && /^[a-z]$/.test(last.key) && last.start > stem.end;
  const isNumbered =
    tokens.length > 1 && isNumber(last) && tokens.slice(1, -1).every((token) => means(token, "tag", "id"));
  if (!isLettered && !isNumbered) return undefined;
  if (means(stem, "item")) return "item";
  if (means(stem, "replicate", "vessel", "numbering", "order") || /^r ?\d\d?$/i.test(text)) return "replicate";
  return means(stem, "subject", "block", "id") || (isNumbered && /^[ps]$/.test(stem.key)) ? "individual" : undefined;
}

export function nameKind(text: string): NameKind | undefined {
  const kind = kindOfNumbered(text) ?? findOccasion(text)?.kind;
  if (kind) return kind;
  const tokens = tokensOf(withoutAside(text));
  const isPhrase = tokensOf(text).length > 1;
  // "Group A" or "Diet group", and not a question on group work.
  const namesCohort = isPhrase && [tokens[0], tokens[tokens.length - 1]].some((token) => means(token, "cohort"));
  if (GENOTYPE.test(text) || mentions(text, "separate", "reference") || namesCohort) return "separate";
  if (isControl(text)) return "control";
  const isGraded = isPhrase && tokensOf(text).every((token) => means(token, "dose", "strength", "number"));
  if (DOSE.test(text) || (isGraded && mentions(text, "dose"))) return "dose";
  if (mentions(text, "treatment")) return "treatment";
  return mentions(text, "measure") ? "measure" : undefined;
}

/** "Low" or "High", which beside a control are doses. */
export const isStrength = (text: string): boolean =>
  text !== "" && tokensOf(text).every((token) => means(token, "strength"));
