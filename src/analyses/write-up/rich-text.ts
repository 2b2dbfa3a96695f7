// Text with the italics and subscripts of statistical symbols. Names and units are spans like any other, never markup.

export interface Span {
  text: string;
  look?: "italic" | "subscript";
}

export type Rich = Span[];

const spansOf = (part: string | Rich): Rich => (typeof part === "string" ? [{ text: part }] : part);

/** A tag for template strings whose parts may be rich. */
export const rich = (strings: TemplateStringsArray, ...parts: (string | Rich)[]): Rich =>
  strings.flatMap((text, i) => [{ text }, ...spansOf(parts[i] ?? "")]).filter(({ text }) => text !== "");

export const italic = (text: string): Rich => [{ text, look: "italic" }];

/** Latin letters are italic and Greek ones upright, as both manuals have them. An underscore starts a subscript. */
export function symbol(name: string): Rich {
  const [base, subscript] = name.split("_");
  const spans = base.split(/([A-Za-z]+)/).flatMap((text, i) => (i % 2 ? italic(text) : rich`${text}`));
  return subscript ? [...spans, { text: subscript, look: "subscript" }] : spans;
}

/** Empty parts are left out. */
export const joined = (parts: (string | Rich)[], separator: string): Rich =>
  parts.filter(({ length }) => length > 0).flatMap((part, i) => rich`${i ? separator : ""}${part}`);

/** "a, b, and c" */
export const series = (parts: Rich[], comma = ","): Rich =>
  parts.length < 3
    ? joined(parts, " and ")
    : rich`${joined(parts.slice(0, -1), `${comma} `)}${comma} and ${parts[parts.length - 1]}`;

export const plain = (spans: Rich): string => spans.map(({ text }) => text).join("");

/** A symbol, a relation and a number, such as "p = .013". */
const STATEMENT = /([^\s(]{1,8}(?:\([\d., ]+\))? [=<>≤] [−\d.,e-]*\d)/;

/** The text in runs, of which each statement is one that should stay on a line. */
export function unbrokenRuns(spans: Rich): { spans: Rich; isUnbroken: boolean }[] {
  function between(from: number, to: number): Rich {
    let start = 0;
    const cut = spans.map((span) => {
      const text = span.text.slice(Math.max(0, from - start), Math.max(0, to - start));
      start += span.text.length;
      return { ...span, text };
    });
    return cut.filter(({ text }) => text !== "");
  }
  let end = 0;
  return plain(spans)
    .split(STATEMENT)
    .map(({ length }, i) => ({ spans: between(end, (end += length)), isUnbroken: i % 2 === 1 }));
}

/** For a cell, where only no-break spaces can keep a statement on one line. */
export const unbrokenText = (spans: Rich): string =>
  unbrokenRuns(spans)
    .map((run) => (run.isUnbroken ? plain(run.spans).replaceAll(" ", "\u00a0") : plain(run.spans)))
    .join("");

const TAGS = { italic: "i", subscript: "sub" };

export const html = (spans: Rich): string =>
  spans
    .map(({ text, look }) => {
      const escaped = text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
      return look ? `<${TAGS[look]}>${escaped}</${TAGS[look]}>` : escaped;
    })
    .join("");
