import type { Cell } from "../../data/cell";
import type { Alias } from "../../excel/workbook/probe-formula";
import { emptyPlan, put, type SheetPlan } from "../../excel/workbook/sheet-plan";

/** A formula whose answer can be counted by hand. */
export interface Probe {
  name: string;
  formula: string;
  expected: number;
  alias?: Alias;
  /** What to avoid where the answer is wrong. A probe without advice must pass in any Excel. */
  advice?: string;
}

export interface CheckLine {
  name: string;
  outcome: "passed" | "avoid" | "failed";
  /** What to avoid, or what a failure means. */
  advice?: string;
  /** The wrong answer, for a bug report. */
  evidence?: string;
}

/** Columns C to F: a sample with a blank, one with a real zero, another sample, and labels. */
const DATA: Cell[][] = [
  [3, 3, -1, "a"],
  ["", 0, 1, "b"],
  [5, 5, 4, "a"],
];

/** C6:C10 has both a blank and a zero. Against E1:E3, U is 6; it is 7 with the blank as 0, and 5 without the zero. */
const MIXED: Cell[][] = [["Score"], [3], [""], [0], [5]];

/** Three groups that do not overlap, as 6 of the 90 ways to deal six values into pairs do not. */
const THREE_GROUPS: Cell[][] = [
  [1, 3, 5],
  [2, 4, 6],
];

/** The pane takes a column's decimals, unit and kind from its number format. */
export const FORMATTED = { address: "C15:E15", formats: ["0.000", "0.0%", "yyyy-mm-dd"] };

const AS_VALUES = "Insert reports as values: a live one may go wrong in this Excel.";

export function scratchPlan(): SheetPlan {
  const plan = emptyPlan("Exact Ranks check");
  put(plan, 0, 2, DATA);
  put(plan, 5, 2, MIXED);
  put(plan, 11, 2, THREE_GROUPS);
  plan.blocks.push({ row: 14, column: 2, cells: [[1, 1, 1]], numberFormats: [FORMATTED.formats] });
  put(plan, 0, 7, [[{ formula: "MWU.TABLE(3)" }]]);
  put(plan, 0, 12, [[{ formula: "MWU.PEXACT(-1,6,6)" }, { formula: "D1:D3*1" }]]);
  return plan;
}

export const PROBES: Probe[] = [
  { name: "Formula with a dotted name", formula: "MWU.PEXACT(1,6,6)", expected: 2 / 924 },
  { name: "Blank cell skipped", formula: "MWU.U(C1:C3,E1:E3)", expected: 5 },
  { name: "Real zero counted", formula: "MWU.U(D1:D3,E1:E3)", expected: 6 },
  { name: "Formula inside a formula", formula: 'MWU.U(MWU.GROUP(E1:E3,F1:F3,"a"),D1:D3)', expected: 2 },
  { name: "Result spills", formula: "K2", expected: 1 / 20 },
  { name: "Bad input gives #VALUE!", formula: "ERROR.TYPE(M1)", expected: 3 },
  {
    name: "Column of a table",
    formula: "MWU.U({alias}[Score],E1:E3)",
    alias: { table: "C6:C10" },
    expected: 6,
    advice: "Do not give a formula a table's column, such as Table1[Score]. Type its cells, such as B2:B40.",
  },
  {
    name: "Defined name",
    formula: "MWU.U({alias},E1:E3)",
    alias: { name: "ExactRanksCheck", cells: "C7:C10" },
    expected: 6,
    advice: "Do not give a formula a defined name. Type its cells, such as B2:B40.",
  },
  {
    name: "Reference to a spill",
    formula: "MWU.U(N1#,E1:E3)",
    expected: 6,
    advice: "Do not refer to a spill as B2#. Type its cells, such as B2:B40.",
  },
  {
    name: "Blank in an optional range",
    formula: "RUNS.COUNT(E1:E3,C1:C3)",
    expected: 4,
    advice: "Leave no blank cell in a range that a formula's help shows in square brackets. Type NA in such cells.",
  },
  {
    name: "Array of TRUE and FALSE",
    formula: "SUM(MWU.GROUP(D1:D3,E1:E3>0,TRUE))",
    expected: 5,
    advice: "Do not put a condition such as D2:D99=8 inside a formula. Work it out in a column, and refer to that.",
  },
  {
    name: "Range left out in the middle",
    formula: 'KRUSKAL.TEST(C12:E13,,"auto")',
    expected: 6 / 90,
    advice: AS_VALUES,
  },
  {
    name: "Array constant",
    formula: 'MWU.U({3;0;5},MWU.GROUP(E1:E3,{"a";"b";"a"},"a"))',
    expected: 4,
    advice: AS_VALUES,
  },
  { name: "IF as an argument", formula: 'MWU.U(IF(C7:C10="","",C7:C10),E1:E3)', expected: 6, advice: AS_VALUES },
  {
    name: "Ranges joined by a comma",
    formula: "MWU.U((C1:C2,C3:C4),E1:E3)",
    expected: 5,
    advice:
      "Do not join ranges as (A1:A5,A9:A12): Excel may pass on the first alone, and the answer is then wrong " +
      "without a warning. Copy the cells into one column.",
  },
];

export function judge({ name, formula, expected, advice }: Probe, answer: Cell): CheckLine {
  if (typeof answer === "number" && Math.abs(answer / expected - 1) < 1e-10) return { name, outcome: "passed" };
  const evidence = `=${formula.replace("{alias}", "…")} gave ${answer}, not ${expected}.`;
  return { name, outcome: advice ? "avoid" : "failed", advice, evidence };
}

export function judgeFormats(formats: Cell[]): CheckLine {
  const name = "Number formats read back";
  // Excel may write a hyphen as `\-`.
  const [wanted, found] = [FORMATTED.formats, formats].map((list) => list.join("  ").replaceAll("\\", ""));
  if (found === wanted) return { name, outcome: "passed" };
  const advice = "Do not rely on the decimals, units and dates of a write-up. Compare them with your cells.";
  return { name, outcome: "avoid", advice, evidence: `${wanted} came back as ${found}.` };
}

/** A cell that is still calculating reads differently from one Excel and language to the next, so few answers are final. */
export const isFinal = (probe: Probe, answer: Cell): boolean =>
  judge(probe, answer).outcome === "passed" || (!!probe.advice && (typeof answer === "number" || answer === "#VALUE!"));
