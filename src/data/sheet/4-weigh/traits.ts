import { type HeadingKind, headingKind, mentionsCount, numberedName, scaleOf } from "../../vocabulary";
import { type Family, familyOf } from "../3-unpivot/names";
import { levelNames } from "../3-unpivot/naming";
import type { Unpivoted } from "../3-unpivot/unpivoted";
import { facesOf, isBare, NO_LABEL, type Variable } from "../3-unpivot/variable";
import { distinct, firstColumns, firstRows, isAmong, ROWS_SEEN } from "../lists";
import { countsUp, isLaidOut } from "../patterns";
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
  /** Its labels come in runs or in cycles, as planned ones do. */
  isLaidOut: boolean;
  /** It has more than one level. */
  varies: boolean;
}

/** More levels than this are hardly groups. */
export const MOST_GROUPS_BY_SIGHT = 30;
/** A table of counts has no more levels than the first, and no more cells than the second. */
const [MOST_COUNTED, MOST_COUNTS] = [15, 2000];

export const serialOf = (label: string): number => numberedName(label)?.number ?? Number(label.replace("#", ""));

/** Ratings or codes in no planned order, which are more likely results than a factor. */
export const looksLikeResults = ({ isEither, isLaidOut }: Traits): boolean => isEither && !isLaidOut;

function weigh({ records, places }: Unpivoted, variable: Variable): Traits {
  const faces = facesOf(variable).filter((face) => !isBare(face));
  const kinds = faces.flatMap(({ title }) => headingKind(title) ?? []);
  const used = records.usedLevels(variable);
  const labels = firstRows(used).map((level) => variable.levels[level]);
  const families = faces.flatMap((face) => {
    const levels = firstColumns(records.usedLevels(face));
    // Numbers say nothing but by their heading, as weeks do.
    const areTimes =
      headingKind(face.title) === "time" && levels.every((level) => !Number.isNaN(numberIn(face.levels[level])));
    return (
      familyOf(levels.map((level) => face.levels[level])) ??
      (areTimes && levels.length > 1 ? (familyOf(levelNames(face, levels)) ?? "times") : [])
    );
  });
  const stems = distinct(labels.map((label) => numberedName(label)?.stem));
  const serials = labels.map(serialOf).sort((a, b) => a - b);
  const isSerial = faces.length > 0 && stems.length === 1 && countsUp(serials) && serials[0] <= 1;
  const isPlace = places[variable.side] === variable || records.determine([variable], places[variable.side]);
  const isEither = faces.length > 0 && faces.every(({ column }) => column?.nature === "either");
  const isId = kinds.includes("subject") || kinds.includes("block") || families.includes("individuals");
  const isNamedAsCounter =
    kinds.some((kind) => isAmong(kind, "numbering", "replicate", "order")) ||
    families.includes("replicates") ||
    variable.part?.says === "number";
  const hasUnknownTitle = faces.length > 0 && kinds.length === 0;
  // 1, 2, 3 … down the side or along the top.
  const isPlainCount =
    isSerial && stems[0] === undefined && families.length === 0 && (isPlace || variable.origin === "heading");
  // S1, S2 … S96, one for each row.
  const hasOneStem = stems.length === 1 && stems[0] !== undefined;
  const isLongList = hasOneStem && isPlace && variable.side === "row" && used.length > MOST_GROUPS_BY_SIGHT;
  const isCounter = isNamedAsCounter || (hasUnknownTitle && (isPlainCount || isLongList));
  return {
    kind: kinds[0],
    family: families[0],
    identity: isId ? "id" : isCounter ? "numbering" : undefined,
    isSerial,
    isPlace,
    isEither,
    isLaidOut: isLaidOut([...variable.codes.subarray(0, ROWS_SEEN)].filter((code) => code !== NO_LABEL)),
    varies: used.length > 1,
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
  const isListed = records.determine([variable, ...others], unpivoted.places[variable.side]);
  if (!isListed || isAmong(kind, "numbering", "replicate", "order", "time")) return undefined;
  const sayCount = records.columns.some(({ heading }) => mentionsCount(heading));
  const isScale = labels.length > 2 && labels.every((label) => !/\d/.test(label)) && scaleOf(labels) !== undefined;
  if (sayCount ? isScale || kind === "rating" : isScale && kind !== "group" && isPlace) return "sure";
  const isUnheadedCounter = isSerial && !facesOf(variable).some(({ title }) => title) && labels[0] !== "0";
  return isUnheadedCounter || (!isPlace && !sayCount) ? undefined : "maybe";
}
