import type { Cell } from "../../data/cell";
import { keyOf, type Content } from "../../data/cells/content";
import { ADJUSTMENTS } from "../../engine/procedures/adjust";
import { MOST_CLOSED_GROUPS } from "../../engine/procedures/closed-testing";
import { smallestByClosedTesting, smallestByDunn, smallestByHolm } from "../../engine/procedures/follow-up-reach";
import type { OptionField, Situation, ValuesOf } from "../arguments/formula";
import { choice, listField, optional, setting, withField } from "../arguments/kinds";
import { confidence } from "../arguments/shared";
import { isSignificant, USUAL_ALPHA } from "../p-value";
import { ADJUST_LABEL, ADJUSTMENT_ALIASES, ADJUSTMENT_LABELS } from "./adjustment";

// The options of a follow-up, and which of them the pane offers first. That depends on the sizes alone, never on a result.

export type Pair = [first: number, second: number];

/** All pairs, or each other group with the control. */
export const pairsAmong = (count: number, control?: number): Pair[] =>
  [...Array(count).keys()].flatMap((first, _, places): Pair[] => {
    if (control !== undefined) return first === control ? [] : [[first, control]];
    return places.slice(first + 1).map((second) => [first, second]);
  });

/** The test that takes its adjustment from the studentized range. */
export const rangeTestFor = (areMatched: boolean): "nemenyi" | "steel-dwass" =>
  areMatched ? "nemenyi" : "steel-dwass";

export const PAIR_TEST_NAMES = { dunn: "Dunn's test", "steel-dwass": "Steel–Dwass test", nemenyi: "Nemenyi test" };

/** The first of these follow-ups that could find a difference with groups of these sizes; undefined if none could. */
export function ableFollowUp(
  sizes: number[],
  areMatched: boolean,
  control: number | undefined,
  alpha: number,
): "closed" | "holm" | "dunn" | undefined {
  const layout = { sizes, areMatched, control, groupCount: sizes.length, pairs: pairsAmong(sizes.length, control) };
  const isClosed = sizes.length <= MOST_CLOSED_GROUPS;
  if (isSignificant((isClosed ? smallestByClosedTesting : smallestByHolm)(layout), alpha))
    return isClosed ? "closed" : "holm";
  return isSignificant(smallestByDunn(layout), alpha) ? "dunn" : undefined;
}

function testField({ design, names, sizes, entries }: Situation): OptionField {
  const areMatched = design.matched !== undefined;
  const control = names.indexOf(entries.control as string);
  const able = ableFollowUp(sizes, areMatched, control < 0 ? undefined : control, USUAL_ALPHA);
  const [exact, { dunn }, range] = ["Exact, on the pair alone", PAIR_TEST_NAMES, rangeTestFor(areMatched)];
  return listField("Test of each pair", {
    ...(able === "dunn" ? { dunn, exact } : { exact, dunn }),
    [range]: PAIR_TEST_NAMES[range],
  });
}

function chosenTest(situation: Situation): Cell {
  const choices = testField(situation).choices!;
  return (choices.find(({ value }) => value === situation.entries.test) ?? choices[0]).value;
}

function adjustField(situation: Situation): OptionField | undefined {
  const test = chosenTest(situation);
  if (test !== "exact" && test !== "dunn") return undefined;
  const isClosable = test === "exact" && situation.names.length <= MOST_CLOSED_GROUPS;
  return listField(ADJUST_LABEL, { ...(isClosable && { closed: "Closed testing" }), ...ADJUSTMENT_LABELS });
}

function controlField(situation: Situation): OptionField | undefined {
  const each = situation.names.map((name) => ({ value: name, label: `Each with ${name}` }));
  return adjustField(situation) && { label: "Then compare", choices: [{ value: "", label: "All pairs" }, ...each] };
}

const test = choice(
  '"exact" (default) tests each pair by itself; "dunn" is Dunn\'s z on the ranks of all groups. Also "steel-dwass" for ' +
    'independent groups, or "nemenyi" for repeated measures.',
  ["exact", "dunn", "steel-dwass", "nemenyi"],
  { dscf: "steel-dwass", "steel–dwass": "steel-dwass" },
);

const adjust = choice(
  'How p is adjusted: "holm" (default), "closed" (closed testing, for up to six groups), "bonferroni", "bh" or "fdr" (false ' +
    'discovery rate), "by" or "none".',
  [...ADJUSTMENTS, "closed"],
  ADJUSTMENT_ALIASES,
);

const control = setting<Content>(
  "The group to compare each other one with, by its name or its position. The default is all pairs.",
  "a group's name or position",
  (content) => (keyOf(content) === undefined ? undefined : content),
);

export const pairOptions = {
  test: withField(optional(test, "exact"), testField),
  /** Null where it is left out, which is Holm's unless the test has an adjustment of its own. */
  adjust: withField(optional(adjust, null), adjustField),
  control: withField(optional(control, null), controlField),
  confidence,
};

export type PairOptions = ValuesOf<typeof pairOptions>;
