export interface Crossing {
  /** The most by which x's cumulative curve lies above y's, as a share. */
  above: number;
  /** The most by which it lies below. */
  below: number;
  /** Both gaps are large enough to matter, and larger than chance makes them. */
  isClear: boolean;
}

/** For equal populations, both gaps pass λ·√(1/n + 1/m) with probability about 2·exp(−8λ²). This λ makes that 0.02. */
const CHANCE_GAP = 0.76;
const SMALLEST_GAP = 0.02;

/** Do the cumulative curves of two sorted samples cross? If so, neither is "stochastically larger". */
export function findCrossing(x: Float64Array, y: Float64Array): Crossing {
  const [n, m] = [x.length, y.length];
  let [above, below] = [0, 0];
  for (let i = 0, j = 0; i < n && j < m;) {
    const value = Math.min(x[i], y[j]);
    while (x[i] === value) i++;
    while (y[j] === value) j++;
    const gap = (i * m - j * n) / (n * m);
    above = Math.max(above, gap);
    below = Math.max(below, -gap);
  }
  const threshold = Math.max(SMALLEST_GAP, CHANCE_GAP * Math.sqrt(1 / n + 1 / m));
  return { above, below, isClear: Math.min(above, below) > threshold };
}
