import type { InputCell } from "../../cell";
import type { Frame, SheetColumn } from "../2-frame/frame";
import { NO_LABEL, type Variable } from "./variable";

/** A row of one block: its index among the block's data, and its row in the sheet. */
export interface DataRow {
  frame: Frame;
  index: number;
  row: number;
}

/** For each record, a number from 0 that tells its combination of levels from the others. */
export interface Partition {
  codes: Int32Array;
  count: number;
}

type Side = Variable["side"];

const SIDES: Side[] = ["row", "column"];
/** More pairs of codes than this are looked up in a map. */
const LARGEST_TABLE = 1 << 22;

// These loops run over millions of records, where a typed array's own `map` is several times slower.

function picked(codes: Int32Array, places: Int32Array): Int32Array {
  const result = new Int32Array(places.length);
  for (let i = 0; i < places.length; i++) result[i] = codes[places[i]];
  return result;
}

/** The codes from 0 that occur, rising. */
function occurring(codes: Int32Array, count: number): number[] {
  const occurs = new Uint8Array(count);
  for (let i = 0; i < codes.length; i++) if (codes[i] !== NO_LABEL) occurs[codes[i]] = 1;
  const found: number[] = [];
  for (let code = 0; code < count; code++) if (occurs[code]) found.push(code);
  return found;
}

/** Numbers the pairs in order of first appearance. A missing label counts as one more level. */
function refined({ codes, count }: Partition, others: Int32Array, levelCount: number): Partition {
  const size = count * (levelCount + 1);
  const table = size <= LARGEST_TABLE ? new Int32Array(size) : undefined;
  const map = new Map<number, number>();
  const result = new Int32Array(codes.length);
  let found = 0;
  for (let i = 0; i < codes.length; i++) {
    const key = codes[i] * (levelCount + 1) + others[i] + 1;
    let code = table ? table[key] : (map.get(key) ?? 0);
    if (code === 0) {
      code = ++found;
      if (table) table[key] = code;
      else map.set(key, code);
    }
    result[i] = code - 1;
  }
  return { codes: result, count: found };
}

const partitionBy = (
  variables: readonly Variable[],
  codesOf: (variable: Variable) => Int32Array,
  size: number,
): Partition =>
  variables.reduce<Partition>((sofar, variable) => refined(sofar, codesOf(variable), variable.levels.length), {
    codes: new Int32Array(size),
    count: 1,
  });

/** One record for each value, in the order of the sheet. Nothing here knows wide from long. */
export class Records {
  private readonly known = new Map<string, unknown>();
  private readonly ids = new Map<Variable, number>();

  constructor(
    readonly rows: readonly DataRow[],
    readonly columns: readonly SheetColumn[],
    /** For each record, its place in `rows` and in `columns`. */
    readonly lines: Record<Side, Int32Array>,
  ) {}

  get size(): number {
    return this.lines.row.length;
  }

  cellAt(record: number): InputCell {
    return this.columnAt(record).cells[this.rowAt(record).index];
  }

  rowAt(record: number): DataRow {
    return this.rows[this.lines.row[record]];
  }

  columnAt(record: number): SheetColumn {
    return this.columns[this.lines.column[record]];
  }

  /** The columns that have a record. */
  get usedColumns(): SheetColumn[] {
    return Array.from(this.usedLines("column"), (line) => this.columns[line]);
  }

  /** Those that have a record at one level of a variable. */
  columnsWith(variable: Variable, level: number): SheetColumn[] {
    const codes = this.codesOf(variable);
    const isUsed = new Uint8Array(this.columns.length);
    for (let i = 0; i < codes.length; i++) if (codes[i] === level) isUsed[this.lines.column[i]] = 1;
    return this.columns.filter((_, line) => isUsed[line]);
  }

  /** Each record's level. */
  codesOf(variable: Variable): Int32Array {
    return this.remember("codes", [variable], () => picked(variable.codes, this.lines[variable.side]));
  }

  /** The places of the levels that occur, in the variable's own order. */
  usedLevels(variable: Variable): readonly number[] {
    return this.remember("levels", [variable], () => occurring(this.codesOfLines(variable), variable.levels.length));
  }

  /** Has every record a level of it? */
  areLabelledBy(variable: Variable): boolean {
    return !this.codesOfLines(variable).includes(NO_LABEL);
  }

  partition(variables: readonly Variable[]): Partition {
    return partitionBy(variables, (variable) => this.codesOf(variable), this.size);
  }

  /** How many combinations of their levels occur. */
  count(...variables: Variable[]): number {
    return this.remember("count", variables, () => {
      const [first] = variables;
      if (variables.length === 1) return this.usedLevels(first).length + Number(!this.areLabelledBy(first));
      const [byRow, byColumn] = SIDES.map((side) => {
        const along = variables.filter((variable) => variable.side === side);
        return partitionBy(along, (variable) => this.codesOfLines(variable), this.usedLines(side).length).count;
      });
      return byRow === 1 || byColumn === 1 || this.isFullGrid ? byRow * byColumn : this.partition(variables).count;
    });
  }

  /** Is its level known once theirs are? */
  determine(variables: readonly Variable[], variable: Variable): boolean {
    return this.count(...variables) === this.count(...variables, variable);
  }

  /** The number of records in each combination. */
  sizes(...variables: Variable[]): Int32Array {
    return this.remember("sizes", variables, () => {
      const { codes, count } = this.partition(variables);
      const sizes = new Int32Array(count);
      for (let i = 0; i < codes.length; i++) sizes[codes[i]]++;
      return sizes;
    }).slice();
  }

  /** The share of its levels that occur with more than one level of `other`. */
  shareAcross(variable: Variable, other: Variable): number {
    return this.remember("share", [variable, other], () => {
      const [codes, others] = [variable, other].map((one) =>
        variable.side === other.side ? this.codesOfLines(one) : this.codesOf(one),
      );
      const first = new Int32Array(variable.levels.length).fill(NO_LABEL);
      const crosses = new Uint8Array(variable.levels.length);
      for (let i = 0; i < codes.length; i++) {
        if (codes[i] === NO_LABEL || others[i] === NO_LABEL) continue;
        if (first[codes[i]] === NO_LABEL) first[codes[i]] = others[i];
        else if (first[codes[i]] !== others[i]) crosses[codes[i]] = 1;
      }
      return crosses.reduce((sum, flag) => sum + flag, 0) / Math.max(1, this.usedLevels(variable).length);
    });
  }

  /** Half of its levels, or more, do. */
  recursAcross(variable: Variable, other: Variable): boolean {
    return this.shareAcross(variable, other) >= 0.5;
  }

  /** Those whose level of the variable passes a test. */
  where(variable: Variable, isKept: (level: number) => boolean): Records {
    if (this.codesOfLines(variable).every(isKept)) return this;
    const codes = this.codesOf(variable);
    const [row, column] = SIDES.map((side) => this.lines[side].filter((_, record) => isKept(codes[record])));
    return new Records(this.rows, this.columns, { row, column });
  }

  private get isFullGrid(): boolean {
    return this.size === this.usedLines("row").length * this.usedLines("column").length;
  }

  /** A wide table has far fewer lines than records, so what can be learnt from its lines is. */
  private usedLines(side: Side): Int32Array {
    const { length } = side === "row" ? this.rows : this.columns;
    return this.remember(side, [], () => new Int32Array(occurring(this.lines[side], length)));
  }

  private codesOfLines(variable: Variable): Int32Array {
    return this.remember("lines", [variable], () => picked(variable.codes, this.usedLines(variable.side)));
  }

  /** The rules ask the same things many times over. */
  private remember<T>(what: string, variables: readonly Variable[], compute: () => T): T {
    for (const variable of variables) if (!this.ids.has(variable)) this.ids.set(variable, this.ids.size);
    const key = `${what} ${variables.map((variable) => this.ids.get(variable))}`;
    if (!this.known.has(key)) this.known.set(key, compute());
    return this.known.get(key) as T;
  }
}
