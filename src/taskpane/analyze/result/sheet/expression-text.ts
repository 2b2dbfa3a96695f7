import type { Expression, Source } from "../../../../data/live/expression";
import { arrayConstant, callText, fitsInCell, literal, referenceTo } from "../../../../excel/workbook/notation";

class NotWritable extends Error {}

const range = ({ sheet, at }: Source): string => referenceTo({ sheet, ...at });
const turned = ({ isAcross }: Source, text: string): string => (isAcross ? `TRANSPOSE(${text})` : text);

/** Our formulas, and comparisons, tell a blank from 0 by themselves. */
const argument = (expression: Expression): string =>
  expression.kind === "source" && !expression.isAcross ? range(expression) : expressionText(expression);

/** The formula of an expression that `canBeWritten`. */
export function expressionText(expression: Expression): string {
  switch (expression.kind) {
    case "source":
      // Excel's own functions turn a blank cell into 0.
      return turned(expression, `IF(${range(expression)}="","",${range(expression)})`);
    case "constant": {
      const text = Array.isArray(expression.value) ? arrayConstant(expression.value) : literal(expression.value);
      if (text === undefined) throw new NotWritable();
      return text;
    }
    case "call":
      return callText(
        expression.name,
        expression.args.map((given) => given && argument(given)),
      );
    case "kept":
      return `IF(${argument(expression.keep)},${expressionText(expression.of)},"")`;
    case "equals": {
      const cells = argument(expression.of);
      const tests = expression.spellings.map((spelling) => `(${cells}=${literal(spelling)})`);
      // A blank equals 0, and FALSE.
      return `(${tests.join("+")})*(${cells}<>"")>0`;
    }
    case "all":
      return `${expression.of.map((part) => `(${argument(part)})`).join("*")}>0`;
    case "line numbers":
      return turned(expression.of, `${expression.of.isAcross ? "COLUMN" : "ROW"}(${range(expression.of)})`);
    case "spread": {
      const { of, over } = expression;
      return `IF(${turned(over, `ROW(${range(over)})*COLUMN(${range(over)})`)}>0,${expressionText(of)})`;
    }
    case "change": {
      const [from, to] = [argument(expression.from), argument(expression.to)];
      return `IF(ISNUMBER(${from})*ISNUMBER(${to}),${to}-${from},"")`;
    }
  }
}

/** Would Excel take its formula? */
export function canBeWritten(expression: Expression): boolean {
  try {
    return fitsInCell(expressionText(expression));
  } catch (error) {
    if (error instanceof NotWritable) return false;
    throw error;
  }
}
