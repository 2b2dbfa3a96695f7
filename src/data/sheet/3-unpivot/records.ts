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

const LARGEST_TABLE = 1 << 22;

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
  private readonly knownCodes = new Map<Variable, Int32Array>();
  private readonly knownCounts = new Map<string, number>();
  private readonly usedLines: Partial<Record<Variable["side"], Int32Array>> = {};
  private readonly ids = new Map<Variable, number>();

  constructor(
    readonly rows: readonly DataRow[],
    readonly columns: readonly SheetColumn[],
    /** For each record, its place in `rows` and in `columns`. */
    readonly lines: Record<Variable["side"], Int32Array>,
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

  /** Each record's level. */
  codesOf(variable: Variable): Int32Array {
    const { codes, side } = variable;
    if (!this.knownCodes.has(variable))
      this.knownCodes.set(
        variable,
        this.lines[side].map((line) => codes[line]),
      );
    return this.knownCodes.get(variable)!;
  }

  /** The level of each line that has a record. A wide table has far fewer lines than records. */
  private codesOfLines({ codes, side }: Variable): Int32Array {
    if (!this.usedLines[side]) {
      const isUsed = new Uint8Array(codes.length);
      for (const line of this.lines[side]) isUsed[line] = 1;
      this.usedLines[side] = Int32Array.from(isUsed.keys()).filter((line) => isUsed[line]);
    }
    return this.usedLines[side].map((line) => codes[line]);
  }

  /** The places of the levels that occur, in the variable's own order. */
  usedLevels(variable: Variable): number[] {
    const isUsed = new Uint8Array(variable.levels.length);
    for (const code of this.codesOfLines(variable)) if (code !== NO_LABEL) isUsed[code] = 1;
    return [...isUsed.keys()].filter((level) => isUsed[level]);
  }

  partition(variables: readonly Variable[]): Partition {
    return partitionBy(variables, (variable) => this.codesOf(variable), this.size);
  }

  private countOf(variables: Variable[]): number {
    if (variables.length === 0 || variables.some(({ side }) => side !== variables[0].side))
      return this.partition(variables).count;
    return partitionBy(variables, (variable) => this.codesOfLines(variable), this.codesOfLines(variables[0]).length)
      .count;
  }

  /** How many combinations of their levels occur. */
  count(...variables: Variable[]): number {
    for (const variable of variables) if (!this.ids.has(variable)) this.ids.set(variable, this.ids.size);
    const key = variables
      .map((variable) => this.ids.get(variable))
      .sort()
      .join();
    if (!this.knownCounts.has(key)) this.knownCounts.set(key, this.countOf(variables));
    return this.knownCounts.get(key)!;
  }

  /** Is its level known once theirs are? */
  determine(variables: readonly Variable[], variable: Variable): boolean {
    return this.count(...variables) === this.count(...variables, variable);
  }

  /** The number of records in each combination. */
  sizes(...variables: Variable[]): Int32Array {
    const { codes, count } = this.partition(variables);
    const sizes = new Int32Array(count);
    for (const code of codes) sizes[code]++;
    return sizes;
  }

  /** The share of its levels that occur with more than one level of `other`. */
  shareAcross(variable: Variable, other: Variable): number {
    const [codes, others] = [this.codesOf(variable), this.codesOf(other)];
    const first = new Int32Array(variable.levels.length).fill(NO_LABEL);
    const crosses = new Uint8Array(variable.levels.length);
    codes.forEach((code, i) => {
      if (code === NO_LABEL || others[i] === NO_LABEL) return;
      if (first[code] === NO_LABEL) first[code] = others[i];
      else if (first[code] !== others[i]) crosses[code] = 1;
    });
    return crosses.reduce((sum, flag) => sum + flag, 0) / Math.max(1, this.usedLevels(variable).length);
  }

  /** Half of its levels, or more, do. */
  recursAcross(variable: Variable, other: Variable): boolean {
    return this.shareAcross(variable, other) >= 0.5;
  }

  where(isKept: (record: number) => boolean): Records {
    const [row, column] = [this.lines.row, this.lines.column].map((lines) =>
      lines.filter((_, record) => isKept(record)),
    );
    return row.length === this.size ? this : new Records(this.rows, this.columns, { row, column });
  }
}
