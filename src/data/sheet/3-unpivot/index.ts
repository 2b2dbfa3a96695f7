import { lastResult } from "../../last-result";
import type { SheetColumn } from "../2-frame/frame";
import { type Choices, isListed, namedVariables } from "../choices";
import { firstColumns, isAmong, share } from "../lists";
import { holdsValue, kindOf } from "../sheet";
import { columnVariable, headingVariables } from "./edges";
import { mayLabelValues } from "./number-natures";
import { partsOfLabels } from "./parts";
import { blocksVariable, columnsVariable, rowsVariable } from "./places";
import { type DataRow, Records } from "./records";
import type { Table, TableColumn } from "./table";
import { type Unpivoted, withFace } from "./unpivoted";
import type { Values } from "./values";
import { type Variable } from "./variable";

type LabelChoices = Pick<Choices, "missing" | "hidden">;

function recordsOf({ frames }: Table, values: Values, { hidden }: LabelChoices): Records {
  const [wanted, wantedRows] = [new Set(values.columns), values.rows && new Set(values.rows)];
  const [rows, columns]: [DataRow[], SheetColumn[]] = [[], []];
  const cellCount = values.columns.reduce((total, { cells }) => total + cells.length, 0);
  const lines = { row: new Int32Array(cellCount), column: new Int32Array(cellCount) };
  let size = 0;
  for (const frame of frames) {
    const measured = frame.columns.filter((column) => wanted.has(column));
    // Among words such as "+", "-" is a grade.
    const areGraded = measured.map(({ isNumeric, cells }) => !isNumeric && cells.includes("+"));
    frame.dataRows.forEach((row, index) => {
      if (wantedRows?.has(row) === false || (hidden === "skip" && frame.sheet.marks.hiddenRows.has(row))) return;
      const before = size;
      for (let i = 0; i < measured.length; i++) {
        const cell = measured[i].cells[index];
        if (!holdsValue(cell) && !(cell === "-" && areGraded[i])) continue;
        lines.row[size] = rows.length;
        lines.column[size++] = columns.length + i;
      }
      if (size > before) rows.push({ frame, index, row });
    });
    columns.push(...measured);
  }
  return new Records(rows, columns, { row: lines.row.subarray(0, size), column: lines.column.subarray(0, size) });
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

function unpivotBy(
  table: Table,
  values: Values,
  labels: TableColumn[],
  choices: LabelChoices,
): Omit<Unpivoted, "unused"> {
  const records = recordsOf(table, values, choices);
  const labelled = [
    ...labels.map((column) => columnVariable(column, table, records, choices.missing)),
    ...headingVariables(table, records, choices.missing),
  ];
  const places = [blocksVariable, columnsVariable, rowsVariable].map((variableOf) => variableOf(table, records));
  const variables = joinAlike([...labelled.flatMap((whole) => [whole, ...partsOfLabels(whole)]), ...places], records);
  const [blocks, column, row] = places.map((face) => withFace({ variables }, face));
  return { records, variables, places: { row, column, blocks } };
}

const lastUnpivoted = lastResult<Unpivoted>();

/** Stage 3: every column of labels and every row of headings becomes a variable of the values. */
export function unpivot(table: Table, values: Values, choices: Choices): Unpivoted {
  const used = new Set(values.columns);
  const others = table.columns.filter(({ parts }) => ![...parts.values()].some((part) => used.has(part)));
  const named = namedVariables(choices).map((name) => name.replace(/\.[12]$/, ""));
  const labels = others.filter(
    ({ nature, names, main }) =>
      isAmong(nature, "label", "either") ||
      (nature === "measure" && mayLabelValues(main)) ||
      names.some((name) => named.includes(name)) ||
      isListed(named, main.heading),
  );
  const { missing, hidden } = choices;
  return lastUnpivoted(table, [...values.columns, ...labels, JSON.stringify([values.rows, missing, hidden])], () => ({
    ...unpivotBy(table, values, labels, { missing, hidden }),
    unused: others.filter((column) => !labels.includes(column)),
  }));
}
