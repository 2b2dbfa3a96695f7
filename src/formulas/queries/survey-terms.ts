import type { Argument, Cell, InputCell } from "../../data/cell";
import type { Place } from "../../data/errors";
import { rangeName, holds } from "../../data/sheet/rect";
import type { SelectedArea } from "../../data/sheet/selected";
import type { Source, Expression } from "../../data/live/expression";
import type { EngineContext } from "../../engine/context";
import { catalog } from "../catalog";
import { evaluateFormula } from "../evaluate";

// Works out a term as Excel would work out its formula. The RANKS formulas are the very ones that a cell calls.

export type Rows = readonly (readonly InputCell[])[];

/** A refusal, with the cell of the sheet that it is about. */
export interface CellProblem extends Error {
  cell?: { row: number; column: number };
}

/** The range whose shape a term keeps, cell for cell. */
export function sourceUnder(term: Expression | null | undefined): Source | undefined {
  if (term?.kind === "source") return term;
  if (term?.kind === "kept") return sourceUnder(term.of);
  return term?.kind === "call" && term.name === "RANKS.RECODE" ? sourceUnder(term.args[0]) : undefined;
}

/** Points a refusal of a term's cell at the sheet's own cell. `above` rows stood over the term's first. */
export function located(error: unknown, source: Source | undefined, above = 0): unknown {
  const { place, message } = error as { place?: Place; message: string };
  if (!place || !source) return error;
  const [down, across] = source.isAcross ? [place.column, place.row - above] : [place.row - above, place.column];
  const cell = { row: source.at.row + down, column: source.at.column + across };
  const name = rangeName({ ...cell, rowCount: 1, columnCount: 1 });
  return Object.assign(error as CellProblem, {
    cell,
    message: message.replace(/ in row \d+(?:, column \d+)?,/, ` in ${name},`),
  });
}

const isError = (cell: InputCell): boolean => typeof cell === "object" && cell !== null;

/** Excel's `=` ignores case, and never takes text for a number. */
const areEqual = (a: InputCell, b: Cell): boolean =>
  typeof a === "string" && typeof b === "string" ? a.toLowerCase() === b.toLowerCase() : a === b;

export function termEvaluator(
  areas: readonly SelectedArea[],
  context: EngineContext,
): (term: Expression) => Promise<Rows> {
  /** Labels, IDs and subsets serve every outcome. */
  const known = new WeakMap<Expression, Promise<Rows>>();

  function cellsOf({ at, isAcross }: Source): Rows {
    const cellAt = (row: number, column: number): InputCell => {
      const area = areas.find((own) => holds(own, row, column));
      return area?.cells[row - area.row][column - area.column] ?? null;
    };
    return shaped({ at, isAcross }, (line, strip) =>
      isAcross ? cellAt(at.row + strip, at.column + line) : cellAt(at.row + line, at.column + strip),
    );
  }

  function shaped(
    { at, isAcross }: Pick<Source, "at" | "isAcross">,
    cellAt: (line: number, strip: number) => InputCell,
  ): Rows {
    const [lines, strips] = isAcross ? [at.columnCount, at.rowCount] : [at.rowCount, at.columnCount];
    const rows: InputCell[][] = [];
    for (let line = 0; line < lines; line++) {
      const row: InputCell[] = [];
      for (let strip = 0; strip < strips; strip++) row.push(cellAt(line, strip));
      rows.push(row);
    }
    return rows;
  }

  const mapped = (rows: Rows, change: (cell: InputCell, r: number, c: number) => InputCell): Rows =>
    rows.map((row, r) => row.map((cell, c) => change(cell, r, c)));

  async function compute(term: Expression): Promise<Rows> {
    switch (term.kind) {
      case "source":
        return cellsOf(term);
      case "constant":
        return [term.value].flat().map((cell) => [cell]);
      case "call": {
        const args: Argument[] = await Promise.all(term.args.map((given) => given && evaluate(given)));
        const parameters = catalog.find(({ name }) => name === term.name)!.parameters;
        return evaluateFormula(term.name, { args, context }).then(
          (result) => result as Rows,
          (error) =>
            Promise.reject(
              located(
                error,
                sourceUnder(term.args[parameters.findIndex(({ name }) => name === error.place?.argument)]),
              ),
            ),
        );
      }
      case "kept": {
        const keep = await evaluate(term.keep);
        return mapped(await evaluate(term.of), (cell, r, c) =>
          isError(keep[r][c]) ? keep[r][c] : keep[r][c] ? cell : "",
        );
      }
      case "equals":
        return mapped(await evaluate(term.of), (cell) =>
          isError(cell) ? cell : term.spellings.some((spelling) => areEqual(cell, spelling)),
        );
      case "all": {
        const parts = await Promise.all(term.of.map(evaluate));
        return mapped(
          parts[0],
          (_, r) => parts.map((part) => part[r][0]).find(isError) ?? parts.every((part) => part[r][0]),
        );
      }
      case "line numbers":
        return shaped(term.of, (line) => line + 1 + term.of.at[term.of.isAcross ? "column" : "row"]);
      case "spread": {
        const column = await evaluate(term.of);
        return shaped(term.over, (line) => column[column.length === 1 ? 0 : line][0]);
      }
      case "change": {
        const from = await evaluate(term.from);
        return mapped(await evaluate(term.to), (to, r) =>
          typeof to === "number" && typeof from[r][0] === "number" ? to - from[r][0] : "",
        );
      }
    }
  }

  function evaluate(term: Expression): Promise<Rows> {
    if (!known.has(term)) known.set(term, compute(term));
    return known.get(term)!;
  }
  return evaluate;
}
