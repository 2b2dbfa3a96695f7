import type { Expression, Source } from "../../../../data/live/expression";
import { callText, literal, referenceTo } from "../../../../excel/workbook/notation";

const range = ({ sheet, at }: Source): string => referenceTo({ sheet, ...at });
const turned = ({ isAcross }: Source, text: string): string => (isAcross ? `TRANSPOSE(${text})` : text);
/** Excel's own functions turn a blank cell into 0. */
const copy = (cells: string): string => `IF(${cells}="","",${cells})`;

/** Our formulas, and comparisons, tell a blank from 0 by themselves. */
function argument(expression: Expression): string {
  return expression.kind === "source" && !expression.isAcross ? range(expression) : expressionText(expression);
}

export function expressionText(expression: Expression): string {
  switch (expression.kind) {
    case "source":
      return turned(expression, copy(range(expression)));
    case "constant":
      return Array.isArray(expression.value)
        ? `{${expression.value.map(literal).join(";")}}`
        : literal(expression.value);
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
    case "spread":
      return `IF(${turned(expression.over, `ROW(${range(expression.over)})*COLUMN(${range(expression.over)})`)}>0,${expressionText(expression.of)})`;
    case "change": {
      const [from, to] = [argument(expression.from), argument(expression.to)];
      return `IF(ISNUMBER(${from})*ISNUMBER(${to}),${to}-${from},"")`;
    }
  }
}
