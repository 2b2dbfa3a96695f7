import type { FormulaInfo } from "../../analyses/arguments/formula";

type Dimensionality = "scalar" | "matrix";

export interface FunctionMetadata {
  id: string;
  name: string;
  description: string;
  helpUrl: string;
  parameters: { name: string; description: string; type: "any"; dimensionality: Dimensionality; optional: boolean }[];
  result: { type: "any"; dimensionality: Dimensionality };
  options: { cancelable: true; requiresParameterAddresses: boolean };
}

/** The content of functions.json. */
export interface Metadata {
  allowCustomDataForDataTypeAny: true;
  functions: FunctionMetadata[];
}

/** Formulas that read data ask for their arguments' addresses: to find blanks, and to name a bad cell. */
export const takesRange = (formula: FormulaInfo): boolean => formula.parameters.some(({ shape }) => shape === "range");

/** Excel gives addresses only to a function that returns a matrix, so a single value may travel as 1 × 1. */
export const returnsMatrix = (formula: FormulaInfo): boolean => formula.returns === "grid" || takesRange(formula);

function describe(formula: FormulaInfo, helpUrl: string): FunctionMetadata {
  return {
    id: formula.name,
    name: formula.name,
    description: formula.summary,
    helpUrl,
    // With any other type Excel converts or refuses a value itself, and our messages are never seen. That rules out
    // custom enums too: they are documented only for strings and numbers, and not for words outside their list.
    parameters: formula.parameters.map(({ name, help, shape, optional }) => ({
      name,
      description: help,
      type: "any",
      dimensionality: shape === "range" ? "matrix" : "scalar",
      optional,
    })),
    result: { type: "any", dimensionality: returnsMatrix(formula) ? "matrix" : "scalar" },
    options: { cancelable: true, requiresParameterAddresses: takesRange(formula) },
  };
}

export function metadataOf(formulas: readonly FormulaInfo[], helpUrlOf: (formula: FormulaInfo) => string): Metadata {
  return {
    // This lets error cells through as well. Adding allowErrorForDataTypeAny to it crashes Excel 2021.
    allowCustomDataForDataTypeAny: true,
    functions: formulas.map((formula) => describe(formula, helpUrlOf(formula))),
  };
}
