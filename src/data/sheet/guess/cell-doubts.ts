import type { Cell } from "../../cell";
import { isCensored } from "../../vocabulary";
import { counted } from "../../wording";
import type { Answer, Doubt, Recoding } from "../layout";
import { rangeName } from "../rect";
import { linesOf } from "../table/strip";
import type { Text } from "../texts";
import { inQuotes } from "../words/lists";

// Questions about cells that are not plain numbers.

/** A cycle threshold that was never reached lies above the rest, and an amount that was not found lies below. */
function endOf({ text, column }: Text): "low" | "high" {
  const isCycles =
    /\b(?:c[tq]|cp|cycles?)\b/i.test(column.heading) || /^undet(?:\.|ermined)?$|^no (?:c[tq]|amp)/i.test(text);
  return isCycles || /^(?:[>≥≧]|above|over|more|ul|uq|alq|tntc|#?sat|ovr|too (?:high|many))/i.test(text)
    ? "high"
    : "low";
}

const LABELS = {
  low: "Rank as tied, below all the rest",
  high: "Rank as tied, above all the rest",
  missing: "Treat as missing",
  value: "It is a real value",
};

const recodeAs = (as: Recoding["as"], cells: Cell[], earlier: Recoding[]): Answer => ({
  label: LABELS[as],
  choices: { recodings: [...earlier, ...cells.map((cell) => ({ cell, as }))] },
});

/** Asks about the first of some texts among numbers, together with any that lie beyond the same end. */
export function textDoubt(texts: Text[], earlier: Recoding[]): Doubt {
  const [first] = texts;
  const { source, isBlock } = first.column;
  const width = isBlock ? source.at.columnCount : 1;
  const line = linesOf(source, Math.floor(first.firstLine / width), 1);
  const cell = { row: line.row, column: line.column + (first.firstLine % width) };
  const holds = `${rangeName({ ...cell, rowCount: 1, columnCount: 1 })} holds`;
  if (first.kind === "error")
    return {
      text: `${holds} the error ${first.text}. Mend that cell, or make it NA if there is no result.`,
      answers: [],
      cell,
    };
  const liesBeyond = ({ text }: Text): boolean => isCensored(text.toLowerCase());
  if (!liesBeyond(first)) {
    const ways =
      first.kind === "word" && !/\d/.test(first.text) ? (["missing", "low", "high"] as const) : (["missing"] as const);
    return {
      text: `${holds} ${inQuotes([first.text])}, which is not a plain number. Correct it, or say how it should count.`,
      answers: ways.map((as) => recodeAs(as, [first.cell], earlier)),
      cell,
    };
  }
  const end = endOf(first);
  const cells = texts.filter((text) => liesBeyond(text) && endOf(text) === end).map((text) => text.cell);
  const others = cells.length > 1 ? `, as ${cells.length > 2 ? "are" : "is"} ${inQuotes(cells.slice(1))}` : "";
  const ways = /^[<>≤≥]/.test(first.text) ? [end] : ([end, end === "low" ? "high" : "low"] as const);
  return {
    text: `${holds} ${inQuotes([first.text])}, which is a result beyond a limit${others}. Leaving such results out would bias the test.`,
    answers: [...ways, "missing" as const].map((as) => recodeAs(as, cells, earlier)),
    cell,
  };
}

export const codeDoubt = ({ code, count }: { code: number; count: number }, earlier: Recoding[]): Doubt => ({
  text: `${code} stands far from the other values, ${count === 1 ? "once" : counted(count, "time")}. Is it a code for a missing value?`,
  answers: (["missing", "value"] as const).map((as) => recodeAs(as, [code], earlier)),
});

export const orderDoubt = (words: Text[]): Doubt => ({
  text: "These words are not on a scale that the add-in knows. Put them in order, lowest first.",
  answers: [],
  words: words.map(({ text }) => text),
});
