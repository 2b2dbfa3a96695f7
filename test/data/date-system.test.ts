import { typedValue } from "../../src/analyses/wizard/typed-value";
import { notationOf } from "../../src/analyses/write-up/notation";
import { countedFrom1904, showsDate } from "../../src/data/date-system";
import { textOf } from "../../src/data/sheet/sheet";

// Microsoft's own example: 5 July 2011 is day 40729 from 1900, and day 39267 from 1904.
test.each([
  [40729, "d mmm yyyy"],
  [39267, countedFrom1904("d mmm yyyy")],
  [39267, countedFrom1904("[$-409]d mmm yyyy;@")],
])("day %d as %s is 5 July 2011 in a label, in a write-up, and when typed", (day, numberFormat) => {
  expect(textOf(day, numberFormat)).toBe("5 Jul 2011");
  expect(notationOf({ numberFormat }, [day]).show(day)).toBe("5 Jul 2011");
  expect(typedValue("2011-07-05", { numberFormat }, false).value).toBe(day);
});

test("times, durations and numbers are the same in both systems", () => {
  const patterns = ["m/d/yy h:mm", "mmm", "h:mm", "[h]:mm:ss", "mm:ss", '0 "days"', "General"];
  expect(patterns.filter(showsDate)).toEqual(["m/d/yy h:mm", "mmm"]);
});
