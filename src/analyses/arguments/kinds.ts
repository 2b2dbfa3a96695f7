import { roundAt } from "../../engine/math/decimal";
import { contentOf, keyOf, shownAs, type Content } from "../../data/cells/content";
import { firstCell, type CellRange } from "../../data/cells/range";
import { badInput } from "../../data/errors";
import { listed, whole } from "../../data/wording";
import type { OptionField, Parameter, Situation } from "./formula";

// The kinds of argument, each coerced and checked in this one place.

const isEmpty = (given: CellRange): boolean => given.size === 1 && contentOf(firstCell(given)).kind === "blank";

export const range = (help: string): Parameter<CellRange> => ({
  help,
  shape: "range",
  optional: false,
  read: (given) => given,
});

/** An argument that may be left out, or point to an empty cell. */
export const optional = <T, const Default extends NoInfer<T> | null>(
  parameter: Parameter<T>,
  fallback: Default,
): Parameter<T | Default> => ({
  ...parameter,
  optional: true,
  read: (given) => (isEmpty(given) ? fallback : parameter.read(given)),
});

/** A single cell. `convert` gives undefined for what is not `allowed`. */
export function setting<T>(help: string, allowed: string, convert: (content: Content) => T | undefined): Parameter<T> {
  return {
    help,
    shape: "scalar",
    optional: false,
    allowed,
    read(given) {
      if (given.size !== 1)
        throw badInput(`${given.name} is a range of ${whole(given.size)} cells, but it must be one value: ${allowed}.`);
      const content = contentOf(firstCell(given));
      const value = convert(content);
      if (value !== undefined) return value;
      const found = content.kind === "blank" ? "missing" : shownAs(content);
      const isAmbiguous = content.kind === "numberText" && content.number.needsMark;
      throw badInput(
        `${given.name} is ${found}${isAmbiguous ? ", whose comma is ambiguous" : ""}; it must be ${allowed}.`,
      );
    },
  };
}

export function numberIn(content: Content): number | undefined {
  if (content.kind === "number") return content.value;
  return content.kind === "numberText" && !content.number.needsMark ? content.number.value["."] + 0 : undefined;
}

export const numberWhere = (help: string, allowed: string, isAllowed: (value: number) => boolean): Parameter<number> =>
  setting(help, allowed, (content) => {
    const value = numberIn(content);
    return value !== undefined && isAllowed(value) ? value : undefined;
  });

export const anyNumber = (help: string): Parameter<number> => numberWhere(help, "a number", () => true);

export const probability = (help: string): Parameter<number> =>
  numberWhere(help, "a number between 0 and 1, such as 0.05 or 95%", (value) => value >= 1e-300 && value < 1);

/** A count may carry the noise of the arithmetic that made it, which Excel does not show. */
export const asShown = (value: number): number => (Number.isInteger(value) ? value : roundAt(value, value));

export const wholeNumber = (help: string, least: number, most: number): Parameter<number> =>
  setting(help, `a whole number from ${least} to ${whole(most)}`, (content) => {
    const value = asShown(numberIn(content) ?? NaN);
    return Number.isInteger(value) && value >= least && value <= most ? value : undefined;
  });

export const wordIn = (content: Content): string | undefined =>
  numberIn(content)?.toString() ?? keyOf(content)?.replace(/[-._ ]+/g, "-");

export function choice<T extends string>(
  help: string,
  choices: readonly T[],
  aliases: Record<string, NoInfer<T>> = {},
): Parameter<T> {
  const meanings = new Map<string | undefined, T>([
    ...choices.map((word) => [word, word] as const),
    ...Object.entries(aliases),
  ]);
  return setting(help, listed(choices.map((word) => `"${word}"`)), (content) => meanings.get(wordIn(content)));
}

const TRUTHS = new Map<string | undefined, boolean>([
  ["true", true],
  ["1", true],
  ["false", false],
  ["0", false],
]);

export const flag = (help: string): Parameter<boolean> =>
  optional(
    setting(help, "TRUE or FALSE", (content) => TRUTHS.get(wordIn(content))),
    false,
  );

/** An option that the pane asks for too. */
export const withField = <T>(
  parameter: Parameter<T>,
  field: OptionField | ((situation: Situation) => OptionField | undefined),
): Parameter<T> => ({ ...parameter, field: typeof field === "function" ? field : () => field });

/** A field that offers these values under these labels, the default first. */
export const listField = (label: string, choices: Record<string, string>): OptionField => ({
  label,
  choices: Object.entries(choices).map(([value, text]) => ({ value, label: text })),
});
