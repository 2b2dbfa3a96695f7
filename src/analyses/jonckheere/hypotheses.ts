import type { Hypotheses, Wording } from "../rank-test";
import { tendText } from "../report/hypotheses";

export function hypotheses(names: string[], _options: unknown, _result?: unknown, wording: Wording = {}): Hypotheses {
  const along = `from ${names[0]} to ${names[names.length - 1]}`;
  return {
    less: `${tendText(wording)} to fall ${along}`,
    greater: `${tendText(wording)} to rise ${along}`,
    differs: `${tendText(wording)} to rise or fall ${along}`,
  };
}
