import { NoAnswer } from "../../errors";
import { kendall } from "../kendall";
import { sorted } from "../ranking";

/** With fewer pairs on a side, no trend there could be clear. */
const FEWEST_A_SIDE = 5;
/** Each side's trend must be this large, and this many standard errors from none: both by chance about once in 500. */
const SMALLEST_TAU = 0.1;
const CLEAR_Z = 1.86;
/** More pairs than this are thinned, which keeps the check quick. */
const MOST_PAIRS = 5000;

export interface Turn {
  along: "x" | "y";
  isPeak: boolean;
}

/** The sign of a clear trend of `other` along `along`, among the places given; 0 where there is none. */
function trend(along: Float64Array, other: Float64Array, places: number[]): number {
  if (places.length < FEWEST_A_SIDE) return 0;
  try {
    const { tau, z } = kendall(
      Float64Array.from(places, (i) => along[i]),
      Float64Array.from(places, (i) => other[i]),
    );
    return Math.abs(tau) >= SMALLEST_TAU && Math.abs(z) >= CLEAR_Z ? Math.sign(tau) : 0;
  } catch (error) {
    if (error instanceof NoAnswer) return 0;
    throw error;
  }
}

/** Does one variable clearly rise on one side of a tercile or the median of the other, and fall on the other side? */
export function findTurn(x: Float64Array, y: Float64Array): Turn | null {
  const stride = Math.ceil(x.length / MOST_PAIRS);
  const places = Array.from({ length: Math.ceil(x.length / stride) }, (_, i) => i * stride);
  for (const [along, values, other] of [["x", x, y] as const, ["y", y, x] as const]) {
    const ordered = sorted(Float64Array.from(places, (i) => values[i]));
    for (const cut of [1 / 2, 1 / 3, 2 / 3].map((share) => ordered[Math.floor(share * ordered.length)])) {
      const before = trend(
        values,
        other,
        places.filter((i) => values[i] <= cut),
      );
      if (
        before !== 0 &&
        trend(
          values,
          other,
          places.filter((i) => values[i] >= cut),
        ) === -before
      )
        return { along, isPeak: before > 0 };
    }
  }
  return null;
}
