import { isGroupHeading } from "../../vocabulary";
import { type Column, isOfKind } from "../column";
import { isDateFormat, stripPlace } from "../table/strip";
import { saysId } from "../words/headings";
import { isControl, isOccasion, namesIndividuals } from "../words/names";
import { plainWords } from "../words/plain-words";
import { mayBeSummary } from "../words/summaries";
import {
  countsInRuns,
  countsUp,
  extentOf,
  FEWEST_IN_PATTERN,
  fillsRun,
  hasFewLevels,
  isSorted,
  MOST_LEVELS,
  recurs,
  recursAsIds,
  rises,
} from "./patterns";

/** `rating` is words on a common scale. `numbering` counts the rows or the replicates, and names no subject. */
export type Role = "measure" | "rating" | "label" | "subject" | "numbering" | "other";

/** Labels and IDs stand among the first columns. Any later one is an outcome. */
const MOST_WEIGHED = 50;
const FEWEST_COUNTED = 5;
const PROSE_LENGTH = 30;
const DATE_TEXT = /^\d{1,4}[-/.]\d\d?[-/.]\d{1,4}\b/;

const headsLabels = (column: Column): boolean => isOfKind(column, "group", "trait", "time", "facet");
const headsNumbering = (column: Column): boolean => isOfKind(column, "numbering", "order", "replicate");

/** "Treatment" or "New method" heads one group's own values where it stands beside "Control" or "Old method". */
function hasSibling(column: Column, others: Column[]): boolean {
  const lastWord = ({ heading }: Column): string | undefined => / \S+$/.exec(plainWords(heading))?.[0];
  const isItsControl = ({ heading, isWhole, distinct }: Column): boolean =>
    column.kind !== "time" &&
    isControl(heading) &&
    !isOccasion(heading) &&
    isWhole === column.isWhole &&
    distinct <= 3 * column.distinct;
  const isItsLike = (other: Column): boolean => lastWord(other) !== undefined && lastWord(other) === lastWord(column);
  // Under "Parental line", five numbers in no order are more likely ratings, like those beside them, than codes.
  const mayBeRatings =
    column.heading.includes(" ") &&
    !isGroupHeading(column.heading.toLowerCase()) &&
    column.distinct > 3 &&
    !isSorted(column.numbers);
  const isRatedAlike = (other: Column): boolean =>
    mayBeRatings && !other.kind && other.isWhole && other.distinct <= column.distinct + 2;
  return others.some(
    (other) => other.isWords === column.isWords && (isItsControl(other) || isItsLike(other) || isRatedAlike(other)),
  );
}

/** Its numbers lie outside those of two or more other columns. */
function isUnlike(column: Column, others: Column[]): boolean {
  const [least, most] = extentOf(column);
  return others.length > 1 && others.map(extentOf).every(([low, high]) => most < low || least > high);
}

/** The role that a heading gives to numbers, where they bear it out. */
function roleByHeading(column: Column, others: Column[]): Role | undefined {
  const { heading, numbers, isWhole, index } = column;
  const isCounter = countsUp(numbers) && numbers.length > 3;
  const isInOrder = isSorted(numbers) || countsInRuns(column);
  if (isOfKind(column, "subject", "block") && isWhole) {
    const isPlain =
      !hasSibling(column, others) &&
      (isInOrder || isUnlike(column, others) || others.some((other) => other.isWords || headsLabels(other)));
    if (saysId(heading) || isCounter || isPlain) return "subject";
  }
  // Codes at the head of each row, under one word such as "Rat" or "Clinic".
  const mayHeadIds = index === 0 && isWhole && isOfKind(column, "subject", "trait") && /^\S*[^s]$/.test(heading);
  if (mayHeadIds && (recurs(column) ? recursAsIds(column, others) : isUnlike(column, others))) return "subject";
  if (headsNumbering(column) && isWhole) {
    // "Reading" may head the readings themselves, and "No" those who said no.
    const mayBeValues = column.kind === "replicate" || /^no$/i.test(heading);
    if (isCounter || countsInRuns(column) || (!mayBeValues && (isInOrder || !recurs(column)))) return "numbering";
  }
  if (headsLabels(column) && !isControl(heading) && !hasSibling(column, others)) {
    if (hasFewLevels(column)) return "label";
    if (index === 0 && rises(column) && (isCounter || !heading.includes(" ") || column.kind === "time"))
      return "numbering";
  }
  return undefined;
}

/** A first column that counts the rows, or rises through whole numbers unlike any of the others'. */
function numbersRows(column: Column, others: Column[]): boolean {
  const { index, isWhole, heading, numbers, filled } = column;
  const mayBeScale = column.kind === "rating" && filled <= MOST_LEVELS;
  if (!isWhole || mayBeScale || isControl(heading)) return false;
  // Each of two lists that stand side by side may be numbered.
  if (index > 0) return filled >= FEWEST_COUNTED && countsUp(numbers) && countsUp(others[0].numbers);
  const isBareCorner = heading === "" && others.every((other) => other.heading !== "" || other.made);
  if (isBareCorner) return rises(column) || countsInRuns(column);
  if (countsUp(numbers) && numbers[0] === 1 && filled > 2 && isUnlike(column, others)) return true;
  if (!rises(column) || filled < others[0].filled || others.some(rises)) return false;
  if (countsUp(numbers)) return filled >= FEWEST_COUNTED;
  return filled >= FEWEST_IN_PATTERN && isUnlike(column, others);
}

function roleOfNumbers(column: Column, others: Column[]): Role {
  if (others.length === 0) return "measure";
  if (isDateFormat(column.numberFormat)) return hasFewLevels(column) ? "label" : "numbering";
  if (column.kind === "note") return "other";
  const headed = roleByHeading(column, others);
  if (headed) return headed;
  if (numbersRows(column, others)) return "numbering";
  const isBesideLabels = column.kind === undefined && others.some(({ isWords }) => isWords);
  return isBesideLabels && fillsRun(column) && !others.some(fillsRun) ? "subject" : "measure";
}

function roleOfWords(column: Column, others: Column[]): Role {
  const { distinct, filled, scale, cells } = column;
  const texts = column.words.slice(0, 200).map(({ text }) => text);
  const isVaried = !hasFewLevels(column);
  if (column.kind === "note" || texts.filter(mayBeSummary).length > Math.max(1, texts.length / 2)) return "other";
  if (isVaried && texts.every((text) => DATE_TEXT.test(text))) return "numbering";
  if (
    headsNumbering(column) &&
    !scale &&
    (isVaried || namesIndividuals(texts) || /^(?:rep|well|aliquot)/i.test(column.heading))
  )
    return "numbering";
  if (scale && !saysId(column.heading) && (!headsLabels(column) || hasSibling(column, others))) return "rating";
  if (distinct < 2) return "other";
  const mayBeIds = recursAsIds(column, others);
  // B1 to B10 at the head of each row are subjects, even under "Batch" or "Machine".
  const leadsRows = column.index === 0 && mayBeIds && !isOfKind(column, "time", "facet") && namesIndividuals(texts);
  if (headsLabels(column) && recurs(column) && !leadsRows) return "label";
  if (isOfKind(column, "subject", "block") || (distinct > 3 && namesIndividuals(texts)) || mayBeIds) return "subject";
  if (distinct <= Math.min(100, 0.6 * filled)) return "label";
  const isRemarks = texts.join("").length > PROSE_LENGTH * texts.length || 2 * filled < cells.length;
  if (isRemarks) return "other";
  return distinct <= 7 && recurs(column) ? "label" : "subject";
}

/** Does a block of summaries start here, to one side of the data? */
function startsSummaries(column: Column, before: Column): boolean {
  const texts = column.words.slice(0, 5).map(({ text }) => text);
  const isPastGap = stripPlace(column.source) > stripPlace(before.source) + 1;
  if (isPastGap) return [column.heading, ...texts].some(mayBeSummary);
  return column.heading === "" && texts.length > 0 && texts.every(mayBeSummary);
}

/** What each column holds, by its heading and its values. */
export function rolesOf(columns: Column[]): Role[] {
  const first = columns.slice(0, MOST_WEIGHED);
  const summaries = first.findIndex((column, i) => i > 1 && !column.made && startsSummaries(column, first[i - 1]));
  return columns.map((column, i) => {
    if (column.made && column.made !== "filled in") return "label";
    if (column.isHidden || column.filled === 0 || (summaries >= 0 && i >= summaries)) return "other";
    if (i >= MOST_WEIGHED) return column.isWords ? (column.scale ? "rating" : "other") : "measure";
    const others = first.filter((other) => other !== column);
    return column.isWords ? roleOfWords(column, others) : roleOfNumbers(column, others);
  });
}
