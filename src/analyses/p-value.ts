// The one rule for calling a p-value significant, and the one way to print it.

/** The level of every report's critical values and summary. */
export const USUAL_ALPHA = 0.05;
const USUAL_LEVELS = [0.1, USUAL_ALPHA, 0.01, 0.001];

/** The digits to which an exact p is right. */
const SURE_DIGITS = 11;
/** Near this a double starts to lose digits, so a smaller p is written from its log. */
const SMALLEST_DOUBLE = 1e-300;

/** Clears the noise past the digits to which p is right, so that a p of exactly 1/20 is 0.05. */
const tidy = (p: number): number => Number(p.toPrecision(SURE_DIGITS));

export const isSignificant = (p: number, alpha: number): boolean => tidy(p) <= alpha;

/** Rounds p by `round`, with more digits where `digits` would put it on alpha or a usual level, or on the wrong side. */
export function roundFairly(p: number, alpha: number, digits: number, round: (digits: number) => string): string {
  const isMisleading = (shown: string): boolean =>
    [alpha, ...USUAL_LEVELS].some((level) => Math.sign(Number(shown) - level) !== Math.sign(tidy(p) - level));
  return digits < SURE_DIGITS && isMisleading(round(digits)) ? roundFairly(p, alpha, digits + 1, round) : round(digits);
}

/** A p-value from its natural log, to three digits: "0.264" or "1.56e-540". */
export function pText(logP: number, alpha = USUAL_ALPHA): string {
  const p = Math.exp(logP);
  if (p >= SMALLEST_DOUBLE) {
    const shown = Number(roundFairly(p, alpha, 3, (digits) => p.toPrecision(digits)));
    return shown >= 1e-4 ? String(shown) : shown.toExponential();
  }
  if (logP === -Infinity) return "0";
  const exponent = Math.floor(logP / Math.LN10 - Math.log10(0.9995));
  return `${(10 ** (logP / Math.LN10 - exponent)).toFixed(2)}e${exponent}`;
}

/** What follows "p" in a sentence, for a p that may have underflowed to 0. */
export const pStated = (p: number, alpha: number): string =>
  p > 0 ? `= ${pText(Math.log(p), alpha)}` : `< ${SMALLEST_DOUBLE}`;

export const errorPercent = (relativeError: number): string => `${Number((100 * relativeError).toPrecision(2))}%`;

/** The standard error of a simulated p. */
export const errorText = (relativeError: number): string => `${errorPercent(relativeError)} of p`;
