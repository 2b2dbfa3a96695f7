import Papa from "papaparse";
import { parseNumberText } from "../../data/cells/number-text";
import { FileError } from "../file-error";
import { checkExtent } from "../limits";

/** In order of preference: the later ones are the likelier to be part of a cell. */
const DELIMITERS = ["\t", ";", ",", "|"];
const SAMPLE_CHARACTERS = 100_000;
const QUOTED_FIELD = /(^|[\t;,|]) *("[^"]*(?:""[^"]*)*")/gm;
const DECLARATION = /^"?sep=(.)"?[\t;,]*\n/i;

/** How many lines have the commonest number of this delimiter, not counting those that have none. */
function agreement(lines: string[], delimiter: string): number {
  const tally = new Map<number, number>();
  for (const line of lines) {
    const count = line.split(delimiter).length - 1;
    if (count > 0) tally.set(count, (tally.get(count) ?? 0) + 1);
  }
  return Math.max(0, ...tally.values());
}

/** Whether, cut at this delimiter, the lines under the headings have commas only inside numbers. */
function explainsCommas(lines: string[], delimiter: string): boolean {
  const headings = lines.findIndex((line) => line.includes(delimiter));
  const fields = lines.slice(headings + 1).flatMap((line) => line.split(delimiter));
  return headings >= 0 && fields.every((field) => !field.includes(",") || parseNumberText(field.trim()));
}

/** One column of numbers such as 1,5 under a heading that is not two headings. */
function isOneColumn(lines: string[]): boolean {
  const first = lines.findIndex((line) => parseNumberText(line.trim()));
  return (
    first > 0 &&
    lines.slice(0, first).every((line) => !line.includes(",")) &&
    lines.slice(first).every((line) => !line.includes(",") || /^-?[\d.]+,\d+(e[+-]?\d+)?%?$/i.test(line.trim()))
  );
}

function findDelimiter(text: string): string {
  const lines = text
    .slice(0, SAMPLE_CHARACTERS)
    .replace(QUOTED_FIELD, "$1text")
    .split("\n")
    .filter((line) => line.trim());
  const scores = DELIMITERS.map((delimiter) => agreement(lines, delimiter));
  const best = DELIMITERS[scores.indexOf(Math.max(...scores))];
  if (best !== ",") return best;
  const rival = ["\t", ";"].find((other) => agreement(lines, other) > 1 && explainsCommas(lines, other));
  return rival ?? (isOneColumn(lines) ? "\t" : best);
}

export function splitFields(content: string, fileName: string, sheet: string): { rows: string[][]; delimiter: string } {
  const whole = content.replace(/\r{0,2}\n|\r/g, "\n");
  const declared = DECLARATION.exec(whole);
  const text = whole.slice(declared?.[0].length);
  const delimiter = declared?.[1] ?? findDelimiter(text);
  // Some programs put a space between the delimiter and a quoted field.
  const tight = text.replace(QUOTED_FIELD, (field, before: string, quotedText: string) =>
    before === delimiter || before === "" ? before + quotedText : field,
  );

  const rows: string[][] = [];
  let columnCount = 1;
  Papa.parse<string[]>(tight, {
    delimiter,
    newline: "\n",
    // The fast mode cuts the whole text into lines before the first of them can be counted.
    fastMode: false,
    step({ data, errors }) {
      if (errors.length > 0)
        throw new FileError(
          "damaged",
          `Row ${rows.length + 1} of ${fileName} has a quotation mark that does not close at the end of its cell. Close it or remove it.`,
        );
      while (data[data.length - 1]?.trim() === "") data.pop();
      columnCount = Math.max(columnCount, data.length);
      checkExtent(sheet, rows.push(data), columnCount);
    },
  });
  return { rows, delimiter };
}
