import type { Hypotheses } from "../rank-test";

export function hypotheses([x, y]: string[]): Hypotheses {
  if (y === undefined) {
    return {
      less: `values of ${x} cluster or drift more than a random order would`,
      greater: `values of ${x} alternate more than a random order would`,
      differs: `the order of ${x} follows a pattern`,
    };
  }
  return {
    less: `${x} and ${y} differ in level, spread or shape`,
    greater: `${x} and ${y} interleave more evenly than chance would have them`,
    differs: `${x} and ${y} give fewer or more runs than chance would`,
  };
}
