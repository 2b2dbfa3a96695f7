import type { SheetColumn } from "../2-frame/frame";
import { type Choices, isListed, isSameName, namedVariables } from "../choices";
import { distinct, firstColumns, share } from "../lists";
import { holdsValue, kindOf } from "../sheet";
import { columnVariable, headingVariables } from "./edges";
import { partsOfLabels } from "./parts";
import { blocksVariable, columnsVariable, rowsVariable } from "./places";
import { type DataRow, Records } from "./records";
import type { Table, TableColumn } from "./table";
import type { Values } from "./values";
import { facesOf, type Variable } from "./variable";

export interface Unpivoted {
  records: Records;
  /** Those that part the values alike are one. */
  variables: Variable[];
  /** Each is among `variables`. */
  places: Record<Variable["side"] | "blocks", Variable>;
  /** The columns that are neither values nor labels, though the user may make them labels. */
  unused: TableColumn[];
}

function recordsOf({ frames }: Table, values: Values, choices: Choices): Records {
  const [rows, columns]: [DataRow[], SheetColumn[]] = [[], []];
  const [rowLines, columnLines]: number[][] = [[], []];
  const [wanted, wantedRows] = [new Set(values.columns), values.rows && new Set(values.rows)];
  for (const frame of frames) {
    const measured = frame.columns.filter((column) => wanted.has(column));
    // Among words such as "+", "-" is a grade.
    const areGraded = measured.map(({ isNumeric, cells }) => !isNumeric && cells.includes("+"));
    const first = columns.length;
    columns.push(...measured);
    for (const [index, row] of frame.dataRows.entries()) {
      if (wantedRows?.has(row) === false || (choices.hidden === "skip" && frame.sheet.marks.hiddenRows.has(row)))
        continue;
      const before = rowLines.length;
      for (let i = 0; i < measured.length; i++) {
        const cell = measured[i].cells[index];
        if (!holdsValue(cell) && !(cell === "-" && areGraded[i])) continue;
        rowLines.push(rows.length);
        columnLines.push(first + i);
      }
      if (rowLines.length > before) rows.push({ frame, index, row });
    }
  }
  return new Records(rows, columns, { row: Int32Array.from(rowLines), column: Int32Array.from(columnLines) });
}

/** Labels speak before parts and places, and words before numbers. */
function rankOf({ origin, levels }: Variable): number {
  const areNumbers = share(firstColumns(levels), (level) => kindOf(level) === "number") === 1;
  return { column: 0, heading: 0, blocks: 2, part: 2, place: 4 }[origin] + Number(areNumbers);
}

function joinAlike(all: Variable[], records: Records): Variable[] {
  const joined: Variable[] = [];
  for (const candidate of [...all].sort((a, b) => rankOf(a) - rankOf(b))) {
    const count = records.count(candidate);
    const twin = joined.find(
      (other) =>
        count > 1 &&
        records.count(other) === count &&
        records.count(other, candidate) === count &&
        records.areLabelledBy(candidate) === records.areLabelledBy(other),
    );
    if (twin) twin.alike.push(candidate);
    else joined.push(candidate);
  }
  return all.filter((candidate) => joined.includes(candidate));
}

/** Stage 3: every column of labels and every row of headings becomes a variable of the values. */
export function unpivot(table: Table, values: Values, choices: Choices): Unpivoted {
  const records = recordsOf(table, values, choices);
  const used = new Set(records.columns);
  const others = table.columns.filter(({ parts }) => ![...parts.values()].some((part) => used.has(part)));
  const named = namedVariables(choices).map((name) => name.replace(/\.[12]$/, ""));
  const isLabel = ({ nature, names, main }: TableColumn): boolean =>
    nature === "label" ||
    nature === "either" ||
    names.some((name) => named.includes(name)) ||
    isListed(named, main.heading);
  const labelled = [
    ...others.filter(isLabel).map((column) => columnVariable(column, table, records, choices)),
    ...headingVariables(table, records, choices),
  ];
  const [rows, columns, blocks] = [rowsVariable, columnsVariable, blocksVariable].map((of) => of(table, records));
  const variables = joinAlike(
    [...labelled.flatMap((candidate) => [candidate, ...partsOfLabels(candidate)]), blocks, columns, rows],
    records,
  );
  const withFace = (face: Variable): Variable => variables.find((candidate) => facesOf(candidate).includes(face))!;
  return {
    records,
    variables,
    places: { row: withFace(rows), column: withFace(columns), blocks: withFace(blocks) },
    unused: others.filter((column) => !isLabel(column)),
  };
}

/** All the names that the choices could give it. */
export function namesOf(variable: Variable): string[] {
  const faces = facesOf(variable);
  const plain = faces.flatMap((face) => (isMainPart(face) ? face.part!.of.names : []));
  return distinct([...faces.flatMap(({ names }) => names), ...plain, ...faces.map(({ title }) => title)]).filter(
    Boolean,
  );
}

/** The part that a label's plain name stands for, where no two lines have the same label. */
function isMainPart({ part }: Variable): boolean {
  if (part?.says !== "occasion" && part?.says !== "group") return false;
  return part.of.origin === "heading" || part.of.levels.length === part.of.codes.length;
}

/** As a `subject`, a plain name stands for whole labels. */
export function variableNamed({ variables }: Unpivoted, name: string, isSubject = false): Variable | undefined {
  const withFace = (test: (face: Variable) => boolean): Variable | undefined =>
    variables.find((candidate) => facesOf(candidate).some(test));
  return (
    (isSubject ? undefined : withFace((face) => isMainPart(face) && face.part!.of.names.includes(name))) ??
    withFace(({ names, origin }) => origin !== "blocks" && names.includes(name)) ??
    withFace(({ names }) => names.includes(name)) ??
    withFace(({ title }) => title !== "" && isSameName(title, name))
  );
}

/** The name by which the choices find it again. */
export const nameOf = (unpivoted: Unpivoted, variable: Variable): string =>
  [...facesOf(variable).flatMap(({ names }) => names)].find(
    (name) => variableNamed(unpivoted, name) === variable && variableNamed(unpivoted, name, true) === variable,
  ) ?? variable.names[0];
