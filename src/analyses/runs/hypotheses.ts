import type { Hypotheses, Wording } from "../rank-test";

export function hypotheses(
  [x, y]: string[],
  _options: unknown,
  _result?: unknown,
  { measured }: Wording = {},
): Hypotheses {
  if (y === undefined) {
    return {
      less: `values of ${x} cluster or drift more than a random order would`,
      greater: `values of ${x} alternate more than a random order would`,
      differs: `the order of ${x} follows a pattern`,
    };
  }
  return {
    less: `${x} and ${y} differ in ${measured ? `the level, spread or shape of ${measured}` : "level, spread or shape"}`,
    greater: `${x} and ${y} interleave more evenly than chance would have them`,
    differs: `${x} and ${y} give fewer or more runs than chance would`,
  };
}
