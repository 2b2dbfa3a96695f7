import type { Use } from "../choices";

/** The uses that make a variable part of the design. */
export const DESIGN_USES: Use[] = ["each", "strata", "factor"];

/** What a rule gives where the sheet speaks against filling a role. */
export const DOUBT = Symbol("doubt");

/** Rules by their names. Each gives what the sheet shows a role to be, or DOUBT, or nothing. */
export type Rules<Context, Value> = Record<string, (context: Context) => Value | typeof DOUBT | undefined | false>;

/** Fills a role where there is evidence, all of it agrees and nothing casts doubt. Otherwise the role is open. */
export function decide<Context, Value>(
  rules: Rules<Context, Value>,
  context: Context,
  areSame: (a: Value, b: Value) => boolean = Object.is,
): Value | undefined {
  let found: Value | undefined;
  for (const rule of Object.values(rules)) {
    const evidence = rule(context);
    if (evidence === undefined || evidence === false) continue;
    if (evidence === DOUBT || (found !== undefined && !areSame(found, evidence))) return undefined;
    found = evidence;
  }
  return found;
}
