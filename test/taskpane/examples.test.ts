import { asTyped } from "../../src/taskpane/formulas/examples";

const EXAMPLE = '=MWU.EACH({1.5,2;3,4}, {"a, b";"1.5"}, , 0.05)';

test.each([
  [undefined, EXAMPLE],
  [{ decimalMark: ".", separator: "," }, EXAMPLE],
  [{ decimalMark: ",", separator: ";" }, '=MWU.EACH({1,5\\2;3\\4}; {"a, b";"1.5"}; ; 0,05)'],
  [{ decimalMark: ".", separator: ";" }, '=MWU.EACH({1.5\\2;3\\4}; {"a, b";"1.5"}; ; 0.05)'],
])("an example as it is typed with %j", (syntax, typed) => expect(asTyped(EXAMPLE, syntax)).toBe(typed));
