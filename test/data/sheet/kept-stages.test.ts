// The reader keeps its early stages between answers. The oracle is a reading of the same cells from scratch.
import fc from "fast-check";
import { readSheet } from "../../../src/data/sheet";
import { parseRange } from "../../../src/data/sheet/rect";
import { _, area, down, ids, X, Y, Z } from "./sheets";

const block = (title) => [
  [title],
  ["Mouse", "Cage", 0, 10, 50, _, "Weight"],
  ...down(ids("m", 7), [1, 2, 2, 1, 3, 1, 99], X, Y, Z, [], Z),
  [],
  [_, _, 11.4, 9.8, 13.1],
  [],
];
const areas = [area([...block("Liver"), ...block("Spleen")], { hiddenRows: [3] })];
const choices = fc.record(
  {
    values: fc.constantFrom(["C", "D"], ["C", "D", "E"], ["G"], ["3", "4"]),
    compare: fc.constantFrom("columns", "2", "B", "blocks", "rows"),
    subject: fc.constantFrom("none", "A", "rows"),
    others: fc.constantFrom({ blocks: "each" }, { blocks: "=here", B: "ignore" }, { B: "strata" }, { 3: "each" }),
    missing: fc.constantFrom([99], ["m2"]),
    headings: fc.constantFrom([], ["2"]),
    footer: fc.constantFrom("data", "summary"),
    hidden: fc.constantFrom("skip", "use"),
  },
  { requiredKeys: [] },
);

test.each(["C4", "A1:E22"])("no earlier answer changes a reading of %s", (select) => {
  const selection = { areas, selected: [{ sheet: "S", ...parseRange(select) }] };
  let chosen = {};
  const property = fc.property(choices, fc.nat(), (drawn, pick) => {
    // One choice changes at a time, so that a stage that overlooks it is seen.
    const [change] = Object.entries(drawn).slice(pick % 8);
    chosen = change ? { ...chosen, [change[0]]: change[1] } : drawn;
    expect(readSheet(selection, chosen)).toEqual(readSheet({ ...selection }, chosen));
  });
  fc.assert(property, { seed: 27, numRuns: 150, endOnFailure: true });
});
