import { TIME_UNITS } from "./headings";
import { entriesOf, isOneOf } from "./lexicon";

const SYMBOLS = entriesOf(`[kmµμunp]?g [kcmµμun]?m[²³23]? [dmµμu]?l [mµμunp]?mol [mµμun]?s h м?[кмс]?[гмл] м?моль
  mmhg [km]?pa psi bar [km]?n [km]?j kcal [km]?w [km]?v m?a [km]?hz db °\\s?[cf]? bpm rpm ppm ppb m?i?u au a\\.u\\. rfu rlu
  cfu lbs? oz in ft % \\p{Sc} usd eur gbp points? cells units? fold`);
const SYMBOL = new RegExp(`^(?:${SYMBOLS.join("|")})(?: ?(?:/|per|·) ?[\\p{L}\\d²³]+)*$`, "iu");
const ASIDE = /^(.*?)\s*[([（]([^()[\]]+)[)\]）]$/;

const isUnit = (text: string): boolean => SYMBOL.test(text) || (!/^[a-z]$/i.test(text) && isOneOf(text, ...TIME_UNITS));

/** A cell under a heading that gives its unit or its size, such as "mg/dL", "(s)" or "n = 8". */
export const isAside = (text: string): boolean =>
  /^[([].*[)\]]$|^n ?= ?\d+$|^\{.*\}$/i.test(text) || (text.length > 1 && isUnit(text)) || /^[gsm%]$/.test(text);

/** "Weight (kg)", "Weight, kg" and "weight_kg" as a name and a unit. */
export function nameAndUnit(heading: string): { name?: string; unit?: string } {
  const [, name, unit] = ASIDE.exec(heading) ?? /^(.*?\p{L})(?:, ?|_| in )([^\s_,]+)$/u.exec(heading) ?? [];
  if (unit && isUnit(unit.trim())) return { name: name || undefined, unit: unit.trim() };
  return { name: heading || undefined };
}
