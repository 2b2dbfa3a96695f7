import { inOrder, levelNames } from "../3-unpivot/naming";
import type { Variable } from "../3-unpivot/variable";
import type { Plan } from "./plan";

/** The combinations of some variables' levels, in the order of those levels, each with its records and its name. */
export function combinations({ records }: Plan, variables: Variable[]): { recordIds: number[]; name: string }[] {
  const { codes, count } = records.partition(variables);
  const lists = Array.from({ length: count }, (): number[] => []);
  codes.forEach((combination, record) => lists[combination].push(record));
  const axes = variables.map((variable) => {
    const levels = inOrder(variable, records.usedLevels(variable));
    const places = new Map(levels.map((level, i) => [level, i]));
    const levelCodes = records.codesOf(variable);
    return {
      names: levelNames(variable, levels),
      placeOf: (record: number): number => places.get(levelCodes[record])!,
    };
  });
  const differ = (a: number[], b: number[]): number =>
    axes.map(({ placeOf }) => placeOf(a[0]) - placeOf(b[0])).find(Boolean) ?? 0;
  return lists.sort(differ).map((recordIds) => ({
    recordIds,
    name: axes.map(({ names, placeOf }) => names[placeOf(recordIds[0])]).join(", "),
  }));
}

/** Does any subject occur with two of these codes, within one outcome? */
export function recursAcross(units: Int32Array, codes: Int32Array, outcomes: { recordIds: number[] }[]): boolean {
  return outcomes.some(({ recordIds }) => {
    const first = new Map<number, number>();
    return recordIds.some(
      (record) =>
        (first.get(units[record]) ?? first.set(units[record], codes[record]).get(units[record])) !== codes[record],
    );
  });
}
