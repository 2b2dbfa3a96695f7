import { inOrder, levelNames } from "../3-unpivot/naming";
import type { Variable } from "../3-unpivot/variable";
import type { Plan } from "./plan";

export interface Combination {
  /** Places among the plan's records. */
  recordIds: number[];
  name: string;
}

/** The combinations of some variables' levels, in the order of those levels. */
export function combinations({ records }: Plan, variables: Variable[]): Combination[] {
  const { codes, count } = records.partition(variables);
  const lists = Array.from({ length: count }, (): number[] => []);
  for (let record = 0; record < codes.length; record++) lists[codes[record]].push(record);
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
