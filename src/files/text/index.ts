import { cellName } from "../../data/sheet/rect";
import { FileError, otherFormat } from "../file-error";
import { PLAIN, SheetCells, type FileSheet } from "../file-sheet";
import { dateReader } from "./dates";
import { decode } from "./decode";
import { splitFields } from "./fields";
import { decimalMarks, parseNumber } from "./numbers";

const MARKUP = /^\s*<(\?xml|!doctype|html|table)/i;
// eslint-disable-next-line no-control-regex
const CONTROL_CHARACTER = /[\x00-\x08]/;

function checkIsText(text: string, fileName: string): void {
  if (MARKUP.test(text)) throw otherFormat(fileName, "a web page or an XML file");
  if (text.startsWith("%PDF")) throw otherFormat(fileName, "a PDF file");
  const at = text.search(CONTROL_CHARACTER);
  if (at < 0) return;
  const line = text.slice(0, at).split("\n").length;
  throw new FileError(
    "format",
    `${fileName} is not plain text: line ${line} has a control character. If it is a table, save it again as .xlsx or .csv.`,
  );
}

/** A text file of delimited cells, as one sheet that has the file's name. */
export function readText(bytes: Uint8Array, fileName: string): FileSheet {
  const { text, assumptions } = decode(bytes, fileName);
  checkIsText(text, fileName);
  const name = fileName.replace(/(.)\.[^.]*$/, "$1");
  const { rows, delimiter } = splitFields(text, fileName, name);
  const markOf = decimalMarks(rows, delimiter);
  const readDate = dateReader(rows);
  const cells = new SheetCells();
  let doubted: string | undefined;

  function add(field: string, row: number, column: number): void {
    let read = parseNumber(field, markOf(column)) ?? readDate(field, column);
    if (read === "either") {
      // `1,234` stays text, which an analysis refuses. `1.234` is taken as it looks, as it is in a cell.
      const isPoint = field.includes(".");
      if (isPoint && delimiter === ";") doubted ??= `${field} in ${cellName(row, column)}`;
      read = isPoint ? parseNumber(field, ".") : undefined;
    }
    if (typeof read !== "object")
      return cells.set(row, column, /^(true|false)$/i.test(field) ? /^t/i.test(field) : field);
    const { value, numberFormat } = read;
    cells.set(row, column, value, numberFormat === PLAIN.numberFormat ? PLAIN : { numberFormat });
  }

  rows.forEach((fields, row) => fields.forEach((field, column) => field.trim() && add(field.trim(), row, column)));
  if (cells.rowCount === 0) throw new FileError("empty", `${fileName} has no cells. Check that it was saved in full.`);
  if (doubted)
    assumptions.push({
      kind: "decimalMark",
      message: `The point of ${doubted} was read as a decimal point. If it separates thousands, save ${fileName} as .xlsx.`,
    });
  return cells.toSheet(name, { assumptions });
}
