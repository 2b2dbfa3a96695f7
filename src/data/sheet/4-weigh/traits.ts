import { type HeadingKind, headingKind, mentionsCount, numberedName, scaleOf } from "../../vocabulary";
import { counts, distinct, isLaidOut } from "../patterns";
import { numberIn } from "../sheet";
import type { Unpivoted } from "../3-unpivot";
import { type Family, familyOf } from "../3-unpivot/names";
import { levelNames } from "../3-unpivot/naming";
import { facesOf, isBare, NO_LABEL, type Variable } from "../3-unpivot/variable";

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
  isLaidOut: boolean;
  /** It has more than one level. */
  varies: boolean;
}

/** More levels than this are hardly groups. */
export const MOST_GROUPS_BY_SIGHT = 30;
const MOST_COUNTED = 15;

export const serialOf = (label: string): number => numberedName(label)?.number ?? Number(label.replace("#", ""));

function weigh({ records, places }: Unpivoted, variable: Variable): Traits {
  const faces = facesOf(variable).filter((face) => !isBare(face));
  const kinds = faces.flatMap(({ title }) => headingKind(title) ?? []);
  const used = records.usedLevels(variable);
  const labels = used.slice(0, 2000).map((level) => variable.levels[level]);
  const families = faces.flatMap((face) => {
    const levels = records.usedLevels(face).slice(0, 60);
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
  const isSerial = faces.length > 0 && stems.length === 1 && counts(serials) && serials[0] <= 1;
  const isPlace = places[variable.side] === variable || records.determine([variable], places[variable.side]);
  const isEither = faces.length > 0 && faces.every(({ column }) => column?.nature === "either");
  const isId = kinds.includes("subject") || kinds.includes("block") || families.includes("individuals");
  const isCounter =
    kinds.some((kind) => kind === "numbering" || kind === "replicate" || kind === "order") ||
    families.includes("replicates") ||
    variable.part?.says === "number" ||
    (kinds.length === 0 &&
      families.length === 0 &&
      faces.length > 0 &&
      isSerial &&
      stems[0] === undefined &&
      (isPlace || variable.origin === "heading")) ||
    (kinds.length === 0 &&
      isPlace &&
      faces.length > 0 &&
      used.length > MOST_GROUPS_BY_SIGHT &&
      variable.side === "row" &&
      stems.length === 1 &&
      stems[0] !== undefined);
  return {
    kind: kinds[0],
    family: families[0],
    identity: isId ? "id" : isCounter ? "numbering" : undefined,
    isSerial,
    isPlace,
    isEither,
    isLaidOut: isLaidOut([...variable.codes.subarray(0, 5000)].filter((code) => code !== NO_LABEL)),
    varies: used.length > 1,
  };
}

const known = new WeakMap<Unpivoted, Map<Variable, Traits>>();

export function traitsOf(unpivoted: Unpivoted, variable: Variable): Traits {
  if (!known.has(unpivoted)) known.set(unpivoted, new Map());
  const own = known.get(unpivoted)!;
  if (!own.has(variable)) own.set(variable, weigh(unpivoted, variable));
  return own.get(variable)!;
}

/** Could the values be counts of its levels? `sure` where its levels are a scale, or the headings say so. */
export function mayBeCounted(unpivoted: Unpivoted, variable: Variable): "sure" | "maybe" | undefined {
  const { records, variables } = unpivoted;
  const { kind, family, identity, varies, isSerial } = traitsOf(unpivoted, variable);
  const labels = records.usedLevels(variable).map((level) => variable.levels[level]);
  if (
    !varies ||
    isBare(variable) ||
    labels.length > MOST_COUNTED ||
    records.size > 2000 ||
    identity === "id" ||
    (family && family !== "measures" && family !== "conditions")
  )
    return undefined;
  for (let i = 0; i < records.size; i++)
    if (!Number.isInteger(numberIn(records.cellAt(i))) || numberIn(records.cellAt(i)) < 0) return undefined;
  const others = variables.filter(
    (own) => own !== variable && own.side === variable.side && !traitsOf(unpivoted, own).isPlace,
  );
  const isListed = records.determine([variable, ...others], unpivoted.places[variable.side]);
  if (!isListed || /^(?:numbering|replicate|order|time)$/.test(kind ?? "")) return undefined;
  const sayCount = records.columns.some(({ column }) => mentionsCount(column.heading));
  const isScale = labels.length > 2 && labels.every((label) => !/\d/.test(label)) && scaleOf(labels) !== undefined;
  if (sayCount ? isScale || kind === "rating" : isScale && kind !== "group" && traitsOf(unpivoted, variable).isPlace)
    return "sure";
  const isUnheadedCounter = isSerial && !facesOf(variable).some(({ title }) => title) && labels[0] !== "0";
  return isUnheadedCounter || (!traitsOf(unpivoted, variable).isPlace && !sayCount) ? undefined : "maybe";
}
