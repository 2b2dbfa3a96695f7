import type { Argument, Cell, InputCell } from "../../data/cell";
import { holds, series } from "../../data/sheet/rect";
import type { ReadArea } from "../../data/sheet/selected";
import type { Source, Expression } from "../../data/live/expression";
import type { EngineContext } from "../../engine/context";
import { evaluateFormula } from "../evaluate";

// Works out an expression as Excel would work out its formula. The RANKS formulas are the very ones that a cell calls.

export type Rows = readonly (readonly InputCell[])[];

const isError = (cell: InputCell): boolean => typeof cell === "object" && cell !== null;

/** Excel's `=` ignores case, and never takes text for a number. */
const areEqual = (a: InputCell, b: Cell): boolean =>
  typeof a === "string" && typeof b === "string" ? a.toLowerCase() === b.toLowerCase() : a === b;

export function expressionEvaluator(
  areas: readonly ReadArea[],
  context: EngineContext,
): (expression: Expression) => Promise<Rows> {
  /** Labels, IDs and subsets serve every outcome. */
  const known = new WeakMap<Expression, Promise<Rows>>();

  function cellsOf({ sheet, at, isAcross }: Source): Rows {
    const cellAt = (row: number, column: number): InputCell => {
      const area = areas.find((candidate) => candidate.sheet === sheet && holds(candidate, row, column));
      return area?.cells[row - area.row][column - area.column] ?? null;
    };
    return shaped({ at, isAcross }, (down, across) =>
      isAcross ? cellAt(at.row + across, at.column + down) : cellAt(at.row + down, at.column + across),
    );
  }

  /** Rows of a source's shape, which is transposed if it runs across. */
  function shaped(
    { at, isAcross }: Pick<Source, "at" | "isAcross">,
    cellAt: (row: number, column: number) => InputCell,
  ): Rows {
    const [height, width] = isAcross ? [at.columnCount, at.rowCount] : [at.rowCount, at.columnCount];
    const columns = series(0, width);
    return series(0, height).map((row) => columns.map((column) => cellAt(row, column)));
  }

  const mapped = (rows: Rows, change: (cell: InputCell, r: number, c: number) => InputCell): Rows =>
    rows.map((row, r) => row.map((cell, c) => change(cell, r, c)));

  async function compute(expression: Expression): Promise<Rows> {
    switch (expression.kind) {
      case "source":
        return cellsOf(expression);
      case "constant":
        return [expression.value].flat().map((cell) => [cell]);
      case "call": {
        const args: Argument[] = await Promise.all(expression.args.map((given) => given && evaluate(given)));
        return (await evaluateFormula(expression.name, { args, context })) as Rows;
      }
      case "kept": {
        const keep = await evaluate(expression.keep);
        return mapped(await evaluate(expression.of), (cell, r, c) =>
          isError(keep[r][c]) ? keep[r][c] : keep[r][c] ? cell : "",
        );
      }
      case "equals":
        return mapped(await evaluate(expression.of), (cell) =>
          isError(cell) ? cell : expression.spellings.some((spelling) => areEqual(cell, spelling)),
        );
      case "all": {
        const parts = await Promise.all(expression.of.map(evaluate));
        return mapped(
          parts[0],
          (_, r) => parts.map((part) => part[r][0]).find(isError) ?? parts.every((part) => part[r][0]),
        );
      }
      case "line numbers":
        return shaped(expression.of, (line) => line + 1 + expression.of.at[expression.of.isAcross ? "column" : "row"]);
      case "spread": {
        const column = await evaluate(expression.of);
        return shaped(expression.over, (line) => column[column.length === 1 ? 0 : line][0]);
      }
      case "change": {
        const from = await evaluate(expression.from);
        return mapped(await evaluate(expression.to), (to, r) =>
          typeof to === "number" && typeof from[r][0] === "number" ? to - from[r][0] : "",
        );
      }
    }
  }

  function evaluate(expression: Expression): Promise<Rows> {
    if (!known.has(expression)) known.set(expression, compute(expression));
    return known.get(expression)!;
  }
  return evaluate;
}
