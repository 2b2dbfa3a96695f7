import gammaln from "@stdlib/math-base-special-gammaln";
import { betaFraction } from "./student";
import { logComplement } from "./sums";

/** log P(F ≥ f), also where that is too small for a double. The degrees of freedom need not be whole. */
export function logFisherUpper(f: number, df1: number, df2: number): number {
  if (f <= 0) return 0;
  const [a, b, odds] = [df2 / 2, df1 / 2, (f * df1) / df2];
  const logFactor = gammaln(a + b) - gammaln(a) - gammaln(b) - a * Math.log1p(odds) - b * Math.log1p(1 / odds);
  return odds > (b + 1) / (a + 1)
    ? logFactor + Math.log(betaFraction(1 / (1 + odds), a, b))
    : logComplement(logFactor + Math.log(betaFraction(odds / (1 + odds), b, a)));
}
