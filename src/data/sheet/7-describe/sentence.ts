import type { Dataset } from "../../dataset";
import { capitalized, counted, firstFew, listed, whole } from "../../wording";
import type { Summary } from "./summary";

function clauseOfSecond({ name, names, use, isWithin }: NonNullable<Dataset["second"]>, noun: string): string {
  const levels = name ? `${name} (${firstFew(names, 3)})` : firstFew(names, 3);
  return use === "strata"
    ? `, allowing for ${levels}`
    : `, crossed with ${levels}${isWithin ? ` within each ${noun}` : ""}`;
}

/** The reading of a sheet, such as "10 patients, each measured Before and After, matched by Patient ID." */
export function sentenceOf(
  { compare, isMatched, second, names, outcomes, factor }: Dataset,
  { noun, matchedBy, isCounted, cells }: Summary,
): string {
  const { measure, columns } = outcomes.find(({ problem }) => !problem) ?? outcomes[0];
  const { name, levels = [] } = measure;
  const measured = outcomes.length > 1 ? counted(outcomes.length, "outcome") : name;
  const total = counted(
    cells.reduce((sum, { subjects }) => sum + subjects, 0),
    "value",
  );
  const complete = columns[0]?.filter((_, i) => columns.every((column) => !Number.isNaN(column[i]))).length ?? 0;
  const subjects = `${whole(complete)} ${noun[complete === 1 ? 0 : 1]}`;
  const all = firstFew(names, names.length === 5 ? 5 : 4);
  const source = isCounted ? ", from a table of counts" : "";
  if (compare === "order")
    return `A sequence of ${total}${levels.length === 2 ? `, each ${listed(levels)}` : ""}, in the order of the sheet.`;
  if (compare === "value") return `One sample of ${total}${measured ? `: ${measured}` : ""}${source}.`;
  if (compare === "association")
    return `${subjects}, each with a value of ${names[0]} and of ${names[1]}${outcomes.length > 1 ? `, for the first of ${measured}` : ""}.`;
  if (isMatched && !second) {
    const when = names.every((level) => /^(?:before|after|during)$/i.test(level))
      ? all
      : `${names.length === 2 ? "twice" : `${names.length} times`} (${all})`;
    return `${measured ? `${capitalized(measured)} of ` : ""}${subjects}, each measured ${when}, matched by ${matchedBy}.`;
  }
  const groups = `${names.length} ${isMatched ? `conditions, matched by ${matchedBy}` : "independent groups"}${factor && !/^groups?$/i.test(factor) ? `, by ${factor}` : ""}`;
  const also = second ? clauseOfSecond(second, noun[0]) : "";
  return `${measured ? `${capitalized(measured)} in ` : ""}${groups}${source}: ${all}${also}.`;
}
