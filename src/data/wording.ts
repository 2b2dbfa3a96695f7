// How numbers and lists read inside sentences.

const LONGEST_QUOTE = 60;

export const whole = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ",");

export const counted = (count: number, noun: string): string => `${whole(count)} ${noun}${count === 1 ? "" : "s"}`;

export const shorten = (text: string): string =>
  text.length > LONGEST_QUOTE ? `${[...text.slice(0, LONGEST_QUOTE)].slice(0, -1).join("")}…` : text;

/** Names such as pH, mRNA and il_6 keep their spelling. */
export const capitalized = (text: string): string =>
  /^\p{Ll}+[\p{Lu}\d_]/u.test(text) ? text : text.charAt(0).toUpperCase() + text.slice(1);

export const quoted = (text: string): string => `"${shorten(text)}"`;

export const listed = (items: readonly string[], conjunction = "or"): string =>
  items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items[items.length - 1]}`;

/** The first few of a list, as in "A, B, C and 4 more". */
export const firstFew = (items: readonly string[], most: number): string =>
  listed(items.length > most ? [...items.slice(0, most), `${whole(items.length - most)} more`] : items, "and");

/** To four significant digits, or as many more as its whole part has, or as it takes to tell apart the numbers `beside` it. */
export function rounded(value: number, beside: readonly number[] = []): string {
  const size = Math.abs(value);
  const all = [value, ...beside];
  const gap = Math.min(...all.flatMap((a) => all.map((b) => Math.abs(a - b) || Infinity)));
  const needed = Math.max(4, size < 1e15 ? Math.log10(size) + 1 : 0, Math.log10(size / gap) + 3);
  const digits = Math.min(15, Math.floor(needed));
  return size >= 1e15 ? value.toExponential(digits - 1) : String(Number(value.toPrecision(digits)));
}

/** Never rounded up to a round figure, since 94.98% is not 95%. */
export function percent(share: number): string {
  const nearest = Math.round(1000 * share);
  const isFlattering = nearest % 10 === 0 && (nearest === 1000 || nearest > 1000 * share + 1e-9);
  return `${(isFlattering ? nearest - 1 : nearest) / 10}%`;
}

/** Labels in a sentence of the pane. */
export const inQuotes = (texts: readonly (string | number | boolean)[]): string =>
  firstFew(
    texts.map((text) => `“${shorten(String(text))}”`),
    6,
  );
