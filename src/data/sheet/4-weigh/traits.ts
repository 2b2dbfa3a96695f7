import { type HeadingKind, headingKind, mentionsCount, numberedName, scaleOf } from "../../vocabulary";
import { type Family, familyOf } from "../3-unpivot/names";
import { levelNames } from "../3-unpivot/naming";
import type { Records } from "../3-unpivot/records";
import type { Unpivoted } from "../3-unpivot/unpivoted";
import { facesOf, isBare, NO_LABEL, type Variable } from "../3-unpivot/variable";
import { distinct, firstColumns, firstRows, isAmong, most, ROWS_SEEN, sole } from "../lists";
import { countsUp, isPlanned, serialOf } from "../patterns";
import { numberIn } from "../sheet";

/** What a variable's heading and labels say of it. */
export interface Traits {
  kind?: HeadingKind;
  family?: Family;
  /** An `id` names subjects. A `numbering` only counts replicates, which may or may not belong together. */
  identity?: "id" | "numbering";
  /** Its labels are 1, 2, 3 … or one name with such numbers. */
  isSerial: boolean;
  /** No two lines have the same label. */
  isPlace: boolean;
  /** It has results, or codes for groups: the sheet does not say which. */
  isEither: boolean;
  /** Its labels are evenly replicated, or come in runs or in cycles. */
  isPlanned: boolean;
  /** It has more than one level. */
  varies: boolean;
}

/** More levels than this are hardly groups. */
export const MOST_LIKELY_GROUPS = 30;
/** A table of counts has no more levels than the first, and no more cells than the second. */
const [MOST_COUNTED, MOST_COUNTS] = [15, 2000];

/** Ratings or codes in no planned order, which are more likely results than a factor. */
export const looksLikeResults = ({ isEither, isPlanned }: Traits): boolean => isEither && !isPlanned;

/** Numbers say nothing but by their heading, as weeks do. */
function familyOfFace(records: Records, face: Variable): Family | undefined {
  const levels = firstColumns(records.usedLevels(face));
  const labels = levels.map((level) => face.levels[level]);
  const areTimes =
    headingKind(face.title) === "time" && labels.length > 1 && labels.map(numberIn).every(Number.isFinite);
  return familyOf(labels) ?? (areTimes ? (familyOf(levelNames(face, levels)) ?? "times") : undefined);
}

/** 3, b, IV or "Run 3": such labels can only count. */
const couldCount = (label: string): boolean => /^\S*\d\S*$|^\p{L}$|^[ivx]+$/iu.test(label) || !!numberedName(label);

/** The labels have the last word on a heading: Easy and Hard under Trial count nothing, and AF and PF under Pair are no IDs. */
function fitsLabels(kind: HeadingKind, labels: string[], lineCount: number): boolean {
  if (isAmong(kind, "numbering", "replicate", "order")) return most(labels, couldCount);
  const areFewWords = labels.length <= 3 && lineCount > 4 * labels.length && !labels.some(couldCount);
  return kind !== "block" || !areFewWords;
}

function identityOf(
  variable: Variable,
  labels: string[],
  kinds: HeadingKind[],
  families: Family[],
  { isSerial, isPlace }: Pick<Traits, "isSerial" | "isPlace">,
): Traits["identity"] {
  // Pre and Post are occasions, under Trial or Sample as under any heading.
  if (!isPlace && families.some((family) => isAmong(family, "occasions", "arms"))) return undefined;
  if (kinds.some((kind) => isAmong(kind, "subject", "block")) || families.includes("individuals")) return "id";
  if (kinds.some((kind) => isAmong(kind, "numbering", "replicate", "order"))) return "numbering";
  if (families.includes("replicates") || variable.part?.says === "number") return "numbering";
  if (isBare(variable) || kinds.some((kind) => kind !== "value")) return undefined;
  const stem = sole(labels.map((label) => numberedName(label)?.stem));
  // 1, 2, 3 … down the side or along the top; or S1, S2 … S96, one for each row.
  const isPlainCount =
    isSerial && !stem && families.length === 0 && (variable.origin === "heading" ? !labels.includes("0") : isPlace);
  const isLongList = !!stem && isPlace && variable.side === "row" && labels.length > MOST_LIKELY_GROUPS;
  return isPlainCount || isLongList ? "numbering" : undefined;
}

function weigh({ records, places }: Unpivoted, variable: Variable): Traits {
  const faces = facesOf(variable).filter((face) => !isBare(face));
  const families = faces.flatMap((face) => familyOfFace(records, face) ?? []);
  const labels = firstRows(records.usedLevels(variable)).map((level) => variable.levels[level]);
  const lineCount = records.count(places[variable.side]);
  const kinds = faces
    .flatMap(({ title }) => headingKind(title) ?? [])
    .filter((kind) => fitsLabels(kind, labels, lineCount));
  const hasOneStem = distinct(labels.map((label) => numberedName(label)?.stem)).length === 1;
  const serials = labels.map(serialOf).sort((a, b) => a - b);
  const isSerial = faces.length > 0 && hasOneStem && countsUp(serials) && serials[0] <= 1;
  const isPlace = records.determine([variable], places[variable.side]);
  const codes = [...variable.codes.subarray(0, ROWS_SEEN)].filter((code) => code !== NO_LABEL);
  return {
    kind: kinds[0],
    family: families[0],
    identity: identityOf(variable, labels, kinds, families, { isSerial, isPlace }),
    isSerial,
    isPlace,
    isEither: faces.length > 0 && faces.every(({ column }) => column?.nature === "either"),
    // As many women as men is no sign of a plan.
    isPlanned: isPlanned(codes, { byOrderAlone: kinds[0] === "trait" }),
    varies: labels.length > 1,
  };
}

const known = new WeakMap<Unpivoted, Map<Variable, Traits>>();

export function traitsOf(unpivoted: Unpivoted, variable: Variable): Traits {
  if (!known.has(unpivoted)) known.set(unpivoted, new Map());
  const byVariable = known.get(unpivoted)!;
  if (!byVariable.has(variable)) byVariable.set(variable, weigh(unpivoted, variable));
  return byVariable.get(variable)!;
}

/** Could the values be counts of its levels? `sure` where its levels are a scale, or the headings say so. */
export function mayBeCounted(unpivoted: Unpivoted, variable: Variable): "sure" | "maybe" | undefined {
  const { records, variables } = unpivoted;
  const { kind, family, identity, varies, isSerial, isPlace } = traitsOf(unpivoted, variable);
  if (records.size > MOST_COUNTS) return undefined;
  const labels = records.usedLevels(variable).map((level) => variable.levels[level]);
  const couldBeValues = identity !== "id" && (!family || isAmong(family, "measures", "conditions"));
  if (!varies || isBare(variable) || labels.length > MOST_COUNTED || !couldBeValues) return undefined;
  for (let i = 0; i < records.size; i++)
    if (!Number.isInteger(numberIn(records.cellAt(i))) || numberIn(records.cellAt(i)) < 0) return undefined;
  const others = variables.filter(
    (other) => other !== variable && other.side === variable.side && !traitsOf(unpivoted, other).isPlace,
  );
  const isListedOnce = records.determine([variable, ...others], unpivoted.places[variable.side]);
  if (!isListedOnce || isAmong(kind, "numbering", "replicate", "order", "time")) return undefined;
  const sayCount = records.columns.some(({ heading }) => mentionsCount(heading));
  const isScale = labels.length > 2 && !labels.some(couldCount) && scaleOf(labels) !== undefined;
  if (sayCount ? isScale || kind === "rating" : isScale && kind !== "group" && isPlace) return "sure";
  const isUnheadedCounter = isSerial && !facesOf(variable).some(({ title }) => title) && labels[0] !== "0";
  return isUnheadedCounter || (!isPlace && !sayCount) ? undefined : "maybe";
}
