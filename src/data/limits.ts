import { badInput } from "./errors";
import { whole } from "./wording";

const MOST_RANGE_CELLS = 2_100_000;
export const LARGEST_SIZE = 2_000_000;
const MOST_SPILL_CELLS = 1_100_000;
export const MOST_GROUPS = 100;

export function checkRangeSize(name: string, cells: number): void {
  if (cells <= MOST_RANGE_CELLS) return;
  throw badInput(
    `${name} has ${whole(cells)} cells, and a range may have ${whole(MOST_RANGE_CELLS)}. Select only the data.`,
  );
}

export function checkSampleSize(name: string, size: number): void {
  if (size > LARGEST_SIZE)
    throw badInput(`${name} has ${whole(size)} values, and a sample may have ${whole(LARGEST_SIZE)}.`);
}

export function checkGroupCount(name: string, count: number, isPartial = false): void {
  if (count <= MOST_GROUPS) return;
  throw badInput(
    `${name} has ${isPartial ? "at least " : ""}${whole(count)} groups, and a test may have ${MOST_GROUPS}. Check which cells name the groups.`,
  );
}

export function checkSpillSize(cells: number): void {
  if (cells <= MOST_SPILL_CELLS) return;
  throw badInput(
    `The result would fill ${whole(cells)} cells, and the limit is ${whole(MOST_SPILL_CELLS)}. Use smaller ranges.`,
  );
}
