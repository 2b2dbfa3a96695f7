import { badInput } from "../errors";
import type { Groups } from "../samples";
import { naturalOrder } from "../vocabulary";
import { firstFew, quoted } from "../wording";
import { textOf } from "./labels";

// The order in which a test for a trend takes its groups.

const orderOf = (names: readonly string[]): number[] | undefined => naturalOrder(names, { anyNumbers: true });
const rises = (places: readonly number[]): boolean => places.every((place, i) => !(place < places[i - 1]));
const falls = (places: readonly number[]): boolean => rises([...places].reverse());
const inWords = (names: readonly string[]): string => firstFew(names.map(quoted), 6);

/** Where only some names are amounts, as beside an unknown word for the control, those must stand together and in turn. */
function checkAmounts(names: readonly string[], isChosen: boolean, remedy: string): void {
  const at = [...names.keys()].filter((i) => /\d/.test(names[i]));
  const places = orderOf(at.map((i) => names[i]));
  if (!places) return;
  const [isFirst, isLast] = [at[at.length - 1] === at.length - 1, at[0] === names.length - at.length];
  const isTogether = at[at.length - 1] - at[0] === at.length - 1;
  if (isChosen ? isTogether && (rises(places) || falls(places)) : rises(places) ? isLast : falls(places) && isFirst)
    return;
  throw badInput(`The groups come as ${inWords(names)}, and their order for a trend is not known. ${remedy}`);
}

/** Columns keep the user's order, unless their headings have another. */
function checkColumnOrder(names: readonly string[]): void {
  const remedy =
    "Put the columns in order or, for a long table, use JONCKHEERE.TEST(values, labels) without RANKS.PIVOT. " +
    "If this order is meant, leave the headings out.";
  const places = orderOf(names);
  if (!places) return checkAmounts(names, true, remedy);
  if (rises(places) || falls(places)) return;
  const ordered = places.map((_, place) => names[places.indexOf(place)]);
  throw badInput(`table has its columns as ${inWords(names)}, but their own order is ${inWords(ordered)}. ${remedy}`);
}

/** Groups that labels name come in the labels' own order, or else as they first appear. */
export function inTrendOrder(groups: Groups): Groups {
  const { samples } = groups;
  const names = samples.flatMap(({ label, headings }) => (label ? textOf(label) : headings.slice(-1)));
  const places = samples[0].label && orderOf(names);
  if (places) return { ...groups, samples: places.map((_, place) => samples[places.indexOf(place)]) };
  if (!samples[0].label) checkColumnOrder(names);
  else checkAmounts(names, false, "Number them with RANKS.RECODE(groups, from), listing them in order as from.");
  return groups;
}
