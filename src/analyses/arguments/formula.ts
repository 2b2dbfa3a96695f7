import type { Argument, Cell, Grid } from "../../data/cell";
import { toRange, type CellRange } from "../../data/cells/range";
import type { Measure } from "../../data/dataset";
import type { EngineContext } from "../../engine/context";
import type { Design } from "../designs/design";

export interface ParameterInfo {
  name: string;
  /** One or two sentences for Excel's autocomplete, with the default where there is one. */
  help: string;
  /** A range of data, or a single setting. */
  shape: "range" | "scalar";
  optional: boolean;
}

export interface Example {
  /** The question that the example answers. */
  about: string;
  /** Ranges are small enough to be typed as array constants. */
  args: Argument[];
  /** The result to six significant digits. Of a long spill, some of its rows. */
  result: Cell | Grid;
}

export interface Help {
  /** One sentence for Excel's autocomplete. */
  summary: string;
  /** More for the reference page, as plain text. */
  details: string;
  example: Example;
}

/** A heading in the reference, and the everyday words by which a search finds its formulas. */
export interface FormulaFamily {
  title: string;
  keywords: string;
}

export interface FormulaInfo extends Help {
  name: string;
  family: FormulaFamily;
  parameters: readonly ParameterInfo[];
  returns: "scalar" | "grid";
}

/** What the pane knows of the data when it asks for the options. */
export interface Situation {
  design: Design;
  names: string[];
  /** Of the first outcome. */
  measure: Measure;
  outcomeCount: number;
  /** Where there is a follow-up: the number of values that each column brings to the test. */
  sizes: number[];
  /** What the user has changed, by the fields' names. */
  entries: Record<string, Cell>;
}

/** How the pane asks for an option: by a list if it has `choices`, and else by a box to type in. */
export interface OptionField {
  label: string;
  choices?: { value: Cell; label: string }[];
  /** What the box holds at first. Without it, the user must fill the box in. */
  initial?: string;
  /** It takes a value on the data's own scale, or a difference of two. */
  measured?: "value" | "difference";
}

export interface Parameter<T> extends Omit<ParameterInfo, "name"> {
  /** Checks an argument and gives its value, or its default. */
  read(given: CellRange): T;
  /** What a setting may be, such as "a number". */
  allowed?: string;
  /** Undefined where the pane does not ask for it. */
  field?(situation: Situation): OptionField | undefined;
}

export interface Formula extends FormulaInfo {
  /** Takes one range for each parameter. */
  run(given: CellRange[], context: EngineContext): Promise<Cell | Grid>;
}

/** In the order of the arguments, which never changes once released. */
export type Parameters = Record<string, Parameter<unknown>>;
export type ValuesOf<P extends Parameters> = { [Name in keyof P]: ReturnType<P[Name]["read"]> };

/** Reads settings that are given by name. One that is left out takes its default. */
export function readSettings<P extends Parameters>(parameters: P, settings: Record<string, unknown> = {}): ValuesOf<P> {
  const read = ([name, parameter]: [string, Parameter<unknown>]): [string, unknown] => [
    name,
    parameter.read(toRange(name, settings[name] as Argument)),
  ];
  return Object.fromEntries(Object.entries(parameters).map(read)) as ValuesOf<P>;
}

interface Definition<P extends Parameters, Result> extends Help {
  name: string;
  parameters: P;
  run(values: ValuesOf<P>, context: EngineContext): Result | Promise<Result>;
}

/** Makers of one family's entries: `scalar` for a formula that gives one value, and `grid` for one that spills. */
export function formulasOf(family: FormulaFamily): {
  scalar: <P extends Parameters>(definition: Definition<P, number>) => Formula;
  grid: <P extends Parameters>(definition: Definition<P, Grid>) => Formula;
} {
  const maker =
    <Result extends Cell | Grid>(returns: FormulaInfo["returns"]) =>
    <P extends Parameters>(definition: Definition<P, Result>): Formula => {
      const entries = Object.entries(definition.parameters);
      return {
        ...definition,
        family,
        returns,
        parameters: entries.map(([name, { help, shape, optional }]) => ({ name, help, shape, optional })),
        async run(given, context) {
          const values: Record<string, unknown> = {};
          entries.forEach(([name, parameter], i) => (values[name] = parameter.read(given[i])));
          return definition.run(values as ValuesOf<P>, context);
        },
      };
    };
  return { scalar: maker<number>("scalar"), grid: maker<Grid>("grid") };
}
