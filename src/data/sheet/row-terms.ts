import type { Cell } from "../cell";
import type { Column } from "./column";
import { labelsOf } from "./levels";
import { levelOf } from "./rows";
import type { Study } from "./study";
import { linesOf, lineStart, textOf } from "./table/strip";
import type { Source, Expression } from "../live/expression";

export const sourceOf = ({ source, isBlock }: Column, length: number): Source =>
  isBlock ? source : { ...source, at: linesOf(source, 0, length) };

/** A column that no formula could give, such as which rows are hidden. */
const held = (value: Cell[]): Expression => Object.assign({ kind: "constant" as const, value }, { isHeld: true });

export const isHeld = (part: unknown): boolean =>
  typeof part === "object" && part !== null && ("isHeld" in part || Object.values(part).some(isHeld));

/** The terms that say whose each row is, and whether it counts. Every outcome shares them, so each is made once. */
export class RowTerms {
  private readonly made = new Map<string, Expression | undefined>();

  constructor(private readonly study: Study) {}

  /** A column's first lines: those of the sheet, or the ones that were made for it. */
  cells(column: Column, length: number): Expression {
    return this.once(`cells ${column.index} ${length}`, () => {
      if (!column.made) return sourceOf(column, length);
      const cells = column.cells.slice(0, length).map((cell) => (typeof cell === "number" ? cell : textOf(cell)));
      return held(cells);
    })!;
  }

  /** TRUE for the lines of a column that count; undefined where all do. */
  keep(column: Column, length: number): Expression | undefined {
    return this.once(`keep ${lineStart(column.source)} ${length}`, () => {
      const { columns, layout } = this.study;
      const subsets = layout.where.flatMap(({ column: index, label }) =>
        label === null ? [] : [this.equals(columns[index], label, length)],
      );
      const tests = [...subsets, ...this.usedLines(column, length)];
      return tests.length > 1 ? { kind: "all", of: tests } : tests[0];
    });
  }

  /** Excel's `=` knows nothing of outer spaces or of numbers stored as text, so it is given each spelling. */
  private equals(column: Column, label: Cell, length: number): Expression {
    const { levels, places } = labelsOf(column);
    const level = levelOf(column, label);
    const spellings = level ? column.cells.filter((_, line) => levels[places[line]] === level) : [label];
    return { kind: "equals", of: this.cells(column, length), spellings: [...new Set(spellings as Cell[])] };
  }

  /** Hidden rows, summaries among the data, and the counts of answers such as "Don't know". */
  private usedLines(column: Column, length: number): Expression[] {
    const { layout, counted, linesOf: usedIn } = this.study;
    const cells = Array<boolean>(length).fill(!counted);
    if (counted) for (const line of usedIn(column)) cells[line] = true;
    for (const line of [...column.skippedLines, ...(layout.hidden === "left out" ? column.hiddenLines : [])])
      cells[line] = false;
    cells.length = length;
    return cells.includes(false) ? [held(cells)] : [];
  }

  private once(key: string, make: () => Expression | undefined): Expression | undefined {
    if (!this.made.has(key)) this.made.set(key, make());
    return this.made.get(key);
  }
}
