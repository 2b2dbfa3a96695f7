import type { Matched } from "../../data/samples";
import { whole } from "../../data/wording";
import { findTurn } from "../../engine/procedures/assumptions/turn";
import type { Limits } from "../../engine/procedures/interval";
import type { Margins } from "../../engine/distributions/cross-table";
import { settleTies } from "../../engine/ties/settle";
import type { Check, NamedEstimate } from "../analysis";
import type { ValuesOf } from "../arguments/formula";
import { alternativeWhere, confidence, permutationMethod } from "../arguments/shared";
import { checkMaker } from "../checks/check";
import { tiesCheck } from "../checks/ties";
import type { Hypotheses, Findings, Result, ReportRow } from "../rank-test";
import { estimateText, limitRows, nameRows, noteIf, pairRows, tieFindings } from "../report/rows";

// What the two rank correlations share.

export const options = {
  alternative: alternativeWhere("the correlation is negative or positive"),
  method: permutationMethod,
  confidence,
};

/** Each variable's values, with its own ties settled. */
export interface Variables {
  x: Float64Array;
  y: Float64Array;
  joined: number;
}

export type Correlation = Result<Matched, ValuesOf<typeof options>> & Variables & { margins: Margins };

export function variablesOf({ samples }: Matched): Variables {
  const [x, y] = samples.map(({ values }) => settleTies([values]));
  return { x: x.values[0], y: y.values[0], joined: x.joined + y.joined };
}

export const hypotheses = ([x, y]: string[]): Hypotheses => ({
  less: `higher values of ${x} go with lower values of ${y}`,
  greater: `higher values of ${x} go with higher values of ${y}`,
  differs: `higher values of ${x} go with higher or lower values of ${y}`,
});

const hasTies = ({ margins: { rows, columns }, x }: Correlation): boolean =>
  Math.min(rows.length, columns.length) < x.length;

interface Coefficient {
  title: string;
  /** Its row in the report, and its symbol in a paper. */
  label: string;
  symbol: string;
  limits: Limits | null;
  /** The other forms of the statistic. */
  rows: ReportRow[];
  tieRule?: string;
}

export function correlationFindings(
  result: Correlation,
  { title, label, symbol, limits, rows, tieRule }: Coefficient,
): Findings {
  const { data, statistic, x, options: chosen } = result;
  const interval = limits ? { ...limits, level: chosen.confidence } : undefined;
  const estimate: NamedEstimate = {
    name: "rank correlation",
    symbol,
    kind: "coefficient",
    estimate: statistic,
    interval,
  };
  return {
    title,
    ...tieFindings(hasTies(result), tieRule),
    rows: [
      ...nameRows(data),
      ["n", x.length],
      ...limitRows(label, label, estimate),
      ["Confidence asked", chosen.confidence],
      ...rows,
      ...pairRows(data),
    ],
    notes: [
      limits
        ? "The interval is approximate, by the jackknife on Fisher's z."
        : "There is no interval for so few pairs, for a perfect correlation, or where one pair alone makes a measure vary.",
      ...noteIf(
        findTurn(x, result.y) !== null,
        "The relation seems to turn, which a rank correlation can miss. Look at a scatter plot.",
      ),
    ],
    evidence: `n = ${whole(x.length)}`,
    finding: `The correlation, ${label}, was ${estimateText(estimate)}.`,
    statistics: [],
    estimates: [estimate],
  };
}

function oneWay({ x, y, data }: Correlation): Check {
  const check = checkMaker("Direction of the relation");
  const turn = findTurn(x, y);
  if (!turn)
    return check(
      "Yours to judge",
      "No clear turn was found. Check in the scatter plot that the relation runs one way; it need not be straight.",
    );
  const [along, other] = (turn.along === "x" ? data.samples : [...data.samples].reverse()).map(({ name }) => name);
  const shape = turn.isPeak ? "rise and then fall" : "fall and then rise";
  return check(
    "Caution",
    `Along ${along}, values of ${other} ${shape}. A rank correlation can miss such a relation, or misstate it. Report the plot.`,
  );
}

export const checks = (result: Correlation): Check[] => [
  tiesCheck(
    "Fine",
    hasTies(result)
      ? "Some values are tied, and the coefficient and its p-value allow for that."
      : "No two values of either measure are equal.",
  ),
  oneWay(result),
];
