import { isSignificant, pText } from "../../src/analyses/p-value";

test.each([
  [0.264484, 0.05, "0.264"],
  [0.050004, 0.05, "0.050004"],
  [0.0499996, 0.05, "0.0499996"],
  [0.02500004, 0.025, "0.02500004"],
  [0.05000000000000002, 0.05, "0.05"],
  [1.5649e-20, 0.05, "1.56e-20"],
  [1, 0.05, "1"],
])("rounding never moves %d onto or across %d", (p, alpha, text) => {
  expect(pText(Math.log(p), alpha)).toBe(text);
});

test("a p too small for a double is printed from its log", () => {
  expect([pText(Math.log(2.5) - 540 * Math.LN10), pText(Math.log(9.999) - 400 * Math.LN10)]).toEqual([
    "2.50e-540",
    "1.00e-399",
  ]);
});

test("a p of exactly alpha is significant, whatever its last bit", () => {
  expect([isSignificant(0.05000000000000002, 0.05), isSignificant(0.0500001, 0.05)]).toEqual([true, false]);
});
