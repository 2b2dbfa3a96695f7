import type { Dataset, Outcome } from "../../../data/dataset";
import type { ReadData } from "../result/sheet/data-block";

// Groups are read in the order in which they first appear, so sorting a table can turn a comparison round.

function withLevels(dataset: Dataset, names: string[]): Dataset {
  const { second, outcomes } = dataset;
  if (!second) return dataset;
  const places = second.names.map((name) => names.indexOf(name));
  const recoded = (outcome: Outcome): Outcome => ({
    ...outcome,
    levels: outcome.levels?.map((codes) => codes.map((code) => places[code])),
  });
  return { ...dataset, second: { ...second, names }, outcomes: outcomes.map(recoded) };
}

/** The same data with their groups, and any second variable's levels, in a report's order. It has all the same ones. */
export function inOrderOf({ dataset, recipe }: ReadData, groups: string[], levels: string[]): ReadData {
  const places = groups.map((name) => dataset.names.indexOf(name));
  if (places.every((place, i) => place === i)) return { dataset: withLevels(dataset, levels), recipe };
  /** An outcome that could not be read has no columns. */
  const moved = <T>(list: T[]): T[] => (list.length === places.length ? places.map((place) => list[place]) : list);
  const outcomes = dataset.outcomes.map((outcome) => ({
    ...outcome,
    columns: moved(outcome.columns),
    columnMeasures: outcome.columnMeasures && moved(outcome.columnMeasures),
    levels: outcome.levels && moved(outcome.levels),
    subjects: outcome.subjects && moved(outcome.subjects),
  }));
  const control = dataset.control === undefined ? undefined : places.indexOf(dataset.control);
  return {
    dataset: withLevels({ ...dataset, names: groups, outcomes, control }, levels),
    recipe: {
      ...recipe,
      columns: recipe.columns.map(moved),
      sources: moved(recipe.sources),
      ...(recipe.whole && { whole: undefined, notLive: "A formula would now take the groups in another order." }),
    },
  };
}
