import { keyOf } from "../../data/cells/content";
import { firstCell, type CellRange } from "../../data/cells/range";
import { COMBINATIONS } from "../../data/shaping/long-table";
import { pickGroup, pivot } from "../../data/shaping/pivot";
import { recode } from "../../data/shaping/recode";
import { repeat } from "../../data/shaping/repeat";
import { formulasOf, type Formula, type Parameter } from "../../analyses/arguments/formula";
import { choice, optional, range, setting } from "../../analyses/arguments/kinds";

const { grid } = formulasOf({
  title: "Getting data into shape",
  keywords: "Likert missing LOD frequency long wide reshape replicates filter subset",
});

const longTable = {
  values: range("The column of values."),
  labels: range("The column that names each value's group, of the same size."),
};

const subjects = {
  ids: optional(range("The column that names each value's subject. The result then has a row for each subject."), null),
  combine: optional(
    choice(
      '"mean" or "median", to make one value of a subject\'s replicates. Otherwise they are refused.',
      COMBINATIONS,
    ),
    null,
  ),
  keep: optional(
    range("A column of TRUE and FALSE that picks rows, such as D1:D99=8. The default is every row."),
    null,
  ),
};

/** Unlike other optional arguments, this one takes "" as a value. */
const replacements: Parameter<CellRange | null> = {
  ...range(
    'What each entry becomes, or one value for all; "" means missing. The default is 1, 2, 3 in the order of from.',
  ),
  optional: true,
  read: (given) => (given.size === 1 && (firstCell(given) ?? null) === null ? null : given),
};

export const shapingFormulas: Formula[] = [
  grid({
    name: "RANKS.RECODE",
    summary: "Values with some entries replaced: a scale's words by their order, 999 by missing, <0.5 by a number.",
    details:
      "The result has the same shape, and goes into any other formula. Case and outer spaces do not matter, except in genotypes. Numbers, blanks " +
      "and headings stay, and any other text is refused. For a Likert scale, list its words from lowest to highest. For a " +
      "scale with words only at its ends, give their numbers in to. For a " +
      "result below a detection limit, give a number below every measured value.",
    parameters: {
      values: range("The cells to recode, with any heading."),
      from: range("The entries to replace: a range, a list in braces, or one value."),
      to: replacements,
    },
    example: {
      about: "Three answers on a scale of words.",
      args: [[["Agree", "disagree", "Neutral"]], [["Disagree", "Neutral", "Agree"]]],
      result: [[3, 1, 2]],
    },
    run: ({ values, from, to }) => recode(values, from, to),
  }),
  grid({
    name: "RANKS.REPEAT",
    summary: "A frequency table as a column of values: each value as often as its count.",
    details:
      "A blank count is 0, and a row labelled Total is left out. Words count as 1, 2, 3 in their order. The counts' " +
      "heading, if they have one, heads the result.",
    parameters: {
      values: range("The values or words, one for each row of the table."),
      counts: range("How often each was seen, in whole numbers, in a range of the same size."),
    },
    example: { about: "Two ratings of 4, and one of 5.", args: [[[4, 5]], [[2, 1]]], result: [[4], [4], [5]] },
    run: ({ values, counts }) => repeat(values, counts),
  }),
  grid({
    name: "RANKS.PIVOT",
    summary: "A long table as a wide one: a column for each label and, with ids, a row for each subject.",
    details:
      "Labels and subjects come in order of first appearance, so pairs match by subject whatever the order of the rows. " +
      'A label that is a number is headed as "Group 10", or with the labels\' own heading. A missing value is an empty text.',
    parameters: { ...longTable, ...subjects },
    example: {
      about: "Two subjects, before and after, in another order the second time.",
      args: [[[5, 9, 7, 6]], [["pre", "pre", "post", "post"]], [["a", "b", "b", "a"]]],
      result: [
        ["pre", "post"],
        [5, 6],
        [9, 7],
      ],
    },
    run: pivot,
  }),
  grid({
    name: "MWU.GROUP",
    summary: "One group's values from a long table, as a column to give to any other formula.",
    details:
      "Case and outer spaces in labels do not matter, except in genotypes. A missing value keeps its place as an empty text, so that pairs stay " +
      "aligned. A row with a blank label is in no group. With ids, it is one column of RANKS.PIVOT, without the heading.",
    parameters: {
      ...longTable,
      label: setting("The group to take.", "a group's label", (content) =>
        keyOf(content) === undefined ? undefined : content,
      ),
      ...subjects,
    },
    example: {
      about: "The values of group A.",
      args: [[[4, 7, 5, 9]], [["A", "B", "a", "B"]], "A"],
      result: [[4], [5]],
    },
    run: ({ label, ...table }) => pickGroup(table, label),
  }),
];
