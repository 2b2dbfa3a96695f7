/** The input is valid but the question has no answer. The message is a sentence for the user. */
export class NoAnswer extends Error {}

/** An exact tail would take more work than the limit allows. */
export class OutOfReach extends NoAnswer {}

/** A simulation went far enough to show that p is below 1e-12, but could not go all the way. */
export class TooSmallToSimulate extends OutOfReach {}

export const tooLarge = (): NoAnswer =>
  new NoAnswer(
    "The result, or a step toward it, is too large for a cell, which holds up to 1.8E+308. Use smaller numbers.",
  );
