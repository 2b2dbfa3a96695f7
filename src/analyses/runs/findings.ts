import { counted, whole } from "../../data/wording";
import type { EngineContext } from "../../engine/context";
import type { Check } from "../analysis";
import { areMany, tiesCheck } from "../checks/ties";
import { nullDistributionRows } from "../lattice";
import type { Findings } from "../rank-test";
import { nameRows, noteIf, readingRows, sizesText } from "../report/rows";
import { isPooled, type RunsTest } from "./statistic";

const cutName = ({ options: { cut } }: RunsTest): string => (typeof cut === "number" ? "cut" : cut);

/** What n and m count. */
function kindsOf(result: RunsTest): string[] {
  const { data } = result;
  if (isPooled(data)) return data.samples.map(({ name }) => `values of ${name}`);
  return data.categories ?? ["above", "below"].map((side) => `values ${side} the ${cutName(result)}`);
}

function kindsInWriteUp(result: RunsTest): string[] | undefined {
  const { data, runs } = result;
  if (isPooled(data)) return undefined;
  const kinds = data.categories?.map((category) => `values of ${category}`) ?? kindsOf(result);
  return [runs.n, runs.m].map(
    (count, i) => `${whole(count)} ${count === 1 ? kinds[i].replace(/^values/, "value") : kinds[i]}`,
  );
}

export async function findings(result: RunsTest, context: EngineContext): Promise<Findings> {
  const { data, runs, cutAt, dropped } = result;
  const { n, m, least, most } = runs;
  const [kinds, isBound] = [kindsOf(result), least < most];
  const ofNull = await nullDistributionRows(result, "runs", context);
  return {
    title: isPooled(data) ? "Wald–Wolfowitz runs test" : "runs test for randomness",
    condition: isBound ? "at the cautious end of the ties, so p is an upper bound" : undefined,
    rows: [
      ...nameRows(data),
      ["n", n],
      ["m", m],
      ["n counts", kinds[0]],
      ["m counts", kinds[1]],
      ["Runs", most],
      ["Fewest runs that the ties allow", least],
      ["Most runs that the ties allow", most],
      ...ofNull.rows,
      ["Cut", cutAt ?? "none", "location"],
      ...readingRows(data),
      ["Values at the cut dropped", dropped],
    ],
    notes: [
      ...noteIf(
        isBound,
        "Values tie across the groups, so each tail takes its cautious end: the most runs for less, the fewest for greater. KS.TEST is exact with such ties.",
      ),
      ...noteIf(
        cutAt === null && result.options.cut !== "median",
        "x has exactly two distinct values, which are the categories, so cut was not used.",
      ),
      ...noteIf(dropped > 0, `Values equal to the ${cutName(result)} were dropped.`),
      ...ofNull.notes,
    ],
    evidence: `${isBound ? `${whole(least)} to ` : ""}${whole(most)} runs, ${sizesText(n, m)}`,
    statistics: [{ symbol: "R", value: most }],
    estimates: [],
    rules: [
      ...noteIf(isBound, "values that tied across the groups were put in the order that gave the most runs"),
      ...noteIf(
        cutAt !== null,
        `values were split at ${typeof result.options.cut === "number" ? cutAt : `their ${cutName(result)}`}`,
      ),
      ...noteIf(dropped > 0, "values equal to it were dropped"),
    ],
    hasTies: isBound || dropped > 0,
    isBound,
    cut: cutAt ?? undefined,
    kinds: kindsInWriteUp(result),
  };
}

export function checks({ data, runs: { n, m, least, most }, dropped }: RunsTest): Check[] {
  if (least < most) {
    const range = `Values tie across the groups, so there could be from ${whole(least)} to ${whole(most)} runs.`;
    const advice =
      "The test takes the most, so p is only an upper bound. The Kolmogorov–Smirnov test is exact with such ties.";
    return [tiesCheck("Caution", `${range} ${advice}`, "KS")];
  }
  if (isPooled(data)) return [tiesCheck("Fine", "No tie between the groups affects the number of runs.")];
  if (dropped === 0) return [tiesCheck("Fine", "Every value is clearly of one kind or the other, so none is dropped.")];
  const treated = `${counted(dropped, "value")} equal to the cut: dropped.`;
  if (!areMany(dropped, dropped + n + m)) return [tiesCheck("Fine", `${treated} So few do no harm.`)];
  return [tiesCheck("Caution", `${treated} To keep them, split at a number between two values, under Other options.`)];
}
