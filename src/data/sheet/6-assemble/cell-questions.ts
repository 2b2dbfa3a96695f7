import type { Cell } from "../../cell";
import { censoredEnd, isCensored } from "../../vocabulary";
import { counted, inQuotes } from "../../wording";
import { cellQuestion, type Choices, type OpenRole, type Option } from "../choices";
import { cellName } from "../rect";
import type { Text } from "./texts";

const LABELS = {
  below: "Rank as tied, below all the rest",
  above: "Rank as tied, above all the rest",
  missing: "Treat as missing",
  real: "It is a real value",
};
type Ruling = keyof typeof LABELS;

const optionsFor = (rulings: Ruling[], cells: Cell[], choices: Choices): Option[] =>
  rulings.map((ruling) => ({ label: LABELS[ruling], choices: { [ruling]: [...(choices[ruling] ?? []), ...cells] } }));

/** A cycle threshold that was never reached lies above the rest, and an amount that was not found lies below. */
function endOf({ text, heading }: Text): "below" | "above" {
  const isCycles = /\b(?:c[tq]|cp|cycles?)\b/i.test(heading) || /^undet(?:\.|ermined)?$|^no (?:c[tq]|amp)/i.test(text);
  return censoredEnd(text) === "high" || (isCycles && !/^[<≤]/.test(text)) ? "above" : "below";
}

/** About the first of some texts among numbers, together with any that lie beyond the same end. */
export function textQuestion(texts: Text[], choices: Choices): OpenRole {
  const [first] = texts;
  const holds = `${cellName(first.at.row, first.at.column)} holds`;
  const ask = (question: string, rulings: Ruling[], cells = [first.text]): OpenRole =>
    cellQuestion(question, optionsFor(rulings, cells, choices), { cell: first.at });
  if (first.isError)
    return ask(`${holds} the error ${first.text}. Mend that cell, or treat it as missing.`, ["missing"]);
  if (!isCensored(first.text)) {
    const question = `${holds} ${inQuotes([first.text])}, which is not a plain number. Correct it, or say how it should count.`;
    return ask(question, /\d/.test(first.text) ? ["missing"] : ["missing", "below", "above"]);
  }
  const end = endOf(first);
  const cells = texts.filter((other) => isCensored(other.text) && endOf(other) === end).map(({ text }) => text);
  const others = cells.length > 1 ? `, as ${cells.length > 2 ? "are" : "is"} ${inQuotes(cells.slice(1))}` : "";
  const otherEnd: Ruling[] = /^[<>≤≥]/.test(first.text) ? [] : [end === "below" ? "above" : "below"];
  const question = `${holds} ${inQuotes([first.text])}, which is a result beyond a limit${others}. Leaving such results out would bias the test.`;
  return ask(question, [end, ...otherEnd, "missing"], cells);
}

export const numberTextQuestion = ({ text, at }: Text): OpenRole =>
  cellQuestion(
    `${cellName(at.row, at.column)} holds the text ${inQuotes([text])}, whose separator or unit does not go with the other values. Enter it as a number.`,
    [],
    { cell: at },
  );

export const codeQuestion = ({ code, count }: { code: number; count: number }, choices: Choices): OpenRole =>
  cellQuestion(
    `${code} stands far from the other values, ${count === 1 ? "once" : counted(count, "time")}. Is it a code for a missing value?`,
    optionsFor(["missing", "real"], [code], choices),
  );

export const orderQuestion = (words: string[]): OpenRole =>
  cellQuestion("These words are not on a scale that the add-in knows. Put them in order, lowest first.", [], { words });

export const misspeltQuestion = (label: string, like: string, choices: Choices): OpenRole =>
  cellQuestion(
    `${inQuotes([label])} occurs only once, and is much like ${inQuotes([like])}. Correct it, or say how it should count.`,
    [
      { label: "Leave it out", choices: { missing: [...(choices.missing ?? []), label] } },
      { label: "It is a group of its own", choices: { real: [...(choices.real ?? []), label] } },
    ],
  );

export const hiddenQuestion = (count: number): OpenRole =>
  cellQuestion(`${counted(count, "row")} of the data ${count === 1 ? "is" : "are"} hidden or filtered out.`, [
    { label: "Use the visible rows only", choices: { hidden: "skip" } },
    { label: "Use all rows", choices: { hidden: "use" } },
  ]);
