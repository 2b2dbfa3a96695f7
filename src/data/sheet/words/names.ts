import { isControl as isControlName } from "../../vocabulary";
import { MOST_GROUPS } from "../../limits";
import { headingKind, isReplicateStem } from "./headings";
import { anyOf, numberedName, plainWords, sharedStem } from "./plain-words";
import { scaleOf } from "./scales";

// What the names of groups or conditions say about how they were measured.

const has = (words: string): RegExp => new RegExp(`(?:^| )${anyOf(words)}(?= |$|\\d)`);

const CONTROL = has("con pbo pbs scrambled? naive healthy standard usual_care no_treatment");
const EARLIER = has("before pre pre_?(?:test|op|treatment|score) baseline initial start admission entry bl");
const LATER = has("after post post_?(?:test|op|treatment|score) final end endline endpoint discharge exit");
const LATEST = has("follow_?up fu recovery washout retest later");
const SIDES = has("left right od os ipsi\\w* contra\\w* dominant during supine standing");
/** One subject may have these in turn, or each may have subjects of its own. */
const TURNS = has("affected unaffected mid morning noon afternoon evening am pm first second third rest exercise");
const BETWEEN =
  has(`males? females? m f men women boys? girls? wt ko wild_?type knock_?out mutant het tg transgenic young old
  aged cases patients healthy smokers? urban rural group cohort arm`);
const MEASURE =
  has(`age height weight mass bmi length width depth diameter area volume temperature temp pressure systolic diastolic
  sbp dbp pulse heart_rate glucose insulin cholesterol ldl hdl crp hba1c creatinine income salary price cost sales revenue
  distance speed hours duration dose concentration rainfall yield humidity ph score marks? iq gpa experience sleep stress anxiety depression`);
const SPAN = anyOf(
  "s sec seconds? min mins minutes? h hr hrs hours? d days? w wk wks weeks? mo months? y yr yrs years?",
);
const MOMENT = anyOf(
  "t v d w m day week wk month year hour time time_?point visit session phase period wave round trial test",
);
const TIME_NAME = new RegExp(`(?:^| )(?:${MOMENT} ?\\d+|\\d+ ?${SPAN})(?: |$)|^(?:19|20)\\d\\d(?: \\d\\d \\d\\d)?$`);
const MONTH =
  /^(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?(?: \d+)?$/;

const matching = (pattern: RegExp, names: readonly string[]): number =>
  names.filter((name) => pattern.test(plainWords(name))).length;

export const isControl = (name: string): boolean => isControlName(plainWords(name)) || CONTROL.test(plainWords(name));

/** 0 for "Before", 1 for "After", 2 for "Follow-up", and −1 for any other. */
export const stageOf = (name: string): number =>
  [EARLIER, LATER, LATEST].findIndex((stage) => stage.test(plainWords(name)));

export const isTime = (name: string): boolean => TIME_NAME.test(plainWords(name)) || MONTH.test(plainWords(name));

/** The words of a name that say when or where it was measured, or "". */
function occasionIn(name: string): string {
  const words = plainWords(name);
  const found = [EARLIER, LATER, LATEST, SIDES, TURNS, TIME_NAME, MONTH].flatMap(
    (own) => own.exec(words)?.[0].trim() ?? [],
  );
  // "Post 1" and "Post 2" are two occasions.
  return found.length > 0 ? [...found, ...(words.match(/ \d+\b/g) ?? [])].join(" ") : "";
}

export const isOccasion = (name: string): boolean => occasionIn(name) !== "";

/** The quantities that a name mentions, such as "weight". */
export const quantityIn = (name: string): string | undefined => MEASURE.exec(plainWords(name))?.[0].trim();

/**
 * `within`: one subject has them all (Before, After). `between`: it has only one (Male, Female). `times` may be either,
 * as where animals are killed at each. `arms` include a control, and most often have subjects of their own. An occasion
 * that all the names share, as in "Final score A" and "Final score B", says nothing.
 */
export function kindOfNames(names: readonly string[]): "within" | "times" | "between" | "arms" | undefined {
  const occasions = new Set(names.map(occasionIn).filter(Boolean)).size;
  const isBetween = matching(BETWEEN, names) >= Math.min(2, names.length);
  if (occasions === names.length || (occasions > 1 && !isBetween))
    return names.some((name) => stageOf(name) >= 0 || SIDES.test(plainWords(name))) ? "within" : "times";
  if (isBetween) return "between";
  return names.some(isControl) || matching(has("treated treatment drug"), names) > 0 ? "arms" : undefined;
}

/** Such as "WT pre, WT post, KO pre, KO post": groups that were each measured on the same occasions. */
export function crossesOccasions(names: readonly string[]): boolean {
  const occasions = names.map(occasionIn).filter(Boolean);
  const { size } = new Set(occasions);
  return size > 1 && occasions.length >= 2 * size;
}

/** Such as "Mouse 1, Mouse 2", "P01, P02" or "Rep 1, Rep 2", but not "Week 1, Week 2" or "Group 1, Group 2". */
export function namesIndividuals(names: readonly string[]): boolean {
  const stem = sharedStem(names);
  if (stem === undefined) return false;
  const kind = headingKind(stem);
  return kind
    ? ["subject", "block", "replicate", "numbering", "order"].includes(kind)
    : /^(?![tvdwqg]$)\p{L}{1,3}$/iu.test(stem);
}

/** Such as "Rep 1, Rep 2", "Ct 1, Ct 2" or "Reading A, Reading B". */
export function namesReplicates(names: readonly string[]): boolean {
  const stem = sharedStem(names.map((name) => name.replace(/[ _][A-F]$/, " 1")));
  return stem !== undefined && (isReplicateStem(stem) || /^(?:ct|cq|od|abs)$/i.test(stem));
}

/** The group that each of "WT_1, WT_2, KO_1, KO_2" is in, where each group has two or more. */
export function stemsOf(names: readonly string[]): string[] | undefined {
  const stems = names.map((name) =>
    numberedName(name)?.stem.replace(/[\s_.-]+(?:rep\w*|mouse|rat|sample|r|m|n|#)$/i, ""),
  );
  const sizes = new Map<string | undefined, number>();
  for (const stem of stems) sizes.set(stem, (sizes.get(stem) ?? 0) + 1);
  return sizes.size > 1 && !sizes.has(undefined) && [...sizes.values()].every((size) => size > 1)
    ? (stems as string[])
    : undefined;
}

/** Where each name lies in an order of doses, times or grades, if they have one. */
export function placesInOrder(names: readonly string[]): number[] | undefined {
  if (names.length > MOST_GROUPS) return undefined;
  const isStart = (name: string): boolean => isControl(name) || stageOf(name) === 0;
  const rest = names.filter((name) => !isStart(name));
  const amounts = rest.map((name) => /^(\D*?)(-?\d+(?:\.\d+)?)(\D*)$/.exec(name.toLowerCase()));
  const isAmount = amounts.every(
    (own) => own && own[1] === amounts[0]![1] && own[3].replace(/s$/, "") === amounts[0]![3].replace(/s$/, ""),
  );
  const isDoseOrTime =
    isAmount &&
    rest.length > 0 &&
    (amounts[0]![3] !== "" || rest.every(isTime) || /dose|stage|grade|level/.test(amounts[0]![1]));
  const stages = rest.map(stageOf);
  const places = isDoseOrTime
    ? amounts.map((own) => Number(own![2]))
    : stages.includes(-1)
      ? scaleOf(rest.map((name) => name.replace(/[\s_-]*dose$/i, "")))?.values
      : stages;
  if (!places || names.length - rest.length > 1 || new Set(places).size < places.length) return undefined;
  return names.map((name) => (isStart(name) ? Math.min(...places) - 1 : places[rest.indexOf(name)]));
}
