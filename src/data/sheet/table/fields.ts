import type { InputCell } from "../../cell";
import { columnLetters } from "../../cells/columns";
import { capitalized } from "../../wording";
import type { Doubt, Frame } from "../layout";
import { type Rect, rangeName } from "../rect";
import type { Source, Tail } from "../../live/expression";
import { someOf } from "../words/lists";
import { type FieldName, nameFields } from "./field-names";
import { findFoot, type Foot } from "./foot";
import { findHead } from "./head";
import { withoutMargins } from "./margins";
import { sectionTitles, titlesByLine } from "./sections";
import { isFilled, linesOf, lineStart, type Strip, stripPlace, textOf } from "./strip";
import { isDerived } from "./summary-cells";

const [SHEET_ROWS, SHEET_COLUMNS] = [1_048_576, 16_384];

/** One column of the table, without its headings and whatever follows its data. */
export interface Field extends FieldName {
  /** Such as "Column B". */
  place: string;
  source: Source;
  cells: InputCell[];
  /** Its lines that are hidden, and those that hold a summary or the like, counted from its first datum. */
  hiddenLines: number[];
  skippedLines: number[];
  numberFormat?: string;
  isHidden: boolean;
  /** A formula works it out from two or more of the other fields. */
  isDerived: boolean;
  /** A block of cells that is taken as one sample. */
  isBlock?: boolean;
  /** How its cells were made, where they are not those of the sheet. */
  made?: "filled in" | "from names" | "from titles";
  headingAt?: Rect;
  tail: Tail;
}

export interface Table {
  frame: Frame;
  fields: Field[];
  /** What a title or a second row of headings says that the fields measure. */
  measured?: string;
  /** Such as "row 9 (“Mean”)". */
  leftOut: string[];
  doubt?: Doubt;
}

const placeName = (isColumn: boolean, place: number): string =>
  isColumn ? `column ${columnLetters(place)}` : `row ${place + 1}`;
const lineName = (strip: Strip, line: number): string => placeName(strip.isAcross, lineStart(strip) + line);
const greatest = (values: number[]): number => values.reduce((a, b) => Math.max(a, b));

function tailOf(strip: Strip, end: number): Tail {
  const reach = Math.min(strip.cells.length + 1, (strip.isAcross ? SHEET_COLUMNS : SHEET_ROWS) - lineStart(strip));
  const filled = strip.cells.slice(end).filter((cell) => cell !== null).length;
  return { sheet: "", at: linesOf(strip, end - 1, reach - end + 1), lastDatum: linesOf(strip, end - 1, 1), filled };
}

/** The foot, where the user has said at which line the data end. */
function endingAt({ ends, leftOut }: Foot, end: number): Foot {
  const found = greatest(ends);
  const chosen = new Map([...leftOut].filter(([line]) => line < found || line >= end));
  for (let line = end; line < found; line++) chosen.set(line, chosen.get(line) ?? "by choice");
  return { ends: ends.map((own) => (own < found ? Math.min(own, end) : end)), leftOut: chosen };
}

function headingDoubt(strips: Strip[], line: number): Doubt {
  const tops = strips.map(({ cells }) => textOf(cells[line])).filter(Boolean);
  return {
    text: `Are ${someOf(tops, 3)} in ${lineName(strips[0], line)} headings, or data?`,
    answers: [
      { label: "Headings", choices: { headingLines: line + 1 } },
      { label: "Data", choices: { headingLines: line } },
    ],
  };
}

/** The table in strips whose lines go together. `isBold` says that their first line is. */
export function tableOf(all: Strip[], isBold: boolean, chosen: Partial<Frame>): Table {
  const strips = withoutMargins(all);
  const [{ isAcross, cells }] = strips;
  const head = findHead(strips, isBold);
  const first = Math.min(cells.length - 1, chosen.headingLines ?? head.firstDatum);
  const isHeading = (line: number): boolean =>
    head.headingLines.includes(line) ||
    (line >= head.firstDatum && strips.some((strip) => isFilled(strip.cells[line])));
  const headingLines = [...Array(first).keys()].filter(isHeading);
  const lastHeading: number | undefined = headingLines[headingLines.length - 1];

  const found = findFoot(strips, first, lastHeading);
  const foot = chosen.footLines === undefined ? found : endingAt(found, cells.length - chosen.footLines);
  const ends = foot.ends.map((own) => Math.max(first + 1, own));
  const end = greatest(ends);
  const titles = sectionTitles(strips, first, end);
  const { names, measured } = nameFields(
    strips,
    headingLines.filter((line) => !titles.has(line)),
  );
  const inBody = (lines: Iterable<number>): number[] =>
    [...lines].filter((line) => line >= first && line < end).map((line) => line - first);
  const [hiddenLines, skippedLines] = [
    inBody(strips[0].hiddenLines),
    inBody([...foot.leftOut.keys(), ...titles.keys()]),
  ];
  const places = new Set(strips.map(stripPlace));

  const fields = strips.map((strip, i): Field => {
    const body = strip.cells.slice(first, ends[i]);
    return {
      ...names[i],
      unit: strip.unit ?? names[i].unit,
      place: capitalized(placeName(!isAcross, stripPlace(strip))),
      source: { kind: "source", sheet: "", at: linesOf(strip, first, body.length), isAcross },
      cells: body,
      hiddenLines,
      skippedLines,
      numberFormat: strip.formatAt(
        first +
          Math.max(
            0,
            body.findIndex((cell) => typeof cell === "number"),
          ),
      ),
      isHidden: strip.isHidden,
      isDerived: isDerived(strip, first, places),
      headingAt: lastHeading === undefined ? undefined : linesOf(strip, lastHeading, 1),
      tail: tailOf(strip, ends[i]),
    };
  });
  if (titles.size > 0) {
    const blocks = { heading: "", headings: [], place: "The blocks’ titles", made: "from titles" as const };
    fields.push({ ...fields[ends.indexOf(end)], ...blocks, cells: titlesByLine(titles, first, end), isDerived: false });
  }
  const lines = [...foot.leftOut]
    .sort(([a], [b]) => a - b)
    .map(([line, what]) => `${lineName(strips[0], line)} (${what})`);
  const cut = strips.flatMap((strip, i) =>
    strip.cells.slice(ends[i], end).some(isFilled)
      ? [`${rangeName(linesOf(strip, ends[i], end - ends[i]))} (summaries)`]
      : [],
  );
  return {
    frame: { isAcross, headingLines: first, footLines: cells.length - end },
    fields: fields.filter((field) => field.cells.some(isFilled)),
    measured,
    leftOut: [...lines, ...cut],
    doubt: head.isDoubtful && chosen.headingLines === undefined ? headingDoubt(strips, first) : undefined,
  };
}
