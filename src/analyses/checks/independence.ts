import type { Sample } from "../../data/samples";
import type { EngineContext } from "../../engine/context";
import { checkOrder } from "../../engine/procedures/assumptions/order";
import type { Check } from "../analysis";
import { isSignificant, pStated } from "../p-value";
import { checkMaker } from "./check";

/** Strict, since every other check adds its own chance of a false alarm. */
const ORDER_ALPHA = 0.01;
const MOST_ORDERS_LISTED = 4;

export const EACH_VALUE =
  "Each value must come from a different subject or unit. If some were measured twice, use one value for each";
export const EACH_ROW = "Each row must come from a different subject or unit, and its values must belong together.";

/** What a design needs of the way its data were collected. */
export interface Independence {
  title?: string;
  advice: string;
  /** The series whose order would show drift. */
  series?(samples: Sample[]): Pick<Sample, "name" | "values">[];
}

/** Without `data`, it gives the advice alone. */
export async function independence(
  { title = "Independence", advice, series: seriesOf }: Independence,
  data: { samples: Sample[] } | null,
  context: EngineContext,
): Promise<Check> {
  const check = checkMaker(title);
  const series = data && seriesOf ? seriesOf(data.samples) : [];
  if (series.length === 0) return check("Yours to judge", advice);

  // Each series is another chance of a false alarm.
  const level = ORDER_ALPHA / series.length;
  const tested: { name: string; p: number }[] = [];
  let isSorted = false;
  for (const { name, values } of series) {
    const order = await checkOrder(values, context);
    if (order.kind === "tested") tested.push({ name, p: order.p });
    isSorted ||= order.kind === "sorted";
  }
  const describe = (found: typeof tested): string =>
    found
      .slice(0, MOST_ORDERS_LISTED)
      .map(({ name, p }) => `${name}, p ${pStated(p, level)}`)
      .join("; ");
  const patterned = tested.filter(({ p }) => isSignificant(p, level));
  if (patterned.length > 0) {
    const finding = `A runs check finds a pattern along the rows (${describe(patterned)}).`;
    return check(
      "Caution",
      `${finding} If that is the order of measurement, look for drift or batches: they can make p too small. ${advice}`,
    );
  }
  const why = isSorted
    ? "The rows are sorted, so their order tells nothing."
    : "There is too little here to check the order of the rows.";
  const passed = `A runs check at the ${Number(level.toPrecision(2))} level finds no pattern along the rows`;
  const finding =
    tested.length === 0 ? why : tested.length > MOST_ORDERS_LISTED ? `${passed}.` : `${passed} (${describe(tested)}).`;
  return check("Yours to judge", `${advice} ${finding}`);
}
