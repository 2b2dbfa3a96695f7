import { type Choices, isSameName, type Use, USES } from "../choices";
import { distinct } from "../patterns";
import { type Unpivoted, variableNamed } from "../3-unpivot";
import { levelNames } from "../3-unpivot/naming";
import type { Table } from "../3-unpivot/table";
import { facesOf, hasOrigin, isBare, levelsByKey, type Variable } from "../3-unpivot/variable";
import { layoutOf } from "../4-weigh/layout";
import type { Subject } from "../4-weigh/subject";
import { traitsOf } from "../4-weigh/traits";

// What the names in the user's choices stand for.

/** As a subject: the first value of each compared level belongs with the first of the others, and so on. */
export const POSITION = "position";

/** The place of a level that is named as the sheet has it, or as a report does; −1 where there is none. */
export function levelNamed(variable: Variable, name: string): number {
  const all = [...variable.levels.keys()];
  const exact = variable.levels.indexOf(name);
  if (exact >= 0) return exact;
  const inFace = (face: Variable): number => {
    const level = face.levels.findIndex((own) => isSameName(own, name));
    return face.side === variable.side && level >= 0 ? variable.codes[face.codes.indexOf(level)] : -1;
  };
  return (
    facesOf(variable)
      .map(inFace)
      .find((level) => level >= 0) ?? levelNames(variable, all).findIndex((own) => isSameName(own, name))
  );
}

const isUse = (use: string): use is Use => use.startsWith("=") || USES.some((own) => own === use);

export function givenUses(
  table: Table,
  unpivoted: Unpivoted,
  { others = {} }: Choices,
): { uses: Map<Variable, Use>; unknown: string[] } {
  const uses = new Map<Variable, Use>();
  const unknown: string[] = [];
  for (const [name, use] of Object.entries(others)) {
    const variable = variableNamed(unpivoted, name);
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
  const lines: { frame: unknown; row?: number; column?: { place: number } }[] = [
    ...(variable.side === "row" ? records.rows : records.columns),
  ];
  const isHere = ({ frame, row, column }: (typeof lines)[number]): boolean =>
    frame === mainFrame && (column ? column.place === clicked?.column : row === clicked?.row);
  return variable.codes[
    [lines.findIndex(isHere), lines.findIndex(({ frame }) => frame === mainFrame), 0].find((line) => line >= 0)!
  ];
}

export const pickedLevel = (table: Table, unpivoted: Unpivoted, variable: Variable, use: Use): number =>
  use === "=here" && levelNamed(variable, "here") < 0
    ? levelHere(table, unpivoted, variable)
    : levelNamed(variable, use.slice(1));

/** Only the records at the levels that `=` picks. */
export function withLevelsPicked(table: Table, whole: Unpivoted, uses: Map<Variable, Use>): Unpivoted {
  const picks = [...uses]
    .filter(([, use]) => use.startsWith("="))
    .map(([variable, use]) => ({
      codes: whole.records.codesOf(variable),
      level: pickedLevel(table, whole, variable, use),
    }));
  return picks.length === 0
    ? whole
    : {
        ...whole,
        records: whole.records.where((record) => picks.every(({ codes, level }) => codes[record] === level)),
      };
}

/** `columns` beside a use of the blocks or of upper headings are the columns within those, which their headings match up. */
export function comparedNamed(unpivoted: Unpivoted, name: string, given: Map<Variable, Use>): Variable | undefined {
  const { records, variables, places } = unpivoted;
  const named = variableNamed(unpivoted, name);
  if (named === places.blocks && records.count(named) === 1) return places.column;
  if (!named || !hasOrigin(named, "place")) return named;
  const outer = [...given.keys()].filter(
    (own) => !/^(?:=|ignore)/.test(given.get(own)!) && own !== named && records.determine([named], own),
  );
  const isInner = (own: Variable): boolean =>
    own !== named &&
    own.side === named.side &&
    !outer.includes(own) &&
    !isBare(own) &&
    records.determine([own, ...outer], named);
  const isRelabelled =
    isBare(named) &&
    variables.find((own) => !isBare(own) && own.side === named.side && records.determine([own], named));
  return isRelabelled || (outer.length > 0 && variables.find(isInner)) || named;
}

function positionIn({ records }: Unpivoted, compared: Variable, side: Variable["side"]): Variable {
  const levels = records.codesOf(compared);
  const counts = new Map<number, number>();
  const places = new Array<number>(side === "row" ? records.rows.length : records.columns.length);
  records.lines[side].forEach((line, record) => {
    if (places[line] !== undefined) return;
    // A row without a value keeps its place.
    const own = side === "row" ? records.rows[line].place : line;
    if (!counts.has(levels[record])) counts.set(levels[record], own);
    places[line] = own - counts.get(levels[record])!;
  });
  const areInterleaved =
    distinct(levels.subarray(0, 2 * counts.size)).length === counts.size && counts.size > 1 && side === compared.side;
  const keys = Array.from(places, (place, line) =>
    areInterleaved ? Math.floor((side === "row" ? records.rows[line].place : line) / counts.size) : place,
  );
  return {
    ...levelsByKey(keys, (line) => String(keys[line] + 1)),
    names: [POSITION],
    title: "",
    side,
    origin: "place",
    alike: [],
  };
}

/** Undefined where a name stands for nothing. */
export function subjectNamed(unpivoted: Unpivoted, name: string, compared?: Variable): Subject | undefined {
  if (name === "none") return [];
  const { records, places } = unpivoted;
  if (name === POSITION)
    return [
      compared
        ? positionIn(
            unpivoted,
            compared,
            hasOrigin(compared, "blocks") ? "row" : layoutOf(unpivoted, compared).own.side,
          )
        : places.row,
    ];
  const parts = (variableNamed(unpivoted, name, true) ? [name] : name.split("+")).map((own) =>
    variableNamed(unpivoted, own.trim(), true),
  );
  if (!parts.every((own) => own !== undefined)) return undefined;
  // Stacked blocks count their rows afresh.
  const isByRows = name === "rows" && compared !== undefined && records.shareAcross(places.row, compared) === 0;
  const isInTime = isByRows && /^(?:occasions|times)$/.test(traitsOf(unpivoted, compared).family ?? "");
  const startsAgain =
    isByRows &&
    (hasOrigin(compared, "blocks")
      ? isInTime || records.count(places.row) === records.size
      : isInTime && isBare(places.row) && records.count(places.row) === records.size);
  return startsAgain ? [positionIn(unpivoted, compared, "row")] : distinct(parts);
}
