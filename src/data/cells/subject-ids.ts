import type { FormulaError } from "../errors";
import { contentOf, isMissing, labelKeyOf } from "./content";
import { badCell, type Line } from "./line";

export const unknownSubject = (ids: Line, index: number): FormulaError =>
  badCell(ids, index, "beside a value, so its subject is not known. Put an id in every row.");

/** Gives the subject, numbered from 0, of the value at a place. Ids are many, so they skip what is asked of groups' labels. */
export function subjectReader(ids: Line): (place: number) => number {
  const [byCell, byKey] = [new Map<unknown, number>(), new Map<string, number>()];
  return (place) => {
    const cell = ids.cellAt(place);
    const known = byCell.get(cell);
    if (known !== undefined) return known;
    const content = contentOf(cell);
    if (isMissing(content) || content.kind === "error") throw unknownSubject(ids, place);
    const key = labelKeyOf(content)!;
    const subject = byKey.get(key) ?? byKey.size;
    byKey.set(key, subject);
    byCell.set(cell, subject);
    return subject;
  };
}
