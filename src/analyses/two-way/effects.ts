import type { Grid } from "../../data/cell";
import { badInput, noAnswer } from "../../data/errors";
import { checkTwoLevels, withValues, type LongData } from "../../data/factors";
import { counted, whole } from "../../data/wording";
import type { EngineContext } from "../../engine/context";
import { probabilityOf } from "../../engine/procedures/significance";
import { chainSubjects, twoWayEffects, type AnovaType, type Subjects } from "../../engine/procedures/two-way";
import { settleTies } from "../../engine/ties/settle";

export interface Effect {
  /** A factor's name, or both joined by ×. */
  name: string;
  /** Absent where its ranks do not vary. */
  test?: AnovaType & { p: number };
}

export interface Effects {
  /** The first factor's, the second's and their interaction. */
  effects: Effect[];
  /** For each factor, whether subjects recur across it. */
  areWithin: [boolean, boolean];
}

/** The covariances of the cells' means grow with the square of this. */
const MOST_CELLS = 1000;

type Filled = ReturnType<typeof withValues>;

function cellsOf({ factors: [first, second] }: Filled): Int32Array {
  [first, second].forEach(checkTwoLevels);
  const [rows, columns] = [first.names.length, second.names.length];
  if (rows * columns > MOST_CELLS) {
    throw badInput(
      `${first.name} has ${whole(rows)} levels and ${second.name} has ${whole(columns)}, and a table of effects may have ${whole(MOST_CELLS)} combinations. Check which columns name the factors, or take fewer levels.`,
    );
  }
  const cells = first.codes.map((code, i) => code * columns + second.codes[i]);
  const sizes = new Int32Array(rows * columns);
  for (const cell of cells) sizes[cell]++;
  const short = sizes.findIndex((size) => size < 2);
  if (short < 0) return cells;
  throw noAnswer(
    `${first.names[Math.floor(short / columns)]} with ${second.names[short % columns]} has ${counted(sizes[short], "value")}, and each combination of the factors needs two. Leave out one of those levels.`,
  );
}

/** What the ids show. They are refused where a subject is twice in a cell, or a few look to be in the wrong group. */
function withinSubjects(
  { factors, rows, refuseSubject }: Filled,
  cells: Int32Array,
  { lasts, previous }: Subjects,
): [boolean, boolean] {
  const refuse = (row: number, earlier: number, reason: string): Error =>
    refuseSubject?.(rows[row], rows[earlier], reason) ??
    badInput(`Values ${rows[earlier] + 1} and ${rows[row] + 1} are of one subject, ${reason}`);
  const [owners, places] = [new Int32Array(MOST_CELLS).fill(-1), new Int32Array(MOST_CELLS)];
  lasts.forEach((last) => {
    for (let row = last; row >= 0; row = previous[row]) {
      if (owners[cells[row]] === last)
        throw refuse(
          places[cells[row]],
          row,
          "with the same labels. Average its replicates first, or give different subjects different ids.",
        );
      owners[cells[row]] = last;
      places[cells[row]] = row;
    }
  });
  /** For each subject that recurs across a factor, a row whose level is not that of its row before. */
  const changesIn = (codes: Int32Array): Int32Array =>
    lasts
      .map((row) => {
        while (previous[row] >= 0 && codes[row] === codes[previous[row]]) row = previous[row];
        return row;
      })
      .filter((row) => previous[row] >= 0);
  const changes = factors.map(({ codes }) => changesIn(codes));
  changes.forEach((changed, i) => {
    if (changed.length > 0 && 2 * changed.length < changes[1 - i].length)
      throw refuse(
        changed[0],
        previous[changed[0]],
        `but at another level of ${factors[i].name}, where most subjects keep to one. Mend the label, or give different subjects different ids.`,
      );
  });
  return [changes[0].length > 0, changes[1].length > 0];
}

export function effectsOf(data: LongData, context: EngineContext): Effects {
  const filled = withValues(data);
  const [first, second] = filled.factors;
  const subjects = filled.subjects && chainSubjects(filled.subjects);
  const cells = cellsOf(filled);
  const levelCounts: [number, number] = [first.names.length, second.names.length];
  const count = levelCounts[0] * levelCounts[1];
  context.announce(100 * count ** 2 + cells.length * (500 + (subjects ? 2 * count : 0)));
  const areWithin: Effects["areWithin"] = subjects ? withinSubjects(filled, cells, subjects) : [false, false];
  const {
    values: [values],
    sorted: [sorted],
  } = settleTies([filled.values]);
  const tests = twoWayEffects({ values, sorted, cells, levelCounts, areWithin, subjects });
  if (!tests.some(Boolean))
    throw noAnswer(
      "The values do not vary within any combination of the factors, so no effect can be tested. Measure more finely.",
    );
  const effects = [first.name, second.name, `${first.name} × ${second.name}`].map((name, i) => {
    const test = tests[i];
    return { name, test: test && { ...test, p: probabilityOf(test.logP) } };
  });
  return { effects, areWithin };
}

const UNTESTED = "not tested, since its ranks are the same in every subject";

/** The first row's Method ends in the `notes` on what the reader left out, which have no other place. */
export function effectsGrid({ effects, areWithin }: Effects, notes: string[] = []): Grid {
  const isRepeated = areWithin.includes(true);
  const rows = effects.map(({ name, test }, i) => {
    const remarks = i === 0 && notes.length > 0 ? `. ${notes.join(" ")}` : "";
    if (!test) return [name, "", "", "", "", UNTESTED + remarks];
    const kind = isRepeated
      ? `midranks, ${(areWithin[i] ?? true) ? "within" : "between"} subjects`
      : "pseudo-ranks, independent values";
    return [name, test.statistic, test.df1, test.df2, test.p, `approximate: ANOVA-type statistic on ${kind}${remarks}`];
  });
  return [["Effect", "Statistic", "df1", "df2", "p-value", "Method"], ...rows];
}
