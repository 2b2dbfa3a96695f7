import { levelNames } from "../3-unpivot/naming";
import type { Records } from "../3-unpivot/records";
import type { Table } from "../3-unpivot/table";
import { type Unpivoted, variableNamed } from "../3-unpivot/unpivoted";
import { facesOf, hasOrigin, isBare, type Variable } from "../3-unpivot/variable";
import { layoutOf } from "../4-weigh/layout";
import type { Subject } from "../4-weigh/subject";
import { traitsOf } from "../4-weigh/traits";
import { type Choices, isSameName, isUse, namedVariables, type Use } from "../choices";
import { distinct, isAmong } from "../lists";
import { POSITION, positionIn } from "./position";

// What the names in the user's choices stand for.

/** The place of a level that is named as the sheet has it, or as a report does; −1 where there is none. */
export function levelNamed(variable: Variable, name: string): number {
  const all = [...variable.levels.keys()];
  const exact = variable.levels.indexOf(name);
  if (exact >= 0) return exact;
  const inFace = (face: Variable): number => {
    const level = face.levels.findIndex((label) => isSameName(label, name));
    return face.side === variable.side && level >= 0 ? variable.codes[face.codes.indexOf(level)] : -1;
  };
  return (
    facesOf(variable)
      .map(inFace)
      .find((level) => level >= 0) ?? levelNames(variable, all).findIndex((label) => isSameName(label, name))
  );
}

/** The name of whole labels stands for one of their parts, where the choices give the other a role. */
export function variableMeant(unpivoted: Unpivoted, name: string, choices: Choices): Variable | undefined {
  const named = variableNamed(unpivoted, name);
  if (!named || choices.others?.[name] === "ignore") return named;
  const taken = namedVariables(choices).map((other) => variableNamed(unpivoted, other));
  const parts = unpivoted.variables.filter(
    (other) => other !== named && facesOf(other).some(({ part }) => part?.of === named),
  );
  const free = parts.filter((part) => !taken.includes(part));
  if (parts.length < 2 || free.length === 2) return named;
  return free[0] ?? parts.find((part) => part !== variableNamed(unpivoted, choices.compare ?? ""));
}

export function givenUses(
  table: Table,
  unpivoted: Unpivoted,
  choices: Choices,
): { uses: Map<Variable, Use>; unknown: string[] } {
  const uses = new Map<Variable, Use>();
  const unknown: string[] = [];
  for (const [name, use] of Object.entries(choices.others ?? {})) {
    const variable = variableMeant(unpivoted, name, choices);
    const isKnown =
      variable && isUse(use) && (!use.startsWith("=") || pickedLevel(table, unpivoted, variable, use) >= 0);
    if (!isKnown && use !== "ignore") unknown.push(name);
    // Of several names for one variable, `ignore` under one does not undo a use under another.
    if (
      isKnown &&
      (use !== "ignore" || !uses.has(variable)) &&
      (unpivoted.records.count(variable) > 1 || use.startsWith("="))
    )
      uses.set(variable, use);
  }
  return { uses, unknown };
}

/** The level that was clicked, or else the first. */
function levelHere({ mainFrame, clicked }: Table, { records }: Unpivoted, variable: Variable): number {
  const lines =
    variable.side === "row"
      ? records.rows.map(({ frame, row }) => ({ frame, isClicked: row === clicked?.row }))
      : records.columns.map(({ frame, place }) => ({ frame, isClicked: place === clicked?.column }));
  const here = lines.filter(({ frame }) => frame === mainFrame);
  return variable.codes[Math.max(0, lines.indexOf(here.find(({ isClicked }) => isClicked) ?? here[0]))];
}

export const pickedLevel = (table: Table, unpivoted: Unpivoted, variable: Variable, use: Use): number =>
  use === "=here" && levelNamed(variable, "here") < 0
    ? levelHere(table, unpivoted, variable)
    : levelNamed(variable, use.slice(1));

/** Do these labels tell all the lines apart? A row without a label is left out, but a column must not be. */
const namesEach = (records: Records, labels: Variable, lines: Variable): boolean =>
  !isBare(labels) &&
  labels.side === lines.side &&
  records.count(labels) > 1 &&
  records.determine([labels], lines) &&
  (lines.side === "row" || records.areLabelledBy(labels));

/** Only the records at the levels that `=` picks. */
export function withLevelsPicked(table: Table, whole: Unpivoted, uses: Map<Variable, Use>): Unpivoted {
  let { records } = whole;
  for (const [variable, use] of uses) {
    if (!use.startsWith("=")) continue;
    const picked = pickedLevel(table, whole, variable, use);
    records = records.where(variable, (level) => level === picked);
  }
  if (records === whole.records) return whole;
  // Labels that recur from block to block may name the lines of one.
  const named = (lines: Variable): Variable =>
    (isBare(lines) && whole.variables.find((other) => namesEach(records, other, lines))) || lines;
  const { row, column, blocks } = whole.places;
  return { ...whole, records, places: { row: named(row), column: named(column), blocks } };
}

/** `columns` beside a use of the blocks or of upper headings are the columns within those, which their headings match up. */
export function comparedNamed(
  unpivoted: Unpivoted,
  named: Variable | undefined,
  given: Map<Variable, Use>,
): Variable | undefined {
  const { records, variables, places } = unpivoted;
  if (named === places.blocks && records.count(named) === 1) return places.column;
  if (!named || !hasOrigin(named, "place")) return named;
  const outer = [...given.keys()].filter(
    (other) =>
      given.get(other) !== "ignore" &&
      !given.get(other)!.startsWith("=") &&
      other !== named &&
      records.determine([named], other),
  );
  const isInner = (other: Variable): boolean =>
    other !== named &&
    other.side === named.side &&
    !outer.includes(other) &&
    !isBare(other) &&
    records.determine([other, ...outer], named);
  const labelled = isBare(named) && variables.find((other) => namesEach(records, other, named));
  return labelled || (outer.length > 0 && variables.find(isInner)) || named;
}

/** Undefined where a name stands for nothing. */
export function subjectNamed(unpivoted: Unpivoted, name: string, compared?: Variable): Subject | undefined {
  if (name === "none") return [];
  const { records, places } = unpivoted;
  if (name === POSITION) {
    if (!compared) return [places.row];
    const side = hasOrigin(compared, "blocks") ? "row" : layoutOf(unpivoted, compared).along.side;
    return [positionIn(records, compared, side)];
  }
  const parts = (variableNamed(unpivoted, name, true) ? [name] : name.split("+")).map((part) =>
    variableNamed(unpivoted, part.trim(), true),
  );
  if (!parts.every((part) => part !== undefined)) return undefined;
  // Stacked blocks count their rows afresh.
  const isByRows = name === "rows" && compared !== undefined && records.shareAcross(places.row, compared) === 0;
  const isInTime = isByRows && isAmong(traitsOf(unpivoted, compared).family, "occasions", "times");
  const startsAgain =
    isByRows &&
    (hasOrigin(compared, "blocks")
      ? isInTime || records.count(places.row) === records.size
      : isInTime && isBare(places.row) && records.count(places.row) === records.size);
  return startsAgain ? [positionIn(records, compared, "row")] : distinct(parts);
}
