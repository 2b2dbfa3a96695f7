import { listed } from "../../wording";
import { titleOf } from "../3-unpivot/naming";
import { hasOrigin } from "../3-unpivot/variable";
import { POSITION } from "../5-decide/position";
import type { Assembled } from "../6-assemble";
import { nounOf } from "../6-assemble/handling";
import type { Plan } from "../6-assemble/plan";

/** One cell of the design, in the first outcome. */
export interface DesignCell {
  /** Places among the data set's names, and among its second variable's. */
  group: number;
  level?: number;
  subjects: number;
  readings: number;
  low: number;
  high: number;
}

/** What the reading's sentence needs besides the data set. */
export interface Summary {
  /** One subject and several, such as "mouse" and "mice". */
  noun: [string, string];
  /** The heading of the IDs, or else "row". */
  matchedBy: string;
  isCounted: boolean;
  cells: DesignCell[];
}

export function summaryOf(plan: Plan, { read, second }: Assembled): Summary {
  const { records, compared, groups, unit, withUse } = plan;
  const codes = compared && records.codesOf(compared);
  const cells = new Map<number, DesignCell>();
  const isCombined = withUse("sum", "change").length > 0;
  for (const { record, value, count } of (read.find(({ outcome }) => !outcome.problem) ?? read[0]).readings) {
    const [group, level] = [codes ? groups.indexOf(codes[record]) : 0, second?.codes[record]];
    const key = (level ?? 0) * groups.length + group;
    const cell =
      cells.get(key) ?? cells.set(key, { group, level, subjects: 0, readings: 0, low: value, high: value }).get(key)!;
    cell.subjects++;
    cell.readings += isCombined ? 1 : count;
    [cell.low, cell.high] = [Math.min(cell.low, value), Math.max(cell.high, value)];
  }
  const matchedBy = unit.map(
    (variable) =>
      titleOf(variable) ||
      (variable.names[0] === POSITION ? "their order" : hasOrigin(variable, "place") ? variable.side : "name"),
  );
  return {
    noun: nounOf(plan),
    matchedBy: listed(matchedBy, "and"),
    isCounted: withUse("counts").length > 0,
    cells: [...cells].sort(([a], [b]) => a - b).map(([, cell]) => cell),
  };
}
