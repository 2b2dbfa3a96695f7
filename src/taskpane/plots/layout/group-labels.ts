import { fitted, LINE_HEIGHT, textWidth, widest, wrapped } from "./text";

const MOST_LINES = 4;
const LONGEST_SLANTED = 150;
export const SLANT = 45;
const SLOPE = Math.SQRT1_2;

export interface GroupLabels {
  labels: string[];
  isSlanted: boolean;
  height: number;
  /** How far the first label reaches to the left of its tick. */
  overhang: number;
}

/** Names under an axis, with their sizes. They are wrapped where that is enough to keep them apart, and else slanted. */
export function groupLabels(groups: { name: string; size: string }[], band: number): GroupLabels {
  const room = band - 6;
  const level = groups.map(({ name, size }) => [...wrapped(name, room), ...(size ? [size] : [])]);
  const lines = Math.max(...level.map(({ length }) => length));
  if (lines <= MOST_LINES && widest(level.flat()) <= room)
    return {
      labels: level.map((labelLines) => labelLines.join("\n")),
      isSlanted: false,
      height: lines * LINE_HEIGHT,
      overhang: 0,
    };

  const labels = groups.map(({ name, size }) => {
    const end = size && ` (${size})`;
    return fitted(name, LONGEST_SLANTED - textWidth(end)) + end;
  });
  const overhang = Math.max(...labels.map((label, i) => SLOPE * textWidth(label) - i * band)) + 6;
  return { labels, isSlanted: true, height: SLOPE * widest(labels) + 10, overhang };
}
