import type { InputCell } from "../../../../data/cell";
import { series } from "../../../../data/sheet/rect";
import { sum } from "../../../../engine/math/sums";
import { literal } from "../../../../excel/workbook/notation";
import { mapGivingWay } from "../../../../runtime/give-way";

// A number that changes when any cell of a table does, worked out here and again by a formula of Excel's own functions.
// Each cell gives the sine of a code for its content and its column, each row the sine of the sum of its cells, and the
// rows are added, so that their order is of no account. Every step is continuous, since any rounding could fall another
// way in Excel, and no number is turned into text, which would depend on the reader's language.

/** Adjacent columns of a table. */
export interface Part {
  /** As a formula names them. */
  range: string;
  columns: readonly (readonly InputCell[])[];
  /** They are one row of the sheet, which `columns` has as a column. */
  isAcross?: boolean;
}

const STRETCH = 1000;
const COLUMN_STEP = 0.618;
const ERROR_CODE = 0.7;
/** Allows each number an error in its 15th digit. */
const SLACK_PER_CELL = 2e-11;
/** Of a longer text, the rest counts only by its length. */
const [MOST_LETTERS, MOST_LETTERS_IN_BLOCK] = [64, 12];
/** Each takes one of the 64 levels to which Excel nests functions. With more, a text counts only as being one. */
const MOST_WIDE_LETTERS = 40;
const PRIVATE_USE = 0xe000;

interface Coded {
  /** An array with a number for each row. */
  formula: string;
  values: Float64Array;
}

/** Versions of Excel disagree on the length of a character such as an emoji, so each gives way to a plain one. */
function plainLetters(cells: string, wide: string[]): { formula: string; of: (text: string) => string } {
  return {
    formula: wide.reduce((inner, letter, i) => `SUBSTITUTE(${inner},"${letter}",UNICHAR(${PRIVATE_USE + i}))`, cells),
    of: (text) =>
      wide.reduce((replaced, letter, i) => replaced.replaceAll(letter, String.fromCharCode(PRIVATE_USE + i)), text),
  };
}

function textCode(cells: string, { columns }: Part): { formula: string; of: (text: string) => number } {
  const distinct = new Set<string>();
  for (const column of columns) for (const cell of column) if (typeof cell === "string") distinct.add(cell);
  const texts = [...distinct];
  const wide = [...new Set(texts.join(" ").match(/[\u{10000}-\u{10ffff}]/gu))];
  if (wide.length > MOST_WIDE_LETTERS) return { formula: "1", of: () => 1 };
  const plain = plainLetters(cells, wide);
  const isBlock = columns.length > 1;
  const longest = texts.reduce((most, { length }) => Math.max(most, length), 0);
  const places = series(1, Math.min(longest, isBlock ? MOST_LETTERS_IN_BLOCK : MOST_LETTERS));
  const letterAt = (place: number | string): string => `IFERROR(UNICODE(MID(${plain.formula},${place},1)),0)`;
  // One column can be spread out into its letters. A block has no dimension left for that.
  const letters =
    isBlock || places.length < 2
      ? places.map((place) => `${letterAt(place)}*SIN(${place})`)
      : [`MMULT(${letterAt(`{${places.join(",")}}`)},SIN({${places.join(";")}}))`];
  return {
    formula: [`LEN(${plain.formula})`, ...letters].join("+"),
    of(text) {
      const plainText = plain.of(text);
      return places.reduce(
        (code, place) => code + (plainText.charCodeAt(place - 1) || 0) * Math.sin(place),
        plainText.length,
      );
    },
  };
}

/** `first` is the place of its first column among those of the table, counted from 1. */
async function coded(part: Part, first: number): Promise<Coded> {
  const { range, columns, isAcross } = part;
  const cells = isAcross ? `TRANSPOSE(${range})` : range;
  const isBlock = columns.length > 1;
  const text = textCode(cells, part);
  const number = `${STRETCH}*LN(ABS(${cells})+(ABS(${cells})=0))+SIGN(${cells})`;
  const column = isBlock ? `(COLUMN(${range})-MIN(COLUMN(${range}))+${first})` : first;
  // With IF in place of these products, LibreOffice takes minutes over a large table.
  const code = `ISTEXT(${cells})*(${text.formula})+ISNONTEXT(${cells})*IFERROR(${number},0)+${COLUMN_STEP}*${column}`;
  const each = `IFERROR((${cells}<>"")*SIN(${code}),${ERROR_CODE})`;
  function valueOf(cell: InputCell, place: number): number {
    if (cell === null || cell === undefined || cell === "") return 0;
    if (typeof cell === "object") return ERROR_CODE;
    const content =
      typeof cell === "string" ? text.of(cell) : STRETCH * Math.log(Math.abs(+cell) || 1) + Math.sign(+cell);
    return Math.sin(content + COLUMN_STEP * (first + place));
  }
  const values = new Float64Array(columns[0].length);
  await mapGivingWay(columns, (own, place) => own.forEach((cell, row) => (values[row] += valueOf(cell, place))));
  return { formula: isBlock ? `MMULT(${each},TRANSPOSE(0*COLUMN(${range})+1))` : each, values };
}

export const isNear = (live: string, value: number, slack: number): string =>
  `ABS(${live}-(${literal(Number(value.toPrecision(15)))}))<=${literal(Number(slack.toPrecision(2)))}`;

/** A formula that is TRUE while the parts, which are of one height, hold the rows that they hold now. */
export async function sameRows(parts: Part[], { inOrder }: { inOrder: boolean }): Promise<string> {
  let columnCount = 0;
  const codes: Coded[] = [];
  for (const part of parts) {
    codes.push(await coded(part, columnCount + 1));
    columnCount += part.columns.length;
  }
  const [{ range, isAcross }] = parts;
  const lines = isAcross ? `TRANSPOSE(COLUMN(${range}))` : `ROW(${range})`;
  const weights = inOrder ? `*(2+COS(${lines}-MIN(${lines})))` : "";
  const values = codes[0].values.map(
    (_, row) =>
      Math.sin(codes.reduce((total, codedPart) => total + codedPart.values[row], 0)) *
      (inOrder ? 2 + Math.cos(row) : 1),
  );
  return isNear(
    `SUM(SIN(${codes.map(({ formula }) => formula).join("+")})${weights})`,
    sum(values),
    SLACK_PER_CELL * values.length * columnCount * (inOrder ? 3 : 1),
  );
}
