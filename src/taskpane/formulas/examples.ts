import type { FormulaInfo } from "../../analyses/arguments/formula";
import type { Syntax } from "../../excel/workbook/host";
import { emptyPlan, put, type SheetPlan } from "../../excel/workbook/sheet-plan";
import { exampleFormula } from "../../formulas/catalog/notation";

/** A formula in English syntax, as it is typed in this Excel. Between an array's columns, most such Excels want `\`. */
export function asTyped(formula: string, syntax: Syntax | undefined): string {
  if (syntax?.separator !== ";") return formula;
  let isInArray = false;
  return formula.replace(/"[^"]*"|[{},]|\.(?=\d)/g, (token) => {
    if (token === "{" || token === "}") isInArray = token === "{";
    if (token === ",") return isInArray ? "\\" : ";";
    return token === "." ? syntax.decimalMark : token;
  });
}

/** A live example, which Excel itself puts into the user's syntax. */
export function exampleSheet(formula: FormulaInfo): SheetPlan {
  const plan = emptyPlan(formula.name, [170, 110]);
  put(plan, 0, 0, [[formula.example.about]], { style: "note" });
  put(plan, 2, 0, [[{ formula: exampleFormula(formula).slice(1) }]]);
  return plan;
}
