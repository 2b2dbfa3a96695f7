import type { Cell } from "../cell";

/**
 * What the user says of a table. Whatever is left out is filled in where the sheet shows it, and is open otherwise.
 * A variable is named by its column's letter, its row's number or its heading, or is `columns`, `rows` or `blocks`.
 */
export interface Choices {
  /** What was measured: columns, or rows where the table runs across. */
  values?: string[];
  /** A variable; `association` for a correlation; `value` for one sample; `order` for the randomness of a sequence. */
  compare?: string;
  /** What was measured more than once: a variable, several joined by `+`, or `none`. */
  subject?: string;
  /** For each other variable: `each`, `strata`, `factor`, `average`, `sum`, `change`, `counts`, `ignore` or `=Level`. */
  others?: Record<string, string>;
  /** The compared levels to use, in the order to use them. */
  groups?: string[];
  /** The items of a summed or averaged scale that score the other way. */
  reversed?: string[];
  /** How one subject's readings give one value. */
  combine?: "mean" | "median";
  /** A scale's words, from the lowest. */
  order?: string[];
  /** Texts and codes that count as missing, among values or labels. */
  missing?: Cell[];
  /** Texts that rank as tied below every number, and above. */
  below?: Cell[];
  above?: Cell[];
  /** Codes such as 999, and labels that look misspelt, that are what they seem. */
  real?: Cell[];
  /** The rows whose numbers are headings. */
  headings?: string[];
  /** What last rows are that could be summaries. */
  footer?: "summary" | "data";
  hidden?: "skip" | "use";
}

export const COMPARISONS = ["association", "value", "order"] as const;
const USES = ["each", "strata", "factor", "average", "sum", "change", "counts", "ignore"] as const;
export type Use = (typeof USES)[number] | `=${string}`;
export const isUse = (text: string): text is Use => text.startsWith("=") || USES.some((use) => use === text);

/** One answer to a question: what to add to the choices. */
export interface Option {
  label: string;
  choices: Choices;
}

/** A role that the sheet does not settle, or cells that need a ruling. */
export interface OpenRole {
  /** `values`, `compare`, `subject`, `cells`, or a variable. */
  role: string;
  /** All of a variable's names. */
  names: string[];
  question: string;
  options: Option[];
  /** The cell that the question is about. */
  cell?: { sheet: string; row: number; column: number };
  /** The words to put in order. */
  words?: string[];
}

/** Uses add up. Anything else replaces what was said before. */
export const withChoice = (choices: Choices, change: Choices): Choices => ({
  ...choices,
  ...change,
  ...(change.others && { others: { ...choices.others, ...change.others } }),
});

export const cellQuestion = (question: string, options: Option[], more: Partial<OpenRole> = {}): OpenRole => ({
  role: "cells",
  names: ["cells"],
  question,
  options,
  ...more,
});

const keyOf = (cell: Cell): string => String(cell).trim().replace(/\s+/g, " ").toLowerCase();

/** Names match whatever their case and spacing. */
export const isSameName = (a: Cell, b: Cell): boolean => keyOf(a) === keyOf(b);
export const isListed = (list: readonly Cell[] | undefined, cell: Cell): boolean =>
  list?.some((entry) => isSameName(entry, cell)) ?? false;

/** The names that the choices give to variables. */
export const namedVariables = ({ compare, subject, others = {} }: Choices): string[] => [
  ...(compare ? [compare] : []),
  ...(subject?.split("+").map((name) => name.trim()) ?? []),
  ...Object.keys(others).filter((name) => others[name] !== "ignore"),
];

export const isRowNumber = (name: string): boolean => /^[1-9]\d*$/.test(name);
export const isColumnLetter = (name: string): boolean => /^[A-Z]{1,3}$/.test(name);
