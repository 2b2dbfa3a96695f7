import type { Table } from "../3-unpivot/table";
import type { Unpivoted } from "../3-unpivot/unpivoted";
import type { Values } from "../3-unpivot/values";
import type { Variable } from "../3-unpivot/variable";
import type { Subject } from "../4-weigh/subject";
import type { COMPARISONS, Use } from "../choices";

/** The four roles. One that is undefined is open. */
export interface Roles {
  table: Table;
  /** While the role is open, those that are likeliest. */
  values: Values;
  areValuesOpen: boolean;
  /** Of the picked levels only. */
  unpivoted: Unpivoted;
  /** Of all levels. */
  whole: Unpivoted;
  comparison?: "levels" | (typeof COMPARISONS)[number];
  /** For a correlation, the two lines of values. */
  compared?: Variable;
  /** Those that could be compared. */
  candidates: Variable[];
  subject?: Subject;
  /** Every variable that is left, and varies within the design. */
  uses: Map<Variable, Use | undefined>;
  /** Names in the choices that stand for nothing. */
  unknown: string[];
}
