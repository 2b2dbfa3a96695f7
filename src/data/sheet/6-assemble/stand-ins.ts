// Results beyond a limit rank as tied, with a number standing in for them.

/** The numbers in texts such as "<0.5". */
export const limitsIn = (text: string): number[] =>
  (text.replace(/(\d),(\d)/g, "$1.$2").match(/-?\d*\.?\d+/g) ?? []).map(Number);

/** A number beyond every value and every limit, with room for more. It keeps their sign where it can. */
export function standIn(end: "low" | "high", numbers: number[]): number {
  const all = numbers.length > 0 ? numbers : [1];
  const [least, most] = [all.reduce((a, b) => Math.min(a, b)), all.reduce((a, b) => Math.max(a, b))];
  const span = most - least || 1;
  const [low, high] = [least > 0 ? least / 2 : least - span, most > 0 ? 2 * most : most + span];
  return Number((end === "low" ? low : high).toPrecision(12));
}
